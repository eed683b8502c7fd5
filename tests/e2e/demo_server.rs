//! Tests the built-in server over raw HTTP, especially that it rejects invalid requests.

mod okta;
mod strivacity;

use std::collections::HashMap;

use aws_lc_rs::digest::{SHA256, digest};
use base64::Engine as _;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use reqwest::blocking::{Client, Response};
use serde_json::{Value, json};
use url::Url;

use crate::support::{PASSWORD, Sandbox, Server};

const REDIRECT: &str = "http://127.0.0.1:1/callback";
// RFC 7636, appendix B.
const VERIFIER: &str = "dBjftJeZ4CVP-mB92K27uhbUJU1p1r_wW1gFWFOEjXk";
const AUTHORIZE: [(&str, &str); 8] = [
    ("client_id", "authtui"),
    ("redirect_uri", REDIRECT),
    ("response_type", "code"),
    ("scope", "openid offline_access"),
    ("state", "s"),
    ("nonce", "n"),
    (
        "code_challenge",
        "E9Melhoa2OwvFrEMTJguCHaoeK1t8URWbuGJSstw-cM",
    ),
    ("code_challenge_method", "S256"),
];

#[track_caller]
fn assert_has(reply: &Value, expected: &str) {
    assert!(
        reply.to_string().contains(expected),
        "no {expected} in {reply:#}"
    );
}

/// A server, and a client that keeps cookies and follows no redirect.
struct Demo {
    server: Server,
    http: Client,
    sandbox: Sandbox,
}

impl Demo {
    fn start(args: &[&str]) -> Self {
        let sandbox = Sandbox::new();
        let http = Client::builder()
            .no_proxy()
            .cookie_store(true)
            .redirect(reqwest::redirect::Policy::none());
        Self {
            server: Server::start_with(&sandbox, args),
            http: http.build().unwrap(),
            sandbox,
        }
    }

    fn url(&self, path: &str) -> Url {
        Url::parse(&self.server.url).unwrap().join(path).unwrap()
    }

    fn get(&self, path: &str) -> Response {
        self.http.get(self.url(path)).send().unwrap()
    }

    fn post(&self, path: &str, form: &[(&str, &str)]) -> Value {
        self.http
            .post(self.url(path))
            .form(form)
            .send()
            .unwrap()
            .json()
            .unwrap_or_default()
    }

    /// Submits the sign-in form at this URL.
    fn browse(&self, page: &str, password: &str) -> Response {
        let form = [("username", "password@demo.test"), ("password", password)];
        self.http.post(self.url(page)).form(&form).send().unwrap()
    }

    fn browser_code(&self) -> String {
        let page = Url::parse_with_params(self.url("/oidc/authorize").as_str(), AUTHORIZE).unwrap();
        location(&self.browse(page.as_str(), PASSWORD))["code"].clone()
    }

    fn redeem(&self, endpoint: &str, code: &str, verifier: &str) -> Value {
        let grant = [
            ("grant_type", "authorization_code"),
            ("code", code),
            ("code_verifier", verifier),
        ];
        self.post(endpoint, &[&grant, &AUTHORIZE[..2]].concat())
    }

    fn refresh(&self, tokens: &Value) -> Value {
        self.post(
            "/oidc/token",
            &[
                AUTHORIZE[0],
                ("grant_type", "refresh_token"),
                ("refresh_token", text(&tokens["refresh_token"])),
            ],
        )
    }

    fn userinfo_email(&self, tokens: &Value) -> Option<String> {
        let request = self
            .http
            .get(self.url("/userinfo"))
            .bearer_auth(text(&tokens["access_token"]));
        let info: Value = request.send().unwrap().json().unwrap();
        info["email"].as_str().map(str::to_owned)
    }
}

#[track_caller]
fn text(value: &Value) -> &str {
    value
        .as_str()
        .unwrap_or_else(|| panic!("expected a string, not {value}"))
}

fn query(url: &str) -> HashMap<String, String> {
    Url::parse(url)
        .unwrap()
        .query_pairs()
        .into_owned()
        .collect()
}

fn location(response: &Response) -> HashMap<String, String> {
    query(response.headers()["location"].to_str().unwrap())
}

#[test]
fn a_code_is_single_use_and_needs_its_verifier() {
    let demo = Demo::start(&[]);
    assert_eq!(
        demo.redeem("/oidc/token", &demo.browser_code(), &"x".repeat(43))["error"],
        "invalid_grant"
    );
    let code = demo.browser_code();
    assert_eq!(
        demo.userinfo_email(&demo.redeem("/oidc/token", &code, VERIFIER))
            .unwrap(),
        "password@demo.test"
    );
    assert_eq!(
        demo.redeem("/oidc/token", &code, VERIFIER)["error"],
        "invalid_grant"
    );
}

#[test]
fn refresh_tokens_rotate_and_revocation_ends_the_grant() {
    let demo = Demo::start(&["--token-ttl", "900"]);
    let first = demo.redeem("/oidc/token", &demo.browser_code(), VERIFIER);
    let second = demo.refresh(&first);
    assert_eq!(second["expires_in"], 900);
    assert_eq!(demo.refresh(&first)["error"], "invalid_grant");
    demo.post(
        "/oidc/revoke",
        &[AUTHORIZE[0], ("token", text(&second["refresh_token"]))],
    );
    assert_eq!(demo.userinfo_email(&second), None);
    assert_eq!(demo.refresh(&second)["error"], "invalid_grant");
}

#[test]
fn authorization_needs_a_known_client_a_loopback_redirect_and_pkce() {
    let demo = Demo::start(&[]);
    for (spoiled, error) in [
        (("client_id", "stranger"), "invalid_client"),
        (("client_id", "authtui-secret"), "invalid_client"),
        (
            ("redirect_uri", "https://app.example/callback"),
            "invalid_request",
        ),
        (("code_challenge", ""), "invalid_request"),
        (("code_challenge_method", "plain"), "invalid_request"),
    ] {
        assert_eq!(
            demo.post("/oidc/par", &[&[spoiled][..], &AUTHORIZE].concat())["error"],
            error,
            "{spoiled:?}"
        );
    }
}

#[test]
fn a_pushed_request_survives_a_wrong_password_but_not_a_login() {
    let demo = Demo::start(&[]);
    let client = [
        ("client_id", "authtui-secret"),
        ("client_secret", "demo-secret"),
    ];
    let pushed = demo.post("/oidc/par", &[&client, &AUTHORIZE[1..]].concat());
    let page = format!(
        "/oidc/authorize?client_id=authtui-secret&request_uri={}",
        text(&pushed["request_uri"])
    );
    assert_eq!(demo.browse(&page, "wrong").status(), 401);
    assert_eq!(location(&demo.browse(&page, PASSWORD))["state"], "s");
    assert_eq!(demo.get(&page).status(), 400);
}

#[test]
fn a_client_assertion_needs_the_registered_key_and_works_once() {
    let demo = Demo::start(&[]);
    let [registered, other] = [(); 2].map(|()| rcgen::KeyPair::generate().unwrap());
    demo.http
        .post(demo.url("/_demo/client-key"))
        .body(registered.public_key_pem())
        .send()
        .unwrap();
    let push = |key: &rcgen::KeyPair| {
        let claims = json!({
            "iss": "authtui-jwt",
            "sub": "authtui-jwt",
            "aud": demo.url("/oidc"),
            "jti": "1",
            "exp": u32::MAX,
        });
        let key = jsonwebtoken::EncodingKey::from_ec_pem(key.serialize_pem().as_bytes()).unwrap();
        let assertion = jsonwebtoken::encode(
            &jsonwebtoken::Header::new(jsonwebtoken::Algorithm::ES384),
            &claims,
            &key,
        )
        .unwrap();
        let proof = [
            (
                "client_assertion_type",
                "urn:ietf:params:oauth:client-assertion-type:jwt-bearer",
            ),
            ("client_assertion", &assertion),
        ];
        demo.post("/oidc/par", &[&proof, &AUTHORIZE[1..]].concat())
    };
    assert_eq!(push(&other)["error"], "invalid_client");
    assert_eq!(push(&registered)["expires_in"], 60);
    assert_eq!(push(&registered)["error"], "invalid_client");
}

#[test]
fn the_device_grant_is_pending_until_the_user_signs_in() {
    let demo = Demo::start(&[]);
    let device = demo.post("/oidc/device", &AUTHORIZE);
    let grant = [
        AUTHORIZE[0],
        ("grant_type", "urn:ietf:params:oauth:grant-type:device_code"),
        ("device_code", text(&device["device_code"])),
    ];
    assert_eq!(
        demo.post("/oidc/token", &grant)["error"],
        "authorization_pending"
    );
    demo.browse(text(&device["verification_uri_complete"]), PASSWORD);
    assert_eq!(
        demo.userinfo_email(&demo.post("/oidc/token", &grant))
            .unwrap(),
        "password@demo.test"
    );
    assert_eq!(demo.post("/oidc/token", &grant)["error"], "invalid_grant");
}

#[test]
fn each_fault_affects_only_one_request() {
    let demo = Demo::start(
        &["drop@2", "cut@3", "429@4", "500@5", "html@6"]
            .map(|fault| ["--fault", fault])
            .concat(),
    );
    assert_eq!(demo.get("/oidc/jwks").status(), 200);
    assert!(demo.http.get(demo.url("/oidc/jwks")).send().is_err());
    assert!(demo.get("/oidc/jwks").text().is_err());
    assert_eq!(demo.get("/oidc/jwks").status(), 429);
    assert_eq!(demo.get("/oidc/jwks").status(), 500);
    assert_eq!(
        demo.get("/oidc/jwks").headers()["content-type"],
        "text/html"
    );
    assert_eq!(demo.get("/oidc/jwks").status(), 200);

    demo.http
        .post(demo.url("/_demo/fault"))
        .body("stall@1")
        .send()
        .unwrap();
    let impatient = demo
        .http
        .get(demo.url("/oidc/jwks"))
        .timeout(std::time::Duration::from_millis(200));
    assert!(impatient.send().unwrap_err().is_timeout());
}

#[test]
fn the_request_log_has_hashes_in_place_of_credentials() {
    let demo = Demo::start(&["--log-requests", "requests.log"]);
    demo.browser_code();
    let hash: String = digest(&SHA256, PASSWORD.as_bytes())
        .as_ref()
        .iter()
        .map(|byte| format!("{byte:02x}"))
        .collect();
    let expected = format!("POST /oidc/authorize password={hash}\n");
    assert_eq!(demo.get("/_demo/log").text().unwrap(), expected);
    assert_eq!(
        std::fs::read_to_string(demo.sandbox.path("requests.log")).unwrap(),
        expected
    );
}

#[test]
fn the_error_for_a_port_in_use_names_the_port() {
    let taken = std::net::TcpListener::bind("127.0.0.1:0").unwrap();
    let port = taken.local_addr().unwrap().port().to_string();
    Sandbox::new()
        .run(&["demo", "serve", "--port", &port])
        .fails(1, &format!("Cannot listen on port {port}"));
}

#[test]
fn the_written_config_replaces_an_earlier_one_but_not_a_real_one() {
    let Demo {
        sandbox,
        server: first,
        ..
    } = Demo::start(&[]);
    let second = Server::start(&sandbox);
    assert!(sandbox.config().contains(&second.url) && !sandbox.config().contains(&first.url));

    let real = "[tenants.work]\nurl = \"http://127.0.0.1:8080\"\n";
    sandbox.write("real.toml", real);
    sandbox
        .run(&["demo", "serve", "--write-config", "real.toml"])
        .fails(2, "more than demo tenants");
    assert_eq!(
        std::fs::read_to_string(sandbox.path("real.toml")).unwrap(),
        real
    );
}

/// A minimal WebAuthn authenticator and client.
struct SoftKey {
    key: aws_lc_rs::signature::EcdsaKeyPair,
    origin: String,
    rp_id: &'static str,
    flags: u8,
}

impl SoftKey {
    const ID: &[u8] = b"soft-key";

    fn new(demo: &Demo) -> Self {
        let key = aws_lc_rs::signature::EcdsaKeyPair::generate(
            &aws_lc_rs::signature::ECDSA_P256_SHA256_ASN1_SIGNING,
        );
        Self {
            key: key.unwrap(),
            origin: demo.server.url.clone(),
            rp_id: "localhost",
            flags: 1,
        }
    }

    /// Client data and a packed self-attestation.
    fn create(&self, challenge: &Value) -> [Vec<u8>; 2] {
        use ciborium::{Value as Cbor, cbor};
        let cbor = |value: Cbor| {
            let mut bytes = Vec::new();
            ciborium::into_writer(&value, &mut bytes).unwrap();
            bytes
        };
        let (x, y) =
            aws_lc_rs::signature::KeyPair::public_key(&self.key).as_ref()[1..].split_at(32);
        let key = cbor(
            cbor!({1 => 2, 3 => -7, -1 => 1, -2 => Cbor::from(x), -3 => Cbor::from(y)}).unwrap(),
        );
        let credential = [&[0; 17], &[8][..], Self::ID, &key].concat();
        let [client, data, signature] = self.sign("webauthn.create", challenge, 0x40, &credential);
        let attestation = cbor!({"fmt" => "packed", "attStmt" => {"alg" => -7, "sig" => Cbor::from(signature)}, "authData" => Cbor::from(data)});
        [client, cbor(attestation.unwrap())]
    }

    /// Client data, authenticator data and signature.
    fn get(&self, challenge: &Value) -> [Vec<u8>; 3] {
        self.sign("webauthn.get", challenge, 0, &[])
    }

    fn sign(&self, kind: &str, challenge: &Value, flags: u8, credential: &[u8]) -> [Vec<u8>; 3] {
        let client = json!({"type": kind, "challenge": challenge, "origin": self.origin})
            .to_string()
            .into_bytes();
        let data = [
            digest(&SHA256, self.rp_id.as_bytes()).as_ref(),
            &[self.flags | flags, 0, 0, 0, 0],
            credential,
        ]
        .concat();
        let signed = [&data, digest(&SHA256, &client).as_ref()].concat();
        let signature = self
            .key
            .sign(&aws_lc_rs::rand::SystemRandom::new(), &signed)
            .unwrap();
        [client, data, signature.as_ref().to_vec()]
    }
}
