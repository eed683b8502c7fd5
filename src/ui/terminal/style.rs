//! Converts ratatui's styles to crossterm's, which write the escape codes.
//!
//! `ratatui-crossterm` has the same conversion, but brings a whole backend and its macro crates.

use crossterm::style::{Attribute, Color as AnsiColor, ContentStyle};
use ratatui_core::style::{Color, Modifier, Style};

/// The modifiers that forms use.
const ATTRIBUTES: [(Modifier, Attribute); 4] = [
    (Modifier::BOLD, Attribute::Bold),
    (Modifier::DIM, Attribute::Dim),
    (Modifier::UNDERLINED, Attribute::Underlined),
    (Modifier::REVERSED, Attribute::Reverse),
];

pub(super) fn to_crossterm(style: Style) -> ContentStyle {
    let mut converted = ContentStyle {
        foreground_color: style.fg.map(color),
        background_color: style.bg.map(color),
        ..ContentStyle::default()
    };
    for (modifier, attribute) in ATTRIBUTES {
        if style.add_modifier.contains(modifier) {
            converted.attributes.set(attribute);
        }
    }
    converted
}

/// ratatui's `Red` and `LightRed` are crossterm's `DarkRed` and `Red`, and so on.
fn color(color: Color) -> AnsiColor {
    match color {
        Color::Reset => AnsiColor::Reset,
        Color::Black => AnsiColor::Black,
        Color::Red => AnsiColor::DarkRed,
        Color::Green => AnsiColor::DarkGreen,
        Color::Yellow => AnsiColor::DarkYellow,
        Color::Blue => AnsiColor::DarkBlue,
        Color::Magenta => AnsiColor::DarkMagenta,
        Color::Cyan => AnsiColor::DarkCyan,
        Color::Gray => AnsiColor::Grey,
        Color::DarkGray => AnsiColor::DarkGrey,
        Color::LightRed => AnsiColor::Red,
        Color::LightGreen => AnsiColor::Green,
        Color::LightYellow => AnsiColor::Yellow,
        Color::LightBlue => AnsiColor::Blue,
        Color::LightMagenta => AnsiColor::Magenta,
        Color::LightCyan => AnsiColor::Cyan,
        Color::White => AnsiColor::White,
        Color::Indexed(index) => AnsiColor::AnsiValue(index),
        Color::Rgb(r, g, b) => AnsiColor::Rgb { r, g, b },
    }
}
