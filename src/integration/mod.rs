//! Supplies credentials to kubectl, git, Docker and the AWS tools.
//!
//! `kubectl`, `git` and `docker` each parse a tool's request and format the response. `aws` exchanges a login
//! for temporary keys. `setup` edits each tool's configuration so that it runs authtui, using a command line
//! that `command` builds and quotes. Arguments and printing are left to `cli`.

pub(crate) mod aws;
mod command;
pub(crate) mod docker;
pub(crate) mod git;
pub(crate) mod kubectl;
pub(crate) mod setup;

pub(crate) use command::{Invocation, non_default_config};
