//! A row's family, from its own cells or from what stands around it.

use crate::input::text::{self, among};
use crate::section::Family;
use crate::section::designation::{Standard, family_code};

/// A family as some text shows it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Shown {
    pub family: Family,
    /// The text says only "angle", so the legs decide between EA and UA.
    pub is_any_angle: bool,
}

impl From<Family> for Shown {
    fn from(family: Family) -> Self {
        Self { family, is_any_angle: false }
    }
}

/// The one family that a sheet's name or a cell speaks of, by its code or in words.
pub fn named_in(text: &str) -> Option<Shown> {
    family_code(text).map(Shown::from).or_else(|| spoken_of(text, true))
}

/// As [`named_in`], but a code counts only in capitals: "pg 4" is a page.
pub fn named_in_title(text: &str) -> Option<Shown> {
    spoken_of(text, false)
}

/// What a line between the rows of a list says of those beneath it.
pub enum Caption {
    Of(Shown),
    /// A remark such as "Use in place of UB", which may or may not be about them.
    Mentions(Shown),
    OfOtherProduct,
    Silent,
}

/// Whether a line is a remark rather than a heading.
pub fn is_prose(line: &str) -> bool {
    const PROSE: &str = "use used see where when instead place replace replaces replaced not if \
                         except than be is are was were check refer also like similar";
    text::words(line).iter().any(|word| among(PROSE, word))
}

pub fn in_caption(line: &str) -> Caption {
    const OTHER_PRODUCTS: &str = "purlin purlins girts zed zeds cee cees lipped flats bars rods \
                                  rails piles timber aluminium stainless castellated channels";
    let words = text::words(line);
    let has = |list| words.iter().any(|word| among(list, word));
    match named_in_title(line) {
        _ if words.len() > 8 || has("note notes") => Caption::Silent,
        Some(shown) if is_prose(line) => Caption::Mentions(shown),
        Some(shown) => Caption::Of(shown),
        None if has(OTHER_PRODUCTS) && !is_prose(line) => Caption::OfOtherProduct,
        None => Caption::Silent,
    }
}

/// The family in a name that is more than sizes and a code, such as `310UB40.4 galv` or `L75x75x6`.
pub fn in_sized_name(name: &str) -> Option<Shown> {
    let is_sized = |run: &&str| run.len() > 1;
    let sizes = name.split(|c: char| !c.is_ascii_digit()).filter(is_sized).count();
    if sizes < 2 && !name.starts_with(|c: char| c.is_ascii_digit()) {
        return None;
    }
    let legs = name.strip_prefix(['L', '∠']).or(name.strip_suffix('L')).and_then(Standard::parse);
    named_in(if legs.is_some_and(|legs| legs.family.is_none()) { "angle" } else { name })
}

fn spoken_of(text: &str, any_case: bool) -> Option<Shown> {
    use Family::*;
    let plain = text::plain(text);
    let runs: Vec<&str> = plain.split(|c: char| !c.is_alphabetic()).collect();
    let has = |word: &str| {
        let is_word = |run: &&str| run.eq_ignore_ascii_case(word);
        runs.iter().any(|run| is_word(run) || run.strip_suffix(['s', 'S']).iter().any(is_word))
    };
    let code = |run: &str| family_code(run).filter(|family| any_case || family.code() == run);
    let codes = runs.iter().filter_map(|run| code(run).or_else(|| code(run.strip_suffix('s')?)));
    let mut found: Vec<Family> = codes.collect();
    let tube = has("hollow") || has("tube");
    let is_one_of = |list| among(list, &plain.trim().to_lowercase());
    let worded = [
        (
            UB,
            has("universal") && (has("beam") || has("pile"))
                || ["ukb", "ubp", "ukbp"].into_iter().any(has),
        ),
        (UC, has("universal") && has("column") || has("ukc")),
        (WB, has("welded") && has("beam")),
        (WC, has("welded") && has("column")),
        (PG, has("girder") && (has("plate") || has("welded"))),
        (TFB, (has("taper") || has("tapered")) && has("beam")),
        (PFC, has("channel") && !["taper", "tapered", "lipped", "cold"].into_iter().any(has)),
        (EA, has("equal") && has("angle")),
        (UA, has("unequal") && has("angle")),
        (CHS, tube && (has("circular") || has("round")) || has("pipe")),
        (RHS, tube && has("rectangular")),
        (SHS, tube && has("square")),
        (RB, !tube && (has("round") && has("bar") || is_one_of("rounds rod rods"))),
        (SB, !tube && (has("square") && has("bar") || is_one_of("squares"))),
        (FL, has("flat") && has("bar") || is_one_of("flat flats")),
    ];
    found.extend(worded.into_iter().filter(|(_, is_named)| *is_named).map(|(family, _)| family));
    found.sort();
    found.dedup();
    // RB, SB and FL also mark roof beams, secondary beams and floors.
    if has("tee") || has("angle") || found.iter().any(|family| !family.is_bar()) {
        found.retain(|family| !family.is_bar());
    }
    match found.as_slice() {
        [] | [UB] | [UB, BT] if has("tee") => Some(BT.into()),
        [UC] | [UC, CT] if has("tee") => Some(CT.into()),
        [] | [EA, UA] if has("angle") => Some(Shown { family: EA, is_any_angle: true }),
        [only] => Some((*only).into()),
        _ => None,
    }
}

/// Whether two families are made and shaped alike, so that one's name may go with the other.
pub fn are_alike(a: Family, b: Family) -> bool {
    use Family::*;
    let groups: [&[Family]; 5] = [&[UB, UC], &[WB, WC, PG], &[BT, CT], &[EA, UA], &[RHS, SHS]];
    a == b || groups.iter().any(|group| group.contains(&a) && group.contains(&b))
}

pub fn is_welded(family: Family) -> bool {
    are_alike(family, Family::PG)
}

/// Whether it is a tube with a corner radius.
pub fn has_corners(family: Family) -> bool {
    are_alike(family, Family::RHS)
}

/// Whether two families have the same outline, however they are made.
pub fn are_shaped_alike(a: Family, b: Family) -> bool {
    let is_i = |family| are_alike(family, Family::UB) || is_welded(family) || family == Family::TFB;
    are_alike(a, b) || is_i(a) && is_i(b)
}
