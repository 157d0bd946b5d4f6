//! The library and `show`, against steelas.

use std::hint::black_box;
use std::path::Path;

use steeltab::{Edition, Member, Sections};

use crate::{Result, compare, medians, output, python, seconds, steeltab};

const LENGTHS: [f64; 12] = [0.5, 1.0, 1.5, 2.0, 3.0, 4.0, 5.0, 6.0, 8.0, 10.0, 12.0, 16.0];
/// One pass of ours is too short to time well.
const PASSES: u32 = 100;

pub fn capacities(_: &Path) -> Result<()> {
    let baseline = || -> Result<(Vec<(String, String)>, f64)> {
        Ok(serde_json::from_str(&output(
            python("steelas_members.py").args(LENGTHS.map(|length| length.to_string())),
        )?)?)
    };
    let (sections, (names, _)) = (Sections::catalogue(Edition::Y2020)?, baseline()?);
    let members: Vec<Member> =
        names.iter().filter_map(|(name, grade)| sections.member(name, grade).ok()).collect();
    let pass = || -> Result<()> {
        for member in &members {
            for le in black_box(LENGTHS) {
                black_box((member.phi_mb(le, 1.0)?, member.phi_ncx(le)?, member.phi_ncy(le)?));
            }
        }
        Ok(())
    };
    let per_thousand =
        |seconds: f64, members: usize| 1e3 * seconds / (members * LENGTHS.len()) as f64;
    let [ours, theirs] = medians(|| {
        let ours = seconds(|| (0..PASSES).try_for_each(|_| pass()))? / f64::from(PASSES);
        Ok([per_thousand(ours, members.len()), per_thousand(baseline()?.1, names.len())])
    })?;
    println!(
        "φMb, φNcx and φNcy a thousand times, over {} of the {} members of steelas",
        members.len(),
        names.len()
    );
    compare(ours, "steelas", theirs);
    Ok(())
}

pub fn show(_: &Path) -> Result<()> {
    let [ours, theirs] = medians(|| {
        Ok([
            seconds(|| output(&mut steeltab(&["show", "310UB40.4"])))?,
            seconds(|| output(&mut python("steelas_show.py")))?,
        ])
    })?;
    println!("show 310UB40.4, as a whole process");
    compare(ours, "a steelas script", theirs);
    Ok(())
}
