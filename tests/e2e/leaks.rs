//! Checks that logins leak no secret to output, files, process arguments or the terminal's scrollback.
//!
//! Every account of every provider signs in with `-v` and `--record`, through a proxy that captures the
//! traffic. Any random-looking string in that traffic counts as a secret unless it is listed as public, so
//! new tokens and handles are covered automatically.

use std::collections::BTreeSet;
use std::fs;
use std::os::unix::fs::PermissionsExt as _;
use std::path::{Path, PathBuf};

use regex::Regex;

use crate::support::person::{answer_to, next_prompt};
use crate::support::{
    AUTHTUI, Output, PASSWORD, Sandbox, Server, Tap, Terminal, Waiting, browser, eventually,
};

const NEW_PASSWORD: &str = "Marked-n3w-secret";
const WRONG_PASSWORD: &str = "Marked-wr0ng-secret";
const CLIENT_SECRET: &str = "demo-secret";
/// Matches the text before random-looking values that are safe to show.
const PUBLIC: &str = r#"x-event-id: |"authenticatorId":""#;
/// Answers for the journeys that ask for more than credentials.
const ANSWERS: &str = "
    method = 'sms'
    'consents.terms' = 'true'
    'attributes.address.city' = 'Oslo'
    'attributes.name.given' = 'Noor'
    'attributes.name.family' = 'Aziz'";

struct LeakCheck {
    tenant: &'static str,
    sandbox: Sandbox,
    /// A separate sandbox that holds the answers, so that the search does not find them there.
    answer_files: Sandbox,
    server: Server,
    tap: Tap,
    /// The secrets that the user supplies, which must not appear even in the store.
    typed: BTreeSet<String>,
    /// The text to search for secrets, as pairs of source and content.
    seen: Vec<(String, String)>,
}

impl LeakCheck {
    fn new(tenant: &'static str) -> Self {
        let sandbox = Sandbox::new();
        let server = Server::start(&sandbox);
        Self {
            tenant,
            tap: Tap::insert(&sandbox, &server),
            sandbox,
            answer_files: Sandbox::new(),
            server,
            typed: [PASSWORD, NEW_PASSWORD, WRONG_PASSWORD, CLIENT_SECRET]
                .map(str::to_owned)
                .into(),
            seen: Vec::new(),
        }
    }

    /// Returns a command that records its own and its parent's arguments, and then runs `script` in the
    /// `answer_files` sandbox.
    fn argument_logger(&self, script: &str) -> [String; 3] {
        let answer_files = self.answer_files.path("").display().to_string();
        let script = format!(
            "cd {answer_files}; cat /proc/$$/cmdline /proc/$PPID/cmdline >> arguments; {script}"
        );
        ["sh".into(), "-c".into(), script]
    }

    fn give_answers(&self) {
        self.answer_files.write("password", PASSWORD);
        self.answer_files.write("new", NEW_PASSWORD);
        let code = self.argument_logger("for _ in $(seq 250); do [ -s code ] && break; sleep .02; done; cat code || echo none; rm -f code");
        let (password, new) = (
            self.argument_logger("cat password"),
            self.argument_logger("cat new"),
        );
        let answers = format!(
            "[answers]
            password.command = {password:?}
            new-password.command = {new:?}
            otp.command = {code:?}
            answer.command = {code:?}
            'credentials.answer'.command = {code:?}{ANSWERS}"
        );
        self.sandbox.configure(self.tenant, &answers);
    }

    /// Runs `authtui -v` with umask 0, and handles the codes and links that the server sends meanwhile.
    fn run(&mut self, args: &[&str]) -> Output {
        let mut command = self.sandbox.command("sh");
        command.args(["-c", "umask 0; exec \"$0\" -v \"$@\"", AUTHTUI]);
        let child = command.args(args).spawn().unwrap();
        let running = std::thread::spawn(|| child.wait_with_output());
        let ended = eventually(|| {
            self.read_messages();
            running.is_finished().then_some(())
        });
        assert!(ended.is_some(), "{args:?} hangs");
        let output = Output::from(running.join().unwrap().unwrap());
        self.seen.push((args.join(" "), output.stderr.clone()));
        output
    }

    fn read_messages(&mut self) {
        let secret = Regex::new(r"(?:code|is) (\d{4,}|[a-z]+$)|(http\S+)").unwrap();
        for message in self.server.unread() {
            let Some((_, [secret])) = secret.captures(&message).map(|found| found.extract()) else {
                continue;
            };
            self.answer_files.write("code", secret);
            if !secret.starts_with("http") {
                self.typed.insert(secret.to_owned());
            } else if secret.starts_with(&self.tap.url) {
                browser().get(secret).send().unwrap();
            }
        }
    }

    fn login(&mut self, journey: &str, more: &[&str]) -> bool {
        let _ = fs::remove_file(self.answer_files.path("code"));
        let username = format!("--set=username={journey}@demo.test");
        let args = ["login", self.tenant, "--record=recorded", &username];
        let output = self.run(&[&args, more].concat());
        self.seen.push((journey.into(), output.stdout));
        self.scan_files();
        output.status == Some(0)
    }

    /// Checks that every file is private, and collects its content for the search. The store may hold tokens
    /// and cookies, but no typed secret. The config is the user's input, so it is not searched.
    fn scan_files(&mut self) {
        for path in tree(&self.sandbox.path("")) {
            let name = path.display().to_string();
            let mode = fs::metadata(&path).unwrap().permissions().mode();
            assert_eq!(mode & 0o077, 0, "others may use {name}");
            let text = fs::read_to_string(&path).unwrap_or_default();
            if name.contains("/authtui/store/") {
                assert_none(&self.typed, &name, &text);
            } else if path != self.sandbox.config_path() {
                let file = (name, text);
                self.seen
                    .extend((!self.seen.contains(&file)).then_some(file));
            }
        }
    }

    /// Returns the random-looking strings in the traffic: tokens, their parts, handles, cookies and
    /// verifiers.
    fn secrets_in_traffic(&self) -> BTreeSet<String> {
        let traffic = self.tap.traffic();
        let words = |before: &str| {
            let word = Regex::new(&format!("(?:{before})([A-Za-z0-9_-]{{32,}})")).unwrap();
            let words = word
                .captures_iter(&traffic)
                .map(|found| found[1].to_owned());
            let has = |word: &str, class: fn(char) -> bool| word.contains(class);
            let is_random =
                |word: &String| has(word, char::is_uppercase) && has(word, char::is_numeric);
            words.filter(is_random).collect::<BTreeSet<_>>()
        };
        &words("") - &words(PUBLIC)
    }

    fn finish(mut self) {
        self.scan_files();
        let arguments = fs::read_to_string(self.answer_files.path("arguments")).unwrap_or_default();
        // The single-use relay link is designed to be passed to a browser as an argument.
        let relay = Regex::new(r"/authtui/continue/[\w-]+").unwrap();
        let arguments = relay.replace(&arguments, "").into_owned();
        self.seen.push(("arguments".into(), arguments));
        let secrets = &self.secrets_in_traffic() | &self.typed;
        assert!(secrets.len() > self.typed.len() + 5, "the tap heard little");
        for (place, text) in &self.seen {
            assert_none(&secrets, place, text);
        }
    }
}

#[track_caller]
fn assert_none(secrets: &BTreeSet<String>, place: &str, text: &str) {
    // A terminal can wrap a long secret across rows.
    let unbroken = text.replace(['\r', '\n'], "");
    let found = secrets.iter().find(|secret| unbroken.contains(*secret));
    assert_eq!(found, None, "in {place}:\n{text}");
}

/// The files and folders below a folder.
fn tree(folder: &Path) -> Vec<PathBuf> {
    let entries = fs::read_dir(folder).into_iter().flatten();
    let paths = entries.map(|entry| entry.unwrap().path());
    paths
        .flat_map(|path| [tree(&path), vec![path]].concat())
        .collect()
}

fn accounts(provider: &str) -> Vec<String> {
    let tour = Sandbox::new().run(&["demo", provider, "--no-input"]);
    let account = Regex::new(r"(?m)^  (\S+)@demo\.test  ").unwrap();
    let listed = tour.stdout + &tour.stderr;
    let accounts = account.captures_iter(&listed);
    accounts.map(|found| found[1].to_owned()).collect()
}

fn every_journey(tenant: &'static str) {
    let mut check = LeakCheck::new(tenant);
    check.give_answers();
    let accounts = accounts(tenant);
    let finished = accounts.iter().filter(|name| check.login(name, &[]));
    // The other journeys end in an error, whose output is searched too.
    assert!(finished.count() >= accounts.len().max(20) / 3);
    check.login("noor", &["--register"]);
    assert!(check.login("password", &[]));

    let token = check.run(&["token", tenant, "--refresh"]).succeeds().stdout;
    let is_found = check
        .secrets_in_traffic()
        .iter()
        .any(|word| token.contains(word));
    assert!(is_found, "the search misses even a token that is printed");
    let logger = check.argument_logger("test -n \"$AUTHTUI_TOKEN\"");
    let exec = ["exec", tenant, "--", &logger[0], &logger[1], &logger[2]];
    let commands = [
        &exec[..],
        &["status"],
        &["status", "--json"],
        &["doctor", tenant],
        &["logout", tenant],
    ];
    for args in commands {
        let stdout = check.run(args).succeeds().stdout;
        check.seen.push((args.join(" "), stdout));
    }
    check.answer_files.write("password", WRONG_PASSWORD);
    assert!(!check.login("password", &[]));

    assert!(tree(&check.sandbox.path("recorded")).len() > accounts.len());
    check.finish();
}

/// Answers each form field when it gets the focus, and returns the answers.
fn fill_in(terminal: &mut Terminal) -> Vec<String> {
    let (mut last, mut answers) = (String::new(), Vec::new());
    while let Some(label) = eventually(|| {
        let screen = terminal.screen();
        let focus = screen
            .lines()
            .find_map(|row| row.strip_prefix("▌ ")?.split(" ›").next());
        match focus.filter(|focus| *focus != last) {
            None => terminal.status().map(|_| None),
            Some(focus) => Some(Some(focus.to_owned())),
        }
    })
    .flatten()
    {
        answers.push(answer_to(&label, "totp"));
        terminal.enter(answers.last().unwrap());
        last = label;
    }
    answers
}

fn answer_prompts(terminal: &mut Terminal) -> Vec<String> {
    let (mut read, mut answers) = (0, Vec::new());
    while let Some(said) = next_prompt(terminal, &mut read) {
        answers.push(answer_to(&said, "totp"));
        terminal.enter(answers.last().unwrap());
    }
    answers
}

/// Signs in with each front end, in a window so short that the `-v` trace pushes rows into the scrollback.
fn on_a_terminal(tenant: &'static str) {
    let mut check = LeakCheck::new(tenant);
    let login = ["-v", "login", tenant, "--fresh", "--record=recorded"];
    let front_ends = [
        (&[][..], fill_in as fn(&mut Terminal) -> Vec<String>),
        (&["--plain"], answer_prompts),
    ];
    for (flags, answer) in front_ends {
        let args = [&login, flags].concat();
        let mut terminal = check.sandbox.terminal_sized(AUTHTUI, &args, 80, 12);
        let codes = answer(&mut terminal).into_iter();
        check
            .typed
            .extend(codes.filter(|answer| answer.parse::<u32>().is_ok()));
        let history = terminal.exits(0).history();
        assert!(history.contains("openid-configuration"), "{history}");
        check.seen.push((format!("scrollback {flags:?}"), history));
        // A one-time code is visible while it is typed. No other secret may be written, even briefly.
        let never = &check.secrets_in_traffic() | &[PASSWORD.to_owned()].into();
        assert_none(&never, "what was written", &terminal.transcript());
    }
    check.finish();
}

macro_rules! provider {
    ($tenant:ident) => {
        mod $tenant {
            #[test]
            fn no_journey_leaves_a_secret_in_output_files_or_arguments() {
                super::every_journey(stringify!($tenant));
            }

            #[test]
            fn no_secret_stays_on_the_terminal() {
                super::on_a_terminal(stringify!($tenant));
            }
        }
    };
}

provider!(okta);
provider!(strivacity);
provider!(wso2);
provider!(oracle);

#[test]
fn browser_and_device_logins_show_only_the_link_and_the_users_code() {
    let mut check = LeakCheck::new("oidc");
    let redirect = "redirect_uri = 'http://127.0.0.1:0/callback'";
    check.sandbox.configure("oidc", redirect);
    let public = Regex::new(r"&(state|nonce|code_challenge)=[\w-]+").unwrap();
    for way in ["--browser", "--device"] {
        let login = ["-v", "login", "oidc", "--record=recorded", way];
        let output = Waiting::approve(&check.sandbox, &login).succeeds();
        let said = output.stdout + &public.replacen(&output.stderr, 3, "");
        check.seen.push((way.into(), said));
        check.run(&["token", "oidc", "--refresh"]).succeeds();
        check.scan_files();
        check.run(&["logout", "oidc"]).succeeds();
    }
    check.finish();
}

#[test]
fn a_browser_step_keeps_its_handle_out_of_the_browsers_arguments_and_the_scrollback() {
    let mut check = LeakCheck::new("strivacity");
    let redirect = "redirect_uri = 'http://127.0.0.1:0/callback'";
    check.sandbox.configure("strivacity", redirect);
    let logger = check.argument_logger("echo \"$0\" > link");
    let command = shlex::try_join(logger.iter().map(String::as_str)).unwrap();
    check.sandbox.set_env("BROWSER", &command);

    let login = ["-v", "login", "strivacity", "--record=recorded"];
    let mut terminal = check.sandbox.terminal(&login);
    terminal
        .wait_for("Email address")
        .enter("federated@demo.test");
    let link = eventually(|| {
        let link = fs::read_to_string(check.answer_files.path("link")).ok();
        link.filter(|link| link.ends_with('\n'))
    });
    let link = url::Url::parse(link.unwrap().trim()).unwrap();
    let status = |path| {
        browser()
            .get(link.join(path).unwrap())
            .send()
            .unwrap()
            .status()
    };
    assert_eq!(status("/authtui/continue"), 404);
    assert_eq!(status("/callback?session_id=other"), 400);
    let page = browser().get(link.clone()).send().unwrap();
    assert_eq!(status(link.path()), 404);
    let form = [("username", "federated@demo.test"), ("password", PASSWORD)];
    let _ = browser().post(page.url().clone()).form(&form).send();
    check
        .seen
        .push(("scrollback".into(), terminal.exits(0).history()));
    check.finish();
}
