//! Edits one line by graphemes. The text stays in a [`Secret`], so no copy is left in memory.

use unicode_segmentation::UnicodeSegmentation as _;

use crate::base::secret::Secret;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Edit {
    Type(char),
    Paste(Secret),
    Move(Motion),
    Delete(Motion),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Motion {
    Left,
    Right,
    WordLeft,
    WordRight,
    /// Back over one whitespace-delimited word, as Ctrl+W does.
    SpaceLeft,
    Start,
    End,
}

impl Edit {
    /// Returns the text and the cursor's byte offset after this edit.
    pub(crate) fn apply(&self, text: &str, cursor: usize) -> (Secret, usize) {
        let cursor = text.floor_char_boundary(cursor);
        let mut buffer = [0; 4];
        let (target, inserted) = match self {
            Self::Move(motion) => return (text.into(), motion.target(text, cursor)),
            Self::Delete(motion) => (motion.target(text, cursor), ""),
            Self::Type(c) => (cursor, &*c.encode_utf8(&mut buffer)),
            Self::Paste(pasted) => (cursor, pasted.expose()),
        };
        let (before, _) = text.split_at(cursor.min(target));
        let (_, after) = text.split_at(cursor.max(target));
        let edited = [before, inserted, after].concat();
        (edited.into(), before.len() + inserted.len())
    }
}

impl Motion {
    fn target(self, text: &str, cursor: usize) -> usize {
        let (before, after) = text.split_at(cursor);
        let (mut left, mut right) = (before.graphemes(true).rev(), after.graphemes(true));
        match self {
            Self::Left => cursor - left.next().map_or(0, str::len),
            Self::Right => cursor + right.next().map_or(0, str::len),
            Self::WordLeft => cursor - past_word(left, char::is_alphanumeric),
            Self::WordRight => cursor + past_word(right, char::is_alphanumeric),
            Self::SpaceLeft => cursor - past_word(left, |c| !c.is_whitespace()),
            Self::Start => 0,
            Self::End => text.len(),
        }
    }
}

/// The number of bytes up to the far end of the next word.
fn past_word<'a>(graphemes: impl Iterator<Item = &'a str>, in_word: fn(char) -> bool) -> usize {
    let mut has_begun = false;
    let passed = graphemes.take_while(|grapheme| {
        let is_in_word = grapheme.starts_with(in_word);
        has_begun |= is_in_word;
        is_in_word || !has_begun
    });
    passed.map(str::len).sum()
}
