//! Infers an input's purpose from `autocomplete`, `render.autocompleteHint` and `inputmode`.
//!
//! Browsers use these hints for autofill and to pick a keyboard. Here they set the field's kind and role.

use serde_json::Value;

use crate::base::i18n::t;
use crate::base::json::Lenient as _;
use crate::base::text::Text;
use crate::form::Role;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum InputHint {
    Username,
    Password,
    NewPassword,
    Code,
    Phone,
    Email,
    Number,
}

impl InputHint {
    /// Every recognized content type in the widget's hints.
    pub(crate) fn all_of(widget: &Value) -> Vec<Self> {
        let hints = [
            widget.str_at("autocomplete"),
            widget.at("render").str_at("autocompleteHint"),
            widget.str_at("inputmode"),
        ];
        let words = hints.into_iter().flatten().flat_map(str::split_whitespace);
        words.filter_map(Self::named).collect()
    }

    pub(crate) fn role(self) -> Option<Role> {
        match self {
            Self::Username => Some(Role::Username),
            Self::Password => Some(Role::Password),
            Self::NewPassword => Some(Role::NewPassword),
            Self::Code => Some(Role::Otp),
            Self::Phone | Self::Email | Self::Number => None,
        }
    }

    /// Help text that replaces the special keyboard a phone would show. It is not enforced as a rule.
    pub(crate) fn help(self, label: &str) -> Option<Text> {
        match self {
            Self::Email if !label.to_lowercase().contains("mail") => {
                Some(t!("strivacity-help-email"))
            }
            Self::Number => Some(t!("strivacity-help-number")),
            _ => None,
        }
    }

    /// Parses a hint. The API serves web and mobile apps, so both HTML and Android names are accepted.
    fn named(hint: &str) -> Option<Self> {
        let name = hint.to_lowercase().replace(['-', '_'], "");
        Some(match name.as_str() {
            "username" | "newusername" => Self::Username,
            "password" | "currentpassword" => Self::Password,
            "newpassword" => Self::NewPassword,
            "onetimecode" | "smsotpcode" | "emailotpcode" | "2faappotpcode" => Self::Code,
            "tel" | "phone" | "phonenumber" => Self::Phone,
            "email" | "emailaddress" => Self::Email,
            "numeric" | "decimal" => Self::Number,
            _ => return None,
        })
    }
}
