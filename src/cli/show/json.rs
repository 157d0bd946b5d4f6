//! A report as JSON, with the names and units of `values.csv`.

use std::collections::{BTreeMap, BTreeSet};

use serde_json::{Value, json};

use super::report::{Line, Report};
use crate::design::{Outcome, Verdict, WorkedCheck};
use crate::fault::{Error, Result};
use crate::quantity::{self, Reading};
use crate::render::verdict::exceeded;

pub fn write(report: &Report) -> Result<String> {
    let grades: Vec<Value> = (report.subjects.iter().enumerate())
        .map(|(index, subject)| {
            let values: BTreeMap<&str, Value> =
                report.lines.iter().filter_map(|line| value(line, index)).collect();
            let outcome = report.outcomes.get(index);
            let governing = outcome.and_then(Outcome::governing);
            let checks = |is_advice: bool| -> Vec<Value> {
                let all = outcome.iter().flat_map(|outcome| &outcome.checks);
                all.filter(|each| each.is_advice == is_advice).map(check).collect()
            };
            json!({
                "grade": subject.grade(),
                "values": values,
                "checks": checks(false),
                "advice": checks(true),
                "passes": governing.map(|check| check.verdict() == Verdict::Pass),
                "utilisation": governing.and_then(|check| check.utilisation).map(finite),
                "governs": governing.map(|check| check.name),
            })
        })
        .collect();
    let whole = json!({
        "designation": report.designation(),
        "family": report.family,
        "edition": report.job.edition.to_string(),
        "grades": grades,
        "warnings": warnings(report),
        "assumptions": report.assumptions,
    });
    serde_json::to_string_pretty(&whole).map_err(|error| Error::new(error.to_string()))
}

fn value(line: &Line, grade: usize) -> Option<(&str, Value)> {
    let found = (*line.values.get(grade)?)?;
    let reading = match found.reading {
        Reading::Number(number) => json!(number),
        Reading::Class(class) => json!(class.letter()),
        Reading::Remark(words) => json!(words),
    };
    let mut fields = json!({ "value": reading, "unit": line.quantity.unit.name() });
    if let Some(at) = line.at {
        fields["at"] = json!(at);
    }
    if let Some(mark) = found.mark {
        fields["note"] = json!(mark.meaning());
    }
    if !found.caveats.is_empty() {
        fields["notes"] = json!(found.caveats.notes());
    }
    Some((&line.quantity.name, fields))
}

/// JSON has no infinity, and `null` would compare as a pass in some languages.
fn finite(utilisation: f64) -> f64 {
    utilisation.min(f64::MAX)
}

fn check(check: &WorkedCheck) -> Value {
    let step = |line: &quantity::Line| quantity::Line { value: finite(line.value), ..line.clone() };
    json!({
        "name": check.name,
        "clause": check.clause,
        "utilisation": check.utilisation.map(finite),
        "status": check.verdict().in_words(),
        "reason": check.gap,
        "notes": check.notes,
        "working": check.working.iter().map(step).collect::<Vec<_>>(),
    })
}

/// Those of every grade, each once.
fn warnings(report: &Report) -> Vec<String> {
    let mut cautions: BTreeSet<_> = report.cautions.iter().collect();
    cautions.extend(report.outcomes.iter().flat_map(|outcome| &outcome.cautions));
    let mut warnings = report.section_warnings.to_vec();
    warnings.extend(cautions.iter().map(|caution| caution.meaning().to_owned()));
    for (outcome, subject) in report.outcomes.iter().zip(&report.subjects) {
        let sentence = |check| format!("In Grade {}, {}.", subject.grade(), exceeded(check));
        warnings.extend(outcome.exceeded_advice().map(sentence));
    }
    warnings
}
