//! Logins that begin at Okta's hosted sign-in page. An existing session skips the page.
//!
//! As on Okta's page, a script holds a state token with which a client can continue through the IDX API. The
//! page also has a plain form, which replaces Okta's widget for real browsers.

use super::transaction::{Destination, IdxStage, Transaction};
use super::{DEVICE_COOKIE, OktaServer, SESSION_COOKIE, aws};
use crate::demo::oauth::{Endpoints, authorization_page};
use crate::demo::wire::{ServerReply, ServerRequest};
use crate::demo::{Realm, browser};

/// Where a finished login's `success` link points.
pub(crate) const SUCCESS: &str = "/login/token/redirect";

impl OktaServer {
    /// Handles a GET of the authorization endpoint.
    pub(crate) fn authorize(
        &mut self,
        realm: &mut Realm,
        endpoints: &Endpoints,
        request: &ServerRequest,
    ) -> ServerReply {
        let oauth = &realm.oauth;
        let authorization = match oauth.peek_authorization(endpoints, request, &request.query) {
            Ok(authorization) => authorization,
            Err(error) => return error.into(),
        };
        let page = authorization_page(realm, endpoints, request);
        let transaction = Transaction::new(authorization, Destination::Redirect, realm, request);
        self.begin_at_page(transaction, page, realm, request)
    }

    /// Returns the sign-in page with its state token, unless an existing session completes the login.
    pub(crate) fn begin_at_page(
        &mut self,
        mut transaction: Transaction,
        mut page: ServerReply,
        realm: &mut Realm,
        request: &ServerRequest,
    ) -> ServerReply {
        self.sessions.resume(&mut transaction, realm, request);
        if let Some(end) = self.final_reply(&transaction, request) {
            return end;
        }
        let token = transaction.interaction_handle.replace('-', r"\x2D");
        let script = format!("<script>var stateToken = '{token}';</script>\n</html>");
        page.body = page.body.replace("</html>", &script);
        let page = page.with_cookie(DEVICE_COOKIE, &transaction.device);
        self.transactions.push(transaction);
        page
    }

    /// Handles a `success` link. The link works once, and only with the device cookie of the same login.
    pub(crate) fn follow_success(&mut self, request: &ServerRequest) -> ServerReply {
        let is_named = |transaction: &Transaction| {
            request.query.get("stateToken") == Some(&transaction.state_handle)
                && request.cookie(DEVICE_COOKIE) == Some(&transaction.device)
        };
        let named = self.transactions.iter().position(is_named);
        let transaction = named.map(|at| self.transactions.swap_remove(at));
        let end = transaction.and_then(|transaction| self.final_reply(&transaction, request));
        end.unwrap_or_else(|| browser::notice(400, "This link has expired."))
    }

    /// Returns the final response of a login that began at a page, or `None` if the login is not complete.
    fn final_reply(
        &mut self,
        transaction: &Transaction,
        request: &ServerRequest,
    ) -> Option<ServerReply> {
        let IdxStage::Done { code } = &transaction.stage else {
            return None;
        };
        let reply = match transaction.destination {
            Destination::InteractionCode { .. } => return None,
            Destination::Redirect => {
                ServerReply::redirect(&transaction.authorization.redirect(&[("code", code)]))
            }
            Destination::Aws => aws::saml_form(&transaction.user, request),
        };
        Some(reply.with_cookie(SESSION_COOKIE, self.sessions.open(transaction)))
    }
}
