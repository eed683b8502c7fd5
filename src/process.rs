//! This process: whether it has a terminal, and keeping the secrets in its memory to itself.

/// Whether there is a terminal to ask on, whatever has become of stdin and stdout.
pub fn has_terminal() -> bool {
    std::fs::File::open(if cfg!(windows) { "CONIN$" } else { "/dev/tty" }).is_ok()
}

/// Turns core dumps off. On Linux that also keeps the user's other programs from attaching to us.
#[cfg(unix)]
pub fn forbid_dumps() -> std::io::Result<()> {
    use rustix::process::{Resource, Rlimit, getrlimit, setrlimit};

    // Only the soft limit, so that a command that we start can raise it again.
    setrlimit(
        Resource::Core,
        Rlimit {
            current: Some(0),
            ..getrlimit(Resource::Core)
        },
    )?;
    // The limit does not bind a crash reporter that takes dumps through a pipe.
    #[cfg(target_os = "linux")]
    rustix::process::set_dumpable_behavior(rustix::process::DumpableBehavior::NotDumpable)?;
    Ok(())
}

/// Windows writes a dump only where an administrator has asked for one.
#[cfg(not(unix))]
pub fn forbid_dumps() -> std::io::Result<()> {
    Ok(())
}
