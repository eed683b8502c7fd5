//! The help row, which lists the keys that currently work.

use ratatui_core::text::{Line, Span};
use unicode_width::UnicodeWidthStr as _;

use super::focus::{self, EnterTarget, Focus};
use super::state::{self, FormState};
use super::styles::Styles;
use super::wrap;
use crate::base::i18n::t;
use crate::base::text::Text;
use crate::form::{Button, ButtonStyle, Draft, Field, FieldId, Kind, Purpose};

/// A button's label is too long to describe a key if it exceeds either of these limits.
const MAX_EFFECT_WORDS: usize = 3;
const MAX_EFFECT_WIDTH: usize = 22;

/// A key's name, and what it does.
pub(crate) type Key = (String, Text);

/// The keys of a form, the most useful first. Esc is always last.
pub(crate) fn keys(draft: &Draft, state: &FormState, styles: &Styles, scrolls: bool) -> Vec<Key> {
    let mut keys = Vec::new();
    let shows = |is_kind: fn(&Kind) -> bool| {
        draft
            .screen()
            .fields()
            .any(|(_, field)| is_kind(&field.kind))
    };
    if shows(|kind| *kind == Kind::Link) {
        keys.push(key("ctrl+y", t!("key-copy")));
    }
    let focused = state.focus.as_ref().zip(state.focused(draft));
    if let Some((focus, field)) = focused {
        keys.extend(field_keys(draft, focus, field, styles));
    }
    if shows(|kind| matches!(kind, Kind::Qr { .. })) && !styles.has_qr_colors() {
        keys.push(key("ctrl+t", t!("key-invert")));
    }
    for (letter, button) in state::shortcuts(draft) {
        // Enter already names the focused button.
        if focused.is_none_or(|(focus, _)| focus.id != button) {
            keys.push((letter.to_string(), effect(draft, button)));
        }
    }
    if focus::stops(draft).len() > usize::from(focused.is_some()) {
        keys.push(key("tab", t!("key-next")));
    }
    if scrolls {
        keys.push(key("pgup/pgdn", t!("key-scroll")));
    }
    let back = match focused {
        Some((focus, _)) if !focus.list.filter().is_empty() => t!("key-clear"),
        _ if state.is_first && state.back_to(draft).is_none() => t!("key-quit"),
        _ => t!("key-back"),
    };
    keys.push(key("esc", back));
    keys
}

/// The keys that work while a QR code fills the window.
pub(crate) fn enlarged_keys() -> Vec<Key> {
    vec![key("ctrl+t", t!("key-invert")), key("esc", t!("key-back"))]
}

fn field_keys(draft: &Draft, focus: &Focus, field: &Field, styles: &Styles) -> Vec<Key> {
    let mut keys = Vec::new();
    if matches!(field.kind, Kind::Checkbox | Kind::MultiSelect { .. }) {
        keys.push(key("space", t!("key-tick")));
    }
    let count = field.choices().len();
    let enter = match focus::enter_target(draft, focus.id) {
        _ if matches!(field.kind, Kind::Select { .. }) && count > 1 => Some(t!("key-choose")),
        Some(EnterTarget::Press(button)) => Some(effect(draft, button)),
        Some(EnterTarget::Focus(_)) => Some(t!("key-continue")),
        None => None,
    };
    keys.extend(enter.map(|effect| key("enter", effect)));
    match field.kind {
        Kind::Password { .. } if focus.is_revealed => keys.push(key("ctrl+r", t!("key-hide"))),
        Kind::Password { .. } if draft.answer(focus.id).is_empty() => {}
        Kind::Password { .. } => keys.push(key("ctrl+r", t!("key-show"))),
        _ if count > 1 => keys.push(key(styles.marks.arrows, t!("key-move"))),
        _ => {}
    }
    if focus.list.is_numbered() {
        keys.push((format!("1-{count}"), t!("key-pick")));
    }
    keys
}

fn key(name: &str, effect: Text) -> Key {
    (name.to_owned(), effect)
}

/// Draws the help row with the first key, the last key, and as many others as fit.
pub(crate) fn draw(mut keys: Vec<Key>, styles: &Styles, width: usize) -> Line<'static> {
    let separator = styles.marks.separator;
    let needed = |keys: &[Key]| {
        let each = keys
            .iter()
            .map(|(key, effect)| key.width() + 1 + effect.width() + separator.width());
        each.sum::<usize>().saturating_sub(separator.width())
    };
    while keys.len() > 2 && needed(&keys) > width {
        keys.remove(keys.len() - 2);
    }
    let mut excess = needed(&keys).saturating_sub(width);
    let entries = keys.into_iter().map(|(key, effect)| {
        let room = effect.width().saturating_sub(std::mem::take(&mut excess));
        format!("{key} {}", wrap::shorten(&effect, room, styles.marks.cut))
    });
    Span::styled(entries.collect::<Vec<_>>().join(separator), styles.muted).into()
}

/// Describes a button for the help row: its label in lower case if that is short, or else a generic verb.
fn effect(draft: &Draft, button: FieldId) -> Text {
    let Some(field) = draft.field(button) else {
        return Text::default();
    };
    let label = field
        .label
        .trim_matches(|c: char| c.is_ascii_punctuation() || "…«»‹›←→¿ ".contains(c));
    let is_short = (1..=MAX_EFFECT_WORDS).contains(&label.split_whitespace().count())
        && label.width() <= MAX_EFFECT_WIDTH
        && !label.contains('(');
    // "I agree" is a statement, not an action.
    let is_statement =
        label.starts_with("I ") || label.starts_with("I'") || label.starts_with("I’");
    let form = draft.screen().forms.get(button.form);
    match (form.map(|form| form.purpose), &field.kind) {
        _ if is_short && !is_statement => lower_case(label),
        (Some(Purpose::Resend), _) => t!("key-resend"),
        (Some(Purpose::OtherMethod), _) => t!("key-other-method"),
        (
            _,
            Kind::Button(Button {
                look: ButtonStyle::Link,
                ..
            }),
        ) => t!("key-choose"),
        _ => t!("key-continue"),
    }
}

/// Words such as `SMS` and `GitHub` keep their capitals.
fn lower_case(label: &str) -> Text {
    let words = label.split_whitespace().map(|word| {
        if word.chars().skip(1).any(char::is_uppercase) {
            word.to_owned()
        } else {
            word.to_lowercase()
        }
    });
    Text::line(&words.collect::<Vec<_>>().join(" "))
}
