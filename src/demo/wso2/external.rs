//! Simulated third parties: an external identity provider, and a custom authenticator's service.

use serde_json::json;

use super::Wso2Server;
use super::method::{ActiveMethod, AuthMethod};
use crate::demo::util::random_id;
use crate::demo::wire::{ServerReply, ServerRequest, with_query};
use crate::demo::{Realm, browser};

impl Wso2Server {
    /// The external provider's sign-in page. It sends its code to the client's redirect URI, not to WSO2.
    pub(super) fn external_sign_in(
        &mut self,
        realm: &mut Realm,
        request: &ServerRequest,
    ) -> ServerReply {
        let Some(flow) = self.flow_waiting_for(request.query.get("state")) else {
            return expired();
        };
        let Some(prompt) = started(&mut flow.prompt, AuthMethod::Redirect) else {
            return expired();
        };
        match browser::sign_in(realm, request, "Sign in to the external provider") {
            Ok(user) => {
                prompt.external_user = Some(user);
                let fields = [("code", &*prompt.token), ("state", &*prompt.handle)];
                ServerReply::redirect(&with_query(&flow.authorization.redirect_uri, &fields))
            }
            Err(page) => page,
        }
    }

    /// Exchanges a username, password and nonce for the tokens that the external provider's SDK would fetch.
    pub(super) fn external_tokens(
        &mut self,
        realm: &mut Realm,
        request: &ServerRequest,
    ) -> ServerReply {
        let form = request.form();
        let field = |name| form.get(name).unwrap_or_default();
        let user = realm
            .users
            .authenticate(field("username"), field("password"));
        let prompt = self
            .flow_waiting_for(form.get("nonce"))
            .and_then(|flow| started(&mut flow.prompt, AuthMethod::Native));
        let (Some(user), Some(prompt)) = (user, prompt) else {
            return ServerReply::json(400, &json!({"error": "invalid_grant"}));
        };
        prompt.external_user = Some(user.name.clone());
        ServerReply::json(
            200,
            &json!({"access_token": random_id(), "id_token": prompt.token}),
        )
    }

    /// The custom authenticator's service, which approves the login as soon as its URL is opened.
    pub(super) fn external_service(&mut self, request: &ServerRequest) -> ServerReply {
        let Some(flow) = self.flow_waiting_for(request.query.get("state")) else {
            return expired();
        };
        let Some(prompt) = started(&mut flow.prompt, AuthMethod::Service) else {
            return expired();
        };
        prompt.external_user.clone_from(&flow.user);
        browser::notice(
            200,
            "The front desk has approved. You can return to your terminal.",
        )
    }
}

fn started(prompt: &mut Option<ActiveMethod>, method: AuthMethod) -> Option<&mut ActiveMethod> {
    prompt.as_mut().filter(|prompt| prompt.method == method)
}

fn expired() -> ServerReply {
    browser::notice(400, "This login is unknown or has expired.")
}
