//! `book.pdf`, against Chromium printing `book.html`.

use std::path::Path;
use std::process::{Command, Stdio};
use std::time::Instant;

use wait4::Wait4;

use crate::{Result, compare, output, seconds, steeltab};

/// Chromium takes minutes, so it gets one round, between two of ours. The slower of those counts.
pub fn run(folder: &Path) -> Result<()> {
    output(steeltab(&["build", "--format", "html", "--out"]).arg(folder.join("site")))?;
    let before = write(&folder.join("before"))?;
    let printed = folder.join("printed.pdf");
    let mut chromium = Command::new("chromium");
    chromium
        .args(["--headless", "--disable-gpu", "--disable-background-networking"])
        .args(is_root().then_some("--no-sandbox"))
        .args(["--no-pdf-header-footer", "--disable-pdf-tagging"])
        .arg(format!("--user-data-dir={}", folder.join("profile").display()))
        .arg(format!("--print-to-pdf={}", printed.display()))
        .arg(folder.join("site/html/book.html"));
    let theirs = seconds(|| output(&mut chromium))?;
    let after = write(&folder.join("after"))?;

    let book = folder.join("after/book.pdf");
    let count = pages(&book)?;
    if pages(&printed)? != count {
        return Err("Chromium printed another number of pages".into());
    }
    println!("build --format pdf: {count} pages");
    compare(before.0.max(after.0), "Chromium printing book.html", theirs);
    let kilobytes = book.metadata()?.len() as f64 / 1e3 / f64::from(count);
    println!("  {:.0} MB of memory, and {kilobytes:.1} kB a page", before.1.max(after.1));
    Ok(())
}

/// The seconds and peak megabytes of the whole process, from the catalogue to the file.
fn write(out: &Path) -> Result<(f64, f64)> {
    let (mut command, started) = (steeltab(&["build", "--format", "pdf", "--out"]), Instant::now());
    let used = command.arg(out).stdout(Stdio::null()).spawn()?.wait4()?;
    if !used.status.success() {
        return Err(format!("{command:?} failed").into());
    }
    Ok((started.elapsed().as_secs_f64(), used.rusage.maxrss as f64 / 1e6))
}

/// Chromium will not start in its sandbox as root.
fn is_root() -> bool {
    output(Command::new("id").arg("-u")).is_ok_and(|user| user.trim() == "0")
}

fn pages(file: &Path) -> Result<u32> {
    Ok(output(Command::new("qpdf").arg("--show-npages").arg(file))?.trim().parse()?)
}
