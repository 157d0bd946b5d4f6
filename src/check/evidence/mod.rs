//! What the values say of their own column, where its head, unit or grade does not.

pub mod fit;
pub mod grades;
pub mod identify;
mod search;
