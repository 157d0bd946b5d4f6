//! The site. Rust formats the tables and charts, and Tera gives them their pages.
//!
//! Each chapter has a folder, with a page for every table and every section.

mod calculator;
mod figures;
mod guide;
mod index;
mod names;
mod script;
mod section_page;
mod site;
mod table_page;

pub use calculator::Calculator;
pub use index::Contents;
pub use site::Site;
