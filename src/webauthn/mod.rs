//! Passkey ceremonies, on a USB key or in the keyring. Providers only translate to and from these types.

mod ceremony;

pub use ceremony::{
    Assertion, Attestation, Ceremony, Creation, Proof, Request, Verification, decode, encode,
};
