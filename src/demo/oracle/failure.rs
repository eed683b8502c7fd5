//! The errors of the Authentication API.

#[derive(Clone, Copy)]
pub(crate) struct AuthFailure {
    pub status: u16,
    pub code: u16,
    pub message: &'static str,
    /// Whether the error ends the login, in which case the response has no `requestState`.
    pub is_final: bool,
}

#[rustfmt::skip]
impl AuthFailure {
    pub(crate) const WRONG_PASSWORD: Self = Self::new(401, 3001, "You entered an incorrect user name or password.");
    pub(crate) const WRONG_CODE: Self = Self::new(401, 1105, "Invalid passcode.");
    pub(crate) const WRONG_ANSWER: Self = Self::new(401, 1026, "That is not the answer.");
    pub(crate) const FAILED: Self = Self::new(401, 1007, "Authentication failed.");
    pub(crate) const BAD_PHONE: Self = Self::new(400, 1030, "That is not a phone number.");
    pub(crate) const FEDERATED: Self = Self::new(401, 3012, "This user signs in with another identity provider.");
    pub(crate) const PASSWORD_EXPIRED: Self = Self::new(401, 3004, "Your password has expired.");
    pub(crate) const CANNOT_SKIP: Self = Self::new(401, 1016, "Enrollment cannot be skipped.");
    pub(crate) const MISSING: Self = Self::new(422, 1001, "A required parameter is missing.");
    pub(crate) const BAD_FACTOR: Self = Self::new(400, 1115, "That factor or device is not on offer.");
    pub(crate) const BAD_OP: Self = Self::new(400, 1116, "That op is not allowed now.");
    pub(crate) const WRONG_ENDPOINT: Self = Self::new(400, 1119, "That op belongs to another endpoint.");
    pub(crate) const BAD_JSON: Self = Self::new(400, 1033, "The body is not JSON.").ends_login();
    pub(crate) const BAD_APP: Self = Self::new(400, 1118, "No application has that name.").ends_login();
    pub(crate) const STALE: Self = Self::new(401, 1120, "The requestState is invalid or expired.").ends_login();
    pub(crate) const BAD_TOKEN: Self = Self::new(401, 3008, "The token is invalid.").ends_login();
    pub(crate) const LOCKED: Self = Self::new(401, 3002, "Your account is locked.").ends_login();
    pub(crate) const NOT_ACTIVATED: Self = Self::new(401, 3025, "Your account has not been activated.").ends_login();
    pub(crate) const DENIED: Self = Self::new(401, 3033, "The sign-on policy denies access.").ends_login();
    pub(crate) const TERMS_REFUSED: Self = Self::new(401, 3035, "You must accept the terms of use.").ends_login();
}

impl AuthFailure {
    pub(crate) const fn new(status: u16, code: u16, message: &'static str) -> Self {
        Self {
            status,
            code,
            message,
            is_final: false,
        }
    }

    const fn ends_login(self) -> Self {
        Self {
            is_final: true,
            ..self
        }
    }
}
