//! Design capacity tables to AS 4100, from steel section workbooks.

mod fault;
mod input;
mod section;

pub use fault::Error;
pub use section::Family;
