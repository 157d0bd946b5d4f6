//! Design capacity tables to AS 4100, from steel section workbooks.

mod as4100;
mod fault;
mod input;
mod notation;
mod quantity;
mod section;

pub use fault::Error;
pub use section::Family;
