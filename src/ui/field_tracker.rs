//! Tracks fields whose positions change when a poll updates the screen.

use std::collections::HashMap;

use crate::form::{Draft, FieldId, FieldKey};

#[derive(Debug, Default)]
pub(crate) struct FieldTracker(HashMap<FieldKey, FieldId>);

impl FieldTracker {
    /// Records the new screen, and returns a map from each field's previous id to its new id.
    pub(crate) fn follow(&mut self, draft: &Draft) -> HashMap<FieldId, FieldId> {
        let earlier = std::mem::replace(&mut self.0, draft.keys().into_iter().collect());
        let moved = |(key, was)| Some((was, *self.0.get(&key)?));
        earlier.into_iter().filter_map(moved).collect()
    }
}
