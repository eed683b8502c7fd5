//! A real GNOME Keyring, on a D-Bus session bus that is private to one sandbox.

use std::io::{BufRead as _, BufReader, Write as _};
use std::process::{Child, Stdio};

use rustix::process::{Pid, Signal, kill_process};

use super::{Output, Sandbox, eventually};

const SERVICE: &str = "org.freedesktop.secrets";

/// A session bus with no service activation.
pub struct Bus(Child);

impl Bus {
    pub fn start(sandbox: &Sandbox) -> Self {
        let config = format!(
            "<busconfig><type>session</type><listen>unix:path={}</listen><policy context='default'>\
             <allow send_destination='*'/><allow receive_sender='*'/><allow own='*'/>\
             </policy></busconfig>",
            sandbox.path("bus").display()
        );
        let mut command = sandbox.command("dbus-daemon");
        command.args(["--nofork", "--print-address", "--config-file"]);
        command.arg(sandbox.write("bus.conf", config));
        let mut child = command.stderr(Stdio::null()).spawn().unwrap();
        let address = BufReader::new(child.stdout.take().unwrap()).lines().next();
        assert!(address.is_some(), "dbus-daemon did not start");
        Self(child)
    }
}

impl Drop for Bus {
    fn drop(&mut self) {
        let _ = self.0.kill();
        let _ = self.0.wait();
    }
}

pub struct Keyring {
    daemon: Child,
    _bus: Bus,
}

impl Keyring {
    /// Starts an unlocked keyring, and unsets `AUTHTUI_STORE` so that authtui picks its default store.
    pub fn start(sandbox: &mut Sandbox) -> Self {
        sandbox.unset_env("AUTHTUI_STORE");
        let bus = Bus::start(sandbox);
        let mut command = sandbox.command("gnome-keyring-daemon");
        command.args(["--foreground", "--unlock", "--components=secrets"]);
        command.stdout(Stdio::null()).stderr(Stdio::null());
        let mut daemon = command.stdin(Stdio::piped()).spawn().unwrap();
        daemon.stdin.take().unwrap().write_all(b"test").unwrap();
        let keyring = Self { daemon, _bus: bus };
        let is_up = || {
            call(sandbox, "ReadAlias", "string:default")
                .stdout
                .contains("/login")
        };
        eventually(|| is_up().then_some(())).expect("GNOME Keyring starts");
        keyring
    }

    /// authtui's items and their secrets, as `secret-tool` lists them.
    pub fn items(&self, sandbox: &Sandbox) -> String {
        let mut command = sandbox.command("secret-tool");
        command.args(["search", "--all", "service", "authtui"]);
        Output::from(command.output().unwrap()).succeeds().stdout
    }

    pub fn lock(&self, sandbox: &Sandbox) {
        let login = "array:objpath:/org/freedesktop/secrets/collection/login";
        call(sandbox, "Lock", login).succeeds();
    }

    /// Suspends the daemon, so that calls to it hang.
    pub fn freeze(&self) {
        kill_process(Pid::from_child(&self.daemon), Signal::STOP).unwrap();
    }
}

impl Drop for Keyring {
    fn drop(&mut self) {
        let _ = self.daemon.kill();
        let _ = self.daemon.wait();
    }
}

fn call(sandbox: &Sandbox, method: &str, argument: &str) -> Output {
    let mut command = sandbox.command("dbus-send");
    command.args(["--session", "--print-reply", &format!("--dest={SERVICE}")]);
    command.arg("/org/freedesktop/secrets");
    command.args([
        &format!("org.freedesktop.Secret.Service.{method}"),
        argument,
    ]);
    command.output().unwrap().into()
}
