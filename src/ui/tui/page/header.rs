//! The area above the form: the logo, the title, the host and the finished steps.

use ratatui_core::style::Style;
use ratatui_core::text::Span;
use unicode_width::UnicodeWidthStr as _;

use crate::base::text::{self, Text};
use crate::form::Draft;
use crate::ui::theme::Theme;
use crate::ui::tui::block::{Block, Gutter};
use crate::ui::tui::styles::Styles;
use crate::ui::tui::trail::{Trail, TrailStep};
use crate::ui::tui::wrap;
use crate::ui::wording;

const MAX_TITLE_ROWS: usize = 2;

pub(crate) struct Header {
    host: Text,
    brand: Option<Text>,
    logo: Vec<String>,
}

impl Header {
    pub(crate) fn new(host: Text, theme: &Theme) -> Self {
        let rows = theme.logo.iter().flat_map(|logo| logo.trim_end().lines());
        Self {
            host: Text::line(&host),
            brand: theme.title.as_deref().map(Text::line),
            // Not a `Text`, which would strip each row's leading spaces.
            logo: rows
                .map(|row| row.replace(|c| !text::is_inline(c), " "))
                .collect(),
        }
    }

    pub(crate) fn has_logo(&self) -> bool {
        !self.logo.is_empty()
    }

    pub(crate) fn host<'a>(&'a self, draft: &'a Draft) -> &'a str {
        wording::host(draft, &self.host)
    }

    /// The logo, or an empty block if the logo is too wide.
    pub(crate) fn logo(&self, styles: &Styles, width: usize) -> Block {
        if self.logo.iter().any(|row| row.width() > width) {
            return Block::default();
        }
        let rows = self.logo.iter();
        let mut block: Block = rows
            .map(|row| Span::styled(row.clone(), styles.accent))
            .collect();
        block.pad(1);
        block.with_gutter(&Gutter::None)
    }

    pub(crate) fn draw(&self, draft: &Draft, text: &str, styles: &Styles, width: usize) -> Block {
        let text = wording::title(draft, text, self.brand.as_deref(), styles.marks.separator);
        // The host is never truncated, because the end of a domain name identifies its owner.
        let host = Block::text(self.host(draft), Style::new(), width);
        let mut block = title(&text, styles, width);
        block.follow(
            Span::styled(styles.marks.separator, styles.muted),
            host,
            width,
        );
        block.with_mark(styles.marks.start, styles.muted)
    }
}

pub(crate) fn title(text: &str, styles: &Styles, width: usize) -> Block {
    let block = Block::text(text, Style::new().bold(), width);
    if block.height() <= MAX_TITLE_ROWS {
        return block;
    }
    let short = wrap::shorten(&Text::line(text), width, styles.marks.cut);
    Block::text(&short, Style::new().bold(), width)
}

pub(crate) fn trail(trail: &Trail, styles: &Styles, width: usize) -> Block {
    let mut block = Block::default();
    for TrailStep { text, detail } in trail.steps() {
        let mut step = Block::text(&text, Style::new(), width);
        let detail = Block::text(&detail.unwrap_or_default(), styles.muted, width);
        step.follow(
            Span::styled(styles.marks.separator, styles.muted),
            detail,
            width,
        );
        block.append(step.with_mark(styles.marks.done, styles.success));
    }
    block
}
