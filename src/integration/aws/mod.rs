//! Temporary AWS keys for a tenant, by SAML or by web identity, and the ways to use them.
//!
//! [`Broker`] is the entry point. It picks a role (`roles`, `picker`), looks in the cache, and otherwise
//! exchanges an assertion or a token at STS (`endpoint`, `sts`, `sts_error`). The resulting `keys` can become
//! environment variables (`shell`) or a sign-in link (`console`). `import` reads other AWS login tools'
//! configs.

mod broker;
pub(crate) mod console;
mod endpoint;
pub(crate) mod import;
mod keys;
mod picker;
mod roles;
mod shell;
mod sts;
mod sts_error;

pub(crate) use broker::{Broker, Frontend, KeyRequest};
pub(crate) use endpoint::StsEndpoint;
pub(crate) use keys::AwsKeys;
pub(crate) use roles::{AwsRole, no_role, profile_names};
pub(crate) use shell::{Environment, Shell};
