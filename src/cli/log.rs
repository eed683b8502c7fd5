//! Prints the library's `tracing` events on stderr: notes and warnings always, and the rest with `-v`.

use std::fmt::{self, Write as _};

use tracing::field::Field;
use tracing::level_filters::LevelFilter;
use tracing::span::{Attributes, Id, Record};
use tracing::{Event, Level, Metadata, Subscriber};

use super::output;
use super::printer::Tone;
use crate::base::text::Text;
use crate::ui::terminal;

pub(crate) fn install(is_verbose: bool) {
    let max_level = if is_verbose {
        Level::DEBUG
    } else {
        Level::INFO
    };
    // This fails only if the embedding program already has a subscriber, which then receives the events.
    let _ = tracing::subscriber::set_global_default(Stderr { max_level });
}

struct Stderr {
    max_level: Level,
}

impl Subscriber for Stderr {
    /// Ignores other crates' events, because they may contain HTTP headers and bodies.
    fn enabled(&self, metadata: &Metadata<'_>) -> bool {
        let is_ours = metadata.target().starts_with(env!("CARGO_CRATE_NAME"));
        is_ours && metadata.is_event() && *metadata.level() <= self.max_level
    }

    fn max_level_hint(&self) -> Option<LevelFilter> {
        Some(self.max_level.into())
    }

    fn event(&self, event: &Event<'_>) {
        let mut message = String::new();
        event.record(&mut |_: &Field, value: &dyn fmt::Debug| {
            let _ = write!(message, "{value:?}");
        });
        match *event.metadata().level() {
            Level::ERROR | Level::WARN => output::message(Tone::Warning, Text::new(&message)),
            Level::INFO => output::note(Text::new(&message)),
            _ => terminal::note(format_args!("* {}", Text::line(&message))),
        }
    }

    // No span is ever enabled.
    fn new_span(&self, _: &Attributes<'_>) -> Id {
        Id::from_u64(1)
    }

    fn record(&self, _: &Id, _: &Record<'_>) {}

    fn record_follows_from(&self, _: &Id, _: &Id) {}

    fn enter(&self, _: &Id) {}

    fn exit(&self, _: &Id) {}
}
