//! Extracts the activation or recovery token from an emailed link. The link itself is never fetched.

use url::Url;

use crate::base::error::{Error, Result};
use crate::base::i18n::phrase;
use crate::http::Params;

const ACTIVATION: &str = "activation_token";
const RECOVERY: &str = "recovery_token";

/// The parameter to add to the `interact` request.
pub(crate) fn token(link: &Url) -> Result<Params> {
    let (name, token) = in_path(link)
        .or_else(|| in_query(link))
        .filter(|(_, token)| !token.is_empty())
        .ok_or_else(|| {
            Error::usage(phrase!("error-link-unknown")).hint(phrase!("hint-open-link"))
        })?;
    Ok(Params::new().with(name, token))
}

/// Finds a token in the path, as in Okta's default emails.
fn in_path(link: &Url) -> Option<(&'static str, String)> {
    let segments: Vec<_> = link.path().trim_matches('/').split('/').collect();
    match *segments {
        ["welcome", token] | ["tokens", token, "verify"] => Some((ACTIVATION, token.into())),
        ["reset_password", token] | ["signin", "reset-password", token] => {
            Some((RECOVERY, token.into()))
        }
        _ => None,
    }
}

/// Finds a token in the query, as in an email template that links to the organization's application.
fn in_query(link: &Url) -> Option<(&'static str, String)> {
    let kind = |text: &str| {
        let text = text.to_lowercase();
        let says = |words: [&str; 2]| words.iter().any(|word| text.contains(word));
        (says(["activat", "regist"]).then_some(ACTIVATION))
            .or(says(["recover", "reset"]).then_some(RECOVERY))
    };
    link.query_pairs()
        .filter(|(name, _)| name.to_lowercase().ends_with("token"))
        .find_map(|(name, token)| Some((kind(&name).or(kind(link.path()))?, token.into())))
}
