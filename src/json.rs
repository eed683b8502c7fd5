//! Reading JSON whose every member may be missing, null or of a surprising type.
//!
//! Vendors send `"required": "false"` and ports as strings. A strict parser would lose a whole
//! screen over one such member, so adapters read through this instead.

use serde_json::Value;

use crate::text::Text;

pub trait Lenient {
    /// The member, or null.
    fn at(&self, key: &str) -> &Value;

    /// The member, if it is a string with something in it.
    fn str_at(&self, key: &str) -> Option<&str> {
        self.at(key).as_str().filter(|text| !text.is_empty())
    }

    /// The member as text to show, if that leaves any. It may hold HTML.
    fn text_at(&self, key: &str) -> Option<Text> {
        Some(Text::html(self.str_at(key)?)).filter(|text| !text.is_empty())
    }

    /// The member as a boolean, also when it is `"true"` or `"false"`.
    fn flag_at(&self, key: &str) -> Option<bool> {
        self.at(key)
            .as_bool()
            .or_else(|| self.str_at(key)?.parse().ok())
    }

    /// The member as a whole number that fits `T`, also when it is in a string.
    fn number_at<T: TryFrom<u64>>(&self, key: &str) -> Option<T> {
        self.at(key)
            .as_u64()
            .or_else(|| self.str_at(key)?.trim().parse().ok())?
            .try_into()
            .ok()
    }

    /// The member's items, or none if it is not an array.
    fn list_at(&self, key: &str) -> &[Value] {
        self.at(key).as_array().map_or(&[], Vec::as_slice)
    }
}

impl Lenient for Value {
    fn at(&self, key: &str) -> &Value {
        self.get(key).unwrap_or(&Value::Null)
    }
}
