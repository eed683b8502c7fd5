//! Second factors, independent of any provider's wire format.
//!
//! A [`Challenge`] sends its code, link or push notification to the [`Outbox`] and checks the answer. For a
//! factor that sends nothing, such as TOTP, the outbox gets a hint with the right answer. A simulated phone
//! answers push notifications after a few polls. Passkeys are verified in `webauthn`.

use std::time::{Duration, Instant};

use totp_rs::{Builder, Secret, Totp};

use super::outbox::Outbox;
use super::util::{now, random_below, random_bytes};

pub(crate) const PHONE: &str = "+15550100142";
pub(crate) const MASKED_PHONE: &str = "+1 XXX-XXX-0142";
pub(crate) const QUESTION: &str = "What is the food you least liked as a child?";
const ANSWER: &str = "broccoli";
const BACKUP_CODE: &str = "20481632";
/// `GEZDGNBVGY3TQOJQGEZDGNBVGY3TQOJQ` in Base32: the test key of RFC 6238.
const TOTP_KEY: [u8; 20] = *b"12345678901234567890";
/// `MFRGGZDFMZTWQ2LKMFRGGZDFMZTWQ2LK` in Base32.
const SPARE_TOTP_KEY: [u8; 20] = *b"abcdefghijabcdefghij";

/// The simulated phone answers a push after this many polls, provided that `PUSH_DELAY` has also passed.
const PUSH_POLLS: u32 = 3;
const PUSH_DELAY: Duration = Duration::from_millis(1500);

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Factor {
    Totp,
    /// A second authenticator app, with a different secret.
    SpareTotp,
    Email,
    MagicLink,
    Sms,
    Voice,
    Push,
    PushNumber,
    PushDenied,
    Question,
    BackupCode,
    Passkey,
}

impl Factor {
    pub(crate) fn is_push(self) -> bool {
        matches!(self, Self::Push | Self::PushNumber | Self::PushDenied)
    }
}

/// The status of a request that the user approves on another device.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum ApprovalStatus {
    Pending,
    Approved,
    Denied,
}

/// One request to verify a factor.
#[derive(Clone)]
pub(crate) struct Challenge {
    pub factor: Factor,
    user: String,
    recipient: String,
    /// The code that was sent, or the number to match.
    code: String,
    totp_key: [u8; 20],
    link: Option<String>,
    sent: Instant,
    polls: u32,
}

impl Challenge {
    /// Creates a challenge for an enrolled factor. Nothing is sent until [`Self::send`].
    pub(crate) fn new(factor: Factor, user: &str) -> Self {
        let by_phone = matches!(factor, Factor::Sms | Factor::Voice);
        Self {
            factor,
            user: user.to_owned(),
            recipient: if by_phone { PHONE } else { user }.to_owned(),
            code: String::new(),
            totp_key: if factor == Factor::SpareTotp {
                SPARE_TOTP_KEY
            } else {
                TOTP_KEY
            },
            link: None,
            sent: Instant::now(),
            polls: 0,
        }
    }

    /// Creates a challenge that confirms an enrollment. An authenticator app gets a new secret.
    pub(crate) fn enrolling(factor: Factor, user: &str) -> Self {
        Self {
            totp_key: random_bytes(),
            ..Self::new(factor, user)
        }
    }

    /// Sets the email address or phone number to use in place of the account's.
    pub(crate) fn to(self, recipient: &str) -> Self {
        Self {
            recipient: recipient.to_owned(),
            ..self
        }
    }

    /// Adds a link to the email.
    pub(crate) fn with_link(self, link: String) -> Self {
        Self {
            link: Some(link),
            ..self
        }
    }

    /// Calls [`Self::send`] and returns the challenge.
    pub(crate) fn sent(mut self, outbox: &Outbox) -> Self {
        self.send(outbox);
        self
    }

    /// Sends a fresh code or push, which replaces any earlier one.
    pub(crate) fn send(&mut self, outbox: &Outbox) {
        self.sent = Instant::now();
        self.polls = 0;
        self.code = match self.factor {
            Factor::PushNumber => (10 + random_below(90)).to_string(),
            _ => format!("{:06}", random_below(1_000_000)),
        };
        let Self {
            user,
            recipient,
            code,
            ..
        } = &*self;
        let use_code = format!("Use code {code} to continue as {user}");
        match (self.factor, &self.link) {
            (Factor::MagicLink, Some(link)) => {
                outbox.mail(recipient, &format!("To continue, open {link}"))
            }
            (Factor::Email, Some(link)) => {
                outbox.mail(recipient, &format!("Use code {code} or open {link}"))
            }
            (Factor::Email | Factor::MagicLink, None) => outbox.mail(recipient, &use_code),
            (Factor::Sms, _) => outbox.sms(recipient, &use_code),
            (Factor::Voice, _) => outbox.call(recipient, &use_code),
            (Factor::Push, _) => outbox.push(user, "Is this you? The demo phone will approve."),
            (Factor::PushNumber, _) => outbox.push(
                user,
                &format!("The demo phone will choose {code} and approve."),
            ),
            (Factor::PushDenied, _) => {
                outbox.push(user, "Is this you? The demo phone will refuse.")
            }
            _ => self.hint(outbox),
        }
    }

    /// Checks an answer. After a wrong answer, repeats the hint if the factor has one.
    pub(crate) fn verify(&self, answer: &str, outbox: &Outbox) -> bool {
        let right = match self.factor {
            // Contrary to RFC 6238 §5.2, a code can be reused, because tests sign in many times in a row.
            Factor::Totp | Factor::SpareTotp => self.totp().check(answer, now()).is_some(),
            Factor::Email | Factor::MagicLink | Factor::Sms | Factor::Voice => {
                !answer.is_empty() && answer == self.code
            }
            Factor::Question => answer.eq_ignore_ascii_case(ANSWER),
            Factor::BackupCode => answer == BACKUP_CODE,
            Factor::Push | Factor::PushNumber | Factor::PushDenied | Factor::Passkey => false,
        };
        if !right {
            self.hint(outbox);
        }
        right
    }

    /// Counts one poll and returns the status of the push.
    pub(crate) fn poll(&mut self) -> ApprovalStatus {
        self.polls = self.polls.saturating_add(1);
        if self.polls < PUSH_POLLS || self.sent.elapsed() < PUSH_DELAY {
            ApprovalStatus::Pending
        } else if self.factor == Factor::PushDenied {
            ApprovalStatus::Denied
        } else {
            ApprovalStatus::Approved
        }
    }

    /// The number to match. As on real servers, it is available only after the first poll.
    pub(crate) fn number(&self) -> Option<&str> {
        (self.factor == Factor::PushNumber && self.polls > 0).then_some(&self.code)
    }

    pub(crate) fn recipient(&self) -> &str {
        &self.recipient
    }

    /// The authenticator app's secret, in Base32.
    pub(crate) fn totp_secret(&self) -> String {
        Secret::new_stack(self.totp_key).to_base32()
    }

    pub(crate) fn totp_uri(&self) -> String {
        format!(
            "otpauth://totp/Demo:{}?secret={}&issuer=Demo",
            self.user,
            self.totp_secret()
        )
    }

    fn totp(&self) -> Totp {
        Builder::new()
            .with_secret(Secret::new_stack(self.totp_key))
            .with_skew(1)
            .build_noncompliant()
    }

    fn hint(&self, outbox: &Outbox) {
        let text = match self.factor {
            Factor::Totp | Factor::SpareTotp => format!(
                "Your authenticator app shows code {}",
                self.totp().generate(now())
            ),
            Factor::Question => format!("The answer to your security question is {ANSWER}"),
            Factor::BackupCode => format!("You wrote down the backup code {BACKUP_CODE}"),
            _ => return,
        };
        outbox.hint(&self.user, &text);
    }
}

/// Masks an email address: `dana@demo.test` becomes `d***@demo.test`.
pub(crate) fn masked_email(address: &str) -> String {
    let (name, domain) = address.split_once('@').unwrap_or((address, ""));
    let initial: String = name.chars().take(1).collect();
    format!("{initial}***@{domain}")
}
