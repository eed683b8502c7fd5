//! Edits another program's config file line by line, preserving everything else in it.
//!
//! That includes its line endings and any byte order mark. An edit that replaces one of the user's settings
//! backs the file up first, and `setup --undo` restores the setting from that backup.

use std::fs::File;
use std::io::ErrorKind;
use std::ops::Range;
use std::path::Path;

use super::write_error;
use crate::base::error::Result;
use crate::base::i18n::t;
use crate::base::text::Text;
use crate::base::{file, user_file};

const BOM: &str = "\u{FEFF}";

pub(crate) struct ConfigFile {
    has_bom: bool,
    /// The lines, each including its line ending.
    lines: Vec<String>,
    /// Descriptions of the user's settings that this edit replaces.
    replaced: Vec<Text>,
}

impl ConfigFile {
    pub(crate) fn new(text: &str) -> Self {
        let body = text.strip_prefix(BOM);
        let lines = body.unwrap_or(text).split_inclusive('\n');
        Self {
            has_bom: body.is_some(),
            lines: lines.map(str::to_owned).collect(),
            replaced: Vec::new(),
        }
    }

    /// Reads a file, treating a missing one as empty.
    pub(crate) fn read(path: &Path) -> Result<Self> {
        let bytes = match File::open(path).and_then(file::read_bounded) {
            Err(error) if error.kind() == ErrorKind::NotFound => Vec::new(),
            read => read.map_err(|cause| write_error(path, cause))?,
        };
        match String::from_utf8(bytes) {
            Ok(text) if !text.contains('\0') => Ok(Self::new(&text)),
            _ => Err(write_error(path, t!("setup-not-utf8"))),
        }
    }

    /// Reads the file's backups, newest first.
    pub(crate) fn backups(path: &Path) -> Vec<Self> {
        let paths = user_file::backups(path).into_iter().rev();
        paths.filter_map(|path| Self::read(&path).ok()).collect()
    }

    /// Edits a file, and returns true if it changed. If `change` fails, the file is left untouched.
    pub(crate) fn edit(
        path: &Path,
        change: impl FnOnce(&mut Self) -> Result<(), Text>,
    ) -> Result<bool> {
        let failed = |cause| write_error(path, cause);
        let mut edited = Self::read(path)?;
        let before = edited.to_text();
        change(&mut edited).map_err(|reason| write_error(path, reason))?;
        let after = edited.to_text();
        if after == before {
            return Ok(false);
        }
        let backup = (!edited.replaced.is_empty()).then(|| user_file::back_up(path));
        let backup = backup.transpose().map_err(failed)?;
        user_file::write(path, after.as_bytes()).map_err(failed)?;
        for what in edited.replaced {
            tracing::info!("{}", t!("setup-replaced", what = what));
        }
        if let Some(backup) = backup {
            let path = backup.display().to_string();
            tracing::info!("{}", t!("setup-backed-up", path = path));
        }
        Ok(true)
    }

    /// Records that this edit replaces a user's setting, so that the file is backed up and the user is told.
    pub(crate) fn record_replacement(&mut self, what: Text) {
        self.replaced.push(what);
    }

    pub(crate) fn set_body(&mut self, body: &str) {
        self.lines = Self::new(body).lines;
    }

    pub(crate) fn len(&self) -> usize {
        self.lines.len()
    }

    /// Returns a line without trailing whitespace, or an empty string past the end of the file.
    pub(crate) fn line(&self, at: usize) -> &str {
        self.lines.get(at).map_or("", |line| line.trim_end())
    }

    pub(crate) fn indent(&self, at: usize) -> &str {
        let line = self.line(at);
        line.strip_suffix(line.trim_start()).unwrap_or_default()
    }

    /// Returns true unless the line is blank or starts with one of the `comments` characters.
    pub(crate) fn has_content(&self, at: usize, comments: &[char]) -> bool {
        let line = self.line(at).trim_start();
        !line.is_empty() && !line.starts_with(comments)
    }

    pub(crate) fn body(&self) -> String {
        self.lines.concat()
    }

    pub(crate) fn to_text(&self) -> String {
        format!("{}{}", if self.has_bom { BOM } else { "" }, self.body())
    }

    /// Replaces a range of lines with `text`, adding `indent` and using the file's line endings.
    pub(crate) fn replace(&mut self, range: Range<usize>, indent: &str, text: &str) {
        let is_dos = self
            .lines
            .first()
            .is_some_and(|line| line.ends_with("\r\n"));
        let line_break = if is_dos { "\r\n" } else { "\n" };
        let previous = range
            .start
            .checked_sub(1)
            .and_then(|at| self.lines.get_mut(at));
        if let Some(unfinished) = previous.filter(|line| !line.ends_with('\n')) {
            unfinished.push_str(line_break);
        }
        let lines = text
            .lines()
            .map(|line| format!("{indent}{line}{line_break}"));
        self.lines.splice(range, lines);
    }

    pub(crate) fn append(&mut self, text: &str) {
        self.replace(self.len()..self.len(), "", text);
    }
}
