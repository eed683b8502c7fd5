//! Okta's own fixtures: drawn, submitted, and replayed as journeys.

use std::collections::{BTreeSet, HashMap};
use std::fs;
use std::sync::Mutex;

use regex::Regex;
use serde_json::{Value, json};

use super::mock_org;
use crate::support::mock::{Mock, Reply, Request};
use crate::support::{Sandbox, corpus};

fn read(path: &str) -> String {
    fs::read_to_string(corpus(path)).unwrap()
}

fn list(json: &Value) -> &[Value] {
    json.as_array().map_or(&[], Vec::as_slice)
}

/// The value and all of its descendants.
fn all(json: &Value) -> Vec<&Value> {
    let inner: Vec<_> = match json {
        Value::Array(items) => items.iter().collect(),
        Value::Object(members) => members.values().collect(),
        _ => Vec::new(),
    };
    let inner = inner.into_iter().flat_map(all);
    [json].into_iter().chain(inner).collect()
}

/// Text without its case, markup, punctuation or line breaks.
fn letters(text: &str) -> String {
    let tags = ["<br>", "<br/>", "<strong>", "</strong>", "<b>", "</b>"];
    let text = tags
        .iter()
        .fold(text.to_owned(), |text, tag| text.replace(tag, ""));
    let text = text.to_lowercase();
    text.chars().filter(|c| c.is_alphanumeric()).collect()
}

/// The labels of a form's initially visible inputs, and of their choices.
fn labels(fields: &Value) -> Vec<&Value> {
    let is_input = |field: &&Value| field["visible"] != false && field["mutable"] != false;
    let mut found = Vec::new();
    for field in list(fields).iter().filter(is_input) {
        match [&field["form"], &field["value"]["form"]].map(|form| &form["value"]) {
            [members @ Value::Array(_), _] | [_, members @ Value::Array(_)] => {
                found.extend(labels(members));
            }
            _ => found.push(&field["label"]),
        }
        let options = list(&field["options"]).iter();
        found.extend(options.map(|it| &it["label"]).filter(|it| *it != "display"));
    }
    found
}

/// Labels that are just Okta's constants, which authtui replaces with words.
const REWORDED: [&str; 5] = ["SAMEDEVICE", "DEVICEBOOTSTRAP", "VOICE", "totp", "NFC"];

#[test]
#[ignore = "needs the corpus"]
fn every_reply_draws_with_its_labels_and_messages_and_without_its_handle() {
    let sandbox = Sandbox::new();
    let files: Vec<_> = fs::read_dir(corpus("okta")).unwrap().collect();
    assert!(files.len() >= 398);
    let mut faults = Vec::new();
    for file in files {
        let path = file.unwrap().path().display().to_string();
        let reply: Value = serde_json::from_str(&fs::read_to_string(&path).unwrap()).unwrap();
        let [drawn, plain, json] = [&[][..], &["--plain"], &["--json"]].map(|args| {
            let args = [&["render", "--provider", "okta", &path], args].concat();
            letters(&sandbox.run(&args).succeeds().stdout)
        });
        let step = &reply["remediation"]["value"][0];
        let mut wanted: Vec<_> = all(&reply).into_iter().map(|it| &it["message"]).collect();
        // A form that a terminal cannot send is left out.
        if step["customExpiredPasswordURL"].is_null() && reply["captcha"].is_null() {
            wanted.extend(labels(&step["value"]));
        }
        let wanted = wanted.into_iter().filter_map(Value::as_str);
        for words in wanted.filter(|words| !REWORDED.contains(words)) {
            if !drawn.contains(&letters(words)) {
                faults.push(format!("{path}: no {words:?}"));
            }
        }
        let fields = all(&reply)
            .into_iter()
            .filter(|it| it["name"] == "stateHandle");
        let handles = fields.map(|it| &it["value"]).chain([&reply["stateHandle"]]);
        for handle in handles.filter_map(Value::as_str).map(letters) {
            if handle.len() > 8
                && [&drawn, &plain, &json]
                    .iter()
                    .any(|it| it.contains(&handle))
            {
                faults.push(format!("{path}: shows its handle"));
            }
        }
    }
    assert!(faults.is_empty(), "{faults:#?}");
}

#[test]
#[ignore = "needs the corpus"]
fn every_request_is_the_one_that_oktas_sdk_makes() {
    let sandbox = Sandbox::new();
    let lines = read("okta-requests.jsonl");
    assert!(lines.lines().count() >= 375);
    for line in lines.lines() {
        let case: Value = serde_json::from_str(line).unwrap();
        let text = |json: &Value| json.as_str().map_or(json.to_string(), str::to_owned);
        let file = corpus("okta").join(text(&case["file"]));
        let mut args = vec![
            file.display().to_string(),
            format!("--submit={}", text(&case["form"])),
        ];
        if let Some(field) = case["choose"]["field"].as_str() {
            args.push(format!("--set={field}=#{}", case["choose"]["index"]));
        }
        for (path, answer) in case["answers"].as_object().unwrap() {
            args.push(format!("--set={path}={}", text(answer)));
        }
        let args = args.iter().map(String::as_str);
        let args: Vec<_> = ["render", "--provider=okta"]
            .into_iter()
            .chain(args)
            .collect();
        let mut request = sandbox.run(&args).succeeds().json();
        for omitted in list(&case["omits"]) {
            let pointer = format!("/body/{}", text(omitted).replace('.', "/"));
            let (parent, key) = pointer.rsplit_once('/').unwrap();
            let parent = request.pointer_mut(parent).and_then(Value::as_object_mut);
            parent.unwrap().remove(key);
        }
        let expected = json!({"method": "POST", "url": case["url"], "body": case["body"]});
        assert_eq!(request, expected, "{}", case["file"]);
    }
}

/// Many scenarios answer polls forever, so the mock ends a wait after this many.
const POLLS: usize = 4;
/// Only a client that is stuck in a loop makes this many requests.
const MAX_REQUESTS: usize = 50;
const NOT_OFFERED: &str = "No form of the last reply leads here.";

/// Plays one scenario's table of routes.
struct Scenario {
    routes: Vec<Value>,
    origin: String,
    /// How many requests each route has had, and how many it has answered.
    cursors: Mutex<HashMap<usize, (usize, usize)>>,
    /// The last reply that was served.
    last: Mutex<Value>,
}

impl Scenario {
    fn reply(&self, request: &Request) -> Reply {
        let matches = |route: &Value| {
            let pattern = Regex::new(":[^/]+").unwrap();
            let pattern = pattern.replace_all(route["path"].as_str().unwrap(), "[^/]+");
            Regex::new(&format!("^{pattern}$"))
                .unwrap()
                .is_match(&request.path)
        };
        let Some(at) = self.routes.iter().position(matches) else {
            // Scenarios omit the routes that the widget's test never uses. Requesting a path that the
            // last reply did not offer is a bug in authtui.
            let address = format!("{}{}", self.origin, request.path);
            let is_offered = all(&self.last.lock().unwrap())
                .iter()
                .any(|it| it["href"] == address);
            let text = if is_offered { "No route." } else { NOT_OFFERED };
            return Reply::json(403, &json!({"errorSummary": text, "errorCode": "E0"}));
        };
        let (route, mut cursors) = (&self.routes[at], self.cursors.lock().unwrap());
        let (asked, answered) = cursors.entry(at).or_default();
        *asked += 1;
        if list(&route["drop_requests"]).contains(&json!(asked)) {
            return Reply::dropped();
        }
        let replies = list(&route["replies"]);
        if request.path.ends_with("/poll") && *answered >= POLLS.max(replies.len()) {
            let messages = json!({"value": [{"message": "Nobody came.", "class": "ERROR"}]});
            return Reply::json(403, &json!({"messages": messages}));
        }
        let reply = &replies[*answered % replies.len()];
        *answered += 1;
        let status = reply["status"].as_u64().unwrap().try_into().unwrap();
        match reply["fixture"].as_str().unwrap() {
            "error-empty-response.json" => Reply::empty(status),
            fixture => {
                let mut json = serde_json::from_str(&read(&format!("okta/{fixture}"))).unwrap();
                self.localize(&mut json);
                self.last.lock().unwrap().clone_from(&json);
                Reply::json(status, &json)
            }
        }
    }

    /// Points every form at this server, and removes the ports that FastPass would probe.
    fn localize(&self, json: &mut Value) {
        match json {
            Value::Array(items) => items.iter_mut().for_each(|item| self.localize(item)),
            Value::Object(members) => {
                for (key, value) in members {
                    match key.as_str() {
                        "href" => {
                            let url = value.as_str().and_then(|it| url::Url::parse(it).ok());
                            let path = url.as_ref().map_or("/", url::Url::path);
                            *value =
                                format!("{}/{}", self.origin, path.trim_start_matches('/')).into();
                        }
                        "ports" => *value = json!([]),
                        "refresh" => *value = json!(1),
                        _ => self.localize(value),
                    }
                }
            }
            _ => {}
        }
    }
}

/// Signs in with an answer for everything, and returns the exit status.
fn replay(journey: &Value) -> i32 {
    let (sandbox, org) = mock_org();
    let scenario = Scenario {
        routes: list(&journey["routes"]).to_vec(),
        origin: org.url.clone(),
        cursors: Mutex::default(),
        last: Mutex::default(),
    };
    org.on(Mock::ANY, move |request| scenario.reply(request));
    let answers = "[answers]
        username = 'dana@acme.example'
        password.command = ['echo', 'secret-password']
        new-password.command = ['echo', 'secret-N3w-Phrase!']
        otp.command = ['sh', '-c', 'date +%N | cut -c1-6']";
    sandbox.configure("acme", answers);
    let sets = [
        "authenticator=#0",
        "authenticator.methodType=#0",
        "userProfile.login=dana@acme.example",
        "consent=true",
        "userCode=ABCD",
        "email=dana@acme.example",
        "phoneNumber=+15550100142",
        "authenticator.phoneNumber=+15550100142",
        "credentials.questionKey=#0",
        "credentials.answer=broccoli",
        "userProfile.firstName=Dana",
        "userProfile.lastName=Okafor",
        "userProfile.email=dana@acme.example",
    ];
    let sets = sets.into_iter().flat_map(|set| ["--set", set]);
    let args: Vec<_> = ["login", "--no-input"].into_iter().chain(sets).collect();
    let output = sandbox.run(&args);
    let name = &journey["name"];
    assert!(
        matches!(output.status, Some(0 | 1 | 3..=5)),
        "{name}: {output:#?}"
    );
    assert!(!output.stderr.contains("secret-"), "{name}: {output:#?}");
    assert!(!output.stderr.contains(NOT_OFFERED), "{name}: {output:#?}");
    assert!(org.requests().len() < MAX_REQUESTS, "{name}: {output:#?}");
    assert!(
        output.status != Some(0) || journey["success"] == "interaction_code",
        "{name}"
    );
    output.status.unwrap()
}

#[test]
#[ignore = "needs the corpus"]
fn every_journey_replays_to_an_end() {
    let file: Value = serde_json::from_str(&read("okta-journeys.json")).unwrap();
    let journeys = list(&file["journeys"]);
    assert!(journeys.len() >= 120);
    // Most of the time goes in waiting between polls.
    let statuses: BTreeSet<_> = std::thread::scope(|scope| {
        let spawn = |share| scope.spawn(move || Vec::from_iter(<[_]>::iter(share).map(replay)));
        let threads: Vec<_> = journeys.chunks(20).map(spawn).collect();
        threads
            .into_iter()
            .flat_map(|it| it.join().unwrap())
            .collect()
    });
    assert!(statuses.is_superset(&[0, 3, 4].into()), "{statuses:?}");
}
