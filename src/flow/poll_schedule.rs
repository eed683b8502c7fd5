//! Decides when to poll and when to time out, so that a server cannot make a login spin or hang.

use std::time::Duration;

use tokio::time::Instant;

use crate::base::error::{Error, Result};
use crate::base::i18n::phrase;
use crate::form::{Poll, Wait};

const MIN_INTERVAL: Duration = Duration::from_millis(500);
pub(crate) const DEFAULT_WAIT: Duration = Duration::from_secs(5 * 60);
/// The upper limit on a server's total wait and on its poll interval.
const MAX_WAIT: Duration = Duration::from_hours(2);
/// How many consecutive failed polls are retried. A poll that carries an answer is never retried.
const MAX_FAILED_POLLS: u32 = 3;
const MAX_AUTOMATIC_STEPS: u32 = 30;

pub(crate) struct PollSchedule {
    wait_began: Instant,
    last_reply: Instant,
    polls: u32,
    failed_polls: u32,
    automatic_steps: u32,
}

/// What to do if the user does not answer first.
pub(crate) enum PollEvent {
    Poll(Poll),
    TimedOut,
}

impl PollSchedule {
    pub(crate) fn new() -> Self {
        Self {
            wait_began: Instant::now(),
            last_reply: Instant::now(),
            polls: 0,
            failed_polls: 0,
            automatic_steps: 0,
        }
    }

    /// Sleeps until the next poll or the deadline. Never completes if `wait` is `None`.
    pub(crate) async fn due(&self, wait: Option<Wait>) -> PollEvent {
        let Some(wait) = wait else {
            return std::future::pending().await;
        };
        let deadline = self.wait_began + wait.limit.unwrap_or(DEFAULT_WAIT).min(MAX_WAIT);
        let next_poll = wait.poll.map(|poll| {
            let is_at_once = poll.every.is_zero() && self.polls == 0;
            let interval = if is_at_once {
                Duration::ZERO
            } else {
                poll.every.clamp(MIN_INTERVAL, MAX_WAIT)
            };
            (
                self.last_reply + interval * (1 + self.failed_polls),
                PollEvent::Poll(poll),
            )
        });
        let (at, due) = next_poll
            .filter(|(at, _)| *at < deadline)
            .unwrap_or((deadline, PollEvent::TimedOut));
        tokio::time::sleep_until(at).await;
        due
    }

    pub(crate) fn begin_wait(&mut self) {
        *self = Self {
            automatic_steps: self.automatic_steps,
            ..Self::new()
        };
    }

    /// Records a poll. Returns whether the poll may be repeated automatically.
    pub(crate) fn polled(&mut self, poll: Poll, failed: bool) -> bool {
        self.last_reply = Instant::now();
        self.polls += 1;
        self.failed_polls = if failed { self.failed_polls + 1 } else { 0 };
        !poll.is_once && self.failed_polls <= MAX_FAILED_POLLS
    }

    /// Counts a step other than a repeated poll. Fails after too many steps without a user action.
    pub(crate) fn stepped(&mut self) -> Result<()> {
        self.automatic_steps += 1;
        if self.automatic_steps > MAX_AUTOMATIC_STEPS {
            return Err(
                Error::other(phrase!("error-no-progress", n = MAX_AUTOMATIC_STEPS))
                    .hint(phrase!("hint-browser")),
            );
        }
        Ok(())
    }

    /// Resets the step count, since a user may take any number of steps.
    pub(crate) fn user_acted(&mut self) {
        self.automatic_steps = 0;
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[tokio::test(start_paused = true)]
    async fn the_server_may_set_a_long_interval_and_a_long_wait() {
        let (mut schedule, began) = (PollSchedule::new(), Instant::now());
        let every = Duration::from_mins(7);
        let wait = Wait::polling("".into(), 0, every).limit(Duration::from_hours(1));
        let mut polls = 0;
        while let PollEvent::Poll(poll) = schedule.due(Some(wait.clone())).await {
            schedule.polled(poll, false);
            polls += 1;
        }
        assert_eq!((polls, began.elapsed().as_secs()), (8, 3600));
    }
}
