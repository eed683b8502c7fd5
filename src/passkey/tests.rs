use std::time::Duration;

use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use serde_json::{Value, json};

use super::authenticator::{SigningScope, algorithm};
use super::format::{EDDSA, ES256, RS256};
use super::{Ceremony, CreationOptions, RequestOptions, Verification, decode, encode};
use crate::base::error::Result;

fn scope(url: &str, rp_id: Option<&str>) -> Result<SigningScope> {
    let request = RequestOptions::from_json(&json!({"challenge": "AQID", "rpId": rp_id}))?;
    SigningScope::new(&url.parse().unwrap(), &Ceremony::Get(request))
}

fn enrolment() -> Value {
    json!({
        "rp": {"id": "acme.example"},
        "user": {"id": "ZGFuYQ==", "name": "dana\n\u{1b}[2J"},
        "challenge": "+/8",
        "pubKeyCredParams": [{"alg": -8}, {"alg": "?"}, {"alg": -7}],
        "excludeCredentials": [{"id": "AQ"}],
        "authenticatorSelection": {"residentKey": "preferred", "userVerification": "REQUIRED"},
        "attestation": "direct",
        "timeout": 60_000,
    })
}

#[test]
fn the_rp_id_may_be_the_host_or_a_registrable_parent() {
    for (url, claimed, used) in [
        ("https://id.acme.com/t/x", None, "id.acme.com"),
        (
            "https://id.acme.com:8443",
            Some("id.acme.com"),
            "id.acme.com",
        ),
        ("https://a.id.acme.com", Some("id.acme.com"), "id.acme.com"),
        ("https://id.acme.com", Some(""), "id.acme.com"),
        ("https://id.acme.co.uk", Some("acme.co.uk"), "acme.co.uk"),
        ("http://localhost:8080", Some("localhost"), "localhost"),
    ] {
        assert_eq!(scope(url, claimed).unwrap().rp_id, used);
    }
}

#[test]
fn any_other_rp_id_is_refused() {
    for (url, claimed) in [
        ("https://id.acme.com", "bank.com"),
        ("https://id.acme.com", "mail.acme.com"),
        ("https://id.acme.com", "a.id.acme.com"),
        ("https://id.acme.com", "cme.com"),
        ("https://id.acme.com", "com"),
        ("https://id.acme.com", ".acme.com"),
        ("https://id.acme.com", "acme.com\nbank.com"),
        ("https://id.acme.com:8443", "id.acme.com:8443"),
        ("https://id.acme.co.uk", "co.uk"),
        ("https://acme.github.io", "github.io"),
    ] {
        let refusal = scope(url, Some(claimed)).err().expect(claimed);
        assert!(refusal.to_string().ends_with("another site."), "{refusal}");
    }
}

#[test]
fn an_ip_address_cannot_be_a_relying_party() {
    for (url, claimed) in [("http://127.0.0.1", "127.0.0.1"), ("http://[::1]", "::1")] {
        let refusal = scope(url, Some(claimed)).err().unwrap();
        assert!(refusal.to_string().starts_with("Passkeys need a host name"));
    }
}

#[test]
fn client_data_is_what_a_browser_at_the_tenant_would_write() {
    let scope = scope("https://id.acme.com:443/t/x", Some("acme.com")).unwrap();
    assert_eq!(
        str::from_utf8(&scope.client_data).unwrap(),
        r#"{"type":"webauthn.get","challenge":"AQID","origin":"https://id.acme.com","crossOrigin":false}"#
    );
}

#[test]
fn creation_options_are_read_in_either_alphabet() {
    let creation = CreationOptions::from_json(&enrolment()).unwrap();
    let request = RequestOptions {
        app_id: None,
        challenge: vec![0xFB, 0xFF],
        rp_id: Some("acme.example".into()),
        credentials: vec![vec![1]],
        verification: Verification::Required,
        timeout: Some(Duration::from_mins(1)),
    };
    assert_eq!(creation.request, request);
    assert_eq!(creation.user_id, b"dana");
    assert!(!creation.user_name.contains(char::is_control));
    assert_eq!(creation.algorithms, [EDDSA, ES256]);
    assert!(creation.discoverable && creation.wants_attestation);
}

#[test]
fn malformed_options_name_the_member() {
    for (pointer, value, member) in [
        ("/challenge", json!(null), "challenge"),
        ("/challenge", json!(""), "challenge"),
        ("/challenge", json!("not base64!"), "challenge"),
        ("/excludeCredentials/0", json!(7), "excludeCredentials"),
        ("/user", json!([]), "user.id"),
        ("/user/id", json!(encode(&[1; 65])), "user.id"),
    ] {
        let mut options = enrolment();
        *options.pointer_mut(pointer).unwrap() = value;
        let url = "https://acme.example".parse().unwrap();
        let scope = CreationOptions::from_json(&options)
            .and_then(|creation| SigningScope::new(&url, &Ceremony::Create(creation)));
        let refusal = scope.err().expect(pointer);
        assert!(
            refusal.to_string().contains(&format!("`{member}`")),
            "{refusal}"
        );
    }
}

#[test]
fn the_server_timeout_is_clamped() {
    for (asked, seconds) in [
        (json!(null), 300),
        (json!(0), 300),
        (json!(1), 15),
        (json!(60_000), 60),
        (json!(u64::MAX), 600),
    ] {
        let request = RequestOptions::from_json(&json!({"challenge": "AQID", "timeout": asked}));
        let limit = Ceremony::Get(request.unwrap()).time_limit();
        assert_eq!(limit.as_secs(), seconds, "{asked}");
    }
}

#[test]
fn the_first_supported_algorithm_in_the_server_list_is_chosen() {
    let agreed = |wanted: &[i64], has: &[i64]| {
        let creation = CreationOptions {
            algorithms: wanted.into(),
            ..CreationOptions::default()
        };
        algorithm(&creation, |each| has.contains(&each))
    };
    assert_eq!(
        agreed(&[RS256, EDDSA, ES256], &[ES256, EDDSA]).unwrap(),
        EDDSA
    );
    assert_eq!(agreed(&[], &[RS256, ES256]).unwrap(), ES256);
    let refusal = agreed(&[RS256, -37], &[ES256]).unwrap_err();
    assert!(refusal.to_string().contains("(-257, -37)"), "{refusal}");
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(5), ..ProptestConfig::default() })]

    #[test]
    fn every_base64_variant_is_decoded(bytes: Vec<u8>) {
        use base64::prelude::{BASE64_STANDARD, BASE64_URL_SAFE, Engine as _};
        for text in [encode(&bytes), BASE64_STANDARD.encode(&bytes), BASE64_URL_SAFE.encode(&bytes)] {
            prop_assert_eq!(decode(&text), Some(bytes.clone()));
        }
    }

    #[test]
    fn only_the_host_and_its_registrable_domain_are_accepted_as_rp_id(claimed in r"(id|d|acme|me|co|uk|\.){0,3}(acme\.)?(co\.)?uk\.?") {
        let is_own = matches!(claimed.as_str(), "id.acme.co.uk" | "acme.co.uk");
        prop_assert_eq!(scope("https://id.acme.co.uk", Some(&claimed)).is_ok(), is_own);
    }
}

#[test]
fn an_app_id_counts_only_if_it_is_on_the_tenants_own_origin() {
    let url = "https://acme.okta.example".parse().unwrap();
    for (app_id, counts) in [
        ("https://acme.okta.example", true),
        ("https://other.okta.example", false),
        ("http://acme.okta.example", false),
        ("https://acme.okta.example/\nmore", false),
    ] {
        let options = json!({"challenge": "AQ", "extensions": {"appid": app_id}});
        let ceremony = Ceremony::Get(RequestOptions::from_json(&options).unwrap());
        let scope = SigningScope::new(&url, &ceremony).unwrap();
        assert_eq!(scope.app_id.is_some(), counts, "{app_id}");
    }
}
