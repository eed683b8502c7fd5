//! The whole frame: who is asking at the top, the keys at the bottom, and the form scrolling between.

mod footer;
mod header;
mod scroll;

use std::collections::VecDeque;
use std::time::Duration;

use ratatui::layout::{Position, Size};

use self::header::Header;
use super::block::Block;
use super::skin::Skin;
use super::state::State;
use super::widget::{self, Context, QrCodes, QrPlace};
use super::{help, layout};
use crate::config::Theme;
use crate::form::{Draft, Kind};
use crate::i18n::t;
use crate::terminal::Frame;
use crate::text::Text;
use crate::ui::Setup;

/// How often the spinner turns.
pub const TICK: Duration = Duration::from_millis(125);
/// Longer rows are hard to read, and would put the host far from the title.
const MAX_WIDTH: usize = 80;
/// The least that is left to the form when something stands beside it.
const MIN_WIDTH: usize = 30;
const MAX_ASIDES: usize = 50;

/// What is going on, and for how long it has been.
#[derive(Clone, Copy, Debug)]
pub enum Activity {
    Asking(Duration),
    /// A request is out.
    Busy(Duration),
}

/// What stays the same from screen to screen.
pub struct View {
    skin: Skin,
    header: Header,
    asides: VecDeque<Text>,
    qr_codes: QrCodes,
}

/// One way to set the page out.
#[derive(Clone, Copy)]
struct Plan {
    /// The blank rows between fields.
    gap: usize,
    has_logo: bool,
    qr: QrPlace,
}

struct Parts {
    top: Block,
    body: Block,
    /// Stands to the right of the body, from this column, and does not scroll.
    side: (usize, Block),
    status: Block,
    gap: usize,
}

impl Parts {
    /// The rows of everything but the body and the asides.
    fn frame_height(&self) -> usize {
        self.top.height() + self.status.height() + 1 + self.gap * (2 + self.status.height().min(1))
    }

    fn height(&self) -> usize {
        self.frame_height() + self.body.height().max(self.side.1.height())
    }
}

impl View {
    pub fn new(setup: &Setup<'_>) -> Self {
        let theme = Theme::layered(setup.themes);
        Self {
            skin: Skin::new(&theme),
            header: Header::new(setup.host.clone(), &theme),
            asides: VecDeque::new(),
            qr_codes: QrCodes::default(),
        }
    }

    pub fn add_aside(&mut self, aside: Text) {
        if self.asides.len() == MAX_ASIDES {
            self.asides.pop_front();
        }
        self.asides.push_back(aside);
    }

    pub fn draw(
        &mut self,
        draft: &Draft,
        state: &mut State,
        activity: Activity,
        size: Size,
    ) -> Frame {
        self.qr_codes.update(draft, &self.skin);
        let (width, height) = (usize::from(size.width), usize::from(size.height));
        let mut page = match self.qr_codes.first().filter(|_| state.is_enlarged) {
            Some(code) if code.width() <= width && code.height() <= height => {
                self.enlarged(code, width, height)
            }
            _ => {
                state.is_enlarged = false;
                let parts = self.best_parts(draft, state, activity, size);
                self.assemble(parts, draft, state, activity, size)
            }
        };
        page.rows.truncate(height);
        page.clip(width);
        let cursor = page.anchor.and_then(|anchor| {
            let (x, y) = (anchor.column?.try_into().ok()?, anchor.row.try_into().ok()?);
            let is_asking = matches!(activity, Activity::Asking(_));
            (is_asking && x < size.width && y < size.height).then_some(Position { x, y })
        });
        Frame {
            rows: page.rows,
            cursor,
        }
    }

    fn enlarged(&self, code: &Block, width: usize, height: usize) -> Block {
        let mut page = Block::default();
        if height > code.height() + 1 {
            page.push(self.header.host());
        }
        page.append(code.clone());
        page.push(help::draw(
            vec![("esc".into(), t!("key-back"))],
            &self.skin,
            width,
        ));
        page
    }

    /// The roomiest plan that fits, or else the tightest, which scrolls.
    fn best_parts(&self, draft: &Draft, state: &State, activity: Activity, size: Size) -> Parts {
        let (width, height) = (usize::from(size.width), usize::from(size.height));
        let parts = |gap, has_logo, qr| {
            self.parts(draft, state, activity, size, Plan { gap, has_logo, qr })
        };
        let code = self.qr_codes.first();
        let mut places = Vec::new();
        if code.is_none_or(|code| code.width() + widget::GUTTER <= width) {
            places.push(QrPlace::Inline);
        }
        if code.is_some_and(|code| code.width() + 1 + self.least_width(draft) <= width) {
            places.push(QrPlace::Beside);
        }
        places.extend(code.map(|_| QrPlace::Hidden));
        let tightest = places.last().copied().unwrap_or(QrPlace::Inline);
        // The newest aside may hold the code that the form asks for.
        let reserved = footer::asides(&self.asides, &self.skin, width, 1).height();
        let reserved = reserved.min(height / 3);
        for qr in places {
            for (gap, has_logo) in [(1, true), (1, false), (0, false)] {
                if has_logo && !self.header.has_logo() {
                    continue;
                }
                let parts = parts(gap, has_logo, qr);
                let reserved = reserved + gap * reserved.min(1);
                let side_fits = parts.frame_height() + parts.side.1.height() + reserved <= height;
                if parts.height() + reserved <= height
                    || (gap == 0 && (qr == tightest || (qr == QrPlace::Beside && side_fits)))
                {
                    return parts;
                }
            }
        }
        parts(0, false, tightest)
    }

    /// How narrow the form may become without cutting up a link.
    fn least_width(&self, draft: &Draft) -> usize {
        let links = draft
            .screen()
            .fields()
            .filter(|(_, field)| field.kind == Kind::Link);
        links.fold(MIN_WIDTH, |least, (_, link)| {
            least.max(link.label.len() + widget::GUTTER)
        })
    }

    fn parts(
        &self,
        draft: &Draft,
        state: &State,
        activity: Activity,
        size: Size,
        plan: Plan,
    ) -> Parts {
        let (full, height) = (usize::from(size.width), usize::from(size.height));
        let width = full.min(MAX_WIDTH);
        let side = self.qr_codes.first().filter(|_| plan.qr == QrPlace::Beside);
        let side = side.cloned().unwrap_or_default();
        let body_width = match side.width() {
            0 => width,
            taken => width.min(full.saturating_sub(taken + 1)),
        };
        let context = Context {
            draft,
            state,
            skin: &self.skin,
            size,
            gap: plan.gap,
            qr_codes: &self.qr_codes,
            qr_place: plan.qr,
        };
        let mut top = self.header.draw(draft, &self.skin, width, plan.has_logo);
        let mut body = Block::default();
        // What the server says stays in view while the form scrolls, unless it is a page in itself.
        let messages = |width| widget::messages(&draft.screen().messages, &self.skin, width);
        match messages(width) {
            pinned if pinned.height() <= height / 3 => top.append_after(plan.gap, pinned),
            _ => body = messages(body_width),
        }
        body.append_after(
            plan.gap,
            layout::draw(&context, &draft.layout(), body_width),
        );
        let branding = &draft.screen().branding;
        body.append_after(plan.gap, footer::branding(branding, &self.skin, body_width));
        Parts {
            top,
            body,
            side: (body_width + 1, side),
            status: footer::status(draft, activity, &self.skin, width),
            gap: plan.gap,
        }
    }

    fn assemble(
        &self,
        parts: Parts,
        draft: &Draft,
        state: &mut State,
        activity: Activity,
        size: Size,
    ) -> Block {
        let (width, height) = (usize::from(size.width), usize::from(size.height));
        let spare = height.saturating_sub(parts.height() + parts.gap);
        let mut asides = footer::asides(&self.asides, &self.skin, width, spare);
        asides.rows.truncate(spare.max(height / 3));
        let asides_height = asides.height() + parts.gap * asides.height().min(1);
        let room = height.saturating_sub(parts.frame_height() + asides_height);
        let Parts {
            mut top,
            body,
            side: (column, side),
            status,
            gap,
        } = parts;

        let scrolls = body.height() > room;
        let mut body = scroll::window(body, room.max(1), &mut state.scroll, &self.skin);
        body.attach(column, side);
        let keys = match activity {
            Activity::Asking(_) => help::keys(draft, state, &self.skin, scrolls),
            Activity::Busy(_) => vec![("ctrl+c".into(), t!("key-quit"))],
        };
        let help = Block::from_iter([help::draw(keys, &self.skin, width.min(MAX_WIDTH))]);
        for part in [body, status, asides, help] {
            top.append_after(gap, part);
        }
        top
    }
}
