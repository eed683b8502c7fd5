//! Tests of the front ends on sample screens. Tests that need a terminal are in `tests/e2e/terminal`.

mod drawing;
mod keys;
mod plain;
mod properties;
mod qr;
mod samples;

use serde_json::Value;

use super::Setup;
use super::tui::Harness;
use crate::flow::Intent;
use crate::form::{Draft, Screen};
use crate::ui::theme::Theme;

const HOST: &str = "id.acme.example";

fn snapshot(name: &str, text: &str) {
    insta::with_settings!({
        snapshot_path => concat!(env!("CARGO_MANIFEST_DIR"), "/snapshots"),
        prepend_module_to_snapshot => false,
        omit_expression => true,
    }, { insta::assert_snapshot!(format!("ui-{name}"), text) });
}

/// A theme from TOML. Its marks do not depend on the developer's locale.
fn theme(keys: &str) -> Theme {
    let mut theme: Theme = toml::from_str(keys).unwrap();
    theme.ascii.get_or_insert(false);
    theme
}

fn setup(theme: &Theme) -> Setup<'_> {
    Setup {
        host: HOST.into(),
        themes: [theme; 2],
        style: crate::ui::Style::Drawn,
        asides: None,
    }
}

fn harness(screen: Screen) -> Harness {
    harness_sized(screen, 60, 30)
}

fn harness_sized(screen: Screen, width: u16, height: u16) -> Harness {
    Harness::new(&setup(&theme("")), screen, width, height)
}

/// The id and body of the form that was submitted. There must be exactly one intent.
#[track_caller]
fn sent(draft: &Draft, intents: &[Intent]) -> (String, Value) {
    let &[Intent::Press(button)] = intents else {
        panic!("expected one press, and got {intents:?}");
    };
    let submission = draft.submission(button.form, Some(button)).unwrap();
    let form = draft.screen().forms[button.form].id.clone();
    (form, submission.body.expose().clone())
}
