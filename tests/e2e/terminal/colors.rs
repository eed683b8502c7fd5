//! Colours: the defaults, a theme's, the server's, and none.

use serde_json::json;
use vt100::Color;

use super::RefusingTenant;
use crate::support::Terminal;

/// The foreground and background colours of the first cell of `text`.
fn colors_of(terminal: &Terminal, text: &str) -> (Color, Color) {
    let screen = terminal.wait_for(text).wait_for("esc quit").screen();
    let mut rows = (0..).zip(screen.lines());
    let found = rows.find_map(|(y, row)| Some((y, row.split_once(text)?.0.chars().count())));
    let (y, x) = found.unwrap();
    terminal.inspect(|screen| {
        let cell = screen.cell(y, x.try_into().unwrap()).unwrap();
        (cell.fgcolor(), cell.bgcolor())
    })
}

fn refused(tenant: &RefusingTenant) -> Terminal {
    let terminal = tenant.login(&[]);
    terminal.enter("dana").enter("pw").wait_for("Not today.");
    terminal
}

fn every_color(terminal: &Terminal) -> Vec<(Color, Color)> {
    terminal.inspect(|screen| {
        let cells = (0..24).flat_map(|y| (0..80).filter_map(move |x| screen.cell(y, x)));
        cells.map(|cell| (cell.fgcolor(), cell.bgcolor())).collect()
    })
}

#[test]
fn only_the_terminals_own_palette_is_used_so_light_and_dark_both_read() {
    let terminal = refused(&RefusingTenant::new());
    assert_eq!(colors_of(&terminal, "Not today.").0, Color::Idx(1));
    assert_eq!(colors_of(&terminal, "dana").0, Color::Default);
    for colors in every_color(&terminal) {
        assert!(matches!(
            colors,
            (Color::Default | Color::Idx(1..=6), Color::Default)
        ));
    }
}

#[test]
fn no_color_leaves_marks_to_carry_the_meaning() {
    let mut tenant = RefusingTenant::new();
    tenant.sandbox.set_env("NO_COLOR", "1");
    tenant
        .sandbox
        .configure("acme", "theme.colors.error = 'magenta'");
    let terminal = refused(&tenant);
    terminal.wait_for("! Not today.").wait_for("▌ Password");
    for colors in every_color(&terminal) {
        assert_eq!(colors, (Color::Default, Color::Default));
    }
}

#[test]
fn a_tenants_colours_win_over_the_global_ones_role_by_role() {
    let tenant = RefusingTenant::new();
    let global = "\n[theme.colours]\naccent = '#0a66c2'\nerror = 'blue'\n";
    tenant
        .sandbox
        .write_config(tenant.sandbox.config() + global);
    tenant.sandbox.configure("acme", "theme.colors.error = 208");
    let terminal = refused(&tenant);
    assert_eq!(
        colors_of(&tenant.login(&[]), "▌ Username").0,
        Color::Rgb(0x0a, 0x66, 0xc2)
    );
    assert_eq!(colors_of(&terminal, "Not today.").0, Color::Idx(208));
}

#[test]
fn an_invalid_colour_is_refused_with_examples() {
    let tenant = RefusingTenant::new();
    tenant
        .sandbox
        .configure("acme", "theme.colors.accent = 'teal-ish'");
    tenant.sandbox.run(&["login"]).fails(2, "such as \"blue\"");
}

#[test]
fn the_servers_button_colours_are_used_only_where_they_can_be_read() {
    let (white, navy) = (Color::Rgb(255, 255, 255), Color::Rgb(0, 0, 0x80));
    let plain = (Color::Default, Color::Default);
    for (ground, depth, keys, expected) in [
        ("#000080", "truecolor", "", (white, navy)),
        ("#ffff00", "truecolor", "", plain),
        ("#000080", "", "", plain),
        ("#000080", "truecolor", "theme.server_colors = false", plain),
    ] {
        let render = json!({"type": "button", "textColor": "#ffffff", "bgColor": ground});
        let mut tenant = RefusingTenant::with_button(render);
        tenant.sandbox.set_env("COLORTERM", depth);
        tenant.sandbox.configure("acme", keys);
        let colors = colors_of(&tenant.login(&[]), "[ Enter ]");
        assert_eq!(colors, expected, "{ground} {depth} {keys}");
    }
}

#[test]
fn a_locale_without_utf_8_gets_ascii_marks() {
    let mut tenant = RefusingTenant::new();
    tenant.sandbox.set_env("LANG", "en_US.ISO-8859-1");
    let terminal = tenant.login(&[]);
    terminal.enter("dana").press("pw").wait_for("**");
    assert!(terminal.transcript().is_ascii());
}
