//! Settings that take one of a fixed set of words, and suggestions for a word that is misspelt.

/// One of a fixed set of words.
pub(crate) trait Word: Copy + 'static {
    /// Each value's canonical spelling first, then any aliases.
    const SPELLINGS: &'static [(&'static str, Self)];

    fn word(self) -> &'static str;

    fn from_word(word: &str) -> Result<Self, String> {
        look_up(word, Self::SPELLINGS.iter().copied())
    }
}

/// Looks up a word, ignoring case. The error suggests the nearest spelling, or else lists them all.
pub(crate) fn look_up<T>(
    word: &str,
    spellings: impl Iterator<Item = (&'static str, T)> + Clone,
) -> Result<T, String> {
    let word = word.trim();
    let known = || spellings.clone().map(|(spelling, _)| spelling);
    match spellings
        .clone()
        .find(|(spelling, _)| spelling.eq_ignore_ascii_case(word))
    {
        Some((_, value)) => Ok(value),
        None => Err(match nearest(word, known()) {
            Some(near) => format!("`{word}` is not known; the nearest is `{near}`"),
            None => format!(
                "`{word}` is not one of {}",
                known().collect::<Vec<_>>().join(", ")
            ),
        }),
    }
}

/// Declares an enum that is a [`Word`].
macro_rules! words {
    ($(#[$outer:meta])* $vis:vis enum $name:ident {
        $($(#[$inner:meta])* $variant:ident = $word:literal $(| $alias:literal)*,)+
    }) => {
        $(#[$outer])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        $vis enum $name {
            $($(#[$inner])* $variant,)+
        }

        impl $crate::base::word::Word for $name {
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
                $crate::base::word::Word::from_word(&String::deserialize(from)?).map_err(serde::de::Error::custom)
            }
        }
    };
}
pub(crate) use words;

/// The known word that `word` is most likely a typo for.
pub(crate) fn nearest<'a>(word: &str, known: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    let word = word.to_lowercase();
    let distances = known.into_iter().map(|known| {
        (
            strsim::damerau_levenshtein(&word, &known.to_lowercase()),
            known,
        )
    });
    distances
        .filter(|(distance, known)| *distance <= known.len().div_ceil(4))
        .min()
        .map(|(_, known)| known)
}
