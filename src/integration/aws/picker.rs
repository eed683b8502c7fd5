//! Prompts for which of several roles to assume.

use super::roles::AwsRole;
use crate::base::error::{Error, Result};
use crate::base::i18n::{phrase, t};
use crate::config::RoleArn;
use crate::flow::{self, Intent, ScreenChange, Ui};
use crate::form::{Answer, Choice, Draft, Field, Form, Path, Purpose, Screen};

const KEY: &str = "role";

/// Prompts with the roles grouped by account. The most recently chosen role comes first.
pub(crate) async fn ask(ui: &mut dyn Ui, roles: &[AwsRole], last: Option<&str>) -> Result<RoleArn> {
    let (recent, others): (Vec<_>, Vec<_>) = roles
        .iter()
        .partition(|role| Some(role.arn.as_str()) == last);
    let choice = |role: &AwsRole| Choice::new(role.arn.as_str(), role.name.clone());
    let recent = recent.into_iter().map(|role| Choice {
        group: Some(t!("aws-last-used")),
        ..choice(role).detail(Some(role.account_label()))
    });
    let others = others.into_iter().map(|role| Choice {
        group: Some(role.account_label()),
        ..choice(role)
    });
    let list = Field::select(
        Path::dotted(KEY),
        t!("aws-role"),
        recent.chain(others).collect(),
    );
    let form = Form::new(KEY, Purpose::Main)
        .with(list.required().preset(Answer::Chosen(vec![0])))
        .with(Field::submit(t!("continue")));
    let mut draft = Draft::new(Screen::new(t!("aws-choose-role")).with(form))?;
    let Intent::Press(button) = flow::ask(ui, &mut draft, ScreenChange::First).await? else {
        return Err(Error::cancelled());
    };
    let answers = draft.submission(button.form, Some(button))?;
    RoleArn::parse(answers.text(KEY)).map_err(Error::other)
}

/// Builds the error, listing the roles, for when the user cannot be prompted.
pub(crate) fn ambiguous_role_error(roles: &[AwsRole]) -> Error {
    let arns = Vec::from_iter(roles.iter().map(|role| role.arn.as_str())).join("\n");
    Error::needs_input(phrase!("error-aws-several-roles").then_line(arns))
        .hint(phrase!("hint-aws-role"))
}
