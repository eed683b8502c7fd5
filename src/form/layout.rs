//! The order and nesting in which fields are drawn.

use std::collections::HashSet;

use serde::Serialize;

/// A field's position on its screen.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize)]
pub struct FieldId {
    pub(crate) form: usize,
    pub(crate) field: usize,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Layout {
    Field(FieldId),
    Vertical(Vec<Layout>),
    /// Side by side, if the window is wide enough.
    Horizontal(Vec<Layout>),
}

impl Layout {
    /// Lays out each `shown` field exactly once. Fields follow `wanted`, and any that it omits come last.
    pub(super) fn arrange(
        wanted: Option<&Self>,
        shown: &[FieldId],
        shares_row: impl Fn(FieldId, FieldId) -> bool,
    ) -> Self {
        let mut unplaced: HashSet<_> = shown.iter().copied().collect();
        let mut rows = match wanted.and_then(|layout| layout.retain_unplaced(&mut unplaced)) {
            Some(Self::Vertical(rows)) => rows,
            other => Vec::from_iter(other),
        };
        let rest: Vec<_> = shown
            .iter()
            .copied()
            .filter(|id| unplaced.contains(id))
            .collect();
        rows.extend(
            rest.chunk_by(|&left, &right| shares_row(left, right))
                .map(|row| match row {
                    [alone] => Self::Field(*alone),
                    _ => Self::Horizontal(row.iter().copied().map(Self::Field).collect()),
                }),
        );
        Self::Vertical(rows)
    }

    /// The fields in reading order.
    pub(crate) fn fields(&self) -> Vec<FieldId> {
        match self {
            Self::Field(id) => vec![*id],
            Self::Vertical(items) | Self::Horizontal(items) => {
                items.iter().flat_map(Self::fields).collect()
            }
        }
    }

    fn retain_unplaced(&self, unplaced: &mut HashSet<FieldId>) -> Option<Self> {
        let mut keep = |items: &[Self]| {
            let kept: Vec<_> = items
                .iter()
                .filter_map(|item| item.retain_unplaced(unplaced))
                .collect();
            (!kept.is_empty()).then_some(kept)
        };
        match self {
            Self::Vertical(items) => keep(items).map(Self::Vertical),
            Self::Horizontal(items) => keep(items).map(Self::Horizontal),
            Self::Field(id) => unplaced.remove(id).then_some(Self::Field(*id)),
        }
    }
}
