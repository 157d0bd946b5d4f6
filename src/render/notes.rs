//! What the marks on a table mean.

use std::collections::BTreeSet;

use crate::notation::Markup;
use crate::quantity::Mark;

pub fn legend(marks: BTreeSet<Mark>) -> impl Iterator<Item = Markup> {
    marks.into_iter().map(|mark| format!("{} {}", mark.sign(), mark.meaning()).into())
}
