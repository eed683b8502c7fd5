//! Finding the keys that are plugged in, and waiting for one if none is.

use std::fs;
use std::path::Path;
use std::time::Duration;

use super::key::SecurityKey;
use super::output;
use super::tool::{self, UsbError};
use crate::base::error::Error;
use crate::base::i18n::{Phrase, phrase};
use crate::passkey::prompter::with_status;
use crate::passkey::{Abort, Prompter, WaitReason};

const INTERVAL: Duration = Duration::from_millis(500);
/// How the HID report descriptor of a security key names its usage page (CTAP 2.1, section 11.2.8.1).
const FIDO_USAGE_PAGE: &[u8] = &[0x06, 0xD0, 0xF1];

struct Scan {
    keys: Vec<SecurityKey>,
    /// Why a key that is plugged in is missing from `keys`.
    problem: Option<Phrase>,
}

/// Returns the keys that are plugged in. If there are none, waits for one, or fails if no user is present.
pub(crate) async fn keys(prompter: &mut dyn Prompter) -> Result<Vec<SecurityKey>, Abort> {
    let mut found = with_status(prompter, WaitReason::Answer, scan()).await??;
    while found.keys.is_empty() {
        let problem = found.problem;
        if !prompter.is_attended() {
            let cause = problem.unwrap_or_else(|| phrase!("usb-missing"));
            return Err(Error::needs_input(cause)
                .hint(phrase!("usb-plug-in"))
                .into());
        }
        let waiting = WaitReason::Key {
            problem: problem.as_ref().map(Phrase::to_text),
        };
        found = with_status(prompter, waiting, next_change(problem)).await??;
    }
    Ok(found.keys)
}

async fn next_change(problem: Option<Phrase>) -> Result<Scan, Error> {
    loop {
        tokio::time::sleep(INTERVAL).await;
        let found = scan().await?;
        if !found.keys.is_empty() || found.problem != problem {
            return Ok(found);
        }
    }
}

async fn scan() -> Result<Scan, Error> {
    let listed = tool::run("fido2-token", &["-L"], &[], None).await?;
    let (mut keys, mut problem) = (Vec::new(), None);
    for (path, name) in listed.lines().filter_map(output::device) {
        match SecurityKey::open(path, name).await {
            Ok(key) => keys.push(key),
            Err(UsbError::Gone) => problem = Some(no_access(path)),
            Err(error) => problem = Some(Error::from(error).message_and_hint()),
        }
    }
    // The tools silently skip a device that they have no permission to open.
    let unlisted = || key_in_sysfs(Path::new("/sys/class/hidraw")).map(|path| no_access(&path));
    Ok(Scan {
        problem: problem.or_else(unlisted),
        keys,
    })
}

/// Finds a security key's device path through sysfs, which needs no permission to open the device.
fn key_in_sysfs(class: &Path) -> Option<String> {
    let is_key = |device: &fs::DirEntry| {
        let descriptor = fs::read(device.path().join("device/report_descriptor"));
        descriptor.is_ok_and(|descriptor| descriptor.starts_with(FIDO_USAGE_PAGE))
    };
    let device = fs::read_dir(class).ok()?.flatten().find(is_key)?;
    Some(format!("/dev/{}", device.file_name().display()))
}

fn no_access(path: &str) -> Phrase {
    phrase!("usb-no-access", path = path)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn sysfs_distinguishes_a_security_key_from_a_mouse() {
        let class = tempfile::tempdir().unwrap();
        let plug_in = |name: &str, descriptor: &[u8]| {
            let device = class.path().join(name).join("device");
            fs::create_dir_all(&device).unwrap();
            fs::write(device.join("report_descriptor"), descriptor).unwrap();
        };
        plug_in("hidraw0", &[0x05, 0x01, 0x09, 0x02]);
        assert_eq!(key_in_sysfs(class.path()), None);
        plug_in("hidraw1", &[0x06, 0xD0, 0xF1, 0x09, 0x01]);
        assert_eq!(key_in_sysfs(class.path()).unwrap(), "/dev/hidraw1");
    }
}
