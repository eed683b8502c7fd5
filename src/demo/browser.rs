//! Simple HTML pages for browsers. They never include text from a request, so nothing is escaped.

use super::Realm;
use super::password::PASSWORD;
use super::wire::{ServerReply, ServerRequest};

/// Handles the sign-in page, whose form posts back to the same URL. Returns the username if the request has
/// the right password, and otherwise `Err` with the page to show. The caller handles any second factor.
pub(crate) fn sign_in(
    realm: &mut Realm,
    request: &ServerRequest,
    title: &'static str,
) -> Result<String, ServerReply> {
    sign_in_with(realm, request, title, "")
}

/// A page of one sentence.
pub(crate) fn notice(status: u16, text: &'static str) -> ServerReply {
    page(status, "Demo", &format!("<p>{text}"))
}

/// Like [`sign_in`], with the HTML in `more_fields` above the username.
pub(crate) fn sign_in_with(
    realm: &mut Realm,
    request: &ServerRequest,
    title: &'static str,
    more_fields: &str,
) -> Result<String, ServerReply> {
    let (status, alert) = if request.method == "POST" {
        let form = request.form();
        let field = |name| form.get(name).unwrap_or_default();
        if let Some(user) = realm
            .users
            .authenticate(field("username"), field("password"))
        {
            return Ok(user.name.clone());
        }
        (401, "<p role=alert>Wrong username or password.")
    } else {
        (200, "")
    };
    let form = format!(
        "{alert}<form method=post>{more_fields}\n\
         <p><label>Username <input name=username autofocus></label>\n\
         <p><label>Password <input name=password type=password></label>\n\
         <p><button>Sign in</button></form>\n\
         <p>Try password@demo.test with {PASSWORD}."
    );
    Err(page(status, title, &form))
}

pub(crate) fn page(status: u16, title: &str, content: &str) -> ServerReply {
    let html = format!(
        "<!doctype html>\n<html lang=en><title>{title}</title>\n<h1>{title}</h1>\n{content}\n</html>\n"
    );
    ServerReply::new(status, "text/html; charset=utf-8", html)
}
