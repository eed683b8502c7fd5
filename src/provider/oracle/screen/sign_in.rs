//! The first screen: a username, a password or both, and links to the other sign-in methods.

use super::{Page, fields, link, main, menu, titled};
use crate::base::i18n::t;
use crate::base::json::Lenient as _;
use crate::base::text::Text;
use crate::form::{Field, Form, Message, Method, Purpose};
use crate::provider::oracle::action::{FormAction, Op};
use crate::provider::oracle::factor::Factor;
use crate::provider::oracle::state::LoginState;

/// The parts of the first screen that depend on the config and the application's roles, not on a reply.
#[derive(Debug, Default)]
pub(crate) struct SignInOptions {
    pub app_name: Option<Text>,
    pub forgot_password: bool,
    pub sign_up: bool,
    pub continue_social: bool,
    pub warning: Option<Text>,
}

pub(crate) fn page(state: &LoginState, options: &SignInOptions) -> Page {
    let factors = state.factors();
    let first = [Factor::Password, Factor::Username]
        .into_iter()
        .find(|factor| factors.contains(factor));
    let known = state.username.as_deref().filter(|_| state.is_identified);
    let mut page = titled(match &options.app_name {
        _ if known.is_some() && first == Some(Factor::Password) => t!("title-enter-password"),
        Some(name) => t!("sign-in-to", name = name),
        None => t!("sign-in"),
    });
    let warning = options.warning.clone().map(Message::warning);
    page.screen.messages.extend(warning);

    if let Some(factor) = &first {
        let mut form = main(Op::CredSubmit.name());
        let mut listed = state.offer.factors();
        listed.retain(|other| *other != Factor::Idp);
        if listed != [Factor::Password] {
            form.push(fields::auth_factor(factor));
        }
        let who = known.map(|name| t!("oracle-signing-in-as", user = Text::line(name)));
        form.fields.extend(who.map(Field::text));
        let wanted = state.offer.credential_names(factor);
        form.fields
            .extend(fields::credentials(state, factor, &wanted));
        if *factor == Factor::Password {
            page.screen.method = Some(Method::Password);
            form.fields.extend(fields::keep_signed_in(state));
            form.push(Field::submit(t!("sign-in")));
        } else {
            form.push(Field::submit(t!("continue")));
        }
        page.push(form, FormAction::Op(Op::CredSubmit));
    }

    let mut others = factors.clone();
    others.retain(|factor| !factor.identifies());
    if !others.is_empty() {
        let mut form = menu::form(state, &others);
        if first.is_some() {
            form.purpose = Purpose::OtherMethod;
            form = form.folded(t!("use-another-method"));
        }
        page.push(form, FormAction::Op(Op::CredSubmit));
    } else {
        // After a username step, the password may be only the default of several methods.
        let (op, label) = (Op::GetBackupFactors, t!("use-another-method"));
        link(&mut page, state, op, Purpose::OtherMethod, label);
    }
    providers(&mut page, state, options);
    if first.is_none() {
        page.screen.offer(Form::browser());
    }
    if options.forgot_password && first.is_some() {
        let form = Form::link("forgotPassword", Purpose::Other, t!("forgot-password"));
        page.push(form, FormAction::ForgotPassword);
    }
    if options.sign_up && known.is_none() {
        let form = Form::link("signUp", Purpose::Register, t!("sign-up"));
        page.push(form, FormAction::ListProfiles);
    }
    page
}

/// Adds a link for each social or SAML provider. Oracle posts the result of `chooseIDP` to a URL
/// that only the administrator can set. Unless `continue_social` says that this URL is our redirect
/// URI, the links start an ordinary browser login, which offers the same providers.
fn providers(page: &mut Page, state: &LoginState, options: &SignInOptions) {
    for provider in state.offer.providers() {
        let Some(name) = provider.str_at("idpName") else {
            continue;
        };
        let label = t!("continue-with", name = Text::line(name));
        if options.continue_social {
            let form = Form::link("chooseIDP", Purpose::Other, label);
            page.push(form, FormAction::ChooseProvider(provider.clone()));
        } else {
            page.screen
                .push(Form::link("browser", Purpose::Browser, label));
        }
    }
}
