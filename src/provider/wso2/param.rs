//! Parses an authenticator's parameters and converts each to a form field.

use std::collections::HashSet;

use serde_json::Value;

use crate::base::i18n::t;
use crate::base::json::Lenient as _;
use crate::base::text::Text;
use crate::form::{Answer, Field, Kind, Method, Path, Role, Rule, looks_secret};

/// The name of a magic link's token, in the link and as a parameter.
pub(crate) const LINK_TOKEN: &str = "mlt";
/// The parameter that selects what to do when the user has too many active sessions.
pub(crate) const SESSION_LIMIT_ACTION: &str = "ActiveSessionsLimitAction";
const TOTP_DIGITS: usize = 6;

#[derive(Clone, Debug)]
pub(crate) struct Param {
    pub name: String,
    /// False if the parameter appears only in `requiredParams`, with no metadata.
    pub is_described: bool,
    label: Option<Text>,
    param_type: ParamType,
    is_required: bool,
    is_confidential: bool,
    pattern: Option<String>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum ParamType {
    Text,
    Integer,
    Boolean,
    List,
}

impl Param {
    /// An authenticator's `params`, sorted by `order`, followed by any other names in `requiredParams`.
    pub(crate) fn read_all(entry: &Value) -> Vec<Self> {
        let required = || {
            let names = entry.list_at("requiredParams").iter();
            names.filter_map(|name| name.as_str().filter(|name| !name.is_empty()))
        };
        let is_required: HashSet<_> = required().collect();
        let mut described: Vec<_> = entry.at("metadata").list_at("params").iter().collect();
        described.sort_by_key(|param| param.number_at("order").unwrap_or(u64::MAX));
        let mut seen = HashSet::new();
        described
            .into_iter()
            .filter_map(|param| Some((param.str_at("param")?, param)))
            .chain(required().map(|name| (name, &Value::Null)))
            .filter(|(name, _)| seen.insert(*name))
            .map(|(name, param)| Self::read(name, param, is_required.contains(name)))
            .collect()
    }

    fn read(name: &str, param: &Value, is_required: bool) -> Self {
        let confidential = param
            .flag_at("confidential")
            .or_else(|| param.flag_at("isConfidential"));
        Self {
            name: name.to_owned(),
            is_described: !param.is_null(),
            label: param.text_at("displayName"),
            param_type: match param.str_at("type") {
                Some("INTEGER") => ParamType::Integer,
                Some("BOOLEAN") => ParamType::Boolean,
                Some("MULTI_VALUED") => ParamType::List,
                _ => ParamType::Text,
            },
            is_required,
            is_confidential: confidential.unwrap_or_else(|| looks_secret(name)),
            pattern: param.str_at("validationRegex").map(str::to_owned),
        }
    }

    pub(crate) fn role(&self) -> Option<Role> {
        match self.name.to_lowercase().as_str() {
            _ if matches!(self.param_type, ParamType::Boolean | ParamType::List) => None,
            "username" => Some(Role::Username),
            "password" => Some(Role::Password),
            "newpassword" => Some(Role::NewPassword),
            "token" | "otp" | "otpcode" | "backupcode" | LINK_TOKEN => Some(Role::Otp),
            _ => None,
        }
    }

    /// The field for this parameter, in the form of an authenticator with this method.
    pub(crate) fn field(&self, method: Option<Method>) -> Field {
        let role = self.role();
        let kind = match (self.param_type, role) {
            (ParamType::Boolean, _) => Kind::Checkbox,
            (_, Some(Role::Password | Role::NewPassword)) => Kind::Password { meter: false },
            _ if self.name == LINK_TOKEN => Kind::Password { meter: false },
            // A confidential `token` of an unknown authenticator may be a long-lived secret, so it
            // is masked instead.
            (_, Some(Role::Otp))
                if method.is_some() || !self.is_confidential || self.name != "token" =>
            {
                Kind::Passcode {
                    length: (method == Some(Method::Totp)).then_some(TOTP_DIGITS),
                }
            }
            _ if self.is_confidential => Kind::Password { meter: false },
            _ => Kind::Input,
        };
        let mut field = Field::new(Path::key(&self.name), self.label(method), kind).role(role);
        field.rules.extend(self.pattern.clone().map(Rule::Pattern));
        // A required boolean must be sent, but it does not have to be true.
        field.required = self.is_required && self.param_type != ParamType::Boolean;
        match self.param_type {
            ParamType::Text => field,
            ParamType::Integer => field.rule(Rule::Pattern("^-?[0-9]+$".to_owned())),
            ParamType::Boolean => field.preset(Answer::Flag(false)),
            ParamType::List => field.help(t!("wso2-list")),
        }
    }

    pub(crate) fn is_list(&self) -> bool {
        self.param_type == ParamType::List
    }

    /// The server's labels are always in English, so the common ones are translated here.
    fn label(&self, method: Option<Method>) -> Text {
        let given = self.label.as_deref().map(Text::line);
        let label = given.unwrap_or_else(|| Text::from_identifier(&self.name));
        match label.as_str() {
            "Username" => t!("username"),
            "Password" => t!("password"),
            "Code" => t!("code"),
            "Token" if method == Some(Method::Totp) => t!("code"),
            _ => label,
        }
    }
}
