//! One request to the Authentication API.

use serde_json::Value;

use super::failure::AuthFailure;
use crate::demo::Realm;
use crate::demo::wire::{ServerRequest, text_at};

/// A request, its parsed body, and the realm that handling it may change.
pub(crate) struct ApiCall<'a> {
    pub realm: &'a mut Realm,
    pub request: &'a ServerRequest,
    pub body: &'a Value,
}

impl<'a> ApiCall<'a> {
    pub(crate) fn credential(&self, name: &str) -> &'a str {
        text_at(self.body, &format!("/credentials/{name}"))
    }

    /// Whether the value at `pointer` is the boolean `true`. The string `"true"` does not count.
    pub(crate) fn is_set(&self, pointer: &str) -> bool {
        self.body.pointer(pointer) == Some(&Value::Bool(true))
    }

    /// Whether `flag` is set. If it is, the request must also have a device name at the pointer `name`.
    pub(crate) fn opts_in(&self, flag: &str, name: &str) -> Result<bool, AuthFailure> {
        match self.is_set(flag) {
            true if text_at(self.body, name).is_empty() => Err(AuthFailure::MISSING),
            is_set => Ok(is_set),
        }
    }
}
