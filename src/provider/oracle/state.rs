//! The state of an Oracle login, accumulated across replies.
//!
//! A reply often omits what the previous reply said: a poll has no QR code, and an error may list
//! no factors. So each reply is merged into the state, which then infers the current stage from the
//! offered ops and factors and from the user's last choice. This module does no I/O and builds no
//! screens.

use serde_json::{Value, json};

use super::action::Op;
use super::factor::Factor;
use super::failure::{AuthFailure, Reaction};
use super::offer::Offer;
use crate::base::error::Error;
use crate::base::json::Lenient as _;
use crate::base::secret::Secret;

#[derive(Debug, Default)]
pub(crate) struct LoginState {
    /// The newest `requestState`.
    pub request_state: Secret,
    /// The last reply that described a step.
    pub offer: Offer,
    pub stage: LoginStage,
    /// Why the last request failed.
    pub failure: Option<AuthFailure>,
    /// The last username sent, whether or not the server accepted it.
    pub username: Option<String>,
    /// Whether the server has accepted that username.
    pub is_identified: bool,
    /// The user's last choice on a menu.
    pub chosen: Option<FactorChoice>,
    pub was_resent: bool,
    /// Remembered because `keepMeSignedInEnabled` may be in the first reply only, while the
    /// password step can come later.
    pub may_keep_signed_in: bool,
}

#[derive(Debug)]
pub(crate) struct FactorChoice {
    pub factor: Factor,
    pub device: Option<String>,
    /// Whether the user asked to make this factor the default.
    pub is_preferred: bool,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) enum LoginStage {
    SignIn,
    /// A menu of the user's enrolled factors.
    Menu,
    Challenge(Factor),
    /// Polling while the user responds on their phone.
    Waiting(Factor),
    EnrollmentMenu,
    /// No enrollment is in progress, so the login can finish or enroll another factor.
    Enrolled,
    Terms,
    #[default]
    Unknown,
}

/// What the journey must do after a reply.
#[derive(Debug)]
pub(crate) enum ReplyOutcome {
    Show,
    /// The login succeeded with this `authnToken`.
    Done(Secret),
    ChangePassword(AuthFailure),
    Expired(AuthFailure),
    Stop(Error),
}

/// Whether the JSON looks like a reply from the authenticate endpoint.
pub(crate) fn is_reply(reply: &Value) -> bool {
    matches!(
        reply.str_at("status"),
        Some("success" | "pending" | "failed")
    ) || ["nextOp", "nextAuthFactors", "cause"]
        .into_iter()
        .any(|key| reply.at(key).is_array())
        || reply.str_at("authnToken").is_some()
}

impl LoginState {
    /// Merges a reply into the state. `sent` is the request body, or null if there was none.
    pub(crate) fn apply_reply(&mut self, sent: &Value, reply: &Value) -> ReplyOutcome {
        if let Some(request_state) = reply.str_at("requestState") {
            self.request_state = request_state.into();
        }
        let username = sent.at("credentials").str_at("username");
        self.username = username.map(str::to_owned).or(self.username.take());
        self.may_keep_signed_in |= reply.flag_at("keepMeSignedInEnabled") == Some(true);
        self.was_resent = false;

        let failure = AuthFailure::in_reply(reply);
        let is_pending = reply.at("status") == "pending"
            || failure.as_ref().map(AuthFailure::reaction) == Some(Reaction::KeepPolling);
        if let Some(failure) = failure.filter(|_| !is_pending) {
            return self.apply_failure(failure, sent, reply);
        }
        if let Some(token) = reply.str_at("authnToken") {
            return ReplyOutcome::Done(token.into());
        }
        self.is_identified |= username.is_some();
        self.advance(sent, Offer::new(reply), is_pending);
        ReplyOutcome::Show
    }

    /// The offered factors. Once the user is identified, `USERNAME` and `IDP` are removed unless
    /// nothing else is offered.
    pub(crate) fn factors(&self) -> Vec<Factor> {
        let mut factors = self.offer.factors();
        let is_left = |factor: &Factor| !matches!(factor, Factor::Username | Factor::Idp);
        if self.is_identified && factors.iter().any(is_left) {
            factors.retain(is_left);
        }
        factors
    }

    fn advance(&mut self, sent: &Value, offer: Offer, is_pending: bool) {
        let picked = sent.str_at("authFactor").map(Factor::named);
        let is_op = |op: Op| sent.at("op") == op.name();
        self.failure = None;
        self.was_resent = is_op(Op::ResendCode);
        // Keep the current offer: later poll replies have no factor or QR code, and the reply to a
        // resend may have none either.
        let is_same = match self.stage {
            LoginStage::Waiting(_) => is_pending && picked.is_none(),
            _ => self.was_resent && offer.factors().is_empty(),
        };
        if is_same {
            return;
        }
        if matches!(self.stage, LoginStage::Menu | LoginStage::EnrollmentMenu) || picked.is_none() {
            let given = sent.at("credentials");
            let pick = picked.map(|factor| FactorChoice {
                factor,
                device: given.str_at("deviceId").map(str::to_owned),
                is_preferred: given.at("preferred") == true,
            });
            self.chosen = pick.or(self.chosen.take().filter(|_| self.was_resent));
        }
        self.offer = offer;
        self.stage = match self.read_stage(is_op(Op::GetBackupFactors)) {
            _ if is_pending => LoginStage::Waiting(self.awaited_factor()),
            stage => stage,
        };
    }

    fn apply_failure(&mut self, failure: AuthFailure, sent: &Value, reply: &Value) -> ReplyOutcome {
        let reaction = failure.reaction();
        let is_open = reply.str_at("requestState").is_some();
        match reaction {
            Reaction::Restart => return ReplyOutcome::Expired(failure),
            Reaction::ChangePassword => return ReplyOutcome::ChangePassword(failure),
            Reaction::Stop(kind) => return ReplyOutcome::Stop(failure.error(kind)),
            Reaction::Report if !is_open => return ReplyOutcome::Stop(failure.refusal()),
            _ => {}
        }
        // An error reply may describe no step, or list every factor. In both cases the current form
        // stays.
        let offer = Offer::new(reply);
        let (named, known) = (offer.factors(), self.offer.factors());
        let stays = named.is_empty()
            || (reaction != Reaction::ChooseOtherMethod
                && match &self.stage {
                    LoginStage::Challenge(factor) | LoginStage::Waiting(factor) => {
                        named.contains(factor)
                    }
                    _ => named.iter().any(|factor| known.contains(factor)),
                });
        if !stays || self.stage == LoginStage::Unknown {
            self.is_identified |= sent.at("credentials").str_at("password").is_some()
                && !named.iter().any(Factor::identifies);
            self.chosen = None;
            self.offer = match failure.number {
                Some(AuthFailure::WRONG_PASSWORD) if named.is_empty() => {
                    Offer::new(&json!({"nextAuthFactors": [Factor::Password.name()]}))
                }
                _ => offer,
            };
            self.stage = self.read_stage(false);
        } else {
            self.offer.merge_error_reply(&offer);
        }
        self.failure = Some(failure);
        ReplyOutcome::Show
    }

    fn read_stage(&self, is_list: bool) -> LoginStage {
        let (offer, factors) = (&self.offer, self.factors());
        let chosen = self.chosen.as_ref().map(|pick| &pick.factor);
        if offer.allows(Op::AcceptTerms) {
            return LoginStage::Terms;
        }
        if offer.is_enrolling() {
            let begun = factors.iter().find(|factor| offer.is_challenge(factor));
            let begun = begun.or(chosen).or(match factors.as_slice() {
                [only] => Some(only),
                _ => None,
            });
            return match begun {
                Some(factor) if offer.allows(Op::CredSubmit) => self.challenge_stage(factor),
                _ if offer.allows(Op::Enrollment) && !factors.is_empty() => {
                    LoginStage::EnrollmentMenu
                }
                _ => LoginStage::Enrolled,
            };
        }
        let is_first = !self.is_identified && !offer.allows(Op::GetBackupFactors);
        // After the user chooses a factor, show its challenge even if the reply still lists the
        // other factors.
        let picked = chosen.filter(|factor| {
            factors.is_empty()
                || (factor.needs_selection()
                    && factors.contains(factor)
                    && offer.is_challenge(factor))
        });
        match (factors.as_slice(), picked) {
            ([Factor::Idp], _) => LoginStage::SignIn,
            _ if !offer.allows(Op::CredSubmit) => LoginStage::Unknown,
            (_, Some(factor)) => self.challenge_stage(factor),
            ([], _) => LoginStage::Unknown,
            (all, _) if all.iter().all(Factor::identifies) => LoginStage::SignIn,
            (all, _) if is_first && all.iter().any(Factor::identifies) => LoginStage::SignIn,
            ([only], _) if !is_list && !offer.asks_for_device(only) => self.challenge_stage(only),
            _ => LoginStage::Menu,
        }
    }

    fn challenge_stage(&self, factor: &Factor) -> LoginStage {
        let is_scanned = self.offer.qr_code().is_some_and(|code| {
            !code.starts_with("otpauth:")
                && !self.offer.listed_credentials(factor).contains(&"otpCode")
        });
        if *factor == Factor::Push || is_scanned {
            LoginStage::Waiting(factor.clone())
        } else {
            LoginStage::Challenge(factor.clone())
        }
    }

    /// The factor that a pending reply is waiting for. Only the cause code identifies it.
    fn awaited_factor(&self) -> Factor {
        let cause = self.offer.at("cause").get(0);
        match cause.and_then(|cause| cause.str_at("code")) {
            Some("AUTH-1109") => Factor::Totp,
            _ => Factor::Push,
        }
    }
}
