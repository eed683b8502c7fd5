//! The front ends: three ways to get a screen answered. None knows a provider or a step by name.

pub mod script;

use crate::config::Theme;
use crate::error::Result;
use crate::flow::Ui;
use crate::text::Text;

/// What a front end needs besides the screens.
pub struct Setup<'a> {
    /// Always in view, so that people know who is asking.
    pub host: Text,
    /// The global theme, then the tenant's, which wins.
    pub themes: [&'a Theme; 2],
    /// Line prompts, from stdin if that is no terminal.
    pub plain: bool,
    /// Lines to show beside the form as they come, such as the demo's mail.
    pub asides: Option<tokio::sync::mpsc::UnboundedReceiver<Text>>,
}

/// The front end for a person, or `None` if there is no way to ask one.
pub fn open(_: Setup<'_>) -> Result<Option<Box<dyn Ui>>> {
    Ok(None)
}
