use super::*;
use crate::base::source::Source;

const TENANT: &str =
    "[tenants.work]\nprovider = 'okta'\nurl = 'https://id.example'\nclient_id = 'c1'\n";

fn parse(text: &str) -> Result<Config> {
    Config::parse(text, Path::new("/etc/a/config.toml"))
}

fn complaint(more: &str) -> String {
    parse(&format!("{TENANT}{more}"))
        .unwrap_err()
        .paragraph()
        .to_string()
}

#[test]
fn untidy_tenant_values_are_normalized() {
    let text = "[tenants.w]\nprovider = ' Asgardeo '\nissuer = ' https://ID.example/t/acme/ '\nclient_id = ' c1 '\n\
                scopes = 'openid, profile  email'\nca_file = 'ca.pem'";
    let config = parse(text).unwrap();
    let tenant = &config.tenants["w"];
    assert_eq!(
        (tenant.provider.name(), tenant.url.as_str()),
        ("wso2", "https://id.example/t/acme")
    );
    let identity = tenant.provider.identity();
    assert_eq!(identity.client_id, "c1");
    assert_eq!(
        Vec::from_iter(identity.scopes),
        ["email", "openid", "profile"]
    );
    assert_eq!(tenant.ca_file.as_deref(), Some(Path::new("/etc/a/ca.pem")));
    assert_eq!(
        tenant.url.at("/oauth2/authn").as_str(),
        "https://id.example/t/acme/oauth2/authn"
    );
}

#[test]
fn a_mistake_is_named_with_its_file_line_and_key() {
    for (more, expected) in [
        (
            "clinet_secret = 'x'",
            "line 5: unknown key `clinet_secret`. Did you mean `client_secret`?",
        ),
        (
            "scopes = “openid”",
            "line 5: `scopes`: curly quotes are not TOML.",
        ),
        (
            "scopes =\u{a0}'openid'",
            "line 5: `scopes`: there is a no-break or invisible space.",
        ),
        (
            "ca_file = \"C:\\Users\\x\"",
            "Put the path in single quotes",
        ),
        ("store = 'file'", "`store`. It belongs at the top"),
        ("[theme]\ndefault_tenant = 'a'", "It belongs at the top"),
        ("language = 'de'", "It belongs at the top"),
        ("timeout = 0", "`timeout`: expected a number from 1 to"),
        ("issuer = 'https://a.example'", "`url` and `issuer` are one"),
        ("```", "line 5: a Markdown fence is not TOML."),
        (
            "timeout = '20'",
            "`timeout`: expected a whole number, with no quotes.",
        ),
        (
            "par = 'true'",
            "`par`: expected true or false, with no quotes.",
        ),
        (
            "authenticator = 'keyrnig'",
            "line 5: `authenticator`: `keyrnig` is not known; the nearest is `keyring`.",
        ),
        (
            "trusted_origins = ['http://a.example']",
            "line 5: `trusted_origins`: the address must use https",
        ),
        (
            "params = { state = 'x' }",
            "`state` is set by authtui itself",
        ),
        (
            "answers.password = { comand = ['x'] }",
            "line 5: `answers.password`: unknown key `comand`; the nearest is `command`.",
        ),
        (
            "[tenants.b]\nprovider = 'okta'",
            "line 5: the key `url` is missing.",
        ),
    ] {
        let complaint = complaint(more);
        assert!(
            complaint.starts_with("/etc/a/config.toml, line") && complaint.contains(expected),
            "{complaint}"
        );
    }
}

#[test]
fn a_mistake_never_quotes_a_secret() {
    for more in [
        "answers = 'hunter2'",
        "client_secret = hunter2",
        "client_secret = 'hunter2",
        "par = 'hunter2'",
        "hunter2",
    ] {
        assert!(!complaint(more).contains("hunter2"), "{}", complaint(more));
    }
}

#[test]
fn answers_are_keyed_by_dot_path_however_it_is_quoted() {
    let config = parse(&format!("{TENANT}[tenants.work.answers]\naddress.city = 'Oslo'\n'a.b' = true\notp = {{ file = 'otp' }}\ntags = ['x', 'y']")).unwrap();
    let literal = |text: &str| Source::Literal(text.into());
    let answers: Vec<_> = config.tenants["work"]
        .answers
        .iter()
        .map(|(key, sources)| (key, sources.to_vec()))
        .collect();
    assert_eq!(
        answers,
        [
            ("a.b", vec![literal("true")]),
            ("address.city", vec![literal("Oslo")]),
            ("otp", vec![Source::File("/etc/a/otp".into())]),
            ("tags", vec![literal("x"), literal("y")]),
        ]
    );
}

#[test]
fn the_example_loads_as_it_is_and_with_every_setting_switched_on() {
    let example = include_str!("../../config.example.toml");
    let plain = parse(example).unwrap();
    assert_eq!(plain.tenants.len(), crate::provider::ALL.len());
    assert_eq!(
        plain.tenant(Some("work")).unwrap().answers.iter().count(),
        0
    );

    let full = parse(
        &regex::Regex::new(r"(?m)^#([a-z])")
            .unwrap()
            .replace_all(example, "$1"),
    )
    .unwrap();
    assert_eq!(full.tenant(Some("work")).unwrap().answers.iter().count(), 4);
}

#[test]
fn unambiguous_paste_artifacts_are_removed() {
    for (provider, url) in [
        ("oidc", "<https://id.example/a>"),
        ("oidc", "\u{FEFF}https://id.example/a\u{200B}\u{A0}"),
        ("oidc", "`https://id.example/a/`"),
        (
            "oidc",
            "https://id.example/a/.well-known/openid-configuration",
        ),
        (
            "wso2",
            "https://id.example/a/oauth2/token/.well-known/openid-configuration",
        ),
    ] {
        let text = format!(
            "[tenants.w]\nprovider = '{provider}'\nurl = '{url}'\nclient_id = '\"c\u{AD}1\"'"
        );
        let tenant = &parse(&text).unwrap().tenants["w"];
        assert_eq!(tenant.url.as_str(), "https://id.example/a");
        assert_eq!(tenant.provider.identity().client_id, "c1");
    }
}

#[test]
fn a_value_that_could_mean_two_things_is_refused() {
    for (more, expected) in [
        (
            "scopes = 'openid “email”'",
            "`scopes`: the value holds curly",
        ),
        (
            "git.hosts = ['https://a/”']",
            "`git.hosts`: the value holds curly",
        ),
        ("scopes = 'read–only'", "typographic dash"),
        ("git.hosts = '[a](https://a)'", "Markdown link"),
        ("ca_file = \"C:\\temp\\new.pem\"", "single quotes"),
        ("answers.password = 123#456", "`#` starts a comment"),
        ("answers.otp = 012345", "a string needs quotes"),
        (
            "[tenants.acme.co.uk]\nprovider = 'oidc'",
            "[tenants.\"acme.co.uk\"]",
        ),
        (
            "[tenants.work.eu]\nprovider = 'oidc'",
            "[tenants.\"work.eu\"]",
        ),
    ] {
        let complaint = complaint(more);
        let is_named = complaint.contains("line 5") && complaint.contains(expected);
        assert!(is_named, "{complaint}");
    }
}

#[test]
fn an_unquoted_answer_is_sent_as_typed() {
    for typed in [
        "+4912345",
        "1_000",
        "0x1F",
        "1.10",
        "1e5",
        "-0",
        "nan",
        "2020-01-02",
    ] {
        let config = parse(&format!("{TENANT}answers.password = {typed} # Mine.")).unwrap();
        let answer = config.tenants["work"].answers.get("password");
        assert_eq!(answer, [Source::Literal(typed.into())]);
    }
}

#[test]
fn a_suspicious_answer_gets_a_warning_that_does_not_quote_it() {
    for (answer, expected) in [
        ("usernme = 'hunter2'", Some("Did you mean `username`?")),
        (
            "password = '“hunter2”'",
            Some("line 5: `answers.password` has curly"),
        ),
        ("password = 'hunter2\u{200B}'", Some("invisible")),
        ("username = \"hunter2\\nina\"", Some("backslash")),
        ("newPassword = '<it’s>'", None),
        ("totp = '1'", None),
    ] {
        let config = parse(&format!("{TENANT}answers.{answer}")).unwrap();
        let warnings = config.tenants["work"].warnings.concat();
        let is_right = expected.map_or(warnings.is_empty(), |text| warnings.contains(text));
        assert!(is_right && !warnings.contains("hunter2"), "{warnings}");
    }
}
