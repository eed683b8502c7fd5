//! The area below the form: legal text, the wait status, and asides.

use std::collections::VecDeque;

use ratatui_core::style::Style;
use ratatui_core::text::Span;
use unicode_width::UnicodeWidthStr as _;

use super::{Activity, TICK};
use crate::base::i18n::t;
use crate::base::text::Text;
use crate::form::{Branding, Draft};
use crate::ui::tui::block::{Block, GUTTER};
use crate::ui::tui::state::FormState;
use crate::ui::tui::styles::Styles;
use crate::ui::wording;

pub(crate) fn legal(branding: &Branding, styles: &Styles, width: usize) -> Block {
    let mut block = Block::default();
    for line in wording::legal_lines(branding) {
        let separator = Span::styled(styles.marks.separator, styles.muted);
        block.follow(separator, Block::text(&line, styles.muted, width), width);
    }
    block
}

pub(crate) fn notice(state: &FormState, styles: &Styles, width: usize) -> Block {
    let text = state.notice.as_deref().unwrap_or_default();
    Block::text(text, Style::new(), width).with_mark("i", styles.accent)
}

/// A spinner, the label of the wait, and the remaining time.
pub(crate) fn status(draft: &Draft, activity: Activity, styles: &Styles, width: usize) -> Block {
    let (label, elapsed, limit) = match (activity, &draft.screen().wait) {
        (Activity::Busy(elapsed), _) => (t!("waiting-server"), elapsed, None),
        (Activity::Asking(elapsed), Some(wait)) => (wait.label.clone(), elapsed, wait.limit),
        (Activity::Asking(_), None) => return Block::default(),
    };
    let turns = usize::try_from(elapsed.as_millis() / TICK.as_millis()).unwrap_or(0);
    let spinner = styles.marks.spinner;
    let spinner = spinner.get(turns % spinner.len()).unwrap_or(&" ");
    let mut block = Block::text(&label, Style::new(), width);
    if let Some(limit) = limit {
        let seconds = limit.as_secs().saturating_sub(elapsed.as_secs());
        let time = format!("{}:{:02}", seconds / 60, seconds % 60);
        let separator = Span::styled(styles.marks.separator, styles.muted);
        let fits = |text: &String| block.width() + separator.width() + text.width() <= width;
        let sentence = t!("expires-in", time = &time).to_string();
        if let Some(text) = [sentence, time].into_iter().find(fits) {
            block.follow(separator, Block::text(&text, styles.muted, width), width);
        }
    }
    block.with_mark(spinner, styles.accent)
}

/// The newest aside, and as many earlier ones as fit in `rows`.
pub(crate) fn asides(asides: &VecDeque<Text>, styles: &Styles, width: usize, rows: usize) -> Block {
    let mut block = Block::default();
    for aside in asides.iter().rev() {
        let mut above = draw_aside(aside, styles, width);
        if block.height() > 0 && above.height() + block.height() > rows {
            break;
        }
        above.append(block);
        block = above;
    }
    block
}

fn draw_aside(aside: &Text, styles: &Styles, width: usize) -> Block {
    let room = width.saturating_sub(GUTTER);
    let text = |text: &str| Block::text(text, Style::new(), room);
    // A link that is wider than a row must still be copyable in one piece.
    let is_long_link = |word: &&str| word.contains("://") && word.width() > room;
    let link = aside.split_whitespace().find(is_long_link);
    let Some((link, (before, after))) = link.and_then(|link| Some((link, aside.split_once(link)?)))
    else {
        return text(aside).with_mark(styles.marks.aside, styles.warning);
    };
    let mut block = text(before).with_mark(styles.marks.aside, styles.warning);
    block.append(Block::soft_wrapped(link, Style::new(), width));
    block.append(text(after.trim_start()));
    block
}
