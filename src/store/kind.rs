//! The kinds of store, and the setting that chooses among them.

use crate::base::file;
use crate::base::i18n::t;
use crate::base::text::Text;
use crate::base::word::{Word as _, words};

words! {
    /// The value of `store` in the config.
    #[derive(Default)]
    pub(crate) enum StoreChoice {
        /// The first of `keyring`, `encrypted` (if it has a key) and `kernel` that works.
        #[default]
        Auto = "auto",
        Keyring = "keyring",
        Encrypted = "encrypted",
        Kernel = "kernel",
        File = "file",
    }
}

words! {
    pub(crate) enum StoreKind {
        /// Secret Service, Keychain or Credential Manager.
        Keyring = "keyring",
        Encrypted = "encrypted",
        Kernel = "kernel",
        File = "file",
    }
}

impl StoreChoice {
    /// The backends to try, in order of preference.
    pub(super) fn kinds(self) -> &'static [StoreKind] {
        match self {
            Self::Auto => &[StoreKind::Keyring, StoreKind::Encrypted, StoreKind::Kernel],
            Self::Keyring => &[StoreKind::Keyring],
            Self::Encrypted => &[StoreKind::Encrypted],
            Self::Kernel => &[StoreKind::Kernel],
            Self::File => &[StoreKind::File],
        }
    }
}

impl StoreKind {
    pub(super) const ALL: [Self; 4] = [Self::Keyring, Self::Encrypted, Self::Kernel, Self::File];

    pub(crate) fn survives_reboot(self) -> bool {
        self != Self::Kernel
    }

    /// Whether its items are files in the state folder, as opposed to being held by the system.
    pub(crate) fn is_file_based(self) -> bool {
        matches!(self, Self::Encrypted | Self::File)
    }

    /// The name used in the config.
    pub(crate) fn name(self) -> &'static str {
        self.word()
    }

    /// A translated phrase for use in messages, such as "the system keyring".
    pub(crate) fn describe(self) -> Text {
        match self {
            Self::Keyring => t!("store-keyring"),
            Self::Encrypted => t!("store-encrypted"),
            Self::Kernel => t!("store-kernel"),
            Self::File => {
                let folder = file::state_folder().unwrap_or_default().join("store");
                t!("store-file", folder = folder.display().to_string())
            }
        }
    }
}
