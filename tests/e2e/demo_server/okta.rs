//! The built-in server's Okta API.

use base64::engine::general_purpose::STANDARD;

use super::*;
use crate::support::eventually;

/// A login in progress, with the server's last reply.
struct Idx<'a> {
    demo: &'a Demo,
    reply: Value,
}

impl<'a> Idx<'a> {
    fn start(demo: &'a Demo, variant: &str) -> Self {
        let started = demo.post(
            "/oauth2/v1/interact",
            &[&AUTHORIZE[..], &[("demo", variant), ("prompt", "login")]].concat(),
        );
        let mut idx = Self {
            demo,
            reply: Value::Null,
        };
        idx.post(
            "introspect",
            json!({"interactionHandle": started["interaction_handle"]}),
        );
        idx
    }

    fn sign_in(demo: &'a Demo, journey: &str) -> Self {
        let mut idx = Self::start(demo, "");
        idx.post(
            "identify",
            json!({
                "identifier": format!("{journey}@demo.test"),
                "credentials": {"passcode": PASSWORD},
                "rememberMe": true,
            }),
        );
        idx
    }

    fn post(&mut self, action: &str, mut body: Value) -> &mut Self {
        body["stateHandle"] = self.reply["stateHandle"].clone();
        let request = self
            .demo
            .http
            .post(self.demo.url(&format!("/idp/idx/{action}")));
        self.reply = request.json(&body).send().unwrap().json().unwrap();
        self
    }

    fn answer(&mut self, passcode: &str) -> &mut Self {
        self.post(
            "challenge/answer",
            json!({"credentials": {"passcode": passcode}}),
        )
    }

    fn answer_from_outbox(&mut self) -> &mut Self {
        self.answer(&self.demo.server.next_code())
    }

    fn poll_until(&mut self, expected: &str) -> &mut Self {
        eventually(|| {
            self.post("challenge/poll", json!({}))
                .reply
                .to_string()
                .contains(expected)
                .then_some(())
        });
        self.has(expected)
    }

    #[track_caller]
    fn has(&mut self, expected: &str) -> &mut Self {
        assert_has(&self.reply, expected);
        self
    }

    fn context(&self) -> Value {
        self.reply["currentAuthenticator"]["value"]["contextualData"].clone()
    }
}

const DONE: &str = "successWithInteractionCode";

#[test]
fn wrong_unnested_and_stale_submissions_are_rejected() {
    let demo = Demo::start(&[]);
    let mut idx = Idx::start(&demo, "");
    let first = idx.reply.clone();
    idx.post(
        "identify",
        json!({"identifier": "totp@demo.test", "credentials.passcode": PASSWORD}),
    )
    .has("cannot be left blank");
    idx.post(
        "identify",
        json!({"identifier": "totp@demo.test", "credentials": {"passcode": "wrong"}}),
    )
    .has("E0000004");
    idx.post(
        "identify",
        json!({"identifier": "totp@demo.test", "credentials": {"passcode": PASSWORD}}),
    );
    idx.post("skip", json!({}))
        .has("not allowed")
        .answer("x")
        .has("PASSCODE_INVALID");
    Idx {
        demo: &demo,
        reply: first,
    }
    .answer_from_outbox()
    .has("idx.session.expired");
    idx.answer_from_outbox().has(DONE);
}

#[test]
fn a_resent_code_replaces_the_first() {
    let demo = Demo::start(&[]);
    let mut idx = Idx::sign_in(&demo, "sms");
    idx.post("challenge/resend", json!({}))
        .answer_from_outbox()
        .has("PASSCODE_INVALID")
        .answer_from_outbox()
        .has(DONE);
}

#[test]
fn polling_reports_the_result_of_a_push_or_an_emailed_link() {
    let demo = Demo::start(&[]);
    let mut denied = Idx::sign_in(&demo, "push-denied");
    let mut numbered = Idx::sign_in(&demo, "push-number");
    assert_eq!(numbered.context(), Value::Null);
    numbered.poll_until("correctAnswer").poll_until(DONE);
    denied
        .poll_until("push_rejected")
        .post("challenge/resend", json!({}))
        .has("challenge-poll");

    let mut mailed = Idx::sign_in(&demo, "magic-link");
    mailed
        .post("challenge/poll", json!({}))
        .has("challenge-authenticator");
    demo.get(&demo.server.next_link());
    mailed.poll_until(DONE);
}

#[test]
fn the_menu_checks_the_code_of_the_chosen_device() {
    let demo = Demo::start(&[]);
    let mut idx = Idx::sign_in(&demo, "menu");
    idx.post(
        "challenge",
        json!({"authenticator": {"id": "aut-phone_number"}}),
    )
    .has("authenticator-verification-data");
    idx.post(
        "challenge",
        json!({"authenticator": {"id": "aut-google_otp", "enrollmentId": "enr-google_otp-2"}}),
    );
    idx.answer(&crate::support::totp(crate::support::TOTP_SECRET))
        .has("PASSCODE_INVALID")
        .answer_from_outbox()
        .has(DONE);
}

#[test]
fn enrollment_can_be_skipped_only_after_one_factor() {
    let demo = Demo::start(&[]);
    let mut idx = Idx::sign_in(&demo, "enroll");
    idx.post("skip", json!({})).has("not allowed");
    idx.post(
        "credential/enroll",
        json!({"authenticator": {"id": "aut-google_otp"}}),
    )
    .has("data:image/png;base64,iVBOR");
    idx.answer_from_outbox().has("select-authenticator-enroll");
    let phone = |number| {
        json!({
            "authenticator": {
                "id": "aut-phone_number",
                "methodType": "voice",
                "phoneNumber": number,
            },
        })
    };
    idx.post("credential/enroll", phone("555"))
        .has("Invalid phone number");
    idx.post("credential/enroll", phone("+15550100"))
        .answer_from_outbox();
    idx.post(
        "credential/enroll",
        json!({"authenticator": {"id": "aut-okta_verify", "channel": "email"}}),
    );
    idx.post("challenge/send", json!({"email": "a@demo.test"}))
        .poll_until(r#""skip""#);
    idx.post("skip", json!({})).has(DONE);
}

#[test]
fn a_new_password_is_validated_and_then_works() {
    let demo = Demo::start(&[]);
    let mut idx = Idx::start(&demo, "");
    idx.post("recover", json!({}))
        .post("identify", json!({"identifier": "expired@demo.test"}));
    idx.post(
        "challenge",
        json!({"authenticator": {"id": "aut-okta_email"}}),
    )
    .answer_from_outbox()
    .has("reset-authenticator");
    idx.answer("short")
        .has("at least 8 characters")
        .answer("Brand-new-1")
        .has(DONE);
    Idx::start(&demo, "identifier-first")
        .post("identify", json!({"identifier": "expired@demo.test"}))
        .answer("Brand-new-1")
        .has(DONE);
}

#[test]
fn unlock_remember_device_and_timeout_steps_are_not_repeated() {
    let demo = Demo::start(&[]);
    let email = json!({"authenticator": {"id": "aut-okta_email"}});
    Idx::sign_in(&demo, "locked")
        .post("challenge", email)
        .answer_from_outbox()
        .has("successfully unlocked");
    Idx::sign_in(&demo, "remember")
        .answer_from_outbox()
        .has(DONE);
    Idx::sign_in(&demo, "timeout").has("idx.session.expired");
    for journey in ["locked", "remember", "timeout"] {
        Idx::sign_in(&demo, journey).has(DONE);
    }
}

#[test]
fn the_external_provider_returns_a_code_or_interaction_required() {
    let demo = Demo::start(&[]);
    let visit = |journey| {
        location(&demo.browse(
            text(&Idx::sign_in(&demo, journey).reply["remediation"]["value"][0]["href"]),
            PASSWORD,
        ))
    };
    assert!(visit("federated").contains_key("interaction_code"));
    assert_eq!(visit("federated-totp")["error"], "interaction_required");
}

#[test]
fn fastpass_finishes_when_reported_and_can_be_cancelled() {
    let demo = Demo::start(&[]);
    Idx::start(&demo, "fastpass")
        .post("authenticators/poll/cancel", json!({}))
        .has(r#""identify""#);
    let mut idx = Idx::start(&demo, "fastpass");
    idx.post("authenticators/poll", json!({}))
        .has("device-challenge-poll");
    demo.http
        .post(demo.url("/idp/authenticators/verify"))
        .json(&idx.reply["authenticatorChallenge"]["value"])
        .send()
        .unwrap();
    idx.post("authenticators/poll", json!({})).has(DONE);
}

#[test]
fn a_passkey_needs_the_right_challenge_origin_rp_id_presence_and_key() {
    let demo = Demo::start(&["--localhost"]);
    let key = SoftKey::new(&demo);
    let mut idx = Idx::sign_in(&demo, "passkey");
    let [client, attestation] = key
        .create(&idx.context()["activationData"]["challenge"])
        .map(|bytes| STANDARD.encode(bytes));
    idx.post(
        "challenge/answer",
        json!({"credentials": {"clientData": client, "attestation": attestation}}),
    )
    .has(DONE);

    let mut idx = Idx::sign_in(&demo, "passkey");
    let challenge =
        idx.has(&URL_SAFE_NO_PAD.encode(SoftKey::ID)).context()["challengeData"]["challenge"]
            .clone();
    for (assertion, expected) in [
        (key.get(&json!("stale")), "challenge does not match"),
        (
            SoftKey {
                origin: "http://localhost".into(),
                ..SoftKey::new(&demo)
            }
            .get(&challenge),
            "origin does not match",
        ),
        (
            SoftKey {
                rp_id: "demo.test",
                ..SoftKey::new(&demo)
            }
            .get(&challenge),
            "party id does not match",
        ),
        (
            SoftKey {
                flags: 0,
                ..SoftKey::new(&demo)
            }
            .get(&challenge),
            "not present",
        ),
        (
            SoftKey::new(&demo).get(&challenge),
            "No passkey of this account",
        ),
        (key.get(&challenge), DONE),
    ] {
        let [client, data, signature] = assertion.map(|bytes| STANDARD.encode(bytes));
        idx.post(
            "challenge/answer",
            json!({
                "credentials": {
                    "clientData": client,
                    "authenticatorData": data,
                    "signatureData": signature,
                },
            }),
        )
        .has(expected);
    }
}

/// The SAML response in the form of this page.
fn assertion(page: Response) -> String {
    let page = page
        .text()
        .unwrap()
        .replace("&#x2b;", "+")
        .replace("&#x3d;", "=");
    let (_, value) = page
        .split_once(r#"name="SAMLResponse" type="hidden" value=""#)
        .unwrap();
    let (value, _) = value.split_once('"').unwrap();
    String::from_utf8(STANDARD.decode(value).unwrap()).unwrap()
}

#[test]
fn an_app_link_needs_a_login_once_and_then_reuses_the_session() {
    const LINK: &str = "/home/amazon_aws/0oademoaws/272";
    let demo = Demo::start(&[]);
    let page = demo.get(LINK).text().unwrap();
    let token = page.split('\'').nth(1).unwrap().replace(r"\x2D", "-");
    let mut idx = Idx {
        demo: &demo,
        reply: Value::Null,
    };
    idx.post("introspect", json!({"stateToken": token}));
    let answers = json!({"identifier": "roles@demo.test", "credentials": {"passcode": PASSWORD}});
    let success = text(&idx.post("identify", answers).reply["success"]["href"]);
    assert_eq!(assertion(demo.get(success)).matches(":role/").count(), 4);
    assert_eq!(demo.get(success).status(), 400);
    assert!(assertion(demo.get(LINK)).contains("roles@demo.test"));
}

#[test]
fn web_sso_needs_its_scope_and_its_token_is_single_use() {
    let demo = Demo::start(&[]);
    let exchange = |scope| {
        let request =
            AUTHORIZE.map(|(name, value)| (name, if name == "scope" { scope } else { value }));
        let page = Url::parse_with_params(demo.url("/oauth2/v1/authorize").as_str(), request);
        let code = &location(&demo.browse(page.unwrap().as_str(), PASSWORD))["code"];
        let tokens = demo.redeem("/oauth2/v1/token", code, VERIFIER);
        let form = [
            AUTHORIZE[0],
            (
                "grant_type",
                "urn:ietf:params:oauth:grant-type:token-exchange",
            ),
            ("actor_token", text(&tokens["access_token"])),
            (
                "actor_token_type",
                "urn:ietf:params:oauth:token-type:access_token",
            ),
            ("subject_token", text(&tokens["id_token"])),
            (
                "subject_token_type",
                "urn:ietf:params:oauth:token-type:id_token",
            ),
            (
                "requested_token_type",
                "urn:okta:oauth:token-type:web_sso_token",
            ),
            ("audience", "urn:okta:apps:0oademoaws"),
        ];
        demo.post("/oauth2/v1/token", &form)
    };
    assert_eq!(exchange("openid")["error"], "invalid_scope");
    let issued = exchange("openid okta.apps.sso");
    let link = format!("/login/token/sso?token={}", text(&issued["access_token"]));
    assert!(assertion(demo.get(&link)).contains(":role/Developer"));
    assert_eq!(demo.get(&link).status(), 403);
}
