//! What a sandbox does differently on Linux, macOS and Windows.

use std::path::Path;
use std::process::Command;

/// The start of a TOML command array that prints its remaining items.
pub const ECHO: &str = if cfg!(windows) {
    "'cmd', '/c', 'echo'"
} else {
    "'echo'"
};

/// The environment variables that give a sandbox the same folder layout as on Linux, and no browser.
pub fn variables(home: &Path) -> Vec<(&'static str, String)> {
    let mut variables = Vec::new();
    if cfg!(not(target_os = "linux")) {
        // These systems always have a desktop, so the developer's own browser would open.
        variables.push(("BROWSER", "no-such-browser".to_owned()));
    }
    if cfg!(windows) {
        let folders = [
            ("USERPROFILE", home.to_owned()),
            ("APPDATA", home.join(".config")),
            ("LOCALAPPDATA", home.join(".local").join("state")),
            ("TEMP", std::env::temp_dir()),
        ];
        variables.extend(folders.map(|(name, path)| (name, path.display().to_string())));
        // Windows sockets do not work without this variable.
        variables.push(("SystemRoot", std::env::var("SystemRoot").unwrap()));
    }
    variables
}

/// A command with no controlling terminal.
#[cfg(target_os = "linux")]
pub fn detached(program: &str) -> Command {
    let mut command = Command::new("setsid");
    command.args(["--wait", program]);
    command
}

/// A command with no controlling terminal. macOS has no `setsid` program, but it has Perl.
#[cfg(all(unix, not(target_os = "linux")))]
pub fn detached(program: &str) -> Command {
    let script = "POSIX::setsid(); exec { $ARGV[0] } @ARGV; exit 127";
    let mut command = Command::new("/usr/bin/perl");
    command.args(["-MPOSIX", "-e", script, "--", program]);
    command
}

/// A command with no console.
#[cfg(windows)]
pub fn detached(program: &str) -> Command {
    use std::os::windows::process::CommandExt as _;

    const DETACHED_PROCESS: u32 = 8;
    let mut command = Command::new(program);
    command.creation_flags(DETACHED_PROCESS);
    command
}
