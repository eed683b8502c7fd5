//! Checks that a drawn QR code can be scanned back to its content.

use super::{Harness, harness_sized, samples, setup, theme};

/// Decodes a QR code from text, treated as light characters on a dark background.
pub(crate) fn scan(text: &str) -> Option<String> {
    const CELL: usize = 4;
    let rows: Vec<Vec<char>> = text.lines().map(|row| row.chars().collect()).collect();
    let width = rows.iter().map(Vec::len).max()?;
    let brightness = |x: usize, y: usize| {
        let is_upper = y % (2 * CELL) < CELL;
        match rows[y / (2 * CELL)].get(x / CELL) {
            Some('█' | '#') => 255,
            Some('▀') if is_upper => 255,
            Some('▄') if !is_upper => 255,
            _ => 0,
        }
    };
    let (width, height) = (width * CELL, rows.len() * 2 * CELL);
    let mut image = rqrr::PreparedImage::prepare_from_greyscale(width, height, brightness);
    let (_, content) = image.detect_grids().first()?.decode().ok()?;
    Some(content)
}

fn is_readable(harness: &mut Harness) -> bool {
    scan(&harness.text()).as_deref() == Some(samples::OTPAUTH)
}

#[test]
fn a_code_scans_in_the_form_and_beside_it() {
    for (width, height) in [(60, 50), (80, 24), (200, 24)] {
        let mut harness = harness_sized(samples::enroll(), width, height);
        assert!(is_readable(&mut harness), "{}", harness.text());
        assert!(harness.text().contains("▌ Code"));
    }
    super::snapshot(
        "qr-beside",
        &harness_sized(samples::enroll(), 80, 24).text(),
    );
}

#[test]
fn a_code_scans_in_ascii() {
    let theme = theme("ascii = true");
    let mut harness = Harness::new(&setup(&theme), samples::enroll(), 100, 70);
    assert!(is_readable(&mut harness), "{}", harness.text());
}

#[test]
fn a_key_enlarges_a_code_that_does_not_fit_with_the_form() {
    let mut harness = harness_sized(samples::enroll(), 50, 24);
    assert!(harness.text().contains("Press ctrl+o") && !harness.text().contains('█'));
    assert!(is_readable(harness.press("<ctrl+o>")));
    assert!(harness.press("<esc>").text().contains("▌ Code"));
    assert_eq!(harness.intents, []);
}

#[test]
fn a_key_swaps_dark_and_light_for_a_light_background() {
    let mut harness = harness_sized(samples::enroll(), 50, 24);
    let swap = |c| match c {
        '█' => ' ',
        ' ' => '█',
        '▀' => '▄',
        '▄' => '▀',
        c => c,
    };
    let frame = harness.press("<ctrl+o><ctrl+t>").frame();
    let rows = frame.rows.iter().map(|row| format!("{}\n", row.line));
    let on_white: String = rows.collect::<String>().chars().map(swap).collect();
    assert_eq!(scan(&on_white).as_deref(), Some(samples::OTPAUTH));
    assert!(is_readable(harness.press("<ctrl+t>")));
}

#[test]
fn part_of_a_code_is_never_drawn() {
    let text = harness_sized(samples::enroll(), 80, 15)
        .press("<ctrl+o>")
        .text();
    assert!(
        text.contains("41 columns by 21 rows") && text.contains("ctrl+y") && !text.contains('█'),
        "{text}"
    );
}
