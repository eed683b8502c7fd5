use serde_json::json;

use super::{Answers, PasswordHistory, Prefill, Script};
use crate::base::error::ErrorKind;
use crate::flow::test_support::UserAction::{CtrlC, Press, Type};
use crate::flow::test_support::*;
use crate::flow::{Memory, Step};
use crate::form::{
    ButtonAction, ButtonStyle, Choice, Field, Kind, Method, Path, Purpose, Role, Screen,
};

const DANA: &str = "username = 'dana'\npassword = 'pw'\n";
const SENT: &str = "login {user:dana,pass:pw}";

fn answers(set: &[(&str, &str)], configured: &str) -> Answers {
    let set: Vec<_> = set
        .iter()
        .map(|&(key, value)| (key.into(), value.into()))
        .collect();
    Answers::new(
        &set,
        None,
        &toml::from_str(configured).unwrap(),
        Default::default(),
    )
}

async fn scripted<const N: usize>(configured: &str, screens: [Screen; N]) -> Run {
    run(
        &mut Script::new(answers(&[], configured)),
        screens.map(show),
    )
    .await
}

/// The screens that a user sees, given these configured answers and remembered values.
async fn prefilled<const N: usize>(
    configured: &str,
    remembered: &[(Role, &str)],
    actions: &[UserAction],
    screens: [Screen; N],
) -> Vec<String> {
    let mut user = FakeUser::new(actions);
    let remembered = remembered
        .iter()
        .map(|&(role, word)| (role, word.into()))
        .collect();
    let mut ui = Prefill::new(&mut user, answers(&[], configured), remembered);
    run(&mut ui, screens.map(show)).await;
    user.seen()
}

fn menu(methods: &[Method]) -> Screen {
    let choice = |method: &Method| {
        let name = format!("{method:?}");
        Choice::new(format!("{name}1"), name.into()).methods([*method])
    };
    let choices = methods.iter().map(choice).collect();
    asking(
        "menu",
        [input(
            "how",
            Kind::Select {
                choices,
                dropdown: false,
            },
            Role::Method,
        )],
    )
}

#[track_caller]
fn assert_fails(run: &Run, kind: ErrorKind, saying: &str, requests: usize) {
    let said = run.error().paragraph();
    assert!(said.contains(saying), "{said}");
    assert_eq!((run.error().kind, run.requests.len()), (kind, requests));
}

#[tokio::test(start_paused = true)]
async fn roles_answer_whatever_the_fields_are_called() {
    let screens = [login(), menu(&[Method::Sms, Method::Totp]), code()];
    let run = scripted(&format!("{DANA}method = 'totp'\notp = '007 123'"), screens).await;
    run.signs_in_after(&["start", SENT, "menu {how:Totp1}", "code {code:007123}"]);
}

#[tokio::test(start_paused = true)]
async fn a_flag_wins_over_the_config_and_a_path_over_a_role() {
    let configured = format!("{DANA}user = 'by-path'");
    for (set, user) in [
        (&[][..], "by-path"),
        (&[("username", "flag")], "flag"),
        (&[("username", "first"), ("username", "last")], "last"),
        (
            &[("user", "flag-by-path"), ("username", "flag")],
            "flag-by-path",
        ),
    ] {
        let run = run(&mut Script::new(answers(set, &configured)), [show(login())]).await;
        run.signs_in_after(&["start", &SENT.replace("dana", user)]);
    }
}

#[tokio::test(start_paused = true)]
async fn a_password_is_refused_on_the_command_line_by_any_name() {
    let run = run(
        &mut Script::new(answers(&[("pass", "pw")], DANA)),
        [show(login())],
    )
    .await;
    assert_fails(&run, ErrorKind::Usage, "`--set pass` is refused", 1);
}

#[tokio::test(start_paused = true)]
async fn a_missing_or_invalid_answer_is_named_and_nothing_is_sent() {
    let methods = || menu(&[Method::Sms, Method::Email]);
    let city = asking("profile", [input("address.city", Kind::Input, None)]);
    for (configured, screen, saying) in [
        ("username = 'dana'", login(), "\"PASS\" (password)"),
        ("", city, "--set address.city="),
        ("", methods(), "The choices are: Sms, Email"),
        (
            "method = 'push'",
            methods(),
            "not one of the choices: Sms, Email",
        ),
    ] {
        assert_fails(
            &scripted(configured, [screen]).await,
            ErrorKind::NeedsInput,
            saying,
            1,
        );
    }
}

#[tokio::test(start_paused = true)]
async fn a_refused_answer_is_sent_once_however_the_server_asks_again() {
    let other_form = asking("again", login().forms.remove(0).fields);
    for (reply, saying) in [
        (refusing(login()), "password (config)"),
        (refusing(code()), "Wrong."),
        (login(), "sent once"),
        (other_form, "tried once already"),
    ] {
        assert_fails(
            &scripted(DANA, [login(), reply]).await,
            ErrorKind::Refused,
            saying,
            2,
        );
    }
}

#[tokio::test(start_paused = true)]
async fn neither_an_outage_nor_an_expiry_sends_an_answer_or_a_push_again() {
    let script = || Script::new(answers(&[], DANA));
    let failed = run(&mut script(), [show(login()), outage()]).await;
    assert_fails(&failed, ErrorKind::Network, "Down.", 2);
    let expired = run(
        &mut script(),
        [show(login()), Ok(Step::Expired), show(login())],
    )
    .await;
    assert_fails(
        &expired,
        ErrorKind::Refused,
        "has expired.\nThe server asked again",
        3,
    );
    let unanswered = run(&mut script(), [show(push()), Ok(Step::Expired)]).await;
    assert_fails(&unanswered, ErrorKind::Refused, "expired", 2);
    let denied = scripted(
        "",
        [
            push(),
            refusing(push().with(link("resend", Purpose::Resend))),
        ],
    )
    .await;
    assert_fails(&denied, ErrorKind::Refused, "Wrong.", 2);
}

#[tokio::test(start_paused = true)]
async fn a_source_is_read_only_when_a_form_needs_it() {
    let configured = format!("{DANA}otp.env = 'AUTHTUI_TEST_UNSET'");
    scripted(&configured, [login()])
        .await
        .signs_in_after(&["start", SENT]);
    let run = scripted(&configured, [login(), code()]).await;
    assert_fails(&run, ErrorKind::Usage, "env `AUTHTUI_TEST_UNSET`", 2);
}

#[tokio::test(start_paused = true)]
async fn a_menu_with_one_sensible_choice_needs_no_method() {
    for (configured, methods, chosen) in [
        ("", &[Method::Sms][..], "Sms1"),
        ("otp = '1'", &[Method::Sms, Method::Totp], "Totp1"),
        (
            "password = 'pw'\nmethod = 'totp'",
            &[Method::Email, Method::Password],
            "Password1",
        ),
    ] {
        let run = scripted(configured, [menu(methods)]).await;
        run.signs_in_after(&["start", &format!("menu {{how:{chosen}}}")]);
    }
}

#[tokio::test(start_paused = true)]
async fn the_method_that_was_asked_for_replaces_the_servers_default() {
    let default = Screen {
        method: Some(Method::Push),
        ..push().with(link("other", Purpose::OtherMethod))
    };
    let screens = [default, menu(&[Method::Push, Method::Totp]), code()];
    let run = scripted("method = 'totp'\notp = '1'", screens).await;
    run.signs_in_after(&["start", "other {}", "menu {how:Totp1}", "code {code:1}"]);
}

#[tokio::test(start_paused = true)]
async fn a_change_of_password_takes_the_old_one_again_or_is_skipped_if_it_may_be() {
    let secret = |path, role| input(path, Kind::Password { meter: false }, role);
    let new = secret("password", Role::NewPassword);
    let change = asking(
        "change",
        [
            secret("old", Role::Password),
            new.clone(),
            new.confirmation(),
        ],
    );
    let run = scripted(
        &format!("{DANA}new-password = 'new'"),
        [login(), change.clone()],
    )
    .await;
    run.signs_in_after(&["start", SENT, "change {old:pw,password:new}"]);
    assert_fails(
        &scripted(DANA, [login(), change.clone()]).await,
        ErrorKind::NeedsInput,
        "Add `new-password`",
        2,
    );
    let run = scripted(DANA, [login(), change.with(link("skip", Purpose::Skip))]).await;
    run.signs_in_after(&["start", SENT, "skip {}"]);
}

#[tokio::test(start_paused = true)]
async fn consent_is_given_only_by_an_answer() {
    let button = |label: &str, value| Field {
        path: Path::key("consent"),
        ..Field::button(
            label.into(),
            ButtonStyle::Button,
            ButtonAction::SubmitWith(json!(value)),
        )
    };
    let consent = asking("ask", [button("Allow", true), button("Deny", false)]);
    assert_fails(
        &scripted("", [consent.clone()]).await,
        ErrorKind::NeedsInput,
        "--set consent=",
        1,
    );
    scripted("consent = 'deny'", [consent])
        .await
        .signs_in_after(&["start", "ask {consent:false}"]);
}

#[tokio::test(start_paused = true)]
async fn a_prefilled_password_that_is_refused_is_traced_to_its_source_and_not_offered_again() {
    let seen = prefilled(
        DANA,
        &[],
        &[Press("login"), CtrlC],
        [login(), refusing(login())],
    )
    .await;
    let traced = "[Wrong.] [The password came from config.] user=dana";
    assert_eq!(
        seen,
        [
            "First login user=dana pass=pw",
            &format!("Again login {traced}")
        ]
    );

    let other_form = refusing(asking("other", login().forms.remove(0).fields));
    let seen = prefilled(DANA, &[], &[Press("login"), CtrlC], [login(), other_form]).await;
    assert_eq!(seen[1], format!("New other {traced}"));
}

#[tokio::test(start_paused = true)]
async fn a_password_typed_over_the_prefilled_one_is_not_blamed_on_the_config() {
    let actions = [Type("pass", "typo"), Press("login"), CtrlC];
    let seen = prefilled(DANA, &[], &actions, [login(), refusing(login())]).await;
    assert_eq!(seen[1], "Again login [Wrong.] user=dana");
}

#[tokio::test(start_paused = true)]
async fn a_source_that_fails_is_a_warning_to_a_person() {
    let seen = prefilled(
        "password.env = 'AUTHTUI_TEST_UNSET'",
        &[],
        &[CtrlC],
        [login()],
    )
    .await;
    assert!(
        seen[0].starts_with("First login [Cannot read the env"),
        "{seen:?}"
    );
}

#[tokio::test(start_paused = true)]
async fn remembered_answers_survive_a_refusal_and_the_config_overrides_them() {
    let remembered = [(Role::Username, "last"), (Role::Method, "Totp")];
    let actions = [Press("login"), Press("login"), CtrlC];
    let screens = [
        login(),
        refusing(login()),
        menu(&[Method::Sms, Method::Totp]),
    ];
    let seen = prefilled("", &remembered, &actions, screens).await;
    assert_eq!(
        seen,
        [
            "First login user=last",
            "Again login [Wrong.] user=last",
            "New menu how=Totp"
        ]
    );
    let seen = prefilled("username = 'dana'", &remembered, &[CtrlC], [login()]).await;
    assert_eq!(seen, ["First login user=dana"]);
}

#[tokio::test(start_paused = true)]
async fn the_method_that_signed_in_is_passed_on_by_its_label() {
    let run = scripted("method = '#1'", [menu(&[Method::Sms, Method::Totp])]).await;
    assert_eq!(run.outcome.unwrap().method.as_deref(), Some("Totp"));
}

/// Runs a script with a `Memory` that persists across runs.
async fn remembering<const N: usize>(
    memory: &Memory,
    configured: &str,
    screens: [Screen; N],
) -> Run {
    let history = PasswordHistory::new(memory.clone(), "work");
    let mut script = Script::new(answers(&[], configured).with_history(history));
    run(&mut script, screens.map(show)).await
}

#[tokio::test(start_paused = true)]
async fn a_refused_password_is_not_sent_by_later_runs_until_it_or_the_username_changes() {
    let memory = Memory::default();
    let first = remembering(&memory, DANA, [login(), refusing(login())]).await;
    assert_fails(&first, ErrorKind::Refused, "Wrong.", 2);
    let second = remembering(&memory, DANA, [login()]).await;
    assert_fails(&second, ErrorKind::Refused, "already refused", 1);
    for (old, new) in [("pw", "newer"), ("dana", "fox")] {
        let run = remembering(&memory, &DANA.replace(old, new), [login()]).await;
        run.signs_in_after(&["start", &SENT.replace(old, new)]);
    }
}

#[tokio::test(start_paused = true)]
async fn a_refused_code_or_an_outage_does_not_mark_the_password_as_refused() {
    let (memory, configured) = (Memory::default(), format!("{DANA}otp = '1'"));
    remembering(&memory, &configured, [login(), code(), refusing(code())]).await;
    remembering(&memory, &configured, [login(), refusing(code())]).await;
    let history = PasswordHistory::new(memory.clone(), "work");
    let mut script = Script::new(answers(&[], DANA).with_history(history));
    run(&mut script, [show(login()), outage()]).await;
    remembering(&memory, DANA, [login()])
        .await
        .signs_in_after(&["start", SENT]);
}

#[tokio::test(start_paused = true)]
async fn an_ambiguous_method_is_an_error_and_an_absent_one_falls_back_to_the_only_choice() {
    let mut two_apps = menu(&[Method::Totp, Method::Totp, Method::Sms]);
    if let Kind::Select { choices, .. } = &mut two_apps.forms[0].fields[0].kind {
        choices[1] = Choice::new("other", "Other app".into()).methods([Method::Totp]);
    }
    let run = scripted("method = 'totp'", [two_apps.clone()]).await;
    assert_fails(&run, ErrorKind::NeedsInput, ": Totp, Other app.", 1);
    let run = scripted("method = 'other app'", [two_apps]).await;
    run.signs_in_after(&["start", "menu {how:other}"]);
    let run = scripted("method = 'push'", [menu(&[Method::Sms])]).await;
    run.signs_in_after(&["start", "menu {how:Sms1}"]);
}

#[tokio::test(start_paused = true)]
async fn an_optional_step_is_skipped_unless_this_login_asks_for_it() {
    let optional = |screen: Screen| screen.with(link("skip", Purpose::Skip));
    for screen in [asking("passkey", []), menu(&[Method::Email, Method::Sms])] {
        let run = scripted("method = 'email'", [optional(screen)]).await;
        run.signs_in_after(&["start", "skip {}"]);
    }
    let mut script = Script::new(answers(&[("method", "email")], ""));
    let run = run(&mut script, [show(optional(menu(&[Method::Email])))]).await;
    run.signs_in_after(&["start", "menu {how:Email1}"]);
}

#[tokio::test(start_paused = true)]
async fn a_step_that_comes_back_after_skip_is_not_skipped_again() {
    let offer = menu(&[Method::Email, Method::Sms]).with(link("skip", Purpose::Skip));
    let run = scripted("", [offer.clone(), offer]).await;
    assert_fails(&run, ErrorKind::NeedsInput, "The choices are", 2);
}
