//! The content of an enrollment QR code. Okta sends an image, which must be decoded to redraw it as
//! text.

use percent_encoding::{NON_ALPHANUMERIC, utf8_percent_encode};

use super::response::Response;
use crate::base::json::Lenient as _;
use crate::base::secret::Secret;
pub(crate) use crate::provider::qr::decode;

/// The `otpauth:` URI for an authenticator app. It is decoded from Okta's image if possible, and
/// otherwise built from the secret with default settings.
pub(crate) fn for_app(response: Response, secret: &str) -> Secret {
    let pictured = response.context("qrcode").str_at("href").and_then(decode);
    let holds_secret = |uri: &Secret| uri.expose().contains(secret);
    pictured.filter(holds_secret).unwrap_or_else(|| {
        let encode = |text| utf8_percent_encode(text, NON_ALPHANUMERIC);
        let host = response.host();
        let issuer = encode(host.as_deref().unwrap_or("Okta"));
        let (user, secret) = (encode(response.username().unwrap_or("")), encode(secret));
        format!("otpauth://totp/{issuer}:{user}?secret={secret}&issuer={issuer}").into()
    })
}
