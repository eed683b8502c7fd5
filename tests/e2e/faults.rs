//! Injects each kind of fault into each request of a two-factor login and of a refresh.
//!
//! A run without faults counts the requests. The scenario is then repeated once for each fault and request.
//! Each run must succeed or report the cause, must never resend a credential unprompted, and must leave a
//! working token in the store.
//!
//! `cargo test --test e2e faults:: -- --nocapture` prints a count of the outcomes.

use std::collections::{BTreeMap, HashSet};
use std::fs;

use regex::Regex;

use crate::support::person::{answer_to, next_prompt};
use crate::support::{Output, PASSWORD, Sandbox, Server, TOTP_SECRET, Waiting, totp};

/// Each kind of fault, the exit status that it may cause, and a pattern for what the error must then say.
const FAULTS: [Fault; 6] = [
    Fault::new("drop", 5, "was lost"),
    Fault::new("stall", 5, "did not answer in time"),
    Fault::new("cut", 5, "was lost"),
    Fault::new("429", 5, "HTTP 429"),
    Fault::new("500", 5, "HTTP 500|Something went wrong"),
    Fault::new("html", 1, "text/html"),
];

#[derive(Clone, Copy)]
struct Fault {
    kind: &'static str,
    status: i32,
    cause: &'static str,
}

impl Fault {
    const fn new(kind: &'static str, status: i32, cause: &'static str) -> Self {
        Self {
            kind,
            status,
            cause,
        }
    }

    /// Whether the server may have processed a request that the client saw fail. With `stall`, this happens
    /// only on a busy machine, where another request can time out.
    fn may_process_request(self) -> bool {
        matches!(self.kind, "cut" | "stall")
    }

    /// Returns the exit status that should accompany this error message, or `None` if the message does not
    /// describe this fault.
    fn expected_status(self, said: &str) -> Option<i32> {
        // Polls are retried automatically. If the server processed the first, the retry finds the login
        // ended.
        let has_login_ended =
            self.may_process_request() && (said.contains("expired") || said.contains("or used"));
        let is_named = Regex::new(self.cause).unwrap().is_match(said);
        is_named
            .then_some(self.status)
            .or(has_login_ended.then_some(3))
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Outcome {
    Success,
    SuccessOnRetry,
    /// The server had processed the failed request, so it rejected the retry and the login must restart.
    RetryRefused,
    ClearError,
}

/// A sandbox that is signed in to a dedicated server, and the fault to inject.
struct FaultHarness {
    server: Server,
    sandbox: Sandbox,
    tenant: &'static str,
    journey: &'static str,
    fault: Fault,
}

impl FaultHarness {
    fn login(&self) -> Output {
        if self.tenant == "oidc" {
            let way = format!("--{}", self.journey);
            return Waiting::approve(&self.sandbox, &["login", "oidc", &way]);
        }
        let username = format!("--set=username={}@demo.test", self.journey);
        let code = format!("--set=otp={}", totp(TOTP_SECRET));
        let args = ["login", self.tenant, "--fresh", "--password-stdin"];
        let args = [&args[..], &[&username, &code]].concat();
        self.sandbox.run_with_stdin(&args, PASSWORD)
    }

    /// Signs in on a terminal, and accepts the first offer to retry.
    fn typed_login(&self) -> Outcome {
        let args = ["login", self.tenant, "--fresh", "--plain"];
        let mut terminal = self.sandbox.terminal(&args);
        let (mut read, mut failures) = (0, 0);
        while let Some(said) = next_prompt(&mut terminal, &mut read) {
            if said.contains("Error: ") || said.contains("expired") {
                failures += 1;
                if failures > 1 {
                    break;
                }
                assert_no_credential_is_repeated(&self.server.log());
                assert!(self.fault.expected_status(&said).is_some(), "{said}");
            }
            terminal.enter(&answer_to(&said, self.journey));
        }
        let status = terminal.status().and_then(|status| status.try_into().ok());
        if failures > 0 {
            // The user asked for the retry, so the duplicate check must ignore the requests since then.
            self.server.reset();
            if status == Some(0) {
                return Outcome::SuccessOnRetry;
            }
            let is_expected = self.fault.may_process_request() && matches!(status, None | Some(3));
            assert!(
                is_expected,
                "{}: {}",
                self.fault.kind,
                terminal.transcript()
            );
            return Outcome::RetryRefused;
        }
        let is_past_the_forms = terminal.transcript().contains("\n[");
        assert!(
            status == Some(0) || !is_past_the_forms,
            "no retry was offered: {}",
            terminal.transcript()
        );
        self.classify(Output {
            status,
            stdout: String::new(),
            stderr: terminal.transcript(),
        })
    }

    fn refresh(&self) -> Output {
        self.sandbox.run(&["token", self.tenant, "--refresh"])
    }

    fn record(&self) -> String {
        let files = fs::read_dir(self.sandbox.path(".local/state/authtui/store")).unwrap();
        let mut files = files.map(|file| file.unwrap().path());
        let record = files.find(|path| {
            path.file_name()
                .unwrap()
                .to_str()
                .unwrap()
                .starts_with("login-")
        });
        fs::read_to_string(record.unwrap()).unwrap()
    }

    /// Runs `act` with the fault injected into this request, and checks the invariants of every outcome.
    fn with_fault(&self, request: usize, act: impl FnOnce() -> Outcome) -> Outcome {
        let before = self.record();
        self.server.reset();
        self.server.fail(&format!("{}@{request}", self.fault.kind));
        // On a busy machine, a short timeout can expire on the wrong request. That looks the same as a stall,
        // so only a stall uses one.
        let timeout = if self.fault.kind == "stall" { 1 } else { 60 };
        self.set_timeout(timeout);
        let outcome = act();
        self.set_timeout(60);

        let log = self.server.log();
        self.server.reset();
        assert_no_credential_is_repeated(&log);
        let has_succeeded = matches!(outcome, Outcome::Success | Outcome::SuccessOnRetry);
        assert_eq!(self.record() != before, has_succeeded, "{log}");
        let token = self.sandbox.run(&["token", self.tenant]).succeeds().stdout;
        assert!(self.server.accepts(token.trim_end()), "{log}");
        outcome
    }

    fn set_timeout(&self, seconds: u16) {
        let timeout = format!("timeout = {seconds}");
        self.sandbox.configure(self.tenant, &timeout);
    }

    fn classify(&self, output: Output) -> Outcome {
        if output.status == Some(0) {
            return Outcome::Success;
        }
        let (kind, log) = (self.fault.kind, self.server.log());
        assert!(
            output.status.is_some() && output.status == self.fault.expected_status(&output.stderr),
            "{kind}: {output:#?} after\n{log}"
        );
        assert!(
            output.stderr.contains("hint") && output.stdout.is_empty(),
            "{output:#?}"
        );
        Outcome::ClearError
    }
}

/// Each log line has a method, a path, an optional grant type, and a hash of each credential.
fn assert_no_credential_is_repeated(log: &str) {
    // Requests for browser pages come from the test, not from authtui.
    let is_page = |line: &&str| line.contains("/oidc/authorize") || line.contains("/activate");
    let lines = log.lines().filter(|line| !is_page(line));
    let words = lines.flat_map(|line| line.split(' ').skip(2));
    let mut seen = HashSet::new();
    for credential in words.filter(|word| !word.starts_with("grant_type=")) {
        assert!(seen.insert(credential), "{credential} twice in\n{log}");
    }
}

/// Counts the requests that `baseline` makes, and then calls `run` for each fault and request number.
fn matrix(
    (tenant, journey, what): (&'static str, &'static str, &str),
    baseline: impl Fn(&FaultHarness) + Sync,
    run: impl Fn(&FaultHarness, usize) -> Outcome + Sync,
) {
    let column = |fault| {
        let sandbox = Sandbox::new();
        let harness = FaultHarness {
            server: Server::start(&sandbox),
            sandbox,
            tenant,
            journey,
            fault,
        };
        let any_port = "redirect_uri = 'http://127.0.0.1:0/callback'";
        harness.sandbox.configure("oidc", any_port);
        harness.login().succeeds();
        harness.server.reset();
        baseline(&harness);
        let requests = 1..=harness.server.log().lines().count();
        requests.map(|n| run(&harness, n)).collect::<Vec<_>>()
    };
    let mut tally = BTreeMap::new();
    std::thread::scope(|scope| {
        for column in FAULTS.map(|fault| scope.spawn(move || column(fault))) {
            let outcomes = column.join().unwrap();
            let had_effect = outcomes.iter().any(|&outcome| outcome != Outcome::Success);
            assert!(had_effect, "a fault had no effect on any request");
            for outcome in outcomes {
                *tally.entry(outcome).or_insert(0) += 1;
            }
        }
    });
    #[expect(clippy::print_stdout, reason = "the figures in the docs")]
    {
        println!("{tenant}, {journey}, {what}: {tally:?}");
    }
}

fn scripted_login(tenant: &'static str, journey: &'static str) {
    matrix(
        (tenant, journey, "scripted login"),
        |harness| drop(harness.login().succeeds()),
        |harness, request| harness.with_fault(request, || harness.classify(harness.login())),
    );
}

fn typed_login(tenant: &'static str) {
    matrix(
        (tenant, "totp", "typed login"),
        |harness| assert_eq!(harness.typed_login(), Outcome::Success),
        |harness, request| harness.with_fault(request, || harness.typed_login()),
    );
}

fn refresh(tenant: &'static str, journey: &'static str) {
    let run = |harness: &FaultHarness, request| {
        let mut may_have_rotated = false;
        let outcome = harness.with_fault(request, || {
            let output = harness.refresh();
            may_have_rotated = harness.fault.may_process_request()
                && harness.server.log().contains("refresh_token=");
            harness.classify(output)
        });
        // If the server rotated the refresh token and the response was lost, a new login is required.
        let next = harness.refresh();
        if may_have_rotated && next.status != Some(0) {
            next.fails(4, "authtui login");
            harness.login().succeeds();
        } else {
            next.succeeds();
        }
        outcome
    };
    let baseline = |harness: &FaultHarness| drop(harness.refresh().succeeds());
    matrix((tenant, journey, "refresh"), baseline, run);
}

macro_rules! provider {
    ($tenant:ident $(, $push:ident)?) => {
        mod $tenant {
            #[test]
            fn a_scripted_login_succeeds_or_says_why_not() {
                super::scripted_login(stringify!($tenant), "totp");
            }

            $(#[test]
            fn a_push_succeeds_or_says_why_not() {
                super::scripted_login(stringify!($tenant), stringify!($push));
            })?

            #[cfg(unix)]
            #[test]
            fn a_typed_login_offers_a_retry_or_says_why_not() {
                super::typed_login(stringify!($tenant));
            }

            #[test]
            fn a_refresh_succeeds_or_says_why_not() {
                super::refresh(stringify!($tenant), "totp");
            }
        }
    };
}

provider!(okta, push);
provider!(strivacity);
provider!(wso2, push);
provider!(oracle, push);

mod oidc {
    #[test]
    fn a_browser_login_succeeds_or_says_why_not() {
        super::scripted_login("oidc", "browser");
    }

    #[test]
    fn a_device_login_succeeds_or_says_why_not() {
        super::scripted_login("oidc", "device");
    }

    #[test]
    fn a_refresh_succeeds_or_says_why_not() {
        super::refresh("oidc", "browser");
    }
}
