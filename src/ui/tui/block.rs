//! [`Block`], the unit of layout: rows of styled text that can be stacked or placed side by side.
//!
//! Every widget returns a block. A block also carries the position of the focus and of any links, and
//! keeps them correct as blocks are combined. The gutter, a column on the left that holds a vertical
//! line (the rail) or a mark, is stored per row and drawn last.

use std::ops::Range;

use ratatui_core::style::Style;
use ratatui_core::text::{Line, Span};
use unicode_width::UnicodeWidthStr as _;

use super::styles::Styles;
use super::wrap;

/// The cells to the left of the text: one for the rail, and a space.
pub(crate) const GUTTER: usize = 2;

#[derive(Clone, Debug, Default)]
pub(crate) struct Block {
    pub rows: Vec<Row>,
    pub anchor: Option<Anchor>,
    /// The row range of each link. A link is usable only when all of its rows are visible.
    pub links: Vec<Range<usize>>,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Row {
    pub gutter: Gutter,
    pub line: Line<'static>,
    /// The row fills the window's width, and the terminal soft-wraps it into the next row.
    pub soft_wraps: bool,
}

/// The mark to the left of a row. Widths exclude it until [`Block::draw_gutters`] is called.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) enum Gutter {
    #[default]
    Rail,
    /// The row belongs to the focused field.
    Focus(Span<'static>),
    /// One character in place of the rail.
    Mark(Span<'static>),
    /// The row starts at the window's edge.
    None,
}

impl<T: Into<Line<'static>>> From<T> for Row {
    fn from(line: T) -> Self {
        Self {
            line: line.into(),
            ..Self::default()
        }
    }
}

/// Where the focus is, so that scrolling can keep it in view.
#[derive(Clone, Debug)]
pub(crate) struct Anchor {
    /// The rows of the whole field.
    pub rows: Range<usize>,
    /// The row with the cursor or the highlight, which has priority when scrolling.
    pub row: usize,
    /// The cursor's column in that row, if the field takes typed text.
    pub column: Option<usize>,
}

impl Block {
    pub(crate) fn text(text: &str, style: Style, width: usize) -> Self {
        let rows = wrap::words(text, width).into_iter();
        rows.map(|row| Span::styled(row.to_owned(), style))
            .collect()
    }

    /// Wrapped text after a mark, with a hanging indent.
    pub(crate) fn marked(mark: Span<'static>, text: &str, style: Style, width: usize) -> Self {
        Self::text(text, style, width.saturating_sub(mark.width())).hanging_from(mark)
    }

    /// Text that the terminal soft-wraps. `width` must be the full width of the terminal.
    pub(crate) fn soft_wrapped(text: &str, style: Style, width: usize) -> Self {
        let rows = wrap::cells(text, width);
        let last = rows.len().saturating_sub(1);
        let row = |(at, row): (usize, &str)| Row {
            gutter: Gutter::None,
            line: Span::styled(row.to_owned(), style).into(),
            soft_wraps: at < last && row.width() == width,
        };
        rows.into_iter().enumerate().map(row).collect()
    }

    pub(crate) fn height(&self) -> usize {
        self.rows.len()
    }

    pub(crate) fn width(&self) -> usize {
        let widths = self.rows.iter().map(|row| row.line.width());
        widths.max().unwrap_or(0)
    }

    pub(crate) fn push(&mut self, row: impl Into<Row>) {
        self.rows.push(row.into());
    }

    /// Adds blank rows.
    pub(crate) fn pad(&mut self, rows: usize) {
        self.rows.resize(self.height() + rows, Row::default());
    }

    /// Puts the mark in the first row's gutter.
    #[must_use]
    pub(crate) fn with_mark(mut self, mark: &'static str, style: Style) -> Self {
        if let Some(first) = self.rows.first_mut() {
            first.gutter = Gutter::Mark(Span::styled(mark, style));
        }
        self
    }

    /// Gives every row this gutter.
    #[must_use]
    pub(crate) fn with_gutter(mut self, gutter: &Gutter) -> Self {
        for row in &mut self.rows {
            row.gutter = gutter.clone();
        }
        self
    }

    /// Draws each row's gutter into its line.
    #[must_use]
    pub(crate) fn draw_gutters(mut self, styles: &Styles) -> Self {
        for row in &mut self.rows {
            let mark = match std::mem::replace(&mut row.gutter, Gutter::None) {
                Gutter::Rail => Span::styled(styles.marks.rail, styles.muted),
                Gutter::Focus(mark) | Gutter::Mark(mark) => mark,
                Gutter::None => continue,
            };
            row.line.spans.splice(..0, [mark, " ".into()]);
        }
        self.shift_cursor(GUTTER);
        self
    }

    /// Marks the first row as the one that has the focus.
    #[must_use]
    pub(crate) fn anchored(mut self, column: Option<usize>) -> Self {
        self.anchor = Some(Anchor {
            rows: 0..self.height(),
            row: 0,
            column,
        });
        self
    }

    /// Puts another block under this one.
    pub(crate) fn append(&mut self, below: Self) {
        let top = self.height();
        if let Some(Anchor { rows, row, column }) = below.anchor {
            self.anchor = Some(Anchor {
                rows: top + rows.start..top + rows.end,
                row: top + row,
                column,
            });
        }
        let links = below.links.into_iter();
        self.links
            .extend(links.map(|rows| top + rows.start..top + rows.end));
        self.rows.extend(below.rows);
    }

    /// Like [`Self::append`], with `gap` blank rows between the blocks if neither is empty.
    pub(crate) fn append_after(&mut self, gap: usize, below: Self) {
        if self.height() > 0 && below.height() > 0 {
            self.pad(gap);
        }
        self.append(below);
    }

    /// Places another block to the right of this one, starting at `column`.
    pub(crate) fn attach(&mut self, column: usize, right: Self) {
        if let Some(mut anchor) = right.anchor {
            anchor.column = anchor.column.map(|own| column + own);
            self.anchor = Some(anchor);
        }
        let height = self.height().max(right.rows.len());
        self.rows.resize(height, Row::default());
        self.rows.iter_mut().for_each(|row| row.soft_wraps = false);
        for (row, right) in self.rows.iter_mut().zip(right.rows) {
            let padding = column.saturating_sub(row.line.width());
            row.line.push_span(" ".repeat(padding));
            row.line.spans.extend(right.line.spans);
        }
    }

    /// Appends a separator and `next` to the last row if `next` is one row and fits. Otherwise puts it below.
    pub(crate) fn follow(&mut self, separator: Span<'static>, mut next: Self, width: usize) {
        let (height, needed) = (self.height(), separator.width() + next.width());
        match (self.rows.last_mut(), next.rows.as_mut_slice()) {
            (Some(last), [row]) if last.line.width() + needed <= width => {
                last.line.push_span(separator);
                last.line.spans.append(&mut row.line.spans);
                if next.anchor.is_some() {
                    last.gutter = row.gutter.clone();
                    self.anchor = Some(Anchor {
                        rows: height - 1..height,
                        row: height - 1,
                        column: None,
                    });
                }
            }
            _ => self.append(next),
        }
    }

    /// Puts the mark before the first row, and indents the other rows by the mark's width.
    #[must_use]
    pub(crate) fn hanging_from(mut self, mark: Span<'static>) -> Self {
        let width = mark.width();
        let marks = [mark]
            .into_iter()
            .chain(std::iter::repeat(" ".repeat(width).into()));
        for (row, mark) in self.rows.iter_mut().zip(marks) {
            row.line.spans.insert(0, mark);
        }
        self.shift_cursor(width);
        self
    }

    fn shift_cursor(&mut self, by: usize) {
        if let Some(anchor) = &mut self.anchor {
            anchor.column = anchor.column.map(|column| column + by);
        }
    }

    pub(crate) fn truncate(&mut self, height: usize) {
        self.rows.truncate(height);
        if let Some(last) = self.rows.last_mut() {
            last.soft_wraps = false;
        }
    }

    /// Truncates rows to `width`. Needed when the window is too narrow even for the marks.
    pub(crate) fn clip(&mut self, width: usize) {
        for row in self.rows.iter_mut().filter(|row| row.line.width() > width) {
            let mut room = width;
            let clipped = row.line.spans.iter().map(|span| {
                let kept = wrap::fitting(&span.content, room);
                room = room.saturating_sub(span.width());
                Span::styled(kept.to_owned(), span.style)
            });
            (row.line, row.soft_wraps) = (clipped.collect(), false);
        }
    }
}

impl<T: Into<Row>> FromIterator<T> for Block {
    fn from_iter<I: IntoIterator<Item = T>>(rows: I) -> Self {
        Self {
            rows: rows.into_iter().map(Into::into).collect(),
            ..Self::default()
        }
    }
}
