//! Property tests of the reader on corrupted pages. Valid pages are covered by the end-to-end tests.

use proptest::prelude::*;
use proptest::sample::Index;
use proptest::test_runner::{Config, RngSeed};

use super::preview;
use crate::form::{Draft, Kind};

const PAGE: &str = r#"<base href=/a/><nav><a href=/x>Home</a></nav><main><h1>Sign in</h1>
<div class=error role=alert id=e>Wrong.</div><form id=f method=post action=go><input type=hidden name=t value=1>
<label for=u>Name</label><input id=u name=u aria-invalid=true aria-describedby=e><p>Password<input type=password name=p>
<fieldset><legend>Where</legend><input type=radio name=r value=a checked>A<input type=radio name=r>B</fieldset>
<select name=s multiple><option selected>x<option disabled>y</select><textarea name=n>z</textarea>
<div onclick="toggleOTP(0, 'k')">Phone</div><input type=hidden name=selectedCredentialId>
<button name=go formaction=//b.example>Go</button><input type=image name=i><button formmethod=get>Cancel</button></form>
<table><form action=?><tr><td><input type=checkbox name=c><span trmsg=5></span><noscript><input type=submit></noscript></table>
<a onclick="document.forms[1]['c'].value = 'v'; document.forms[1].submit()">Other</a><button form=f>Yes</button>
<p>New? <a href=register>Register</a> <a href="otpauth://totp/x?secret=AB">key</a></main>
<meta http-equiv=refresh content="0;url=next">"#;

const PASSWORD: &str = "typed-password";

/// Cuts the page into tags, attributes and words, and then drops, copies and swaps some.
fn damaged() -> impl Strategy<Value = String> {
    let edits = prop::collection::vec((0..3u8, any::<Index>(), any::<Index>()), 1..30);
    edits.prop_map(|edits| {
        let mut pieces: Vec<_> = PAGE.split_inclusive(['<', '>', ' ', '=']).collect();
        for (kind, from, to) in edits {
            let (from, to) = (from.index(pieces.len()), to.index(pieces.len()));
            match kind {
                0 => drop(pieces.remove(from)),
                1 => pieces.insert(to, pieces[from]),
                _ => pieces.swap(from, to),
            }
        }
        format!("<html>{}", pieces.concat())
    })
}

proptest! {
    #![proptest_config(Config { cases: 400, rng_seed: RngSeed::Fixed(10), failure_persistence: None, ..Config::default() })]

    #[test]
    fn a_damaged_page_never_panics_or_puts_a_password_in_a_url(page in damaged()) {
        let preview = preview(page.as_bytes()).unwrap();
        let mut draft = Draft::new(preview.screen.clone()).unwrap();
        for (id, field) in preview.screen.fields() {
            if matches!(field.kind, Kind::Password { .. }) {
                draft.set(id, PASSWORD.into());
            }
        }
        for (id, _) in preview.screen.fields().filter(|(_, field)| field.action().is_some()) {
            let submission = draft.submission(id.form, Some(id)).unwrap();
            if let Ok(request) = (preview.request)(submission) {
                prop_assert!(!request.url.as_str().contains(PASSWORD));
            }
        }
    }
}
