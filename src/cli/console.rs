//! Standard output and standard error, neither of which can make a command panic.

use std::fmt::Display;
use std::io::{self, Write};

#[derive(Default)]
pub struct Console {
    failure: Option<io::Error>,
}

impl Console {
    /// Writes a result and a newline to standard output. Colours go only to a terminal that
    /// wants them.
    pub fn result(&mut self, text: impl Display) {
        if self.failure.is_none() {
            let mut out = anstream::stdout().lock();
            self.failure =
                out.write_all(format!("{text}\n").as_bytes()).and_then(|()| out.flush()).err();
        }
    }

    /// Writes a message and a newline to standard error.
    pub fn message(&self, text: impl Display) {
        let _ = writeln!(anstream::stderr(), "{text}");
    }

    /// Why results were lost, unless it is only that their reader has had enough.
    pub fn failure(&mut self) -> Option<io::Error> {
        self.failure.take().filter(|error| error.kind() != io::ErrorKind::BrokenPipe)
    }
}
