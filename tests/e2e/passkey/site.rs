//! A mock Strivacity server that requests whichever ceremony a test needs.

use serde_json::{Value, json};

use crate::support::mock::Reply;
use crate::support::{Mock, Sandbox, Terminal, keys};

pub const CHALLENGE: &str = "Y2hhbGxlbmdlIG9mIHRoZSB0ZXN0";
/// The label of the button that begins the ceremony.
pub const BEGIN: &str = "Use a key";
const FORM: &str = "/flow/api/v1/form/passkey";

pub struct MockSite {
    pub sandbox: Sandbox,
    pub origin: String,
    mock: Mock,
}

impl MockSite {
    pub fn start(authenticator: &str) -> Self {
        let (sandbox, mock) = (Sandbox::new(), Mock::start());
        let origin = mock.url.replace("127.0.0.1", "localhost");
        sandbox.write_config(format!(
            "[tenants.site]
            provider = 'strivacity'
            url = '{origin}'
            client_id = 'authtui'
            redirect_uri = 'http://127.0.0.1:0/callback'
            authenticator = '{authenticator}'"
        ));
        let session = format!("{origin}/login?session_id=1");
        mock.replies("/oauth2/auth", [Reply::new(200, "text/plain", session)]);
        let thanks = json!({"type": "static", "id": "thanks", "value": "Received"});
        mock.replies(FORM, [screen("thanks", thanks)]);
        Self {
            sandbox,
            origin,
            mock,
        }
    }

    /// Starts an enrolment of `dana`. `options` override the defaults.
    pub fn enrol(&self, options: Value) -> Terminal {
        let usual = json!({
            "rp": {"id": "localhost"},
            "user": {"id": "ZGFuYQ", "name": "dana"},
            "pubKeyCredParams": [{"type": "public-key", "alg": -7}],
        });
        self.ask("passkeyEnroll", "enrollOptions", usual, options);
        self.begin()
    }

    pub fn sign_in(&self, options: Value) -> Terminal {
        self.ask_to_sign_in(options);
        self.begin()
    }

    pub fn ask_to_sign_in(&self, options: Value) {
        let usual = json!({"rpId": "localhost"});
        self.ask("passkeyLogin", "assertionOptions", usual, options);
    }

    /// Waits for the login to send its credential, and returns that credential.
    #[track_caller]
    pub fn credential(&self, terminal: &Terminal) -> Value {
        terminal.wait_for("Received");
        self.mock.requests_to(FORM).pop().unwrap().json()["credential"].take()
    }

    /// Asserts that the form is shown again with this message and its other actions, and that nothing was
    /// sent.
    #[track_caller]
    pub fn assert_refused(&self, terminal: &Terminal, message: &str) {
        let unwrapped = |screen: &str| {
            screen
                .replace('│', "")
                .split_whitespace()
                .collect::<Vec<_>>()
                .join(" ")
        };
        terminal.wait_until(message, |screen| {
            let parts = [message, BEGIN, "Start over", "Use the browser"];
            parts.iter().all(|part| unwrapped(screen).contains(part))
        });
        assert_ne!(self.mock.requests().pop().unwrap().path, FORM);
    }

    fn ask(&self, kind: &str, key: &str, mut options: Value, more: Value) {
        options["challenge"] = CHALLENGE.into();
        for (name, value) in more.as_object().unwrap() {
            options[name] = value.clone();
        }
        let widget = json!({"type": kind, "id": "credential", "label": BEGIN, key: options});
        self.mock
            .replies("/flow/api/v1/init", [screen("passkey", widget)]);
    }

    fn begin(&self) -> Terminal {
        let terminal = self.sandbox.terminal(&["login"]);
        terminal.wait_for(BEGIN).press(keys::ENTER);
        terminal
    }
}

/// Builds an allow or exclude list with an unknown credential followed by `credential`.
pub fn credential_list(credential: &Value) -> Value {
    json!([{"type": "public-key", "id": "bm9ib2R5"}, {"type": "public-key", "id": credential["id"]}])
}

fn screen(name: &str, widget: Value) -> Reply {
    let form = json!({"type": "form", "id": name, "widgets": [widget]});
    Reply::json(200, &json!({"screen": name, "forms": [form]}))
}
