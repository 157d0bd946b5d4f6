//! What each column of a printed table holds.

use std::sync::LazyLock;

use regex::Regex;

use super::symbol::{self, Context, Named};
use super::title::Title;
use super::{Heading, Reader, WrittenUnit, not_a_quantity};
use crate::input::head::Head;
use crate::input::number::{self, DecimalMark};
use crate::input::text::without_footnote;
use crate::input::unit::{Kind, Unit};
use crate::notation;
use crate::quantity::{self, Argument};

/// The end of a head such as `l_e = 4`, `phiMb@4` or `φMb at 4 m`.
static AT: LazyLock<Option<Regex>> =
    LazyLock::new(|| Regex::new(r"^(.*?)(?:@|=|\bat )\s*(\d[\d.,]*\s*[a-z]{0,2})\)?$").ok());

const NO_QUANTITY: &str = "the title does not say what the table holds: give --quantity";

/// A column's argument, its unit, and the lines of the head without it.
struct Against {
    at: f64,
    unit: Option<Unit>,
    lines: Vec<String>,
}

/// The column's own lines from the bottom up, then those that it borrows.
pub fn lines(head: &Head) -> Vec<String> {
    head.lines.iter().rev().chain(head.borrowed.iter().rev()).cloned().collect()
}

fn against(head: &Head, mark: DecimalMark) -> Option<Against> {
    let mut lines = lines(head);
    let (at, own_unit) = lines.iter_mut().take(head.lines.len()).find_map(|line| {
        let parts = AT.as_ref().and_then(|pattern| pattern.captures(line));
        let (rest, number) = match &parts {
            Some(parts) => (parts.get(1)?.as_str(), parts.get(2)?.as_str()),
            None => ("", line.as_str()),
        };
        let (printed, unit) = number::read(number, mark).ok()?;
        let found = (printed.value, Unit::parse(unit));
        *line = rest.to_owned();
        Some(found)
    })?;
    let borrowed = head.borrowed.iter().filter_map(|line| Unit::split_from(line).1);
    let mut units = own_unit.into_iter().chain(head.unit).chain(borrowed);
    Some(Against { at, unit: units.find(|unit| unit.kind == Kind::Length(1)), lines })
}

/// The headings of a table's columns.
pub struct Columns<'a> {
    pub title: &'a Title,
    /// The heads over the designations, which may name the lengths and their unit.
    pub corner: Option<&'a Head>,
    pub mark: DecimalMark,
}

/// Whether the head gives a length or names a quantity.
pub fn is_understood(head: &Head, mark: DecimalMark) -> bool {
    against(head, mark).is_some() || by_head(head).is_some()
}

impl Columns<'_> {
    pub fn headings(&self, heads: &[&Head], reader: &mut Reader) -> Vec<Heading> {
        // A head such as `Span (m)` that is not merged may stand over any one of the lengths.
        let all: Vec<Option<Against>> = heads.iter().map(|head| against(head, self.mark)).collect();
        let corner = self.corner.map(lines).unwrap_or_default();
        let corner_unit = self.corner.and_then(|head| head.unit);
        let shared_unit = all.iter().flatten().find_map(|against| against.unit).or(corner_unit);
        let mut shared: Vec<String> =
            all.iter().flatten().flat_map(|against| against.lines.clone()).chain(corner).collect();
        shared.dedup();
        shared.truncate(8);

        let each = heads.iter().zip(all).map(|(head, against)| match against {
            Some(against) => {
                let unit = against.unit.or(shared_unit);
                self.against_length(head, against, &shared, reader).with_at_in(unit)
            }
            None => plain(head),
        });
        let mut headings: Vec<Heading> = each.collect();
        restrain_for_spans(&mut headings);
        settle_bare_radius(&mut headings);
        headings
    }

    fn against_length(
        &self,
        head: &Head,
        Against { at, lines, .. }: Against,
        shared: &[String],
        reader: &mut Reader,
    ) -> Heading {
        let own = Title { lines };
        let around = [&own.lines, shared, &self.title.lines].concat();
        let whole = Title { lines: [&own.lines[..], &self.title.lines, shared].concat() };
        let nearest = Title { lines: [&own.lines[..], &self.title.lines].concat() }.context();
        let by_own_head = own.lines.iter().find_map(|line| {
            let alone = symbol::in_line(line, &own.context())?;
            alone
                .ok()
                .filter(|named| !named.lacks_axis)
                .map(Ok)
                .or_else(|| symbol::in_line(line, &nearest))
        });
        let titled = || {
            let found = whole.quantity(&Context::of(around.iter().map(String::as_str)))?;
            // The other columns' heads may be all that makes it ambiguous.
            if found.is_ok() { Some(found) } else { whole.quantity(&nearest) }
        };
        let found = by_own_head.or_else(titled);
        if let Some(Ok(named)) = &found {
            reader.titled_quantities.insert(&named.quantity.name);
        }
        let named = match (found, reader.hints.quantity) {
            (Some(Ok(named)), _) if !reader.overrules_quantity => Ok(named),
            (_, Some(named)) => Ok(named),
            (found, None) => found.unwrap_or_else(|| Err(NO_QUANTITY.into())),
        };
        match named {
            Ok(named) => {
                let own_unit = unit_of(head).filter(|own| own.unit.kind != Kind::Length(1));
                let unit = own_unit.or_else(|| whole.unit_of(named.quantity));
                Heading { unit, ..Heading::of(head.label(), named, Some(at)) }
            }
            Err(reason) => Heading { at: Some(at), ..Heading::unknown("", reason) },
        }
    }
}

fn unit_of(head: &Head) -> Option<WrittenUnit> {
    Some(WrittenUnit { unit: head.unit?, text: head.unit_text.as_str().into() })
}

/// A column that holds one quantity, with no argument.
fn plain(head: &Head) -> Heading {
    let written = head.lines.join(" ");
    match by_head(head).unwrap_or_else(|| Err(not_a_quantity(&written))) {
        Ok(named) => Heading { unit: unit_of(head), ..Heading::of(&written, named, None) },
        Err(reason) => Heading::unknown(&written, reason),
    }
}

fn by_head(head: &Head) -> Option<Result<Named, String>> {
    let all = lines(head);
    let context = Context::of(all.iter().map(String::as_str));
    let of_symbol = |text: &str| symbol::of_symbol(text, Some(false), &context);
    let is_mass = head.unit.is_some_and(|unit| unit.kind == Kind::MassPerLength);
    if is_mass {
        return quantity::find("mass").map(|mass| Ok(mass.into()));
    }
    if let [.., above, below] = head.lines.as_slice() {
        // A ratio is printed as one symbol over another.
        let is_term = |text: &str| text.chars().count() <= 6 && of_symbol(text).is_some();
        // Outside a row of units, the `m` under `FLR` was kept as a symbol.
        let in_metres = of_symbol(above).filter(|found| {
            below == "m"
                && found.as_ref().is_ok_and(|named| named.quantity.unit == notation::Unit::M)
        });
        if let Some(found) = in_metres.or_else(|| of_symbol(&format!("{above}/{below}"))) {
            return Some(found);
        } else if head.unit.is_none()
            && (above.starts_with('(') || is_term(above) && is_term(below))
        {
            return None;
        }
    }
    let in_line = |line: &String| {
        let bracketed = line.strip_suffix(')').and_then(|line| line.rsplit_once('('));
        let words: Vec<&str> = line.split(' ').collect();
        // `Threads in φVfn`. After other symbols, or a sign, it would be part of a formula.
        let after_words = |count: usize| {
            let (before, symbol) = words.split_at_checked(words.len().checked_sub(count)?)?;
            let is_word = |word: &&str| word.trim_end_matches(',').chars().all(char::is_alphabetic);
            let is_prose = before.iter().all(is_word) && before.iter().any(|word| word.len() > 3);
            of_symbol(&symbol.concat())
                .filter(|_| is_prose && !line.to_lowercase().contains("about"))
        };
        of_symbol(without_footnote(line))
            .or_else(|| symbol::of_words(line).map(Ok))
            .or_else(|| after_words(2).or_else(|| after_words(1)))
            .or_else(|| of_symbol(bracketed?.1).filter(|_| !line.contains(['/', '-'])))
    };
    // An unknown symbol under `Depth` is not the depth; a phrase under a symbol may only gloss it.
    let (lowest, above) = head.lines.split_last()?;
    let is_gloss = lowest.chars().count() > 6 && !lowest.contains('/');
    in_line(lowest)
        .or_else(|| symbol::of_words(&head.lines.join(" ")).map(Ok))
        .or_else(|| above.last().filter(|_| is_gloss).and_then(|line| of_symbol(line)))
}

/// Beside spans, FLR is for a transverse load and not for uniform moment.
fn restrain_for_spans(headings: &mut [Heading]) {
    let has_spans = headings.iter().any(|heading| {
        heading.quantity.as_ref().is_ok_and(|quantity| quantity.argument == Some(Argument::SPAN))
    });
    for quantity in headings.iter_mut().filter_map(|heading| heading.quantity.as_mut().ok()) {
        let ending = quantity.name.strip_prefix("FLR").filter(|_| has_spans);
        if let Some(for_load) = ending.and_then(|end| quantity::find(&format!("FLR_udl{end}"))) {
            *quantity = for_load;
        }
    }
}

/// Beside `r_x`, a bare `r` is the root radius and not a radius of gyration.
fn settle_bare_radius(headings: &mut [Heading]) {
    let is_rx = |heading: &Heading| heading.quantity.as_ref().is_ok_and(|q| q.name == "rx");
    let has_rx = headings.iter().any(|heading| is_rx(heading) && !heading.lacks_axis);
    let Some(root) = quantity::find("r1").filter(|_| has_rx) else { return };
    for heading in headings.iter_mut().filter(|heading| is_rx(heading) && heading.lacks_axis) {
        (heading.quantity, heading.lacks_axis) = (Ok(root), false);
    }
}
