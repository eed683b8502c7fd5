use std::path::Path;

use jiff::{SignedDuration, Timestamp};

use super::memory::StoredMemory;
use super::record::Record;
use super::refresh::TokenOutcome;
use super::stored_login::StoredLogin;
use super::{LoginRequired, StoredRecord, Tenant, TokenKind};
use crate::base::error::{Error, ErrorKind, Result};
use crate::config::Config;
use crate::flow::{Credential, Memory};
use crate::oauth::{Refreshed, Tokens};
use crate::store::tests::Harness;

const HOUR: i64 = 3600;

fn tenant() -> Tenant {
    tenant_with("https://id.example", "app", "openid offline_access")
}

fn tenant_with(url: &str, client_id: &str, scopes: &str) -> Tenant {
    let text = format!(
        "tenants.work = {{ provider = 'oidc', url = '{url}', client_id = '{client_id}', scopes = '{scopes}' }}"
    );
    let mut config = Config::parse(&text, Path::new("config.toml")).unwrap();
    config.tenants.remove("work").unwrap().tenant
}

/// Builds tokens that expire in `left` seconds, out of a lifetime of `lifetime` seconds.
fn tokens(name: &str, left: i64, lifetime: i64) -> Tokens {
    let expires_at = Timestamp::now() + SignedDuration::from_secs(left);
    Tokens {
        access: name.into(),
        issued_at: expires_at - SignedDuration::from_secs(lifetime),
        expires_at,
        refresh: Some(format!("refresh-{name}").into()),
        id: None,
        subject: None,
        user: None,
        scope: String::new(),
        dpop: None,
        is_client_grant: false,
    }
}

fn renew(_: &Tokens) -> Result<Refreshed> {
    Ok(Refreshed::Renewed(tokens("new", HOUR, HOUR)))
}

fn must_not_refresh(_: &Tokens) -> Result<Refreshed> {
    panic!("the refresh token was spent")
}

/// Asks for a token, with a server that answers at once.
fn token(
    login: &StoredLogin<'_>,
    kind: TokenKind,
    force: bool,
    refresh: impl FnOnce(&Tokens) -> Result<Refreshed>,
) -> Result<TokenOutcome> {
    let refresh = async |old| match old {
        Credential::OAuth(tokens) => refresh(&tokens),
        _ => panic!("only OAuth tokens can be refreshed"),
    };
    block_on(login.token(kind, force, refresh))
}

fn block_on<T>(work: impl Future<Output = T>) -> T {
    let mut runtime = tokio::runtime::Builder::new_current_thread();
    runtime.enable_time().build().unwrap().block_on(work)
}

fn save(login: &StoredLogin<'_>, tokens: Tokens) -> StoredRecord {
    block_on(login.save(tokens.into())).unwrap().0
}

/// Requests a token, and returns its value or a short description of any other outcome.
fn outcome(login: &StoredLogin<'_>, refresh: impl FnOnce(&Tokens) -> Result<Refreshed>) -> String {
    match token(login, TokenKind::Access, false, refresh) {
        Ok(TokenOutcome::Ready(token) | TokenOutcome::NotRenewable(token)) => {
            token.value.expose().into()
        }
        Ok(TokenOutcome::StaleButValid(token, _)) => format!("stale {}", token.value.expose()),
        Ok(TokenOutcome::NeedsLogin(_)) => "login".into(),
        Err(error) => format!("{:?} error", error.kind),
    }
}

fn stored(login: &StoredLogin<'_>) -> Tokens {
    login.read().unwrap().unwrap().record.tokens()
}

/// The fixture must never change, because users' keyrings hold records in this format.
#[test]
fn a_version_1_record_is_readable() {
    let (harness, tenant) = (Harness::new(), tenant());
    let fixture = include_bytes!("login-v1.json").to_vec();
    let key = format!("login/{}", harness.store.scoped_name("work"));
    harness.keyring.items.lock().insert(key, fixture);
    let expected = Tokens {
        access: "access-1".into(),
        issued_at: "2026-01-01T00:00:00Z".parse().unwrap(),
        expires_at: "2026-01-01T01:00:00Z".parse().unwrap(),
        refresh: Some("refresh-1".into()),
        id: Some(("id-1".into(), "2026-01-01T02:00:00Z".parse().unwrap())),
        subject: Some("00u1".into()),
        user: Some("dana@acme.example".into()),
        scope: "openid offline_access".into(),
        dpop: None,
        is_client_grant: false,
    };
    assert_eq!(stored(&StoredLogin::new(&harness.store, &tenant)), expected);
}

#[test]
fn a_changed_tenant_is_signed_out_and_its_tokens_go_to_no_other_server() {
    let original = tenant();
    let scopes = "offline_access openid";
    for (changed, may_revoke) in [
        (tenant_with("https://other.example", "app", scopes), false),
        (tenant_with("https://id.example", "other", scopes), false),
        (tenant_with("https://id.example", "app", "openid"), true),
    ] {
        let harness = Harness::new();
        let saved = save(
            &StoredLogin::new(&harness.store, &original),
            tokens("old", -1, HOUR),
        );
        let reordered = tenant_with("https://id.example/", "app", scopes);
        assert!(
            StoredLogin::new(&harness.store, &reordered)
                .read()
                .unwrap()
                .is_ok()
        );

        let login = StoredLogin::new(&harness.store, &changed);
        assert!(matches!(
            login.read(),
            Ok(Err(LoginRequired::TenantChanged))
        ));
        assert_eq!(outcome(&login, must_not_refresh), "login");
        assert_eq!(saved.record.binding.has_client_of(&changed), may_revoke);
    }
}

#[test]
fn the_refresh_margin_scales_with_the_token_lifetime() {
    let (harness, tenant) = (Harness::new(), tenant());
    let login = StoredLogin::new(&harness.store, &tenant);
    for (left, lifetime, expected) in [
        (5, HOUR, "new"),
        (290, HOUR, "new"),
        (400, HOUR, "old"),
        (400, 24 * HOUR, "old"),
        (25, 300, "new"),
        (90, 300, "old"),
        (25, 25, "old"),
        // The clock has been set back, so the token's age is unknown.
        (15 * HOUR, HOUR, "new"),
    ] {
        save(&login, tokens("old", left, lifetime));
        assert_eq!(outcome(&login, renew), expected, "{left} of {lifetime}");
    }
}

#[test]
fn a_fresh_token_costs_one_read_and_no_write() {
    let (harness, tenant) = (Harness::new(), tenant());
    let login = StoredLogin::new(&harness.store, &tenant);
    save(&login, tokens("old", HOUR, HOUR));
    *harness.keyring.reads.lock() = 0;
    *harness.keyring.changes_left.lock() = 0;
    assert!(login.fresh_token(TokenKind::Access).unwrap().is_some());
    assert_eq!(*harness.keyring.reads.lock(), 1);
}

#[test]
fn an_outage_keeps_the_record_and_uses_the_token_while_it_lasts() {
    let (harness, tenant) = (Harness::new(), tenant());
    let login = StoredLogin::new(&harness.store, &tenant);
    for (left, expected) in [(100, "stale old"), (-1, "Network error")] {
        let old = tokens("old", left, HOUR);
        save(&login, old.clone());
        assert_eq!(outcome(&login, |_| Err(Error::network("down"))), expected);
        assert_eq!(stored(&login), old);
    }
}

#[test]
fn a_rejected_refresh_token_is_not_sent_again() {
    let (harness, tenant) = (Harness::new(), tenant());
    let login = StoredLogin::new(&harness.store, &tenant);
    save(&login, tokens("old", 100, HOUR));
    let reject = |_: &Tokens| Ok(Refreshed::Rejected(Error::refused("invalid_grant")));
    assert_eq!(outcome(&login, reject), "login");
    assert_eq!(outcome(&login, must_not_refresh), "login");
}

#[test]
fn a_rotated_token_is_kept_even_from_a_reply_that_is_refused() {
    let (harness, tenant) = (Harness::new(), tenant());
    let login = StoredLogin::new(&harness.store, &tenant);
    save(&login, tokens("old", -1, HOUR));
    let untrusted = Refreshed::Untrusted {
        refresh: "rotated".into(),
        error: Error::refused("the clock is wrong"),
    };
    assert_eq!(outcome(&login, |_| Ok(untrusted)), "Refused error");
    assert_eq!(stored(&login).refresh, Some("rotated".into()));
}

#[test]
fn no_refresh_is_sent_while_the_store_cannot_be_written() {
    let (harness, tenant) = (Harness::new(), tenant());
    let login = StoredLogin::new(&harness.store, &tenant);
    save(&login, tokens("old", -1, HOUR));
    *harness.keyring.changes_left.lock() = 0;
    assert_eq!(outcome(&login, must_not_refresh), "Store error");
}

#[test]
fn a_new_token_is_not_returned_unless_it_was_saved() {
    let (harness, tenant) = (Harness::new(), tenant());
    let login = StoredLogin::new(&harness.store, &tenant);
    save(&login, tokens("old", -1, HOUR));
    let fill_up = |old: &Tokens| {
        *harness.keyring.changes_left.lock() = 0;
        renew(old)
    };
    assert_eq!(outcome(&login, fill_up), "Store error");
}

#[test]
fn discarding_drops_only_the_token_that_was_refused() {
    let (harness, tenant) = (Harness::new(), tenant());
    let login = StoredLogin::new(&harness.store, &tenant);
    save(&login, tokens("old", HOUR, HOUR));
    login
        .discard(TokenKind::Access, Some(&"an earlier one".into()))
        .unwrap();
    assert_eq!(outcome(&login, must_not_refresh), "old");
    login
        .discard(TokenKind::Access, Some(&"old".into()))
        .unwrap();
    assert_eq!(outcome(&login, renew), "new");
}

#[test]
fn derived_credentials_survive_a_refresh_but_not_a_new_login() {
    let (harness, tenant) = (Harness::new(), tenant());
    let login = StoredLogin::new(&harness.store, &tenant);
    let traded = || login.derived::<u8>("keys").unwrap();
    save(&login, tokens("old", 100, HOUR));
    block_on(login.save_derived("keys", &1)).unwrap();
    assert_eq!((outcome(&login, renew), traded()), ("new".into(), Some(1)));
    save(&login, tokens("another's", HOUR, HOUR));
    assert_eq!(traded(), None);
}

#[test]
fn requesting_a_missing_id_token_is_an_error_and_starts_no_login() {
    let (harness, tenant) = (Harness::new(), tenant());
    let login = StoredLogin::new(&harness.store, &tenant);
    save(&login, tokens("old", HOUR, HOUR));
    let error = token(&login, TokenKind::Id, false, must_not_refresh)
        .err()
        .unwrap();
    assert_eq!(error.kind, ErrorKind::Usage);
}

#[tokio::test]
async fn two_tasks_on_one_thread_share_one_refresh() {
    let (harness, tenant) = (Harness::new(), tenant());
    let login = StoredLogin::new(&harness.store, &tenant);
    login.save(tokens("old", -1, HOUR).into()).await.unwrap();
    let slow = async |_| {
        tokio::time::sleep(std::time::Duration::from_millis(50)).await;
        Ok(Refreshed::Renewed(tokens("new", HOUR, HOUR)))
    };
    let never = async |_| panic!("the refresh token was spent twice");
    let renewals = tokio::join!(
        biased;
        login.token(TokenKind::Access, false, slow),
        login.token(TokenKind::Access, false, never)
    );
    for renewal in [renewals.0, renewals.1] {
        assert!(matches!(renewal, Ok(TokenOutcome::Ready(token)) if token.value.expose() == "new"));
    }
}

#[test]
fn a_refresh_that_finishes_after_a_logout_does_not_restore_the_login() {
    let (harness, tenant) = (Harness::new(), tenant());
    let login = StoredLogin::new(&harness.store, &tenant);
    save(&login, tokens("old", -1, HOUR));
    let log_out = |old: &Tokens| {
        harness.keyring.items.lock().clear();
        renew(old)
    };
    assert_eq!(outcome(&login, log_out), "login");
    assert!(harness.keyring.items.lock().is_empty());
}

#[tokio::test]
async fn a_login_does_not_write_back_a_session_that_ended_meanwhile() {
    let (harness, tenant) = (Harness::new(), tenant());
    let stored = StoredMemory::of_tenant(&harness.store, &tenant);
    let memory = Memory::default();
    memory.set_session("kept/a", Some("signs a in".into()));
    let before = memory.snapshot();
    stored
        .save_changes(&Default::default(), &before)
        .await
        .unwrap();

    stored.end_session().await.unwrap();
    memory.set_session("kept/b", Some("signs b in".into()));
    stored
        .save_changes(&before, &memory.snapshot())
        .await
        .unwrap();
    let session = stored.read().unwrap().session;
    assert_eq!(Vec::from_iter(session.keys()), ["kept/b"]);
}

#[test]
fn the_part_that_is_cached_has_no_refresh_token() {
    let record = Record::new(&tenant(), tokens("new", HOUR, HOUR).into());
    let cached = serde_json::to_string(&record.short_lived()).unwrap();
    assert!(cached.contains("new") && !cached.contains("refresh-new"));
}
