//! Differences that belong together, though we cannot work them another way. Each still differs,
//! and they are listed as one.

use std::collections::BTreeMap;
use std::sync::Arc;

use super::extent::{lines, shared};
use crate::check::finding::{Finding, Verdict};
use crate::check::page::Page;

/// A line with fewer differences than this may just have several misprints.
const LEAST_IN_A_LINE: usize = 5;

const NO_ACCOUNT: &str =
    "most of these values differ, and not by any one cause that steeltab knows";

/// Gathers those with one known difference of method, and those of a line that is mostly wrong.
/// The findings have no other causes yet.
pub fn gather(findings: &mut [Finding], page: &Page) {
    let is_loose =
        |finding: &Finding| finding.verdict() == Verdict::Differs && finding.shared.is_none();
    if !findings.iter().any(is_loose) {
        return;
    }
    let mut by_cause: BTreeMap<String, Vec<usize>> = BTreeMap::new();
    for (at, finding) in findings.iter().enumerate() {
        if is_loose(finding) && !finding.cause().is_empty() && page.is_grid {
            by_cause.entry(finding.cause().to_owned()).or_default().push(at);
        }
    }
    for (cause, group) in by_cause.into_iter().filter(|(_, group)| group.len() > 1) {
        join(findings, &group, cause, page);
    }
    for of_rows in [false, true].into_iter().filter(|_| page.is_grid) {
        let mostly_wrong = lines(findings, of_rows).into_iter().flat_map(|mut line| {
            let count = line.len();
            line.retain(|&at| findings.get(at).is_some_and(is_loose));
            if line.len() >= LEAST_IN_A_LINE && 5 * line.len() >= 3 * count {
                line
            } else {
                Vec::new()
            }
        });
        let group: Vec<usize> = mostly_wrong.collect();
        join(findings, &group, NO_ACCOUNT.into(), page);
    }
}

fn join(findings: &mut [Finding], group: &[usize], cause: String, page: &Page) {
    let values: Vec<&Finding> = group.iter().filter_map(|&at| findings.get(at)).collect();
    let shared = shared(page, &values, cause, false).map(Arc::new);
    for &at in group {
        findings.get_mut(at).into_iter().for_each(|finding| finding.shared.clone_from(&shared));
    }
}
