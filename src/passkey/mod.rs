//! WebAuthn ceremonies, with a USB security key (`usb`) or a passkey saved in the store (`keyring`).
//!
//! Providers translate their messages to and from the types in `ceremony`. The [`WebAuthnClient`] plays the
//! browser's role: it checks the server's request against the tenant's origin, and passes it to an
//! [`Authenticator`](authenticator::Authenticator). The authenticator asks for a touch, a PIN or a choice
//! through a [`Prompter`], which `flow` implements with screens.
//!
//! Left out on purpose: extensions other than `appid`, related origins, and transports other than USB.

mod authenticator;
mod ceremony;
mod client;
mod format;
mod keyring;
mod prompter;
#[cfg(test)]
mod tests;
mod usb;

pub(crate) use ceremony::{
    AssertionResponse, AttestationResponse, Ceremony, CeremonyResponse, CreationOptions,
    RequestOptions, Verification, decode, encode,
};
pub(crate) use client::WebAuthnClient;
pub(crate) use keyring::{KeyringAuthenticator, Passkey};
pub(crate) use prompter::{Abort, ChoiceKind, PinPrompt, Prompter, WaitReason};
pub(crate) use usb::UsbKeys;
