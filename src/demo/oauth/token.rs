//! The token endpoint, revocation and userinfo.

use serde_json::{Map, Value, json};

use super::{Authorization, Endpoints, ErrorResponse, Expiring, Oauth, device, required};
use crate::demo::util::{base64url, hex, now, random_id, sha256};
use crate::demo::wire::{Params, ServerReply, ServerRequest, set};

/// The access that a completed login grants to a client. Refreshed tokens belong to the same grant.
#[derive(Clone)]
pub(crate) struct Grant {
    pub issuer: String,
    pub client_id: String,
    pub user: String,
    pub scope: String,
    /// Whether to issue a refresh token. Defaults to whether the scope asks for offline access.
    pub refreshable: bool,
    /// Extra claims for both the access token and the ID token.
    pub claims: Map<String, Value>,
    /// Extra claims for the ID token only.
    pub id_claims: Map<String, Value>,
    nonce: Option<String>,
    id: String,
}

impl Grant {
    pub(crate) fn new(authorization: &Authorization, user: &str) -> Self {
        let Authorization {
            issuer,
            client_id,
            scope,
            params,
            ..
        } = authorization;
        Self {
            nonce: params.get("nonce").map(str::to_owned),
            ..Self::direct(issuer, client_id, scope, user)
        }
    }

    /// Creates a grant without an authorization request, as the device and JWT bearer grants do.
    pub(crate) fn direct(issuer: &str, client_id: &str, scope: &str, user: &str) -> Self {
        Self {
            issuer: issuer.to_owned(),
            client_id: client_id.to_owned(),
            user: user.to_owned(),
            scope: scope.to_owned(),
            refreshable: scope
                .split(' ')
                .any(|name| matches!(name, "offline_access" | "offline")),
            claims: Map::new(),
            id_claims: Map::new(),
            nonce: None,
            id: random_id(),
        }
    }

    fn profile(&self) -> Value {
        let id: String = hex(&sha256(&self.user)).chars().take(16).collect();
        json!({
            "sub": id,
            "name": "Dana Demo",
            "preferred_username": self.user,
            "email": self.user,
            "email_verified": true,
        })
    }

    fn token_claims(&self, lifetime: u64) -> Value {
        let mut claims = self.profile();
        set(&mut claims, "iss", self.issuer.as_str());
        set(&mut claims, "aud", self.client_id.as_str());
        set(&mut claims, "iat", now());
        set(&mut claims, "exp", now().saturating_add(lifetime));
        set(&mut claims, "jti", random_id());
        for (name, value) in &self.claims {
            set(&mut claims, name, value.clone());
        }
        claims
    }
}

impl Oauth {
    /// Issues tokens and returns the body of the token response (RFC 6749 §5.1).
    pub(crate) fn issue_tokens(&mut self, mut grant: Grant) -> Result<Value, ErrorResponse> {
        // A refreshed ID token has no nonce (OpenID Connect Core §12.2).
        let nonce = grant.nonce.take();
        let mut claims = grant.token_claims(self.token_ttl);
        set(&mut claims, "scope", grant.scope.as_str());
        let access_token = self.signer.sign(&claims)?;
        let mut reply = json!({
            "token_type": "Bearer",
            "expires_in": self.token_ttl,
            "access_token": access_token,
            "scope": grant.scope,
        });

        if grant.scope.split(' ').any(|name| name == "openid") {
            let mut claims = grant.token_claims(self.token_ttl);
            let mut hash = sha256(&access_token);
            hash.truncate(16);
            set(&mut claims, "at_hash", base64url(hash));
            for (name, value) in &grant.id_claims {
                set(&mut claims, name, value.clone());
            }
            if let Some(nonce) = nonce {
                set(&mut claims, "nonce", nonce);
            }
            set(&mut reply, "id_token", self.signer.sign(&claims)?);
        }
        if grant.refreshable {
            let refresh_token = random_id();
            set(&mut reply, "refresh_token", refresh_token.as_str());
            self.refresh_tokens.insert(refresh_token, grant.clone());
        }
        self.access_tokens
            .insert(access_token, Expiring::new(grant, self.token_ttl));
        Ok(reply)
    }

    /// Returns the grant of the request's bearer token, unless the token has expired or been revoked.
    pub(crate) fn bearer_grant(&self, request: &ServerRequest) -> Option<&Grant> {
        self.grant_of(request.bearer()?)
    }

    pub(crate) fn grant_of(&self, access_token: &str) -> Option<&Grant> {
        self.access_tokens.get(access_token)?.live()
    }

    pub(crate) fn userinfo(&self, request: &ServerRequest) -> Result<ServerReply, ErrorResponse> {
        let grant = self.bearer_grant(request).ok_or_else(|| {
            ErrorResponse::new(
                "invalid_token",
                "The access token is missing, expired or revoked.",
            )
        })?;
        Ok(ServerReply::json(200, &grant.profile()))
    }

    pub(super) fn token(
        &mut self,
        endpoints: &Endpoints,
        request: &ServerRequest,
    ) -> Result<ServerReply, ErrorResponse> {
        let client_id = self.client(request)?;
        let form = request.form();
        let mut grant = match required(&form, "grant_type")? {
            "authorization_code" => {
                required(&form, "redirect_uri")?;
                self.redeem(required(&form, "code")?, &form)?
            }
            name @ "interaction_code" if endpoints.extra_grants.contains(&name) => {
                self.redeem(required(&form, name)?, &form)?
            }
            // Refresh tokens rotate: removing this one makes a replay fail.
            "refresh_token" => self
                .refresh_tokens
                .remove(required(&form, "refresh_token")?)
                .ok_or_else(|| invalid_grant("The refresh token is invalid or expired."))?,
            device::GRANT_TYPE => self.poll_device(required(&form, "device_code")?)?,
            _ => {
                return Err(ErrorResponse::new(
                    "unsupported_grant_type",
                    "The grant_type is not supported.",
                ));
            }
        };
        if grant.client_id != client_id {
            return Err(invalid_grant("The grant was issued to another client."));
        }
        grant.refreshable |= endpoints.always_issues_refresh_token;
        Ok(ServerReply::json(200, &self.issue_tokens(grant)?)
            .with_header("cache-control", "no-store"))
    }

    /// Revokes a token (RFC 7009). Revoking a refresh token also revokes the access tokens of its grant.
    pub(super) fn revoke(&mut self, request: &ServerRequest) -> Result<ServerReply, ErrorResponse> {
        self.client(request)?;
        let form = request.form();
        let token = required(&form, "token")?;
        self.access_tokens.remove(token);
        if let Some(revoked) = self.refresh_tokens.remove(token) {
            self.access_tokens
                .retain(|_, grant| grant.value.id != revoked.id);
        }
        Ok(ServerReply::empty(200))
    }

    fn redeem(&mut self, code: &str, form: &Params) -> Result<Grant, ErrorResponse> {
        let issued = self.codes.remove(code);
        let (authorization, grant) = issued
            .as_ref()
            .and_then(Expiring::live)
            .ok_or_else(|| invalid_grant("The code is invalid, used or expired."))?;
        if form
            .get("redirect_uri")
            .is_some_and(|uri| uri != authorization.redirect_uri)
        {
            return Err(invalid_grant(
                "The redirect_uri differs from that of the authorization request.",
            ));
        }
        if !authorization.accepts_verifier(form.get("code_verifier")) {
            return Err(invalid_grant("PKCE verification failed."));
        }
        Ok(grant.clone())
    }
}

fn invalid_grant(description: &str) -> ErrorResponse {
    ErrorResponse::new("invalid_grant", description)
}
