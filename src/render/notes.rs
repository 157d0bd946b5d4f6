//! What the marks on a table mean, and how far its rules can be trusted.

use std::collections::BTreeSet;

use super::text::Subscripted;
use crate::expression::Caveats;
use crate::notation::Markup;
use crate::quantity::Mark;

pub fn legend(marks: BTreeSet<Mark>) -> impl Iterator<Item = Markup> {
    marks.into_iter().map(|mark| format!("{} {}", mark.sign(), mark.meaning()).into())
}

/// Rules of one standing, as the limits page receives them.
#[derive(serde::Serialize)]
pub struct Standing {
    title: &'static str,
    /// As HTML.
    rules: Vec<String>,
}

pub fn standings(caveats: Caveats) -> Vec<Standing> {
    let all = caveats.list();
    let lots = all.chunk_by(|a, b| a.standing == b.standing).map(|alike| Standing {
        title: alike[0].standing.in_words(),
        rules: alike.iter().map(|caveat| Subscripted(&caveat.rule.into()).to_string()).collect(),
    });
    lots.collect()
}
