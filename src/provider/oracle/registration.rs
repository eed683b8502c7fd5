//! Self-registration profiles. A profile describes a sign-up form, whose answers become a SCIM user.

use serde_json::{Value, json};

use super::scim::IDCS;
use crate::base::error::Result;
use crate::base::i18n::{self, t};
use crate::base::json::Lenient as _;
use crate::base::secret::SecretJson;
use crate::base::text::Text;
use crate::form::{self, Choice, Field, Kind, Path, Role, Rule};
use crate::http::Request;
use crate::http::ServerUrl;

const USER: &str = "urn:ietf:params:scim:schemas:core:2.0:User";

#[derive(Clone, Debug)]
pub(crate) struct Registration(Value);

/// One entry of `userAttributes`.
struct Attribute<'a> {
    /// The attribute's path in the profile, such as `name.givenName`.
    name: &'a str,
    /// The URN of the attribute's schema extension, or `None` for the core user schema.
    extension: Option<&'a str>,
    is_list: bool,
    /// The schema metadata for the value: its type, allowed values and length limits.
    about: Value,
}

impl Registration {
    pub(crate) fn read(reply: &Value) -> Option<Self> {
        let is_profile = reply.at("userAttributes").is_array();
        is_profile.then(|| Self(reply.clone()))
    }

    pub(crate) fn is_active(&self) -> bool {
        self.0.flag_at("active") != Some(false)
    }

    pub(crate) fn needs_activation(&self) -> bool {
        self.0.flag_at("activationEmailRequired") == Some(true)
    }

    pub(crate) fn id(&self) -> &str {
        self.0.str_at("id").unwrap_or_default()
    }

    pub(crate) fn title(&self) -> Text {
        self.text("displayName")
            .or_else(|| self.0.text_at("name"))
            .unwrap_or_else(|| t!("title-sign-up"))
    }

    /// Picks the best translation of a text: the user's locale, then the user's language, then the
    /// default.
    pub(crate) fn text(&self, key: &str) -> Option<Text> {
        let (ours, versions) = (i18n::language(), self.0.list_at(key));
        let best = versions.iter().min_by_key(|version| {
            match version.str_at("locale").and_then(i18n::parse_tag) {
                Some(theirs) if theirs == ours => 0,
                Some(theirs) if theirs.language == ours.language => 1,
                _ if version.flag_at("default") == Some(true) => 2,
                _ => 3,
            }
        });
        best?.text_at("value")
    }

    /// The sign-up form's fields: the attributes in the profile's order, then the consent checkbox.
    pub(crate) fn fields(&self) -> Vec<Field> {
        let attributes = self.attributes();
        let has_username = attributes.iter().any(|found| found.name == "userName");
        let mut fields = Vec::new();
        for attribute in &attributes {
            let field = match attribute.field() {
                field if attribute.name == "emails.value" && !has_username => {
                    field.role(Role::Username)
                }
                field => field,
            };
            let again = (field.role == Some(Role::NewPassword)).then(|| field.confirmation());
            fields.extend([field].into_iter().chain(again));
        }
        if self.0.flag_at("consentTextPresent") == Some(true) {
            let label = self.text("consentText");
            let label = label.unwrap_or_else(|| t!("oracle-consent"));
            fields.push(Field::new(Path::key("consent"), label, Kind::Checkbox).required());
        }
        fields
    }

    pub(crate) fn request(&self, server: &ServerUrl, mut user: SecretJson) -> Result<Request> {
        let json = user.expose_mut();
        let mut registration = json!({"selfRegistrationProfile": {"value": self.id()}});
        let consent = json.as_object_mut().and_then(|all| all.remove("consent"));
        if let Some(consent) = consent {
            form::insert(&mut registration, &Path::key("consentGranted"), consent)?;
        }
        // SCIM requires a type for the email address, and a user's only address is the primary one.
        if let Some(Value::Object(email)) = json.get_mut("emails") {
            email.entry("type").or_insert("work".into());
            email.entry("primary").or_insert(true.into());
        }
        let mut schemas = vec![USER];
        let attributes = self.attributes();
        for attribute in &attributes {
            let owner = match attribute.extension {
                Some(schema) => json.get_mut(schema),
                None => Some(&mut *json),
            };
            let Some(value) = owner.and_then(|owner| owner.get_mut(attribute.parent())) else {
                continue;
            };
            if attribute.is_list && !value.is_array() {
                *value = vec![value.take()].into();
            }
            schemas.extend(attribute.extension.filter(|found| !schemas.contains(found)));
        }
        form::insert(json, &Path::key("schemas"), schemas.into())?;
        let extension = format!("{IDCS}:extension:selfRegistration:User");
        form::insert(json, &Path::key(&extension), registration)?;
        Ok(Request::json(server.at("/admin/v1/Me"), user)
            .header("content-type", "application/scim+json"))
    }

    fn attributes(&self) -> Vec<Attribute<'_>> {
        let mut entries: Vec<_> = self.0.list_at("userAttributes").iter().collect();
        entries.sort_by_key(|entry| entry.number_at("seqNumber").unwrap_or(u64::MAX));
        entries.into_iter().filter_map(Attribute::read).collect()
    }
}

impl<'a> Attribute<'a> {
    fn read(entry: &'a Value) -> Option<Self> {
        let name = entry.str_at("value")?;
        let qualified = entry.str_at("fullyQualifiedAttributeName").unwrap_or(name);
        let schema = qualified.rsplit_once(':').map(|(schema, _)| schema);
        // The metadata is JSON inside a string.
        let metadata = entry.str_at("metadata").map(serde_json::from_str);
        let metadata: Value = metadata.and_then(Result::ok).unwrap_or_default();
        let part = metadata.list_at("subAttributes").first();
        Some(Self {
            name: name.rsplit(':').next()?,
            extension: schema.filter(|schema| *schema != USER),
            is_list: metadata.flag_at("multiValued") == Some(true),
            about: part.unwrap_or(&metadata).clone(),
        })
    }

    /// The top-level attribute, such as `emails` for `emails.value`.
    fn parent(&self) -> &str {
        self.name.split('.').next().unwrap_or_default()
    }

    fn field(&self) -> Field {
        let keys = self.extension.into_iter().chain(self.name.split('.'));
        let path = keys.fold(Path::default(), |path, key| path.join(key));
        let choices = self.about.list_at("canonicalValues").iter();
        let choices: Vec<_> = choices
            .filter_map(Value::as_str)
            .map(|value| Choice::new(value, Text::line(value)))
            .collect();
        let (kind, role) = match self.name {
            "userName" => (Kind::Input, Some(Role::Username)),
            "password" => (Kind::Password { meter: true }, Some(Role::NewPassword)),
            "phoneNumbers.value" => (Kind::Phone, None),
            _ if self.about.at("type") == "boolean" => (Kind::Checkbox, None),
            _ if choices.is_empty() => (Kind::Input, None),
            _ => {
                let dropdown = true;
                (Kind::Select { choices, dropdown }, None)
            }
        };
        let mut field = Field::new(path, self.label(), kind).role(role);
        // A checkbox is never required, because that would force the user to tick it.
        field.required = field.kind != Kind::Checkbox
            && (matches!(self.name, "userName" | "password" | "emails.value")
                || self.about.flag_at("required") == Some(true));
        if field.is_typed() {
            let least = self.about.number_at("idcsMinLength").filter(|&n| n > 1);
            let most = self.about.number_at("idcsMaxLength").filter(|&n| n > 0);
            field.rules.extend(least.map(Rule::MinLength));
            field.rules.extend(most.map(Rule::MaxLength));
        }
        field
    }

    /// The server's labels are in English only, so common attributes use our translations.
    fn label(&self) -> Text {
        match self.name {
            "userName" => t!("username"),
            "password" => t!("password"),
            "emails.value" => t!("email"),
            "phoneNumbers.value" => t!("phone-number"),
            "name.givenName" => t!("oracle-given-name"),
            "name.familyName" => t!("oracle-family-name"),
            name => (self.about.text_at("idcsDisplayName"))
                .unwrap_or_else(|| Text::from_identifier(name.trim_end_matches(".value"))),
        }
    }
}
