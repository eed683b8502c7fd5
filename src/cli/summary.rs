//! The summary of a login that `login` and `status` show on a terminal.
//!
//! Piped output uses each command's fixed sentences instead.

use std::io;

use jiff::{SignedDuration, Timestamp};

use super::printer::{Printer, Tone};
use super::{output, sign_in};
use crate::base::i18n::t;
use crate::base::text::Text;
use crate::config::{Config, TenantConfig};
use crate::integration::Invocation;
use crate::session::StoredRecord;
use crate::ui::terminal;

/// Prints the result of a login on stdout.
pub(crate) fn print(tenant: &TenantConfig, stored: &StoredRecord) -> io::Result<()> {
    match Printer::for_stdout() {
        Some(printer) => output::line(after_login(printer, tenant, stored)),
        None => output::line(sign_in::summary(tenant, stored)),
    }
}

/// Reports on stderr a login that happened in the middle of another command.
pub(crate) fn note(tenant: &TenantConfig, stored: &StoredRecord) {
    match Printer::for_stderr() {
        Some(printer) => terminal::note(after_login(printer, tenant, stored)),
        None => output::note(sign_in::summary(tenant, stored)),
    }
}

/// Suggests what to run next, after a tenant's first login.
pub(crate) fn suggest_next_steps(config: &Config, tenant: &TenantConfig, stored: &StoredRecord) {
    let command = |words: &[&str]| Invocation::new(config, words).for_person();
    let next = if stored.record.is_saml {
        t!(
            "init-saml-next",
            command = command(&["setup", "aws", &tenant.name, "--all", "--write"])
        )
    } else {
        t!(
            "next-after-login",
            token = command(&["token", &tenant.name])
        )
    };
    output::message(Tone::Detail, next);
}

/// Formats who is signed in, for how long, and where the tokens are stored.
pub(crate) fn status(printer: Printer, tenant: &TenantConfig, stored: &StoredRecord) -> String {
    let details = [
        Some(tenant.host().into()),
        Some(lifetime(stored)),
        renewal(stored),
        Some(storage(stored)),
    ];
    describe(printer, tenant, stored, details.into_iter().flatten())
}

fn after_login(printer: Printer, tenant: &TenantConfig, stored: &StoredRecord) -> String {
    let lifetime = renewal(stored).unwrap_or_else(|| lifetime(stored));
    describe(printer, tenant, stored, [lifetime, storage(stored)])
}

fn describe(
    printer: Printer,
    tenant: &TenantConfig,
    stored: &StoredRecord,
    details: impl IntoIterator<Item = Text>,
) -> String {
    let headline = match &stored.record.user {
        Some(user) => t!("signed-in-as", host = &tenant.name, user = user),
        None => t!("summary-signed-in", tenant = &tenant.name),
    };
    let details = Vec::from_iter(details.into_iter().map(|detail| detail.to_string()));
    format!(
        "{}\n{}",
        printer.message(Tone::Success, &headline),
        printer.message(Tone::Detail, &details.join(printer.separator()))
    )
}

fn lifetime(stored: &StoredRecord) -> Text {
    let access = &stored.record.access;
    if stored.record.is_saml {
        t!("summary-saml")
    } else if !access.is_valid() {
        t!("summary-expired")
    } else if access.expires_at == Timestamp::MAX {
        t!("summary-no-expiry")
    } else {
        let left = Timestamp::now().duration_until(access.expires_at);
        t!("summary-valid-for", time = rounded(left))
    }
}

fn renewal(stored: &StoredRecord) -> Option<Text> {
    stored.record.is_renewable().then(|| t!("summary-renews"))
}

fn storage(stored: &StoredRecord) -> Text {
    t!("summary-kept-in", store = stored.store.describe())
}

/// Formats a duration, rounded down to one or two units: `58 min`, `7 h 30 min`, `14 days`.
fn rounded(duration: SignedDuration) -> Text {
    let minutes = duration.as_mins();
    match (duration.as_hours(), minutes % 60) {
        (0, 0) => t!("duration-seconds", n = duration.as_secs().max(0)),
        (0, _) => t!("duration-minutes", n = minutes),
        (hours @ 48.., _) => t!("duration-days", n = hours / 24),
        (hours, 0) => t!("duration-hours", n = hours),
        (hours, minutes) => t!("duration-hours-minutes", hours = hours, minutes = minutes),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_lifetime_is_rounded_down_to_at_most_two_units() {
        let seconds = [45, 58 * 60 + 59, 3600, 27_000, 14 * 86_400 + 5];
        assert_eq!(
            seconds.map(|seconds| rounded(SignedDuration::from_secs(seconds))),
            ["45 s", "58 min", "1 h", "7 h 30 min", "14 days"]
        );
    }
}
