//! Running one of libfido2's tools, and reading why it failed.

use std::io;
use std::process::{Output, Stdio};

use tokio::io::{AsyncReadExt as _, AsyncWriteExt as _};
use tokio::process::{Child, Command};

use crate::base::error::Error;
use crate::base::i18n::phrase;
use crate::base::process;
use crate::base::secret::Secret;
use crate::base::text::Text;

const PIN_PROMPT: &[u8] = b"Enter PIN for ";

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum UsbError {
    NoTools,
    /// On this platform the tools read a PIN only from the console, so authtui cannot drive them.
    Unsupported,
    /// The key was unplugged, or cannot be opened.
    Gone,
    NoCredential,
    /// The key requires its PIN. This is also returned when a fingerprint was not recognised.
    NeedsPin,
    WrongPin,
    /// Three wrong PINs in a row: the key accepts no more attempts until it is plugged in again.
    PinPaused,
    PinBlocked,
    NotTouched,
    Full,
    /// The key requires a touch. A U2F key responds this way when it holds the credential.
    NeedsTouch,
    Other(Text),
}

/// Runs a tool with the `input` lines, sends the PIN if asked, and returns stdout. Dropping the future kills
/// the tool.
pub(crate) async fn run(
    tool: &str,
    args: &[&str],
    input: &[&str],
    pin: Option<&Secret>,
) -> Result<String, UsbError> {
    // Run detached, or the tool would open the terminal and prompt for the PIN on top of our form.
    let mut command = Command::from(process::detached(tool)?);
    command.args(args).kill_on_drop(true);
    command.stdin(Stdio::piped());
    command.stdout(Stdio::piped()).stderr(Stdio::piped());
    let output = communicate(command.spawn()?, input, pin).await?;
    if output.status.success() {
        return Ok(String::from_utf8_lossy(&output.stdout).into_owned());
    }
    if output.status.code() == Some(process::NOT_FOUND.into()) {
        return Err(UsbError::NoTools);
    }
    let error_line = String::from_utf8_lossy(&output.stderr);
    let error_line = error_line.lines().last().filter(|line| !line.is_empty());
    let error_line = error_line.map_or_else(|| format!("{tool}: {}", output.status), str::to_owned);
    tracing::debug!("{error_line}");
    Err(UsbError::read(&error_line))
}

async fn communicate(
    mut child: Child,
    input: &[&str],
    pin: Option<&Secret>,
) -> Result<Output, UsbError> {
    let (Some(stdin), Some(stdout), Some(stderr)) =
        (&mut child.stdin, &mut child.stdout, &mut child.stderr)
    else {
        return Err(io::Error::from(io::ErrorKind::BrokenPipe).into());
    };
    let (mut printed, mut stderr_bytes) = (Vec::new(), Vec::new());
    let answer = async {
        // Writing fails if the tool has already exited, and its output then says why.
        for line in input {
            let _ = stdin.write_all(format!("{line}\n").as_bytes()).await;
        }
        // The tool buffers its input but reads the PIN unbuffered, so a PIN sent early would be lost.
        while stderr.read_buf(&mut stderr_bytes).await? > 0 {
            let mut windows = stderr_bytes.windows(PIN_PROMPT.len());
            if windows.any(|window| window == PIN_PROMPT) {
                let pin = pin.ok_or(UsbError::NeedsPin)?;
                let _ = stdin.write_all(pin.expose().as_bytes()).await;
                let _ = stdin.write_all(b"\n").await;
                stderr.read_to_end(&mut stderr_bytes).await?;
            }
        }
        Ok::<_, UsbError>(())
    };
    let read = async { Ok(stdout.read_to_end(&mut printed).await?) };
    tokio::try_join!(answer, read)?;
    Ok(Output {
        status: child.wait().await?,
        stdout: printed,
        stderr: stderr_bytes,
    })
}

impl UsbError {
    /// The tools end with a line such as `fido2-assert: fido_dev_get_assert: FIDO_ERR_PIN_INVALID`.
    pub(crate) fn read(error_line: &str) -> Self {
        let mut words = error_line.split_whitespace();
        match words.find_map(|word| word.strip_prefix("FIDO_ERR_")) {
            _ if error_line.contains("fido_dev_open") => Self::Gone,
            _ if error_line.ends_with("invalid PIN length") => Self::WrongPin,
            Some("TX" | "RX") => Self::Gone,
            Some("NO_CREDENTIALS") => Self::NoCredential,
            Some("PIN_REQUIRED" | "UV_INVALID" | "UV_BLOCKED") => Self::NeedsPin,
            Some("PIN_INVALID") => Self::WrongPin,
            Some("PIN_AUTH_BLOCKED") => Self::PinPaused,
            Some("PIN_BLOCKED") => Self::PinBlocked,
            Some("ACTION_TIMEOUT" | "USER_ACTION_TIMEOUT" | "OPERATION_DENIED") => Self::NotTouched,
            Some("KEY_STORE_FULL") => Self::Full,
            Some("USER_PRESENCE_REQUIRED") => Self::NeedsTouch,
            _ => Self::Other(Text::line(error_line)),
        }
    }
}

impl From<io::Error> for UsbError {
    fn from(error: io::Error) -> Self {
        match error.kind() {
            io::ErrorKind::Unsupported => Self::Unsupported,
            _ => Self::Other(error.to_string().into()),
        }
    }
}

impl From<UsbError> for Error {
    fn from(error: UsbError) -> Self {
        let (message, hint) = match error {
            UsbError::NoTools => (phrase!("usb-no-tools"), phrase!("hint-usb-tools")),
            UsbError::Unsupported => (phrase!("usb-unsupported"), phrase!("hint-passkey-other")),
            UsbError::Gone => (phrase!("usb-gone"), phrase!("hint-usb-replug")),
            UsbError::NoCredential => (phrase!("usb-not-enrolled"), phrase!("hint-usb-other")),
            UsbError::NeedsPin => (phrase!("usb-not-verified"), phrase!("hint-usb-set-pin")),
            UsbError::WrongPin => (phrase!("pin-wrong"), phrase!("hint-passkey-other")),
            UsbError::PinPaused => (phrase!("usb-pin-paused"), phrase!("hint-usb-replug")),
            UsbError::PinBlocked => (phrase!("usb-pin-blocked"), phrase!("hint-usb-other")),
            UsbError::NotTouched | UsbError::NeedsTouch => {
                (phrase!("usb-not-touched"), phrase!("hint-passkey-again"))
            }
            UsbError::Full => (phrase!("usb-full"), phrase!("hint-usb-other")),
            UsbError::Other(cause) => (
                phrase!("usb-failed", cause = cause),
                phrase!("hint-usb-replug"),
            ),
        };
        Self::other(message).hint(hint)
    }
}
