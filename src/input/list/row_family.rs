//! A row's family, from its own cells or from the nearest thing that shows one.

use super::columns::{Column, Columns};
use super::context::Context;
use super::designations::{self, Foreign};
use super::family::{self, Caption, Shown, are_alike, are_shaped_alike, is_welded};
use super::meaning::WEAK;
use crate::fault::{Fault, Place};
use crate::input::field::Field;
use crate::input::grid::{Row, Value};
use crate::input::head::Head;
use crate::input::table::{Table, is_data};
use crate::input::text::{self, among, quoted};
use crate::section::designation::Standard;
use crate::section::{Dimension, Family};

/// What a list may be of, that the rules for plain steel sections do not cover.
const NOT_COVERED: &str = "aluminium aluminum stainless timber glulam lvl grp frp fibreglass \
                           castellated cellular perforated corrugated";

const DESCRIPTION: &str = "its description";

/// A family, and what gave it if the row did not.
type Found = (Shown, Option<&'static str>);

pub struct Families<'a> {
    cx: Context<'a>,
    columns: &'a Columns,
    /// The family that the nearest caption, a title or the sheet's name shows, and which of them.
    around: Option<Found>,
    /// The word of a caption, a title or the sheet's name that puts the rows outside the rules.
    not_covered: Option<String>,
    /// The last family that the family column gave.
    above: Option<Family>,
    /// Whether the family column is filled only at the top of each group of rows.
    is_carried: bool,
    is_of_purlins: bool,
}

impl<'a> Families<'a> {
    pub fn new(cx: Context<'a>, columns: &'a Columns) -> Self {
        let titles = || cx.table.titles().filter(|title| !family::is_prose(title));
        let titled = titles().find_map(|title| family::named_in_title(&title));
        let name =
            if cx.sheet.place.sheet.is_some() { "the sheet's name" } else { "the file's name" };
        let named = family::named_in(cx.sheet.name()).map(|shown| (shown, Some(name)));
        Self {
            cx,
            columns,
            around: titled.map(|shown| (shown, Some("the title"))).or(named),
            not_covered: titles()
                .chain([cx.sheet.name().into()])
                .find_map(|line| not_covered(&line)),
            above: None,
            is_of_purlins: is_of_purlins(cx),
            is_carried: columns.giving(Field::Family).any(|column| heads_groups(cx.table, column)),
        }
    }

    pub fn take_caption(&mut self, line: &str) {
        match family::in_caption(line) {
            Caption::Of(shown) => {
                self.around = Some((shown, Some("a caption")));
                self.not_covered = not_covered(line).or(self.not_covered.take());
            }
            Caption::Mentions(shown) => {
                self.around = self.around.filter(|(own, _)| are_alike(own.family, shown.family));
            }
            Caption::OfOtherProduct => {
                self.around = None;
                self.not_covered = not_covered(line).or(self.not_covered.take());
            }
            Caption::Silent => {}
        }
    }

    /// `None` where nothing shows it.
    pub fn of(
        &mut self,
        row: &Row,
        name: &str,
        place: &Place,
        warnings: &mut Vec<Fault>,
    ) -> Result<Option<Found>, Fault> {
        let coded = Standard::parse(name).and_then(|standard| standard.family);
        let foreign = coded.is_none().then(|| designations::foreign(name)).flatten();
        let own = self.in_column(row, name, coded, foreign)?.or(coded.map(Shown::from));
        let found = own.map(|shown| (shown, None)).or_else(|| self.inferred(row, name, foreign));
        if let Some((Shown { family, .. }, _)) = found {
            let doubt = self.doubt(row, name, family, foreign, coded.is_some());
            warnings
                .extend(doubt.map(|(kind, cause)| Fault::new(place.clone(), cause).of_kind(kind)));
        }
        Ok(found)
    }

    fn in_column(
        &mut self,
        row: &Row,
        name: &str,
        coded: Option<Family>,
        foreign: Option<Foreign>,
    ) -> Result<Option<Shown>, Fault> {
        let own = self.columns.giving(Field::Family).find_map(|column| {
            Some((column, row.get(column.index()).filter(|value| !value.is_placeholder())?))
        });
        let Some((column, value)) = own else { return Ok(None) };
        let fault = |cause| Fault::new(self.cx.sheet.place_of(row.index, column.index()), cause);
        let is_known_otherwise = self.cx.source.family.is_some()
            || coded.is_some() && column.rank == WEAK
            || foreign.is_some();
        match (family::named_in(&value.shown()), coded) {
            (Some(Shown { family, .. }), Some(coded)) if !are_alike(family, coded) => {
                Err(fault(format!("the family is {family}, but {name} names a {coded}")))
            }
            (Some(shown), _) => {
                self.above = Some(shown.family);
                Ok(Some(shown))
            }
            (None, _) if is_known_otherwise => Ok(None),
            (None, _) => Err(match (value, value.number(self.cx.sheet.mark)) {
                (Value::Text(_), _) | (_, Ok(_)) => {
                    let cause = value.shown().parse::<Family>().err().unwrap_or_default();
                    let purpose =
                        "Correct the cell. To give such rows a family (UB for any rolled I)";
                    fault(cause).remedied(self.cx.remedy(purpose, &["family = \"UB\"".into()]))
                }
                (_, Err(cause)) => fault(format!("the family {cause}")),
            }),
        }
    }

    fn inferred(&self, row: &Row, name: &str, foreign: Option<Foreign>) -> Option<Found> {
        let in_name = |shown| (shown, Some("the designation"));
        // A blank under another family may mean "as above", so the title cannot be trusted for it.
        let is_unopposed =
            |(shown, _): &Found| self.above.is_none_or(|above| are_alike(above, shown.family));
        let carried = self.above.filter(|_| self.is_carried);
        let is_purlin = (foreign == Some(Foreign::Purlin) || self.is_of_purlins)
            && !self.columns.has(Dimension::Tf);
        let last_resort = self.cx.options.family.filter(|_| !is_purlin);
        let found = (self.cx.source.family.map(|family| (family.into(), Some("the job"))))
            .or_else(|| family::in_sized_name(name).map(in_name))
            .or(carried.map(|family| (family.into(), Some("the row above"))))
            .or(self.around.filter(is_unopposed))
            .or_else(|| family::named_in_title(name).map(in_name))
            .or_else(|| Some((self.described(row).next()?.0, Some(DESCRIPTION))))
            .or(last_resort.map(|family| (family.into(), Some("--family"))));
        // What is said of a whole list does not make an I of the channels in it.
        let is_like = |family| found.filter(|(shown, _)| are_shaped_alike(shown.family, family));
        match foreign {
            Some(Foreign::Of(shown)) => is_like(shown.family).or(Some(in_name(shown))),
            Some(Foreign::Tapered(family)) => {
                is_like(family).filter(|(_, by)| *by != Some(DESCRIPTION))
            }
            Some(Foreign::Purlin) | None => found,
        }
    }

    /// The text of each of a row's cells that is not read.
    fn spare_texts<'r>(&self, row: &'r Row) -> impl Iterator<Item = &'r str> {
        let texts = self.columns.spare.iter().filter_map(|head| row.get(head.column)?.as_text());
        texts.filter(|text| text.contains(char::is_alphabetic) && !family::is_prose(text))
    }

    /// The families that those cells name in words, such as "Parallel flange channel".
    fn described<'r>(&self, row: &'r Row) -> impl Iterator<Item = (Shown, &'r str)> {
        let is_plain = |text: &&str| {
            let words = text::words(text);
            let is_link = |word: &String| among("to from on with at for and over under", word);
            words.len() <= 4 && !words.iter().any(is_link) && Standard::parse(text).is_none()
        };
        let named =
            |text| Some((family::named_in_title(text).filter(|own| !own.family.is_bar())?, text));
        let is_shape = |head: &&Head| among("shape type form", &head.label().to_lowercase());
        let letters = self
            .columns
            .spare
            .iter()
            .filter(is_shape)
            .filter_map(|head| row.get(head.column)?.as_text());
        let lettered = letters.filter_map(|letter| {
            let words = [("C", "channel"), ("U", "channel"), ("T", "tee"), ("L", "angle")];
            let (_, word) = words.into_iter().find(|(own, _)| *own == letter)?;
            Some((family::named_in(word)?, letter))
        });
        self.spare_texts(row).filter(is_plain).filter_map(named).chain(lettered)
    }

    /// The kind and the words of a reason to think that the row is not what `family` is.
    fn doubt(
        &self,
        row: &Row,
        name: &str,
        family: Family,
        foreign: Option<Foreign>,
        is_coded: bool,
    ) -> Option<(&'static str, String)> {
        let material =
            self.columns.giving(Field::Grades).filter_map(|c| row.get(c.index())?.as_text());
        let mut texts = self.spare_texts(row).chain(material).chain([name]);
        if let Some(word) = texts.find_map(not_covered).or(self.not_covered.clone()) {
            let cause = format!(
                "{name} is described as {word}, but its values are those of a plain section in \
                 structural steel"
            );
            return Some(("not covered", cause));
        }
        if matches!(foreign, Some(Foreign::Tapered(_))) && family != Family::TFB {
            let cause = format!(
                "{name} has tapered flanges, but is read as a {family} with parallel ones, which \
                 overstates its properties about y"
            );
            return Some(("tapered", cause));
        }
        let stated = self.cx.source.family.or(self.around.map(|(shown, _)| shown.family));
        if let (Some(Foreign::Of(_)), Some(stated)) =
            (foreign, stated.filter(|&own| !are_shaped_alike(own, family)))
        {
            return Some((
                "foreign",
                format!("{name} is read as a {family} by its name, in a list of family {stated}"),
            ));
        }
        let is_other = |(shown, _): &(Shown, &str)| {
            !are_shaped_alike(shown.family, family) && !matches!(family, Family::BT | Family::CT)
        };
        let says_welded = |text: &&str| {
            let is_rolled = family.is_flanged() && !is_welded(family);
            is_rolled
                && among(
                    "welded fabricated hw lw",
                    text.to_lowercase()
                        .trim_start_matches("heavily ")
                        .trim_start_matches("lightly "),
                )
        };
        let other = self.described(row).find(is_other).map(|(_, text)| text);
        let text =
            other.or_else(|| self.spare_texts(row).find(says_welded)).filter(|_| !is_coded)?;
        Some((
            "described",
            format!("{name} is read as a {family}, but its row says {}", quoted(text)),
        ))
    }
}

fn not_covered(line: &str) -> Option<String> {
    let words = text::words(line);
    let is_fitting = words
        .iter()
        .any(|word| among("bolt bolts floor joists deck supports supporting roof and", word));
    words.into_iter().find(|word| among(NOT_COVERED, word) && !is_fitting)
}

/// Whether a table's title or its sheet's name says that it lists purlins or girts.
pub fn is_of_purlins(cx: Context) -> bool {
    let mut words =
        cx.table.titles().chain([cx.sheet.name().into()]).flat_map(|line| text::words(&line));
    words.any(|word| among("purlin purlins girt girts zed zeds cee cees lipped", &word))
}

/// Whether a column is filled in the first row, then only here and there, and never with the same
/// value twice running.
fn heads_groups(table: &Table, column: &Column) -> bool {
    let data = || table.rows.iter().filter(|row| is_data(row)).map(|row| row.get(column.index()));
    let filled: Vec<&Value> = data().flatten().collect();
    data().next().flatten().is_some()
        && filled.len() > 1
        && 2 * filled.len() <= data().count()
        && filled.windows(2).all(|pair| pair.first() != pair.last())
}
