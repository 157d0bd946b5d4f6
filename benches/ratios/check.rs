//! `check` on the whole book as a PDF, against poppler merely extracting its text.

use std::path::Path;
use std::process::Command;

use crate::{Result, medians, output, seconds, steeltab};

pub fn run(folder: &Path) -> Result<()> {
    output(steeltab(&["build", "--format", "pdf", "--out"]).arg(folder))?;
    let book = folder.join("book.pdf");
    let about = output(Command::new("pdfinfo").arg(&book))?;
    let pages = about.lines().find_map(|line| line.strip_prefix("Pages:"));
    let pages: usize = pages.ok_or("pdfinfo gave no count of pages")?.trim().parse()?;

    // The same pages ten times over, so that the work differs only in its amount.
    let (tenth, tenfold) = (folder.join("tenth.pdf"), folder.join("tenfold.pdf"));
    let range = format!("1-{}", pages / 10);
    for (copy, times) in [(&tenth, 1), (&tenfold, 10)] {
        let ranges = vec![range.as_str(); times].join(",");
        output(
            Command::new("qpdf")
                .args(["--empty", "--pages"])
                .arg(&book)
                .args([&ranges, "--"])
                .arg(copy),
        )?;
    }
    let check = |file: &Path| seconds(|| output(steeltab(&["check"]).arg(file)));
    let [ours, theirs, few, many] = medians(|| {
        let extract = || output(Command::new("pdftotext").arg("-layout").arg(&book).arg("-"));
        Ok([check(&book)?, seconds(extract)?, check(&tenth)?, check(&tenfold)?])
    })?;
    println!("check, on the {pages} pages of book.pdf");
    println!(
        "  {:.2} times the time of pdftotext -layout: {ours:.2} s against {theirs:.2} s",
        ours / theirs
    );
    println!(
        "  ten times the pages: {:.1} times the time ({many:.2} s against {few:.2} s)",
        many / few
    );
    Ok(())
}
