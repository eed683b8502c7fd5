//! What holds for the command line as a whole.

use crate::support::Sandbox;

#[test]
fn an_unknown_command_is_a_usage_error() {
    Sandbox::new().run(&["lgoin"]).fails(2, "lgoin");
}
