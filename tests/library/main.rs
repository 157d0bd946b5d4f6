//! The public library, against worked examples and values calculated by hand.

mod axial;
mod beams;
mod designs;
mod properties;
mod values;

use steeltab::{Assessment, Check, Design, Edition, Member, Sections};

#[track_caller]
fn assert_within(ours: f64, expected: f64, percent: f64) {
    assert!((ours / expected - 1.0).abs() * 100.0 <= percent, "{ours} is not {expected}");
}

fn catalogue() -> Sections {
    Sections::catalogue(Edition::Y2020).unwrap()
}

fn own(rows: &str) -> Sections {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("own.csv");
    std::fs::write(&path, format!("designation,family,d,b,tf,tw,b2,tf2\n{rows}")).unwrap();
    Sections::open(path, Edition::Y2020).unwrap()
}

fn value(member: &Member, name: &str, at: impl Into<Option<f64>>) -> f64 {
    member.value(name, at.into()).unwrap().unwrap()
}

#[track_caller]
fn utilisation(checks: &[Check], name: &str) -> f64 {
    let found = checks.iter().find(|check| check.name == name);
    found.unwrap_or_else(|| panic!("no {name} in {checks:?}")).utilisation.unwrap()
}

/// From options such as `moment=10 le=3 twisting`.
fn design(options: &str) -> Design {
    options.split_whitespace().fold(Design::new(), |design, option| {
        let (name, value) = option.split_once('=').unwrap_or((option, "true"));
        design.with(name, value).unwrap()
    })
}

#[track_caller]
fn assess(member: &Member, options: &str) -> Assessment {
    member.assess(&design(options)).unwrap()
}

/// The capacity behind a check or advice, from the first action of the options.
#[track_caller]
fn capacity(member: &Member, options: &str, name: &str) -> f64 {
    let action: f64 = options.split(['=', ' ']).nth(1).unwrap().parse().unwrap();
    let found = assess(member, options);
    action / utilisation(&[found.checks, found.advice].concat(), name)
}

fn warns(found: &Assessment, words: &str) -> bool {
    found.warnings.iter().any(|warning| warning.contains(words))
}

fn has(found: &Assessment, name: &str) -> bool {
    found.checks.iter().any(|check| check.name == name)
}

fn is_not_covered(member: &Member, options: &str) -> bool {
    let found = assess(member, options);
    !found.passes() && found.governing().unwrap().utilisation.is_none()
}
