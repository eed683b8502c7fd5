use super::{ImportedAccount, gimme_aws_creds, okta_aws_cli, saml2aws};

/// Formats each account's name and profile, then its converted and skipped settings or why it cannot be
/// imported.
fn outline(accounts: &[ImportedAccount]) -> String {
    let mut lines = Vec::new();
    for account in accounts {
        lines.push(format!("[{}] {:?}", account.name, account.profile));
        if let Some(skip_reason) = &account.skip_reason {
            lines.push(skip_reason.to_string());
            continue;
        }
        lines.extend(
            account
                .tenant
                .iter()
                .map(|(key, value)| format!("{key} = {value}")),
        );
        lines.extend(account.unconverted_keys().map(|key| format!("left: {key}")));
    }
    lines.join("\n")
}

#[test]
fn saml2aws_accounts_get_the_address_that_the_tool_would_build() {
    let file = "
[default]
name                 = default
app_id               =
url                  = https://fs.example/
username             = `ACME\\da#na`
provider             = ADFS
mfa                  = VIP
skip_verify          = true
timeout              = 0
aws_urn              = urn:amazon:webservices:govcloud
aws_session_duration = 28800 ; eight hours
aws_profile          = gov
role_arn             = arn:aws-us-gov:iam::1:role/ops
[okta]
url = https://acme.example/home/amazon_aws/0oa1/272
provider = Okta
mfa = PUSH
aws_session_duration = 60
[entra]
url = https://login.example
provider = AzureAD
";
    let expected = r#"[default] Some("gov")
provider = "saml"
url = "https://fs.example/adfs/ls/IdpInitiatedSignOn.aspx?loginToRp=urn:amazon:webservices:govcloud"
answers.username = 'ACME\da#na'
aws.role_arn = "arn:aws-us-gov:iam::1:role/ops"
aws.duration = 28800
left: mfa
left: skip_verify
[okta] Some("saml")
provider = "saml"
url = "https://acme.example/home/amazon_aws/0oa1/272"
answers.method = "push"
left: aws_session_duration
[entra] None
authtui cannot sign in to the provider AzureAD without a browser."#;
    assert_eq!(outline(&saml2aws::read(file).unwrap()), expected);
    assert!(
        saml2aws::read("[a]\nnonsense")
            .unwrap_err()
            .contains("line 2")
    );
}

#[test]
fn gimme_aws_creds_profiles_inherit_and_keep_their_client_id() {
    let file = "
[DEFAULT]
okta_org_url = https://acme.example
gimme_creds_server = appurl
cred_profile = acc-role
[base]
client_id: 0oaclient
inherits = base
[dev]
inherits = base
app_url = https://acme.example/home/amazon_aws/0oaapp/272
cred_profile = development
[classic]
app_url = https://acme.example/home/amazon_aws/0oaapp/272
preferred_mfa_type = token:software:totp
aws_rolename = all
device_token = hush
";
    let expected = r#"[dev] Some("development")
provider = "okta"
url = "https://acme.example"
client_id = "0oaclient"
login = "device"
aws.okta_app = "0oaapp"
[classic] None
provider = "saml"
url = "https://acme.example/home/amazon_aws/0oaapp/272"
answers.method = "totp"
left: aws_rolename
left: cred_profile
left: device_token"#;
    assert_eq!(outline(&gimme_aws_creds::read(file).unwrap()), expected);
}

#[test]
fn okta_aws_cli_profiles_keep_display_names_and_resolve_yaml_aliases() {
    let file = r#"---
okta: { client: { token: hush } }
shared: &shared
  org-domain: acme-admin.okta.com
  oidc-client-id: 0oaclient
awscli:
  idps:
    "arn:aws:iam::1:saml-provider/okta": Production
  roles:
    "arn:aws:iam::.*:role/admin": Admin
    "arn:aws:iam::1:role/ops": Ops
  profiles:
    prod:
      <<: *shared
      aws-acct-fed-app-id: 0oaapp
      open-browser: true
      exec: true
"#;
    let expected = r#"[prod] Some("prod")
provider = "okta"
url = "https://acme.okta.com"
client_id = "0oaclient"
login = "device"
aws.okta_app = "0oaapp"
aws.accounts = { 1 = "Production" }
aws.roles = { "arn:aws:iam::1:role/ops" = { name = "Ops" } }
left: exec
left: roles.arn:aws:iam::.*:role/admin"#;
    assert_eq!(outline(&okta_aws_cli::read(file).unwrap()), expected);
    assert!(okta_aws_cli::read("okta: {}").unwrap().is_empty());
    assert!(okta_aws_cli::read("a: [").is_err());
}
