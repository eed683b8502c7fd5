//! Screens for signing up and for replacing an expired password, and the automatic sign-in after either.

use serde_json::Value;

use super::{Page, main, titled};
use crate::base::i18n::t;
use crate::base::json::Lenient as _;
use crate::base::text::Text;
use crate::form::{Choice, Field, FieldId, Form, Kind, Layout, Message, Path, Purpose, Role};
use crate::provider::oracle::action::{FormAction, Op};
use crate::provider::oracle::failure::AuthFailure;
use crate::provider::oracle::registration::Registration;
use crate::provider::oracle::scim::Resource;

/// The form that replaces an expired password. `credentials` holds the username and password that
/// the server has just reported as expired, or is null if the form must ask for them.
pub(crate) fn change_password(credentials: &Value, why: &AuthFailure) -> Page {
    let known = |name, key, label, kind, role| match credentials.str_at(name) {
        Some(value) => hidden(key, value),
        None => Field::new(Path::key(key), label, kind)
            .role(role)
            .required(),
    };
    let masked = Kind::Password { meter: false };
    let mut fields = vec![
        Field::text(why.display_text()),
        hidden("mappingAttribute", "userName"),
        known(
            "username",
            "mappingAttributeValue",
            t!("username"),
            Kind::Input,
            Role::Username,
        ),
        known(
            "password",
            "oldPassword",
            t!("current-password"),
            masked,
            Role::Password,
        ),
    ];
    fields.extend(new_password());
    scim_page(t!("title-new-password"), Resource::ChangePassword, fields)
}

/// Like [`change_password`], but suggests the browser first. It is used when the application's
/// token does not list the Change Password role.
pub(crate) fn change_password_elsewhere(credentials: &Value, why: &AuthFailure) -> Page {
    let mut page = change_password(credentials, why);
    let screen = &mut page.screen;
    screen.messages = [why.display_text(), t!("oracle-no-change-role")]
        .map(Message::warning)
        .into();
    // The token's role list may be incomplete, so the form stays available behind a link.
    let forms = std::mem::take(&mut screen.forms).into_iter();
    screen.forms = forms
        .map(|form| {
            Form {
                purpose: Purpose::Other,
                ..form
            }
            .folded(t!("oracle-try-here"))
        })
        .collect();
    let browser = screen.push(Form::browser());
    screen.layout = Some(Layout::Field(FieldId {
        form: browser,
        field: 0,
    }));
    page
}

pub(crate) fn choose_profile(profiles: Vec<Registration>) -> Page {
    let choice = |profile: &Registration| Choice::new(profile.id(), profile.title());
    let choices = profiles.iter().map(choice).collect();
    let select = Field::select(Path::key("profile"), t!("oracle-profile"), choices);
    let form = main("signUp")
        .with(select.required())
        .with(Field::submit(t!("continue")));
    let mut page = titled(t!("title-sign-up"));
    page.push(form, FormAction::ChooseProfile(profiles));
    page
}

pub(crate) fn sign_up(profile: Registration) -> Page {
    let mut form = main("Me");
    form.fields
        .extend(profile.text("headerText").map(Field::text));
    form.fields.extend(profile.fields());
    form.push(Field::submit(t!("sign-up")));
    let mut page = titled(profile.title());
    page.screen.branding.copyright = profile.text("footerText");
    page.push(form, FormAction::Register(profile));
    page
}

pub(crate) fn activate(profile: &Registration) -> Page {
    let mut fields = Vec::from_iter(profile.text("afterSubmitText").map(Field::text));
    fields.extend([
        Field::text(t!("oracle-activation-mailed")),
        mailed_link("token"),
    ]);
    let mut page = scim_page(t!("title-check-email"), Resource::Activate, fields);
    let opened = Form::link("signIn", Purpose::Other, t!("oracle-link-opened"));
    page.push(opened, FormAction::Begin);
    page
}

/// Shows a message about a change to the account while a new login starts.
pub(crate) fn changed(notice: Text) -> Page {
    let form = Form::new("signIn", Purpose::Other);
    let mut page = Page::automatic(t!("waiting-server"), form, FormAction::Begin);
    page.screen.messages.push(Message::info(notice));
    page
}

/// Automatically submits answers that the user has just entered on another form.
pub(crate) fn sign_in_with(answers: &Value) -> Page {
    let mut form = Form::new(Op::CredSubmit.name(), Purpose::Other);
    let members = answers.as_object().into_iter().flatten();
    form.fields
        .extend(members.map(|(key, value)| hidden(key, value.clone())));
    Page::automatic_once(form, FormAction::Op(Op::CredSubmit))
}

pub(super) fn scim_page(title: Text, resource: Resource, fields: Vec<Field>) -> Page {
    let form = Form {
        fields,
        ..main(resource.name())
    };
    let mut page = titled(title);
    page.push(
        form.with(Field::submit(t!("continue"))),
        FormAction::Post(resource),
    );
    page
}

pub(super) fn hidden(key: &str, value: impl Into<Value>) -> Field {
    Field::hidden(Path::key(key), value)
}

pub(super) fn new_password() -> [Field; 2] {
    let kind = Kind::Password { meter: true };
    let field = Field::new(Path::key("password"), t!("new-password"), kind)
        .role(Role::NewPassword)
        .required();
    let again = field.confirmation();
    [field, again]
}

/// A field for a link pasted from an email. It is masked because the link contains a token.
pub(super) fn mailed_link(key: &str) -> Field {
    Field::new(
        Path::key(key),
        t!("paste-link"),
        Kind::Password { meter: false },
    )
    .required()
}
