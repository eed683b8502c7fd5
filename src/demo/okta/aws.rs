//! Okta's AWS Account Federation app. The app link and the web SSO token exchange both end in a SAML form.
//!
//! The assertion is not signed, so only a mock of AWS accepts it.

use base64::Engine as _;
use base64::engine::general_purpose::STANDARD;
use jiff::{SignedDuration, Timestamp};
use serde_json::json;

use super::OktaServer;
use super::transaction::{Destination, Transaction};
use crate::demo::oauth::{Authorization, ErrorResponse, PUBLIC_CLIENT};
use crate::demo::util::{random_id, unverified_claims};
use crate::demo::wire::{ServerReply, ServerRequest, text_at};
use crate::demo::{Realm, browser};

pub(crate) const TOKEN_EXCHANGE: &str = "urn:ietf:params:oauth:grant-type:token-exchange";
pub(crate) const WEB_SSO: &str = "/login/token/sso";
const WEB_SSO_TOKEN: &str = "urn:okta:oauth:token-type:web_sso_token";
const SCOPE: &str = "okta.apps.sso";
const AWS_SIGN_IN: &str = "https://signin.aws.amazon.com/saml";
const ATTRIBUTES: &str = "https://aws.amazon.com/SAML/Attributes";

/// Whether this is an app's link, `/home/amazon_aws/APP_ID/272`, or its SAML endpoint.
pub(crate) fn is_app_link(path: &str) -> bool {
    let segments: Vec<_> = path.split('/').skip(1).collect();
    matches!(
        *segments,
        ["home", "amazon_aws", _, "272"] | ["app", "amazon_aws", _, "sso", "saml"]
    )
}

impl OktaServer {
    pub(crate) fn open_app(&mut self, realm: &mut Realm, request: &ServerRequest) -> ServerReply {
        let page = match browser::sign_in(realm, request, "Sign in to AWS") {
            Ok(user) => return saml_form(&user, request),
            Err(page) => page,
        };
        // No OAuth client is involved. This placeholder lets the link's query select login variants.
        let authorization = Authorization {
            issuer: request.base.clone(),
            client_id: PUBLIC_CLIENT.to_owned(),
            redirect_uri: AWS_SIGN_IN.to_owned(),
            scope: String::new(),
            params: request.query.clone(),
        };
        let transaction = Transaction::new(authorization, Destination::Aws, realm, request);
        self.begin_at_page(transaction, page, realm, request)
    }

    /// Exchanges an access token and its ID token for a web SSO token (RFC 8693).
    pub(crate) fn exchange(
        &mut self,
        realm: &mut Realm,
        request: &ServerRequest,
    ) -> Result<ServerReply, ErrorResponse> {
        let client_id = realm.oauth.client(request)?;
        let form = request.form();
        let field = |name| form.get(name).unwrap_or_default();
        for (name, prefix) in [
            (
                "actor_token_type",
                "urn:ietf:params:oauth:token-type:access_token",
            ),
            (
                "subject_token_type",
                "urn:ietf:params:oauth:token-type:id_token",
            ),
            ("requested_token_type", WEB_SSO_TOKEN),
            ("audience", "urn:okta:apps:"),
        ] {
            if !field(name).starts_with(prefix) {
                let description = format!("The '{name}' is missing or invalid.");
                return Err(ErrorResponse::new("invalid_request", description));
            }
        }
        let grant = realm.oauth.grant_of(field("actor_token"));
        let grant = grant
            .filter(|grant| grant.client_id == client_id && grant.issuer == request.base)
            .ok_or_else(|| ErrorResponse::new("invalid_grant", "The 'actor_token' is invalid."))?;
        if id_token_user(field("subject_token")).as_ref() != Some(&grant.user) {
            return Err(ErrorResponse::new(
                "invalid_grant",
                "The 'subject_token' is invalid.",
            ));
        }
        if !grant.scope.split(' ').any(|scope| scope == SCOPE) {
            let description = format!("The 'actor_token' does not have the scope {SCOPE}.");
            return Err(ErrorResponse::new("invalid_scope", description));
        }
        let token = random_id();
        self.web_sso_tokens
            .insert(token.clone(), grant.user.clone());
        let body = json!({
            "token_type": "N_A",
            "expires_in": 300,
            "access_token": token,
            "issued_token_type": WEB_SSO_TOKEN,
        });
        Ok(ServerReply::json(200, &body))
    }

    /// Consumes a single-use web SSO token and returns the SAML form.
    pub(crate) fn redeem_web_sso(&mut self, request: &ServerRequest) -> ServerReply {
        let form = request.form();
        let token = form.get("token").or(request.query.get("token"));
        match token.and_then(|token| self.web_sso_tokens.remove(token)) {
            Some(user) => saml_form(&user, request),
            None => browser::notice(403, "This token is invalid or has been used."),
        }
    }
}

/// The form that a browser would post to AWS. As at Okta, `+` and `=` are written as HTML entities.
pub(crate) fn saml_form(user: &str, request: &ServerRequest) -> ServerReply {
    let encoded = STANDARD.encode(saml_response(user, request));
    let value = encoded.replace('+', "&#x2b;").replace('=', "&#x3d;");
    let page = format!(
        r#"<!doctype html>
<html lang="en"><title>Signing in</title>
<form id="appForm" method="POST" action="{AWS_SIGN_IN}">
<input name="SAMLResponse" type="hidden" value="{value}"/>
<input name="RelayState" type="hidden" value=""/>
</form>
</html>
"#
    );
    ServerReply::new(200, "text/html; charset=utf-8", page)
}

/// The user's roles, as pairs of AWS account id and role name.
fn roles(user: &str) -> &'static [(&'static str, &'static str)] {
    match user {
        "no-roles@demo.test" => &[],
        "roles@demo.test" => &[
            ("123456789012", "Developer"),
            ("123456789012", "ReadOnly"),
            ("210987654321", "ReadOnly"),
            ("210987654321", "ops/Admin"),
        ],
        _ => &[("123456789012", "Developer")],
    }
}

fn saml_response(user: &str, request: &ServerRequest) -> String {
    let value = |text: &str| format!("<saml2:AttributeValue>{text}</saml2:AttributeValue>");
    let role = |(account, role): &(&str, &str)| {
        let iam = format!("arn:aws:iam::{account}");
        value(&format!("{iam}:saml-provider/Okta,{iam}:role/{role}"))
    };
    let roles: String = roles(user).iter().map(role).collect();
    let user = user.replace('&', "&amp;").replace('<', "&lt;");
    let (name, duration) = (value(&user), value("3600"));
    let (issuer, id, now) = (&request.base, random_id(), Timestamp::now());
    let end = now.checked_add(SignedDuration::from_mins(5)).unwrap_or(now);
    format!(
        r#"<?xml version="1.0" encoding="UTF-8"?>
<saml2p:Response xmlns:saml2p="urn:oasis:names:tc:SAML:2.0:protocol" xmlns:saml2="urn:oasis:names:tc:SAML:2.0:assertion" Destination="{AWS_SIGN_IN}" ID="r{id}" IssueInstant="{now:.3}" Version="2.0">
<saml2:Issuer>{issuer}</saml2:Issuer>
<saml2p:Status><saml2p:StatusCode Value="urn:oasis:names:tc:SAML:2.0:status:Success"/></saml2p:Status>
<saml2:Assertion ID="a{id}" IssueInstant="{now:.3}" Version="2.0">
<saml2:Issuer>{issuer}</saml2:Issuer>
<saml2:Subject>
<saml2:NameID Format="urn:oasis:names:tc:SAML:1.1:nameid-format:unspecified">{user}</saml2:NameID>
<saml2:SubjectConfirmation Method="urn:oasis:names:tc:SAML:2.0:cm:bearer"><saml2:SubjectConfirmationData NotOnOrAfter="{end:.3}" Recipient="{AWS_SIGN_IN}"/></saml2:SubjectConfirmation>
</saml2:Subject>
<saml2:Conditions NotBefore="{now:.3}" NotOnOrAfter="{end:.3}"><saml2:AudienceRestriction><saml2:Audience>urn:amazon:webservices</saml2:Audience></saml2:AudienceRestriction></saml2:Conditions>
<saml2:AttributeStatement>
<saml2:Attribute Name="{ATTRIBUTES}/Role">{roles}</saml2:Attribute>
<saml2:Attribute Name="{ATTRIBUTES}/RoleSessionName">{name}</saml2:Attribute>
<saml2:Attribute Name="{ATTRIBUTES}/SessionDuration">{duration}</saml2:Attribute>
</saml2:AttributeStatement>
</saml2:Assertion>
</saml2p:Response>"#
    )
}

/// Reads the username from an ID token without verifying the signature. The caller only compares it with the
/// user of a validated access token.
fn id_token_user(token: &str) -> Option<String> {
    let claims = unverified_claims(token)?;
    Some(text_at(&claims, "/preferred_username").to_owned())
}
