//! Text that the drawn form and the line prompts share: titles, labels and answers.

use crate::base::i18n::t;
use crate::base::text::Text;
use crate::form::{Answer, Branding, Draft, Field, FieldId, Kind, Role, Rule};

/// The title, prefixed with the theme's brand name or else the server's.
pub(crate) fn title(draft: &Draft, title: &str, brand: Option<&str>, separator: &str) -> Text {
    let brand = brand.or(draft.screen().branding.name.as_deref());
    match brand.filter(|brand| !title.contains(brand)) {
        Some(brand) if title.is_empty() => Text::line(brand),
        Some(brand) => Text::line(&[brand, separator, title].concat()),
        None => Text::line(title),
    }
}

/// The host that receives the answers: the screen's origin if it has one, or else the tenant's host.
pub(crate) fn host<'a>(draft: &'a Draft, tenant: &'a str) -> &'a str {
    draft.screen().origin.as_deref().unwrap_or(tenant)
}

/// The copyright and the policy links, a line each.
pub(crate) fn legal_lines(branding: &Branding) -> impl Iterator<Item = String> {
    let links = branding.links.iter();
    let links = links.map(|(label, address)| format!("{label}: {address}"));
    branding.copyright.iter().map(Text::to_string).chain(links)
}

/// A field's label, marked as optional if the field is optional and others in its form are required.
pub(crate) fn label(draft: &Draft, id: FieldId) -> Text {
    let Some(field) = draft.field(id) else {
        return Text::default();
    };
    let is_optional =
        field.is_input() && field.is_typed() && !field.required && field.role.is_none();
    let form = draft.screen().forms.get(id.form);
    let mut others = form.into_iter().flat_map(|form| &form.fields);
    if is_optional && others.any(|other| other.required && other.is_input()) {
        t!("optional", label = &field.label)
    } else {
        field.label.clone()
    }
}

/// An answer on one line. A secret is shown as a fixed mask.
pub(crate) fn answer(field: &Field, answer: &Answer) -> Text {
    match answer {
        _ if field.kind == Kind::Checkbox && answer.is_ticked() => t!("yes"),
        _ if field.kind == Kind::Checkbox => t!("no"),
        Answer::Text(text) if field.is_secret() && !text.is_empty() => "********".into(),
        Answer::Chosen(chosen) => {
            let choices = chosen.iter().filter_map(|&at| field.choices().get(at));
            let labels: Vec<_> = choices
                .map(|choice| choice.full_label().to_string())
                .collect();
            Text::line(&labels.join(", "))
        }
        _ => Text::line(answer.text()),
    }
}

/// The rules to list under a new password. Other rules are shown only when they are broken.
pub(crate) fn checklist(field: &Field) -> impl Iterator<Item = &Rule> {
    let is_new = matches!(field.kind, Kind::Password { .. }) && field.role != Some(Role::Password);
    field.rules.iter().filter(move |rule| {
        is_new
            && !matches!(
                rule,
                Rule::Pattern(_) | Rule::Repeats(_) | Rule::DiffersFrom(_)
            )
    })
}
