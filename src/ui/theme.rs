//! The `[theme]` table, global or of one tenant.

#[cfg(feature = "tui")]
use ratatui_core::style::Color;
use serde::de::Error as _;
use serde::{Deserialize, Deserializer};

use crate::base::env::variable;

/// Keys that are left out come from the global theme, and then from the defaults.
#[derive(Clone, Debug, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct Theme {
    /// Shown before each screen's title, in place of the server's brand name.
    pub title: Option<String>,
    /// Lines of text to show above the form, if they fit.
    pub logo: Option<String>,
    /// Draws marks with ASCII characters only.
    pub ascii: Option<bool>,
    /// Whether buttons may take the server's colours.
    #[serde(alias = "server_colours")]
    pub server_colors: Option<bool>,
    #[cfg(feature = "tui")]
    #[serde(alias = "colours")]
    pub colors: Colors,
}

impl Theme {
    /// Merges the themes. The tenant's settings override the global ones.
    pub(crate) fn layered([global, own]: [&Self; 2]) -> Self {
        Self {
            title: own.title.as_ref().or(global.title.as_ref()).cloned(),
            logo: own.logo.as_ref().or(global.logo.as_ref()).cloned(),
            ascii: own.ascii.or(global.ascii),
            server_colors: own.server_colors.or(global.server_colors),
            #[cfg(feature = "tui")]
            colors: Colors {
                accent: own.colors.accent.or(global.colors.accent),
                error: own.colors.error.or(global.colors.error),
                warning: own.colors.warning.or(global.colors.warning),
                success: own.colors.success.or(global.colors.success),
                muted: own.colors.muted.or(global.colors.muted),
            },
        }
    }

    /// Whether to use ASCII marks. The default is true if the locale names an encoding other than UTF-8.
    pub(crate) fn is_ascii(&self) -> bool {
        self.ascii.unwrap_or_else(|| {
            let locale = ["LC_ALL", "LC_CTYPE", "LANG"]
                .into_iter()
                .find_map(variable);
            let locale = locale.unwrap_or_default().to_lowercase();
            locale.contains('.') && !locale.contains(".utf")
        })
    }
}

#[cfg(feature = "tui")]
#[derive(Clone, Debug, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct Colors {
    pub accent: Option<ThemeColor>,
    pub error: Option<ThemeColor>,
    pub warning: Option<ThemeColor>,
    pub success: Option<ThemeColor>,
    pub muted: Option<ThemeColor>,
}

/// A colour given as a palette name, a palette index, or `#rrggbb`.
#[cfg(feature = "tui")]
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct ThemeColor(pub Color);

#[cfg(feature = "tui")]
impl<'de> Deserialize<'de> for ThemeColor {
    fn deserialize<D: Deserializer<'de>>(from: D) -> Result<Self, D::Error> {
        let color = match toml::Value::deserialize(from)? {
            toml::Value::Integer(number) => number.try_into().ok().map(Color::Indexed),
            toml::Value::String(name) => match name.trim() {
                name if name.eq_ignore_ascii_case("default") => Some(Color::Reset),
                name => name.parse().ok(),
            },
            _ => None,
        };
        color.map(Self).ok_or_else(|| {
            D::Error::custom(
                r##"expected a colour, such as "blue", "bright-red", "default", "#0a66c2" or 0 to 255"##,
            )
        })
    }
}
