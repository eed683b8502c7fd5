//! A QR code. It is shown whole or not at all, because a partial code cannot be scanned.

use ratatui_core::style::Style;
use ratatui_core::text::Span;

use super::Widget;
use crate::base::i18n::t;
use crate::base::secret::Secret;
use crate::form::{Draft, FieldId, Kind, Message, Purpose};
use crate::ui::qr;
use crate::ui::tui::block::{Block, GUTTER};
use crate::ui::tui::styles::Styles;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum QrPlacement {
    /// Under its caption.
    Inline,
    /// To the right of the form.
    Beside,
    /// Hidden until a key is pressed, and then shown in the whole window.
    Hidden,
}

/// A cache of the screen's QR codes. Encoding a code takes longer than drawing the rest of the frame.
#[derive(Default)]
pub(crate) struct QrCodes {
    contents: Vec<(FieldId, Secret)>,
    is_inverted: bool,
    drawn: Vec<(FieldId, Block)>,
}

impl QrCodes {
    pub(crate) fn update(&mut self, draft: &Draft, styles: &Styles, is_inverted: bool) {
        let shown = draft.layout().fields().into_iter();
        let contents: Vec<_> = shown
            .filter_map(|id| match &draft.field(id)?.kind {
                Kind::Qr { content } => Some((id, content.clone())),
                _ => None,
            })
            .collect();
        if contents != self.contents || is_inverted != self.is_inverted {
            let drawn = contents.iter().filter_map(|(id, content)| {
                let rows = qr::rows(content.expose(), styles.is_ascii, is_inverted)?;
                Some((
                    *id,
                    rows.into_iter()
                        .map(|row| styled_row(row, styles))
                        .collect(),
                ))
            });
            self.drawn = drawn.collect();
            (self.contents, self.is_inverted) = (contents, is_inverted);
        }
    }

    /// The first code. Only this code can be placed beside the form or enlarged.
    pub(crate) fn first(&self) -> Option<&Block> {
        self.drawn.first().map(|(_, code)| code)
    }
}

/// Styles a row of the code. In ASCII, `#` covers too little of its cell for a camera, so it also gets
/// a matching background.
fn styled_row(row: String, styles: &Styles) -> Vec<Span<'static>> {
    if !styles.is_ascii {
        return vec![Span::styled(row, styles.qr)];
    }
    let solid = styles
        .qr
        .fg
        .map_or(Style::new().reversed(), |light| styles.qr.bg(light));
    let runs = row.as_bytes().chunk_by(u8::eq).map(|run| match run {
        [b'#', ..] => Span::styled("#".repeat(run.len()), solid),
        _ => Span::styled(" ".repeat(run.len()), styles.qr),
    });
    runs.collect()
}

pub(crate) fn draw(widget: &Widget<'_>) -> Block {
    let context = widget.context;
    let mut block = Block::text(&widget.field.label, Style::new(), widget.width);
    let mut codes = context.qr_codes.drawn.iter().enumerate();
    let Some((nth, (_, code))) = codes.find(|(_, (id, _))| *id == widget.id) else {
        return block;
    };
    let (width, height) = (code.width(), code.height());
    let (columns, rows) = (context.size.width.into(), context.size.height.into());
    let fits_window = width <= columns && height <= rows;
    let mut notes = Vec::new();
    match (context.qr_placement, nth) {
        (QrPlacement::Beside, 0) => {}
        (QrPlacement::Hidden, 0) if fits_window => notes.push(t!("qr-hidden", key = "ctrl+o")),
        (QrPlacement::Inline, _) | (_, 1..) if fits_window && width + GUTTER <= columns => {
            block.append(code.clone());
        }
        _ => {
            notes.push(t!("qr-needs-room", columns = width, rows = height));
            notes.push(match other_method_label(context.draft) {
                Some(label) => t!("qr-or-choose", label = label),
                None => t!("qr-or-copy", key = "ctrl+y"),
            });
        }
    }
    let notes: Vec<_> = notes.into_iter().map(Message::info).collect();
    block.append(super::messages(&notes, widget.styles, widget.width));
    block
}

/// The label of the link to another method, which needs no QR code.
fn other_method_label(draft: &Draft) -> Option<&str> {
    let button = draft.first_button(draft.screen().form_for(Purpose::OtherMethod)?)?;
    Some(&draft.field(button)?.label)
}
