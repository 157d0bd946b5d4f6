//! Arguments in, exit status out. There is no engineering here.

mod build;
mod check;
mod console;
mod explain;
mod init;
mod job_from;
mod number;
mod options;
mod progress;
mod schedule;
mod select;
mod show;

use std::ffi::OsString;
use std::process::ExitCode;

use clap::{CommandFactory, Parser};

use crate::fault::Result;
use console::Console;

const BAD_INPUT_OR_FAILED_WRITE: u8 = 2;

/// Design capacity tables to AS 4100, from steel section workbooks
#[derive(Debug, Parser)]
#[command(
    name = "steeltab",
    version,
    propagate_version = true,
    after_help = "Examples:
  steeltab build
  steeltab show 310UB40.4 --le 4
  steeltab select --family UB --moment 125 --le 6
  steeltab schedule members.xlsx --report job.pdf
  steeltab explain 410UB59.7 phiMb --at 4
  steeltab check printed.xlsx --report report.html

Exit status: 0 done; 1 check found differences, select found nothing, or a scheduled member \
                  does not pass; 2 bad input or a failed \
                  write."
)]
enum Command {
    /// Write the tables
    Build(build::Args),
    /// Recompute a published table and report what differs
    Check(check::Args),
    /// Print one section's properties and capacities
    Show(show::Args),
    /// Print the working behind one value
    Explain(explain::Args),
    /// List the lightest sections that carry given actions
    Select(select::Args),
    /// Check every member of a schedule, and size those that have no section
    Schedule(schedule::Args),
    /// Write a commented job file, a section workbook and a schedule to start from
    Init(init::Args),
    /// Print a completion script for a shell
    #[command(after_help = "Example:\n  steeltab completions bash > \
                            ~/.local/share/bash-completion/completions/steeltab")]
    Completions { shell: clap_complete::Shell },
}

/// How a command that ran to its end came out.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Outcome {
    Done = 0,
    /// `check` found differences, `select` found nothing, or a scheduled member does not pass.
    Negative = 1,
}

/// Runs the `steeltab` command, as its binary does. The first argument is the program's name.
pub fn run(arguments: impl IntoIterator<Item = impl Into<OsString> + Clone>) -> ExitCode {
    let command = match Command::try_parse_from(arguments) {
        Ok(command) => command,
        Err(help_or_error) => {
            let _ = help_or_error.print();
            return if help_or_error.use_stderr() {
                BAD_INPUT_OR_FAILED_WRITE.into()
            } else {
                ExitCode::SUCCESS
            };
        }
    };
    let mut console = Console::default();
    let cause = match (dispatch(&command, &mut console), console.failure()) {
        (Ok(outcome), None) => return (outcome as u8).into(),
        (Err(error), _) => error.to_string(),
        (_, Some(error)) => format!("cannot write to standard output: {error}"),
    };
    let red = anstyle::AnsiColor::Red.on_default().bold();
    console.message(format!("{red}error:{red:#} {cause}"));
    BAD_INPUT_OR_FAILED_WRITE.into()
}

fn dispatch(command: &Command, console: &mut Console) -> Result<Outcome> {
    match command {
        Command::Build(args) => build::run(args, console),
        Command::Check(args) => check::run(args, console),
        Command::Show(args) => show::run(args, console),
        Command::Explain(args) => explain::run(args, console),
        Command::Select(args) => select::run(args, console),
        Command::Schedule(args) => schedule::run(args, console),
        Command::Init(args) => init::run(args, console),
        Command::Completions { shell } => {
            let mut script = Vec::new();
            clap_complete::generate(*shell, &mut Command::command(), "steeltab", &mut script);
            console.result(String::from_utf8_lossy(&script).trim_end());
            Ok(Outcome::Done)
        }
    }
}
