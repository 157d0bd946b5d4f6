//! Text, tables and pictures shared out onto pages, in mm, by the fonts' own metrics. The same
//! pages are painted for PDF and written as HTML.

mod figures;
mod flow;
mod formula;
mod listing;
mod page;
mod paint;
mod paragraph;
mod prose;
mod tables;
mod working;

pub use figures::{CELL_PADDING, ROW, WIDEST_KEY, groups_in};
pub use flow::Flow;
pub use listing::{Entry, PADDING, RowKind, Rows};
pub use page::{Block, Page, Placed};
pub use paragraph::{BULLET_INDENT, Paragraph, Style, Target, Words};
pub use prose::Prose;
