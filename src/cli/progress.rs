//! A progress line for long runs on a terminal.

use std::io::{IsTerminal, Write, stderr};
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering::Relaxed};
use std::time::{Duration, Instant};

/// A run that is quicker than this shows nothing.
const PATIENCE: Duration = Duration::from_millis(500);
const BAR: usize = 30;

pub struct Progress {
    total: usize,
    done: AtomicUsize,
    started: Instant,
    is_shown: AtomicBool,
}

impl Progress {
    pub fn new(total: usize) -> Self {
        Self {
            total: total.max(1),
            done: AtomicUsize::new(0),
            started: Instant::now(),
            is_shown: AtomicBool::new(false),
        }
    }

    pub fn advance(&self, steps: usize) {
        let done = self.done.fetch_add(steps, Relaxed) + steps;
        if self.started.elapsed() > PATIENCE && stderr().is_terminal() {
            self.is_shown.store(true, Relaxed);
            let filled = "#".repeat(done * BAR / self.total);
            let _ = write!(
                stderr().lock(),
                "\rBuilding [{filled:BAR$}] {:3}%",
                done * 100 / self.total
            );
        }
    }
}

impl Drop for Progress {
    fn drop(&mut self) {
        if *self.is_shown.get_mut() {
            let _ = write!(stderr(), "\r{}\r", " ".repeat(BAR + 20));
        }
    }
}
