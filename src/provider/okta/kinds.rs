//! Classifies IDX steps by name.

pub(crate) fn is_enrollment(name: &str) -> bool {
    name.contains("enroll") || name.starts_with("reset-")
}

pub(crate) fn is_menu(name: &str) -> bool {
    name.starts_with("select-authenticator")
}

/// Whether the step asks for details of the chosen authenticator. Submitting it sends the code.
pub(crate) fn asks_for_details(name: &str) -> bool {
    name.ends_with("-data")
}

/// Whether the step exists only for Apple's SSO extension to intercept, so that authtui just passes it.
pub(crate) fn is_pass_through(name: &str) -> bool {
    matches!(name, "device-apple-sso-extension" | "cancel-transaction")
}
