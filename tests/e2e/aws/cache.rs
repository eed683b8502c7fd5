//! The cache of AWS keys: many roles, concurrent processes, and logout.

use std::fs;

use super::mocks::{Account, CREDENTIAL, DEV, response};
use crate::support::{AUTHTUI, Output, PASSWORD};
#[cfg(target_os = "linux")]
use crate::support::{Keyring, kernel};

fn with_many_roles(count: usize) -> (Account, Vec<String>) {
    let arns = Vec::from_iter((0..count).map(|n| format!("{DEV}{n}")));
    let account = Account::with_roles(&Vec::from_iter(arns.iter().map(String::as_str)));
    (account, arns)
}

#[test]
fn twenty_profiles_at_once_cause_one_login() {
    let (account, arns) = with_many_roles(20);
    account.sandbox.configure(
        "work",
        &format!("answers = {{ username = 'dana', password = '{PASSWORD}' }}"),
    );
    let start = |arn: &String| {
        let mut command = account.sandbox.command(AUTHTUI);
        command
            .args(CREDENTIAL)
            .args(["--role-arn", arn])
            .spawn()
            .unwrap()
    };
    for (n, child) in Vec::from_iter(arns.iter().map(start))
        .into_iter()
        .enumerate()
    {
        let keys = Output::from(child.wait_with_output().unwrap())
            .succeeds()
            .json();
        assert_eq!(keys["AccessKeyId"], format!("dev{n}"));
    }
    assert_eq!(account.passwords_sent(), 1);
    assert_eq!(account.idp.requests_to("/start").len(), 2);
}

#[cfg(target_os = "linux")]
#[test]
#[ignore = "needs the kernel keyring"]
fn fifty_roles_are_cached_in_a_small_part_of_the_kernels_quota() {
    let (mut account, arns) = with_many_roles(500);
    account.sandbox.set_env("AUTHTUI_STORE", "kernel");
    account.login().succeeds();
    for arn in arns[..50].iter().chain(&arns[..50]) {
        assert_eq!(account.keys_for(arn).succeeds().stderr, "");
    }
    assert_eq!(account.sts.requests().len(), 50);
    let stored = kernel::keys_of(&account.sandbox.path("")).into_iter();
    let bytes: usize = stored
        .map(|(_, key)| key.read_to_vec().unwrap().len())
        .sum();
    assert!((1..4000).contains(&bytes), "{bytes}");
}

#[test]
fn cached_keys_need_no_server_and_are_deleted_by_logout() {
    let account = Account::signed_in(&[DEV]);
    let keys = account.run(CREDENTIAL).succeeds().stdout;
    let requests = || account.idp.requests().len() + account.sts.requests().len();
    let before = requests();
    assert_eq!(account.run(CREDENTIAL).stdout, keys);
    assert_eq!(account.keys_for(DEV).stdout, keys);
    assert_eq!(requests(), before);

    let files = || {
        fs::read_dir(account.sandbox.path(".local/state/authtui/sealed"))
            .unwrap()
            .count()
    };
    assert_eq!(files(), 1);
    account.run(&["logout"]).succeeds();
    assert_eq!(files(), 0);
    account.keys_for(DEV).fails(4, "authtui login work");
}

#[test]
fn another_persons_login_does_not_inherit_the_keys() {
    let account = Account::signed_in(&[DEV]);
    account.run(CREDENTIAL).succeeds();
    account.issues(response(&[DEV]).replace("dana", "erin"));
    account.login().succeeds();
    account.run(CREDENTIAL).succeeds();
    assert_eq!(account.sts.requests().len(), 2);
}

#[cfg(target_os = "linux")]
#[test]
#[ignore = "needs GNOME Keyring and the kernel keyring"]
fn cached_keys_are_found_without_the_secret_service() {
    let mut account = Account::with_roles(&[DEV]);
    let keyring = Keyring::start(&mut account.sandbox);
    account.sandbox.set_env("AUTHTUI_STORE", "keyring");
    account.login().succeeds();
    let keys = account.run(CREDENTIAL).succeeds().stdout;
    keyring.freeze();
    assert_eq!(account.run(CREDENTIAL).succeeds().stdout, keys);
}
