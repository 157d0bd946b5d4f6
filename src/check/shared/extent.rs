//! The values that share a fault: which they are, and how far out.

use std::collections::BTreeMap;

use crate::check::finding::{Finding, Shared, Side};
use crate::check::page::Page;
use crate::input::text::listed;

/// The findings of each column, or of each row, by their places among those of the page.
pub fn lines(findings: &[Finding], of_rows: bool) -> Vec<Vec<usize>> {
    let mut lines: BTreeMap<usize, Vec<usize>> = BTreeMap::new();
    for (at, finding) in findings.iter().enumerate() {
        lines
            .entry(if of_rows { finding.entry.row } else { finding.column.1 })
            .or_default()
            .push(at);
    }
    lines.into_values().collect()
}

/// One finding for `values`, which are still judged as they are headed.
pub fn shared(page: &Page, values: &[&Finding], cause: String, explains: bool) -> Option<Shared> {
    let first = values.iter().min_by_key(|finding| finding.entry.cell)?;
    let percents = || values.iter().filter_map(|finding| finding.percent);
    Some(Shared {
        cause,
        extent: extent(page, values),
        place: first.place.clone(),
        // A value under a head that is not its own may be taken for anything.
        side: values.iter().map(|finding| finding.side().unwrap_or(Side::Unsafe)).min()?,
        percents: percents().reduce(f64::min).zip(percents().reduce(f64::max)),
        values: values.len(),
        explains,
    })
}

/// Such as `phiMb of 310UB40.4`, or `Ag, Ix of 12 rows`.
fn extent(page: &Page, values: &[&Finding]) -> String {
    let each_once = |name: for<'f> fn(&'f Finding) -> &'f str| {
        let mut seen = std::collections::HashSet::new();
        let names = values.iter().map(|finding| name(finding)).filter(|name| seen.insert(*name));
        names.map(String::from).collect::<Vec<_>>()
    };
    let (quantities, rows) = (each_once(|f| f.quantity()), each_once(|f| &f.designation));
    let rows = match rows.len() {
        count @ 4.. if count == page.keys.len() => "every row".to_owned(),
        _ => listed(&rows, 2),
    };
    format!("{} of {rows}", listed(&quantities, 3))
}
