//! Lays out the whole frame: a header, the form, a status line and the key help.
//!
//! The page tries spacings from loosest to tightest and uses the first that fits the window. If none
//! fits, the form scrolls while the header and the help stay in view. A QR code goes inside the form,
//! beside it, or behind a key. `header`, `footer` and `scroll` draw those parts.

mod footer;
mod header;
mod scroll;

use std::collections::VecDeque;
use std::time::Duration;

use ratatui_core::layout::Position;

use self::header::Header;
use super::block::{Block, GUTTER, Row};
use super::state::FormState;
use super::styles::Styles;
use super::widget::{self, DrawContext, QrCodes, QrPlacement};
use super::{focus, help, layout};
use crate::base::i18n::t;
use crate::base::text::Text;
use crate::form::{Draft, Kind};
use crate::ui::Setup;
use crate::ui::terminal::{self, Frame, Size};
use crate::ui::theme::Theme;

/// The interval between spinner frames.
pub(crate) const TICK: Duration = Duration::from_millis(125);
/// Longer rows are hard to read.
const MAX_WIDTH: usize = 80;
/// The minimum width of the form when a QR code is drawn beside it.
const MIN_WIDTH: usize = 30;
const MAX_ASIDES: usize = 50;

/// What the front end is doing, and for how long it has done so.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Activity {
    Asking(Duration),
    /// A request is in flight.
    Busy(Duration),
}

/// The drawing state that persists across screens.
pub(crate) struct View {
    styles: Styles,
    header: Header,
    asides: VecDeque<Text>,
    /// The asides date from before the last request, so the next aside replaces them.
    are_asides_old: bool,
    qr_codes: QrCodes,
}

/// The optional parts and the blank rows of a page.
#[derive(Clone, Copy)]
struct Spacing {
    has_logo: bool,
    has_trail: bool,
    /// The blank rows around the form.
    margin: usize,
    /// The blank rows between fields.
    gap: usize,
}

impl Spacing {
    const LOOSE: Self = Self {
        has_logo: true,
        has_trail: true,
        margin: 1,
        gap: 1,
    };
    const NORMAL: Self = Self {
        has_logo: false,
        ..Self::LOOSE
    };
    const COMPACT: Self = Self {
        gap: 0,
        ..Self::NORMAL
    };
    const TIGHT: Self = Self {
        has_trail: false,
        margin: 0,
        ..Self::COMPACT
    };
}

/// The inputs for drawing one frame.
#[derive(Clone, Copy)]
struct Page<'a> {
    view: &'a View,
    draft: &'a Draft,
    activity: Activity,
    size: Size,
    qr: QrPlacement,
    max_link_rows: usize,
}

struct Parts {
    top: Block,
    body: Block,
    status: Block,
    margin: usize,
}

impl Parts {
    /// The height of everything except the body and the asides, including one row of help.
    fn frame_height(&self) -> usize {
        let status_margin = self.margin * self.status.height().min(1);
        self.top.height() + status_margin + self.status.height() + 1
    }

    fn height(&self) -> usize {
        self.frame_height() + self.body.height()
    }
}

impl View {
    pub(crate) fn new(setup: &Setup<'_>) -> Self {
        let theme = Theme::layered(setup.themes);
        Self {
            styles: Styles::new(&theme),
            header: Header::new(setup.host.clone(), &theme),
            asides: VecDeque::new(),
            are_asides_old: false,
            qr_codes: QrCodes::default(),
        }
    }

    pub(crate) fn add_aside(&mut self, aside: Text) {
        if std::mem::take(&mut self.are_asides_old) {
            self.asides.clear();
        }
        if self.asides.len() == MAX_ASIDES {
            self.asides.pop_front();
        }
        self.asides.push_back(aside);
    }

    /// Marks the asides as old after a submit, because a code that they show may no longer be valid.
    pub(crate) fn age_asides(&mut self) {
        self.are_asides_old = true;
    }

    pub(crate) fn draw(
        &mut self,
        draft: &Draft,
        state: &mut FormState,
        activity: Activity,
        size: Size,
    ) -> Frame {
        self.qr_codes
            .update(draft, &self.styles, state.is_qr_inverted);
        state.hides_link = false;
        let (width, height) = (usize::from(size.width), usize::from(size.height));
        let mut page = match self.qr_codes.first().filter(|_| state.is_enlarged) {
            Some(code) if code.width() <= width && code.height() <= height => {
                self.enlarged(draft, code, width, height)
            }
            _ => {
                state.is_enlarged = false;
                let page = Page {
                    view: self,
                    draft,
                    activity,
                    size,
                    qr: QrPlacement::Inline,
                    max_link_rows: usize::MAX,
                };
                page.draw(state)
            }
        };
        page.truncate(height);
        page.clip(width);
        let cursor = page.anchor.and_then(|anchor| {
            let (x, y) = (anchor.column?.try_into().ok()?, anchor.row.try_into().ok()?);
            let is_asking = matches!(activity, Activity::Asking(_));
            (is_asking && x < size.width && y < size.height).then_some(Position { x, y })
        });
        let row = |Row {
                       line, soft_wraps, ..
                   }| terminal::Row { line, soft_wraps };
        Frame {
            rows: page.rows.into_iter().map(row).collect(),
            cursor,
            shows_secret: state.shows_secret(draft),
        }
    }

    fn enlarged(&self, draft: &Draft, code: &Block, width: usize, height: usize) -> Block {
        let mut page = Block::default();
        if height > code.height() + 1 {
            page.push(self.header.host(draft).to_string());
        }
        page.append(code.clone());
        page.push(help::draw(help::enlarged_keys(), &self.styles, width));
        page
    }
}

impl Page<'_> {
    /// Draws the page. A QR code goes inside the form if everything then fits, or else beside the form.
    /// If neither works, the code is hidden until a key is pressed.
    fn draw(mut self, state: &mut FormState) -> Block {
        let Some(code) = self.view.qr_codes.first() else {
            return self.draw_column(state);
        };
        let (width, height) = (usize::from(self.size.width), usize::from(self.size.height));
        let parts = self.best_parts(state);
        if code.width() + GUTTER <= width && self.fits(&parts) {
            return self.assemble(parts, state);
        }
        let left = width.saturating_sub(code.width() + 1).min(MAX_WIDTH);
        if left < self.least_width() || height < code.height() {
            self.qr = QrPlacement::Hidden;
            return self.draw_column(state);
        }
        (self.qr, self.size.width) = (QrPlacement::Beside, left.try_into().unwrap_or_default());
        let mut page = self.draw_column(state);
        page.clip(left);
        page.attach(left + 1, code.clone());
        page
    }

    fn draw_column(mut self, state: &mut FormState) -> Block {
        let mut parts = self.best_parts(state);
        let room = usize::from(self.size.height).saturating_sub(parts.frame_height());
        state.hides_link = parts.body.links.iter().any(|rows| rows.len() > room);
        if state.hides_link {
            self.max_link_rows = room;
            parts = self.best_parts(state);
        }
        self.assemble(parts, state)
    }

    /// Draws the parts with the loosest spacing that needs no scrolling, or else with the tightest.
    fn best_parts(self, state: &FormState) -> Parts {
        [Spacing::LOOSE, Spacing::NORMAL, Spacing::COMPACT]
            .into_iter()
            .filter(|spacing| !spacing.has_logo || self.view.header.has_logo())
            .map(|spacing| self.parts(state, spacing))
            .find(|parts| self.fits(parts))
            .unwrap_or_else(|| self.parts(state, Spacing::TIGHT))
    }

    /// Whether the parts fit. Space is reserved for the newest aside, which may hold the requested code.
    fn fits(self, parts: &Parts) -> bool {
        let (width, height) = (usize::from(self.size.width), usize::from(self.size.height));
        let aside = footer::asides(&self.view.asides, &self.view.styles, width, 1).height();
        let aside = aside.min(height / 3);
        parts.height() + aside + parts.margin * aside.min(1) <= height
    }

    /// The minimum width of the form at which no link wraps.
    fn least_width(self) -> usize {
        let fields = self.draft.screen().fields();
        let links = fields.filter(|(_, field)| field.kind == Kind::Link);
        links.fold(MIN_WIDTH, |least, (_, link)| {
            least.max(link.label.len() + GUTTER)
        })
    }

    /// The width of the text, without the gutter.
    fn text_width(self) -> usize {
        let width = usize::from(self.size.width).min(MAX_WIDTH);
        width.saturating_sub(GUTTER)
    }

    fn parts(self, state: &FormState, spacing: Spacing) -> Parts {
        let (Self { view, draft, .. }, Spacing { margin, gap, .. }) = (self, spacing);
        let (styles, width) = (&view.styles, self.text_width());
        let layout = draft.layout();
        let context = DrawContext {
            draft,
            state,
            styles,
            size: self.size,
            gap,
            qr_codes: &view.qr_codes,
            qr_placement: self.qr,
            max_link_rows: self.max_link_rows,
            implied_button: focus::implied_button(draft),
            label_width: widget::label_width(draft, &layout),
        };
        let mut top = self.heading(state, spacing);
        let (messages, _) = state.screen_messages(draft);
        let mut body = widget::messages_in_gutter(messages, styles, width);
        let mut status = footer::status(draft, self.activity, styles, width);
        // During a browser step, show the wait above the form, because the form is only a fallback.
        let is_in_browser = draft
            .screen()
            .fields()
            .any(|(_, field)| field.kind == Kind::Link);
        let mut lead = if is_in_browser {
            std::mem::take(&mut status)
        } else {
            Block::default()
        };
        // Server messages stay in view while the form scrolls, unless they take over a third of the window.
        if body.height() <= usize::from(self.size.height) / 3 {
            lead.append(std::mem::take(&mut body));
        }
        if lead.height() > 0 {
            top.append(lead);
            top.pad(margin);
        }
        body.append_after(gap, layout::draw(&context, &layout, width));
        if draft.screen().branding != state.seen_branding {
            body.append(footer::legal(&draft.screen().branding, styles, width));
        }
        status.append(footer::notice(state, styles, width));
        Parts {
            top,
            body,
            status,
            margin,
        }
    }

    /// Draws the header. Once a step has finished, the first step's title stays above the trail and the
    /// current title goes below it.
    fn heading(self, state: &FormState, spacing: Spacing) -> Block {
        let (header, styles) = (&self.view.header, &self.view.styles);
        let (title, width) = (self.draft.title(), self.text_width());
        let first_title = state.trail.title().filter(|_| spacing.has_trail);
        let mut block = Block::default();
        if spacing.has_logo {
            block = header.logo(styles, width + GUTTER);
        }
        let heading = header.draw(self.draft, first_title.unwrap_or(title), styles, width);
        block.append(heading);
        if first_title.is_some() {
            block.append(header::trail(&state.trail, styles, width));
        }
        block.pad(spacing.margin);
        if first_title.is_some_and(|first| first != title) {
            let step = header::title(title, styles, width);
            block.append(step.with_mark(styles.marks.step, styles.accent));
        }
        block
    }

    fn assemble(self, parts: Parts, state: &mut FormState) -> Block {
        let (width, height) = (usize::from(self.size.width), usize::from(self.size.height));
        let (styles, margin) = (&self.view.styles, parts.margin);
        let spare = height.saturating_sub(parts.height() + margin);
        let mut asides = footer::asides(&self.view.asides, styles, width, spare);
        asides.truncate(spare.max(height / 3));
        let asides_height = asides.height() + margin * asides.height().min(1);
        let room = height.saturating_sub(parts.frame_height() + asides_height);

        let scrolls = parts.body.height() > room;
        let body = scroll::window(parts.body, room.max(1), &mut state.scroll, styles);
        let keys = match self.activity {
            Activity::Asking(_) => help::keys(self.draft, state, styles, scrolls),
            Activity::Busy(_) => vec![("ctrl+c".into(), t!("key-quit"))],
        };
        let help = Block::from_iter([help::draw(keys, styles, self.text_width())]);
        let mut page = parts.top;
        page.append(body);
        page.append_after(margin, parts.status);
        page.append_after(margin, asides);
        page.append(help.with_mark(styles.marks.end, styles.muted));
        page.draw_gutters(styles)
    }
}
