//! Reads Okta's hosted web pages.
//!
//! The sign-in page has no HTML form. It has a script with a state token, which Okta's widget uses to
//! start the IDX flow. authtui extracts that token and runs the same flow.

use std::sync::LazyLock;

use regex::{Captures, Regex};
use url::Url;

use crate::base::error::{Error, Result};
use crate::base::html;
use crate::base::i18n::phrase;
use crate::base::secret::Secret;
use crate::base::text::Text;
use crate::http::{self, Http, MAX_REDIRECTS, Reply, Request};

/// Matches a variable, `var stateToken = '...'`, or a JSON member, `"stateToken":"..."`.
static STATE_TOKEN: LazyLock<Option<Regex>> =
    LazyLock::new(|| Regex::new(r#"\bstateToken["']?\s*[:=]\s*["']([^"'\s]+)["']"#).ok());
static ESCAPE: LazyLock<Option<Regex>> =
    LazyLock::new(|| Regex::new(r"\\(?:x([[:xdigit:]]{2})|u([[:xdigit:]]{4})|([/\\]))").ok());

/// Requests a page and follows redirects. Stops before requesting a URL that `is_end` accepts.
pub(crate) async fn follow(
    http: &Http,
    mut url: Url,
    is_end: impl Fn(&Url) -> bool,
) -> Result<Reply> {
    // `Http::follow` would ask for JSON after the first hop, and Okta would then send no page.
    for _ in 0..MAX_REDIRECTS {
        let reply = http
            .send(Request::get(url).header("accept", "text/html"))
            .await?;
        match reply.redirect() {
            Some(next) if !is_end(&next) => url = next,
            _ => return Ok(reply),
        }
    }
    let message = phrase!(
        "error-redirects",
        host = http::host(&url),
        n = MAX_REDIRECTS
    );
    Err(Error::other(message).hint(phrase!("hint-check-url")))
}

pub(crate) fn state_token(reply: &Reply) -> Option<Secret> {
    reply.is_success().then(|| find_state_token(reply.text()))?
}

/// The explanation on an Okta error page.
pub(crate) fn explanation(reply: &Reply) -> Option<Text> {
    let page = html::parse(reply.text()).ok()?;
    let mut elements = page.root_element().descendent_elements();
    let paragraph = elements.find(|element| {
        element
            .value()
            .classes()
            .any(|class| class == "o-form-explain")
    })?;
    Some(Text::line(&paragraph.text().collect::<String>())).filter(|text| !text.is_empty())
}

/// The token may be inside JSON that is itself in a JavaScript string, so it is unescaped twice.
fn find_state_token(page: &str) -> Option<Secret> {
    let page = unescape(page)?;
    let found = STATE_TOKEN.as_ref()?.captures(page.expose())?;
    unescape(found.get(1)?.as_str())
}

fn unescape(script: &str) -> Option<Secret> {
    let character = |escape: &Captures<'_>| {
        let code = escape.get(1).or(escape.get(2));
        let coded = code.and_then(|code| u32::from_str_radix(code.as_str(), 16).ok());
        let literal = escape.get(3).and_then(|it| it.as_str().chars().next());
        String::from_iter(coded.and_then(char::from_u32).or(literal))
    };
    let plain = ESCAPE.as_ref()?.replace_all(script, character);
    Some(plain.into_owned().into())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_state_token_is_found_however_the_script_spells_it() {
        for script in [
            r"var stateToken = '02.id.a\x2Db';",
            r#"{"signIn":{"stateToken":"02.id.a\u002Db"}}"#,
            r#"var stateToken = ''; config = { stateToken: "02.id.a-b" }"#,
            r"var bag = '\x7B\x22stateToken\x22\x3A\x2202.id.a\\u002Db\x22\x7D';",
        ] {
            let found = find_state_token(script);
            assert_eq!(found, Some("02.id.a-b".into()), "{script}");
        }
    }

    #[test]
    fn a_page_that_only_mentions_a_state_token_has_none() {
        for page in [
            "var stateToken = '';",
            "config.stateToken = stateToken;",
            r#"<a href="/next?stateToken=02.id.a">"#,
        ] {
            assert_eq!(find_state_token(page), None, "{page}");
        }
    }
}
