//! Where a field's value goes in the body.

use std::fmt;

use serde::Serialize;

/// A list of JSON keys. It is not a dotted string, because some keys hold dots.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash, Serialize)]
pub struct Path(Vec<String>);

impl Path {
    /// One key, dots and all.
    pub fn key(key: &str) -> Self {
        Self(vec![key.to_owned()])
    }

    /// A key for each part: `address.city` goes to `{"address": {"city": …}}`.
    pub fn dotted(path: &str) -> Self {
        Self(path.split('.').map(str::to_owned).collect())
    }

    #[must_use]
    pub fn join(&self, key: &str) -> Self {
        Self(self.0.iter().cloned().chain([key.to_owned()]).collect())
    }

    pub fn segments(&self) -> &[String] {
        &self.0
    }

    /// The last key, or nothing for the empty path.
    pub fn name(&self) -> &str {
        self.0.last().map_or("", String::as_str)
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }
}

/// The dot path, as `--set` and `[answers]` spell it.
impl fmt::Display for Path {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0.join("."))
    }
}
