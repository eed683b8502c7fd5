//! A QR code as rows of characters.

use qrcode::{Color, EcLevel, QrCode};

/// The quiet zone in modules. The standard requires four, but phones scan with two and rows are scarce.
const MARGIN: usize = 2;

/// Renders a QR code. The characters draw the light modules, which suits light text on a dark
/// background, or the dark modules if `inverted`. Returns `None` if the content is too long for a QR
/// code.
///
/// A cell is twice as tall as it is wide, so it holds two modules. In ASCII a module takes two cells.
pub(crate) fn rows(content: &str, ascii: bool, inverted: bool) -> Option<Vec<String>> {
    // A screen has no smudges, so use the lowest error correction, which gives the smallest code.
    let code = QrCode::with_error_correction_level(content, EcLevel::L).ok()?;
    let inside = |at: usize| at.checked_sub(MARGIN).filter(|&at| at < code.width());
    let is_light = |x, y| {
        inside(x)
            .zip(inside(y))
            .is_none_or(|at| code[at] == Color::Light)
    };
    let is_drawn = |x, y| is_light(x, y) != inverted;
    let cell = |x, y| match (is_drawn(x, y), is_drawn(x, y + 1)) {
        (true, _) if ascii => "##",
        (false, _) if ascii => "  ",
        (true, true) => "█",
        (true, false) => "▀",
        (false, true) => "▄",
        (false, false) => " ",
    };
    let side = code.width() + 2 * MARGIN;
    let rows = (0..side).step_by(if ascii { 1 } else { 2 });
    Some(
        rows.map(|y| (0..side).map(|x| cell(x, y)).collect())
            .collect(),
    )
}
