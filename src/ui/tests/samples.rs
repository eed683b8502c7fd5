//! Sample screens that together contain every widget.

use std::time::Duration;

use jiff::civil::date;

use crate::form::{
    Branding, ButtonAction, ButtonStyle, Choice, Class, Field, FieldId, Form, Kind, Layout,
    Message, Path, Purpose, Role, Rule, Screen, Wait, When,
};

pub(crate) const OTPAUTH: &str = "otpauth://totp/acme.example:dana%40acme.example?secret=GEZDGNBVGY3TQOJQGEZDGNBVGY3TQOJQ&issuer=acme.example";

pub(crate) fn all() -> Vec<(&'static str, Screen)> {
    vec![
        ("sign-in", sign_in()),
        ("code", code()),
        ("new-password", new_password()),
        ("profile", profile()),
        ("methods", methods()),
        ("countries", countries()),
        ("push", push(Some("47"))),
        ("enroll", enroll()),
        ("consent", consent()),
        ("browser", browser()),
    ]
}

pub(crate) fn field(path: &str, label: &str, kind: Kind) -> Field {
    Field::new(Path::dotted(path), label.into(), kind)
}

pub(crate) fn choices(labels: &[&str]) -> Vec<Choice> {
    let choice = |&label: &&str| Choice::new(label.to_lowercase(), label.into());
    labels.iter().map(choice).collect()
}

pub(crate) fn screen(title: &str, fields: impl IntoIterator<Item = Field>, button: &str) -> Screen {
    let form = Form::new("main", Purpose::Main);
    let form = fields.into_iter().fold(form, Form::with);
    Screen::new(title.into()).with(form.with(Field::submit(button.into())))
}

/// The screen with an error attached to one field of its first form.
pub(crate) fn refused(mut screen: Screen, field: usize, text: &str) -> Screen {
    screen.forms[0].fields[field].messages = vec![Message::error(text.into())];
    screen
}

pub(crate) fn sign_in() -> Screen {
    let fields = [
        field("username", "Username", Kind::Input).role(Role::Username),
        field("password", "Password", Kind::Password { meter: false }).role(Role::Password),
    ];
    let remember = field("remember", "Keep me signed in", Kind::Checkbox);
    let fields = fields.map(Field::required).into_iter().chain([remember]);
    let recover = Form::new("recover", Purpose::Other)
        .with(field("email", "Email", Kind::Input).required())
        .with(Field::submit("Send a link".into()))
        .folded("Forgot password?".into());
    screen("Sign in to Acme", fields, "Sign in")
        .with(recover)
        .with(Form::link("register", Purpose::Register, "Sign up".into()))
}

pub(crate) fn code() -> Screen {
    let code = field("code", "Code", Kind::Passcode { length: Some(6) });
    let fields = [
        Field::text("Sent by text to the number ending in 42.".into()),
        code.role(Role::Otp).required().rule(Rule::Digits(6)),
    ];
    with_alternatives(screen("Enter your code", fields, "Verify"))
}

pub(crate) fn new_password() -> Screen {
    let password = field("password", "New password", Kind::Password { meter: true })
        .role(Role::NewPassword)
        .required()
        .rule(Rule::MinLength(8))
        .rule(Rule::Contains(Class::Uppercase, 1))
        .rule(Rule::Contains(Class::Digit, 1))
        .rule(Rule::Note("Not one of your last 4".into()));
    let confirmation = password.confirmation();
    let mut screen = screen("Choose a new password", [password, confirmation], "Change");
    screen.messages = vec![Message::warning("Your password has expired.".into())];
    screen
}

pub(crate) fn profile() -> Screen {
    let mut account = field("account", "Account", Kind::Input).preset("dana@acme.example");
    account.read_only = true;
    let mut countries = choices(&["Denmark", "Norway", "Brazil"]);
    for (country, group) in countries.iter_mut().zip(["Europe", "Europe", "America"]) {
        country.group = Some(group.into());
    }
    let countries = Kind::Select {
        choices: countries,
        dropdown: true,
    };
    let topics = Kind::MultiSelect {
        choices: choices(&["News", "Offers", "Events"]),
    };
    let fields = [
        account,
        field("name.given", "First name", Kind::Input).required(),
        field("name.family", "Last name", Kind::Input).required(),
        field("phone", "Phone", Kind::Phone).help(Some("With the country code.".into())),
        (field("born", "Date of birth", Kind::Date).required())
            .rule(Rule::NotAfter(date(2010, 1, 1))),
        field("country", "Country", countries).required(),
        field("topics", "Topics", topics).rule(Rule::MinChosen(1)),
        field("terms", "I accept the terms", Kind::Checkbox)
            .required()
            .help(Some("As of this year.".into())),
        Field::hidden(Path::key("handle"), "h-1"),
    ];
    let mut screen = screen("Your profile", fields, "Save");
    let at = |field| Layout::Field(FieldId { form: 0, field });
    let names = Layout::Horizontal(vec![at(1), at(2)]);
    screen.layout = Some(Layout::Vertical(vec![at(0), names]));
    screen.branding = Branding {
        name: Some("Acme".into()),
        copyright: Some("Copyright Acme".into()),
        links: vec![("Privacy".into(), "https://acme.example/p".into())],
    };
    screen
}

pub(crate) fn methods() -> Screen {
    let mut methods = choices(&["Authenticator app", "Phone", "Email"]);
    methods[1].detail = Some("+44 XXX 42".into());
    let phone = When {
        field: 0,
        choice: 1,
    };
    let channels = choices(&["Text", "Call"]);
    let fields = [
        Field::select(Path::key("method"), "Method".into(), methods).role(Role::Method),
        Field::select(Path::key("channel"), "Send by".into(), channels).when(phone),
    ];
    screen("Choose how to verify", fields.map(Field::required), "Next")
}

/// 250 choices.
pub(crate) fn countries() -> Screen {
    let mut countries = choices(&["Argentina", "Guinea-Bissau", "Guinea", "India"]);
    countries.extend((5..=250).map(|n| Choice::new(n, format!("Land {n}").into())));
    let select = Field::select(Path::key("country"), "Country".into(), countries);
    screen("Where do you live?", [select.required()], "Save")
}

pub(crate) fn push(number: Option<&str>) -> Screen {
    let mut form = Form::new("poll", Purpose::Other);
    form.push(Field::text("Open the notification on your phone.".into()));
    form.fields
        .extend(number.map(|number| Field::callout(number.into())));
    let mut screen = with_alternatives(Screen::new("Check your phone".into()).with(form));
    let wait = Wait::polling("Waiting for approval".into(), 0, Duration::from_secs(4));
    screen.wait = Some(wait.limit(Duration::from_secs(120)));
    screen
}

pub(crate) fn enroll() -> Screen {
    let fields = [
        Field::qr("Scan this code with your app.".into(), OTPAUTH.into()),
        Field::text("Setup key: GEZDGNBVGY3TQOJQGEZDGNBVGY3TQOJQ".into()),
        field("code", "Code", Kind::Passcode { length: None }).required(),
    ];
    screen("Set up an app", fields, "Verify")
}

pub(crate) fn consent() -> Screen {
    let decide = |label: &str, allows: bool| Field {
        path: Path::key("consent"),
        ..Field::button(
            label.into(),
            ButtonStyle::Button,
            ButtonAction::SubmitWith(allows.into()),
        )
    };
    let form = Form::new("consent", Purpose::Main)
        .with(Field::text(
            "Reports would like to:\n- read your profile".into(),
        ))
        .with(decide("Allow", true))
        .with(decide("Deny", false))
        .with(Field::button(
            "Close".into(),
            ButtonStyle::Link,
            ButtonAction::Close,
        ));
    let mut screen = Screen::new("Allow access?".into()).with(form);
    screen.messages = vec![Message::info("You are signed in as dana.".into())];
    screen
}

pub(crate) fn address() -> String {
    format!("https://id.acme.example/authorize?state={}", "x".repeat(90))
}

pub(crate) fn browser() -> Screen {
    let fields = [
        Field::text("Open this link:".into()),
        Field::link(&address()),
        field("callback", "Final address", Kind::Passcode { length: None }),
    ];
    let mut screen = screen("Continue in your browser", fields, "Continue");
    screen.wait = Some(Wait::new("Waiting for the browser".into()));
    screen
}

fn with_alternatives(screen: Screen) -> Screen {
    let other = "Use another method".into();
    screen
        .with(Form::link("resend", Purpose::Resend, "Send again".into()))
        .with(Form::link("other", Purpose::OtherMethod, other))
}
