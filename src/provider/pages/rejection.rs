//! Distinguishes a rejected answer from the next step of the login.
//!
//! Both come with HTTP 200, and many pages do not mark their errors. So each step is recorded when
//! it is first shown. If the response to an answer is the same form again, the answer was rejected,
//! and any text that is new on the page is taken as the reason.

use std::collections::HashSet;

use super::screen::FormPage;
use crate::base::i18n::t;
use crate::base::text::Text;
use crate::form::{Field, Kind, Level, Message, Path, Purpose, Screen};

/// The maximum number of new lines that are treated as an error message. More suggest a different page.
const MAX_ERROR_LINES: usize = 4;

/// A step as it was first shown, before any answer.
pub(crate) struct StepBaseline {
    screen: Screen,
    path: Option<String>,
    lines: HashSet<Text>,
}

impl StepBaseline {
    /// Records a new step, and downgrades the errors on its form to warnings.
    ///
    /// Nothing on the step has been answered yet, so its errors are about an earlier step or are
    /// hidden by a stylesheet.
    pub(crate) fn of(step: &mut FormPage) -> Self {
        let screen = &mut step.page.screen;
        if screen.form_for(Purpose::Main).is_some() {
            let of_fields = screen.forms.iter_mut().flat_map(|form| &mut form.fields);
            let messages = screen
                .messages
                .iter_mut()
                .chain(of_fields.flat_map(|field| &mut field.messages));
            for message in messages.filter(|message| message.level == Level::Error) {
                message.level = Level::Warning;
            }
        }
        Self {
            screen: screen.clone(),
            path: path(step),
            lines: step.lines.iter().cloned().collect(),
        }
    }

    /// Whether the reply to this step is the same step again.
    pub(crate) fn is_repeated_by(&self, reply: &FormPage) -> bool {
        let screen = &reply.page.screen;
        let asks = screen.fields().any(|(_, field)| field.is_typed());
        let is_alike = if asks {
            self.path == path(reply)
        } else {
            self.screen.title == screen.title
        };
        self.screen.has_same_inputs(screen) && (is_alike || screen.has_error())
    }

    /// Ensures that a repeated step shows an error: the page's marked errors, or else its new text,
    /// or else a generic message.
    pub(crate) fn explain(&self, reply: &mut FormPage) {
        let is_new = |text: &Text| !self.lines.contains(text);
        let new: Vec<_> = reply
            .lines
            .iter()
            .filter(|line| is_new(line))
            .cloned()
            .collect();
        let screen = &mut reply.page.screen;
        if !new.is_empty() {
            screen.messages.retain(|message| is_new(&message.text));
        }
        if screen.has_error() {
            return;
        }
        if new.is_empty() || new.len() > MAX_ERROR_LINES {
            return screen
                .messages
                .push(Message::error(t!("page-not-accepted")));
        }
        screen.messages = vec![Message::error(
            new.iter()
                .map(Text::as_str)
                .collect::<Vec<_>>()
                .join("\n")
                .into(),
        )];
        // Actions refer to buttons by field index, so hide the text instead of removing its field.
        for field in screen.forms.iter_mut().flat_map(|form| &mut form.fields) {
            if field.kind == Kind::Static && new.contains(&field.label) {
                *field = Field::hidden(Path::default(), "");
            }
        }
    }
}

fn path(step: &FormPage) -> Option<String> {
    step.recipient.as_ref().map(|url| url.path().to_owned())
}
