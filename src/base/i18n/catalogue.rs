//! Finding a message: in the person's own files, then in their language, then in English.

use std::io::ErrorKind;
use std::path::Path;

use fluent_bundle::concurrent::FluentBundle;
use fluent_bundle::{FluentArgs, FluentResource};
use unic_langid::LanguageIdentifier;

use crate::base::file;
use crate::base::text::Text;

macro_rules! built_in {
    ($($tag:literal),+) => {
        [$(($tag, built_in!(@ $tag:
            "aws", "cli", "common", "errors", "integration", "oauth", "okta", "oracle", "pages", "passkey",
            "session", "setup", "store", "strivacity", "tools", "ui", "wso2"
        ))),+]
    };
    (@ $tag:literal: $($area:literal),+) => {
        concat!($(include_str!(concat!("../../../locales/", $tag, "/", $area, ".ftl")), "\n"),+)
    };
}

/// Each language's tag and Fluent source. English is first.
pub(crate) const BUILT_IN: &[(&str, &str)] =
    &built_in!("en", "pt-BR", "es", "de", "it", "da", "nb", "hi");

pub(crate) struct Catalogue {
    pub language: LanguageIdentifier,
    /// Whether there are any messages in that language.
    pub is_translated: bool,
    pub problems: Vec<Text>,
    /// Searched in order.
    bundles: Vec<FluentBundle<FluentResource>>,
}

impl Catalogue {
    pub(crate) fn load(language: Option<LanguageIdentifier>, folder: Option<&Path>) -> Self {
        let english: LanguageIdentifier = "en".parse().unwrap_or_default();
        let mut catalogue = Self {
            language: language.unwrap_or_else(|| english.clone()),
            is_translated: false,
            problems: Vec::new(),
            bundles: Vec::new(),
        };
        let mut languages = vec![catalogue.language.clone()];
        if catalogue.language.language != english.language {
            languages.push(english);
        }
        for language in &languages {
            let mut names = vec![language.to_string(), language.language.to_string()];
            names.dedup();
            for name in names {
                if let Some(folder) = folder {
                    catalogue.add_own(language, &folder.join(format!("{name}.ftl")));
                }
            }
            if let Some(source) = built_in_source(language) {
                catalogue.add(language, source.to_owned());
            }
        }
        catalogue
    }

    pub(crate) fn format(&self, id: &str, args: &FluentArgs<'_>) -> Text {
        let formatted = self.bundles.iter().find_map(|bundle| {
            let mut errors = Vec::new();
            let text =
                bundle.format_pattern(bundle.get_message(id)?.value()?, Some(args), &mut errors);
            errors.is_empty().then(|| Text::new(&text))
        });
        formatted.unwrap_or_else(|| Text::new(id))
    }

    fn add_own(&mut self, language: &LanguageIdentifier, path: &Path) {
        let problem = match file::read_text(path) {
            Ok(source) => self
                .add(language, source)
                .map(|line| format!("line {line} is not valid Fluent")),
            Err(error) if error.kind() == ErrorKind::NotFound => None,
            Err(error) => Some(error.to_string()),
        };
        self.problems
            .extend(problem.map(|problem| format!("{}: {problem}.", path.display()).into()));
    }

    /// Keeps every valid message, and returns the line number of the first invalid one.
    fn add(&mut self, language: &LanguageIdentifier, source: String) -> Option<usize> {
        let (resource, errors) = FluentResource::try_new(source)
            .map_or_else(|damaged| damaged, |sound| (sound, Vec::new()));
        let line = errors.first().map(|error| {
            resource
                .source()
                .bytes()
                .take(error.pos.start)
                .filter(|&byte| byte == b'\n')
                .count()
                + 1
        });
        let mut bundle = FluentBundle::new_concurrent(vec![language.clone()]);
        // Isolation marks are direction controls, which terminals draw as boxes.
        bundle.set_use_isolating(false);
        bundle.add_resource_overriding(resource);
        self.is_translated |= *language == self.language;
        self.bundles.push(bundle);
        line
    }
}

fn built_in_source(wanted: &LanguageIdentifier) -> Option<&'static str> {
    let wanted = match wanted.language.as_str() {
        "no" | "nn" => "nb",
        language => language,
    };
    let (_, source) = BUILT_IN
        .iter()
        .find(|(tag, _)| tag.split('-').next() == Some(wanted))?;
    Some(source)
}
