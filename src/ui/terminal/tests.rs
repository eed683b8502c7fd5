use std::io::Read as _;
use std::num::NonZeroU16;

use portable_pty::{CommandBuilder, PtySize};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use ratatui_core::layout::Position;

use super::{Frame, Mode, Painter, Row, Size, TerminalGuard, Tty};

const SIZE: Size = Size::new(12, 8);

fn rows(screen: &vt100::Screen) -> String {
    let rows = screen.rows(0, SIZE.width);
    let rows: Vec<_> = rows.map(|row| row.trim_end().to_owned()).collect();
    rows.join("\n").trim_end().to_owned()
}

fn frame() -> impl Strategy<Value = Frame> {
    let short = "[ab語 ]{0,6}|c{12}".prop_map(|text| vec![Row::from(text)]);
    let long = "[de]".prop_map(|end| {
        let start = Row {
            line: "f".repeat(SIZE.width.into()).into(),
            soft_wraps: true,
        };
        vec![start, Row::from(end)]
    });
    let lines = prop::collection::vec(prop_oneof![3 => short, 1 => long], 1..4);
    let x = prop::option::of(0..SIZE.width);
    (lines, x, prop::bool::weighted(0.3)).prop_map(|(lines, x, shows_secret)| {
        let rows = lines.concat();
        let last = u16::try_from(rows.len() - 1).unwrap();
        let cursor = x.map(|x| Position::new(x, x.min(last)));
        Frame {
            rows,
            cursor,
            shows_secret,
        }
    })
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn each_frame_is_painted_below_earlier_output_and_finally_erased(
        earlier in "\\$ go(\r\n)?",
        frames in prop::collection::vec(frame(), 1..6),
    ) {
        let cells = |count| NonZeroU16::new(count).unwrap();
        let mut emulator = vt100::Parser::new(cells(SIZE.height), cells(SIZE.width), 0);
        let mut painter = Painter::default();
        emulator.process(earlier.as_bytes());
        for frame in frames {
            emulator.process(painter.paint(frame.clone(), SIZE).as_bytes());
            let (above, top) = if frame.shows_secret { ("", 0) } else { ("$ go\n", 1) };
            let (screen, expected) = (emulator.screen(), format!("{above}{}", frame.text()));
            prop_assert_eq!(screen.alternate_screen(), frame.shows_secret);
            prop_assert_eq!(rows(screen), expected.trim_end());
            let cursor = (!screen.hide_cursor()).then(|| screen.cursor_position());
            prop_assert_eq!(cursor, frame.cursor.map(|at| (at.y + top, at.x)));
        }
        emulator.process(painter.erase(SIZE).0.as_bytes());
        prop_assert_eq!(rows(emulator.screen()), "$ go");
        prop_assert_eq!(emulator.screen().cursor_position(), (1, 0));
    }
}

/// The test reruns itself on a pseudo-terminal, and panics there.
#[test]
fn a_panic_restores_the_terminal_before_it_is_reported() {
    const INNER: &str = "AUTHTUI_TEST_PANICS";
    if std::env::var_os(INNER).is_some() {
        let guard = TerminalGuard::take(&Tty::open().unwrap(), Mode::Keys).unwrap();
        let rows = vec![Row::from("a form")];
        guard
            .paint(
                Frame {
                    rows,
                    ..Frame::default()
                },
                SIZE,
            )
            .unwrap();
        // Simulate `panic = "abort"`, under which nothing is dropped.
        std::mem::forget(guard);
        panic!("a fault");
    }
    let mut command = CommandBuilder::new("sh");
    command.args([
        "-c",
        r#""$0" --nocapture a_panic_restores_the_terminal; stty -a"#,
    ]);
    command.arg(std::env::current_exe().unwrap());
    command.env(INNER, "1");
    command.env("RUST_BACKTRACE", "0");
    let pty = portable_pty::native_pty_system().openpty(PtySize::default());
    let portable_pty::PtyPair { master, slave } = pty.unwrap();
    let mut child = slave.spawn_command(command).unwrap();
    drop(slave);
    let mut output = String::new();
    let mut reader = master.try_clone_reader().unwrap();
    reader.read_to_string(&mut output).unwrap();
    child.wait().unwrap();

    let (_, after) = output.split_once("a form").unwrap();
    let (restoring, after) = after.split_once("a fault").unwrap();
    assert!(restoring.contains("\x1b[?25h\x1b[?2004l"), "{output:?}");
    let modes: Vec<_> = after.split_whitespace().collect();
    assert!(
        modes.contains(&"icanon") && modes.contains(&"echo"),
        "{after}"
    );
}
