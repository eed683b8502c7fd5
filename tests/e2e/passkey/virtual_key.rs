//! An emulated security key, which libfido2's real tools see as a USB device.

use std::io::{BufRead as _, BufReader, Write as _};
use std::path::PathBuf;
use std::process::{Child, Command};
use std::sync::mpsc::{self, Receiver};

use super::{WITNESSES, python};
use crate::support::{Sandbox, Terminal, eventually};

/// The folder where the tools in a sandbox look for keys. Real keys are hidden from them.
pub struct UsbPort(pub PathBuf);

impl UsbPort {
    pub fn new(sandbox: &mut Sandbox) -> Self {
        let (library, folder) = (sandbox.path("virtual_key.so"), sandbox.path("usb"));
        std::fs::create_dir(&folder).unwrap();
        let mut cc = Command::new("cc");
        cc.args(["-shared", "-fPIC", "-o"]).arg(&library);
        let status = cc.arg(format!("{WITNESSES}/virtual_key.c")).status();
        assert!(status.unwrap().success());
        sandbox.set_env("LD_PRELOAD", library.to_str().unwrap());
        sandbox.set_env("VIRTUAL_KEYS", &format!("{}/*", folder.display()));
        Self(folder)
    }

    pub fn plug_in(&self, model: &str) -> VirtualKey {
        let (socket, mut command) = (self.0.join(model), python("virtual_key.py"));
        let mut child = command.arg(&socket).arg(model).spawn().unwrap();
        let lines = BufReader::new(child.stdout.take().unwrap()).lines();
        let (sender, events) = mpsc::channel();
        std::thread::spawn(move || {
            let mut lines = lines.map_while(Result::ok);
            lines.try_for_each(|line| sender.send(line))
        });
        let key = VirtualKey {
            child,
            events,
            socket,
        };
        key.wait_until("listening");
        key
    }
}

/// A running virtual key. Dropping it unplugs it.
pub struct VirtualKey {
    child: Child,
    events: Receiver<String>,
    socket: PathBuf,
}

impl VirtualKey {
    /// Touches the key once the screen asks for a touch and the key is waiting for one.
    #[track_caller]
    pub fn touch(&self, terminal: &Terminal) {
        terminal.wait_for("Touch your security key");
        self.touch_without_prompt();
    }

    #[track_caller]
    pub fn touch_without_prompt(&self) {
        self.wait_until("blinking");
        self.child.stdin.as_ref().unwrap().write_all(b".").unwrap();
    }

    #[track_caller]
    pub fn wait_until(&self, event: &str) {
        let next = eventually(|| self.events.try_recv().ok());
        assert_eq!(next.as_deref(), Some(event));
    }
}

impl Drop for VirtualKey {
    fn drop(&mut self) {
        let _ = std::fs::remove_file(&self.socket);
        let _ = self.child.kill();
        let _ = self.child.wait();
    }
}
