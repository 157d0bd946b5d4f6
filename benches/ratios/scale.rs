//! Every format for ten times the catalogue, against the catalogue.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::process::Stdio;
use std::time::Instant;

use steeltab::{Edition, Sections};
use wait4::Wait4;

use crate::{Result, medians, output, steeltab};

const DIMENSIONS: [&str; 7] = ["d", "b", "tf", "tw", "t", "r1", "r2"];

pub fn run(folder: &Path) -> Result<()> {
    let tenfold = write_tenfold(folder)?;
    let [time, memory, tenfold_time, tenfold_memory] = medians(|| {
        let ((time, memory), (tenfold_time, tenfold_memory)) =
            (build(None, folder)?, build(Some(&tenfold), folder)?);
        Ok([time, memory, tenfold_time, tenfold_memory])
    })?;
    println!("build, in every format");
    output(steeltab(&["build", "--format", "csv", "--out"]).arg(folder))?;
    let values = std::fs::read_to_string(folder.join("values.csv"))?.lines().count() - 1;
    let each = 1e6 * time / values as f64;
    println!(
        "  the catalogue: {time:.2} s, {memory:.0} MB; {each:.1} µs for each of {values} values"
    );
    println!(
        "  ten times the catalogue: {:.1} times the time and {:.1} times the memory \
         ({tenfold_time:.2} s, {tenfold_memory:.0} MB)",
        tenfold_time / time,
        tenfold_memory / memory
    );
    Ok(())
}

/// The seconds and peak megabytes of a build into an empty folder.
fn build(workbook: Option<&Path>, folder: &Path) -> Result<(f64, f64)> {
    let (out, started) = (tempfile::tempdir_in(folder)?, Instant::now());
    let mut command = steeltab(&["build", "--out"]);
    let used = command
        .arg(out.path())
        .args(workbook)
        .stdout(Stdio::null())
        .stderr(Stdio::null())
        .spawn()?
        .wait4()?;
    if !used.status.success() {
        return Err(format!("{command:?} failed").into());
    }
    Ok((started.elapsed().as_secs_f64(), used.rusage.maxrss as f64 / 1e6))
}

/// Each section ten times over, each copy 0.1% larger than the last.
fn write_tenfold(folder: &Path) -> Result<PathBuf> {
    let sections = Sections::catalogue(Edition::Y2020)?;
    let members = sections.members()?;
    let mut grades: BTreeMap<&str, Vec<&str>> = BTreeMap::new();
    members
        .iter()
        .for_each(|member| grades.entry(member.designation()).or_default().push(member.grade()));

    let path = folder.join("tenfold.csv");
    let mut file = csv::Writer::from_path(&path)?;
    file.write_record(["designation", "family", "grades"].iter().chain(&DIMENSIONS))?;
    for (index, member) in members.iter().enumerate() {
        let Some(grades) = grades.remove(member.designation()) else { continue };
        for copy in 0..10 {
            let mut row =
                vec![format!("No. {index}-{copy}"), member.family().to_string(), grades.join(" ")];
            for name in DIMENSIONS {
                row.push(
                    member
                        .value(name, None)?
                        .map(|mm| format!("{:.4}", mm * (1.0 + f64::from(copy) / 1e3)))
                        .unwrap_or_default(),
                );
            }
            file.write_record(row)?;
        }
    }
    file.flush()?;
    Ok(path)
}
