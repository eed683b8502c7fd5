use std::iter::repeat_with;
use std::time::Duration;

use super::test_support::UserAction::{Back, CtrlC, Press, Type, Until};
use super::test_support::*;
use super::{Alternative, BrowserRequest, LoginMethod, Step};
use crate::base::error::{Error, ErrorKind};
use crate::form::{Field, Form, Kind, Message, Method, Path, Purpose, Screen, Wait};
use crate::http::Params;
use crate::oauth::Grant;

const SIGN_IN: [UserAction; 3] = [Type("user", "dana"), Type("pass", "pw"), Press("login")];
const SENT: &str = "login {user:dana,pass:pw}";
/// A time at which the first screen's first poll is in flight.
const MID_POLL: UserAction = Until(Duration::from_millis(4150));
const LATER: UserAction = Until(Duration::from_hours(1));

fn signing_in(then: &[UserAction]) -> FakeUser {
    FakeUser::new(&[&SIGN_IN, then].concat())
}

#[tokio::test(start_paused = true)]
async fn any_step_may_follow_any_other_and_bodies_nest() {
    let handle = Field::hidden(Path::dotted("address.id"), 7);
    let profile = asking(
        "profile",
        [handle, input("address.city", Kind::Input, None)],
    );
    let mut user = signing_in(&[
        Type("address.city", "Oslo"),
        Press("profile"),
        Type("code", "007"),
        Press("code"),
    ]);
    let run = run(&mut user, [login(), profile, code()].map(show)).await;
    run.signs_in_after(&[
        "start",
        SENT,
        "profile {address:{id:7,city:Oslo}}",
        "code {code:007}",
    ]);
    assert_eq!(user.seen(), ["First login", "New profile", "New code"]);
    assert_eq!(run.outcome.unwrap().username.unwrap().as_str(), "dana");
}

#[tokio::test(start_paused = true)]
async fn a_refusal_keeps_the_name_and_empties_the_secret() {
    let mut user = signing_in(&[LATER, Back]);
    let run = run(&mut user, [login(), refusing(login())].map(show)).await;
    assert_eq!(user.seen()[1], "Again login [Wrong.] user=dana");
    assert_eq!(
        (run.error().kind, run.requests.len()),
        (ErrorKind::Cancelled, 2)
    );
}

#[tokio::test(start_paused = true)]
async fn a_network_failure_keeps_the_form_and_repeats_nothing_until_asked() {
    let mut user = signing_in(&[LATER, Press("login")]);
    let run = run(&mut user, [show(login()), outage()]).await;
    run.signs_in_after(&["start", SENT, SENT]);
    let failed = &user.seen()[1];
    assert!(
        failed.starts_with("Updated login [Down.]") && failed.ends_with("user=dana pass=pw"),
        "{failed}"
    );
    assert!(run.took > Duration::from_hours(1));
}

#[tokio::test(start_paused = true)]
async fn a_failure_before_any_form_or_a_final_refusal_ends_the_login() {
    assert_eq!(
        run(&mut FakeUser::new(&[]), [outage()]).await.error().kind,
        ErrorKind::Network
    );
    for ending in [
        Err(Error::refused("Wrong.")),
        show(refusing(Screen::default())),
    ] {
        let run = run(&mut signing_in(&[]), [show(login()), ending]).await;
        assert_eq!(
            (run.error().kind, run.error().to_string().as_str()),
            (ErrorKind::Refused, "Wrong.")
        );
    }
}

#[tokio::test(start_paused = true)]
async fn a_lost_token_request_can_be_tried_again_without_another_login() {
    let grant = Grant {
        params: Params::new(),
        nonce: None,
    };
    let mut user = signing_in(&[Press("retry"), Back]);
    let run = run(&mut user, [show(login()), Ok(Step::Granted(grant))]).await;
    assert_eq!(
        (run.error().kind, run.requests.len()),
        (ErrorKind::Network, 2)
    );
    assert_eq!(
        user.seen()
            .iter()
            .filter(|seen| seen.starts_with("First retry ["))
            .count(),
        2
    );
}

#[tokio::test(start_paused = true)]
async fn polls_keep_what_is_typed_even_when_the_field_moves() {
    let mut moved = polled(code(), POLL);
    moved.forms[0].fields.insert(0, Field::callout("42".into()));
    let mut user = FakeUser::new(&[Type("code", "12"), Until(POLL * 3), Press("code")]);
    let run = run(
        &mut user,
        [polled(code(), POLL), polled(code(), POLL), moved].map(show),
    )
    .await;
    run.signs_in_after(&["start", "poll {}", "poll {}", "code {code:12}"]);
    assert_eq!(user.seen()[1..], ["Updated code code=12"; 2]);
}

#[tokio::test(start_paused = true)]
async fn a_poll_does_not_wipe_the_refusal_before_it() {
    let waiting = || polled(code(), POLL);
    let mut user = FakeUser::new(&[Type("code", "1"), Press("code")]);
    run(
        &mut user,
        [waiting(), refusing(waiting()), waiting()].map(show),
    )
    .await;
    assert_eq!(
        user.seen()[1..],
        ["Again code [Wrong.]", "Updated code [Wrong.]"]
    );
}

#[tokio::test(start_paused = true)]
async fn a_press_during_a_poll_counts_only_if_the_step_is_unchanged() {
    let (waiting, actions) = (
        || polled(code(), POLL),
        [Type("code", "1"), MID_POLL, Press("code")],
    );
    for reply in [show(waiting()), outage()] {
        let run = run(&mut FakeUser::new(&actions), [show(waiting()), reply]).await;
        run.signs_in_after(&["start", "poll {}", "code {code:1}"]);
    }
    let mut user = FakeUser::new(&[&actions[..], &[LATER, CtrlC]].concat());
    let run = run(&mut user, [waiting(), login()].map(show)).await;
    assert_eq!(run.requests, ["start", "poll {}"]);
}

#[tokio::test(start_paused = true)]
async fn the_user_can_switch_from_a_push_to_a_code_immediately() {
    let mut user = FakeUser::new(&[Press("other"), Type("code", "1"), Press("code")]);
    let run = run(
        &mut user,
        [push().with(link("other", Purpose::OtherMethod)), code()].map(show),
    )
    .await;
    run.signs_in_after(&["start", "other {}", "code {code:1}"]);
    assert_eq!(run.took, LATENCY * 3);
}

#[tokio::test(start_paused = true)]
async fn a_push_that_expires_says_so_and_another_is_sent_only_when_asked_for() {
    let mut waiting = push().with(link("resend", Purpose::Resend));
    waiting.method = Some(Method::Push);
    waiting.wait = waiting.wait.map(|wait| wait.limit(POLL * 3 / 2));
    let mut user = FakeUser::new(&[LATER, Press("resend")]);
    let run = run(&mut user, [waiting.clone(), waiting].map(show)).await;
    run.signs_in_after(&["start", "poll {}", "resend {}"]);
    let said = user.seen().pop().unwrap();
    let expired = "poll [The notification has expired without an answer.]";
    assert!(said.ends_with(expired), "{said}");
}

#[tokio::test(start_paused = true)]
async fn three_failed_polls_are_retried_silently_and_a_fourth_is_reported() {
    let failing = |times| {
        [show(push())]
            .into_iter()
            .chain(repeat_with(outage).take(times))
    };
    let mut user = FakeUser::new(&[]);
    assert!(run(&mut user, failing(3)).await.outcome.is_ok());
    assert_eq!(user.seen(), ["First poll"]);

    let mut user = FakeUser::new(&[LATER, Press("retry")]);
    let run = run(&mut user, failing(4)).await;
    assert_eq!(
        user.seen(),
        ["First poll", "Updated poll [Down.]", "First poll"]
    );
    assert!(run.outcome.is_ok() && run.took > Duration::from_hours(1));
}

#[tokio::test(start_paused = true)]
async fn a_wait_that_sends_an_answer_is_not_repeated_until_asked() {
    let mut sending = Screen::default().with(Form::new("answer", Purpose::Other));
    sending.wait = Some(Wait::sending("Waiting".into(), 0));
    let mut user = FakeUser::new(&[LATER, Press("retry")]);
    let run = run(&mut user, [show(sending), outage()]).await;
    run.signs_in_after(&["start", "answer {}", "answer {}"]);
    assert_eq!(user.seen()[1], "Updated answer [Down.]");
    assert!(run.took > Duration::from_hours(1));
}

#[tokio::test(start_paused = true)]
async fn no_server_can_make_a_wait_spin_or_last_for_ever() {
    let eager = || show(polled(Screen::default(), Duration::ZERO));
    let mut user = FakeUser::new(&[LATER, CtrlC]);
    let polls = run(&mut user, repeat_with(eager).take(1000))
        .await
        .requests
        .len();
    assert!((450..600).contains(&polls), "{polls} in five minutes");
    assert!(
        user.seen()
            .pop()
            .unwrap()
            .contains("No answer came in time")
    );

    let passing = |id| {
        show(polled(
            Screen::default().with(Form::new(id, Purpose::Other)),
            Duration::ZERO,
        ))
    };
    let circle = ["a", "b"].into_iter().cycle().take(1000).map(passing);
    let run = run(&mut FakeUser::new(&[]), circle).await;
    assert!(run.error().to_string().contains("30 steps"));
}

#[tokio::test(start_paused = true)]
async fn a_person_may_take_any_number_of_steps() {
    let mut user = FakeUser::new(&[Press("code"); 100]);
    assert!(
        run(&mut user, repeat_with(|| show(code())).take(100))
            .await
            .outcome
            .is_ok()
    );
}

#[tokio::test(start_paused = true)]
async fn back_submits_the_back_form_or_restarts_and_quits_on_the_first_step() {
    let with_way_back = code().with(Form::new("back", Purpose::Back));
    for (second, request) in [(with_way_back, "back {}"), (code(), "start")] {
        let mut user = signing_in(&[Back, Back]);
        let run = run(&mut user, [login(), second, login()].map(show)).await;
        assert_eq!(run.requests, ["start", SENT, request]);
        assert_eq!(run.error().kind, ErrorKind::Cancelled);
        assert_eq!(user.seen()[2], "First login user=dana");
    }
}

#[tokio::test(start_paused = true)]
async fn back_folds_a_form_away_without_a_request() {
    let screen = login().with(link("reset", Purpose::Other).folded("Forgot?".into()));
    let mut user = FakeUser::new(&[
        Type("user", "dana"),
        Press("reset"),
        Back,
        Type("pass", "pw"),
        Press("login"),
    ]);
    run(&mut user, [show(screen)])
        .await
        .signs_in_after(&["start", SENT]);
}

#[tokio::test(start_paused = true)]
async fn ctrl_c_does_not_wait_for_a_reply() {
    let run = run(
        &mut signing_in(&[Until(LATENCY * 3 / 2), CtrlC]),
        [show(login())],
    )
    .await;
    assert_eq!(
        (run.error().kind, run.took),
        (ErrorKind::Cancelled, LATENCY * 3 / 2)
    );
}

#[tokio::test(start_paused = true)]
async fn an_expired_login_restarts_and_keeps_the_username_through_a_refusal() {
    let mut user = signing_in(&[
        Type("pass", "typo"),
        Press("login"),
        Type("pass", "pw"),
        Press("login"),
    ]);
    let replies = [
        show(login()),
        Ok(Step::Expired),
        show(login()),
        show(refusing(login())),
    ];
    let run = run(&mut user, replies).await;
    assert_eq!(
        user.seen()[1],
        "First login [The sign-in took too long and has expired.] user=dana"
    );
    run.signs_in_after(&["start", SENT, "start", "login {user:dana,pass:typo}", SENT]);
}

#[tokio::test(start_paused = true)]
async fn a_login_that_expires_at_its_start_is_not_restarted() {
    let run = run(&mut FakeUser::new(&[]), [Ok(Step::Expired)]).await;
    assert_eq!(
        (run.error().kind, run.requests.len()),
        (ErrorKind::Refused, 1)
    );
}

#[tokio::test(start_paused = true)]
async fn a_failed_restart_offers_only_to_restart_again() {
    let mut user = signing_in(&[Back, Press("restart")]);
    let run = run(&mut user, [show(login()), show(code()), outage()]).await;
    run.signs_in_after(&["start", SENT, "start", "start"]);
    assert_eq!(user.seen()[2], "First restart [Down.]");
}

#[tokio::test(start_paused = true)]
async fn a_success_message_with_no_button_offers_to_sign_in() {
    let mut news = Screen::default();
    news.messages.push(Message::info("Unlocked.".into()));
    let run = run(&mut FakeUser::new(&[Press("restart")]), [show(news)]).await;
    run.signs_in_after(&["start", "start"]);
}

#[tokio::test(start_paused = true)]
async fn register_follows_the_sign_up_link_or_fails_if_there_is_none() {
    let (mut user, screen) = (
        FakeUser::new(&[]),
        login().with(link("join", Purpose::Register)),
    );
    let run = run_with(&mut user, [show(screen)], |_, options| {
        options.register = true
    })
    .await;
    run.signs_in_after(&["start", "join {}"]);
    let run = run_with(&mut user, [show(login())], |_, options| {
        options.register = true
    })
    .await;
    assert!(run.error().to_string().contains("no sign-up"));
}

#[tokio::test(start_paused = true)]
async fn the_browser_is_offered_when_a_step_fails() {
    let mut user = signing_in(&[Press("browser")]);
    let replies = [show(login()), Err(Error::other("Unknown widget."))];
    let run = run_with(&mut user, replies, |plan, _| {
        plan.alternatives = vec![working(LoginMethod::Browser)]
    })
    .await;
    run.signs_in_after(&["start", SENT]);
    assert_eq!(run.outcome.unwrap().username, None);
}

#[tokio::test(start_paused = true)]
async fn a_browser_step_fails_if_browsing_is_not_allowed() {
    let request = BrowserRequest::hand_off("app:continue".parse().unwrap());
    let forbid =
        |_: &mut super::LoginPlan, options: &mut super::FlowOptions| options.may_browse = false;
    let run = run_with(&mut FakeUser::new(&[]), [Ok(Step::Browse(request))], forbid).await;
    assert_eq!(run.error().kind, ErrorKind::NeedsInput);
}

fn working(method: LoginMethod) -> Alternative {
    Alternative::standard(method, Box::new(FakeJourney::new([])))
}

/// Runs a login that the server rejects before the first screen, with two alternatives that work.
async fn refused_at_start(user: &mut FakeUser, last_login_method: Option<&str>) -> Run {
    let replies = [Err(Error::refused("This grant is off."))];
    run_with(user, replies, |plan, options| {
        plan.oauth = None;
        plan.alternatives = [LoginMethod::Browser, LoginMethod::Device]
            .map(working)
            .into();
        options.last_login_method = last_login_method.map(str::to_owned);
    })
    .await
}

#[tokio::test(start_paused = true)]
async fn a_refusal_at_the_start_offers_alternatives_or_uses_the_one_that_last_worked() {
    let run = refused_at_start(&mut FakeUser::new(&[Press("device")]), None).await;
    assert_eq!(run.outcome.unwrap().login_method, Some("device"));
    let run = refused_at_start(&mut FakeUser::new(&[]), Some("device")).await;
    assert_eq!(run.outcome.unwrap().login_method, Some("device"));
    let run = refused_at_start(&mut FakeUser::new(&[Back]), Some("gone")).await;
    assert_eq!(run.error().to_string().as_str(), "This grant is off.");
}
