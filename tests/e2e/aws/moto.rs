//! moto, an emulator of AWS.

use std::fs::{self, File};
use std::process::{Child, Stdio};

use regex::Regex;

use super::mocks::use_endpoint;
use crate::support::{Sandbox, eventually};

/// A running moto server, on a free port.
pub struct Moto(Child);

impl Moto {
    pub fn start(sandbox: &mut Sandbox) -> Self {
        sandbox.set_env("AWS_EC2_METADATA_DISABLED", "true");
        let mut command = sandbox.command("moto_server");
        command
            .args(["-H", "127.0.0.1", "-p", "0"])
            .stdout(Stdio::null());
        command.stderr(File::create(sandbox.path("moto.log")).unwrap());
        let moto = Self(command.spawn().unwrap());
        let address = Regex::new(r"(http://127\.0\.0\.1:\d+)\s").unwrap();
        let log = || fs::read_to_string(sandbox.path("moto.log")).unwrap();
        let url = eventually(|| Some(address.captures(&log())?[1].to_owned()));
        let url = url.unwrap_or_else(|| panic!("moto said: {}", log()));
        use_endpoint(sandbox, &url);
        moto
    }
}

impl Drop for Moto {
    fn drop(&mut self) {
        let _ = self.0.kill();
        let _ = self.0.wait();
    }
}
