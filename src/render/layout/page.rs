//! What stands where on a page.

use std::ops::Range;
use std::rc::Rc;

use super::figures::Slice;
use super::listing::Rows;
use super::paragraph::Paragraph;
use crate::render::picture::{Picture, Spot};

pub enum Block<'a> {
    Text(Rc<Paragraph>),
    Rows(Rows),
    /// Some rows of a slice of a table.
    Figures(Rc<Slice<'a>>, Range<usize>),
    Picture(Picture),
    /// What a `Target` names.
    Anchor(String),
}

pub struct Placed<'a> {
    /// Its top left corner, inside the margins.
    pub at: Spot,
    pub block: Block<'a>,
}

#[derive(Default)]
pub struct Page<'a> {
    /// What it starts with, for its running head.
    pub topic: &'static str,
    pub blocks: Vec<Placed<'a>>,
    /// A user's own HTML, which a browser shows in place of the blocks.
    pub html: Option<String>,
}
