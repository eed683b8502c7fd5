//! A tenant's tables for the tools that it hands tokens to.

use serde::Deserialize;

use super::{ServerUrl, value};

#[derive(Clone, Debug, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Git {
    #[serde(deserialize_with = "value::list")]
    pub hosts: Vec<ServerUrl>,
}
