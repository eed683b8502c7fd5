//! Reads whole lines from the terminal or from stdin. Waiting for a line is cancel-safe.

use std::io::{self, BufRead, BufReader, Read as _};
use std::sync::mpsc;

use tokio::sync::oneshot;
use zeroize::Zeroizing;

use super::{Tty, system};

/// The rest of a longer line is dropped. The remainder still exceeds every field's limit.
const MAX_LINE: u64 = 1 << 17;

/// A line without its line ending.
pub(crate) type Line = Zeroizing<Vec<u8>>;
type LineRequest = oneshot::Sender<io::Result<Line>>;

/// A line reader. File reads block, so a thread reads one line per request and never reads ahead.
pub(crate) struct Lines {
    requests: mpsc::Sender<LineRequest>,
    pending: Option<oneshot::Receiver<io::Result<Line>>>,
}

impl Lines {
    pub(crate) fn of_stdin() -> io::Result<Self> {
        Self::spawn(|_| Some(read_line(&mut io::stdin().lock())))
    }

    pub(crate) fn of_terminal(terminal: &Tty) -> io::Result<Self> {
        // A console opened by name returns bytes in its code page. Only stdin converts them to UTF-8.
        #[cfg(windows)]
        if system::stdin_is_console() {
            return Self::of_stdin();
        }
        // A one-byte buffer never reads into the next line.
        let mut input = BufReader::with_capacity(1, terminal.reader()?);
        Self::spawn(move |request| {
            system::wait_for_input(input.get_ref());
            // If the request was cancelled, leave the line for the program that now has the terminal.
            (!request.is_closed()).then(|| read_line(&mut input))
        })
    }

    /// Reads a line. Fails with `UnexpectedEof` at the end of input.
    pub(crate) async fn read(&mut self) -> io::Result<Line> {
        let pending = self.pending.get_or_insert_with(|| {
            let (request, reply) = oneshot::channel();
            // If the thread has exited, the request is dropped and awaiting the reply reports the error.
            let _ = self.requests.send(request);
            reply
        });
        let line = pending.await;
        self.pending = None;
        line.map_err(io::Error::other)?
    }

    /// Cancels the pending request, so that another program can read the next line.
    pub(crate) fn cancel(&mut self) {
        self.pending = None;
    }

    fn spawn(
        mut read: impl FnMut(&LineRequest) -> Option<io::Result<Line>> + Send + 'static,
    ) -> io::Result<Self> {
        let (requests, received) = mpsc::channel::<LineRequest>();
        std::thread::Builder::new().spawn(move || {
            for request in received {
                if let Some(line) = read(&request) {
                    let _ = request.send(line);
                }
            }
        })?;
        Ok(Self {
            requests,
            pending: None,
        })
    }
}

fn read_line(input: &mut impl BufRead) -> io::Result<Line> {
    let mut line = Zeroizing::new(Vec::with_capacity(1024));
    match input.take(MAX_LINE).read_until(b'\n', &mut line)? as u64 {
        0 => return Err(io::ErrorKind::UnexpectedEof.into()),
        MAX_LINE if !line.ends_with(b"\n") => drop(input.skip_until(b'\n')?),
        _ => {}
    }
    for ending in [b'\n', b'\r'] {
        line.pop_if(|last| *last == ending);
    }
    Ok(line)
}
