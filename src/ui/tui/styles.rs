//! The styles and marks, resolved from the theme, the environment and the defaults.
//!
//! Text keeps the terminal's default colours, so it is readable on light and dark backgrounds. Colour
//! never carries meaning alone: a mark always shows the same thing.

use ratatui_core::style::{Color, Style};

use crate::base::env::variable;
use crate::ui::theme::{Theme, ThemeColor};

/// The minimum contrast ratio that WCAG 2 requires for normal text.
const MIN_CONTRAST: f64 = 4.5;

pub(crate) struct Styles {
    pub accent: Style,
    pub error: Style,
    pub warning: Style,
    pub success: Style,
    /// For text that is not essential.
    pub muted: Style,
    /// For QR codes: the foreground is the light modules and the background the dark ones.
    pub qr: Style,
    pub marks: &'static Marks,
    pub is_ascii: bool,
    takes_server_colors: bool,
}

/// The decorative characters, collected here so that each has an ASCII form.
pub(crate) struct Marks {
    // The gutter. Each is one cell wide.
    pub start: &'static str,
    pub rail: &'static str,
    pub end: &'static str,
    pub focus: &'static str,
    pub done: &'static str,
    pub step: &'static str,
    pub aside: &'static str,
    pub above: &'static str,
    pub below: &'static str,
    pub spinner: &'static [&'static str],

    /// Before a field's value.
    pub prompt: &'static str,
    /// Takes the place of the separator before a focused link.
    pub pointer: &'static str,
    pub separator: &'static str,
    pub mask: &'static str,
    pub slot: &'static str,
    pub chosen: &'static str,
    pub unchosen: &'static str,
    pub ticked: &'static str,
    pub unticked: &'static str,
    pub met: &'static str,
    pub unmet: &'static str,
    pub dropdown: &'static str,
    pub cut: &'static str,
    pub arrows: &'static str,
}

const UNICODE: Marks = Marks {
    start: "┌",
    rail: "│",
    end: "└",
    focus: "▌",
    done: "✓",
    step: "◆",
    aside: "»",
    above: "↑",
    below: "↓",
    spinner: &["⠋", "⠙", "⠹", "⠸", "⠼", "⠴", "⠦", "⠧", "⠇", "⠏"],
    prompt: "› ",
    pointer: " › ",
    separator: " · ",
    mask: "•",
    slot: "·",
    chosen: "● ",
    unchosen: "○ ",
    ticked: "☑ ",
    unticked: "☐ ",
    met: "✓ ",
    unmet: "○ ",
    dropdown: " ▾",
    cut: "…",
    arrows: "↑↓",
};

const ASCII: Marks = Marks {
    start: "+",
    rail: "|",
    end: "+",
    focus: ">",
    done: "+",
    step: "*",
    aside: ":",
    above: "^",
    below: "v",
    spinner: &["/", "-", "\\", "|"],
    prompt: ": ",
    pointer: " > ",
    separator: " - ",
    mask: "*",
    slot: ".",
    chosen: "(*) ",
    unchosen: "( ) ",
    ticked: "[x] ",
    unticked: "[ ] ",
    met: "+ ",
    unmet: "o ",
    dropdown: " v",
    cut: "~",
    arrows: "up/down",
};

impl Styles {
    pub(crate) fn new(theme: &Theme) -> Self {
        let has_color = variable("NO_COLOR").is_none();
        let role = |chosen: Option<ThemeColor>, usual: Style| match chosen {
            _ if !has_color => Style { fg: None, ..usual },
            Some(ThemeColor(color)) => Style::new().fg(color),
            None => usual,
        };
        let is_ascii = theme.is_ascii();
        // These two are outside the sixteen colours that terminal themes change.
        let (black, white) = (Color::Indexed(16), Color::Indexed(231));
        let has_true_color = variable("COLORTERM")
            .is_some_and(|depth| matches!(depth.as_str(), "truecolor" | "24bit"));
        Self {
            accent: role(theme.colors.accent, Style::new().cyan()),
            error: role(theme.colors.error, Style::new().red()),
            warning: role(theme.colors.warning, Style::new().yellow()),
            success: role(theme.colors.success, Style::new().green()),
            muted: role(theme.colors.muted, Style::new().dim()),
            qr: if has_color {
                Style::new().fg(white).bg(black)
            } else {
                Style::new()
            },
            marks: if is_ascii { &ASCII } else { &UNICODE },
            is_ascii,
            takes_server_colors: has_color && has_true_color && theme.server_colors != Some(false),
        }
    }

    /// Whether QR codes have fixed colours. If not, a light terminal background shows them inverted.
    pub(crate) fn has_qr_colors(&self) -> bool {
        self.qr.bg.is_some()
    }

    /// The style for a server's button colours, if they are enabled, displayable and have enough contrast.
    pub(crate) fn server_colors(&self, (text, ground): ([u8; 3], [u8; 3])) -> Option<Style> {
        let (one, other) = (luminance(text) + 0.05, luminance(ground) + 0.05);
        let is_readable = one.max(other) / one.min(other) >= MIN_CONTRAST;
        let color = |[red, green, blue]: [u8; 3]| Color::Rgb(red, green, blue);
        (self.takes_server_colors && is_readable)
            .then(|| Style::new().fg(color(text)).bg(color(ground)))
    }
}

/// Relative luminance, as WCAG 2 defines it.
fn luminance(color: [u8; 3]) -> f64 {
    let [red, green, blue] = color.map(|channel| match f64::from(channel) / 255.0 {
        low @ ..=0.04045 => low / 12.92,
        high => ((high + 0.055) / 1.055).powf(2.4),
    });
    0.2126 * red + 0.7152 * green + 0.0722 * blue
}
