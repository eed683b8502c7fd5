//! Helpers that sign in to the built-in server's accounts, for any provider.

use super::{ECHO, Output, PASSWORD, Sandbox, Server, Waiting, browser};

pub const NEW_PASSWORD: &str = "Tr0ubadour";

/// Starts the built-in server in a new sandbox. `keys` is extra TOML for the tenant.
pub fn demo(tenant: &str, keys: &str) -> (Sandbox, Server) {
    let sandbox = Sandbox::new();
    let server = Server::start(&sandbox);
    sandbox.configure(tenant, "redirect_uri = 'http://127.0.0.1:0/callback'");
    sandbox.configure(tenant, keys);
    (sandbox, server)
}

/// Signs in to this journey's account with `--no-input`. If a one-time code is needed, waits for the sandbox
/// file `code` to contain it.
pub fn login(sandbox: &Sandbox, tenant: &str, journey: &str, args: &[&str]) -> Output {
    let answers = format!(
        "[answers]
        username = '{journey}@demo.test'
        password.command = [{ECHO}, '{PASSWORD}']
        new-password.command = [{ECHO}, '{NEW_PASSWORD}']
        otp.command = ['sh', '-c', 'for _ in $(seq 3000); do [ -s code ] && break; sleep .02; done; cat code && rm code']"
    );
    sandbox.configure(tenant, &answers);
    sandbox.run(&[&["login", tenant, "--no-input"], args].concat())
}

/// Like [`login`], and supplies the next `codes` one-time codes that the server sends.
pub fn login_with_codes(
    (sandbox, server): &(Sandbox, Server),
    tenant: &str,
    journey: &str,
    args: &[&str],
    codes: usize,
) -> Output {
    std::thread::scope(|scope| {
        let login = scope.spawn(|| login(sandbox, tenant, journey, args));
        for _ in 0..codes {
            sandbox.write("code", server.next_code());
        }
        login.join().unwrap()
    })
}

/// Signs in with `--device`, and approves the request as a user on another device would.
pub fn by_device(sandbox: &Sandbox, tenant: &str, journey: &str) -> Output {
    let mut login = Waiting::start(sandbox, &["login", tenant, "--device"]);
    let (page, code) = (login.link(), login.next_line().unwrap());
    let username = format!("{journey}@demo.test");
    let answers = [
        ("user_code", &*code),
        ("username", &username),
        ("password", PASSWORD),
    ];
    browser().post(page).form(&answers).send().unwrap();
    login.finish()
}

/// Asserts that this journey's account signed in, and returns stdout followed by stderr.
#[track_caller]
pub fn signed_in(output: Output, journey: &str) -> String {
    let Output { stdout, stderr, .. } = output.succeeds();
    let said = stdout + &stderr;
    assert!(said.contains(&format!("as {journey}@demo.test")), "{said}");
    said
}
