//! Authorization server metadata (OpenID Connect Discovery section 3, RFC 8414 section 2).

use serde_json::Value;
use url::Url;

use crate::base::json::Lenient as _;
use crate::http::ServerUrl;

/// Appears in the issuer of a multi-tenant server, such as Entra ID's `common`.
const TENANT_PLACEHOLDER: &str = "{tenantid}";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Endpoint {
    Authorize,
    Token,
    Keys,
    Revoke,
    Device,
    Par,
    UserInfo,
    EndSession,
}

impl Endpoint {
    pub(crate) const ALL: [Self; 8] = [
        Self::Authorize,
        Self::Token,
        Self::Keys,
        Self::Revoke,
        Self::Device,
        Self::Par,
        Self::UserInfo,
        Self::EndSession,
    ];

    /// The endpoint's name in a discovery document and in the config.
    pub(crate) fn key(self) -> &'static str {
        match self {
            Self::Authorize => "authorization_endpoint",
            Self::Token => "token_endpoint",
            Self::Keys => "jwks_uri",
            Self::Revoke => "revocation_endpoint",
            Self::Device => "device_authorization_endpoint",
            Self::Par => "pushed_authorization_request_endpoint",
            Self::UserInfo => "userinfo_endpoint",
            Self::EndSession => "end_session_endpoint",
        }
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Metadata {
    /// Exactly as the server spells it.
    pub issuer: String,
    /// The discovery document, with configured endpoints replacing the published ones. It has no
    /// `issuer` member if the server publishes no document.
    pub document: Value,
}

impl Metadata {
    pub(crate) fn from_document(document: Value) -> Option<Self> {
        let issuer = document.str_at("issuer")?.to_owned();
        Some(Self { issuer, document })
    }

    pub(crate) fn is_published(&self) -> bool {
        self.has("issuer")
    }

    pub(crate) fn has(&self, member: &str) -> bool {
        !self.document.at(member).is_null()
    }

    /// Whether a list such as `scopes_supported` holds this value, or `None` if there is no such list.
    pub(crate) fn lists(&self, member: &str, value: &str) -> Option<bool> {
        let list = self.document.list_at(member);
        (!list.is_empty()).then(|| list.iter().any(|listed| listed == value))
    }

    pub(crate) fn endpoint(&self, endpoint: Endpoint) -> Option<Url> {
        self.document.str_at(endpoint.key())?.parse().ok()
    }

    /// Replaces an endpoint, and removes its mutual-TLS alias.
    pub(super) fn set_endpoint(&mut self, endpoint: Endpoint, url: &Url) {
        let Some(document) = self.document.as_object_mut() else {
            return;
        };
        document.insert(endpoint.key().into(), url.as_str().into());
        if let Some(Value::Object(aliases)) = document.get_mut("mtls_endpoint_aliases") {
            aliases.remove(endpoint.key());
        }
    }

    /// Whether the issuer matches this address, ignoring a trailing slash.
    pub(crate) fn is_at(&self, address: &ServerUrl) -> bool {
        let issuer = match self.tenant_in(address.as_str()) {
            Some(tenant) => &self.issuer_for(tenant),
            None => &self.issuer,
        };
        ServerUrl::parse(issuer).as_ref() == Ok(address)
    }

    /// Whether `name` is exactly the issuer. For a multi-tenant server, any tenant's issuer matches.
    pub(crate) fn is_issuer(&self, name: &str) -> bool {
        self.is_issuer_of_tenant(name, self.tenant_in(name))
    }

    /// Whether `name` is the issuer of a token whose `tid` claim is `tenant`.
    pub(super) fn is_issuer_of_tenant(&self, name: &str, tenant: Option<&str>) -> bool {
        if self.issuer.contains(TENANT_PLACEHOLDER) {
            let named = self.tenant_in(name).filter(|named| Some(*named) == tenant);
            return named.is_some_and(|tenant| name == self.issuer_for(tenant));
        }
        // Without a discovery document, we cannot know whether the issuer ends in a slash.
        name == self.issuer
            || (!self.is_published() && name.strip_suffix('/') == Some(&self.issuer))
    }

    fn issuer_for(&self, tenant: &str) -> String {
        self.issuer.replacen(TENANT_PLACEHOLDER, tenant, 1)
    }

    /// The path segment that `name` has where the issuer has the placeholder.
    fn tenant_in<'a>(&self, name: &'a str) -> Option<&'a str> {
        let (prefix, _) = self.issuer.split_once(TENANT_PLACEHOLDER)?;
        let tenant = name.strip_prefix(prefix)?.split('/').next()?;
        let is_plain = |byte: u8| byte.is_ascii_alphanumeric() || matches!(byte, b'-' | b'.');
        (!tenant.is_empty() && tenant.bytes().all(is_plain)).then_some(tenant)
    }
}

#[cfg(test)]
mod tests {
    use serde_json::json;

    use super::*;

    #[test]
    fn a_multi_tenant_issuer_must_name_the_tokens_own_tenant() {
        let document = json!({"issuer": "https://id.example/{tenantid}/v2.0"});
        let metadata = Metadata::from_document(document).unwrap();
        for (issuer, tenant, is_accepted) in [
            ("https://id.example/t1/v2.0", Some("t1"), true),
            ("https://id.example/t1/v2.0", Some("t2"), false),
            ("https://id.example/t1/v2.0", None, false),
            ("https://id.example/t1/v1.0", Some("t1"), false),
            ("https://id.example/t1/x/v2.0", Some("t1/x"), false),
            ("https://other.example/t1/v2.0", Some("t1"), false),
            (
                "https://id.example/{tenantid}/v2.0",
                Some("{tenantid}"),
                false,
            ),
        ] {
            let result = metadata.is_issuer_of_tenant(issuer, tenant);
            assert_eq!(result, is_accepted, "{issuer} {tenant:?}");
        }
        let is_at = |address| metadata.is_at(&ServerUrl::parse(address).unwrap());
        assert!(is_at("https://id.example/common/v2.0/"));
        assert!(!is_at("https://id.example/common"));
    }
}
