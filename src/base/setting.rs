//! Lenient parsing of config values, such as those with stray spaces or a string in place of a list.
//!
//! Several parts of authtui read their settings from the same TOML table. Each takes its keys through
//! [`Keys`], and whatever remains can be reported as unknown.

use std::fmt;
use std::path::{Path, PathBuf};

use serde::de::{self, DeserializeOwned, Error as _};
use serde::{Deserialize, Deserializer};
use toml::Spanned;
use toml::de::DeTable;
use unic_langid::LanguageIdentifier;

use super::file;

pub(crate) const CURLY_QUOTES: [char; 7] = ['“', '”', '„', '‘', '’', '«', '»'];

/// The keys of a table that have not been read yet. Errors keep their position in the file.
pub(crate) struct Keys<'a> {
    table: Spanned<DeTable<'a>>,
    /// The names requested so far, used to suggest a correction for an unknown key.
    known: Vec<&'static [&'static str]>,
    folder: &'a Path,
}

impl<'a> Keys<'a> {
    /// `folder` is the config file's folder, against which relative paths are resolved.
    pub(crate) fn new(table: Spanned<DeTable<'a>>, folder: &'a Path) -> Self {
        Self {
            table,
            known: Vec::new(),
            folder,
        }
    }

    /// Reads the keys that are fields of the struct `T`, and leaves the others.
    pub(crate) fn take<T: DeserializeOwned>(&mut self) -> Result<T, toml::de::Error> {
        let names = field_names::<T>();
        self.known.push(names);
        let mut own = DeTable::new();
        for name in names {
            own.extend(self.table.get_mut().remove_entry(*name));
        }
        let own = Spanned::new(self.table.span(), own);
        T::deserialize(toml::Deserializer::from(own))
    }

    /// The remaining keys, each with its byte offset in the file.
    pub(crate) fn unread(&self) -> impl Iterator<Item = (&str, usize)> {
        let keys = self.table.get_ref().keys();
        keys.map(|key| (key.get_ref().as_ref(), key.span().start))
    }

    pub(crate) fn known(&self) -> Vec<&'static str> {
        self.known.concat()
    }

    /// Expands `~`, and resolves relative paths against the config file's folder, not the working directory.
    pub(crate) fn resolve<'p>(&self, paths: impl IntoIterator<Item = &'p mut PathBuf>) {
        for path in paths {
            let written = path
                .to_str()
                .map_or(path.as_path(), |text| Path::new(text.trim()));
            *path = self.folder.join(file::expand_home(written));
        }
    }
}

/// Returns the field names of the struct `T`, including aliases. It runs `T::deserialize` with a deserializer
/// that only records the names that serde passes to it.
pub(crate) fn field_names<T: DeserializeOwned>() -> &'static [&'static str] {
    struct FieldNames<'a>(&'a mut &'static [&'static str]);

    impl<'de> Deserializer<'de> for FieldNames<'_> {
        type Error = de::value::Error;

        fn deserialize_struct<V: de::Visitor<'de>>(
            self,
            _: &'static str,
            fields: &'static [&'static str],
            visitor: V,
        ) -> Result<V::Value, Self::Error> {
            *self.0 = fields;
            self.deserialize_any(visitor)
        }

        fn deserialize_any<V: de::Visitor<'de>>(self, _: V) -> Result<V::Value, Self::Error> {
            // Only the field names are wanted, so nobody reads this error.
            Err(de::Error::custom(""))
        }

        serde::forward_to_deserialize_any! {
            bool i8 i16 i32 i64 u8 u16 u32 u64 f32 f64 char str string bytes byte_buf option unit
            unit_struct newtype_struct seq tuple tuple_struct map enum identifier ignored_any
        }
    }

    let mut names: &[&str] = &[];
    let _ = T::deserialize(FieldNames(&mut names));
    names
}

/// Deserializes a string and trims it. An empty result is an error.
pub(crate) fn trimmed<'de, D: Deserializer<'de>>(from: D) -> Result<String, D::Error> {
    match String::deserialize(from)?.trim() {
        "" => Err(D::Error::custom("the value is empty")),
        text => Ok(text.to_owned()),
    }
}

/// A list, or one string of items separated by spaces or commas.
pub(crate) fn list<'de, D, T>(from: D) -> Result<Vec<T>, D::Error>
where
    D: Deserializer<'de>,
    T: TryFrom<String, Error: fmt::Display>,
{
    #[derive(Deserialize)]
    #[serde(untagged, expecting = "expected a string or a list of strings")]
    enum Written {
        One(String),
        Many(Vec<String>),
    }
    let text = match Written::deserialize(from)? {
        Written::One(text) => text,
        Written::Many(items) => items.join(" "),
    };
    let items = text
        .split(|c: char| c == ',' || c.is_whitespace())
        .filter(|item| !item.is_empty());
    items
        .map(|item| T::try_from(item.to_owned()).map_err(D::Error::custom))
        .collect()
}

pub(crate) fn language<'de, D: Deserializer<'de>>(
    from: D,
) -> Result<Option<LanguageIdentifier>, D::Error> {
    let tag = crate::base::i18n::parse_tag(&String::deserialize(from)?);
    tag.map(Some)
        .ok_or_else(|| D::Error::custom("expected a language tag, such as de or pt-BR"))
}
