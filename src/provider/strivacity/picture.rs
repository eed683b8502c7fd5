//! Images in a widget's HTML. A QR code can be redrawn in the terminal; any other image needs a browser.

use serde_json::Value;
use url::Url;

use crate::base::html;
use crate::base::json::Lenient as _;
use crate::base::secret::Secret;
use crate::provider::qr;

/// The `src` of each image, except decorative images with an empty `alt`.
pub(crate) fn sources(widget: &Value) -> Vec<String> {
    let is_html = widget.at("type") == "static" && widget.at("render").at("type") != "text";
    let has_picture = |text: &&str| is_html && text.to_ascii_lowercase().contains("<img");
    let text = widget.str_at("value").filter(has_picture);
    let Some(Ok(page)) = text.map(html::parse) else {
        return Vec::new();
    };
    let elements = page.tree.values().filter_map(|node| node.as_element());
    elements
        .filter(|element| element.name() == "img" && element.attr("alt") != Some(""))
        .filter_map(|image| Some(image.attr("src")?.to_owned()))
        .collect()
}

/// The content of a QR code among the widget's images. Images are never fetched over the network.
pub(crate) fn qr_code(widget: &Value) -> Option<Secret> {
    let sources = sources(widget);
    let in_address = sources.iter().find_map(|source| in_query(source));
    in_address.or_else(|| qr::decode_first(sources.iter().map(String::as_str)))
}

/// Reads the `otpauth:` URI from the URL of a QR code service, which takes the content in its query.
fn in_query(source: &str) -> Option<Secret> {
    let url = Url::parse(source).ok()?;
    let mut values = url.query_pairs().map(|(_, value)| value);
    let uri = values.find(|value| value.starts_with("otpauth://"))?;
    Some(uri.as_ref().into())
}
