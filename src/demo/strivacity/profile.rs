//! The registration, consent and profile screens.

use serde_json::json;

use super::widgets::{self, JourneyScreen, checkbox, field, items, secret, select};
use crate::demo::wire::with;

pub(crate) fn registration() -> JourneyScreen {
    JourneyScreen::new("registration", "Sign up")
        .widget(widgets::email("email"))
        .row([
            field("input", "attributes.name.given", "First name", true),
            field("input", "attributes.name.family", "Last name", true),
        ])
        .widget(widgets::new_password("Password"))
        .widget(secret("passwordConfirmation", "Confirm password"))
        .widget(widgets::implied_consent("consents.terms"))
        .button("Sign up")
}

pub(crate) fn consent() -> JourneyScreen {
    JourneyScreen::new("progressiveProfiling", "Our terms have changed")
        .widget(checkbox("consents.terms", "I accept the new terms", true))
        .widget(checkbox(
            "consents.newsletter",
            "Send me the newsletter",
            false,
        ))
        .button("Continue")
}

pub(crate) fn details() -> JourneyScreen {
    JourneyScreen::new("progressiveProfiling", "Complete your profile")
        .row([
            field("input", "attributes.address.city", "City", true),
            field("input", "attributes.address.zip", "Postcode", false),
        ])
        .button("Continue")
}

/// A screen with every validator, and every widget except the WebAuthn ones in each of its styles.
pub(crate) fn every_widget() -> JourneyScreen {
    let nickname = json!({"required": true, "minLength": 3, "maxLength": 12, "regex": "^[a-z]+$"});
    let passphrase = json!({
        "minLength": 10,
        "maxLength": 40,
        "mustContain": ["LOWERCASE", "UPPERCASE", "NUMERIC", "SPECIAL"],
        "maxRepeatedCharacters": 2,
        "maxNumericCharacterSequences": 3,
        "restrictedCharacters": "<>",
    });
    let countries = json!([
        {"type": "group", "label": "Europe", "options": items([("no", "Norway"), ("es", "Spain")])},
        {"type": "group", "label": "Asia", "options": items([("in", "India"), ("jp", "Japan")])},
    ]);
    let plans = items([("free", "Free"), ("team", "Team")]);
    let topics = items([("news", "News"), ("tips", "Tips"), ("offers", "Offers")]);
    let date = |id, label, style| {
        let bounds = json!({
            "required": style == "native",
            "notBefore": "1900-01-01",
            "notAfter": "2099-12-31",
        });
        with(
            with(field("date", id, label, false), "validator", bounds),
            "render",
            json!({"type": style}),
        )
    };
    let intro = r#"Tell us <b>everything</b>, <a href="https://demo.test/privacy">in private</a>."#;
    let member = with(
        field("input", "local.member", "Member number", false),
        "value",
        "1042",
    );
    let nickname = with(
        field("input", "attributes.nickname", "Nickname", true),
        "validator",
        nickname,
    );
    let passphrase = with(widgets::new_password("Passphrase"), "validator", passphrase);
    let plan = select("attributes.plan", "Plan", "radio", plans);
    JourneyScreen::new("customerInput", "Every widget")
        .widget(widgets::html("intro", intro))
        .widget(with(member, "readonly", true))
        .row([
            nickname,
            field("phone", "attributes.phone", "Phone number", true),
        ])
        .widget(with(passphrase, "id", "local.passphrase"))
        .widget(widgets::passcode("local.pin"))
        .row([
            date("attributes.born", "Date of birth", "native"),
            date("attributes.start", "Start date", "fieldSet"),
        ])
        .widget(select(
            "attributes.address.country",
            "Country",
            "dropdown",
            countries,
        ))
        .widget(with(plan, "value", "free"))
        .widget(widgets::multi_select(
            "attributes.topics",
            "Topics",
            (1, 2),
            topics,
        ))
        .widget(checkbox("consents.adult", "I am an adult", true))
        .widget(widgets::implied_consent("consents.terms"))
        .button("Continue")
        .widget(widgets::close())
}
