//! Pictures as the pages of a PDF file.

mod about;
#[cfg(feature = "pdf")]
mod artwork;
#[cfg(feature = "pdf")]
mod document;
#[cfg(feature = "pdf")]
mod glyphs;
#[cfg(feature = "pdf")]
mod logo;
#[cfg(feature = "pdf")]
mod paths;
#[cfg(feature = "pdf")]
mod svg;
#[cfg(feature = "pdf")]
mod svg_items;
#[cfg(feature = "pdf")]
mod svg_values;

pub use about::{About, Bookmark, Written};
#[cfg(feature = "pdf")]
pub use document::write;

use crate::fault::{Error, Result};

const ABSENT: &str = "this steeltab was built without its `pdf` feature, and cannot write a PDF \
                      file; ask for HTML, or install it with its default features";

/// A refusal, unless this build can write PDF.
pub fn available() -> Result<()> {
    if cfg!(feature = "pdf") { Ok(()) } else { Err(Error::new(ABSENT)) }
}

#[cfg(not(feature = "pdf"))]
pub fn write(
    _: &super::house::House,
    _: About,
    _: impl Iterator<Item = std::io::Result<super::picture::Picture>>,
) -> std::io::Result<Written> {
    Err(std::io::Error::other(ABSENT))
}
