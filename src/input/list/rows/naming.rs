//! A row's family, and the family's code in a designation that is pieced together without one.

use super::Reader;
use crate::fault::Fault;
use crate::input::field::Field;
use crate::input::grid::{Row, Value};
use crate::input::list::columns::Column;
use crate::input::list::family::{self, Shown, are_alike};
use crate::input::list::meaning::WEAK;
use crate::input::table::{Table, is_data};
use crate::input::text;
use crate::section::Family;
use crate::section::designation::Standard;

impl Reader<'_> {
    pub(super) fn family(
        &mut self,
        row: &Row,
        name: &str,
        coded: Option<Family>,
    ) -> Result<Option<Shown>, Fault> {
        let own = self.columns.giving(Field::Family).find_map(|column| {
            Some((column, row.get(column.index()).filter(|value| !value.is_placeholder())?))
        });
        if let Some((column, value)) = own {
            let fault = |cause| Fault::new(self.sheet.place_of(row.index, column.index()), cause);
            match (family::named_in(&value.shown()), coded) {
                (Some(Shown { family, .. }), Some(coded)) if !are_alike(family, coded) => {
                    return Err(fault(format!(
                        "the family is {family}, but {name} names a {coded}"
                    )));
                }
                (Some(shown), _) => {
                    self.above = Some(shown.family);
                    return Ok(Some(shown));
                }
                (None, _) if self.stated.is_some() || (coded.is_some() && column.rank == WEAK) => {}
                (None, _) => {
                    return Err(fault(match (value, value.number(self.sheet.mark)) {
                        (Value::Text(_), _) | (_, Ok(_)) => {
                            value.shown().parse::<Family>().err().unwrap_or_default()
                        }
                        (_, Err(cause)) => format!("the family {cause}"),
                    }));
                }
            }
        }
        if let Some(family) = coded.or(self.stated) {
            return Ok(Some(family.into()));
        }
        let in_name = |shown| (shown, "the designation");
        // A blank under another family may mean "as above", so the title cannot be trusted for it.
        let is_unopposed = |(shown, _): &(Shown, &str)| {
            self.above.is_none_or(|above| are_alike(above, shown.family))
        };
        let carried = self.above.filter(|_| self.is_family_carried);
        let inferred = (family::in_sized_name(name).map(in_name))
            .or(carried.map(|family| (family.into(), "the row above")))
            .or(self.around.filter(is_unopposed))
            .or_else(|| family::named_in_title(name).map(in_name))
            .or(self.last_resort.map(|family| (family.into(), "--family")));
        self.rows.inferred.extend(inferred.map(|(shown, by)| {
            (if shown.is_any_angle { "EA or UA" } else { shown.family.code() }, by)
        }));
        Ok(inferred.map(|(shown, _)| shown))
    }

    /// A bare `610` under "Size", with its family and its mass in other columns, is a 610UB125.
    pub(super) fn with_code_and_mass(
        &self,
        row: &Row,
        name: &str,
        family: Family,
    ) -> Option<String> {
        name.parse::<u16>().ok().filter(|&size| size >= 50 && family.is_flanged())?;
        let head = self.table.heads.iter().find(|head| self.columns.name == [head.column])?;
        text::words(head.label()).iter().find(|word| *word == "size")?;
        let mass = self.columns.giving(Field::Mass).find_map(|column| row.get(column.index()));
        let sized = Standard::parse(&format!("{name}{family}"))?;
        if sized.is_complete() {
            return Some(sized.to_string());
        }
        let whole = Standard::parse(&format!("{sized}{}", mass?.shown()))?;
        Some(whole.in_catalogue_form().to_string())
    }

    /// `100 | 50 | 3` on a sheet of RHS is a 100x50x3.0RHS.
    pub(super) fn with_code(&self, name: &str, shown: Shown) -> Option<String> {
        let is_pieced = self.columns.name.len() > 1 && !shown.family.is_flanged();
        let sizes = Standard::parse(name).filter(|name| is_pieced && name.family.is_none())?;
        let is_unequal = matches!(*sizes.sizes, [d, b, _] if d.value != b.value);
        let family = if shown.is_any_angle && is_unequal { Family::UA } else { shown.family };
        let coded = Standard { family: Some(family), code_at: sizes.sizes.len(), ..sizes };
        coded.is_complete().then(|| coded.in_catalogue_form().to_string())
    }
}

/// Whether a column is filled in the first row, then only here and there, and never with the same
/// value twice running.
pub fn heads_groups(table: &Table, column: &Column) -> bool {
    let data = || table.rows.iter().filter(|row| is_data(row)).map(|row| row.get(column.index()));
    let filled: Vec<&Value> = data().flatten().collect();
    data().next().flatten().is_some()
        && filled.len() > 1
        && 2 * filled.len() <= data().count()
        && filled.windows(2).all(|pair| pair.first() != pair.last())
}
