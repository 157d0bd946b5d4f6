//! What each head of a printed table claims.

use std::collections::HashSet;
use std::sync::LazyLock;

use regex::Regex;

use super::claims::Setting;
use super::context::Context;
use super::names::is_argument_head;
use super::symbol::{Suits, not_a_quantity, spelt};
use super::title::Title;
use crate::check::page::{Claim, Heading, Named};
use crate::check::units::WrittenUnit;
use crate::input::head::Head;
use crate::input::number::{self, DecimalMark};
use crate::input::unit::{Kind, Unit};
use crate::notation;
use crate::quantity::{self, Argument};

/// The length in a head such as `l_e = 4`, `phiMb@4`, `φMb at 4 m`, `Case 2` or `μ = 0.35 φVsf`.
static AT: LazyLock<Option<Regex>> = LazyLock::new(|| {
    Regex::new(r"^(.*?)(?:@|=|\bat |^[Cc]ase )\s*(\d[\d.,]*(?: ?(?:mm|m)\b)?)\)?( .*)?$").ok()
});

static ARGUMENTS: LazyLock<HashSet<String>> = LazyLock::new(|| {
    let all = quantity::all().iter().filter_map(|quantity| quantity.argument);
    all.map(|argument| spelt(argument.symbol).to_lowercase()).collect()
});

const NO_QUANTITY: &str = "the title does not say what the table holds, and its values fit \
                           nothing: give --quantity";
/// A length of this many, with no unit, is in mm.
const LEAST_MM: f64 = 250.0;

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
        let has_digit = line.contains(|c: char| c.is_ascii_digit());
        let parts = AT.as_ref().filter(|_| has_digit)?.captures(line);
        let part = |group: usize| Some(parts.as_ref()?.get(group)?.as_str());
        if line.contains('=') && !part(1).is_some_and(ends_with_argument) {
            return None;
        }
        let (printed, unit) = number::read(part(2).unwrap_or(line), mark).ok()?;
        let found = (printed.value, Unit::parse(unit));
        *line = [part(1), part(3)].into_iter().flatten().collect();
        Some(found)
    })?;
    let borrowed = head.borrowed.iter().filter_map(|line| Unit::split_from(line).1);
    let mut units = own_unit.into_iter().chain(head.unit).chain(borrowed);
    Some(Against { at, unit: units.find(|unit| unit.kind == Kind::Length(1)), lines })
}

/// Whether a text ends with the symbol of something that values are tabulated against, as `k_h`
/// is not.
fn ends_with_argument(text: &str) -> bool {
    let last = spelt(text.trim_end().rsplit([' ', '(']).next().unwrap_or_default()).to_lowercase();
    last.is_empty()
        || is_argument_head(&last)
        || ["m", "mm", "mu", "n"].contains(&&*last)
        || ARGUMENTS.contains(&last)
}

/// Whether the head gives a length or names a quantity.
pub fn is_understood(head: &Head, mark: DecimalMark) -> bool {
    let none = Context::default();
    let setting = Setting::bare(&none, &none, false);
    against(head, mark).is_some() || !plain_claims(head, &head.lines, &setting).is_empty()
}

pub fn unit_of(head: &Head) -> Option<WrittenUnit> {
    Some(WrittenUnit { unit: head.unit?, text: head.unit_text.as_str().into() })
}

/// A head's heading, and the claims of any further symbols in it, for the other values of a cell.
pub type Headed = (Heading, Vec<Claim>);

/// The reading of one table's heads.
pub struct Headings<'a> {
    pub title: &'a Title,
    /// The heads over the designations, which may name the lengths and their unit.
    pub corner: Option<&'a Head>,
    pub mark: DecimalMark,
    pub has_one_axis: bool,
    pub suits: Suits<'a>,
    /// What the user says the lengths hold, and whether that overrules the table.
    pub quantity: Option<(Named, bool)>,
}

impl Headings<'_> {
    /// `label` tells these rows from a section's others.
    pub fn of(&self, heads: &[&Head], label: &str) -> Vec<Headed> {
        // A head such as `Span (m)` that is not merged may stand over any one of the lengths.
        let all: Vec<Option<Against>> = heads.iter().map(|head| against(head, self.mark)).collect();
        let lengths = || all.iter().flatten();
        let is_mm = lengths().all(|it| it.at == 0.0 || it.at >= LEAST_MM);
        let shared_unit = (lengths().find_map(|against| against.unit))
            .or(self.corner.and_then(|head| head.unit))
            .or(Unit::parse("mm").filter(|_| is_mm));
        let corner = self.corner.map(lines).unwrap_or_default();
        let mut shared: Vec<String> =
            lengths().flat_map(|it| it.lines.clone()).chain(corner).collect();
        shared.retain(|line| !line.is_empty());
        shared.dedup();
        shared.truncate(8);

        let (title, mut last) = (self.title.context(), None);
        let each = heads.iter().zip(&all).map(|(head, against)| {
            let Some(against) = against else { return self.plain(head, label, &title) };
            // Neighbours differ only in their lengths, as a rule.
            let own = (against.lines.clone(), head.unit_text.clone());
            let (_, found) = match last.take().filter(|(same, _)| *same == own) {
                Some(same) => last.insert(same),
                None => last.insert((own, self.against_length(head, against, label, &shared))),
            };
            let (at, written) =
                (Some((against.at, against.unit.or(shared_unit))), head.label().into());
            (Heading { at, written, ..found.0.clone() }, found.1.clone())
        });
        let mut headings: Vec<Headed> = each.collect();
        restrain_for_spans(&mut headings);
        headings
    }

    fn against_length(
        &self,
        head: &Head,
        against: &Against,
        label: &str,
        shared: &[String],
    ) -> Headed {
        let own = Title::new([label.to_owned()].into_iter().chain(against.lines.iter().cloned()));
        let around = self.title.clone().under(&Title::new(shared.iter().cloned()));
        let (near, far) = (own.context(), self.title.context());
        let setting = Setting {
            own: &near,
            title: &far,
            has_argument: true,
            has_one_axis: self.has_one_axis,
            suits: self.suits,
        };
        let in_lines = |title: &Title| -> Vec<Claim> {
            title
                .each()
                .map(|line| setting.in_line(line))
                .find(|all| !all.is_empty())
                .unwrap_or_default()
        };
        let mut claims = in_lines(&own);
        if claims.is_empty() {
            // `φM_sx` at a length of 0, or for `α_m = 1`.
            let plain = Setting { has_argument: false, ..setting };
            claims = against.lines.iter().take(1).flat_map(|line| plain.in_line(line)).collect();
            claims.retain(|claim| claim.is_sure);
        }
        if claims.is_empty() {
            claims = in_lines(&around);
            // A title cannot speak surely for each of several symbols, or of a section's rows.
            let is_sure = claims.len() == 1 && label.is_empty();
            claims.iter_mut().for_each(|claim| claim.is_sure &= is_sure);
        }
        if claims.is_empty() {
            claims.extend(Setting { title: &around.context(), ..setting }.described());
        }
        if let Some((named, _)) =
            self.quantity.filter(|&(_, overrules)| overrules || claims.is_empty())
        {
            claims = vec![setting.narrowed(named.0)];
        }
        let mut claims = claims.into_iter();
        let claim = claims.next().unwrap_or_else(|| Claim::unknown(NO_QUANTITY));
        let unit = unit_of(head).filter(|own| own.unit.kind != Kind::Length(1));
        let unit = unit.or_else(|| own.under(&around).unit_of(claim.each().next()?));
        (Heading { claim, unit, ..Heading::default() }, claims.collect())
    }

    /// A column that holds one quantity, with no argument in its head.
    fn plain(&self, head: &Head, label: &str, title: &Context) -> Headed {
        let written = head.lines.join(" ");
        let own = Context::of(lines(head).iter().map(String::as_str).chain([label]));
        let setting = Setting {
            own: &own,
            title,
            has_argument: false,
            has_one_axis: self.has_one_axis,
            suits: self.suits,
        };
        let mut claims = plain_claims(head, &head.lines, &setting);
        if claims.is_empty() {
            let over: Vec<String> = head.borrowed.iter().cloned().chain([label.into()]).collect();
            claims = over.iter().rev().flat_map(|line| setting.in_line(line)).take(1).collect();
            claims = claims.into_iter().map(|c| c.doubted(not_a_quantity(&written))).collect();
        }
        let mut claims = claims.into_iter();
        let claim = claims.next().unwrap_or_else(|| Claim::unknown(not_a_quantity(&written)));
        let name = claim.first.map_or("", |named| &named.0.name);
        let has_holes = ["2h", "4h"].iter().any(|ending| own.and(title).has_ending(ending));
        let is_net =
            has_holes && name.starts_with(['A', 'I', 'Z', 'S', 'r']) && !name.ends_with('h');
        let claim = match name {
            "t" if own.has("nominal") => claim.doubted("it is a nominal thickness"),
            _ if is_net => {
                claim.doubted(format!("steeltab gives no {name} for a section with holes"))
            }
            _ => claim,
        };
        let (written, unit) = (written.into(), unit_of(head));
        (Heading { written, claim, at: None, unit }, claims.collect())
    }
}

/// What the `lines` of a head claim, which run from the top down.
fn plain_claims(head: &Head, lines: &[String], setting: &Setting) -> Vec<Claim> {
    if head.unit.is_some_and(|unit| unit.kind == Kind::MassPerLength) {
        let mass = quantity::find("mass").map(Claim::exactly);
        let is_named = lines.iter().any(|line| line.to_lowercase().contains("mass"));
        return mass.map(|mass| Claim { is_sure: is_named, ..mass }).into_iter().collect();
    }
    if let [.., above, below] = lines {
        // Outside a row of units, the `m` under `FLR` was kept as a symbol.
        let in_metres = setting.of_symbol(above).filter(|claim| {
            below == "m" && claim.each().any(|quantity| quantity.unit == notation::Unit::M)
        });
        // A ratio is printed as one symbol over another.
        let is_term = |text: &str| text.chars().count() <= 6 && setting.of_symbol(text).is_some();
        let is_ratio = head.unit.is_none()
            && is_term(below.trim_start_matches('2'))
            && (above.starts_with('(')
                || above.contains(['-', '−', '–']) && above.len() < 12
                || is_term(above));
        let found = in_metres.or_else(|| setting.of_symbol(&format!("{above}/{below}")));
        if found.is_some() || is_ratio {
            return found.into_iter().collect();
        }
    }
    let Some((lowest, above)) = lines.split_last() else { return Vec::new() };
    let mut claims = setting.in_line(lowest);
    if claims.is_empty() {
        claims.extend(setting.of_words(lowest).or_else(|| setting.of_words(&lines.join(" "))));
    }
    if claims.is_empty() {
        // An unknown symbol under `Depth` is not the depth; a phrase under a symbol may only gloss it.
        let is_gloss = lowest.chars().count() > 6 && !lowest.contains('/');
        let found = above.iter().rev().flat_map(|line| setting.in_line(line)).next();
        claims.extend(found.map(|claim| match is_gloss {
            true => Claim { is_sure: false, ..claim },
            false => claim.doubted(not_a_quantity(&lines.join(" "))),
        }));
    }
    claims
}

/// Beside spans, FLR is for a transverse load and not for uniform moment.
fn restrain_for_spans(headings: &mut [Headed]) {
    let mut quantities = headings.iter().flat_map(|(heading, _)| heading.claim.first);
    if !quantities.any(|named| named.0.argument == Some(Argument::SPAN)) {
        return;
    }
    for Claim { first, others, .. } in headings.iter_mut().map(|(heading, _)| &mut heading.claim) {
        let ending = first.and_then(|named| named.0.name.strip_prefix("FLR"));
        if let Some(for_load) = ending.and_then(|end| quantity::find(&format!("FLR_udl{end}"))) {
            others.extend(first.replace(Named(for_load)));
        }
    }
}
