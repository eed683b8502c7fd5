//! Paints frames at the cursor's position, using only relative cursor movement.
//!
//! ratatui's inline viewport is not used, because it queries the cursor's position through stdout. It
//! also has a fixed height, and clears the whole screen when the window narrows.

use std::fmt::Write as _;

use crossterm::Command;
use crossterm::cursor::{Hide, MoveDown, MoveTo, MoveToColumn, MoveUp, Show};
use crossterm::terminal::{
    BeginSynchronizedUpdate, Clear, ClearType, DisableLineWrap, EnableLineWrap,
    EndSynchronizedUpdate, EnterAlternateScreen, LeaveAlternateScreen,
};
use ratatui_core::layout::Position;
use ratatui_core::text::Line;

use super::size::Size;
use super::style::to_crossterm;
use crate::base::env::variable;

/// The rows to display. A frame must fit the terminal.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Frame {
    pub rows: Vec<Row>,
    /// `None` hides the cursor.
    pub cursor: Option<Position>,
    /// Paints the frame on the alternate screen. On the main screen, shrinking the window pushes rows
    /// into the scrollback, where they cannot be erased.
    pub shows_secret: bool,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Row {
    pub line: Line<'static>,
    /// The row fills the width and the terminal soft-wraps it into the next, so both are copied as one line.
    pub soft_wraps: bool,
}

impl<T: Into<Line<'static>>> From<T> for Row {
    fn from(line: T) -> Self {
        Self {
            line: line.into(),
            soft_wraps: false,
        }
    }
}

impl Frame {
    /// The rows without their styles.
    pub(crate) fn text(&self) -> String {
        let rows = self.rows.iter().map(|row| row.line.to_string());
        let rows: Vec<_> = rows.map(|row| row.trim_end().to_owned()).collect();
        rows.join("\n")
    }
}

/// Turns frames into escape codes, and tracks what is currently on the screen.
#[derive(Debug, Default)]
pub(crate) struct Painter {
    shown: Frame,
    size: Size,
    /// The cursor's row, counted from the frame's top.
    row: usize,
    codes: String,
}

impl Painter {
    pub(crate) fn paint(&mut self, frame: Frame, size: Size) -> String {
        if frame == self.shown && size == self.size {
            return String::new();
        }
        self.put(BeginSynchronizedUpdate);
        if frame.shows_secret != self.shown.shows_secret {
            self.remove(size);
            if frame.shows_secret {
                self.start_row(size);
                self.put(EnterAlternateScreen);
            }
        }
        self.put(Hide);
        if self.shown.rows.is_empty() && !frame.shows_secret {
            self.start_row(size);
        } else if self.shown.rows.is_empty() || size != self.size {
            self.shown.shows_secret = frame.shows_secret;
            self.return_to_top(size);
            self.shown = Frame::default();
        }
        self.put(DisableLineWrap);
        self.update(&frame.rows);
        self.put(EnableLineWrap);

        let Position { x, y } = frame.cursor.unwrap_or_default();
        self.go_to(y.into());
        if frame.cursor.is_some() {
            self.put(MoveToColumn(x));
            self.put(Show);
        }
        self.put(EndSynchronizedUpdate);
        (self.shown, self.size) = (frame, size);
        std::mem::take(&mut self.codes)
    }

    /// Returns the codes that erase the frame and move the cursor to its start, and the erased frame.
    pub(crate) fn erase(&mut self, size: Size) -> (String, Frame) {
        let frame = self.remove(size);
        (std::mem::take(self).codes, frame)
    }

    fn remove(&mut self, size: Size) -> Frame {
        if !self.shown.rows.is_empty() {
            self.return_to_top(size);
            self.clear_down();
            self.put(Show);
        }
        if self.shown.shows_secret {
            self.put(LeaveAlternateScreen);
        }
        std::mem::take(&mut self.shown)
    }

    /// Moves to an empty row, as zsh does: a full row of spaces wraps only if the current row has text.
    fn start_row(&mut self, size: Size) {
        self.codes += &" ".repeat(size.width.into());
        self.codes.push('\r');
    }

    /// Rewrites changed rows in place. From the first change to a soft-wrapped line, rewrites all the rest.
    fn update(&mut self, rows: &[Row]) {
        let shown = std::mem::take(&mut self.shown.rows);
        let (mut kept, mut at) = (0_usize, 0);
        for (new, old) in lines(rows).zip(lines(&shown)) {
            match (new, old) {
                _ if new == old => {}
                ([row], [_]) => {
                    self.go_to(at);
                    self.put(Clear(ClearType::CurrentLine));
                    self.write(row);
                }
                _ => break,
            }
            kept += 1;
            at += new.len();
        }
        if at < shown.len() || shown.is_empty() {
            self.go_to(at);
            self.clear_down();
        } else if at < rows.len() {
            self.go_to(at - 1);
            self.new_row();
        }
        for (nth, line) in lines(rows).skip(kept).enumerate() {
            if nth > 0 {
                self.new_row();
            }
            if line.len() > 1 {
                self.put(EnableLineWrap);
            }
            line.iter().for_each(|row| self.write(row));
            if line.len() > 1 {
                self.put(DisableLineWrap);
            }
            self.row += line.len() - 1;
        }
    }

    /// Moves to the frame's first row, allowing for rows above the cursor that a resize has rewrapped.
    fn return_to_top(&mut self, size: Size) {
        if self.shown.shows_secret {
            self.row = 0;
            return self.put(MoveTo(0, 0));
        }
        let width = usize::from(size.width.max(1));
        if size.width != self.size.width && rewraps() {
            let above = self.shown.rows.get(..self.row).unwrap_or_default();
            let cells = |line: &[Row]| line.iter().map(|row| row.line.width()).sum::<usize>();
            let rows = lines(above).map(|line| cells(line).div_ceil(width).max(1));
            let column = self.shown.cursor.unwrap_or_default().x;
            self.row = rows.sum::<usize>() + usize::from(column) / width;
        }
        self.go_to(0);
    }

    /// Goes to the start of a row that is already on the screen.
    fn go_to(&mut self, row: usize) {
        let distance = u16::try_from(row.abs_diff(self.row)).unwrap_or(u16::MAX);
        if row < self.row {
            self.put(MoveUp(distance));
        } else if row > self.row {
            self.put(MoveDown(distance));
        }
        self.codes.push('\r');
        self.row = row;
    }

    /// Moves down a row. Unlike a cursor movement, this scrolls at the bottom of the screen.
    fn new_row(&mut self) {
        self.codes += "\r\n";
        self.row += 1;
    }

    fn clear_down(&mut self) {
        // Clearing from the top left corner makes tmux save the screen in its scrollback.
        self.put(MoveToColumn(1));
        self.put(Clear(ClearType::FromCursorDown));
        self.codes.push('\r');
        self.put(Clear(ClearType::CurrentLine));
    }

    fn write(&mut self, row: &Row) {
        for span in &row.line.spans {
            let style = to_crossterm(span.style);
            // Writing to a string cannot fail.
            let _ = write!(self.codes, "{}", style.apply(&span.content));
        }
    }

    fn put(&mut self, command: impl Command) {
        let _ = command.write_ansi(&mut self.codes);
    }
}

/// Groups soft-wrapped rows into the terminal's logical lines.
fn lines(rows: &[Row]) -> impl Iterator<Item = &[Row]> {
    rows.split_inclusive(|row| !row.soft_wraps)
}

/// Whether the terminal rewraps lines on a resize. Nearly all do; xterm and the Linux console truncate.
fn rewraps() -> bool {
    let name = variable("TERM").unwrap_or_default();
    name != "linux" && !(name.starts_with("xterm") && variable("XTERM_VERSION").is_some())
}
