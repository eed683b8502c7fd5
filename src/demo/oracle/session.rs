//! Oracle's browser endpoints: cookie sessions and social login.

use aws_lc_rs::cipher::{AES_128, EncryptionContext, PaddedBlockEncryptingKey, UnboundCipherKey};
use aws_lc_rs::hmac;
use base64::Engine as _;
use base64::engine::general_purpose::STANDARD;
use serde_json::{Value, json};

use super::call::ApiCall;
use super::failure::AuthFailure;
use super::login::{OracleLogin, OracleStage, TRUST_COOKIE};
use super::{ENDPOINTS, OracleServer, TENANT_NAME};
use crate::demo::oauth::Grant;
use crate::demo::util::{random_bytes, random_id, sha256};
use crate::demo::wire::{ServerReply, ServerRequest, with_query};
use crate::demo::{Realm, browser};

pub(crate) const SESSION_COOKIE: &str = "ORA_DEMO_SESSION";
pub(crate) const PROVIDER_PAGE: &str = "/social";
/// The port of the application's custom login URL, unless `appName` contains `port=N`.
const LOGIN_PORT: u16 = 8765;

impl OracleServer {
    pub(super) fn create_session(
        &mut self,
        realm: &mut Realm,
        request: &ServerRequest,
    ) -> Result<ServerReply, AuthFailure> {
        let form = request.form();
        let field = |name| form.get(name).unwrap_or_default();
        if !self.app_tokens.contains(field("authorization")) {
            return Err(AuthFailure::BAD_TOKEN);
        }
        let user = match self.logins.remove(field("requestState")) {
            Some(login) if login.ops().contains(&"createSession") => login.user,
            Some(_) => return Err(AuthFailure::BAD_OP),
            None => self
                .authn_tokens
                .get(field("authnToken"))
                .ok_or(AuthFailure::STALE)?
                .clone(),
        };
        let session = random_id();
        let mut reply = ServerReply::redirect(&request.url("/oracle/ui/v1/myconsole"))
            .with_cookie(SESSION_COOKIE, &session);
        if self.trust_tokens.remove(field("trustToken")).as_ref() == Some(&user)
            && let Some(user) = realm.users.find(&user)
        {
            let device = random_id();
            reply = reply.with_persistent_cookie(TRUST_COOKIE, &device);
            user.remembered_devices.insert(device);
        }
        self.sessions.insert(session, user);
        Ok(reply)
    }

    /// Redirects straight back with a code if the authorization request has a session cookie.
    pub(super) fn authorize(
        &self,
        realm: &mut Realm,
        request: &ServerRequest,
    ) -> Option<ServerReply> {
        let user = self.sessions.get(request.cookie(SESSION_COOKIE)?)?;
        let authorization = realm
            .oauth
            .authorization(&ENDPOINTS, request, &request.query)
            .ok()?;
        let code = realm
            .oauth
            .issue_code(&authorization, Grant::new(&authorization, user));
        Some(ServerReply::redirect(
            &authorization.redirect(&[("code", &code)]),
        ))
    }

    pub(super) fn choose_provider(
        &mut self,
        request: &ServerRequest,
    ) -> Result<ServerReply, AuthFailure> {
        let form = request.form();
        let field = |name| form.get(name).unwrap_or_default();
        if !self.app_tokens.contains(field("authorization")) {
            return Err(AuthFailure::BAD_TOKEN);
        }
        let login = self
            .logins
            .get(field("requestState"))
            .ok_or(AuthFailure::STALE)?;
        if !login.ops().contains(&"chooseIDP")
            || field("idpId") != "1"
            || field("clientId").is_empty()
        {
            return Err(AuthFailure::BAD_OP);
        }
        let page = request.url(&format!("{}{PROVIDER_PAGE}", super::BASE));
        Ok(ServerReply::redirect(&with_query(
            &page,
            &[("state", field("requestState"))],
        )))
    }

    /// The social provider's sign-in page. It accepts the demo accounts, and treats any name that ends in
    /// `@social.test` as a new user.
    pub(super) fn provider_page(
        &mut self,
        realm: &mut Realm,
        request: &ServerRequest,
    ) -> Result<ServerReply, AuthFailure> {
        let form = request.form();
        let new_user = form
            .get("username")
            .filter(|name| name.ends_with("@social.test"));
        let user = match new_user.map_or_else(
            || browser::sign_in(realm, request, "Sign in to Demo Social"),
            |name| Ok(name.to_owned()),
        ) {
            Ok(user) => user,
            Err(page) => return Ok(page),
        };
        let state = request.query.get("state").unwrap_or_default();
        let mut login = self.logins.remove(state).ok_or(AuthFailure::STALE)?;
        let port = login.port().unwrap_or(LOGIN_PORT);
        let fields = if realm.users.find(&user).is_some() {
            let outcome = login.start_policy(
                &mut ApiCall {
                    realm,
                    request,
                    body: &Value::Null,
                },
                &user,
                "",
            );
            self.result(realm, request, login, outcome)
        } else {
            let (state, data) = (random_id(), seal_user(&user));
            (login.user, login.stage) = (user, OracleStage::SocialRegister);
            self.logins.insert(state.clone(), login);
            data.map(|data| vec![("userData", data), ("requestState", state)])
        };
        Ok(post_to_login_url(port, &fields.ok_or(AuthFailure::FAILED)?))
    }

    /// Returns the form fields to post back after a social login: the `authnToken` if the login is complete,
    /// or else the next step, encrypted and signed.
    fn result(
        &mut self,
        realm: &mut Realm,
        request: &ServerRequest,
        login: OracleLogin,
        outcome: Result<(), AuthFailure>,
    ) -> Option<Vec<(&'static str, String)>> {
        let reply = self.answer(realm, request, login, outcome).body;
        let parsed: Value = serde_json::from_str(&reply).ok()?;
        if let Some(token) = parsed.get("authnToken").and_then(Value::as_str) {
            return Some(vec![("authnToken", token.to_owned())]);
        }
        let context = STANDARD.encode(encrypt(sha256(TENANT_NAME).get(..16)?, [0; 16], &reply)?);
        let signature = realm
            .oauth
            .signer
            .signature(&format!("loginCtx{context}"))
            .ok()?;
        Some(vec![
            ("loginCtx", context),
            ("signature", STANDARD.encode(signature)),
        ])
    }
}

/// A page that posts `fields` to the application's custom login URL. The values are base64 or tokens that
/// this server generated, so they need no escaping.
fn post_to_login_url(port: u16, fields: &[(&str, String)]) -> ServerReply {
    let input = |(name, value): &(&str, String)| {
        format!(r#"<input type="hidden" name="{name}" value="{value}">"#)
    };
    let html = format!(
        r#"<!doctype html><body onload="document.forms[0].submit()"><form method="post" action="http://127.0.0.1:{port}/callback">{}<button>Continue</button></form>"#,
        String::from_iter(fields.iter().map(input))
    );
    ServerReply::new(200, "text/html; charset=utf-8", html)
}

/// Encrypts and authenticates a new social user's profile, for the `userData` field.
fn seal_user(name: &str) -> Option<String> {
    let user = json!({"userName": name, "email": name, "givenName": "Sam", "familyName": "Social"});
    let data = json!({"scim_user_attr": user.to_string()}).to_string();
    let (salt, iv) = (random_bytes::<8>(), random_bytes::<16>());
    let keys = sha256([&salt[..], b"demo-secret"].concat());
    let (mac_key, key) = keys.split_at_checked(16)?;
    let ciphertext = encrypt(key, iv, &data)?;
    let mac = hmac::sign(&hmac::Key::new(hmac::HMAC_SHA256, mac_key), &ciphertext);
    let sealed = frame(&frame(&ciphertext, mac.as_ref())?, &iv)?;
    Some(STANDARD.encode([&salt[..], &sealed].concat()))
}

/// Prefixes `data` and `trailer` with the total length and the length of each, in little-endian order.
fn frame(data: &[u8], trailer: &[u8]) -> Option<Vec<u8>> {
    let whole = u32::try_from(10 + data.len() + trailer.len())
        .ok()?
        .to_le_bytes();
    let of_data = u32::try_from(data.len()).ok()?.to_le_bytes();
    let of_trailer = u16::try_from(trailer.len()).ok()?.to_le_bytes();
    Some([&whole[..], &of_data, &of_trailer, data, trailer].concat())
}

fn encrypt(key: &[u8], iv: [u8; 16], text: &str) -> Option<Vec<u8>> {
    let key =
        PaddedBlockEncryptingKey::cbc_pkcs7(UnboundCipherKey::new(&AES_128, key).ok()?).ok()?;
    let mut buffer = text.as_bytes().to_vec();
    key.less_safe_encrypt(&mut buffer, EncryptionContext::Iv128(iv.into()))
        .ok()?;
    Some(buffer)
}
