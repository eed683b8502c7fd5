//! The options menu: every action on a screen other than answering the current question.

use super::{LinePrompt, narrator, question};
use crate::base::i18n::t;
use crate::base::text::Text;
use crate::form::{Draft, FieldId, Kind};

/// The input that opens the menu, at any prompt except a password.
pub(crate) const KEY: &str = "?";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum MenuEntry {
    Press(FieldId),
    Change(FieldId),
    ShowQr(FieldId),
    Back,
}

pub(crate) struct Menu(Vec<(MenuEntry, String)>);

impl Menu {
    /// Buttons come first, so that their numbers stay the same as fields are answered.
    pub(crate) fn new(draft: &Draft, may_change: impl Fn(FieldId) -> bool, is_first: bool) -> Self {
        let shown = draft.layout().fields().into_iter();
        let entries = shown.filter_map(|id| {
            let field = draft.field(id)?;
            Some(match field.kind {
                Kind::Button(_) => (MenuEntry::Press(id), Text::line(&field.label).to_string()),
                Kind::Qr { .. } => (MenuEntry::ShowQr(id), t!("plain-show-qr").to_string()),
                _ if field.is_input() && may_change(id) => {
                    (MenuEntry::Change(id), narrator::statement(draft, id, field))
                }
                _ => return None,
            })
        });
        let mut entries: Vec<_> = entries.collect();
        entries.sort_by_key(|(entry, _)| !matches!(entry, MenuEntry::Press(_)));
        let back = t!("back").to_string();
        if !is_first && entries.iter().all(|(_, label)| *label != back) {
            entries.push((MenuEntry::Back, back));
        }
        Self(entries)
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// A line that lists the menu's entries, except for the `usual` button that answering presses anyway.
    pub(crate) fn hint(&self, usual: Option<FieldId>, asks_password: bool) -> Option<String> {
        let others = self.0.iter();
        let others = others.filter(|(entry, _)| Some(*entry) != usual.map(MenuEntry::Press));
        let labels: Vec<_> = others.map(|(_, label)| label.as_str()).collect();
        let hint = if asks_password {
            t!("plain-options-at-password", options = labels.join("; "))
        } else {
            t!("plain-options", key = KEY, options = labels.join("; "))
        };
        (!labels.is_empty()).then(|| hint.to_string())
    }

    /// The menu as a prompt. `default` describes what an empty line does.
    pub(crate) fn prompt(&self, default: &str) -> LinePrompt {
        let numbered = (1..).zip(&self.0);
        let lead = numbered.map(|(number, (_, label))| format!("  {number}. {label}"));
        LinePrompt {
            lead: lead.collect(),
            question: question::question(&t!("plain-choose-one"), default),
            is_hidden: false,
        }
    }

    /// Finds an entry by its number or its label.
    pub(crate) fn find(&self, word: &str) -> Option<MenuEntry> {
        let is_named = |(_, label): &&(_, String)| label.to_lowercase() == word.to_lowercase();
        let numbered = question::position(word, self.0.len()).and_then(|at| self.0.get(at));
        let (entry, _) = numbered.or_else(|| self.0.iter().find(is_named))?;
        Some(*entry)
    }
}
