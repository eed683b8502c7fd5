//! Running the program of a `command` source.

use std::io;
use std::path::Path;
use std::process::{Child, Command, Stdio};
use std::sync::mpsc;
use std::time::{Duration, Instant};

use zeroize::Zeroizing;

use crate::base::file;
use crate::base::i18n::t;
use crate::base::secret::Secret;

type Output = Zeroizing<Vec<u8>>;

/// Runs the program and returns its stdout. It inherits stderr and the terminal, so that it can ask for a
/// passphrase. It does not inherit stdin, which may carry git's credential request.
pub(crate) fn run(
    words: &[String],
    env: &[(&str, &str)],
    timeout: Option<Duration>,
) -> io::Result<Secret> {
    let (program, args) = words.split_first().ok_or(io::ErrorKind::InvalidInput)?;
    let mut command = Command::new(file::expand_home(Path::new(program)));
    command.args(args).envs(env.iter().copied());
    command.stdin(Stdio::null()).stdout(Stdio::piped());
    // A separate process group lets us stop its children too, but does not receive Ctrl+C.
    #[cfg(unix)]
    if timeout.is_some() && !crate::base::process::has_terminal() {
        std::os::unix::process::CommandExt::process_group(&mut command, 0);
    }
    let mut child = command.spawn()?;
    let stdout = child.stdout.take().ok_or(io::ErrorKind::BrokenPipe)?;
    let read = || file::read_bounded(stdout).map(Output::new);
    let output = match timeout {
        Some(timeout) => read_within(timeout, &mut child, read),
        None => read(),
    };
    let status = child.wait()?;
    let output = output?;
    if !status.success() {
        return Err(io::Error::other(status.to_string()));
    }
    Ok(file::decode(&output)?.into())
}

/// Reads the output and waits for the program to exit. Kills the program if that exceeds `timeout`.
fn read_within(
    timeout: Duration,
    child: &mut Child,
    read: impl FnOnce() -> io::Result<Output> + Send + 'static,
) -> io::Result<Output> {
    let started = Instant::now();
    let (sender, receiver) = mpsc::channel();
    std::thread::Builder::new().spawn(move || sender.send(read()))?;
    if let Ok(output) = receiver.recv_timeout(timeout) {
        while started.elapsed() < timeout {
            if child.try_wait()?.is_some() {
                return output;
            }
            std::thread::sleep(Duration::from_millis(1));
        }
    }
    #[cfg(unix)]
    {
        use rustix::process::{Pid, Signal, kill_process_group};
        // This fails harmlessly if the program was not given a separate process group.
        let _ = kill_process_group(Pid::from_child(child), Signal::KILL);
    }
    child.kill()?;
    let cause = t!("error-source-timeout", seconds = timeout.as_secs());
    Err(io::Error::new(io::ErrorKind::TimedOut, cause.to_string()))
}
