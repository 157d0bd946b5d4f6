//! Design capacity tables to AS 4100, from steel section workbooks.

mod as4100;
mod build;
mod cli;
mod fault;
mod input;
mod job;
mod notation;
mod output;
mod quantity;
mod render;
mod section;
mod stock;
mod tables;

pub use as4100::Edition;
pub use cli::run;
pub use fault::Error;
pub use section::Family;
