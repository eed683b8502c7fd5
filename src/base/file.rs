//! Reading text files in any common encoding, and writing files that only their owner may read.

use std::fs::{self, DirBuilder, File};
use std::io::{self, Read, Write as _};
use std::path::{Path, PathBuf};

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};
use etcetera::BaseStrategy as _;

/// The size limit for any file that authtui reads.
const MAX_BYTES: u64 = 4 << 20;

/// Reads a text file in any common encoding, with `\n` line ends.
pub(crate) fn read_text(path: &Path) -> io::Result<String> {
    decode(&read_bounded(File::open(path)?)?)
}

/// Reads to the end, or fails if the source is longer than [`MAX_BYTES`].
pub(crate) fn read_bounded(source: impl Read) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::with_capacity(4096);
    source.take(MAX_BYTES + 1).read_to_end(&mut bytes)?;
    if bytes.len() as u64 > MAX_BYTES {
        return Err(io::Error::other(format!(
            "it is larger than {} MiB",
            MAX_BYTES >> 20
        )));
    }
    Ok(bytes)
}

/// Decodes UTF-8 or UTF-16, with or without a byte-order mark, and Windows-1252.
pub(crate) fn decode(bytes: &[u8]) -> io::Result<String> {
    if bytes.starts_with(&[0xFF, 0xFE, 0, 0]) || bytes.starts_with(&[0, 0]) {
        return Err(io::Error::other(
            "it is UTF-32 or not text; save it as UTF-8",
        ));
    }
    let encoding = match (Encoding::for_bom(bytes), bytes) {
        (Some((marked, _)), _) => marked,
        (None, [_, 0, ..]) => UTF_16LE,
        (None, [0, _, ..]) => UTF_16BE,
        (None, _) if let Ok(text) = str::from_utf8(bytes) => return Ok(normalize(text)),
        (None, _) => {
            check_windows_1252(bytes)?;
            WINDOWS_1252
        }
    };
    let (text, damaged) = encoding.decode_with_bom_removal(bytes);
    if damaged {
        return Err(io::Error::other(format!(
            "it is not valid {}; save it as UTF-8",
            encoding.name()
        )));
    }
    Ok(normalize(&text))
}

/// Encodes text with the byte-order mark, UTF-16 form and line ends of the bytes that it replaces.
pub(crate) fn encode_like(old: &[u8], text: &str) -> Vec<u8> {
    let text = if old.contains(&b'\r') {
        &text.replace('\n', "\r\n")
    } else {
        text
    };
    let (encoding, mark) = Encoding::for_bom(old).unwrap_or((UTF_8, 0));
    let mut bytes = old.get(..mark).unwrap_or_default().to_vec();
    if encoding == UTF_16LE {
        bytes.extend(text.encode_utf16().flat_map(u16::to_le_bytes));
    } else if encoding == UTF_16BE {
        bytes.extend(text.encode_utf16().flat_map(u16::to_be_bytes));
    } else {
        bytes.extend(text.as_bytes());
    }
    bytes
}

fn normalize(text: &str) -> String {
    // Some tools add a second byte-order mark, and DOS tools end a file with Ctrl+Z.
    let text = text
        .trim_start_matches('\u{FEFF}')
        .trim_end_matches('\u{1A}');
    if text.contains('\r') {
        text.replace("\r\n", "\n").replace('\r', "\n")
    } else {
        text.to_owned()
    }
}

/// Any bytes decode as Windows-1252, so this rejects input that is clearly in another encoding.
fn check_windows_1252(bytes: &[u8]) -> io::Result<()> {
    let is_partly_utf8 = bytes.utf8_chunks().any(|chunk| !chunk.valid().is_ascii());
    // No Western word has four accented letters in a row; nearly every Cyrillic or Greek one does.
    let is_other_script = |line: &[u8]| {
        line.windows(4)
            .any(|run| run.iter().all(|&byte| byte >= 0xC0))
    };
    let is_doubtful =
        |line: &[u8]| is_other_script(line) || (is_partly_utf8 && str::from_utf8(line).is_err());
    match bytes.split(|&byte| byte == b'\n').position(is_doubtful) {
        Some(index) => Err(io::Error::other(format!(
            "the encoding of line {} is not clear; save it as UTF-8",
            index + 1
        ))),
        None => Ok(()),
    }
}

/// Replaces a file atomically, so that a reader sees either the old content or the new.
///
/// The file and any new folders are private to the user. A symlink is followed, not replaced.
pub(crate) fn write_private(path: &Path, content: &[u8]) -> io::Result<()> {
    let path = fs::canonicalize(path).or_else(|_| std::path::absolute(path))?;
    let folder = path.parent().unwrap_or(Path::new("."));
    create_private_folder(folder)?;
    let mut temp = tempfile::Builder::new()
        .prefix(".authtui-")
        .tempfile_in(folder)?;
    temp.write_all(content)?;
    temp.as_file().sync_all()?;
    temp.persist(&path)?;
    Ok(())
}

pub(crate) fn create_private_folder(path: &Path) -> io::Result<()> {
    let mut builder = DirBuilder::new();
    #[cfg(unix)]
    std::os::unix::fs::DirBuilderExt::mode(&mut builder, 0o700);
    builder.recursive(true).create(path)
}

/// Expands a leading `~`.
pub(crate) fn expand_home(path: &Path) -> PathBuf {
    match (path.strip_prefix("~"), std::env::home_dir()) {
        (Ok(rest), Some(home)) => home.join(rest),
        _ => path.to_owned(),
    }
}

/// Where the configuration lives by default.
pub(crate) fn config_folder() -> io::Result<PathBuf> {
    Ok(platform()?.config_dir().join("authtui"))
}

/// Where locks, and the `file` store, live.
pub(crate) fn state_folder() -> io::Result<PathBuf> {
    let platform = platform()?;
    Ok(platform
        .state_dir()
        .unwrap_or_else(|| platform.cache_dir())
        .join("authtui"))
}

fn platform() -> io::Result<impl etcetera::BaseStrategy> {
    etcetera::choose_base_strategy().map_err(io::Error::other)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_common_encoding_gives_the_same_text() {
        let text = "a = \"é\"\r\nb = 1\r\n";
        let utf16 = |mark: &[u8], unit: fn(u16) -> [u8; 2]| {
            [mark.to_vec(), text.encode_utf16().flat_map(unit).collect()].concat()
        };
        for saved in [
            text.as_bytes().to_vec(),
            [b"\xEF\xBB\xBF", text.as_bytes()].concat(),
            utf16(b"\xFF\xFE", u16::to_le_bytes),
            utf16(b"\xFE\xFF", u16::to_be_bytes),
            utf16(b"", u16::to_le_bytes),
            b"a = \"\xE9\"\rb = 1\r".to_vec(),
        ] {
            assert_eq!(decode(&saved).unwrap(), "a = \"é\"\nb = 1\n");
        }
    }

    #[test]
    fn mixed_encodings_and_other_code_pages_are_refused_by_line() {
        for saved in [&b"gr\xC3\xB6\xC3\x9Fe\ncaf\xE9"[..], b"a\n\xCF\xF3\xF2\xFC"] {
            assert!(decode(saved).unwrap_err().to_string().contains("line 2"));
        }
    }

    #[test]
    fn an_endless_source_is_refused() {
        let error = read_bounded(io::repeat(b' ')).unwrap_err();
        assert_eq!(error.to_string(), "it is larger than 4 MiB");
    }

    #[cfg(unix)]
    #[test]
    fn a_new_file_and_its_folder_are_private() {
        use std::os::unix::fs::PermissionsExt as _;
        let root = tempfile::tempdir().unwrap();
        let path = root.path().join("new/file");
        write_private(&path, b"x").unwrap();
        let mode = |path: &Path| fs::metadata(path).unwrap().permissions().mode() & 0o777;
        assert_eq!((mode(&path), mode(path.parent().unwrap())), (0o600, 0o700));
    }
}
