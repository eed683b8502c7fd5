//! Reads the config files of saml2aws, gimme-aws-creds and okta-aws-cli, for `authtui init --import`.
//!
//! `source` finds the files, and a module for each tool parses its file into [`ImportedAccount`]s, two of
//! them with the help of `ini`. Nothing here writes a file: `cli::import` saves the tenants and profiles, and
//! lists the settings that could not be converted.

mod account;
mod gimme_aws_creds;
mod ini;
mod okta_aws_cli;
mod saml2aws;
mod source;
#[cfg(test)]
mod tests;

pub(crate) use account::ImportedAccount;
pub(crate) use source::ToolConfig;
