//! Decodes a terminal's bytes into key and paste events, following ECMA-48.
//!
//! crossterm's parser is not used, because it does not skip unknown sequences. It treats a late reply
//! to another program's query as typed text or drops the keys after it, and it reads an arrow key that
//! is split across two reads as Esc.

use std::time::Duration;

use crossterm::event::{Event, KeyCode, KeyEvent, KeyModifiers};
use zeroize::Zeroizing;

const ESC: u8 = 0x1B;
const BEL: u8 = 0x07;
/// Replaces bytes that are not UTF-8. Forms reject an answer that contains this character. Dropping the
/// bytes instead would send a password that the user did not type.
const INVALID: KeyCode = KeyCode::Char(char::REPLACEMENT_CHARACTER);
const PASTE_START: &[u8] = b"\x1b[200~";
const PASTE_END: &[u8] = b"\x1b[201~";
/// The middle of a longer sequence is dropped. The remainder still exceeds every field's limit.
const MAX_PENDING: usize = 1 << 17;

#[derive(Default)]
pub(crate) struct Decoder {
    /// The start of an incomplete sequence.
    pending: Zeroizing<Vec<u8>>,
    follows_return: bool,
}

/// The event that the leading bytes encode, if any, and their length. `None` if more bytes are needed.
type Decoded = Option<(Option<Event>, usize)>;

impl Decoder {
    pub(crate) fn feed(&mut self, bytes: &[u8]) -> Vec<Event> {
        self.pending.extend(bytes);
        let mut events = Vec::new();
        let mut rest = self.pending.as_slice();
        while let Some((event, length)) = decode(rest) {
            // CR LF is one Enter, as a terminal without bracketed paste may send it.
            if !(self.follows_return && rest.starts_with(b"\n")) {
                events.extend(event);
            }
            self.follows_return = rest.starts_with(b"\r");
            rest = rest.get(length..).unwrap_or_default();
        }
        let (used, left) = (self.pending.len() - rest.len(), rest.len());
        self.pending.drain(..used);
        if left > MAX_PENDING + PASTE_END.len() {
            self.pending.drain(MAX_PENDING..left - PASTE_END.len());
        }
        events
    }

    /// How long to wait for the rest of a sequence, if one has begun.
    pub(crate) fn timeout(&self) -> Option<Duration> {
        match self.pending.as_slice() {
            [] => None,
            [ESC] => Some(Duration::from_millis(50)),
            _ => Some(Duration::from_secs(2)),
        }
    }

    /// Flushes an incomplete sequence after the timeout. A lone escape byte is the Esc key.
    pub(crate) fn flush(&mut self) -> Option<Event> {
        match std::mem::take(&mut self.pending).as_slice() {
            [ESC] => Some(key(KeyCode::Esc, KeyModifiers::NONE)),
            [0x80..=0xFF, ..] => Some(key(INVALID, KeyModifiers::NONE)),
            bytes => bytes.strip_prefix(PASTE_START).map(paste),
        }
    }
}

fn decode(bytes: &[u8]) -> Decoded {
    if let Some(text) = bytes.strip_prefix(PASTE_START) {
        let end = text
            .windows(PASTE_END.len())
            .position(|window| window == PASTE_END)?;
        let length = PASTE_START.len() + end + PASTE_END.len();
        return Some((text.get(..end).map(paste), length));
    }
    let after =
        |skipped: usize, decoded: Decoded| decoded.map(|(event, length)| (event, skipped + length));
    match bytes {
        [] | [ESC] | [ESC, b'[', b'['] => None,
        // The Linux console's function keys.
        [ESC, b'[', b'[', _, ..] => Some((None, 4)),
        [ESC, b'[' | b'O', rest @ ..] => after(2, control_sequence(rest)),
        [ESC, b']' | b'P' | b'_' | b'^' | b'X', rest @ ..] => after(2, control_string(rest)),
        [ESC, 0..0x20, ..] => Some((Some(key(KeyCode::Esc, KeyModifiers::NONE)), 1)),
        [ESC, rest @ ..] => after(1, character(rest, KeyModifiers::ALT)),
        _ => character(bytes, KeyModifiers::NONE),
    }
}

fn character(bytes: &[u8], modifiers: KeyModifiers) -> Decoded {
    let (code, modifiers, length) = match *bytes.first()? {
        b'\r' | b'\n' => (KeyCode::Enter, modifiers, 1),
        b'\t' => (KeyCode::Tab, modifiers, 1),
        0x7F => (KeyCode::Backspace, modifiers, 1),
        byte @ 0..0x20 => (
            KeyCode::Char((byte | 0x60).into()),
            KeyModifiers::CONTROL,
            1,
        ),
        _ => {
            let head = bytes.get(..4).unwrap_or(bytes);
            match head.utf8_chunks().next()?.valid().chars().next() {
                Some(c) => (KeyCode::Char(c), modifiers, c.len_utf8()),
                None => {
                    let length = str::from_utf8(head).err()?.error_len()?;
                    (INVALID, KeyModifiers::NONE, length)
                }
            }
        }
    };
    Some((Some(key(code, modifiers)), length))
}

/// Decodes parameters and a final byte. A control character aborts the sequence and is decoded separately.
fn control_sequence(bytes: &[u8]) -> Decoded {
    let end = bytes.iter().position(|byte| !(0x20..0x40).contains(byte))?;
    let (parameters, last) = (bytes.get(..end)?, *bytes.get(end)?);
    if !(0x40..0x7F).contains(&last) {
        return Some((None, end));
    }
    let mut parameters = parameters.split(|&byte| byte == b';');
    let code = match (parameters.next().unwrap_or_default(), last) {
        (b"" | b"1", b'A') => KeyCode::Up,
        (b"" | b"1", b'B') => KeyCode::Down,
        (b"" | b"1", b'C') => KeyCode::Right,
        (b"" | b"1", b'D') => KeyCode::Left,
        (b"" | b"1", b'H') | (b"1" | b"7", b'~') => KeyCode::Home,
        (b"" | b"1", b'F') | (b"4" | b"8", b'~') => KeyCode::End,
        (b"" | b"1", b'Z') => KeyCode::BackTab,
        (b"", b'M') => KeyCode::Enter,
        (b"3", b'~') => KeyCode::Delete,
        (b"5", b'~') => KeyCode::PageUp,
        (b"6", b'~') => KeyCode::PageDown,
        _ => return Some((None, end + 1)),
    };
    let modifiers = match parameters.next() {
        Some(b"3") => KeyModifiers::ALT,
        Some(b"5") => KeyModifiers::CONTROL,
        _ => KeyModifiers::NONE,
    };
    Some((Some(key(code, modifiers)), end + 1))
}

/// Skips a control string, such as a colour query's reply, which ends in BEL or `ESC \`.
fn control_string(bytes: &[u8]) -> Decoded {
    let end = bytes.iter().position(|&byte| byte < 0x20)?;
    match bytes.get(end..)? {
        [ESC] => None,
        [ESC, b'\\', ..] => Some((None, end + 2)),
        [BEL, ..] => Some((None, end + 1)),
        _ => Some((None, end)),
    }
}

fn key(code: KeyCode, modifiers: KeyModifiers) -> Event {
    Event::Key(KeyEvent::new(code, modifiers))
}

fn paste(bytes: &[u8]) -> Event {
    Event::Paste(String::from_utf8_lossy(bytes).into_owned())
}

#[cfg(test)]
mod tests {
    use super::*;

    fn plain(code: KeyCode) -> Event {
        key(code, KeyModifiers::NONE)
    }

    #[test]
    fn keys_are_the_same_wherever_their_bytes_are_split() {
        let bytes = "é\x1b[A\x1bOB\x1b[1;5D\x1bb\x17\r\n\x1b[200~a\r\n\x1b[201~\x7f".as_bytes();
        let expected = [
            plain(KeyCode::Char('é')),
            plain(KeyCode::Up),
            plain(KeyCode::Down),
            key(KeyCode::Left, KeyModifiers::CONTROL),
            key(KeyCode::Char('b'), KeyModifiers::ALT),
            key(KeyCode::Char('w'), KeyModifiers::CONTROL),
            plain(KeyCode::Enter),
            paste(b"a\r\n"),
            plain(KeyCode::Backspace),
        ];
        for size in 1..=bytes.len() {
            let mut decoder = Decoder::default();
            let events = bytes.chunks(size).flat_map(|chunk| decoder.feed(chunk));
            assert_eq!(events.collect::<Vec<_>>(), expected, "in chunks of {size}");
        }
    }

    #[test]
    fn replies_to_queries_and_unknown_keys_are_skipped() {
        for noise in [
            &b"\x1b]11;rgb:1e1e/1e1e/1e1e\x07"[..],
            b"\x1b]10;rgb:0/0/0\x1b\\",
            b"\x1bP>|tmux 3.3\x1b\\",
            b"\x1b[12;40R",
            b"\x1b[?62;4c",
            b"\x1b[I",
            b"\x1b[15~",
            b"\x1b[[A",
        ] {
            let events = Decoder::default().feed(&[noise, b"x"].concat());
            assert_eq!(events, [plain(KeyCode::Char('x'))], "{noise:?}");
        }
    }

    #[test]
    fn invalid_utf8_becomes_a_replacement_character_and_drops_no_key() {
        let mut decoder = Decoder::default();
        let expected = [INVALID, INVALID, KeyCode::Enter].map(plain);
        assert_eq!(decoder.feed(b"\xff\xe9\r"), expected);
        assert_eq!(decoder.feed(b"\xe9"), []);
        assert_eq!(decoder.flush(), Some(plain(INVALID)));
    }

    #[test]
    fn a_lone_escape_byte_is_the_esc_key_after_the_timeout() {
        let mut decoder = Decoder::default();
        assert_eq!(decoder.feed(b"\x1b"), []);
        assert_eq!(decoder.flush(), Some(plain(KeyCode::Esc)));
        assert_eq!(decoder.timeout(), None);
    }

    #[test]
    fn an_endless_paste_is_held_to_a_limit_and_its_end_is_still_found() {
        let mut decoder = Decoder::default();
        decoder.feed(PASTE_START);
        for _ in 0..5 {
            assert_eq!(decoder.feed(&vec![b'a'; MAX_PENDING / 2]), []);
        }
        assert!(decoder.pending.len() <= MAX_PENDING + PASTE_END.len());
        assert!(matches!(decoder.feed(PASTE_END)[..], [Event::Paste(_)]));
    }
}
