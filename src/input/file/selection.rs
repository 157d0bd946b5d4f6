//! The sheets or pages of a file that the user asks for.

use std::borrow::Borrow;
use std::ops::RangeInclusive;
use std::str::FromStr;

use crate::input::grid::Sheet;
use crate::input::text::{listed, quoted};

/// Selects everything by default. A file that has no sheets, or no pages, is read whole.
#[derive(Clone, Debug, Default)]
pub struct Selection {
    pub sheets: Vec<String>,
    pub pages: Option<Pages>,
}

impl Selection {
    /// Drops the sheets that are not named, or fails if a name is not that of any sheet.
    pub fn keep(&self, sheets: &mut Vec<impl Borrow<Sheet>>) -> Result<(), String> {
        if self.sheets.is_empty() || sheets.iter().all(|sheet| sheet.borrow().place.sheet.is_none())
        {
            return Ok(());
        }
        let is =
            |sheet: &Sheet, name: &str| sheet.name().to_lowercase() == name.trim().to_lowercase();
        let is_missing = |name: &&String| !sheets.iter().any(|sheet| is(sheet.borrow(), name));
        if let Some(missing) = self.sheets.iter().find(is_missing) {
            let names: Vec<String> =
                sheets.iter().map(|sheet| quoted(sheet.borrow().name())).collect();
            let (missing, names) = (quoted(missing), listed(&names, 20));
            return Err(format!("has no sheet {missing}; its sheets are {names}"));
        }
        sheets.retain(|sheet| self.sheets.iter().any(|name| is(sheet.borrow(), name)));
        Ok(())
    }
}

/// Pages of a PDF, counted from 1, as in `3-7`, `2,5,9-12` or `40-`.
#[derive(Clone, Debug, PartialEq, Eq, serde::Deserialize)]
#[serde(try_from = "String")]
pub struct Pages(Vec<RangeInclusive<u32>>);

#[cfg_attr(not(feature = "pdf"), allow(dead_code))]
impl Pages {
    pub fn contains(&self, page: u32) -> bool {
        self.0.iter().any(|range| range.contains(&page))
    }

    /// The highest page that is named by its number.
    pub fn last_named(&self) -> u32 {
        let named = self.0.iter().flat_map(|range| [*range.start(), *range.end()]);
        named.filter(|&page| page != u32::MAX).max().unwrap_or(1)
    }
}

impl FromStr for Pages {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let page = |text: &str| text.trim().parse::<u32>().ok().filter(|&page| page > 0);
        let range = |part: &str| {
            let (first, last) = match part.split_once(['-', '–']) {
                Some((first, last)) if last.trim().is_empty() => (page(first)?, u32::MAX),
                Some((first, last)) => (page(first)?, page(last)?),
                None => (page(part)?, page(part)?),
            };
            (first <= last).then_some(first..=last)
        };
        let ranges: Option<Vec<_>> = text.split(',').map(range).collect();
        ranges.map(Self).ok_or_else(|| "give pages counted from 1, such as 3-7 or 2,5,9-12".into())
    }
}

impl TryFrom<String> for Pages {
    type Error = String;

    fn try_from(text: String) -> Result<Self, String> {
        text.parse()
    }
}
