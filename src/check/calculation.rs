//! The working behind a case.

use super::finder::Case;
use crate::quantity::Calculation;

impl Calculation {
    /// The error says why the case has no value.
    pub fn of(case: &Case) -> Result<Self, String> {
        let Case { quantity, at, assumptions, edition, .. } = *case;
        Ok(Self::new(quantity, &case.subject(), at, assumptions, edition, case.value()?))
    }
}
