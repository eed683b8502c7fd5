//! The `[tenants.NAME.answers]` table.

use std::collections::BTreeMap;

use serde::Deserialize;
use toml::Value;

use super::Source;
use crate::base::word::nearest;

/// Sources by role or dot path. A multi-select has several.
#[derive(Clone, Debug, Default, Deserialize)]
#[serde(from = "BTreeMap<String, Branch>")]
pub(crate) struct AnswerSources(BTreeMap<String, Vec<Source>>);

impl AnswerSources {
    pub(crate) fn iter(&self) -> impl Iterator<Item = (&str, &[Source])> {
        self.0
            .iter()
            .map(|(key, sources)| (key.as_str(), sources.as_slice()))
    }

    /// Returns an empty slice if the key is missing.
    pub(crate) fn get(&self, key: &str) -> &[Source] {
        self.0.get(key).map_or(&[], Vec::as_slice)
    }

    pub(crate) fn sources_mut(&mut self) -> impl Iterator<Item = &mut Source> {
        self.0.values_mut().flatten()
    }
}

impl From<BTreeMap<String, Branch>> for AnswerSources {
    fn from(table: BTreeMap<String, Branch>) -> Self {
        Self(
            table
                .into_iter()
                .flat_map(|(key, branch)| branch.under(key))
                .collect(),
        )
    }
}

/// The sources under one top-level key, each with the rest of its dot path. TOML parses an unquoted
/// `address.city` as nested tables, which this type flattens again.
#[derive(Deserialize)]
#[serde(try_from = "Value")]
struct Branch(Vec<(String, Vec<Source>)>);

impl Branch {
    fn under(self, key: String) -> impl Iterator<Item = (String, Vec<Source>)> {
        self.0
            .into_iter()
            .map(move |(rest, sources)| (format!("{key}{rest}"), sources))
    }
}

impl TryFrom<Value> for Branch {
    type Error = String;

    fn try_from(value: Value) -> Result<Self, String> {
        // A misspelt `command` must be reported, not taken for the name of a field.
        let means_source = |key: &String| nearest(key, Source::KEYS).is_some();
        let sources = match value {
            Value::Table(table) if !table.keys().any(means_source) => {
                let mut leaves = Vec::new();
                for (key, value) in table {
                    leaves.extend(Self::try_from(value)?.under(format!(".{key}")));
                }
                return Ok(Self(leaves));
            }
            Value::Array(items) => items
                .into_iter()
                .map(Source::try_from)
                .collect::<Result<_, _>>()?,
            one => vec![Source::try_from(one)?],
        };
        Ok(Self(vec![(String::new(), sources)]))
    }
}
