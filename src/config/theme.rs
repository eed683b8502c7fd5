//! The `[theme]` table, global or of one tenant.

use serde::Deserialize;

#[derive(Clone, Debug, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Theme {
    pub title: Option<String>,
}
