//! Steel grades as people write them: in a cell, a title, a sheet's name or a designation.

use super::text::{among, plain, without_footnote};
use crate::section::designation::{Standard, family_code};

/// The product standards, whose numbers stand before a grade on drawings and certificates.
const STANDARDS: &str = "1163 3678 3679 3679.1 3679.2";
/// The numbers that Australian grades have.
const NUMBERS: &str = "200 250 300 350 400 450 500 550 600 700";
/// Brands and impact classes, which leave the strength as it is.
const ENDINGS: [&str; 11] = ["PLUS", "+", "L0", "LO", "L15", "L20", "L40", "S0", "SO", "HR", "MPA"];
const FOREIGN: &str = "S235 S275 S355 S420 S450 S460 S690 Q235 Q345 Q355 SS400 SM400 SM490 A36 \
                       A53 A500 A572 A992 A1085 300W 350W";

/// A grade without its dressing, in capitals: `G300`, `300HR`, `Gr. 300PLUS` and
/// `AS/NZS 3679.1-300L0` are all `300`, and `AS/NZS1163:C350L0` is `C350`.
pub fn bare(typed: &str) -> String {
    match in_cell(typed).as_slice() {
        [only] => undressed(&only.to_uppercase()).to_owned(),
        _ => typed.to_uppercase(),
    }
}

fn undressed(word: &str) -> &str {
    let is_number = |rest: &&str| rest.starts_with(|c: char| c.is_ascii_digit() || c == 'C');
    let mut starts = ["GRADE", "GR.", "GR", "G", "HR"].iter().filter_map(|s| word.strip_prefix(s));
    let mut word = starts.find(is_number).unwrap_or(word);
    while let Some(rest) = ENDINGS.iter().find_map(|ending| word.strip_suffix(ending)) {
        word = rest.trim_end_matches('-');
    }
    word
}

/// The grades of a cell that is meant to hold some, such as "300 350" or "AS/NZS 3679.1-300". Each
/// is as it is typed, since it may be a job's own. A cell that gives none is returned whole, so
/// that it cannot pass for a blank one.
pub fn in_cell(cell: &str) -> Vec<String> {
    let mut grades: Vec<String> = Vec::new();
    let list = if cell.ends_with('+') { cell } else { without_footnote(cell) };
    for word in list.split([' ', ',', ';', ':', '/', '|', '&', '(', ')']) {
        let word = match word.split_once('-') {
            Some((standard, grade)) if is_standard(&standard.to_uppercase()) => grade,
            _ => word,
        };
        let upper = word.to_uppercase();
        match (upper.trim_end_matches('.'), grades.last_mut()) {
            ("" | "-" | "GRADE" | "GRADES" | "GR" | "G" | "AND" | "OR" | "STEEL", _) => {}
            (ending, Some(last)) if ENDINGS.contains(&ending) => last.push_str(word),
            (_, Some(last)) if among("C WR", last) => last.push_str(word),
            (other, _) if is_standard(other) => {}
            _ => grades.push(word.strip_suffix(".0").unwrap_or(word).to_owned()),
        }
    }
    if grades.is_empty() { vec![cell.to_owned()] } else { grades }
}

/// Whether a word in capitals is a part of a name such as `AS/NZS 1163`.
fn is_standard(word: &str) -> bool {
    let number = word.trim_start_matches("AS").trim_start_matches("NZS");
    !word.is_empty() && (number.is_empty() || among(STANDARDS, number))
}

/// The grades that a title, a head or a sheet's name speaks of, each [`bare`]. A plain number is
/// one only beside the word "grade" or after a product standard. Foreign grades such as S355 are
/// among them, so that they are not taken for silence.
pub fn in_text(text: &str) -> Vec<String> {
    let words = tokens(text);
    let word = |at: Option<usize>| at.and_then(|at| words.get(at)).map_or("", String::as_str);
    let (mut grades, mut is_expected) = (Vec::new(), false);
    for (at, own) in words.iter().enumerate() {
        let (next, grade) = (word(Some(at + 1)), undressed(own));
        let number = grade.trim_start_matches('C').trim_start_matches("WR");
        let is_announced = among("GRADE GRADES GR", word(at.checked_sub(1)));
        let is_size = next == "X" || next == "MM" || (number == own && family_code(next).is_some());
        let is_marked = number != own && !own.ends_with("MPA")
            || next == "GRADE"
            || next != "MPA" && ENDINGS.contains(&next);
        let found = if among(NUMBERS, number) {
            (is_announced || !is_size && (is_marked || is_expected)).then_some(grade)
        } else {
            let has_number = own.bytes().filter(u8::is_ascii_digit).count() >= 3;
            foreign(own).or((is_announced && has_number && !is_standard(own)).then_some(grade))
        };
        let is_link = among("AND OR", own) || ENDINGS.contains(&own.as_str());
        is_expected =
            found.is_some() || own.len() > 3 && is_standard(own) || is_expected && is_link;
        if let Some(grade) = found.filter(|grade| !grades.iter().any(|known| known == grade)) {
            grades.push(grade.to_owned());
        }
    }
    grades
}

/// Whether a number is that of an Australian grade.
pub fn is_number_of_one(text: &str) -> bool {
    among(NUMBERS, text)
}

/// `S355` of `S355J2H`.
fn foreign(word: &str) -> Option<&str> {
    let is_class = |rest: &str| rest.is_empty() || rest.starts_with(['J', 'K', 'N', 'M', 'B']);
    FOREIGN.split(' ').find(|grade| word.strip_prefix(grade).is_some_and(is_class))
}

fn tokens(text: &str) -> Vec<String> {
    let upper = plain(text).to_uppercase().replace("GR.", "GR ");
    let words = upper.split(|c: char| !c.is_alphanumeric() && !".+".contains(c));
    words.map(|word| word.trim_matches('.')).filter(|w| !w.is_empty()).map(Into::into).collect()
}

/// The number after a family's code in a sheet's or a file's name, as in `RHS 450` or `ub300`. It
/// may be a grade, or else a serial size.
pub fn after_family(name: &str) -> Option<String> {
    let joined = tokens(name).join(" ");
    let (before, rest) = joined.split_at(joined.find(|c: char| c.is_ascii_digit())?);
    let number = rest.split(' ').next().filter(|number| among(NUMBERS, number))?;
    family_code(before.split_whitespace().last()?).map(|_| number.to_owned())
}

/// A name without the grades at its end or its start, and those grades: `610UB125 (G300)`,
/// `100x5SHS-C350L0`, `C450 100x5SHS`. A name of the user's own is returned whole, and has a grade
/// only in brackets or after the word "grade".
pub fn split_name(name: &str) -> (&str, Vec<String>) {
    const BREAKS: [char; 9] = [' ', '(', '[', '-', '_', ',', '/', ':', '@'];
    let is_whole = |text: &str| Standard::parse(text).is_some_and(|name| name.is_complete());
    if is_whole(name) {
        return (name, Vec::new());
    }
    let only_grades = |text: &str| {
        let inner = text.trim_matches(BREAKS).trim_end_matches([')', ']']);
        let typed = in_cell(inner);
        // A bare number after a designation is a grade only in brackets.
        let is_bracketed = text.trim_end().ends_with([')', ']']);
        let is_number = among(NUMBERS, inner) && is_bracketed;
        let grades = if is_number { typed.clone() } else { in_text(inner) };
        (grades.len() == typed.len()).then_some(grades)
    };
    let cuts = || name.match_indices(BREAKS).take(16).map(|(at, _)| name.split_at(at));
    let ends = cuts().chain(cuts().map(|(start, rest)| (rest.trim_start_matches(BREAKS), start)));
    let mut split = ends.filter_map(|(own, other)| {
        let own = own.trim_end_matches(BREAKS);
        is_whole(own).then(|| Some((own, only_grades(other)?))).flatten()
    });
    split.next().unwrap_or_else(|| {
        let is_sized = cuts().any(|(start, _)| is_whole(start));
        let is_worded = tokens(name).iter().skip(1).any(|word| word.starts_with("GR"));
        let bracketed = name.split_once(['(', '[']).map_or("", |(_, inside)| inside);
        (name, in_text(if is_sized || is_worded { name } else { bracketed }))
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_grade_is_the_same_however_it_is_spelt() {
        for typed in ["300", "G300", "300HR", "300PLUS", "300 Plus", "300+", "Gr.300", "GRADE 300"]
        {
            assert_eq!(bare(typed), "300", "{typed}");
        }
        for typed in ["AS/NZS1163:C250", "AS/NZS 1163-C250L0", "c250 L0", "C 250", "Grade C250"] {
            assert_eq!(bare(typed), "C250", "{typed}");
        }
        assert_eq!(in_cell("AS/NZS 3679.1 Grade 300, 350L15"), ["300", "350L15"]);
        assert_eq!([in_cell("AS 1163"), in_cell("250.0")], [["AS 1163"], ["250"]]);
    }

    #[test]
    fn a_title_gives_grades_and_no_other_numbers() {
        for (title, grades) in [
            ("Plate girders, Grade 250", "250"),
            ("Grades 300 and 350", "300 350"),
            ("RHS (C350L0/C450PLUS)", "C350 C450"),
            ("AS/NZS 3679.1-300 universal beams", "300"),
            ("350 grade columns", "350"),
            ("Grade 300 UB", "300"),
            ("Grade 300, 250 UB range", "300"),
            ("UB_G350", "350"),
            ("Hot finished S355J2H", "S355"),
            ("300 PFC, 250 long, job 350", ""),
            ("C250 x 30 channels, Grade 8.8 bolts", ""),
            ("AS/NZS 1163", ""),
        ] {
            assert_eq!(in_text(title).join(" "), grades, "{title}");
        }
        assert_eq!(after_family("au_rhs450"), Some("450".into()));
        assert_eq!(after_family("250 UB"), None);
    }

    #[test]
    fn a_name_gives_up_its_grade_unless_it_is_a_mark() {
        for (typed, name, grades) in [
            ("610UB125 (G300)", "610UB125", "300"),
            ("400 x 300 x 16.0 RHS (G450)", "400 x 300 x 16.0 RHS", "450"),
            ("100x5SHS-C350L0", "100x5SHS", "C350"),
            ("C450 100x5SHS", "100x5SHS", "C450"),
            ("200PFC (350)", "200PFC", "350"),
            ("200PFC 300PLUS", "200PFC", "300"),
            ("100x5SHS C350 galv", "100x5SHS C350 galv", "C350"),
            ("G1 (Grade 250)", "G1 (Grade 250)", "250"),
            ("G300", "G300", ""),
            ("Column C350", "Column C350", ""),
            ("310UB40.4-2", "310UB40.4-2", ""),
        ] {
            let (own, found) = split_name(typed);
            assert_eq!((own, found.join(" ").as_str()), (name, grades), "{typed}");
        }
    }
}
