//! The reader's doubts about a table's sections, as its notes give them.

use crate::input::text::listed;
use crate::quantity::Mark;
use crate::section::Section;

const MOST_WARNINGS: usize = 12;
const MOST_NAMED: usize = 6;

/// The mark beside a section's name.
pub fn mark_of(section: &Section) -> Option<Mark> {
    if section.warnings.is_empty() { section.settled.map(Mark::from) } else { Some(Mark::Warning) }
}

/// Each warning once, after the names of the sections that carry it.
pub fn lines<'a>(sections: impl Iterator<Item = &'a Section>) -> Vec<String> {
    let (mut found, mut has_more) = (Vec::<(&str, Vec<String>)>::new(), false);
    for section in sections.filter(|section| !section.warnings.is_empty()) {
        // A name carries one mark, so the meaning of the one that it displaced goes here.
        let settled = section.settled.map(|choice| Mark::from(choice).meaning());
        for warning in section.warnings.iter().map(String::as_str).chain(settled) {
            match found.iter().position(|(text, _)| *text == warning) {
                Some(at) => found[at].1.push(section.designation.clone()),
                None if found.len() == MOST_WARNINGS => has_more = true,
                None => found.push((warning, vec![section.designation.clone()])),
            }
        }
    }
    let more = "There are more warnings: see each section's page, or notes.csv.";
    (found.iter().map(|(text, names)| format!("{}: {text}", listed(names, MOST_NAMED))))
        .chain(has_more.then(|| more.to_owned()))
        .collect()
}
