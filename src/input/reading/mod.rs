//! How a file was read, as a value: what became of each table, column and row. It prints as a few
//! lines for every run, and whole as a job that repeats it.

mod job;
mod model;
mod summary;

pub use job::toml_text;
pub use model::{ColumnReading, Reading, Remark, Role, Stated, TableReading};
