//! AWS keys through SAML. No test contacts AWS: every endpoint is on loopback.
//!
//! Most tests use the mock identity provider and STS in `mocks`. `okta` uses the demo server, and `real`
//! uses real identity providers with `moto` as STS.

mod cache;
mod import;
mod keys;
pub mod mocks;
pub mod moto;
mod okta;
mod real;
mod sign_in;
