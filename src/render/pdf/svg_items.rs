//! What is kept of an SVG logo.

use kurbo::{Affine, BezPath, Rect};

use crate::render::picture::{Anchor, Colour};

pub struct Artwork {
    pub view: Rect,
    pub items: Vec<Item>,
}

pub struct Item {
    pub transform: Affine,
    pub form: Form,
    /// Each with its opacity.
    pub fill: Option<(Colour, f32)>,
    pub stroke: Option<(Colour, f32)>,
    pub stroke_width: f64,
    pub is_even_odd: bool,
    pub has_round_caps: bool,
    pub has_round_joins: bool,
}

pub enum Form {
    Path(BezPath),
    /// In the book's font, with its baseline through the origin.
    Text {
        words: String,
        size: f64,
        is_bold: bool,
        anchor: Anchor,
    },
}
