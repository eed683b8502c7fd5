//! Refreshing a token: concurrent processes, outages, rejected tokens and a wrong clock.

use std::collections::BTreeSet;

use super::{Harness, PASSWORD_SENT, REFRESH};
use crate::support::{AUTHTUI, Output, PASSWORD, eventually};

/// Asserts that all the commands printed the same token, and returns it.
#[track_caller]
fn same_token(outputs: Vec<Output>) -> String {
    let tokens = outputs.into_iter().map(|output| output.succeeds().stdout);
    let mut tokens: BTreeSet<_> = tokens.collect();
    assert_eq!(tokens.len(), 1);
    tokens.pop_first().unwrap().trim_end().to_owned()
}

/// Counts the requests that a refresh makes. The last one sends the refresh token.
fn requests_of_a_refresh(harness: &Harness) -> usize {
    harness.run(&["token", "--refresh"]).succeeds();
    let count = harness.requests("");
    harness.server.reset();
    count
}

#[test]
fn fifty_processes_cause_one_refresh() {
    let harness = Harness::signed_in();
    harness.expire_tokens_in(-1);
    let token = same_token(harness.run_together(50, &["token"]));
    assert_eq!(harness.requests(REFRESH), 1);
    assert!(harness.server.accepts(&token));
}

#[test]
fn fifty_processes_cause_one_login() {
    let harness = Harness::new();
    harness.give_answers(PASSWORD);
    let token = same_token(harness.run_together(50, &["token"]));
    assert_eq!(harness.requests(PASSWORD_SENT), 1);
    assert!(harness.server.accepts(&token));
}

#[cfg(unix)]
#[test]
fn processes_that_wait_for_a_login_do_not_repeat_its_wrong_password() {
    let harness = Harness::new();
    // The password command finishes only once the other three processes report that they are waiting.
    let late = "until [ $(grep -c Waiting log) = 3 ]; do sleep 0.1; done; echo wrong";
    let answers = format!(
        "answers = {{ username = 'password@demo.test', password.command = ['sh', '-c', '{late}'] }}"
    );
    harness.sandbox.configure("work", &answers);
    let four = "for _ in 1 2 3 4; do (authtui token 2>>log; echo $?) & done | sort | xargs";
    let statuses = harness.sandbox.command("sh").args(["-c", four]).output();
    assert_eq!(Output::from(statuses.unwrap()).stdout, "3 4 4 4\n");
    assert_eq!(harness.requests(PASSWORD_SENT), 1);

    harness.give_answers(PASSWORD);
    assert!(harness.server.accepts(&harness.token()));
}

#[test]
fn a_token_with_five_seconds_left_is_refreshed_three_times_in_a_row() {
    let harness = Harness::signed_in();
    let mut seen = BTreeSet::from([harness.token()]);
    for _ in 0..3 {
        harness.expire_tokens_in(5);
        let token = harness.token();
        assert!(harness.server.accepts(&token) && seen.insert(token));
    }
    assert_eq!(harness.requests(REFRESH), 3);
}

#[cfg(target_os = "linux")]
#[test]
fn a_rotated_token_is_saved_although_nothing_can_be_printed() {
    let harness = Harness::signed_in();
    let mut command = harness.sandbox.command("sh");
    command.args(["-c", "authtui token --refresh >/dev/full"]);
    Output::from(command.output().unwrap()).fails(1, "No space left");
    harness.run(&["token", "--refresh"]).succeeds();
}

#[test]
fn a_rejected_refresh_token_leads_to_a_login() {
    let harness = Harness::signed_in();
    harness.expire_tokens_in(-1);
    harness.edit_record(|record| record["refresh"] = "spent".into());
    harness.run(&["token"]).fails(4, "authtui login work");
    harness.run(&["status"]).fails(4, "authtui login work");
    harness.give_answers(PASSWORD);
    assert!(harness.server.accepts(&harness.token()));
    assert_eq!(harness.requests(REFRESH), 1);
}

#[test]
fn an_outage_at_any_request_keeps_the_record_and_starts_no_login() {
    let harness = Harness::signed_in();
    let last = requests_of_a_refresh(&harness);
    harness.give_answers(PASSWORD);
    harness.sandbox.configure("work", "timeout = 3");
    for (fault, at) in ["500", "drop", "stall"]
        .into_iter()
        .flat_map(|fault| (1..=last).map(move |at| (fault, at)))
    {
        harness.expire_tokens_in(-1);
        let before = harness.record();
        harness.server.fail(&format!("{fault}@{at}"));
        let output = harness.run(&["token"]);
        // A request that does not carry the refresh token may be retried.
        if at == last || output.status != Some(0) {
            output.fails(5, "127.0.0.1");
            assert_eq!(harness.record(), before, "{fault}@{at}");
        }
    }
    assert!(harness.server.accepts(&harness.token()));
    assert_eq!(harness.requests(PASSWORD_SENT), 0);
}

#[cfg(unix)]
#[test]
fn processes_that_wait_for_a_failed_refresh_do_not_repeat_it() {
    let harness = Harness::signed_in();
    let last = requests_of_a_refresh(&harness);
    harness.expire_tokens_in(-1);
    harness.server.fail(&format!("stall@{last}"));
    let mut holder = harness.sandbox.terminal(&["token"]);
    eventually(|| (harness.requests(REFRESH) == 1).then_some(())).unwrap();
    let mut next = harness.sandbox.terminal(&["token"]);
    next.wait_for("Waiting for another");
    drop(harness.server);
    holder.exits(5).wait_for("was lost");
    next.exits(5).wait_for("has just failed");
}

#[test]
fn in_an_outage_a_token_that_still_works_is_printed_with_a_warning() {
    let harness = Harness::signed_in();
    let token = harness.token();
    harness.expire_tokens_in(200);
    let Harness { server, sandbox } = harness;
    drop(server);
    let output = sandbox.run(&["token"]).fails(0, "was not renewed");
    assert_eq!(output.stdout.trim_end(), token);
}

#[test]
fn a_killed_holder_of_the_lock_blocks_nobody() {
    let harness = Harness::signed_in();
    let last = requests_of_a_refresh(&harness);
    harness.expire_tokens_in(-1);
    harness.server.fail(&format!("stall@{last}"));
    let start = || {
        harness
            .sandbox
            .command(AUTHTUI)
            .arg("token")
            .spawn()
            .unwrap()
    };
    let mut holder = start();
    eventually(|| (harness.requests(REFRESH) == 1).then_some(())).unwrap();
    let next = start();
    holder.kill().unwrap();
    holder.wait().unwrap();
    let token = same_token(vec![next.wait_with_output().unwrap().into()]);
    assert!(harness.server.accepts(&token));
}

#[test]
#[ignore = "needs faketime"]
fn a_clock_that_is_15_hours_behind_is_reported_and_causes_no_login() {
    let harness = Harness::signed_in();
    harness.give_answers(PASSWORD);
    let offset = regex::Regex::new(r"clock is (15|14) ?h.* behind").unwrap();
    for _ in 0..2 {
        let mut command = harness.sandbox.command("faketime");
        command.args(["--exclude-monotonic", "-f", "-15h", AUTHTUI, "token"]);
        let output = Output::from(command.output().unwrap());
        assert!(offset.is_match(&output.stderr), "{output:#?}");
    }
    assert_eq!(harness.requests(PASSWORD_SENT), 0);
    harness.run(&["token", "--refresh"]).succeeds();
    assert_eq!(harness.requests(PASSWORD_SENT), 0);
}
