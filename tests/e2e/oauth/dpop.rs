//! DPoP: tokens that are bound to a key.

use jsonwebtoken::{DecodingKey, Validation};
use serde_json::{Value, json};

use super::login;
use crate::support::Issuer;
use crate::support::mock::Reply;

/// Verifies a proof's signature, and returns its claims and public key.
fn verified(proof: &str) -> (Value, Value) {
    let header = jsonwebtoken::decode_header(proof).unwrap();
    assert_eq!(header.typ.unwrap(), "dpop+jwt");
    let (jwk, mut rules) = (header.jwk.unwrap(), Validation::new(header.alg));
    rules.required_spec_claims.clear();
    let key = DecodingKey::from_jwk(&jwk).unwrap();
    let claims = jsonwebtoken::decode(proof, &key, &rules).unwrap().claims;
    (claims, json!(jwk))
}

/// An issuer that requires a proof and then a nonce, using Okta's error codes.
fn dpop_issuer() -> Issuer {
    let issuer = Issuer::start();
    issuer.on("/token", |request| match request.header("dpop").map(verified) {
        None => Reply::json(400, &json!({"error": "invalid_dpop_proof"})),
        Some((claims, _)) if claims["nonce"] != "n1" => {
            Reply::json(400, &json!({"error": "use_dpop_nonce"})).header("DPoP-Nonce", "n1")
        }
        Some(_) => {
            let tokens = json!({"access_token": "secret-a", "refresh_token": "secret-r", "token_type": "DPoP"});
            Reply::json(200, &tokens)
        }
    });
    issuer
}

#[test]
fn dpop_starts_when_the_server_requires_it_and_one_key_signs_every_proof() {
    let issuer = dpop_issuer();
    let sandbox = issuer.sandbox("");
    login(&sandbox).succeeds();
    let url = "https://me@API.example:443/a%20b?q=1#f";
    let flags = ["--format=dpop", "--url", url, "--method=post", "--nonce=-n"];
    let printed = sandbox.run(&[&["token", "--refresh"], &flags[..]].concat());
    let printed = printed.succeeds().stdout;
    let proof = printed.strip_prefix("Authorization: DPoP secret-a\nDPoP: ");
    let (claims, key) = verified(proof.unwrap().trim_end());
    let hash = aws_lc_rs::digest::digest(&aws_lc_rs::digest::SHA256, b"secret-a");
    let hash = base64::Engine::encode(&base64::prelude::BASE64_URL_SAFE_NO_PAD, hash);
    assert_eq!(
        ["htm", "htu", "nonce", "ath"].map(|name| claims[name].as_str().unwrap()),
        ["POST", "https://api.example/a%20b", "-n", &hash]
    );
    assert!(key.get("d").is_none());

    let requests = issuer.requests_to("/token");
    let keys = requests
        .iter()
        .filter_map(|it| Some(verified(it.header("dpop")?).1));
    assert_eq!(Vec::from_iter(keys), vec![key; 4]);
}

#[test]
fn a_bound_token_is_never_presented_as_a_bearer_token() {
    let issuer = dpop_issuer();
    let sandbox = issuer.sandbox("dpop = true\ngit.hosts = 'https://git.example'");
    login(&sandbox).succeeds();
    sandbox.run(&["token"]).fails(0, "only with a proof");
    let described = sandbox.run(&["token", "--format=json"]).json();
    assert_eq!(described["token_type"], "DPoP");
    sandbox
        .run(&["token", "--format=header"])
        .fails(2, "--format dpop");
    sandbox.run(&["token", "--format=dpop"]).fails(2, "--url");
    let git = sandbox.run_with_stdin(
        &["credential", "git", "get"],
        "protocol=https\nhost=git.example\n",
    );
    assert_eq!(git.fails(2, "bound to a key").stdout, "quit=1\n");
}

#[test]
fn a_dpop_setting_that_conflicts_with_the_server_is_reported() {
    login(&dpop_issuer().sandbox("dpop = false")).fails(3, "`dpop = true`");

    let issuer = Issuer::start();
    let sandbox = issuer.sandbox("dpop = true");
    login(&sandbox).fails(0, "ordinary bearer token");
    sandbox
        .run(&["token", "--format=header", "--refresh"])
        .succeeds();
    assert!(issuer.requests_to("/token")[1].header("dpop").is_some());
    sandbox
        .run(&["token", "--format=dpop", "--url=https://api.example"])
        .fails(2, "not bound");
}
