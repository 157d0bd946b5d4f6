//! The grade that a title, a head or a cell gives: of steel, of a bolt, or of a weld.

use std::sync::LazyLock;

use regex::Regex;

use crate::check::page::completed;
use crate::input::grade;
use crate::input::grid::Value;

type Pattern = LazyLock<Option<Regex>>;

static BOLT: Pattern =
    LazyLock::new(|| Regex::new(r"(?:^|[^\d.])(4\.6|8\.8|10\.9) ?(?:/ ?(S|TB|TF)\b)?").ok());
static WELD_CATEGORY: Pattern = LazyLock::new(|| Regex::new(r"\b([SG]P)\b").ok());
static WELD_METAL: Pattern = LazyLock::new(|| {
    Regex::new(r"\bE ?(41|43|48|49|55)(?:XX|xx|\d\d)?\b|(?:[SG]P/|f_?uw ?= ?)(\d\d)0\b").ok()
});
static WELD_WIRE: Pattern = LazyLock::new(|| Regex::new(r"\bW([45])0[X\d]\b").ok());

/// The one text that a pattern's `group`s find in a line, unless they find two.
fn only(pattern: &Pattern, groups: &[usize], line: &str) -> Option<String> {
    let found = pattern.iter().flat_map(|pattern| pattern.captures_iter(line));
    let mut all = found.filter_map(|found| groups.iter().find_map(|&group| found.get(group)));
    let first = all.next()?.as_str();
    all.all(|other| other.as_str() == first).then(|| first.to_owned())
}

/// A bolt's category or a weld's grade, or the half of one that the line gives: `8.8/`, `/480`.
fn of_fastener(line: &str) -> Option<String> {
    if let Some(class) = only(&BOLT, &[1], line) {
        return Some(format!("{class}/{}", only(&BOLT, &[2], line).unwrap_or_default()));
    }
    let by_wire = || only(&WELD_WIRE, &[1], line).map(|w| if w == "4" { "410" } else { "480" });
    let metal = only(&WELD_METAL, &[1, 2], line).map(|tens| tens + "0");
    let (category, metal) = (only(&WELD_CATEGORY, &[1], line), metal.or(by_wire().map(Into::into)));
    (category.is_some() || metal.is_some())
        .then(|| format!("{}/{}", category.unwrap_or_default(), metal.unwrap_or_default()))
}

/// That of the nearest line to give any, unless it gives two. Empty where there is none.
pub fn in_lines<'a>(lines: impl IntoIterator<Item = &'a str>, of_fasteners: bool) -> String {
    let mut lines = lines.into_iter();
    if of_fasteners {
        return lines
            .filter_map(of_fastener)
            .fold(String::new(), |near, far| completed(&near, &far));
    }
    match lines.find_map(|line| Some(grade::in_text(line)).filter(|all| !all.is_empty())) {
        Some(mut all) if all.len() == 1 => all.pop().unwrap_or_default(),
        _ => String::new(),
    }
}

/// A grade as its own cell gives it. A program may have written 300 as `300.0`.
pub fn in_cell(value: &Value) -> String {
    let text = value.shown();
    match text.replace(',', ".").parse::<f64>() {
        Ok(number) if number.fract() == 0.0 => number.to_string(),
        _ if value.is_placeholder() => String::new(),
        _ if text.matches('/').count() == 1 && !text.contains(['E', 'W', ' ']) => text.into(),
        _ => of_fastener(&text).unwrap_or_else(|| text.into()),
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn a_fasteners_grade_is_put_together_from_its_lines() {
        for (lines, grade) in [
            (&["E48XX/W50X", "SP welds"][..], "SP/480"),
            (&["Category GP", "Wire W40X"], "GP/410"),
            (&["Categories 8.8/S, 8.8/TB and 8.8/TF"], "8.8/"),
            (&["Table 18.8", "4.6/S bolts"], "4.6/S"),
            (&["SP and GP welds"], ""),
        ] {
            assert_eq!(super::in_lines(lines.iter().copied(), true), grade);
        }
    }
}
