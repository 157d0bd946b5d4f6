//! The one matcher of designations, which every command uses.

use std::collections::HashMap;
use std::fmt;

use super::cross_section::Section;
use super::family::Family;
pub use super::standard::{Size, Standard, family_code, key};
use super::unlisted::Unlisted;

const MOST_SUGGESTED: usize = 6;

/// Why a typed designation picks no one section.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct NoMatch {
    typed: String,
    is_ambiguous: bool,
    suggestions: Vec<String>,
    /// Why no section can have the dimensions that it names.
    impossible: Option<String>,
}

impl fmt::Display for NoMatch {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let typed = &self.typed;
        if let Some(cause) = &self.impossible {
            return write!(f, "there can be no section `{typed}`: {cause}");
        }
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

/// Finds the section that a typed designation names. Of two with one designation, the first wins.
pub struct Index<'a> {
    by_key: HashMap<String, &'a Section>,
    /// In order, without those that an earlier one hides.
    entries: Vec<(&'a Section, Option<Standard>)>,
    unlisted: Option<&'a Unlisted>,
}

impl<'a> Index<'a> {
    pub fn new(sections: impl IntoIterator<Item = &'a Section>) -> Self {
        let mut index = Self { by_key: HashMap::new(), entries: Vec::new(), unlisted: None };
        for section in sections {
            let key = key(&section.designation, Some(section.family));
            index.by_key.entry(key).or_insert_with(|| {
                index.entries.push((section, Standard::parse(&section.designation)));
                section
            });
        }
        index
    }

    /// Also finds any tube, bar or flat that is named by its dimensions.
    pub fn or_unlisted(self, unlisted: &'a Unlisted) -> Self {
        Self { unlisted: Some(unlisted), ..self }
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
        let is_listed = best.is_some_and(|fit| fit != Fit::Partial);
        let mut impossible = None;
        match self.unlisted.filter(|_| !is_listed).and_then(|all| all.named(standard.as_ref()?)) {
            Some(Ok(section)) => return Ok(section),
            Some(Err(cause)) => impossible = Some(cause),
            None => {}
        }
        let (is_ambiguous, named) = match matches.as_slice() {
            [only] if best != Some(Fit::Partial) => return Ok(only),
            [] => (false, self.nearest(typed, standard.as_ref())),
            several => (several.len() > 1, matches),
        };
        let typed = typed.chars().filter(|c| !c.is_control()).take(80).collect();
        let suggestions = named.iter().map(|section| section.designation.clone()).collect();
        Err(NoMatch { typed, is_ambiguous, suggestions, impossible })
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
    // A bare `300x10` is a tube or an angle.
    if section.family.is_bar() && typed.family.is_none() && own.family.is_some() {
        return None;
    }
    let (family, own) = own.reduced(Some(section.family));
    let (typed_family, sizes) = typed.reduced(family);
    if typed_family != family {
        return None;
    }
    let own: Vec<f64> = own.iter().map(|size| size.value).collect();
    let pairs = || sizes.iter().zip(&own);
    let is_named_by_wall = !section.family.is_flanged();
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
