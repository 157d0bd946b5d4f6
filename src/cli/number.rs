//! A number that is given as an option.

use std::ops::RangeInclusive;

use crate::design::limits;
use crate::notation::Unit;

pub fn within(
    range: RangeInclusive<f64>,
    unit: Unit,
) -> impl Fn(&str) -> Result<f64, String> + Clone {
    move |text| limits::between(*range.start(), *range.end(), unit.printed()).parse(text)
}
