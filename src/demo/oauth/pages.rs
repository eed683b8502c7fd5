//! The OAuth endpoints that a person visits in a browser.

use super::Endpoints;
use super::token::Grant;
use crate::demo::Realm;
use crate::demo::browser::{notice, sign_in, sign_in_with};
use crate::demo::wire::{ServerReply, ServerRequest};

/// The authorization endpoint of RFC 6749 §4.1.
pub(crate) fn authorization_page(
    realm: &mut Realm,
    endpoints: &Endpoints,
    request: &ServerRequest,
) -> ServerReply {
    let authorization = match realm
        .oauth
        .peek_authorization(endpoints, request, &request.query)
    {
        Ok(authorization) => authorization,
        Err(error) => return error.into(),
    };
    match sign_in(realm, request, "Sign in to Demo") {
        Ok(user) => {
            realm.oauth.consume_pushed(&request.query);
            let code = realm
                .oauth
                .issue_code(&authorization, Grant::new(&authorization, &user));
            ServerReply::redirect(&authorization.redirect(&[("code", &code)]))
        }
        Err(page) => page,
    }
}

/// The verification page of RFC 8628 §3.3.
pub(crate) fn activation_page(realm: &mut Realm, request: &ServerRequest) -> ServerReply {
    let form = request.form();
    let linked = request.query.get("user_code");
    let field = match linked {
        Some(_) => "",
        None => "<p><label>Code from your device <input name=user_code></label>",
    };
    let user = match sign_in_with(realm, request, "Connect a device", field) {
        Ok(user) => user,
        Err(page) => return page,
    };
    let user_code = linked.or(form.get("user_code")).unwrap_or_default();
    let approver = form.get("deny").is_none().then_some(user.as_str());
    if realm.oauth.decide_device(user_code, approver) {
        notice(200, "Done. You can return to your terminal.")
    } else {
        notice(400, "That device code is unknown or has expired.")
    }
}
