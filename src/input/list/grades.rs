//! The grades in a cell.

use crate::input::text::{among, without_footnote};

/// The product standards, whose numbers stand before a grade on drawings and certificates.
const STANDARDS: &str = "as nzs 1163 3678 3679 3679.1 3679.2";

/// The grades of "300 350", "300/350", "Grade 300, Grade 350" or "AS/NZS 3679.1-300".
pub fn split(list: &str) -> Vec<String> {
    let mut grades: Vec<String> = Vec::new();
    for word in without_footnote(list).split([' ', ',', ';', '/', '|', '&']) {
        let word = match word.split_once('-') {
            Some((standard, grade)) if is_standard(standard) => grade,
            _ => word,
        };
        let lower = word.to_lowercase();
        match (lower.trim_end_matches('.'), grades.last_mut()) {
            ("" | "-" | "grade" | "grades" | "gr" | "and" | "or", _) => {}
            ("plus" | "l0" | "l15", Some(last)) => last.push_str(word),
            _ if is_standard(word) => {}
            (glued, _) => grades.push(match glued.strip_prefix("gr") {
                Some(number) if number.parse::<u16>().is_ok() => number.to_owned(),
                _ => word.to_owned(),
            }),
        }
    }
    // A cell that names only a standard gives no grade, and must not pass for a blank one.
    if grades.is_empty() { vec![list.to_owned()] } else { grades }
}

fn is_standard(word: &str) -> bool {
    let lower = word.to_lowercase();
    let number = lower.strip_prefix("as").or(lower.strip_prefix("nzs"));
    among(STANDARDS, &lower) || number.is_some_and(|number| among(STANDARDS, number))
}
