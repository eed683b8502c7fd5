//! Reads the `SAMLResponse` in an identity provider's final form.
//!
//! It extracts the status, the attributes and the expiry, and decides whether the response is for AWS
//! or is on its way to another identity provider. Signatures are not checked here. The response is
//! passed unchanged to AWS, which verifies it.

use std::collections::BTreeMap;

use base64::Engine as _;
use base64::engine::{DecodePaddingMode, GeneralPurpose, GeneralPurposeConfig};
use jiff::{SignedDuration, Timestamp};
use roxmltree::{Document, Node, ParsingOptions};
use url::Url;
use zeroize::Zeroizing;

use super::pages::{self, Navigation};
use crate::base::error::{Error, Result};
use crate::base::i18n::{phrase, t};
use crate::base::secret::Secret;
use crate::base::text::Text;
use crate::flow::Assertion;
use crate::http::Reply;

/// Ten times what STS accepts, so that any real response can at least be listed.
const MAX_BYTES: usize = 1 << 20;
const MAX_NODES: u32 = 50_000;
/// AWS rejects an assertion older than this, whatever expiry the assertion states.
const MAX_LIFETIME: SignedDuration = SignedDuration::from_mins(5);
/// An assertion with a shorter stated lifetime is still tried, and AWS decides whether to accept it.
const MIN_LIFETIME: SignedDuration = SignedDuration::from_secs(20);
const SUCCESS: &str = "urn:oasis:names:tc:SAML:2.0:status:Success";
const AWS_AUDIENCE: &str = "urn:amazon:webservices";
const AWS_SIGN_IN_DOMAINS: [&str; 4] = [
    "signin.aws.amazon.com",
    "signin.amazonaws-us-gov.com",
    "signin.amazonaws.cn",
    "signin.amazonaws-eusc.eu",
];
const BASE64: GeneralPurpose = GeneralPurpose::new(
    &base64::alphabet::STANDARD,
    GeneralPurposeConfig::new().with_decode_padding_mode(DecodePaddingMode::Indifferent),
);

/// The AWS assertion in a request. `None` if there is no `SAMLResponse`, or if the response is for
/// another identity provider.
pub(crate) fn in_request(request: &Navigation) -> Result<Option<Assertion>> {
    match request.fields.get("SAMLResponse") {
        Some(encoded) => read(encoded, Some(&request.url)),
        None => Ok(None),
    }
}

/// The AWS assertion in a page with a self-submitting form.
pub(crate) fn in_page(page: &Reply) -> Result<Option<Assertion>> {
    pages::relay_in(page).map_or(Ok(None), |request| in_request(&request))
}

/// `action` is where the form would post the response.
fn read(encoded: &Secret, action: Option<&Url>) -> Result<Option<Assertion>> {
    // Some providers break the base64 into lines.
    let encoded = Secret::from(String::from_iter(encoded.expose().split_whitespace()));
    let xml = decode(&encoded)?;
    let document = parse(&xml)?;
    let response = document.root_element();
    if !response.has_tag_name("Response") {
        return Err(malformed(t!("saml-not-a-response")));
    }
    check_status(response)?;

    let now = Timestamp::now();
    let mut assertion = Assertion {
        encoded,
        expires_at: now + lifetime(response),
        session_ends_at: earliest(response, "SessionNotOnOrAfter")
            .and_then(|left| now.checked_add(left).ok()),
        user: None,
        attributes: attributes(response),
        is_encrypted: response.descendants().any(|node| {
            node.has_tag_name("EncryptedAssertion") || node.has_tag_name("EncryptedAttribute")
        }),
    };
    let session_name = assertion.aws_attribute("RoleSessionName").first().cloned();
    assertion.user = session_name
        .or_else(|| named(response, "NameID").next().map(text))
        .map(|name| Text::line(&format!("{name:.200}")));

    if !assertion.aws_attribute("Role").is_empty() {
        Ok(Some(assertion))
    } else if !action.is_some_and(is_aws_sign_in) && !is_addressed_to_aws(response) {
        Ok(None)
    } else if assertion.is_encrypted {
        Ok(Some(assertion))
    } else {
        Err(Error::refused(phrase!("error-saml-no-roles")).hint(phrase!("hint-saml-no-roles")))
    }
}

fn decode(encoded: &Secret) -> Result<Zeroizing<String>> {
    if encoded.expose().len() > MAX_BYTES {
        return Err(too_large());
    }
    let bytes = BASE64.decode(encoded.expose());
    let bytes = Zeroizing::new(bytes.map_err(|_| malformed(t!("saml-not-base64")))?);
    // The names that we read are ASCII, so lossy decoding of a Latin-1 response is harmless.
    Ok(String::from_utf8_lossy(&bytes).into_owned().into())
}

/// The parser's own messages may quote the document, so only the position is passed on.
fn parse(xml: &str) -> Result<Document<'_>> {
    let options = ParsingOptions {
        allow_dtd: false,
        nodes_limit: MAX_NODES,
        ..ParsingOptions::default()
    };
    Document::parse_with_options(xml, options).map_err(|error| match error {
        roxmltree::Error::DtdDetected => malformed(t!("saml-has-dtd")),
        roxmltree::Error::NodesLimitReached => too_large(),
        error => malformed(t!("saml-bad-xml", position = error.pos().to_string())),
    })
}

fn check_status(response: Node<'_, '_>) -> Result<()> {
    let Some(status) = response.children().find(|node| node.has_tag_name("Status")) else {
        return Ok(());
    };
    let codes = || named(status, "StatusCode").filter_map(|code| code.attribute("Value"));
    if codes().next().is_none_or(|code| code.trim() == SUCCESS) {
        return Ok(());
    }
    let short_codes = codes().take(3).filter_map(|code| code.rsplit(':').next());
    let parts: Vec<_> = short_codes
        .map(str::to_owned)
        .chain(named(status, "StatusMessage").take(1).map(text))
        .collect();
    let reason = Text::line(&format!("{:.400}", parts.join(": ")));
    Err(
        Error::refused(phrase!("error-saml-status", reason = reason))
            .hint(phrase!("hint-saml-status")),
    )
}

fn attributes(response: Node<'_, '_>) -> BTreeMap<String, Vec<String>> {
    let mut attributes = BTreeMap::<_, Vec<_>>::new();
    for attribute in named(response, "Attribute") {
        let name = attribute.attribute("Name").unwrap_or_default().trim();
        let values = attribute
            .children()
            .filter(|node| node.has_tag_name("AttributeValue"))
            .map(text)
            .filter(|value| !value.is_empty());
        // Keycloak can repeat the attribute for each value.
        attributes.entry(name.into()).or_default().extend(values);
    }
    attributes
}

fn lifetime(response: Node<'_, '_>) -> SignedDuration {
    earliest(response, "NotOnOrAfter")
        .unwrap_or(MAX_LIFETIME)
        .clamp(MIN_LIFETIME, MAX_LIFETIME)
}

/// The time from the response's `IssueInstant` to the earliest attribute named `deadline`.
fn earliest(response: Node<'_, '_>, deadline: &str) -> Option<SignedDuration> {
    let time = |node: Node<'_, '_>, name: &str| node.attribute(name)?.parse::<Timestamp>().ok();
    let issued = time(response, "IssueInstant").unwrap_or_else(Timestamp::now);
    let deadlines = response
        .descendants()
        .filter_map(|node| time(node, deadline));
    Some(issued.duration_until(deadlines.min()?))
}

fn is_addressed_to_aws(response: Node<'_, '_>) -> bool {
    let destination = response.attribute("Destination").map(str::to_owned);
    let mut addresses = named(response, "Audience").map(text).chain(destination);
    addresses.any(|address| {
        address.starts_with(AWS_AUDIENCE)
            || Url::parse(&address).is_ok_and(|url| is_aws_sign_in(&url))
    })
}

/// Whether the host is an AWS sign-in domain or a regional subdomain of one.
pub(crate) fn is_aws_sign_in(url: &Url) -> bool {
    let host = url.host_str().unwrap_or_default();
    AWS_SIGN_IN_DOMAINS.iter().any(|domain| {
        host.strip_suffix(domain)
            .is_some_and(|region| region.is_empty() || region.ends_with('.'))
    })
}

fn named<'a, 'input>(
    within: Node<'a, 'input>,
    name: &'static str,
) -> impl Iterator<Item = Node<'a, 'input>> {
    within
        .descendants()
        .filter(move |node| node.has_tag_name(name))
}

/// An element's text, joining the pieces that XML comments may have split it into.
fn text(element: Node<'_, '_>) -> String {
    let pieces = element.children().filter(Node::is_text);
    let whole: String = pieces.filter_map(|node| node.text()).collect();
    whole.trim().to_owned()
}

fn malformed(cause: Text) -> Error {
    Error::other(phrase!("error-saml-malformed", cause = cause)).hint(phrase!("hint-ask-admin"))
}

fn too_large() -> Error {
    Error::other(phrase!("error-saml-too-large")).hint(phrase!("hint-saml-too-large"))
}

#[cfg(test)]
mod tests {
    use super::*;

    const ROLE: &str = "<Attribute Name='https://aws.amazon.com/SAML/Attributes/Role'>\
                        <AttributeValue> a<!-- split -->b </AttributeValue></Attribute>";

    fn read_xml(xml: &str, action: &str) -> Result<Option<Assertion>> {
        read(&BASE64.encode(xml).into(), Url::parse(action).ok().as_ref())
    }

    #[test]
    fn an_assertion_is_for_aws_by_its_roles_or_its_address() {
        let outcome = |inside: &str, action| {
            let outcome = read_xml(&format!("<Response>{inside}</Response>"), action);
            outcome.map(|found| found.is_some()).ok()
        };
        let (aws, broker) = (
            "https://eu-west-1.signin.aws.amazon.com/saml",
            "https://b.example",
        );
        assert_eq!(outcome(ROLE, broker), Some(true));
        assert_eq!(outcome("<EncryptedAssertion/>", aws), Some(true));
        assert_eq!(outcome("<EncryptedAssertion/>", broker), Some(false));
        assert_eq!(outcome("", "https://notsignin.aws.amazon.com"), Some(false));
        assert_eq!(outcome("", aws), None);
        assert_eq!(
            outcome(
                "<Audience>urn:amazon:webservices:cn-north-1</Audience>",
                broker
            ),
            None
        );
    }

    #[test]
    fn expiry_is_relative_to_the_issue_instant() {
        let xml = format!(
            "<p:Response xmlns:p='urn:p' IssueInstant='2001-01-01T00:00:00Z'>{ROLE}{ROLE}\
             <Conditions NotOnOrAfter='2001-01-01T00:01:00Z'/><NameID>dana</NameID>\
             <AuthnStatement SessionNotOnOrAfter='2001-01-01T08:00:00Z'/></p:Response>"
        );
        let assertion = read_xml(&xml, "").unwrap().unwrap();
        let left = Timestamp::now().duration_until(assertion.expires_at);
        assert!((30..=60).contains(&left.as_secs()), "{left}");
        let session = assertion.session_ends_at.unwrap();
        assert_eq!(assertion.expires_at.duration_until(session).as_mins(), 479);
        assert_eq!(assertion.aws_attribute("Role"), ["ab", "ab"]);
        assert_eq!(assertion.user.unwrap(), "dana");
    }

    #[test]
    fn an_error_names_its_cause_without_quoting_the_document() {
        let failed = "<Response><Status><StatusCode Value='urn:x:Responder'>\
                      <StatusCode Value='urn:x:RequestDenied'/></StatusCode>\
                      <StatusMessage>Not\u{9b} today</StatusMessage></Status></Response>";
        let entities =
            "<!DOCTYPE r [<!ENTITY a 'hush'><!ENTITY b '&a;&a;'>]><Response>&b;</Response>";
        for (xml, cause) in [
            (failed, "Responder: RequestDenied: Not today"),
            (entities, "DTD"),
            ("<Response><hush></Response>", "not well-formed"),
            ("<Response>&hush;</Response>", "not well-formed"),
            ("", "not well-formed"),
            ("<hush/>", "not a SAML response"),
            (&"<a>".repeat(200_000), "too large"),
            (
                &format!("<Response>{}</Response>", "x".repeat(MAX_BYTES)),
                "too large",
            ),
        ] {
            let message = read_xml(xml, "").unwrap_err().to_string();
            assert!(
                message.contains(cause) && !message.contains("hush"),
                "{message}"
            );
        }
        assert!(
            read(&"%%".into(), None)
                .unwrap_err()
                .to_string()
                .contains("base64")
        );
    }
}
