//! Product-specific rules. Each emulates something that the product's JavaScript or CSS would do.
//!
//! No script is run. A rule only recognizes a fixed piece of markup, and the generic reader does
//! the rest.

use scraper::ElementRef;

use crate::base::i18n::t;
use crate::base::text::Text;

/// The form submission that an element's click handler would perform.
pub(crate) struct Click<'a> {
    /// The form's index, name or id. `None` means the form that encloses the element.
    pub form: Option<&'a str>,
    /// The hidden field that is set first, and its value.
    pub sets: Option<(&'a str, &'a str)>,
}

pub(crate) fn click(element: ElementRef<'_>) -> Option<Click<'_>> {
    let link = || element.attr("href")?.strip_prefix("javascript:");
    let script = element.attr("onclick").or_else(link)?;
    pingfederate_button(script)
        .or_else(|| adfs_button(script))
        .or_else(|| keycloak_button(script))
}

/// PingFederate's buttons are links that set a hidden field.
fn pingfederate_button(script: &str) -> Option<Click<'static>> {
    let calls = [("postOk(", "pf.ok"), ("postCancel(", "pf.cancel")];
    let (_, field) = calls.into_iter().find(|(call, _)| script.contains(call))?;
    Some(Click {
        form: None,
        sets: Some((field, "clicked")),
    })
}

/// The sign-in button of AD FS is a `<span>`.
fn adfs_button(script: &str) -> Option<Click<'static>> {
    script
        .contains("Login.submitLoginRequest(")
        .then_some(Click {
            form: None,
            sets: None,
        })
}

/// Keycloak's "Try another way" and its lists of authenticators and organizations:
/// `document.forms[0]['kc.org'].value = 'acme'; document.forms[0].requestSubmit()`.
fn keycloak_button(script: &str) -> Option<Click<'_>> {
    let statements = || script.split(';').map(str::trim);
    let is_submit = |text: &&str| text.ends_with(".submit()") || text.ends_with(".requestSubmit()");
    let submit = statements().find(is_submit)?;
    let form = between(submit, "document.forms[", "]")
        .or_else(|| between(submit, "document.getElementById(", ")"))?;
    let sets = statements().find_map(|statement| {
        let (target, value) = statement.split_once(".value")?;
        Some((between(target, "]['", "']")?, between(value, "'", "'")?))
    });
    Some(Click {
        form: Some(form.trim_matches(['\'', '"'])),
        sets,
    })
}

/// Parses a Keycloak tile that selects one of the user's authenticator apps. Returns the hidden
/// field that the tile sets, and the value.
pub(crate) fn tile(element: ElementRef<'_>) -> Option<(&'static str, &str)> {
    let arguments = between(element.attr("onclick")?, "toggleOTP(", ")")?;
    Some(("selectedCredentialId", between(arguments, "'", "'")?))
}

pub(crate) fn is_hidden(element: ElementRef<'_>) -> bool {
    // AD FS hides its "JavaScript required" notice with a script.
    element.attr("id") == Some("noScript")
}

/// LemonLDAP::NG sends a message's number or key, and a script fills in its text.
pub(crate) fn scripted_text(element: ElementRef<'_>) -> Option<Text> {
    if let Some(number) = element.attr("trmsg") {
        return Some(match number {
            // "User authenticated" and "Authentication required" appear on ordinary pages, so omit them.
            "0" | "9" => Text::default(),
            "1" | "82" => t!("expired"),
            "4" | "5" | "40" => t!("lemonldap-wrong-credentials"),
            "25" => t!("lemonldap-change-password"),
            "86" => t!("lemonldap-locked"),
            "96" => t!("lemonldap-wrong-code"),
            _ => t!("lemonldap-message", number = number),
        });
    }
    let mut arguments = element.attr("trspan")?.split(',');
    let key = arguments.next()?;
    let placeholder = element.text().next().unwrap_or_default().trim();
    match key {
        "oidcConsent" => Some(t!("lemonldap-consent", client = arguments.next()?)),
        "enterTotpCode" => Some(t!("code-from-app")),
        _ if placeholder.is_empty() || placeholder == key => Some(Text::from_identifier(key)),
        _ => None,
    }
}

fn between<'a>(text: &'a str, start: &str, end: &str) -> Option<&'a str> {
    Some(text.split_once(start)?.1.split_once(end)?.0)
}
