//! What a PDF file holds besides its pages, and what writing it gives.

use crate::render::picture::Spot;

pub struct About {
    pub title: String,
    pub subject: String,
    pub author: String,
    /// In mm.
    pub paper: Spot,
    pub pages: usize,
    /// The number that is printed on the second page. The first is a cover, or page 1.
    pub second_number: usize,
    pub bookmarks: Vec<Bookmark>,
}

#[derive(Clone)]
pub struct Bookmark {
    pub title: String,
    /// From zero.
    pub page: usize,
    /// In mm from the top of the paper.
    pub y: f64,
    pub within: Vec<Bookmark>,
}

pub struct Written {
    pub bytes: Vec<u8>,
    /// What could not be printed as it was given.
    pub warnings: Vec<String>,
}
