//! The paper of a calculation sheet, with its title block and its foot.

use crate::render::house::{House, QUIET, RULE, TEXT};
use crate::render::picture::{Anchor, Mark, Paint, Path, Picture, Point, Spot, Text};
use crate::render::typeset::Rich;
use crate::tables::NOTICE;

pub const PAPER: Spot = Spot(210.0, 297.0);
/// What the title block, the foot and a margin for filing leave, and where it starts.
pub const ROOM: Spot = Spot(180.0, 242.0);
pub const CORNER: Spot = Spot(18.0, 37.0);
const TOP: f64 = 11.0;
const BOX_HEIGHT: f64 = 11.0;
/// The row, the left side and the width of each box. The office's own comes before them.
const BOXES: [(f64, f64, f64); 6] = [
    (0.0, 42.0, 76.0),
    (1.0, 42.0, 76.0),
    (0.0, 118.0, 36.0),
    (1.0, 118.0, 36.0),
    (0.0, 154.0, 26.0),
    (1.0, 154.0, 26.0),
];
const SMALL: f64 = 2.3;

/// One line, or else two smaller ones, the last of which stands on `at`.
fn entry(page: &mut Picture, house: &House, words: Rich, at: Spot, width: f64) {
    let size = if words.width(&house.fonts) * 3.3 <= width { 3.3 } else { 2.5 };
    let mut lines = words.lines(&house.fonts, width / size).into_iter();
    let first = lines.next();
    let rest = lines.reduce(|rest, line| rest.then(" ").then(line));
    let lines =
        first.into_iter().chain(rest.map(|rest| rest.shortened(&house.fonts, width / size)));
    for (above, line) in (0..).zip(lines.rev()) {
        page.text(Text::new(at - Spot(0.0, 2.9 * f64::from(above)), size, TEXT, line));
    }
}

/// `entries` are the label and the value of all but the last box, which has the page's number.
pub fn frame(house: &House, entries: [(&str, &str); 5], [number, count]: [usize; 2]) -> Picture {
    let (mut page, mut rules) = (Picture::of_size(PAPER), Path::default());
    let (corner, place) = (Spot(CORNER.0, TOP), format!("{number} of {count}"));
    for ((label, value), (row, left, width)) in
        entries.into_iter().chain([("Page", place.as_str())]).zip(BOXES)
    {
        let at = corner + Spot(left, row * BOX_HEIGHT);
        rules.add_box(at, Spot(width, BOX_HEIGHT));
        page.text(Text::new(at + Spot(1.5, 3.0), SMALL, QUIET, label));
        entry(&mut page, house, value.into(), at + Spot(1.5, 9.0), width - 3.0);
    }
    page.path(rules, Paint::stroke(RULE, 0.2));
    page.path(Path::of_box(corner, Spot(ROOM.0, 2.0 * BOX_HEIGHT)), Paint::stroke(house.ink, 0.4));

    let office =
        if house.job.publisher.is_empty() { "Calculation sheet" } else { &house.job.publisher };
    let baseline = if house.logo.is_some() { 20.0 } else { 12.5 };
    page.marks
        .push(Mark::Logo([Spot(2.0, 1.5), Spot(40.0, 14.0)].map(|at| Point::from(corner + at))));
    entry(&mut page, house, Rich::bold(office), corner + Spot(2.0, baseline), 38.0);

    let foot = CORNER + Spot(0.0, ROOM.1 + 2.0);
    page.rule(foot, ROOM.0, RULE, 0.2);
    page.text(Text::new(foot + Spot(0.0, 3.5), SMALL, QUIET, Rich::bold(NOTICE)));
    let revision = Rich::from(&house.job.revision).shortened(&house.fonts, 25.0);
    page.text(Text::new(foot + Spot(ROOM.0, 3.5), SMALL, QUIET, revision).anchored(Anchor::End));
    let made = Rich::from(format!("Made by {}.", house.provenance));
    page.text(Text::new(
        foot + Spot(0.0, 6.5),
        2.0,
        QUIET,
        made.shortened(&house.fonts, ROOM.0 / 2.0),
    ));
    page
}
