//! The built-in server's Strivacity API.

use super::*;

const DONE: &str = "finalizeUrl";

/// A journey in progress, with the server's last reply.
struct Journey<'a> {
    demo: &'a Demo,
    session: String,
    reply: Value,
}

impl<'a> Journey<'a> {
    fn start(demo: &'a Demo, params: &[(&str, &str)]) -> Self {
        Self::resume(demo, &query(&authorize(demo, params).text().unwrap()))
    }

    fn resume(demo: &'a Demo, result: &HashMap<String, String>) -> Self {
        let mut journey = Self {
            demo,
            session: result["session_id"].clone(),
            reply: Value::Null,
        };
        journey.call("init", json!({}));
        journey
    }

    fn sign_in(demo: &'a Demo, name: &str) -> Self {
        let mut journey = Self::start(demo, &[]);
        journey
            .identify(name)
            .post("password", json!({"password": PASSWORD}));
        journey
    }

    fn identify(&mut self, name: &str) -> &mut Self {
        self.post(
            "identifier",
            json!({"identifier": format!("{name}@demo.test")}),
        )
    }

    fn post(&mut self, form: &str, body: Value) -> &mut Self {
        self.call(&format!("form/{form}"), body)
    }

    fn passcode(&mut self, form: &str) -> &mut Self {
        self.post(form, json!({"passcode": self.demo.server.next_code()}))
    }

    fn call(&mut self, path: &str, body: Value) -> &mut Self {
        let request = self
            .demo
            .http
            .post(self.demo.url(&format!("/flow/api/v1/{path}")));
        let response = request
            .bearer_auth(&self.session)
            .json(&body)
            .send()
            .unwrap();
        let status = response.status().to_string();
        self.reply = response.json().unwrap_or(status.into());
        self
    }

    #[track_caller]
    fn has(&mut self, expected: &str) -> &mut Self {
        assert_has(&self.reply, expected);
        self
    }
}

fn authorize(demo: &Demo, params: &[(&str, &str)]) -> Response {
    let request = demo.http.get(demo.url("/strivacity/oauth2/auth"));
    request
        .query(params)
        .query(&AUTHORIZE)
        .query(&[("sdk", "web")])
        .send()
        .unwrap()
}

#[test]
fn finalizing_needs_the_cookie_from_the_first_step() {
    let demo = Demo::start(&[]);
    let mut journey = Journey::sign_in(&demo, "totp");
    journey
        .post("additionalActions/skip", json!({}))
        .has("not on this screen");
    journey
        .post("mfaPasscode", json!({"passcode": 123_456}))
        .has("wrong type");
    let finalize = text(&journey.passcode("mfaPasscode").reply[DONE]);
    let cookieless = Client::builder()
        .no_proxy()
        .build()
        .unwrap()
        .get(finalize)
        .send()
        .unwrap();
    assert_eq!(query(&cookieless.text().unwrap())["error"], "access_denied");
    let code = &query(&demo.get(finalize).text().unwrap())["code"];
    assert_eq!(
        demo.userinfo_email(&demo.redeem("/strivacity/oauth2/token", code, VERIFIER))
            .unwrap(),
        "totp@demo.test"
    );
    journey.call("init", json!({})).has("403");
}

#[test]
fn the_location_variant_redirects_and_minimal_mode_omits_styling() {
    let demo = Demo::start(&[]);
    let first = authorize(&demo, &[("demo", "location"), ("sdk", "web-minimal")]);
    let second = demo.get(first.headers()["location"].to_str().unwrap());
    let state = Journey::resume(&demo, &location(&second))
        .has("identification")
        .reply
        .to_string();
    assert!(
        !["layout", "branding", "render"]
            .iter()
            .any(|key| state.contains(key)),
        "{state}"
    );
    assert_eq!(
        location(&authorize(&demo, &[("client_id", "stranger")]))["error"],
        "invalid_client"
    );
}

#[test]
fn every_validator_is_enforced_in_a_partial_reply() {
    let demo = Demo::start(&[]);
    let mut journey = Journey::sign_in(&demo, "widgets");
    let good = json!({
        "local": {"passphrase": "Long-enough-1", "pin": "012345"},
        "attributes": {
            "nickname": "dana",
            "phone": "+15550100",
            "born": "1990-02-01",
            "start": null,
            "address": {"country": "no"},
            "plan": "free",
            "topics": ["tips"],
        },
        "consents": {"adult": true, "terms": true},
    });
    for (pointer, value, error) in [
        ("/attributes/nickname", json!("da"), "too short"),
        ("/attributes/nickname", json!("Dana"), "wrong format"),
        ("/attributes/born", json!("1899-12-31"), "too early"),
        ("/attributes/born", json!("1/2/1990"), "YYYY-MM-DD"),
        (
            "/attributes/address/country",
            json!("Norway"),
            "one of the options",
        ),
        (
            "/attributes/topics",
            json!(["news", "tips", "offers"]),
            "fewer",
        ),
        ("/local/passphrase", json!("Longenough1"), "more kinds"),
        ("/local/passphrase", json!("Looong-enough-1"), "repeats"),
        ("/local/passphrase", json!("Long-enough-4321"), "sequence"),
        ("/local/passphrase", json!("<Long-enough-1>"), "not allowed"),
        ("/consents/terms", json!(false), "accepted"),
    ] {
        let mut body = good.clone();
        *body.pointer_mut(pointer).unwrap() = value;
        assert_eq!(
            journey.post("customerInput", body).has(error).reply["forms"],
            Value::Null
        );
    }
    journey
        .post("customerInput", json!({"attributes.nickname": "dana"}))
        .has(r#""attributes.nickname":{"type":"error""#);
    journey.post("customerInput", good).has(DONE);
}

#[test]
fn selected_factors_are_enrolled_in_order() {
    let demo = Demo::start(&[]);
    let mut journey = Journey::sign_in(&demo, "enroll");
    journey
        .post("mfaEnrollStart", json!({"optional": []}))
        .has("Choose more");
    journey
        .post(
            "mfaEnrollStart",
            json!({"optional": ["softToken", "phone"]}),
        )
        .passcode("mfaEnrollChallenge");
    journey.post(
        "mfaEnrollTargetSelect",
        json!({"target": "+15550100", "method": "voice"}),
    );
    journey.passcode("mfaEnrollChallenge").has(DONE);
}

#[test]
fn a_magic_link_must_be_opened_first() {
    let demo = Demo::start(&[]);
    let mut journey = Journey::sign_in(&demo, "menu");
    journey
        .post("mfaMethod", json!({"id": "e1/magicLink"}))
        .post("mfaMagicLink", json!({}))
        .has("not been opened");
    demo.get(&demo.server.next_link());
    journey.post("mfaMagicLink", json!({})).has(DONE);
}

#[test]
fn a_mailed_reset_link_works_once_and_ends_in_close() {
    let demo = Demo::start(&[]);
    let mut asking = Journey::start(&demo, &[]);
    asking
        .identify("recovery")
        .post("additionalActions/forgottenPassword", json!({}))
        .post("forgottenPasswordEmail", json!({}));
    let link = query(&demo.server.next_link());
    let enter = || {
        demo.http
            .get(demo.url("/provider/flow/entry"))
            .query(&link)
            .query(&AUTHORIZE[..2])
            .send()
            .unwrap()
            .text()
            .unwrap()
    };
    let mut reset = Journey::resume(&demo, &query(&enter()));
    reset
        .post(
            "passwordReset",
            json!({"password": "Brand-new-1", "passwordConfirmation": "Other"}),
        )
        .has("do not match");
    reset
        .post(
            "passwordReset",
            json!({"password": "Brand-new-1", "passwordConfirmation": "Brand-new-1"}),
        )
        .has(r#""close""#);
    assert!(enter().contains("magicLinkExpired"));
}

#[test]
fn the_hosted_page_returns_a_code_or_the_session() {
    let demo = Demo::start(&[]);
    let visit =
        |journey: &Journey| location(&demo.browse(text(&journey.reply["hostedUrl"]), PASSWORD));
    assert_eq!(visit(&Journey::sign_in(&demo, "hosted"))["state"], "s");
    let mut journey = Journey::start(&demo, &[]);
    Journey::resume(&demo, &visit(journey.identify("federated-totp"))).has("mfaPasscode");
    journey.call("init", json!({})).has("mfaPasscode");
}

#[test]
fn an_enrolled_passkey_signs_in_with_no_username() {
    let demo = Demo::start(&["--localhost"]);
    let key = SoftKey::new(&demo);
    let encode = |bytes: Vec<u8>| URL_SAFE_NO_PAD.encode(bytes);
    let mut journey = Journey::sign_in(&demo, "passkey");
    let [client, attestation] = key
        .create(&journey.reply["forms"][0]["widgets"][1]["enrollOptions"]["challenge"])
        .map(encode);
    journey
        .post(
            "passkeyEnroll",
            json!({
                "credentialData": {
                    "response": {"clientDataJSON": client, "attestationObject": attestation},
                },
            }),
        )
        .has(DONE);

    let mut journey = Journey::start(&demo, &[("demo", "passkey")]);
    let challenge =
        journey.reply["forms"][1]["widgets"][0]["assertionOptions"]["challenge"].clone();
    for (key, expected) in [(SoftKey::new(&demo), "No passkey"), (key, DONE)] {
        let [client, data, signature] = key.get(&challenge).map(encode);
        let response =
            json!({"clientDataJSON": client, "authenticatorData": data, "signature": signature});
        journey
            .post(
                "passkey",
                json!({"passkey": {"rawId": encode(SoftKey::ID.into()), "response": response}}),
            )
            .has(expected);
    }
}
