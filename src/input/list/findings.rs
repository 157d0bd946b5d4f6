//! What the checks of one row come to.

use crate::fault::Fault;

/// Something odd about a row's name or size.
pub struct Doubt {
    pub fault: Fault,
    /// Whether it stops the run, unless the user has chosen to go on.
    pub stops: bool,
}

/// A number for a message, to so many significant figures.
pub fn rounded(value: f64, figures: usize) -> String {
    let scientific = format!("{value:.*e}", figures - 1);
    match scientific.parse::<f64>() {
        Ok(near) if near == 0.0 || (1e-6..1e10).contains(&near.abs()) => near.to_string(),
        Ok(near) => format!("{near:e}"),
        Err(_) => scientific,
    }
}
