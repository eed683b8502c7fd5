//! Process-level helpers: detecting a terminal, disabling core dumps, and starting detached commands.

/// Whether there is a terminal to prompt on, even if stdin and stdout are redirected.
pub(crate) fn has_terminal() -> bool {
    std::fs::File::open(if cfg!(windows) { "CONIN$" } else { "/dev/tty" }).is_ok()
}

/// The size limit of core dumps, saved so that it can be restored. [`forbid_dumps`] lowers the limit, and
/// child processes would inherit that.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct CoreLimit(#[cfg(unix)] Option<rustix::process::Rlimit>);

#[cfg(unix)]
impl CoreLimit {
    pub(crate) fn current() -> Self {
        let limit = rustix::process::getrlimit(rustix::process::Resource::Core);
        Self(Some(limit))
    }

    pub(crate) fn restore(self) -> std::io::Result<()> {
        let set = |limit| rustix::process::setrlimit(rustix::process::Resource::Core, limit);
        Ok(self.0.map_or(Ok(()), set)?)
    }
}

#[cfg(not(unix))]
impl CoreLimit {
    pub(crate) fn current() -> Self {
        Self()
    }

    pub(crate) fn restore(self) -> std::io::Result<()> {
        Ok(())
    }
}

/// Turns core dumps off. On Linux that also keeps the user's other programs from attaching to us.
#[cfg(unix)]
pub(crate) fn forbid_dumps() -> std::io::Result<()> {
    use rustix::process::{Resource, Rlimit, getrlimit, setrlimit};

    // Only the soft limit, so that a command that we start can raise it again.
    setrlimit(
        Resource::Core,
        Rlimit {
            current: Some(0),
            ..getrlimit(Resource::Core)
        },
    )?;
    // The limit does not apply to a crash reporter that receives dumps through a pipe.
    #[cfg(target_os = "linux")]
    rustix::process::set_dumpable_behavior(rustix::process::DumpableBehavior::NotDumpable)?;
    Ok(())
}

/// Windows writes a dump only where an administrator has asked for one.
#[cfg(not(unix))]
pub(crate) fn forbid_dumps() -> std::io::Result<()> {
    Ok(())
}

/// The name under which authtui re-runs itself in order to `exec` a detached command.
#[cfg(unix)]
const DETACHER: &str = "authtui-detach";

/// The exit status of a [`detached`] command whose program is not installed. Shells use the same value.
pub(crate) const NOT_FOUND: u8 = 127;

/// Builds a command that runs in a new session. It cannot open our terminal, so it reads secrets from stdin.
///
/// Calling `setsid` between `fork` and `exec` would need `unsafe`, and macOS has no `setsid` program. So
/// authtui starts itself again, and the child calls `setsid` and `exec` in [`become_detached`].
#[cfg(unix)]
pub(crate) fn detached(program: &str) -> std::io::Result<std::process::Command> {
    use std::os::unix::process::CommandExt as _;

    let own = std::env::current_exe()?;
    // Another program that uses this library does not call `become_detached`, so use `setsid` there.
    let is_authtui = own.file_name() == Some(env!("CARGO_PKG_NAME").as_ref());
    let mut command = std::process::Command::new(if is_authtui { own } else { "setsid".into() });
    if is_authtui {
        command.arg0(DETACHER);
    }
    command.arg(program);
    Ok(command)
}

#[cfg(not(unix))]
pub(crate) fn detached(_: &str) -> std::io::Result<std::process::Command> {
    Err(std::io::ErrorKind::Unsupported.into())
}

/// If this process was started by [`detached`], executes the target program, and returns only on failure.
/// Otherwise returns `None`.
#[cfg(unix)]
pub(crate) fn become_detached() -> Option<std::io::Error> {
    use std::io;
    use std::os::unix::process::CommandExt as _;

    let mut args = std::env::args_os();
    args.next().filter(|name| name == DETACHER)?;
    let mut command = std::process::Command::new(args.next()?);
    let left = rustix::process::setsid().map(drop);
    // Signals from the terminal no longer reach the program, so have it killed when its parent exits.
    #[cfg(target_os = "linux")]
    let left = left.and_then(|()| {
        rustix::process::set_parent_process_death_signal(Some(rustix::process::Signal::KILL))
    });
    let error = left.map_or_else(io::Error::from, |()| command.args(args).exec());
    Some(error)
}

#[cfg(not(unix))]
pub(crate) fn become_detached() -> Option<std::io::Error> {
    None
}
