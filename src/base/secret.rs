//! Secret values. They redact `Debug`, have no `Display`, and are zeroized on drop.
//!
//! They are not `Serialize`, so that no report or log can include one by accident. A field that is meant to
//! be stored opts in with `#[serde(serialize_with = "secret::serialize")]`.

use std::collections::BTreeMap;
use std::fmt;

use base64::Engine as _;
use base64::prelude::BASE64_URL_SAFE_NO_PAD;
use serde::{Deserialize, Serialize, Serializer};
use serde_json::Value;
use zeroize::{Zeroize, Zeroizing};

use crate::base::error::{Error, Result};

/// A password, code, token or flow handle. Search for `expose` to find every use of one.
#[derive(Clone, Default, PartialEq, Eq, Deserialize)]
#[serde(transparent)]
pub struct Secret(Zeroizing<String>);

impl Secret {
    /// 256 random bits as base64url: a PKCE verifier, a `state` or a `nonce`.
    pub(crate) fn random() -> Result<Self> {
        Ok(BASE64_URL_SAFE_NO_PAD.encode(random_bytes::<32>()?).into())
    }

    /// The secret in clear.
    pub fn expose(&self) -> &str {
        &self.0
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.0.is_empty()
    }
}

/// Bytes from the system's random source.
pub(crate) fn random_bytes<const N: usize>() -> Result<[u8; N]> {
    let mut bytes = [0; N];
    getrandom::fill(&mut bytes)
        .map_err(|cause| Error::other("The system's random source failed.").caused_by(cause))?;
    Ok(bytes)
}

impl From<String> for Secret {
    fn from(text: String) -> Self {
        Self(Zeroizing::new(text))
    }
}

impl From<&str> for Secret {
    fn from(text: &str) -> Self {
        text.to_owned().into()
    }
}

impl fmt::Debug for Secret {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("[redacted]")
    }
}

/// JSON that may hold secrets: a request body, a reply, or a value to echo.
#[derive(Clone, Default, PartialEq, Eq, Deserialize)]
#[serde(transparent)]
pub struct SecretJson(Value);

impl SecretJson {
    /// The JSON in clear.
    pub fn expose(&self) -> &Value {
        &self.0
    }

    pub(crate) fn expose_mut(&mut self) -> &mut Value {
        &mut self.0
    }
}

impl From<Value> for SecretJson {
    fn from(value: Value) -> Self {
        Self(value)
    }
}

impl fmt::Debug for SecretJson {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("[redacted]")
    }
}

impl Drop for SecretJson {
    fn drop(&mut self) {
        fn wipe(value: &mut Value) {
            match value {
                Value::String(text) => text.zeroize(),
                Value::Array(items) => items.iter_mut().for_each(wipe),
                Value::Object(members) => members.values_mut().for_each(wipe),
                Value::Null | Value::Bool(_) | Value::Number(_) => {}
            }
        }
        wipe(&mut self.0);
    }
}

/// A secret, or a collection of them, that [`serialize`] can write.
pub(crate) trait Expose {
    fn expose_all(&self) -> impl Serialize;
}

impl Expose for Secret {
    fn expose_all(&self) -> impl Serialize {
        self.expose()
    }
}

impl Expose for SecretJson {
    fn expose_all(&self) -> impl Serialize {
        self.expose()
    }
}

impl<T: Expose> Expose for Option<T> {
    fn expose_all(&self) -> impl Serialize {
        self.as_ref().map(T::expose_all)
    }
}

impl<T: Expose> Expose for BTreeMap<String, T> {
    fn expose_all(&self) -> impl Serialize {
        BTreeMap::from_iter(self.iter().map(|(key, value)| (key, value.expose_all())))
    }
}

/// Serializes a secret as plain text. Use it only for fields that are saved in the store.
pub(crate) fn serialize<S: Serializer>(secret: &impl Expose, to: S) -> Result<S::Ok, S::Error> {
    secret.expose_all().serialize(to)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn debug_output_shows_nothing() {
        let held = (
            Secret::from("hunter2"),
            SecretJson::from(serde_json::json!(["hunter2"])),
        );
        assert_eq!(format!("{held:?}"), "([redacted], [redacted])");
    }
}
