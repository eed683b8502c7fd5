//! ID token validation: which tokens are rejected, and which unusual ones are accepted.

use base64::Engine as _;
use base64::prelude::BASE64_URL_SAFE_NO_PAD;
use jsonwebtoken::{EncodingKey, Header};
use serde_json::{Value, json};

use super::{assert_signed_out, login};
use crate::support::Issuer;
use crate::support::issuer::{SigningKey, now, patched, tokens};
use crate::support::mock::Reply;

fn issue(issuer: &Issuer, make: impl Fn(&Value) -> String + Send + Sync + 'static) {
    issuer.issue(move |claims| Reply::json(200, &tokens(&make(&claims))));
}

fn encoded(part: &Value) -> String {
    BASE64_URL_SAFE_NO_PAD.encode(part.to_string())
}

#[track_caller]
fn assert_refused(issuer: &Issuer, saying: &str) {
    let sandbox = issuer.sandbox("");
    login(&sandbox).fails(3, saying);
    assert_signed_out(&sandbox);
}

#[test]
fn a_wrong_or_missing_claim_is_refused_by_name() {
    let issuer = Issuer::start();
    for (changes, saying) in [
        (json!({"iss": "other"}), "its issuer is other"),
        (json!({"iss": format!("{}/", issuer.url)}), "its issuer is"),
        (json!({"iss": null}), "`iss`"),
        (json!({"aud": "other"}), "`aud`"),
        (json!({"aud": ["other"]}), "`aud`"),
        (json!({"aud": null}), "`aud`"),
        (
            json!({"aud": [Issuer::CLIENT_ID, "other"], "azp": "other"}),
            "`azp`",
        ),
        (json!({"nonce": "other"}), "`nonce`"),
        (json!({"nonce": null}), "`nonce`"),
        (json!({"exp": now() - 600}), "`exp`"),
        (json!({"exp": "never"}), "`exp`"),
        (json!({"exp": 1e300}), "`exp`"),
        (json!({"exp": null}), "`exp`"),
        (json!({"sub": null}), "`sub`"),
    ] {
        issuer.issue_claims(changes);
        assert_refused(&issuer, saying);
    }
}

#[test]
fn a_signature_by_another_key_or_over_other_claims_is_refused() {
    let issuer = Issuer::start();
    let same_id_key = SigningKey::new("first");
    issue(&issuer, move |claims| same_id_key.sign(claims));
    assert_refused(&issuer, "`signature`");

    let key = issuer.key.clone();
    issue(&issuer, move |claims| {
        let altered = patched(claims.clone(), &json!({"sub": "admin"}));
        key.sign(claims)
            .replace(&encoded(claims), &encoded(&altered))
    });
    assert_refused(&issuer, "`signature`");
}

#[test]
fn no_algorithm_or_a_swapped_one_is_refused() {
    let issuer = Issuer::start();
    issue(&issuer, |claims| {
        format!("{}.{}.", encoded(&json!({"alg": "none"})), encoded(claims))
    });
    assert_refused(&issuer, "`alg`");

    let public = EncodingKey::from_secret(issuer.key.jwk().to_string().as_bytes()).unwrap();
    issue(&issuer, move |claims| {
        jsonwebtoken::encode(&Header::default(), claims, &public).unwrap()
    });
    assert_refused(&issuer, "with HS256");

    let key = issuer.key.clone();
    issue(&issuer, move |claims| {
        let header = encoded(&json!({"alg": "RS256", "kid": "first"}));
        format!("{header}.{}", key.sign(claims).split_once('.').unwrap().1)
    });
    assert_refused(&issuer, "`signature`");
}

#[test]
fn a_key_published_for_another_use_or_algorithm_is_not_used() {
    let issuer = Issuer::start();
    for changes in [
        json!({"use": "enc"}),
        json!({"alg": "ES384"}),
        json!({"alg": "ECDH-ES"}),
    ] {
        let keys = json!({"keys": [patched(issuer.key.jwk(), &changes)]});
        issuer.replies("/keys", [Reply::json(200, &keys)]);
        assert_refused(&issuer, "`signature`");
    }
}

#[test]
fn keys_that_rotate_during_the_login_are_fetched_again() {
    for old in ["older", "first"] {
        let issuer = Issuer::start();
        issuer.replies(
            "/keys",
            [SigningKey::new(old).published(), issuer.key.published()],
        );
        login(&issuer.sandbox("")).succeeds();
    }
}

#[test]
fn keys_of_unknown_kinds_do_not_hide_the_right_one() {
    let issuer = Issuer::start();
    let ours = patched(issuer.key.jwk(), &json!({"kid": null, "x5c": 7}));
    let keys = json!({"keys": [7, {"kty": "AKP"}, {"kty": "RSA", "n": "!"}, ours]});
    issuer.replies("/keys", [Reply::json(200, &keys)]);
    login(&issuer.sandbox("")).succeeds();
}

#[test]
fn a_minute_of_skew_and_further_audiences_are_accepted() {
    let issuer = Issuer::start();
    for changes in [
        || json!({"iat": now() + 60, "nbf": now() + 60}),
        || json!({"iat": now() - 120, "exp": now() - 60}),
        || json!({"exp": now() as f64 + 600.5}),
        || json!({"aud": ["other", Issuer::CLIENT_ID], "azp": Issuer::CLIENT_ID}),
    ] {
        issuer.issue_claims(changes());
        login(&issuer.sandbox("")).succeeds();
    }
}

#[test]
fn a_large_clock_skew_is_reported_with_its_offset() {
    for (hours, saying) in [(15, "clock is 15h behind"), (-15, "clock is 15h ahead")] {
        let issuer = Issuer::start();
        let key = issuer.key.clone();
        issuer.issue(move |claims| {
            let then = now() + hours * 3600;
            let claims = patched(claims, &json!({"iat": then, "exp": then + 3600}));
            let date = jiff::Timestamp::from_second(then)
                .unwrap()
                .strftime("%a, %d %b %Y %T GMT");
            Reply::json(200, &tokens(&key.sign(&claims))).header("Date", &date.to_string())
        });
        login(&issuer.sandbox("")).fails(1, saying);
        assert_eq!(issuer.requests_to("/authorize").len(), 1);
    }
}

#[test]
fn a_refresh_cannot_change_who_is_signed_in() {
    let issuer = Issuer::start();
    let sandbox = issuer.sandbox("");
    login(&sandbox).succeeds();
    issuer.issue_claims(json!({"sub": "u2"}));
    assert_eq!(
        sandbox
            .run(&["token", "--refresh"])
            .fails(3, "`sub`")
            .stdout,
        ""
    );
}

#[test]
fn control_characters_and_newlines_are_removed_from_the_user_name() {
    let issuer = Issuer::start();
    issuer.issue_claims(json!({"email": "da\u{1b}\u{202e}na\nroot"}));
    assert!(
        login(&issuer.sandbox(""))
            .succeeds()
            .stdout
            .contains("as dana root")
    );
}
