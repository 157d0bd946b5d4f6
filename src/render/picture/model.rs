//! Paths and text in the order that they are painted. A picture is drawn in any unit, and keeps
//! whole hundredths of it, which are short to write.

use serde::{Deserialize, Serialize};

use super::spot::Spot;
use crate::render::typeset::Rich;

/// What is kept for each unit that is drawn.
pub const UNIT: f64 = 100.0;

/// 0xRRGGBB
pub type Colour = u32;

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Point(pub i32, pub i32);

#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub enum Step {
    Move(Point),
    Line(Point),
    Curve([Point; 3]),
    Close,
}

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Path(pub Vec<Step>);

/// A fill leaves a hole where rings overlap.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Paint {
    pub fill: Option<Colour>,
    /// With its width.
    pub stroke: Option<(Colour, i32)>,
    pub dashes: Vec<i32>,
    /// For a stylesheet.
    #[serde(skip)]
    pub class: &'static str,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub enum Anchor {
    #[default]
    Start,
    Middle,
    End,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Text {
    /// On the baseline.
    pub at: Point,
    pub size: i32,
    pub colour: Colour,
    pub anchor: Anchor,
    pub reads_upwards: bool,
    pub words: Rich,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum Mark {
    Path(Path, Paint),
    Text(Text),
    /// A row of a table: cells that each end with a tab, and the right edge of each.
    Cells {
        y: i32,
        size: i32,
        colour: Colour,
        cells: String,
        rights: Vec<i32>,
    },
    /// The box that the house's logo is fitted to, at its left.
    Logo([Point; 2]),
    /// A box that leads to a height on a page, counted from zero.
    Link {
        area: [Point; 2],
        page: usize,
        y: i32,
    },
}

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Picture {
    #[serde(skip)]
    pub size: Spot,
    /// For a stylesheet.
    #[serde(skip)]
    pub class: &'static str,
    /// For a reader who cannot see it.
    #[serde(skip)]
    pub description: String,
    pub marks: Vec<Mark>,
}

fn kept(length: f64) -> i32 {
    (length * UNIT).round() as i32
}

impl From<Spot> for Point {
    fn from(Spot(x, y): Spot) -> Self {
        Self(kept(x), kept(y))
    }
}

impl Path {
    pub fn move_to(&mut self, to: Spot) {
        self.0.push(Step::Move(to.into()));
    }

    pub fn line_to(&mut self, to: Spot) {
        self.0.push(Step::Line(to.into()));
    }

    pub fn curve_to(&mut self, through: [Spot; 3]) {
        self.0.push(Step::Curve(through.map(Point::from)));
    }

    pub fn close(&mut self) {
        self.0.push(Step::Close);
    }

    /// Adds a line through the spots.
    pub fn line(&mut self, spots: impl IntoIterator<Item = Spot>) {
        for (index, spot) in spots.into_iter().enumerate() {
            if index == 0 { self.move_to(spot) } else { self.line_to(spot) }
        }
    }

    pub fn through(spots: impl IntoIterator<Item = Spot>) -> Self {
        let mut path = Self::default();
        path.line(spots);
        path
    }

    pub fn add_box(&mut self, corner: Spot, size: Spot) {
        let (across, down) = (Spot(size.0, 0.0), Spot(0.0, size.1));
        self.line([corner, corner + across, corner + size, corner + down]);
        self.close();
    }

    pub fn of_box(corner: Spot, size: Spot) -> Self {
        let mut path = Self::default();
        path.add_box(corner, size);
        path
    }
}

impl Paint {
    pub fn fill(colour: Colour) -> Self {
        Self { fill: Some(colour), ..Self::default() }
    }

    pub fn stroke(colour: Colour, width: f64) -> Self {
        Self { stroke: Some((colour, kept(width))), ..Self::default() }
    }

    pub fn dashed(self, dashes: &[f64]) -> Self {
        Self { dashes: dashes.iter().copied().map(kept).collect(), ..self }
    }
}

impl Text {
    pub fn new(at: Spot, size: f64, colour: Colour, words: impl Into<Rich>) -> Self {
        let (at, size, words) = (at.into(), kept(size), words.into());
        Self { at, size, colour, anchor: Anchor::Start, reads_upwards: false, words }
    }

    pub fn anchored(self, anchor: Anchor) -> Self {
        Self { anchor, ..self }
    }
}

impl Picture {
    pub fn of_size(size: Spot) -> Self {
        Self { size, ..Self::default() }
    }

    pub fn path(&mut self, path: Path, paint: Paint) {
        if !path.0.is_empty() {
            self.marks.push(Mark::Path(path, paint));
        }
    }

    /// A level line.
    pub fn rule(&mut self, from: Spot, length: f64, colour: Colour, width: f64) {
        self.path(Path::through([from, from + Spot(length, 0.0)]), Paint::stroke(colour, width));
    }

    pub fn text(&mut self, text: Text) {
        if !text.words.is_empty() {
            self.marks.push(Mark::Text(text));
        }
    }

    /// Adds another picture, scaled about its top left corner, which goes to `at`.
    pub fn place(&mut self, mut other: Self, at: Spot, scale: f64) {
        let to = Point::from(at);
        let scaled = |length: &mut i32| *length = (f64::from(*length) * scale).round() as i32;
        let shift = |length: &mut i32, by: i32| {
            scaled(length);
            *length = length.saturating_add(by);
        };
        let moved = |point: &mut Point| {
            shift(&mut point.0, to.0);
            shift(&mut point.1, to.1);
        };
        for mark in &mut other.marks {
            match mark {
                Mark::Path(path, paint) => {
                    for step in &mut path.0 {
                        match step {
                            Step::Move(point) | Step::Line(point) => moved(point),
                            Step::Curve(points) => points.iter_mut().for_each(moved),
                            Step::Close => {}
                        }
                    }
                    let width = paint.stroke.iter_mut().map(|stroke| &mut stroke.1);
                    width.chain(&mut paint.dashes).for_each(scaled);
                }
                Mark::Text(text) => {
                    moved(&mut text.at);
                    scaled(&mut text.size);
                }
                Mark::Cells { y, size, rights, .. } => {
                    shift(y, to.1);
                    scaled(size);
                    rights.iter_mut().for_each(|right| shift(right, to.0));
                }
                Mark::Logo(area) | Mark::Link { area, .. } => area.iter_mut().for_each(moved),
            }
        }
        self.marks.append(&mut other.marks);
    }

    /// As large as fits in `room`.
    pub fn fitted(mut self, room: Spot) -> Self {
        let scale = (room.0 / self.size.0).min(room.1 / self.size.1);
        let marks = Self { marks: std::mem::take(&mut self.marks), ..Self::default() };
        self.place(marks, Spot::default(), scale);
        Self { size: self.size * scale, ..self }
    }
}
