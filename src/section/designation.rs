//! Designations as people type them, and the one matcher that every command uses.

use std::collections::HashMap;
use std::fmt;

use super::{Family, Section};

const MOST_SUGGESTED: usize = 6;

/// One number of a designation.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Size {
    pub value: f64,
    pub decimals: usize,
}

impl Size {
    /// Whether this is `exact`, or `exact` rounded or cut short: 40 for 40.4, 74 or 75 for 74.6.
    fn stands_for(self, exact: f64) -> bool {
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
        (is_sized && !is_mark).then_some(found)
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
                Some(Family::PFC | Family::TFB) => 1,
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
        if self.code_at > 0 && matches!(self.family, Some(EA | UA | CHS | RHS | SHS)) {
            self.code_at = self.sizes.len();
        }
        self
    }

    /// The sizes with equal sides given once and the longer side first, and the family to suit.
    fn reduced(&self, family: Option<Family>) -> (Option<Family>, Vec<Size>) {
        use Family::*;
        let family = self.family.or(family);
        match (family, self.sizes.as_slice()) {
            (Some(SHS | RHS), &[d, b, t]) if d.value == b.value => (Some(SHS), vec![d, t]),
            (Some(EA | UA), &[d, b, t]) if d.value == b.value => (Some(EA), vec![d, t]),
            (Some(RHS | UA), &[b, d, t]) if d.value > b.value => (family, vec![d, b, t]),
            _ => (family, self.sizes.clone()),
        }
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

/// Why a typed designation picks no one section.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct NoMatch {
    typed: String,
    is_ambiguous: bool,
    suggestions: Vec<String>,
}

impl fmt::Display for NoMatch {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let typed = &self.typed;
        let mut names: Vec<&str> =
            self.suggestions.iter().take(MOST_SUGGESTED).map(String::as_str).collect();
        let more = format!("{} more", self.suggestions.len() - names.len());
        if self.suggestions.len() > names.len() {
            names.push(&more);
        }
        let choice = match names.split_last() {
            None => return write!(f, "unknown section `{typed}`"),
            Some((only, [])) => (*only).to_owned(),
            Some((last, others)) => format!("{} or {last}", others.join(", ")),
        };
        if self.is_ambiguous {
            write!(f, "`{typed}` is ambiguous: it could be {choice}")
        } else {
            write!(f, "unknown section `{typed}`; did you mean {choice}?")
        }
    }
}

impl std::error::Error for NoMatch {}

/// The section that a typed designation names. Of two with one designation, the first wins.
pub fn find<'a>(typed: &str, sections: &'a [Section]) -> Result<&'a Section, NoMatch> {
    Index::new(sections).find(typed)
}

/// The matcher, prepared for many look-ups.
pub struct Index<'a> {
    by_key: HashMap<String, &'a Section>,
    /// In order, without those that an earlier one hides.
    entries: Vec<(&'a Section, Option<Standard>)>,
}

impl<'a> Index<'a> {
    pub fn new(sections: impl IntoIterator<Item = &'a Section>) -> Self {
        let mut index = Self { by_key: HashMap::new(), entries: Vec::new() };
        for section in sections {
            let key = key(&section.designation, Some(section.family));
            index.by_key.entry(key).or_insert_with(|| {
                index.entries.push((section, Standard::parse(&section.designation)));
                section
            });
        }
        index
    }

    pub fn find(&self, typed: &str) -> Result<&'a Section, NoMatch> {
        if let Some(section) = self.by_key.get(&key(typed, None)) {
            return Ok(section);
        }
        let standard = Standard::parse(typed);
        let fits: Vec<(Fit, &Section)> = (self.entries.iter())
            .filter_map(|(section, own)| {
                Some((fit(standard.as_ref()?, own.as_ref()?, section)?, *section))
            })
            .collect();
        let best = fits.iter().map(|(fit, _)| *fit).min();
        let matches: Vec<&Section> =
            fits.into_iter().filter(|(fit, _)| Some(*fit) == best).map(|(_, s)| s).collect();
        let (is_ambiguous, named) = match matches.as_slice() {
            [only] if best != Some(Fit::Partial) => return Ok(only),
            [] => (false, self.nearest(typed, standard.as_ref())),
            several => (several.len() > 1, matches),
        };
        let typed = typed.chars().filter(|c| !c.is_control()).take(80).collect();
        let suggestions = named.iter().map(|section| section.designation.clone()).collect();
        Err(NoMatch { typed, is_ambiguous, suggestions })
    }

    /// The nearest in size within the typed family, or else in spelling.
    fn nearest(&self, typed: &str, standard: Option<&Standard>) -> Vec<&'a Section> {
        let by_size = |section: &Section, own: &Option<Standard>| {
            let (family, sizes) = standard?.reduced(None);
            let (_, own) = own.as_ref().filter(|_| family == Some(section.family))?.reduced(family);
            let apart = sizes.iter().zip(own).map(|(a, b)| (a.value / b.value).ln().abs());
            // The depth counts for more than the mass or the wall.
            Some(apart.zip([3.0, 1.0, 1.0]).map(|(apart, weight)| apart * weight).sum())
        };
        let spelt: String =
            typed.to_lowercase().split_whitespace().flat_map(str::chars).take(80).collect();
        let by_spelling = |section: &Section| {
            let likeness = strsim::jaro_winkler(&spelt, &section.designation.to_lowercase());
            (likeness > 0.7).then_some(1e3 - likeness)
        };
        let mut scored: Vec<(f64, &Section)> = (self.entries.iter())
            .filter_map(|(s, own)| Some((by_size(s, own).or_else(|| by_spelling(s))?, *s)))
            .collect();
        scored.sort_by(|a, b| a.0.total_cmp(&b.0));
        scored.into_iter().take(3).map(|(_, section)| section).collect()
    }
}

/// How well typed sizes fit a section, best first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Fit {
    Exact,
    Rounded,
    /// Such as `100UC`, which is enough if only one section has that depth.
    SerialSize,
    /// Such as `100x50RHS`: only ever a suggestion.
    Partial,
}

fn fit(typed: &Standard, own: &Standard, section: &Section) -> Option<Fit> {
    use Family::*;
    let (family, own) = own.reduced(Some(section.family));
    let (typed_family, sizes) = typed.reduced(family);
    if typed_family != family {
        return None;
    }
    let own: Vec<f64> = own.iter().map(|size| size.value).collect();
    let pairs = || sizes.iter().zip(&own);
    let is_named_by_wall = matches!(section.family, EA | UA | CHS | RHS | SHS);
    if sizes.len() == own.len() {
        if pairs().all(|(typed, own)| typed.value == *own) {
            return Some(Fit::Exact);
        }
        // A wall of 3 is not a wall of 3.5.
        let wall_differs = is_named_by_wall && sizes.last().map(|s| s.value) != own.last().copied();
        if !wall_differs && pairs().all(|(typed, own)| typed.stands_for(*own)) {
            return Some(Fit::Rounded);
        }
    }
    if typed.family.is_none() || !sizes.first()?.stands_for(*own.first()?) {
        return None;
    }
    let (width, mass) = (section.shape.width(), section.properties.mass());
    let is_mass = |size: &Size| size.stands_for(mass) || (size.value / mass - 1.0).abs() < 0.01;
    let is_channel = matches!(section.family, PFC | TFB) && own.len() == 1;
    match sizes.as_slice() {
        [_, b] if is_channel && (b.value == width || is_mass(b)) => Some(Fit::Rounded),
        [_, b, m] if is_channel && b.value == width && is_mass(m) => Some(Fit::Rounded),
        [d, b] if matches!(section.family, SHS | EA) && d.value == b.value => Some(Fit::Partial),
        _ if sizes.len() >= own.len() || !pairs().all(|(typed, own)| typed.value == *own) => None,
        _ if is_named_by_wall => Some(Fit::Partial),
        _ => Some(Fit::SerialSize),
    }
}
