//! Signs in through a server's HTML pages, like a browser with JavaScript turned off.
//!
//! [`reader`] turns one page into a screen without using the network. `document` parses the page,
//! `content` lists what is visible, `control` and `buttons` classify the controls, `screen` picks
//! the main form, and `builder` assembles the result. Rules specific to one product are in
//! [`products`].
//!
//! [`PageJourney`] goes from page to page until its [`Site`], OpenID Connect or SAML, recognizes
//! the login's result. It uses `session` for cookies and `trust` to decide which origins may
//! receive answers.

mod action;
mod builder;
mod buttons;
mod content;
mod control;
mod document;
mod element;
mod journey;
mod products;
mod reader;
mod rejection;
mod relay;
mod screen;
mod session;
mod setup_code;
mod site;
#[cfg(test)]
mod tests;
mod trust;
mod vocabulary;

pub(crate) use journey::PageJourney;
pub(crate) use reader::preview;
pub(crate) use relay::relay_in;
pub(crate) use site::{Navigation, Site};
