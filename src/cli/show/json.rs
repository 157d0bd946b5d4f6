//! A report as JSON, with the names and units of `values.csv`.

use std::collections::BTreeMap;

use serde_json::{Value, json};

use super::report::{Line, Report};
use crate::as4100::utilisation::Check;
use crate::fault::{Error, Result};
use crate::quantity::Reading;

pub fn write(report: &Report) -> Result<String> {
    let grades: Vec<Value> = (report.subjects.iter().enumerate())
        .map(|(index, subject)| {
            let values: BTreeMap<&str, Value> =
                report.lines.iter().filter_map(|line| value(line, index)).collect();
            let found = report.assessments.get(index).filter(|found| !found.checks.is_empty());
            let checks = found.iter().flat_map(|found| &found.checks).map(check);
            json!({
                "grade": subject.grade(),
                "values": values,
                "checks": checks.collect::<Vec<_>>(),
                "passes": found.map(|found| found.passes()),
                "utilisation": found.and_then(|found| found.utilisation()).map(finite),
                "governs": found.and_then(|found| Some(found.governing()?.name)),
            })
        })
        .collect();
    let whole = json!({
        "designation": report.designation(),
        "family": report.family,
        "edition": report.job.edition.to_string(),
        "grades": grades,
        "warnings": report.cautions.iter().map(|caution| caution.meaning()).collect::<Vec<_>>(),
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
    Some((&line.quantity.name, fields))
}

/// JSON has no infinity, and `null` would compare as a pass in some languages.
fn finite(utilisation: f64) -> f64 {
    utilisation.min(f64::MAX)
}

fn check(check: &Check) -> Value {
    let status = match check.utilisation {
        None => "not covered",
        Some(utilisation) if utilisation <= 1.0 => "pass",
        Some(_) => "fail",
    };
    json!({
        "name": check.name,
        "clause": check.clause,
        "utilisation": check.utilisation.map(finite),
        "status": status,
    })
}
