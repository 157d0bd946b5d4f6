//! `schedule` on a large building, against a steelas script and against a tenth of the rows.

use std::path::{Path, PathBuf};

use steeltab::{Edition, Family, Sections};

use crate::{Result, compare, medians, output, python, seconds, steeltab};

const MEMBERS: usize = 5000;
const CASES: usize = 20;

pub fn run(folder: &Path) -> Result<()> {
    let (whole, tenth) = (write(folder, MEMBERS)?, write(folder, MEMBERS / 10)?);
    let check = |schedule: &Path| {
        let mut command = steeltab(&["schedule", "--report"]);
        command.arg(folder.join("report.csv")).arg(schedule);
        // Some members fail, as in any real schedule.
        seconds(|| match command.output()?.status.code() {
            Some(1) => Ok(()),
            _ => Err(format!("{command:?} failed").into()),
        })
    };
    let [ours, for_a_tenth, theirs] = medians(|| {
        let theirs = output(python("steelas_schedule.py").arg(&whole))?;
        Ok([check(&whole)?, check(&tenth)?, theirs.trim().parse()?])
    })?;
    println!("schedule, {} rows of {MEMBERS} members, read, checked and sized", MEMBERS * CASES);
    compare(ours, "a steelas script that only checks them", theirs);
    println!("  ten times the rows: {:.1} times the time", ours / for_a_tenth);
    Ok(())
}

/// Beams and columns, each under actions that are a random share of its section capacities.
fn write(folder: &Path, count: usize) -> Result<PathBuf> {
    let sections = Sections::catalogue(Edition::Y2020)?;
    let mut members = sections.members()?;
    members.retain(|it| matches!(it.family(), Family::UB | Family::UC) && it.grade() == "300");
    let (path, mut random) = (folder.join(format!("{count}.csv")), fastrand::Rng::with_seed(1));
    let mut file = csv::Writer::from_path(&path)?;
    file.write_record("mark case designation grade moment shear compression le".split(' '))?;
    for mark in 0..count {
        let member = random.choice(&members).ok_or("there are no sections")?;
        let le = format!("{:.1}", 1.0 + 4.0 * random.f64());
        for case in 0..CASES {
            let mut row = vec![
                format!("M{mark}"),
                format!("LC{case}"),
                member.designation().into(),
                "300".into(),
            ];
            for (capacity, most) in [("phiMsx", 0.5), ("phiVv", 0.3), ("phiNs", 0.15)] {
                let capacity = member.value(capacity, None)?.ok_or("a capacity is missing")?;
                row.push(format!("{:.1}", capacity * most * random.f64()));
            }
            file.write_record(row.iter().chain([&le]))?;
        }
    }
    file.flush()?;
    Ok(path)
}
