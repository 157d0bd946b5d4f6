//! Faults of a whole column, row or table. Each is said once, and the values are then compared
//! under it, so that the true misprints among them stand out.

mod account;
mod explain;
mod extent;
mod gather;

pub use explain::explain;
pub use gather::gather;
