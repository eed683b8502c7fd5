//! The screens shown in the terminal after the browser returns from a social or SAML provider.

use serde_json::Value;

use super::{Page, main, titled};
use crate::base::i18n::t;
use crate::base::json::Lenient as _;
use crate::base::secret::Secret;
use crate::base::text::Text;
use crate::form::{Field, Form, Kind, Path};
use crate::oauth::{DEFAULT_REDIRECT_URI, unverified_claims};
use crate::provider::oracle::action::{FormAction, Op};

/// The sign-up form for a user who signed in at the provider but has no account in the identity domain.
pub(crate) fn register(user: &Value) -> Page {
    let path = |name| Path::key("socialSCIMAttrs").join(name);
    let mut form = main(Op::SocialRegister.name())
        .with(Field::text(t!("oracle-social-new")))
        .with(Field::hidden(Path::key("userMappingAttr"), "email"))
        // According to Oracle's sample app, `callbackUrl` is required but its value does not matter.
        .with(Field::hidden(
            Path::key("callbackUrl"),
            DEFAULT_REDIRECT_URI,
        ));
    for (name, label, is_identity) in [
        ("userName", t!("username"), true),
        ("email", t!("email"), true),
        ("givenName", t!("oracle-given-name"), false),
        ("familyName", t!("oracle-family-name"), false),
    ] {
        let given = user.str_at(name);
        let mut field =
            Field::new(path(name), label, Kind::Input).preset(given.unwrap_or_default());
        field.read_only = is_identity && given.is_some();
        field.required = name != "givenName";
        form.push(field);
    }
    let mut page = titled(t!("title-sign-up"));
    page.push(
        form.with(Field::submit(t!("sign-up"))),
        FormAction::Op(Op::SocialRegister),
    );
    page
}

/// Asks the user to confirm the account. Oracle's result has no `state`, so any web page could have
/// posted a result for an attacker's account.
///
/// The claims are not verified here, because the server verifies this token before it issues OAuth
/// tokens.
pub(crate) fn confirm(authn_token: Secret) -> Page {
    let claims = unverified_claims(authn_token.expose()).unwrap_or_default();
    let user = Text::line(claims.expose().str_at("sub").unwrap_or("?"));
    let form = main("confirm")
        .with(Field::text(t!("oracle-social-confirm", user = user)))
        .with(Field::submit(t!("continue")));
    let mut page = titled(t!("sign-in"));
    page.push(form, FormAction::Exchange(authn_token));
    page.screen.offer(Form::restart());
    page
}
