//! A mock SAML identity provider and a mock STS.

use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};

use base64::prelude::{BASE64_STANDARD, Engine as _};
use jiff::{SignedDuration, Timestamp};

use crate::support::mock::{Reply, Request};
use crate::support::{Mock, Output, PASSWORD, Sandbox};

pub const DEV: &str = "arn:aws:iam::123456789012:role/dev";
pub const ADMIN: &str = "arn:aws:iam::123456789012:role/admin";
pub const AUDIT: &str = "arn:aws:iam::210987654321:role/audit";
pub const PRINCIPAL: &str = "arn:aws:iam::123456789012:saml-provider/idp";
pub const CREDENTIAL: &[&str] = &["credential", "aws"];

const LOGIN_PAGE: &str = "<title>Acme</title><h1>Sign in</h1><form method=post action=/login>\
    <label>Username <input name=user autocomplete=username></label>\
    <label>Password <input name=pass type=password autocomplete=current-password></label>\
    <button>Sign in</button></form>";

/// An account whose tenant `work` signs in at `idp`, and gets its keys from `sts`.
pub struct Account {
    pub sandbox: Sandbox,
    pub idp: Mock,
    pub sts: Mock,
}

impl Account {
    pub fn with_roles(roles: &[&str]) -> Self {
        let (mut sandbox, idp) = (Sandbox::new(), Mock::start());
        let sts = mock_sts(&mut sandbox);
        sandbox.write_config(format!(
            "[tenants.work]\nprovider = 'saml'\nurl = '{}/start?sp=urn:amazon:webservices'",
            idp.url
        ));
        let account = Self { sandbox, idp, sts };
        account.issues(response(roles));
        account
            .idp
            .on("/login", |request| match request.param("pass") {
                Some(password) if password == PASSWORD => {
                    Reply::redirect("/start").header("Set-Cookie", "session=live; HttpOnly")
                }
                _ => Reply::new(200, "text/html", LOGIN_PAGE),
            });
        account
    }

    pub fn signed_in(roles: &[&str]) -> Self {
        let account = Self::with_roles(roles);
        account.login().succeeds();
        account
    }

    /// Makes the provider issue this XML to any signed-in client. `@ID@` is replaced with a new number each
    /// time.
    pub fn issues(&self, xml: String) {
        let (action, count) = (
            format!("{}/saml", self.sts.url),
            Arc::new(AtomicUsize::new(0)),
        );
        self.idp.on("/start", move |request| {
            if !request
                .header("cookie")
                .is_some_and(|cookies| cookies.contains("session=live"))
            {
                return Reply::new(200, "text/html", LOGIN_PAGE);
            }
            let id = count.fetch_add(1, Ordering::SeqCst).to_string();
            let encoded = BASE64_STANDARD.encode(xml.replace("@ID@", &id));
            let page = format!(
                "<body onload='document.forms[0].submit()'>\
                 <button type=button onclick=\"location.href='/restart'\">Restart login</button><form method=post action='{action}'>\
                 <input type=hidden name=SAMLResponse value='{}'></form>",
                encoded.replace('+', "&#x2b;").replace('=', "&#x3d;")
            );
            Reply::new(200, "text/html", page)
        });
    }

    pub fn login(&self) -> Output {
        let args = [
            "login",
            "--no-input",
            "--password-stdin",
            "--set=username=dana",
        ];
        self.sandbox.run_with_stdin(&args, PASSWORD)
    }

    pub fn run(&self, args: &[&str]) -> Output {
        self.sandbox.run(args)
    }

    pub fn keys_for(&self, role: &str) -> Output {
        self.run(&["credential", "aws", "--role-arn", role])
    }

    pub fn passwords_sent(&self) -> usize {
        self.idp.requests_to("/login").len()
    }

    /// The value of a parameter in each call to STS so far.
    pub fn sent_to_sts(&self, name: &str) -> Vec<String> {
        let calls = self.sts.requests_to("/").into_iter();
        calls
            .map(|call| call.param(name).unwrap_or_default())
            .collect()
    }
}

/// Points authtui and AWS's tools at this address, and keeps them from looking for any other.
pub fn use_endpoint(sandbox: &mut Sandbox, url: &str) {
    sandbox.set_env("AWS_ENDPOINT_URL", url);
    sandbox.set_env("AWS_EC2_METADATA_DISABLED", "true");
    sandbox.set_env("AWS_DEFAULT_REGION", "us-east-1");
}

/// Starts a mock STS that accepts every request, and points the sandbox at it.
pub fn mock_sts(sandbox: &mut Sandbox) -> Mock {
    let sts = Mock::start();
    use_endpoint(sandbox, &sts.url);
    sts.on("/", keys);
    sts
}

/// Responds with keys of a realistic size, whose access key id is the role's name.
pub fn keys(request: &Request) -> Reply {
    let role = request.param("RoleArn").unwrap();
    let name = role.rsplit('/').next().unwrap().replace(['<', '&'], "");
    keys_with(&name, &"t".repeat(1100))
}

pub fn keys_with(id: &str, session_token: &str) -> Reply {
    let expiration = Timestamp::now() + SignedDuration::from_hours(1);
    let body = format!(
        "<R><AccessKeyId>{id}</AccessKeyId><SecretAccessKey>secret-key</SecretAccessKey>\
         <SessionToken>{session_token}</SessionToken><Expiration>{expiration}</Expiration></R>"
    );
    Reply::new(200, "text/xml", body)
}

pub fn sts_error(code: &str, message: &str) -> Reply {
    let body = format!("<E><Error><Code>{code}</Code><Message>{message}</Message></Error></E>");
    Reply::new(400, "text/xml", body)
}

pub fn response(roles: &[&str]) -> String {
    let values = roles
        .iter()
        .map(|role| format!("<a:AttributeValue>{role},{PRINCIPAL}</a:AttributeValue>"));
    format!(
        "<Response xmlns='urn:oasis:names:tc:SAML:2.0:protocol' xmlns:a='urn:oasis:names:tc:SAML:2.0:assertion' ID='@ID@'>\
         <Status><StatusCode Value='urn:oasis:names:tc:SAML:2.0:status:Success'/></Status>\
         <a:Assertion><a:NameID>dana</a:NameID><a:Audience>urn:amazon:webservices</a:Audience>\
         <a:Attribute Name='https://aws.amazon.com/SAML/Attributes/Role'>{}</a:Attribute></a:Assertion></Response>",
        String::from_iter(values)
    )
}
