//! Key and paste events. Waiting for an event uses no CPU and is cancel-safe.
//!
//! On Linux, `linux` reads the terminal's bytes and `decode` parses them. Other systems use crossterm.

#[cfg(target_os = "linux")]
mod decode;
#[cfg(target_os = "linux")]
mod linux;

#[cfg(target_os = "linux")]
pub(crate) use linux::Keyboard;
#[cfg(not(target_os = "linux"))]
pub(crate) use portable::Keyboard;

/// Windows delivers key records instead of bytes, and on macOS Tokio cannot poll `/dev/tty`.
#[cfg(not(target_os = "linux"))]
mod portable {
    use std::io;

    use crossterm::event::{Event, EventStream};
    use futures_util::StreamExt as _;

    use crate::ui::terminal::Tty;

    pub(crate) struct Keyboard(EventStream);

    impl Keyboard {
        pub(crate) fn open(_: &Tty) -> io::Result<Self> {
            Ok(Self(EventStream::new()))
        }

        pub(crate) async fn read(&mut self) -> io::Result<Vec<Event>> {
            let event = self.0.next().await.ok_or(io::ErrorKind::UnexpectedEof)?;
            Ok(vec![event?])
        }
    }
}
