//! Holds each row against all that can confirm it or cast doubt on it.

mod built_in;
mod cause;
mod crosscheck;
mod names;
mod other_columns;
mod proportions;
mod row;
mod strength;
mod unread;

pub use row::{Judge, Judged};
