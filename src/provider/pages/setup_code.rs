//! Extracts an authenticator app's setup QR code from a page's image or `otpauth:` link.

use url::Url;

use super::content::Item;
use crate::base::i18n::t;
use crate::base::secret::Secret;
use crate::base::text::Text;
use crate::form::Field;
use crate::http::Params;
use crate::provider::qr;

/// The QR code and its secret as text. Returns no fields if the page has no setup code.
pub(crate) fn fields(items: &[Item<'_>]) -> Vec<Field> {
    let sources = || {
        items.iter().filter_map(|item| match item {
            Item::SetupCode(source) => Some(*source),
            _ => None,
        })
    };
    if sources().next().is_none() {
        return Vec::new();
    }
    let linked = sources()
        .find(|source| source.starts_with("otpauth:"))
        .map(Secret::from);
    let Some(content) = linked.or_else(|| qr::decode_first(sources())) else {
        return Vec::new();
    };
    let query = Url::parse(content.expose())
        .map(|url| Params::of(&url))
        .unwrap_or_default();
    let key = query.get("secret").map(|key| {
        let characters: Vec<_> = key.expose().chars().collect();
        let groups: Vec<_> = characters.chunks(4).map(String::from_iter).collect();
        Field::text(t!("setup-key", key = groups.join(" ")))
    });
    [Field::qr(Text::default(), content)]
        .into_iter()
        .chain(key)
        .collect()
}
