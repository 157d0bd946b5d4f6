//! The list of symbols: those that the job's tables use, and those that their notes do.

use crate::job::Job;
use crate::notation::Markup;
use crate::quantity::Quantity;
use crate::render::text::flattened;

/// The symbol, meaning, unit and clause of what no quantity names.
const GENERAL: &str = "\
A_n|Net area|mm²|7.2
b_b|Bearing width for web buckling|mm|5.13.4
b_bf|Bearing width for web yield|mm|5.13.3
E|Young's modulus, 200 000|MPa|1.4
f_up|Tensile strength of a ply|MPa|
f_uw|Tensile strength of weld metal|MPa|
G|Shear modulus, 80 000|MPa|1.4
k_h|Factor for the kind of bolt hole||
k_t|Correction factor for the end connection of a tension member||7.3
k_t k_l k_r|Effective length factors for twist, load height and rotation in plan||5.6.3
M*|Design bending moment|kNm|
N*|Design axial force|kN|
t_p|Thickness of a ply|mm|
V*|Design shear force|kN|
W_L1|Greatest total uniform design load, by moment|kN|5.2
α_m|Moment modification factor||5.6.1.1
β_m|Ratio of the smaller end moment to the larger, positive in double curvature||5.3.2.4
φ|Capacity factor||3.4";

#[derive(PartialEq)]
pub struct Symbol {
    pub symbol: Markup,
    pub meaning: Markup,
    pub unit: &'static str,
    pub clause: String,
}

/// In alphabetical order, Latin before Greek, and with no regard to a leading φ.
pub fn of<'a>(used: impl Iterator<Item = &'a Quantity>, job: &Job) -> Vec<Symbol> {
    let symbol = |symbol: &str, meaning: &str, unit, clause| {
        let mut letters = meaning.chars();
        let meaning: String = letters
            .next()
            .map(|first| first.to_ascii_uppercase())
            .into_iter()
            .chain(letters)
            .collect();
        Symbol {
            symbol: symbol.into(),
            meaning: meaning.into(),
            unit,
            clause: job.edition.clause(clause),
        }
    };
    let general: Vec<[&str; 4]> = GENERAL
        .lines()
        .filter_map(|line| line.split('|').collect::<Vec<_>>().try_into().ok())
        .collect();
    let mut all: Vec<Symbol> = general
        .iter()
        .map(|&[name, meaning, unit, clause]| symbol(name, meaning, unit, clause))
        .collect();
    for q in used {
        all.push(symbol(q.symbol.as_str(), q.title.as_str(), q.unit.printed(), q.clause));
        let argument = q.argument.filter(|a| {
            !a.symbol.contains('/') && general.iter().all(|[name, ..]| *name != a.symbol)
        });
        all.extend(argument.map(|a| symbol(a.symbol, a.title, a.unit.printed(), "")));
    }
    all.sort_by_cached_key(|entry| {
        let plain = flattened(&entry.symbol);
        let letters = plain
            .strip_prefix('φ')
            .filter(|rest| !rest.is_empty())
            .unwrap_or(&plain)
            .to_lowercase();
        (letters, plain, entry.meaning.to_string())
    });
    all.dedup();
    all
}
