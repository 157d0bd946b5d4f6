//! Designations that are made of sizes and a family code, as people type them.

use std::fmt;

use super::dimensions::{Dimension, Dimensions};
use super::family::Family;

/// One number of a designation.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Size {
    pub value: f64,
    pub decimals: usize,
}

impl Size {
    /// Whether this is `exact`, or `exact` rounded or cut short: 40 for 40.4, 74 or 75 for 74.6.
    pub(super) fn stands_for(self, exact: f64) -> bool {
        let step = 0.1_f64.powi(self.decimals as i32);
        (-0.500_001..0.999_999).contains(&((exact - self.value) / step))
    }
}

/// A designation made only of sizes and at most one family code, such as `310UB40.4`,
/// `100 × 100 × 5.0 SHS` or `UB 305x165x40`. It displays with no spaces.
#[derive(Clone, Debug, PartialEq)]
pub struct Standard {
    pub family: Option<Family>,
    pub sizes: Vec<Size>,
    /// How many sizes stand before the family code.
    pub code_at: usize,
}

impl Standard {
    pub fn parse(text: &str) -> Option<Self> {
        let mut found = Self { family: None, sizes: Vec::new(), code_at: 0 };
        let lower = text.trim().to_ascii_lowercase();
        let mut rest = lower.trim_end_matches("kg/m").trim_end_matches("kg");
        if rest.starts_with(['x', '*', '-', '_']) {
            return None;
        }
        while let Some(first) = rest.chars().next() {
            let (token, after) = if first.is_ascii_digit() {
                split_while(rest, |c| c.is_ascii_digit() || c == '.' || c == ',')
            } else if first.is_ascii_alphabetic() && first != 'x' {
                split_while(rest, |c| c.is_ascii_alphabetic() && c != 'x')
            } else {
                rest.split_at(first.len_utf8())
            };
            match token {
                "x" | "×" | "*" | "mm" | "ø" | "Ø" | "⌀" => {}
                // Away from the code, a dash starts a suffix: `310UB40.4-2` is the user's own name.
                "-" | "_" if found.family.is_none() && after.starts_with(char::is_alphabetic) => {}
                "-" | "_" if found.family.is_some() && !found.is_complete() => {}
                _ if first.is_whitespace() => {}
                _ if first.is_ascii_digit() => {
                    let is_serial_number = first == '0' && !token.contains(['.', ',']);
                    if is_serial_number || token.len() > 8 || !found.has_room() {
                        return None;
                    }
                    let decimals = token.split_once(['.', ',']).map_or(0, |(_, part)| part.len());
                    found
                        .sizes
                        .push(Size { value: token.replace(',', ".").parse().ok()?, decimals });
                }
                _ if found.family.is_none() => {
                    found.family = Some(family_code(token)?);
                    found.code_at = found.sizes.len();
                }
                _ => return None,
            }
            rest = after;
        }
        // `UB1` and `PG 02` are marks on a drawing.
        let is_mark = found.code_at == 0 && found.family.is_some() && found.sizes.len() == 1;
        let is_sized = found.sizes.first().is_some_and(|size| !is_mark || size.value >= 50.0);
        let is_mark = is_mark && !matches!(found.family, Some(Family::PFC | Family::TFB));
        // So are `PG-1-2` and `UB 2.1 3`, whose numbers are no sizes.
        let is_numbered = found.code_at == 0
            && !lower.contains(['x', '×', '*'])
            && found.family.is_some_and(|family| {
                family == Family::PG || found.sizes.first().is_some_and(|size| size.value < 20.0)
            });
        (is_sized && !is_mark && !is_numbered).then_some(found)
    }

    /// Whether another size can follow. After the code there is at most a mass or a wall.
    fn has_room(&self) -> bool {
        let is_after_code = self.family.is_some() && self.code_at > 0;
        let takes_mass =
            matches!(self.family, Some(Family::PFC | Family::TFB | Family::UB | Family::UC));
        self.sizes.len() < 3
            && (!is_after_code
                || self.sizes.len() == self.code_at && (takes_mass || !self.is_complete()))
    }

    /// Whether it names one section, as `310UB40.4` does and `310UB` does not.
    pub fn is_complete(&self) -> bool {
        self.sizes.len()
            >= match self.family {
                Some(Family::PFC | Family::TFB | Family::RB | Family::SB) => 1,
                None | Some(Family::RHS | Family::UA) => 3,
                Some(Family::SHS | Family::EA) if matches!(*self.sizes, [d, b] if d == b) => 3,
                _ => 2,
            }
    }

    /// As catalogues write it: with one decimal to a light section's mass and to a tube's wall,
    /// and with a tube's or an angle's code last.
    pub fn in_catalogue_form(mut self) -> Self {
        use Family::*;
        let padded = match (self.family, self.sizes.as_mut_slice()) {
            (Some(UB | UC | BT | CT), [_, mass]) if mass.value < 100.0 => {
                std::slice::from_mut(mass)
            }
            (Some(CHS), sizes) => sizes,
            (Some(RHS | SHS), [_, .., wall]) => std::slice::from_mut(wall),
            _ => &mut [],
        };
        padded.iter_mut().for_each(|size| size.decimals = size.decimals.max(1));
        if self.code_at > 0 && matches!(self.family, Some(EA | UA | CHS | RHS | SHS | SB | FL)) {
            self.code_at = self.sizes.len();
        }
        self
    }

    /// The sizes with equal sides given once and the longer side first, and the family to suit.
    pub(super) fn reduced(&self, family: Option<Family>) -> (Option<Family>, Vec<Size>) {
        use Family::*;
        let family = self.family.or(family);
        match (family, self.sizes.as_slice()) {
            (Some(SHS | RHS), &[d, b, t]) if d.value == b.value => (Some(SHS), vec![d, t]),
            (Some(EA | UA), &[d, b, t]) if d.value == b.value => (Some(EA), vec![d, t]),
            (Some(RHS | UA), &[b, d, t]) if d.value > b.value => (family, vec![d, b, t]),
            (Some(SB), &[d, b]) if d.value == b.value => (family, vec![d]),
            (Some(FL), &[t, d]) if d.value > t.value => (family, vec![d, t]),
            _ => (family, self.sizes.clone()),
        }
    }

    /// The size that stands where a family's designations give their mass.
    pub(super) fn mass(&self, family: Family) -> Option<f64> {
        let is_after_code = self.code_at > 0 && self.code_at + 1 == self.sizes.len();
        let is_british = self.sizes.len() == 3 || self.code_at == 0 && self.sizes.len() == 2;
        let has_mass = family.is_flanged() && family != Family::PG && (is_after_code || is_british);
        Some(self.sizes.last().filter(|_| has_mass)?.value)
    }

    /// The family and dimensions of a tube, bar or flat, which its designation gives in full.
    pub fn spelt_out(&self) -> Option<(Family, Dimensions)> {
        use {Dimension::*, Family::*};
        let (family, sizes) = self.reduced(None);
        let names: &[Dimension] = match family? {
            CHS | SHS | FL => &[D, T],
            RHS => &[D, B, T],
            RB | SB => &[D],
            _ => return None,
        };
        let dimensions = names.iter().copied().zip(sizes.iter().map(|size| size.value)).collect();
        (self.is_complete() && names.len() == sizes.len()).then_some((family?, dimensions))
    }
}

impl fmt::Display for Standard {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let joined = |sizes: &[Size]| {
            let each = sizes.iter().map(|size| format!("{:.*}", size.decimals, size.value));
            each.collect::<Vec<_>>().join("x")
        };
        let (before, after) = self.sizes.split_at(self.code_at.min(self.sizes.len()));
        write!(f, "{}{}{}", joined(before), self.family.map_or("", Family::code), joined(after))
    }
}

fn split_while(text: &str, keep: impl Fn(char) -> bool) -> (&str, &str) {
    text.split_at(text.find(|c| !keep(c)).unwrap_or(text.len()))
}

/// The family of a code such as `ub`, in any case.
pub fn family_code(code: &str) -> Option<Family> {
    Family::ALL.into_iter().find(|family| family.code().eq_ignore_ascii_case(code))
}

/// A text that is the same for every spelling of one designation. `family` is used where the
/// designation has sizes but no code.
pub fn key(designation: &str, family: Option<Family>) -> String {
    match Standard::parse(designation) {
        Some(standard) => {
            let (family, sizes) = standard.reduced(family);
            let code = family.map_or("", Family::code).to_owned();
            sizes.iter().fold(code, |key, size| format!("{key} {}", size.value))
        }
        None => designation.to_lowercase().replace('×', "x").split_whitespace().collect(),
    }
}
