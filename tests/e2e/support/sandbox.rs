//! An isolated environment for running authtui: a temporary home folder, fixed environment variables, a file
//! store and no terminal.

use std::collections::BTreeMap;
use std::fs;
use std::io::Write as _;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use tempfile::TempDir;

use super::{AUTHTUI, Terminal, system};

pub struct Sandbox {
    home: TempDir,
    env: BTreeMap<String, String>,
    user: Option<u32>,
}

impl Sandbox {
    pub fn new() -> Self {
        let home = tempfile::tempdir().unwrap();
        let bin = Path::new(AUTHTUI).parent().unwrap().to_owned();
        let inherited = std::env::var_os("PATH").unwrap();
        let path = std::iter::once(bin).chain(std::env::split_paths(&inherited));
        let path = std::env::join_paths(path).unwrap();
        let env = [
            ("HOME", home.path().display().to_string()),
            ("PATH", path.into_string().unwrap()),
            ("TERM", "xterm-256color".into()),
            ("LANG", "en_US.UTF-8".into()),
            ("TZ", "UTC".into()),
            ("AUTHTUI_STORE", "file".into()),
            // If this were unset, authtui would find the developer's session bus at its default path.
            (
                "DBUS_SESSION_BUS_ADDRESS",
                format!("unix:path={}/bus", home.path().display()),
            ),
        ];
        let env = env.into_iter().chain(system::variables(home.path()));
        Self {
            env: env.map(|(name, value)| (name.to_owned(), value)).collect(),
            home,
            user: None,
        }
    }

    pub fn set_env(&mut self, name: &str, value: &str) {
        self.env.insert(name.into(), value.into());
    }

    pub fn unset_env(&mut self, name: &str) {
        self.env.remove(name);
    }

    /// Transfers the sandbox to another user id, which later commands run as. Requires root. That user runs a
    /// copy of `authtui`, found on `PATH`.
    pub fn switch_user(&mut self, user: u32) {
        // The checkout may be in a folder that only root can enter.
        let script = format!("cp \"$0\" authtui && chown -R {user}:{user} .");
        let handed = self.command("sh").args(["-c", &script, AUTHTUI]).output();
        Output::from(handed.unwrap()).succeeds();
        self.set_env(
            "PATH",
            &format!("{}:/usr/bin:/bin", self.home.path().display()),
        );
        self.user = Some(user);
    }

    /// Gives the account to an unused user id, which therefore has a separate kernel keyring and quota.
    ///
    /// The id is derived from the port of the test's server, which no other running test has.
    pub fn switch_to_unused_user(&mut self, server_url: &str) {
        let port = url::Url::parse(server_url).unwrap().port().unwrap();
        self.switch_user(3_000_000 + u32::from(port));
    }

    /// A path under the home folder.
    pub fn path(&self, relative: &str) -> PathBuf {
        self.home.path().join(relative)
    }

    pub fn write(&self, relative: &str, content: impl AsRef<[u8]>) -> PathBuf {
        let path = self.path(relative);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(&path, content).unwrap();
        path
    }

    pub fn config_path(&self) -> PathBuf {
        self.path(".config/authtui/config.toml")
    }

    pub fn config(&self) -> String {
        fs::read_to_string(self.config_path()).unwrap()
    }

    pub fn write_config(&self, content: impl AsRef<[u8]>) {
        self.write(".config/authtui/config.toml", content);
    }

    /// Adds or replaces keys of a tenant, given as TOML: `answers.username = "dana"`.
    pub fn configure(&self, tenant: &str, keys: &str) {
        let mut config: toml::Table = self.config().parse().unwrap();
        let tenant = config["tenants"][tenant].as_table_mut().unwrap();
        tenant.extend(keys.parse::<toml::Table>().unwrap());
        self.write_config(config.to_string());
    }

    /// Builds a command that runs any program in the sandbox, with no controlling terminal.
    pub fn command(&self, program: &str) -> Command {
        let mut command = system::detached(program);
        command
            .env_clear()
            .envs(&self.env)
            .current_dir(self.home.path());
        command
            .stdin(Stdio::null())
            .stdout(Stdio::piped())
            .stderr(Stdio::piped());
        #[cfg(unix)]
        if let Some(user) = self.user {
            use std::os::unix::process::CommandExt as _;
            command.uid(user).gid(user);
        }
        command
    }

    /// Runs authtui with nothing on stdin.
    pub fn run(&self, args: &[&str]) -> Output {
        self.command(AUTHTUI).args(args).output().unwrap().into()
    }

    pub fn run_with_stdin(&self, args: &[&str], stdin: impl AsRef<[u8]>) -> Output {
        let mut child = self
            .command(AUTHTUI)
            .args(args)
            .stdin(Stdio::piped())
            .spawn()
            .unwrap();
        // The command may exit before it has read all of its input.
        let _ = child.stdin.take().unwrap().write_all(stdin.as_ref());
        child.wait_with_output().unwrap().into()
    }

    /// Runs authtui on an 80x24 terminal.
    pub fn terminal(&self, args: &[&str]) -> Terminal {
        self.terminal_sized(AUTHTUI, args, 80, 24)
    }

    pub fn terminal_sized(
        &self,
        program: &str,
        args: &[&str],
        width: u16,
        height: u16,
    ) -> Terminal {
        let mut command = portable_pty::CommandBuilder::new(program);
        command.args(args);
        command.env_clear();
        command.cwd(self.home.path());
        for (name, value) in &self.env {
            command.env(name, value);
        }
        Terminal::spawn(command, width, height)
    }
}

#[cfg(target_os = "linux")]
impl Drop for Sandbox {
    fn drop(&mut self) {
        for (_, key) in super::kernel::keys_of(self.home.path()) {
            let _ = key.invalidate();
        }
    }
}

#[derive(Debug)]
pub struct Output {
    /// `None` if a signal killed the process.
    pub status: Option<i32>,
    pub stdout: String,
    pub stderr: String,
}

impl Output {
    #[track_caller]
    pub fn succeeds(self) -> Self {
        assert_eq!(self.status, Some(0), "{self:#?}");
        self
    }

    /// Asserts the exit status, and that stderr contains `saying`.
    #[track_caller]
    pub fn fails(self, status: i32, saying: &str) -> Self {
        assert_eq!(self.status, Some(status), "{self:#?}");
        assert!(
            self.stderr.contains(saying),
            "expected {saying:?} in {self:#?}"
        );
        self
    }

    #[track_caller]
    pub fn json(&self) -> serde_json::Value {
        serde_json::from_str(&self.stdout).unwrap_or_else(|error| panic!("{error} in {self:#?}"))
    }
}

impl From<std::process::Output> for Output {
    fn from(output: std::process::Output) -> Self {
        Self {
            status: output.status.code(),
            stdout: String::from_utf8_lossy(&output.stdout).into(),
            stderr: String::from_utf8_lossy(&output.stderr).into(),
        }
    }
}
