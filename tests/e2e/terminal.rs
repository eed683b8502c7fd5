//! The drawn form and the line prompts on a real terminal, and the state that they leave it in.

mod colors;
mod form;
mod plain;

use serde_json::{Value, json};

use crate::support::mock::Reply;
use crate::support::{Issuer, Sandbox, Server, Terminal};

const SUBMIT: &str = "/flow/api/v1/form/login";
const AWKWARD_PASSWORD: &str = "@a b$!\"é ";

/// A tenant whose only screen asks for a username and a password, and rejects every submission.
struct RefusingTenant {
    sandbox: Sandbox,
    server: Issuer,
}

impl RefusingTenant {
    fn new() -> Self {
        Self::with_button(json!({"type": "button"}))
    }

    fn with_button(render: Value) -> Self {
        let server = Issuer::start();
        let sandbox = server.sandbox("provider = 'strivacity'");
        server.on("/authorize", |request| {
            Reply::redirect(&(request.param("redirect_uri").unwrap() + "?session_id=s"))
        });
        let widgets = json!([
            {"type": "input", "id": "user", "label": "Username", "autocomplete": "username",
             "validator": {"required": true}},
            {"type": "password", "id": "password", "label": "Password"},
            {"type": "submit", "id": "submit", "label": "Enter", "render": render},
        ]);
        let screen = json!({"screen": "password", "forms": [{"id": "login", "widgets": widgets}]});
        server.replies("/flow/api/v1/init", [Reply::json(200, &screen)]);
        let refusal = json!({"messages": {"global": {"type": "error", "text": "Not today."}}});
        server.replies(SUBMIT, [Reply::json(200, &refusal)]);
        Self { sandbox, server }
    }

    /// Starts `login` and waits for its first prompt.
    fn login(&self, flags: &[&str]) -> Terminal {
        let terminal = self.sandbox.terminal(&[&["login"], flags].concat());
        terminal.wait_for("Username");
        terminal
    }

    fn sent(&self) -> Vec<Value> {
        let requests = self.server.requests_to(SUBMIT);
        requests.iter().map(|request| request.json()).collect()
    }
}

fn demo() -> (Sandbox, Server) {
    let sandbox = Sandbox::new();
    let server = Server::start(&sandbox);
    (sandbox, server)
}

fn shell(sandbox: &Sandbox, script: &str) -> Terminal {
    sandbox.terminal_sized("sh", &["-c", script], 80, 24)
}

/// Runs authtui with its process id in the file `pid`. Then prints the exit status, and `restored` if
/// the terminal's modes are unchanged.
fn watched(sandbox: &Sandbox, args: &str) -> Terminal {
    let script = format!(
        r#"trap : INT; before=$(stty -g); sh -c 'echo $$ >pid; exec authtui {args}'
           echo "status $?"; [ "$before" = "$(stty -g)" ] && echo restored"#
    );
    shell(sandbox, &script)
}

fn signal(sandbox: &Sandbox, name: &str) {
    let script = format!("kill -s {name} $(cat pid)");
    let status = sandbox.command("sh").args(["-c", &script]).status();
    assert!(status.unwrap().success());
}

#[track_caller]
fn assert_restored(terminal: &mut Terminal, status: u8) {
    let screen = terminal.exits(0).screen();
    assert!(
        screen.ends_with(&format!("status {status}\nrestored")),
        "{screen}"
    );
    terminal.inspect(|screen| assert!(!screen.hide_cursor() && !screen.bracketed_paste()));
}
