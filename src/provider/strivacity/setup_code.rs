//! Finds the content of a QR code to scan, such as an authenticator app's secret, in a step's widgets.
//!
//! Strivacity has no QR code widget. The content comes inside a `static` widget: as an `otpauth:`
//! URI, as an image of a QR code, or as a bare Base32 key.

use percent_encoding::{NON_ALPHANUMERIC, utf8_percent_encode};
use serde_json::Value;
use url::Url;

use super::picture;
use crate::base::i18n::t;
use crate::base::json::Lenient as _;
use crate::base::secret::Secret;
use crate::base::text::Text;
use crate::form::Field;
use crate::http::Params;

/// RFC 4226 asks for 128 bits, but keys of 80 are common.
const MIN_KEY_LENGTH: usize = 16;
/// Decoding an image is slow, so only this many widgets with images are tried.
const MAX_IMAGE_WIDGETS: usize = 3;

/// Returns the `static` widget that holds the code, and the fields to show before that widget's text.
pub(crate) fn find<'a>(
    forms: &'a [Value],
    issuer: &str,
    is_enrolling: bool,
) -> Option<(&'a Value, Vec<Field>)> {
    let widgets = forms.iter().flat_map(|form| form.list_at("widgets"));
    let statics = Vec::from_iter(widgets.filter(|widget| widget.at("type") == "static"));
    let first = |read: &dyn Fn(&Value) -> Option<Secret>| {
        (statics.iter()).find_map(|&widget| Some((widget, read(widget)?)))
    };
    let pictured = || {
        (statics.iter())
            .filter(|widget| !picture::sources(widget).is_empty())
            .take(MAX_IMAGE_WIDGETS)
            .find_map(|&widget| Some((widget, picture::qr_code(widget)?)))
    };
    // A long upper-case word is treated as a key only during an enrollment.
    let written = first(&|widget| key(widget, issuer)).filter(|_| is_enrolling);
    let shows_key = written.is_some();
    let (holder, content) = first(&uri).or_else(pictured).or(written)?;
    Some((holder, fields(content, shows_key)))
}

/// The QR code, followed by its key or URL as text for users who cannot scan it.
fn fields(content: Secret, shows_key: bool) -> Vec<Field> {
    let url = Url::parse(content.expose()).ok();
    let (caption, text) = match url.as_ref().map(|url| (url.scheme(), Params::of(url))) {
        Some(("otpauth", query)) => {
            let key = query.get("secret").filter(|_| !shows_key);
            let key = key.map(|key| t!("setup-key", key = Text::line(key.expose())));
            (t!("scan-qr"), key.map(Field::text))
        }
        Some(("https", _)) => (t!("strivacity-scan"), Some(Field::link(content.expose()))),
        _ => (t!("strivacity-scan"), None),
    };
    let code = Field::qr(caption, content);
    [code].into_iter().chain(text).collect()
}

fn uri(widget: &Value) -> Option<Secret> {
    let value = widget.str_at("value")?;
    let rest = value.get(value.find("otpauth://")?..)?;
    let uri = rest
        .split(|c: char| c.is_whitespace() || "\"'<>".contains(c))
        .next()?;
    Some(uri.replace("&amp;", "&").into())
}

/// Builds an `otpauth:` URI from a Base32 key in the text, written whole or in groups of four. Apps
/// default to six digits and a 30-second period.
fn key(widget: &Value, issuer: &str) -> Option<Secret> {
    let text = widget.text_at("value")?;
    let is_base32 = |word: &str| word.chars().all(|c| matches!(c, 'A'..='Z' | '2'..='7'));
    let is_group = |word: &str| word.len() == 4 && is_base32(word);
    let words: Vec<_> = text.split(|c: char| !c.is_alphanumeric()).collect();
    let key = words
        .chunk_by(|left, right| is_group(left) && is_group(right))
        .map(|groups| groups.concat())
        .find(|key| key.len() >= MIN_KEY_LENGTH && is_base32(key))?;
    let issuer = utf8_percent_encode(issuer, NON_ALPHANUMERIC);
    Some(format!("otpauth://totp/{issuer}?secret={key}&issuer={issuer}").into())
}
