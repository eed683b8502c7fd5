//! `authtui render` on saved HTML pages.

use std::fs;

use crate::support::{Sandbox, corpus, snapshot};

const PAGES: [(&str, &str); 7] = [
    (
        "site",
        r#"<title>Acme</title><nav><a href=/>Home</a><form role=search><input name=q><button>Search</button></form></nav>
        <div><b>Menu:</b><ul><li><a href=/help>Help</a></ul></div><h1>Welcome back</h1>
        <p>New here? <a href=/sign_up>Join us</a> first.</p><p class=error hidden>Never shown.</p>
        <form method=post action=/in><label for=u>Email: *</label><input id=u name=u>
        <label for=p>Password</label><input id=p type=password name=p value=echoed><a href=/forgot>Forgot it?</a>
        <input type=checkbox name=stay> Stay signed in<button disabled>Sign in</button></form>
        <form method=post action=/other><input type=hidden name=w value=1><button>Try another way</button></form>
        <form action=/lang><select name=lang><option>English</select><button>Set</button></form>
        <footer><a href=/about>About</a></footer>"#,
    ),
    (
        "unlabelled",
        r#"<title>Portal</title><div role=alert><span trmsg=5></span></div><form method=post>
        <label for=a><i class=icon></i></label><input id=a name=user required><input type=password name=x>
        <div>Department</div><input name=dep><input name=trap value=1><input name=site aria-label=Site>
        <span onclick="return Login.submitLoginRequest();">Sign in</span></form>"#,
    ),
    (
        "invalid",
        r#"<h1>Profile</h1><form method=post><ul class=errorlist id=e><li>Too short.</ul>
        <label>First name <input name=f value=A aria-invalid=true aria-describedby=e></label>
        <label>Last name <input name=l aria-invalid=true></label><span class=field-error>Required.</span>
        <fieldset><legend>Plan</legend><label><input type=radio name=p value=1>Free</label>
        <label><input type=radio name=p value=2 checked>Paid</label></fieldset></form>"#,
    ),
    (
        "consent",
        r#"<h1>Share?</h1><form method=post action=/no><button>No, cancel</button></form>
        <form method=post action=/yes><button>Yes, continue</button></form>
        <ul><li>Your name<li><p>Your email</ul><p>See the <a target=_blank href=https://app.example/terms>terms</a>."#,
    ),
    (
        "links",
        r#"<nav><a href=/docs>Docs</a></nav><h2>Choose a provider</h2>
        <div><a href=/ldap><button>Log in with LDAP</button></a></div><div><a href=/mail><button>Log in with Email</button></a></div>
        <p>To restart <a href=/restart>click here</a>.<br>To go on <a href=/resume>click here</a>.</p><script></script>"#,
    ),
    (
        "enrol",
        r#"<h1>Set up</h1><a href="otpauth://totp/a?secret=GEZDGNBVGY3TQOJQ">Open your app</a>
        <form method=post><label>Code <input name=totp></label><label>Device name <input name=userLabel></label></form>"#,
    ),
    (
        "devices",
        r#"<h1>Verify</h1><label>User</label><input value=dana readonly><form method=post>
        <input type=hidden name=selectedCredentialId value=b><div onclick="toggleOTP(0, 'a')">Phone</div>
        <div onclick="toggleOTP(1, 'b')">Tablet</div><input name=otp><button>Verify</button>
        <button name=resend>Send again</button><button name=cancel>Cancel</button></form>"#,
    ),
];

fn render(page: &[u8], args: &[&str]) -> String {
    let args = [&["render", "--provider=oidc", "-"], args].concat();
    Sandbox::new().run_with_stdin(&args, page).succeeds().stdout
}

#[test]
fn only_the_login_box_is_drawn_and_every_field_has_a_label() {
    let drawn =
        PAGES.map(|(name, page)| format!("# {name}\n{}", render(page.as_bytes(), &["--size=60"])));
    snapshot!("pages_drawn", drawn.join("\n"));
}

#[test]
fn a_click_that_a_script_would_handle_sets_its_hidden_field() {
    let page = b"<form id=f method=post action=https://id.example/go><input name=pf.username>\
        <input type=hidden name=pf.ok><input type=hidden name=pf.cancel><a onclick='postOk();'>Sign On</a></form>";
    let request: serde_json::Value = render(page, &["--submit=f", "--set=username=dana"])
        .parse()
        .unwrap();
    let expected = serde_json::json!({"pf.username": "dana", "pf.ok": "clicked", "pf.cancel": ""});
    assert_eq!(request["body"], expected);
}

#[test]
#[ignore = "needs the corpus at ../shared/corpus"]
fn every_corpus_page_is_a_labelled_form_or_says_why_not() {
    let folders = fs::read_dir(corpus("html")).unwrap();
    let files = folders.flat_map(|folder| fs::read_dir(folder.unwrap().path()).unwrap());
    let mut forms = 0;
    for path in files.map(|file| file.unwrap().path()) {
        let page = fs::read(&path).unwrap();
        let screen: serde_json::Value = render(&page, &["--json"]).parse().unwrap();
        let all = screen["forms"].as_array().unwrap();
        let fields = || {
            all.iter()
                .flat_map(|form| form["fields"].as_array().unwrap())
        };
        let is_labelled = |field: &serde_json::Value| {
            field["label"].is_string()
                || ["hidden", "qr"].contains(&field["kind"].as_str().unwrap())
        };
        assert!(fields().all(is_labelled), "{}: {screen:#}", path.display());
        assert!(
            fields().any(|field| field["kind"] == "button") || screen["wait"].is_object(),
            "{}",
            path.display()
        );
        let drawn = render(&page, &[]);
        assert!(
            !drawn.contains("JavaScript") && !drawn.contains("Copyright"),
            "{drawn}"
        );
        forms += usize::from(all.iter().any(|form| form["purpose"] == "main"));
    }
    assert!(forms >= 35, "only {forms} pages have a form");
}
