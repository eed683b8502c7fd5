//! The language that messages are written in. It belongs to a task, and not to the process.

use std::path::PathBuf;
use std::sync::{Arc, LazyLock, OnceLock};

use unic_langid::LanguageIdentifier;

use super::catalogue::Catalogue;

tokio::task_local! {
    static CURRENT: Language;
}

/// The language outside any [`Language::scope`]. It is a constant, and static only to be parsed once.
static ENGLISH: LazyLock<Language> = LazyLock::new(|| Language::new("en").unwrap_or_default());

/// The language of authtui's own labels and errors, which servers are asked to use too.
///
/// Messages are in English unless the work runs inside [`Self::scope`]. The default is the system's
/// language.
#[derive(Clone, Default)]
pub struct Language(Arc<Lazy>);

/// Nothing is parsed before the first message is needed, so a cached token costs nothing here.
#[derive(Default)]
struct Lazy {
    preference: OnceLock<Preference>,
    catalogue: OnceLock<Catalogue>,
}

/// What the person asked for.
#[derive(Debug, Default)]
pub(crate) struct Preference {
    /// With none, the system's locale decides.
    pub language: Option<LanguageIdentifier>,
    /// Where their own `TAG.ftl` files are.
    pub folder: Option<PathBuf>,
}

impl Language {
    /// The language with a tag such as `de` or `pt-BR`. Untranslated messages are in English.
    pub fn new(tag: &str) -> Option<Self> {
        let language = Self::default();
        language.prefer(Preference {
            language: Some(parse_tag(tag)?),
            folder: None,
        });
        Some(language)
    }

    /// Runs `work` with its messages in this language.
    pub async fn scope<T>(&self, work: impl Future<Output = T>) -> T {
        CURRENT.scope(self.clone(), work).await
    }

    /// The current task's language.
    pub(crate) fn current() -> Self {
        let current = CURRENT.try_with(Self::clone);
        current.unwrap_or_else(|_| ENGLISH.clone())
    }

    /// Gives `work` the caller's language, for when another task or thread will run it.
    pub(crate) fn inherit<F: Future>(work: F) -> impl Future<Output = F::Output> {
        CURRENT.scope(Self::current(), work)
    }

    /// As [`Self::scope`], for work that is not async.
    pub(crate) fn sync_scope<T>(&self, work: impl FnOnce() -> T) -> T {
        CURRENT.sync_scope(self.clone(), work)
    }

    /// Picks the language. Only the first call counts, and it must come before the first message.
    pub(crate) fn prefer(&self, preference: Preference) {
        self.0.preference.get_or_init(|| preference);
    }

    pub(super) fn catalogue(&self) -> &Catalogue {
        self.0.catalogue.get_or_init(|| {
            let preference = self.0.preference.get_or_init(Preference::default);
            let system = || sys_locale::get_locales().find_map(|tag| parse_tag(&tag));
            Catalogue::load(
                preference.language.clone().or_else(system),
                preference.folder.as_deref(),
            )
        })
    }
}

/// Reads a language tag or a POSIX locale name: `pt-BR`, `pt_BR.UTF-8`.
pub(crate) fn parse_tag(tag: &str) -> Option<LanguageIdentifier> {
    match tag.trim().split(['.', '@']).next()? {
        "" | "C" | "POSIX" => None,
        tag => tag.parse().ok(),
    }
}
