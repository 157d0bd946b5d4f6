//! Calculation sheets, for an engineer to sign: one member or a whole schedule, as PDF or HTML.

mod content;
mod dossier;
mod html;
mod pages;
mod save;
mod title_block;

pub use content::Sheet;
pub use dossier::Dossier;
pub use save::{MOST_SHEETS, SheetFile};
