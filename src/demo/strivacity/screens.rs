//! The screen for each step of a journey.

use serde_json::{Value, json};

use super::profile;
use super::session::{JourneySession, JourneyStage, KeyKind};
use super::widgets::{self, JourneyScreen, checkbox, field, items, link, secret, text};
use crate::demo::challenge::{Challenge, Factor, masked_email};
use crate::demo::util::{base64url, sha256};
use crate::demo::webauthn::{Ceremony, ES256, Passkey};
use crate::demo::wire::with;
use crate::demo::{Realm, qr};

pub(crate) const RESET: &str = "reset";
pub(crate) const REGISTER: &str = "additionalActions/registration";
pub(crate) const FORGOTTEN: &str = "additionalActions/forgottenPassword";
pub(crate) const RESEND: &str = "additionalActions/resend";
pub(crate) const OTHER_METHOD: &str = "additionalActions/selectDifferentMethod";
pub(crate) const SKIP: &str = "additionalActions/skip";
pub(crate) const EXTERNAL: &str = "externalLoginProvider/partner";

impl JourneySession {
    /// Returns the current stage's screen, or `None` if the stage has no screen.
    pub(crate) fn screen(&self, realm: &mut Realm) -> Option<JourneyScreen> {
        let screen = match &self.stage {
            JourneyStage::Identify => self.identification(),
            JourneyStage::Password => JourneyScreen::new("password", "Enter your password")
                .widget(secret("password", "Password"))
                .widget(checkbox("keepMeLoggedIn", "Keep me logged in", false))
                .button("Continue")
                .action(FORGOTTEN, "Forgot your password?")
                .form(RESET)
                .row([text("identifier", &self.user), link("Not you?")]),
            JourneyStage::Register => profile::registration().action(RESET, "Back to login"),
            JourneyStage::Forgotten => {
                JourneyScreen::new("forgottenPasswordEmail", "Reset your password")
                    .button("Email me a link")
                    .action("forgottenPasswordPhone", "Text me a passcode")
                    .action(RESET, "Back to login")
            }
            JourneyStage::Menu => JourneyScreen::new("mfaMethod", "Choose how to verify")
                .widget(widgets::select(
                    "id",
                    "Method",
                    "radio",
                    items(self.factors().iter().copied().map(method)),
                ))
                .button("Continue")
                .action(RESET, "Back to login"),
            JourneyStage::Passcode(challenge) => passcode("mfaPasscode", challenge),
            JourneyStage::MagicLink { .. } => {
                JourneyScreen::new("mfaMagicLink", "Check your email")
                    .widget(text(
                        "we-sent-a-link-to",
                        &format!("We sent a link to {}.", masked_email(&self.user)),
                    ))
                    .button("I have opened the link")
                    .action(RESEND, "Resend")
            }
            JourneyStage::Assert(key, ceremony) => {
                let known = realm.users.passkeys(&self.user);
                JourneyScreen::new(key.login().form, "Verify that it is you")
                    .widget(assertion(*key, ceremony, known))
                    .action(RESET, "Back to login")
            }
            JourneyStage::EnrollMenu => self.enroll_menu(),
            JourneyStage::EnrollTarget(factor) => enroll_target(*factor),
            JourneyStage::EnrollPasscode(challenge) => passcode("mfaEnrollChallenge", challenge),
            JourneyStage::EnrollKey(key, ceremony) => {
                JourneyScreen::new(key.enrollment().form, "Protect your account")
                    .widget(attestation(*key, ceremony, &self.user))
                    .action(RESET, "Back to login")
            }
            JourneyStage::NewPassword => {
                let title = if self.can_skip() {
                    "Your password expires in 4 days"
                } else {
                    "Choose a new password"
                };
                JourneyScreen::new("passwordReset", title)
                    .widget(widgets::new_password("New password"))
                    .widget(secret("passwordConfirmation", "Confirm password"))
                    .button("Continue")
            }
            JourneyStage::Consent => profile::consent(),
            JourneyStage::Profile => profile::details(),
            JourneyStage::Widgets => profile::every_widget(),
            JourneyStage::UnknownWidget => JourneyScreen::new(
                "customerInput",
                "Sign the agreement",
            )
            .widget(json!({"type": "signaturePad", "id": "local.signature", "label": "Signature"}))
            .button("Continue"),
            JourneyStage::Result(outcome) => JourneyScreen::new("genericResult", "All done")
                .widget(text("generic-result-text", outcome))
                .widget(widgets::close()),
            JourneyStage::Federate
            | JourneyStage::Hosted
            | JourneyStage::Finished
            | JourneyStage::Denied
            | JourneyStage::Expired => {
                return None;
            }
        };
        let has_choice = self.factors().len() > 1
            && !matches!(self.stage, JourneyStage::Menu | JourneyStage::EnrollMenu);
        Some(
            screen
                .when(has_choice, |screen| {
                    screen.action(OTHER_METHOD, "Use a different method")
                })
                .when(self.can_skip(), |screen| screen.action(SKIP, "Skip")),
        )
    }

    fn identification(&self) -> JourneyScreen {
        let identifier = with(
            field("input", "identifier", "Email address", true),
            "autocomplete",
            "username",
        );
        let wants = |variant| self.authorization.wants(variant);
        JourneyScreen::with_main_form("identification", "identifier", "Sign in")
            .widget(with(
                identifier,
                "value",
                self.authorization.params.get("login_hint"),
            ))
            .button("Continue")
            .when(wants("passkey"), |screen| {
                screen.form("passkey").widget(assertion(
                    KeyKind::Passkey,
                    &self.passkey_ceremony,
                    &[],
                ))
            })
            .when(wants("social"), |screen| {
                screen.action(EXTERNAL, "Continue with Partner")
            })
            .form(REGISTER)
            .row([
                text("dont-have-an-account", "Don't have an account?"),
                link("Sign up"),
            ])
    }

    fn enroll_menu(&self) -> JourneyScreen {
        let offered = self.factors();
        let options = items(offered.iter().copied().map(enrollment));
        JourneyScreen::new("mfaEnrollStart", "Protect your account")
            .widget(widgets::multi_select(
                "optional",
                "Methods to set up",
                (1, offered.len()),
                options,
            ))
            .button("Continue")
    }
}

/// The wire names and label of a WebAuthn widget and its form.
pub(crate) struct WidgetNames {
    form: &'static str,
    kind: &'static str,
    pub id: &'static str,
    label: &'static str,
}

impl KeyKind {
    pub(crate) fn login(self) -> WidgetNames {
        match self {
            Self::Passkey => WidgetNames {
                form: "passkey",
                kind: "passkeyLogin",
                id: "passkey",
                label: "Sign in with a passkey",
            },
            Self::SecurityKey => WidgetNames {
                form: "mfaWebAuthnAssertion",
                kind: "webauthnLogin",
                id: "assertion",
                label: "Use your security key",
            },
            Self::Biometrics => WidgetNames {
                label: "Use your fingerprint",
                ..Self::SecurityKey.login()
            },
        }
    }

    pub(crate) fn enrollment(self) -> WidgetNames {
        let id = "credentialData";
        match self {
            Self::Passkey => WidgetNames {
                form: "passkeyEnroll",
                kind: "passkeyEnroll",
                id,
                label: "Create a passkey",
            },
            Self::SecurityKey | Self::Biometrics => WidgetNames {
                form: "mfaEnrollWebAuthn",
                kind: "webauthnEnroll",
                id,
                label: "Add a security key",
            },
        }
    }

    fn widget(
        self,
        WidgetNames {
            kind, id, label, ..
        }: WidgetNames,
    ) -> Value {
        let widget = json!({"type": kind, "id": id, "label": label, "render": {"type": "button"}});
        match self {
            Self::Passkey => widget,
            Self::SecurityKey => with(widget, "authenticatorType", "securityKey"),
            Self::Biometrics => with(widget, "authenticatorType", "deviceBiometrics"),
        }
    }
}

/// A factor's value and label in the `mfaMethod` form.
pub(crate) fn method(factor: Factor) -> (&'static str, &'static str) {
    match factor {
        Factor::SpareTotp => ("d2/passcode", "Authenticator app on Spare tablet"),
        Factor::Email => ("e1/passcode", "Email me a passcode"),
        Factor::MagicLink => ("e1/magicLink", "Email me a link"),
        Factor::Sms => ("p1/passcode", "Text me a passcode"),
        Factor::Voice => ("p1/voice", "Call me"),
        _ => ("d1/passcode", "Authenticator app on Work phone"),
    }
}

/// A factor's value and label in the `mfaEnrollStart` form.
pub(crate) fn enrollment(factor: Factor) -> (&'static str, &'static str) {
    match factor {
        Factor::Email => ("email", "Email"),
        Factor::Sms => ("phone", "Phone"),
        Factor::Passkey => ("webAuthnSecurityKey", "Security key"),
        _ => ("softToken", "Authenticator app"),
    }
}

fn passcode(name: &'static str, challenge: &Challenge) -> JourneyScreen {
    let enrolling = name == "mfaEnrollChallenge";
    let from_app = matches!(challenge.factor, Factor::Totp | Factor::SpareTotp);
    let screen = JourneyScreen::new(name, "Enter your passcode");
    let screen = match (from_app, enrolling) {
        (false, _) => screen.widget(text(
            "we-sent-a-passcode-to",
            &format!("We sent a passcode to {}.", challenge.recipient()),
        )),
        (true, false) => screen.widget(text("open-your-app", "Open your authenticator app.")),
        // How Strivacity sends a soft token's secret is undocumented, so this is a guess.
        (true, true) => {
            let picture = qr::data_uri(&challenge.totp_uri()).unwrap_or_default();
            let html = format!(r#"<img alt="QR code" src="{picture}">"#);
            screen.widget(widgets::html("qr-code", &html))
        }
    };
    screen
        .widget(widgets::passcode("passcode"))
        .when(!enrolling, |screen| {
            screen.widget(checkbox("rememberDevice", "Remember this device", false))
        })
        .button("Continue")
        .when(!from_app, |screen| {
            screen
                .form(RESEND)
                .row([text("resend-text", "Didn't get it?"), link("Resend")])
        })
}

fn enroll_target(factor: Factor) -> JourneyScreen {
    let (target, methods) = match factor {
        Factor::Email => (widgets::email("target"), items([("passcode", "Passcode")])),
        _ => (
            with(
                with(
                    field("input", "target", "Phone number", true),
                    "inputmode",
                    "tel",
                ),
                "render",
                json!({"autocompleteHint": "tel"}),
            ),
            items([("passcode", "Text message"), ("voice", "Voice call")]),
        ),
    };
    JourneyScreen::new("mfaEnrollTargetSelect", "Where should passcodes go?")
        .widget(target)
        .widget(with(
            widgets::select("method", "Method", "radio", methods),
            "value",
            "passcode",
        ))
        .button("Continue")
}

fn assertion(key: KeyKind, ceremony: &Ceremony, known: &[Passkey]) -> Value {
    let allowed: Value = known
        .iter()
        .map(|passkey| json!({"type": "public-key", "id": base64url(&passkey.id)}))
        .collect();
    let options = json!({
        "challenge": base64url(&ceremony.challenge),
        "rpId": ceremony.rp_id,
        "allowCredentials": allowed,
        "userVerification": "preferred",
        "timeout": 60_000,
    });
    with(key.widget(key.login()), "assertionOptions", options)
}

fn attestation(key: KeyKind, ceremony: &Ceremony, user: &str) -> Value {
    let resident = if matches!(key, KeyKind::Passkey) {
        "required"
    } else {
        "discouraged"
    };
    let options = json!({
        "rp": {"id": ceremony.rp_id, "name": "Demo"},
        "user": {"id": base64url(sha256(user)), "name": user, "displayName": "Dana Demo"},
        "challenge": base64url(&ceremony.challenge),
        "pubKeyCredParams": [{"type": "public-key", "alg": ES256}],
        "excludeCredentials": [],
        "authenticatorSelection": {"residentKey": resident, "userVerification": "preferred"},
        "attestation": "none",
    });
    with(key.widget(key.enrollment()), "enrollOptions", options)
}
