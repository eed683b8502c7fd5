//! The `-v` trace on stderr. Callers pass only what is safe to show: no body, query or header value.

use std::sync::atomic::{AtomicBool, Ordering};

use crate::terminal;
use crate::text::Text;

static ENABLED: AtomicBool = AtomicBool::new(false);

/// Writes one line of the trace, if it is on. Takes what `format!` takes.
macro_rules! trace {
    ($($format:tt)*) => {
        if $crate::trace::is_enabled() {
            $crate::trace::write(&format!($($format)*));
        }
    };
}
pub(crate) use trace;

pub fn enable() {
    ENABLED.store(true, Ordering::Relaxed);
}

pub fn is_enabled() -> bool {
    ENABLED.load(Ordering::Relaxed)
}

pub fn write(line: &str) {
    terminal::note(format_args!("* {}", Text::line(line)));
}
