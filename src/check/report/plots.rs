//! Published over computed, for each column.

use std::collections::BTreeMap;

use crate::check::checked::Checked;
use crate::check::finding::Finding;
use crate::render::picture;
use crate::render::report::{Figure, Gallery};

/// Beyond this many a browser slows, and those with a difference are kept.
const MOST_PLOTS: usize = 400;

pub fn plots(checked: &Checked) -> Gallery {
    let mut columns: BTreeMap<_, Vec<&Finding>> = BTreeMap::new();
    for finding in checked.findings.iter().filter(|finding| finding.percent.is_some()) {
        columns.entry(finding.column).or_default().push(finding);
    }
    let mut columns: Vec<Vec<&Finding>> = columns.into_values().collect();
    let mut note = "Each dot is one value, from the top row on the left; a large red one differs. \
                    A column with a fault of its own is plotted under that fault."
        .to_owned();
    if columns.len() > MOST_PLOTS {
        columns.sort_by_cached_key(|all| all.iter().all(|f| f.passes() && f.shared.is_none()));
        note += &format!(
            " These are {MOST_PLOTS} of {} columns, those that differ first.",
            columns.len()
        );
    }
    let figures = columns.iter().take(MOST_PLOTS).filter_map(|findings| {
        let first = findings.first()?;
        let title = format!("{}, from {}", first.quantity_at(), checked.cell_of(&first.place));
        let point = |finding: &&Finding| Some((1.0 + finding.percent? / 100.0, !finding.passes()));
        let points: Vec<(f64, bool)> = findings.iter().filter_map(point).collect();
        let picture = picture::ratios(&points, format!("Published over computed: {title}"));
        Some(Figure { title, picture })
    });
    Gallery { title: "Published over computed, by column".into(), note, figures: figures.collect() }
}
