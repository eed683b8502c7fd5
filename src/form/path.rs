//! Where a field's value goes in the body.

use std::fmt;
use std::sync::Arc;

use serde::{Serialize, Serializer};

/// A list of JSON keys. A dotted string would not do, because some keys contain dots.
///
/// Keys are reference-counted, so a long key with many fields under it is stored once.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct Path(Vec<Arc<str>>);

impl Path {
    /// A path of one key, which may contain dots.
    pub(crate) fn key(key: &str) -> Self {
        Self(vec![key.into()])
    }

    /// Splits the path at dots: `address.city` goes to `{"address": {"city": …}}`.
    pub(crate) fn dotted(path: &str) -> Self {
        Self(path.split('.').map(Arc::from).collect())
    }

    #[must_use]
    pub(crate) fn join(&self, key: &str) -> Self {
        Self(self.0.iter().cloned().chain([key.into()]).collect())
    }

    pub(crate) fn segments(&self) -> impl ExactSizeIterator<Item = &str> {
        self.0.iter().map(Arc::as_ref)
    }

    /// The last key, or `""` for the empty path.
    pub(crate) fn name(&self) -> &str {
        self.0.last().map_or("", Arc::as_ref)
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.0.is_empty()
    }
}

impl Serialize for Path {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self.segments())
    }
}

/// The dot path, as `--set` and `[answers]` spell it.
impl fmt::Display for Path {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0.join("."))
    }
}
