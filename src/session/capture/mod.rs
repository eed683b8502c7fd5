//! `--record`: saving each reply in a form that is safe to attach to a bug report.
//!
//! Redaction uses an allow list. A string is kept only if the provider says that it describes the form, so a
//! member that a vendor adds later is removed too. The kept text is then searched for personal values.
//! `redact` handles JSON, `page` handles HTML, and `watch` collects what the user types so that it can be
//! removed from later replies.

#[cfg(test)]
mod corpus;
mod page;
mod redact;
mod watch;

use parking_lot::Mutex;
use std::io;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use serde_json::Value;

use crate::base::error::{Error, Result};
use crate::base::secret::Secret;
use crate::base::{file, html, json};
use crate::flow::Ui;
use crate::form::Draft;
use crate::http::{Observer, Reply};
use crate::provider::ProviderInfo;

pub(crate) struct Recorder {
    folder: PathBuf,
    provider: &'static ProviderInfo,
    saved: Mutex<usize>,
    /// What the user has typed, since a later reply may quote it.
    typed: Mutex<Vec<Secret>>,
    failure: Mutex<Option<io::Error>>,
}

impl Recorder {
    /// Numbering continues after the files already in `folder`, so that none is overwritten.
    pub(crate) fn new(folder: &Path, provider: &'static ProviderInfo) -> Result<Self> {
        let entries = file::create_private_folder(folder).and_then(|()| folder.read_dir());
        let entries = entries.map_err(|error| unwritable(folder, &error))?;
        let numbers = entries.filter_map(|entry| {
            entry
                .ok()?
                .file_name()
                .to_str()?
                .split_once('-')?
                .0
                .parse::<u16>()
                .ok()
        });
        Ok(Self {
            folder: folder.to_owned(),
            provider,
            saved: Mutex::new(numbers.max().unwrap_or(0).into()),
            typed: Mutex::default(),
            failure: Mutex::default(),
        })
    }

    pub(crate) fn observer(self: Arc<Self>) -> Observer {
        Arc::new(move |reply| self.save(reply))
    }

    pub(crate) fn watch<'a>(self: Arc<Self>, ui: Box<dyn Ui + 'a>) -> Box<dyn Ui + 'a> {
        Box::new(watch::RecordingUi { ui, recorder: self })
    }

    fn note_answers(&self, draft: &Draft, form: usize) {
        let typed = draft
            .active(form)
            .into_iter()
            .filter(|(_, field)| field.is_typed());
        self.typed
            .lock()
            .extend(typed.map(|(id, _)| draft.answer(id).text().trim().into()));
    }

    /// Saves a reply if `authtui render` can draw it. That excludes keys, tokens and discovery documents.
    fn save(&self, reply: &Reply) {
        if self.provider.reads_pages {
            if let Some(page) = self.redacted_page(reply) {
                self.write(reply, "html", &page);
            }
            return;
        }
        let is_step = |body: &Value| {
            body.get("access_token").is_none() && (self.provider.preview)(body).is_ok()
        };
        let Some(body) = reply.json().ok().filter(|body| is_step(body.expose())) else {
            return;
        };
        let safe = redact::redact(
            body.expose(),
            self.provider.describes_form,
            &self.typed.lock(),
        );
        self.write(
            reply,
            "json",
            &json::escape_controls(&format!("{safe:#}\n")),
        );
    }

    fn redacted_page(&self, reply: &Reply) -> Option<String> {
        if !reply.is_html() || reply.redirect().is_some() {
            return None;
        }
        let (text, _) = html::decode(reply.bytes(), reply.charset());
        let is_markup = text.trim_start().starts_with('<');
        page::redact(
            &html::parse(&text).ok().filter(|_| is_markup)?,
            &self.typed.lock(),
        )
    }

    fn write(&self, reply: &Reply, extension: &str, content: &str) {
        let mut saved = self.saved.lock();
        *saved += 1;
        let last = reply
            .url
            .path_segments()
            .and_then(|mut segments| segments.next_back());
        let step = last.filter(|step| {
            (1..=32).contains(&step.len()) && step.bytes().all(|byte| byte.is_ascii_alphabetic())
        });
        let path = self.folder.join(format!(
            "{:03}-{}.{extension}",
            *saved,
            step.unwrap_or("reply")
        ));
        if let Err(error) = file::write_private(&path, content.as_bytes()) {
            *self.failure.lock() = Some(error);
        }
    }

    /// A failure to record does not stop a login, so it is reported afterwards.
    pub(crate) fn failure(&self) -> Option<Error> {
        self.failure
            .lock()
            .as_ref()
            .map(|error| unwritable(&self.folder, error))
    }
}

fn unwritable(folder: &Path, error: &io::Error) -> Error {
    Error::usage(format!("Cannot record to {}: {error}.", folder.display()))
        .hint("Give --record a folder that you can write to.")
}
