//! What a designation says beyond its family's code: a foreign shape, or a built-in section.

use super::family::Shown;
use crate::input::grid::Value;
use crate::input::name::tidy;
use crate::input::text::{self, among};
use crate::input::{catalogue, grade};
use crate::section::designation::Standard;
use crate::section::{Family, Section};

/// The whole designation in a cell, with its family's code.
pub fn whole(value: &Value) -> Option<Standard> {
    let text = value.as_text().filter(|text| text.contains(|c: char| c.is_ascii_digit()))?;
    let name = Standard::parse(&tidy(grade::split_name(text).0))?;
    (name.family.is_some() && name.is_complete()).then_some(name)
}

/// The built-in section that a row is named as.
#[derive(Clone, Copy, Debug)]
pub struct Namesake {
    pub section: &'static Section,
    /// Whether the name is just that section's. `100x100x10` may be a British angle, and
    /// `310UB40.4 plated` is the user's own.
    pub is_promised: bool,
}

pub fn namesake(name: &str, shown: Shown) -> Option<Namesake> {
    if !name.contains(|c: char| c.is_ascii_digit()) {
        return None;
    }
    let own = Standard::parse(name);
    let is_promised = own.as_ref().is_some_and(|name| name.family.is_some());
    let starts = name.rmatch_indices([' ', '(', '-', '_', ',']).map(|(at, _)| name.split_at(at).0);
    let mut starts = starts.filter_map(Standard::parse).filter(|name| name.family.is_some());
    let standard = own.or_else(|| starts.find(Standard::is_complete))?;
    // Three sizes are a British designation, whose flanged sections differ from ours.
    if shown.family.is_flanged() && (standard.sizes.len() > 2 || standard.family.is_none()) {
        return None;
    }
    let unequal = shown.is_any_angle.then_some(Family::UA);
    let section =
        [shown.family].into_iter().chain(unequal).find_map(|f| catalogue::named(&standard, f))?;
    Some(Namesake { section, is_promised })
}

/// The shape of a designation that is not Australian.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Foreign {
    Of(Shown),
    /// Nearest to this family, but with flanges that taper as none of ours do.
    Tapered(Family),
    Purlin,
}

pub fn foreign(name: &str) -> Option<Foreign> {
    use Family::*;
    let upper = text::plain(name).to_uppercase();
    let codes = upper.split(|c: char| !c.is_ascii_alphabetic() || c == 'X');
    let codes: Vec<&str> = codes.filter(|code| !code.is_empty()).collect();
    let sizes: Vec<&str> = upper
        .split(['X', '*'])
        .map(|size| size.trim_matches(|c: char| !c.is_ascii_digit()))
        .collect();
    let first: f64 =
        upper.split(|c: char| !c.is_ascii_digit()).find(|run| !run.is_empty())?.parse().ok()?;
    let is_sized = sizes.len() > 1 && sizes.iter().all(|size| !size.is_empty());
    let has = |list| (is_sized || first >= 80.0) && codes.iter().any(|code| among(list, code));
    let starts =
        |list| codes.first().is_some_and(|code| among(list, code) && upper.starts_with(code));
    let is = |list| is_sized && codes.len() == 1 && starts(list);
    Some(match () {
        () if starts("Z SZ LZ") && first >= 100.0 || starts("C LC SC") && first >= 10_000.0 => {
            Foreign::Purlin
        }
        () if has("UBP UKBP UKB HP IPE IPEA IPEAA IPEO IPEV HE HEA HEAA HEB HEM HD HL")
            || is("W") =>
        {
            Foreign::Of(UB.into())
        }
        () if has("UKC") => Foreign::Of(UC.into()),
        () if has("UPE UAP UKPFC") => Foreign::Of(PFC.into()),
        () if has("UKT") || is("WT MT") => Foreign::Of(BT.into()),
        () if has("UKA") || is("L") => Foreign::Of(Shown { family: EA, is_any_angle: true }),
        () if starts("PIPE") || is("HSS") && sizes.len() == 2 => Foreign::Of(CHS.into()),
        () if is("HSS") => {
            Foreign::Of(if sizes.first() == sizes.get(1) { SHS } else { RHS }.into())
        }
        () if has("UPN UNP ISMC TFC") || is("C MC") && sizes.len() == 2 => Foreign::Tapered(PFC),
        () if has("IPN INP ISMB RSJ") || is("S") && sizes.len() == 2 => Foreign::Tapered(TFB),
        () => return None,
    })
}
