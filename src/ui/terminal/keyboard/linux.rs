//! Reads the terminal on the async runtime, so that no blocked thread remains to consume a key later.

use std::io;

use crossterm::event::Event;
use tokio::net::unix::pipe::Receiver;
use tokio::time::{Instant, timeout_at};
use zeroize::Zeroizing;

use super::decode::Decoder;
use crate::ui::terminal::Tty;

pub(crate) struct Keyboard {
    /// A pipe receiver is Tokio's only safe way to wait on a file, and it works on a terminal too.
    input: Receiver,
    decoder: Decoder,
    last_read: Instant,
}

impl Keyboard {
    pub(crate) fn open(terminal: &Tty) -> io::Result<Self> {
        // Open the terminal again, so that the non-blocking flag does not affect the shell's descriptor.
        let input = terminal.reader()?;
        rustix::io::ioctl_fionbio(&input, true)?;
        Ok(Self {
            input: Receiver::from_file_unchecked(input)?,
            decoder: Decoder::default(),
            last_read: Instant::now(),
        })
    }

    /// Waits for input and returns its events, which may be none. Fails once the terminal has hung up.
    pub(crate) async fn read(&mut self) -> io::Result<Vec<Event>> {
        let mut bytes = Zeroizing::new([0; 4096]);
        let read = async {
            loop {
                self.input.readable().await?;
                match self.input.try_read(&mut *bytes) {
                    Err(error) if error.kind() == io::ErrorKind::WouldBlock => {}
                    outcome => return outcome,
                }
            }
        };
        let count = match self.decoder.timeout() {
            Some(timeout) => match timeout_at(self.last_read + timeout, read).await {
                Ok(count) => count?,
                Err(_) => return Ok(Vec::from_iter(self.decoder.flush())),
            },
            None => read.await?,
        };
        self.last_read = Instant::now();
        match bytes.get(..count) {
            Some([]) | None => Err(io::ErrorKind::UnexpectedEof.into()),
            Some(bytes) => Ok(self.decoder.feed(bytes)),
        }
    }
}
