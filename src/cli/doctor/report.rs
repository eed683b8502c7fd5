//! The results of `doctor`, with one line for every check, including the skipped ones.

use serde::ser::SerializeStruct as _;
use serde::{Serialize, Serializer};

use crate::base::error::{Error, ErrorKind, Result};
use crate::base::i18n::t;
use crate::base::text::Text;
use crate::base::word::{Word as _, words};
use crate::cli::printer::{Printer, Tone};

words! {
    pub(crate) enum CheckName {
        Config = "config",
        Proxy = "proxy",
        Network = "network",
        Tls = "tls",
        Clock = "clock",
        Discovery = "discovery",
        Client = "client",
        Store = "store",
        Passkey = "passkey",
    }
}

pub(crate) enum Finding {
    Passed(Text),
    /// A login may work, but something should be fixed or could not be verified.
    Warning(Error),
    Failed(Error),
}

impl<T: Into<Text>> From<Result<T>> for Finding {
    fn from(outcome: Result<T>) -> Self {
        outcome.map_or_else(Self::Failed, |detail| Self::Passed(detail.into()))
    }
}

#[derive(Default)]
pub(crate) struct Report(Vec<(CheckName, Finding)>);

#[derive(Serialize)]
struct ReportRow {
    name: &'static str,
    status: &'static str,
    #[serde(skip)]
    tone: Tone,
    detail: Text,
    #[serde(skip_serializing_if = "Option::is_none")]
    remedy: Option<Text>,
}

impl Report {
    pub(crate) fn record(&mut self, check: CheckName, finding: impl Into<Finding>) {
        let finding = match finding.into() {
            Finding::Failed(error) => Finding::Failed(without_doctor_hint(error)),
            finding => finding,
        };
        self.0.push((check, finding));
    }

    /// Returns the value, or records the error as a failure of `check` and returns `None`.
    pub(crate) fn require<T>(&mut self, check: CheckName, outcome: Result<T>) -> Option<T> {
        outcome
            .map_err(|error| self.record(check, Finding::Failed(error)))
            .ok()
    }

    pub(crate) fn first_failure(&self) -> Option<ErrorKind> {
        self.0.iter().find_map(|(_, finding)| match finding {
            Finding::Failed(error) => Some(error.kind),
            _ => None,
        })
    }

    fn lines(&self) -> impl Iterator<Item = ReportRow> {
        let problem = |status, tone, error: &Error| {
            let remedy = error.next_step().map(Text::new);
            (status, tone, error.message().to_text(), remedy)
        };
        CheckName::SPELLINGS.iter().map(move |&(name, check)| {
            let finding = self.0.iter().rev().find(|(recorded, _)| *recorded == check);
            let (status, tone, detail, remedy) = match finding.map(|(_, finding)| finding) {
                Some(Finding::Passed(detail)) => ("ok", Tone::Success, detail.clone(), None),
                Some(Finding::Warning(error)) => problem("warn", Tone::Warning, error),
                Some(Finding::Failed(error)) => problem("fail", Tone::Error, error),
                None => ("skip", Tone::Absent, "Not checked.".into(), None),
            };
            ReportRow {
                name,
                status,
                tone,
                detail: Text::line(&detail),
                remedy,
            }
        })
    }

    /// Formats the report as text. It is wrapped and coloured only if there is a `printer`.
    pub(crate) fn render(&self, printer: Option<Printer>) -> String {
        let rows = self.lines().map(|line| {
            let label = format!("{:<5} {:<10} ", line.status, line.name);
            let remedy = line.remedy.iter().flat_map(|remedy| remedy.lines());
            let text = Vec::from_iter([line.detail.as_str()].into_iter().chain(remedy));
            match printer {
                Some(printer) => printer.labelled(line.tone, &label, &text.join("\n")),
                None => format!("{label}{}", text.join(&format!("\n{:1$}", "", label.len()))),
            }
        });
        Vec::from_iter(rows).join("\n")
    }
}

impl Serialize for Report {
    fn serialize<S: Serializer>(&self, to: S) -> Result<S::Ok, S::Error> {
        let mut report = to.serialize_struct("Report", 2)?;
        report.serialize_field("ok", &self.first_failure().is_none())?;
        report.serialize_field("checks", &self.lines().collect::<Vec<_>>())?;
        report.end()
    }
}

/// The usual hint for an unexpected response is to run `doctor`, which is no help here.
fn without_doctor_hint(error: Error) -> Error {
    let Some(hint) = error.next_step() else {
        return error;
    };
    let usual = t!("hint-check-url");
    let hint = hint.replace(&*usual, "Check the tenant's `url` and `provider`.");
    error.hint(hint)
}
