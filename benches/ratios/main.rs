//! Each benchmark beside its baseline, in one run. A word on the command line picks one.

mod book;
mod check;
mod members;
mod scale;
mod schedule;
mod workbooks;

use std::path::Path;
use std::process::Command;
use std::time::Instant;

type Result<T> = std::result::Result<T, Box<dyn std::error::Error>>;
type Benchmark = fn(&Path) -> Result<()>;

const ROUNDS: usize = 7;

fn main() -> Result<()> {
    let chosen: Vec<String> =
        std::env::args().skip(1).filter(|word| !word.starts_with('-')).collect();
    // Scale goes first: a child's peak memory starts from its parent's.
    let all: [(&str, Benchmark); _] = [
        ("scale", scale::run),
        ("book", book::run),
        ("xlsx", workbooks::run),
        ("members", members::capacities),
        ("show", members::show),
        ("schedule", schedule::run),
        ("check", check::run),
    ];
    println!(
        "Medians of {ROUNDS} alternating rounds, on {} cores",
        std::thread::available_parallelism()?
    );
    for (_, benchmark) in
        all.iter().filter(|(name, _)| chosen.is_empty() || chosen.iter().any(|word| word == name))
    {
        benchmark(tempfile::tempdir()?.path())?;
    }
    Ok(())
}

fn steeltab(arguments: &[&str]) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_steeltab"));
    command.args(arguments);
    command
}

fn python(script: &str) -> Command {
    let mut command = Command::new(std::env::var_os("PYTHON").unwrap_or("python3".into()));
    command.arg(Path::new(env!("CARGO_MANIFEST_DIR")).join("benches/baselines").join(script));
    command
}

/// What a command prints. One that fails is an error, so that a failure is never timed.
fn output(command: &mut Command) -> Result<String> {
    let output = command.output()?;
    if !output.status.success() {
        return Err(
            format!("{command:?} failed: {}", String::from_utf8_lossy(&output.stderr)).into()
        );
    }
    Ok(String::from_utf8(output.stdout)?)
}

fn seconds<T>(work: impl FnOnce() -> Result<T>) -> Result<f64> {
    let started = Instant::now();
    work()?;
    Ok(started.elapsed().as_secs_f64())
}

/// The median of each measure. A round takes them all, so that a busy spell falls on all alike.
fn medians<const N: usize>(mut round: impl FnMut() -> Result<[f64; N]>) -> Result<[f64; N]> {
    let mut rounds = (0..ROUNDS).map(|_| round()).collect::<Result<Vec<_>>>()?;
    Ok(std::array::from_fn(|measure| {
        rounds.sort_by(|a, b| a[measure].total_cmp(&b[measure]));
        rounds[ROUNDS / 2][measure]
    }))
}

fn compare(ours: f64, baseline: &str, theirs: f64) {
    println!(
        "  {:.1} times faster than {baseline}: {:.2} ms against {:.2} ms",
        theirs / ours,
        ours * 1e3,
        theirs * 1e3
    );
}
