//! Checks exactly what is sent on pages that are easy to misread.

use reqwest::blocking::Client;
use reqwest::redirect::Policy;

use super::site::{LOGIN_FORM, PASSWORD, Site, page};
use crate::support::keys;
use crate::support::mock::Reply;

#[test]
fn a_form_is_submitted_as_a_browser_would() {
    let html = b"<base href=/base/><form id=f method=post action=wrong>\
        <input type=hidden name=a value=\xE6><input name=user autocomplete=username><input type=hidden name=a value=2>\
        <label>Note <input name=empty></label><input name=decoy value=keep><input name=off value=x disabled>\
        <label><input type=checkbox name=on checked>On</label><label><input type=checkbox name=no>No</label>\
        <button name=go value=1 formaction=login>Go</button><input type=hidden name=last value=z></form>\
        <input type=hidden form=f name=outside value=o>";
    let site = Site::starting_with(Reply::new(200, "text/html; charset=iso-8859-1", html));
    site.replies(
        "/base/login",
        [Reply::empty(307).header("Location", "/moved")],
    );
    site.accept("/moved");
    site.script(&[]).succeeds();
    assert_eq!(
        site.posted("/moved"),
        ["a=%E6&user=dana&a=2&empty=&decoy=keep&on=on&go=1&last=z&outside=o"]
    );
    let sent = &site.requests_to("/moved")[0];
    assert_eq!(sent.header("origin"), Some(&*site.url));
    assert!(sent.header("referer").unwrap().contains("/start?"));
    assert!(
        !site.requests_to("/start")[0]
            .header("accept")
            .unwrap()
            .contains("json")
    );
}

#[test]
fn refusing_sends_nothing_when_both_buttons_would_send_the_same() {
    for (first, second, refusal) in [
        ("Refuse", "Accept", "Refuse"),
        ("Hylkää", "Hyväksy", "Cancel"),
    ] {
        let site = Site::starting_with(page(&format!(
            "<h1>Share your name?</h1><form method=post action=/grant><input type=hidden name=confirm value=1>\
             <button>{first}</button><button>{second}</button></form>"
        )));
        site.accept("/grant");
        site.script(&["--set", &format!("submit={refusal}")])
            .fails(4, "Share your name?");
        assert_eq!(site.posted("/grant"), [""; 0]);
        site.script(&["--set=consent=true"]).succeeds();
        assert_eq!(site.posted("/grant"), ["confirm=1"]);
    }
}

#[cfg(unix)]
#[test]
fn enter_accepts_and_a_script_needs_consent_wherever_the_deny_button_is() {
    for forms in [
        "<form method=post action=/grant><button name=d value=no>Deny</button><button name=d value=yes>Allow</button></form>",
        "<form method=post action=/deny><button>No</button></form>\
         <form method=post action=/grant><input type=hidden name=d value=yes><button>Yes</button></form>",
        "<form method=post action=/grant><label><input type=radio name=d value=yes checked>Ask me again</label>\
         <button name=r>Reject</button><button>Proceed</button></form>",
        // A script that can submit the form does not make the page a relay.
        "<form method=post action=/grant><input type=hidden name=d value=yes><button>Continue</button></form>\
         <script>function go() { document.forms[0].submit() }</script>",
    ] {
        let site = Site::starting_with(page(&format!("<h1>Let the app in?</h1>{forms}")));
        site.accept("/grant");
        site.script(&[]).fails(4, "consent=true");
        site.script(&["--set=consent=false"])
            .fails(4, "Let the app in?");
        assert_eq!(site.posted("/grant"), [""; 0]);
        let mut terminal = site.sandbox.terminal(&["login"]);
        terminal.wait_for("Let the app in?").press(keys::ENTER);
        terminal.exits(0);
        assert_eq!(site.posted("/grant"), ["d=yes"]);
    }
}

#[test]
fn a_stored_password_goes_only_where_its_role_is_certain() {
    for fields in [
        "<input type=password name=password required><input type=password name=password2 required>",
        "<input type=password name=password autocomplete=new-password>",
        "<label>New password <input type=password name=password required></label>",
        "<input type=password name=Passcode required>",
        "<label>Device <input name=userLabel required></label><label>Code <input name=user_code required></label>",
    ] {
        let site = Site::starting_with(page(&format!(
            "<form method=post action=/set>{fields}<button>Save</button></form>"
        )));
        site.script(&[]).fails(4, "");
        assert_eq!(site.posted("/set"), [""; 0], "{fields}");
    }
}

#[test]
fn a_rejected_password_is_detected_in_any_markup_and_not_resent() {
    let always = "<p class=error>Caps Lock may be on.</p>";
    for (complaint, said) in [
        ("<p role=alert>Wrong password.</p>", "Wrong password."),
        ("<p>We do not know you.</p>", "We do not know you."),
        (
            "<div role=alert><span trmsg=5></span></div>",
            "Wrong username or password.",
        ),
        ("", "That was not accepted."),
    ] {
        let first = if complaint.is_empty() { "" } else { always };
        let site = Site::starting_with(page(&format!("{first}{LOGIN_FORM}")));
        site.replies("/login", [page(&format!("{first}{complaint}{LOGIN_FORM}"))]);
        let refusal = site.script(&[]).fails(3, said);
        assert!(
            !refusal
                .stderr
                .split("error")
                .last()
                .unwrap()
                .contains("Caps Lock")
        );
        assert_eq!(
            site.posted("/login"),
            [format!("user=dana&pass={PASSWORD}")]
        );
    }
}

#[test]
fn a_code_is_not_sent_again_when_the_page_after_it_fails() {
    let form = "<form method=post action=/code><input name=c autocomplete=one-time-code></form>";
    let site = Site::starting_with(page(form));
    site.replies("/code", [Reply::redirect("/next")]);
    site.replies("/next", [Reply::empty(502), Reply::redirect("/done")]);
    site.accept("/done");
    site.script(&["--set=otp=123456"]).succeeds();
    assert_eq!(site.posted("/code"), ["c=123456"]);
}

#[cfg(unix)]
#[test]
fn a_page_that_needs_a_browser_says_so_before_any_question_and_offers_the_other_ways() {
    let captcha = LOGIN_FORM.replace("<button>", "<div class=g-recaptcha></div><button>");
    for (html, reason) in [
        (
            "<noscript><meta http-equiv=refresh content='0;url=/off'></noscript><div id=app></div><script></script>",
            "drawn by scripts",
        ),
        (
            "<h1>Sign in</h1><input type=password><button>Go</button>",
            "drawn by scripts",
        ),
        (&captcha, "CAPTCHA"),
        (
            "<body onload=document.forms[0].submit()><form method=post><input type=hidden name=clientDataJSON></form>",
            "passkey",
        ),
        (&LOGIN_FORM.replace("post", "get"), "password in an address"),
    ] {
        let site = Site::starting_with(page(html));
        site.script(&[]).fails(4, reason);
        assert_eq!(site.requests_to("/start").len(), 1);
        assert!(site.requests_to("/off").is_empty() && site.requests_to("/login").is_empty());

        let terminal = site.sandbox.terminal(&["login"]);
        terminal
            .wait_for(reason)
            .wait_for("Use the browser")
            .wait_for("another device");
        terminal
            .activate("Use a code on another device")
            .wait_for("WDJB-MJHT");
    }
}

#[cfg(unix)]
#[test]
fn a_page_with_no_form_shows_its_text_and_offers_to_start_again() {
    let site = Site::starting_with(page(LOGIN_FORM));
    site.replies(
        "/login",
        [page(
            "<p role=alert>That was the wrong code.</p><a href=/portal>Portal</a>",
        )],
    );
    let terminal = site.sandbox.terminal(&["login"]);
    terminal.wait_for("Password").press(keys::ENTER);
    terminal
        .wait_for("That was the wrong code.")
        .wait_for("Start over")
        .press(keys::ENTER);
    terminal.wait_for("Password");
    assert_eq!(site.requests_to("/start").len(), 2);
}

#[test]
fn relays_are_followed_and_a_form_post_ends_the_login() {
    let site = Site::starting_with(page("<meta http-equiv=refresh content='0; URL=/saml'>"));
    let relay = "<form method=post action=/acs><input type=hidden name=SAMLResponse value=x>\
                 <noscript><button>Continue</button></noscript></form>";
    site.replies("/saml", [page(relay)]);
    site.on(
        "/acs",
        site.with_request(|url| {
            // This request tells the mock issuer the nonce.
            let client = Client::builder()
                .no_proxy()
                .redirect(Policy::none())
                .build();
            client.unwrap().get(url.clone()).send().unwrap();
            let param = |name| {
                url.query_pairs()
                    .find(|(known, _)| known == name)
                    .unwrap()
                    .1
            };
            page(&format!(
                "<form method=post action='{}'><input type=hidden name=code value=secret-code>\
             <input type=hidden name=state value='{}'></form>",
                param("redirect_uri"),
                param("state")
            ))
        }),
    );
    site.script(&[]).succeeds();
    assert_eq!(site.posted("/acs"), ["SAMLResponse=x"]);
}

#[test]
fn redirect_loops_and_huge_pages_report_the_exceeded_limit() {
    for (first, reason) in [
        (Reply::redirect("/start"), "more than 20 times"),
        (
            page("<body onload=document.forms[0].submit()><form method=post></form>"),
            "more than 20 times",
        ),
        (page(&"<div>".repeat(300_000)), "128 levels"),
        (page(&"<p>x".repeat(300_000)), "30000 elements"),
        (page(&"<input>".repeat(501)), "500"),
        (page(&"x".repeat(3 << 20)), "2 MiB"),
    ] {
        Site::starting_with(first).script(&[]).fails(1, reason);
    }
}

#[test]
fn a_menu_of_scripted_entries_is_answered_by_method() {
    let entry = |at, name| {
        format!(
            "<form method=post action=/pick><input type=hidden name=way value={at}></form>\
                 <div onclick='document.forms[{at}].requestSubmit()'><h2>{name}</h2>About it.</div>"
        )
    };
    let html = format!(
        "<h1>Select</h1>{}{}",
        entry(0, "Recovery code"),
        entry(1, "Authenticator app")
    );
    let site = Site::starting_with(page(&html));
    site.accept("/pick");
    site.script(&[])
        .fails(4, "Recovery code, Authenticator app");
    site.script(&["--set=method=totp"]).succeeds();
    assert_eq!(site.posted("/pick"), ["way=1"]);
}
