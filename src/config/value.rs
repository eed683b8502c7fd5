//! Single values, read as people write them: any letter case, stray spaces, a string for a list.

use std::fmt;
use std::ops::Deref;

use serde::de::Error as _;
use serde::{Deserialize, Deserializer};
use unic_langid::LanguageIdentifier;
use url::Url;

use super::nearest;
use crate::http;

/// One of a fixed set of words.
pub trait Word: Copy + 'static {
    /// Each value's own spelling first, then any others.
    const SPELLINGS: &'static [(&'static str, Self)];

    fn word(self) -> &'static str;

    fn from_word(word: &str) -> Result<Self, String> {
        let word = word.trim();
        let known = || Self::SPELLINGS.iter().map(|(spelling, _)| *spelling);
        match Self::SPELLINGS
            .iter()
            .find(|(spelling, _)| spelling.eq_ignore_ascii_case(word))
        {
            Some((_, value)) => Ok(*value),
            None => Err(match nearest(word, known()) {
                Some(near) => format!("`{word}` is not known; the nearest is `{near}`"),
                None => format!(
                    "`{word}` is not one of {}",
                    known().collect::<Vec<_>>().join(", ")
                ),
            }),
        }
    }
}

/// Declares an enum that is a [`Word`].
macro_rules! words {
    ($(#[$outer:meta])* pub enum $name:ident {
        $($(#[$inner:meta])* $variant:ident = $word:literal $(| $alias:literal)*,)+
    }) => {
        $(#[$outer])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum $name {
            $($(#[$inner])* $variant,)+
        }

        impl $crate::config::Word for $name {
            const SPELLINGS: &'static [(&'static str, Self)] =
                &[$(($word, Self::$variant), $(($alias, Self::$variant),)*)+];

            fn word(self) -> &'static str {
                match self {
                    $(Self::$variant => $word,)+
                }
            }
        }

        impl<'de> serde::Deserialize<'de> for $name {
            fn deserialize<D: serde::Deserializer<'de>>(from: D) -> Result<Self, D::Error> {
                $crate::config::Word::from_word(&String::deserialize(from)?).map_err(serde::de::Error::custom)
            }
        }
    };
}
pub(crate) use words;

/// An address that may be given credentials: HTTPS, or plain HTTP on loopback. It has no final slash.
#[derive(Clone, Debug, PartialEq, Eq, Deserialize)]
#[serde(try_from = "String")]
pub struct ServerUrl(Url);

impl ServerUrl {
    pub fn parse(text: &str) -> Result<Self, String> {
        let text = text.trim();
        if !text.contains("://") {
            return Err("the address must start with https://".into());
        }
        let url = Url::parse(text.trim_end_matches('/'))
            .map_err(|error| format!("this is not an address: {error}"))?;
        if !http::is_protected(&url) {
            return Err("the address must use https; plain http is only for loopback".into());
        }
        if url.password().is_some()
            || !url.username().is_empty()
            || url.query().is_some()
            || url.fragment().is_some()
        {
            return Err("the address must have no user name, query or fragment".into());
        }
        Ok(Self(url))
    }

    /// Appends a path, which `Url::join` would put in place of this one's.
    pub fn at(&self, path: &str) -> Url {
        let mut url = self.0.clone();
        url.set_path(&format!("{}{path}", self.0.path().trim_end_matches('/')));
        url
    }

    /// A path from the root of the same server.
    pub fn at_origin(&self, path: &str) -> Url {
        let mut url = self.0.clone();
        url.set_path(path);
        url
    }

    pub fn as_str(&self) -> &str {
        self.0.as_str().trim_end_matches('/')
    }
}

impl TryFrom<String> for ServerUrl {
    type Error = String;

    fn try_from(text: String) -> Result<Self, String> {
        Self::parse(&text)
    }
}

impl Deref for ServerUrl {
    type Target = Url;

    fn deref(&self) -> &Url {
        &self.0
    }
}

impl fmt::Display for ServerUrl {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.as_str())
    }
}

/// A string that must hold something, without the spaces around it.
pub fn trimmed<'de, D: Deserializer<'de>>(from: D) -> Result<String, D::Error> {
    match String::deserialize(from)?.trim() {
        "" => Err(D::Error::custom("the value is empty")),
        text if text.starts_with(super::diagnose::CURLY_QUOTES) => Err(D::Error::custom(
            "the value holds curly quotes; remove them",
        )),
        text => Ok(text.to_owned()),
    }
}

/// A list, or one string of items parted by spaces or commas.
pub fn list<'de, D, T>(from: D) -> Result<Vec<T>, D::Error>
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

pub fn language<'de, D: Deserializer<'de>>(
    from: D,
) -> Result<Option<LanguageIdentifier>, D::Error> {
    let tag = crate::i18n::parse_tag(&String::deserialize(from)?);
    tag.map(Some)
        .ok_or_else(|| D::Error::custom("expected a language tag, such as de or pt-BR"))
}
