//! KeePassXC's Secret Service, with its real dialogs on a virtual display.

use std::io::{BufRead as _, BufReader};
use std::process::{Child, Stdio};
use std::time::Duration;

use super::rotating::{LOGIN, RotatingHarness, finish};
use super::sizes::run_random_operations;
use crate::support::{Bus, eventually};

/// A database whose root group is exposed to the Secret Service.
const DATABASE: &str = "<KeePassFile><Meta><RecycleBinEnabled>True</RecycleBinEnabled><CustomData><Item>\
    <Key>FDO_SECRETS_EXPOSED_GROUP</Key><Value>{01010101-0101-0101-0101-010101010101}</Value>\
    </Item></CustomData></Meta><Root><Group><UUID>AQEBAQEBAQEBAQEBAQEBAQ==</UUID></Group></Root></KeePassFile>";

struct Process(Child);

impl Drop for Process {
    fn drop(&mut self) {
        let _ = self.0.kill();
        let _ = self.0.wait();
    }
}

struct KeePassXc {
    program: Process,
    _display: Process,
    _bus: Bus,
}

impl KeePassXc {
    /// Starts KeePassXC with its database unlocked, and with these settings for its Secret Service.
    fn start(harness: &mut RotatingHarness, settings: &str) -> Self {
        let bus = Bus::start(&harness.sandbox);
        let mut xvfb = harness.sandbox.command("Xvfb");
        xvfb.args(["-displayfd", "1", "-nolisten", "tcp"]);
        let mut display = Process(xvfb.stderr(Stdio::null()).spawn().unwrap());
        let number = BufReader::new(display.0.stdout.take().unwrap())
            .lines()
            .next();
        harness
            .sandbox
            .set_env("DISPLAY", &format!(":{}", number.unwrap().unwrap()));

        harness.sandbox.write("database.xml", DATABASE);
        harness.sandbox.write("password", "test\ntest\n");
        let settings = format!(
            "[General]\nUpdateCheckMessageShown=true\nSingleInstance=false\n\
             [FdoSecrets]\nEnabled=true\nShowNotification=false\n{settings}"
        );
        harness.sandbox.write("keepassxc.ini", settings);
        harness
            .shell("keepassxc-cli import -p -t 100 database.xml database.kdbx <password")
            .succeeds();
        let mut shell = harness.sandbox.command("sh");
        let start =
            "exec keepassxc --config keepassxc.ini --pw-stdin database.kdbx <password >log 2>&1";
        let program = Process(shell.args(["-c", start]).spawn().unwrap());
        let is_open = || harness.run(&["status"]).status == Some(4);
        eventually(|| is_open().then_some(())).expect("KeePassXC opens its database");
        Self {
            program,
            _display: display,
            _bus: bus,
        }
    }
}

#[test]
#[ignore = "needs KeePassXC and Xvfb"]
fn keepassxc_stores_records_of_every_size() {
    let mut harness = RotatingHarness::new("keyring");
    let _keepassxc = KeePassXc::start(
        &mut harness,
        "ConfirmAccessItem=false\nConfirmDeleteItem=false",
    );
    run_random_operations(&harness, usize::MAX, false);
}

#[test]
#[ignore = "needs KeePassXC, Xvfb and xdotool"]
fn the_approval_dialog_is_announced_and_awaited_and_no_test_item_remains() {
    let mut harness = RotatingHarness::new("keyring");
    let keepassxc = KeePassXc::start(&mut harness, "");
    harness.run(LOGIN).succeeds();

    let refresh = harness.start(&["token", "--refresh"]);
    let dialog = "timeout 60 xdotool search --sync --onlyvisible --name 'Access Request'";
    harness.shell(dialog).succeeds();
    // Longer than the 8-second timeout that applies when no dialog is expected.
    std::thread::sleep(Duration::from_secs(9));
    // The key is not addressed to the window, which may have closed by the time the key is released.
    let approve = format!("{dialog} windowfocus --sync && xdotool key Return");
    harness.shell(&approve).succeeds();
    finish(refresh).fails(0, "may be showing a dialog");
    assert_eq!(harness.state().refreshes, 1);

    let entries = harness
        .shell("keepassxc-cli ls -R database.kdbx <password")
        .succeeds()
        .stdout;
    assert!(
        entries.contains("login/acme") && !entries.contains("check"),
        "{entries}"
    );

    drop(keepassxc.program);
    harness.sandbox.set_env("AUTHTUI_STORE", "auto");
    harness
        .run(&["logout"])
        .fails(6, "is in the system keyring");
}
