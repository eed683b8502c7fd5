//! Delays the exit that a signal causes, so that a rotated refresh token can be saved first.
//!
//! The state is global because signals are.

use std::time::Duration;

use parking_lot::{Condvar, Mutex};

/// The longest that an exit is delayed.
const LIMIT: Duration = Duration::from_secs(5);

static STATE: Mutex<DelayState> = Mutex::new(DelayState {
    delays: 0,
    is_exiting: false,
});
static DELAY_ENDED: Condvar = Condvar::new();

struct DelayState {
    delays: usize,
    is_exiting: bool,
}

/// While a value of this type exists, a signal's exit waits for up to `LIMIT`.
pub(crate) struct ExitDelay(());

impl ExitDelay {
    pub(super) fn begin() -> Self {
        STATE.lock().delays += 1;
        Self(())
    }
}

impl Drop for ExitDelay {
    fn drop(&mut self) {
        let mut state = STATE.lock();
        state.delays -= 1;
        DELAY_ENDED.notify_all();
        if state.is_exiting {
            drop(state);
            // The signal thread is about to end the process. Block so that nothing more is printed or asked.
            std::thread::sleep(LIMIT);
        }
    }
}

/// Blocks until no [`ExitDelay`] remains, or until `LIMIT` has passed.
pub(super) fn wait() {
    let mut state = STATE.lock();
    state.is_exiting = true;
    DELAY_ENDED.wait_while_for(&mut state, |state| state.delays > 0, LIMIT);
}
