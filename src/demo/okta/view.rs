//! Builds the IDX response for a transaction's current stage.

use jiff::{SignedDuration, Timestamp};
use serde_json::{Value, json};

use super::authenticator::IdxAuthenticator;
use super::ion::{self, IdxMessage};
use super::transaction::{Destination, IdxStage, Transaction};
use super::{EXTERNAL_PROVIDER, IDX, hosted};
use crate::demo::challenge::Factor;
use crate::demo::webauthn::Passkey;
use crate::demo::wire::{ServerReply, ServerRequest, set, with, with_query};
use crate::demo::{Realm, password};

const ION: &str = "application/ion+json; okta-version=1.0.0";
pub(crate) const CURRENT: &str = "currentAuthenticator";
pub(crate) const ENROLLED: &str = "currentAuthenticatorEnrollment";

pub(crate) fn reply(
    transaction: &mut Transaction,
    realm: &mut Realm,
    request: &ServerRequest,
    error: Option<IdxMessage>,
) -> ServerReply {
    if let IdxStage::Ended(message) = &transaction.stage {
        return message_only(message);
    }
    let message = error.or(transaction.notice.take());
    let passkeys = realm.users.passkeys(&transaction.user);
    let view = ResponseBuilder {
        transaction,
        request,
        passkeys,
        forms: Vec::new(),
        response: json!({}),
    };
    finish(view.build(), message.as_ref())
}

/// A response with a message and no remediation.
pub(crate) fn message_only(message: &IdxMessage) -> ServerReply {
    finish(json!({"version": "1.0.0"}), Some(message))
}

fn finish(mut response: Value, message: Option<&IdxMessage>) -> ServerReply {
    if let Some(message) = message {
        message.attach(&mut response);
    }
    ServerReply::new(
        message.map_or(200, |message| message.status),
        ION,
        response.to_string(),
    )
}

/// A response under construction. The first form added is the main remediation.
pub(crate) struct ResponseBuilder<'a> {
    pub transaction: &'a Transaction,
    pub request: &'a ServerRequest,
    pub passkeys: &'a [Passkey],
    pub forms: Vec<Value>,
    response: Value,
}

impl ResponseBuilder<'_> {
    pub(crate) fn form(&self, name: &str, action: &str, fields: &[Value]) -> Value {
        let handle = with(
            ion::preset("stateHandle", &self.transaction.state_handle),
            "visible",
            false,
        );
        json!({
            "rel": ["create-form"],
            "name": name,
            "href": self.request.url(&format!("{IDX}{action}")),
            "method": "POST",
            "produces": ION,
            "value": ([fields, &[handle]].concat()),
            "accepts": "application/json; okta-version=1.0.0",
        })
    }

    pub(crate) fn offer(&mut self, name: &str, action: &str, fields: &[Value]) {
        self.forms.push(self.form(name, action, fields));
    }

    /// Adds a form, and the top-level member that its `relatesTo` points to.
    pub(crate) fn offer_related(&mut self, form: Value, member: &str, subject: Value) {
        self.forms
            .push(with(form, "relatesTo", json!([format!("$.{member}")])));
        self.set(member, ion::object(subject));
    }

    pub(crate) fn set(&mut self, member: &str, value: impl Into<Value>) {
        set(&mut self.response, member, value);
    }

    fn build(mut self) -> Value {
        let Transaction {
            state_handle,
            user,
            stage,
            ..
        } = self.transaction;
        let expiry = Timestamp::now()
            .checked_add(SignedDuration::from_hours(2))
            .unwrap_or(Timestamp::MAX);
        self.response = json!({
            "version": "1.0.0",
            "stateHandle": state_handle,
            "expiresAt": format!("{expiry:.3}"),
            "intent": "LOGIN",
        });
        match stage {
            IdxStage::FastPass { challenge } => self.fastpass(challenge),
            IdxStage::Identify => self.identify(),
            IdxStage::Password => {
                let form = self.form(
                    "challenge-authenticator",
                    "/challenge/answer",
                    &[ion::passcode("Password", true)],
                );
                self.offer_related(form, ENROLLED, self.recoverable_password());
            }
            IdxStage::SignUp => self.sign_up(),
            IdxStage::IdentifyRecovery => self.offer(
                "identify-recovery",
                "/identify",
                &[ion::text("identifier", "Username")],
            ),
            IdxStage::Unlock => {
                let mut fields =
                    Vec::from_iter(user.is_empty().then(|| ion::text("identifier", "Username")));
                fields.push(self.menu_field(&[IdxAuthenticator::of(Factor::Email)]));
                self.offer("select-authenticator-unlock-account", "/challenge", &fields);
            }
            IdxStage::Menu => {}
            IdxStage::Method(authenticator) => {
                let field = ion::nested(
                    "authenticator",
                    &[authenticator.id_field(), authenticator.method_field(true)],
                );
                let form = self.form(
                    "authenticator-verification-data",
                    "/challenge",
                    &[with(field, "label", authenticator.label)],
                );
                self.offer_related(form, ENROLLED, authenticator.describe_enrollment(user));
            }
            IdxStage::Challenge(authenticator, challenge) if challenge.factor.is_push() => {
                self.push(authenticator, challenge)
            }
            IdxStage::Challenge(authenticator, challenge) => {
                self.challenge(authenticator, challenge)
            }
            IdxStage::PushRejected(authenticator) => {
                self.offer_related(self.resend(), CURRENT, authenticator.describe())
            }
            IdxStage::Passkey(ceremony) => self.passkey(ceremony),
            IdxStage::EnrollMenu => self.enroll_menu(),
            IdxStage::Enroll(authenticator, enrollment) => {
                self.enrollment(authenticator, enrollment)
            }
            IdxStage::NewPassword { form } => {
                let form = self.form(
                    form,
                    "/challenge/answer",
                    &[ion::passcode("New password", true)],
                );
                self.offer_related(
                    form,
                    CURRENT,
                    password_with_rules(self.transaction.can_skip()),
                );
            }
            IdxStage::Consent => self.consent(),
            IdxStage::GranularConsent => self.granular_consent(),
            IdxStage::Profile => self.profile(),
            IdxStage::Done { code } => self.success(code),
            IdxStage::Federate | IdxStage::Ended(_) => {}
        }
        self.alternatives();

        if !self.forms.is_empty() {
            let forms = std::mem::take(&mut self.forms);
            self.set("remediation", ion::array(forms));
        }
        if !user.is_empty() {
            self.set(
                "user",
                ion::object(json!({"id": "00udemo", "identifier": user})),
            );
        }
        self.set("cancel", self.form("cancel", "/cancel", &[]));
        self.set(
            "app",
            ion::object(json!({"name": "oidc_client", "label": "Demo", "id": "0oademo"})),
        );
        self.response
    }

    fn alternatives(&mut self) {
        let verifiable = self.transaction.verifiable();
        if verifiable
            .iter()
            .map(|one| one.methods.len())
            .sum::<usize>()
            > 1
        {
            let field = self.menu_field(&verifiable);
            self.offer("select-authenticator-authenticate", "/challenge", &[field]);
        }
        if self.transaction.offers_federation() {
            let href = with_query(
                &self.request.url(EXTERNAL_PROVIDER),
                &[("token", &self.transaction.ticket)],
            );
            self.forms.push(json!({
                "name": "redirect-idp",
                "type": "OIDC",
                "idp": {"id": "0oaidp", "name": "Partner"},
                "href": href,
                "method": "GET",
            }));
        }
        if self.transaction.can_skip() {
            self.offer("skip", "/skip", &[]);
        }
    }

    fn identify(&mut self) {
        let authorization = &self.transaction.authorization;
        let mut fields = vec![ion::text("identifier", "Username")];
        if !authorization.wants("identifier-first") {
            fields.push(ion::passcode("Password", true));
            self.set(CURRENT, ion::object(self.recoverable_password()));
        }
        fields.push(
            json!({"name": "rememberMe", "type": "boolean", "label": "Remember this device"}),
        );
        if authorization.wants("captcha") {
            let proof = [
                ion::preset("captchaId", "capdemo"),
                with(ion::hidden("captchaToken"), "hint", "captcha"),
            ];
            fields.push(with(
                ion::nested("captchaVerify", &proof),
                "relatesTo",
                "$.captcha",
            ));
            self.set(
                "captcha",
                ion::object(json!({
                    "id": "capdemo",
                    "name": "hCaptcha",
                    "siteKey": "demo",
                    "type": "HCAPTCHA",
                })),
            );
        }
        self.offer("identify", "/identify", &fields);
        self.offer("select-enroll-profile", "/enroll", &[]);
        self.offer("unlock-account", "/unlock-account", &[]);
    }

    fn sign_up(&mut self) {
        let name = |name, label| {
            with(
                with(ion::text(name, label), "minLength", 1),
                "maxLength",
                50,
            )
        };
        let profile = [
            name("firstName", "First name"),
            name("lastName", "Last name"),
            ion::text("email", "Email"),
        ];
        let form = self.form(
            "enroll-profile",
            "/enroll/new",
            &[
                ion::nested("userProfile", &profile),
                ion::passcode("Password", true),
            ],
        );
        self.offer_related(form, CURRENT, password_with_rules(false));
        self.offer("select-identify", "/identify/select", &[]);
    }

    fn consent(&mut self) {
        let options = json!([
            {"label": "Allow Access", "value": true},
            {"label": "Don't Allow", "value": false},
        ]);
        let form = self.form(
            "consent",
            "/consent",
            &[json!({"name": "consent", "type": "boolean", "required": true, "options": options})],
        );
        let scopes = json!([
            {
                "name": "email",
                "label": "View your email address",
                "desc": "Demo will write to you there.",
            },
            {
                "name": "demo.orders.read",
                "label": "View your orders",
                "desc": "Demo will list what you have bought.",
            },
        ]);
        self.forms.push(with(form, "scopes", scopes));
    }

    fn granular_consent(&mut self) {
        let scope = |name, label, mutable| {
            json!({
                "name": name,
                "label": label,
                "type": "boolean",
                "required": true,
                "value": true,
                "mutable": mutable,
            })
        };
        let scopes = [
            scope("openid", "Know who you are", false),
            scope("demo.orders.read", "View your orders", true),
        ];
        self.offer(
            "granular-consent",
            "/consent",
            &[
                with(ion::hidden("consent"), "type", "boolean"),
                ion::nested("optedScopes", &scopes),
            ],
        );
    }

    fn profile(&mut self) {
        let departments = ["Engineering", "Finance", "Sales"]
            .map(|name| json!({"label": name, "value": name.to_lowercase()}));
        let display = json!([
            {"label": "display", "value": ion::object(json!({
                "inputType": "select",
                "options": departments,
            }))},
        ]);
        let fields = [
            with(ion::text("department", "Department"), "options", display),
            json!({"name": "nickName", "label": "Nickname", "required": false, "maxLength": 20}),
            json!({
                "name": "newsletter",
                "label": "Send me the newsletter",
                "type": "boolean",
                "required": false,
            }),
        ];
        self.offer(
            "profile-update",
            "/enroll/update",
            &[ion::nested("userProfile", &fields)],
        );
    }

    fn success(&mut self, code: &str) {
        let Destination::InteractionCode { token_url } = &self.transaction.destination else {
            let token = [("stateToken", self.transaction.state_handle.as_str())];
            let href = with_query(&self.request.url(hosted::SUCCESS), &token);
            return self.set("success", json!({"name": "success-redirect", "href": href}));
        };
        let fields = [
            ion::preset("grant_type", "interaction_code"),
            ion::preset("interaction_code", code),
            ion::preset("client_id", &self.transaction.authorization.client_id),
            json!({"name": "code_verifier", "required": true}),
        ];
        let issue = json!({
            "rel": ["create-form"],
            "name": "issue",
            "href": token_url,
            "method": "POST",
            "value": fields,
            "accepts": "application/x-www-form-urlencoded",
        });
        self.set("successWithInteractionCode", issue);
    }

    fn recoverable_password(&self) -> Value {
        with(
            password_authenticator(),
            "recover",
            self.form("recover", "/recover", &[]),
        )
    }
}

fn password_authenticator() -> Value {
    json!({
        "type": "password",
        "key": "okta_password",
        "id": "aut-okta_password",
        "displayName": "Password",
        "methods": [{"type": "password"}],
    })
}

fn password_with_rules(expiring: bool) -> Value {
    let complexity = json!({
        "minLength": password::MIN_LENGTH,
        "minLowerCase": 1,
        "minUpperCase": 1,
        "minNumber": 1,
        "minSymbol": 0,
        "excludeUsername": false,
    });
    let settings = json!({"complexity": complexity});
    with(
        password_authenticator(),
        "settings",
        if expiring {
            with(settings, "daysToExpiry", 4)
        } else {
            settings
        },
    )
}
