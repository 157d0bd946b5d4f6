//! The paper, and what the PDF adds to the laid-out pages: its cover, running heads and feet.
//! `book.html` has the same from its templates.

use crate::render::house::{House, QUIET, RULE, TEXT};
use crate::render::picture::{
    Anchor, Colour, Mark, Paint, Path, Picture, Point, Spot, Text, silhouette,
};
use crate::render::typeset::Rich;
use crate::section::Shape;
use crate::tables::NOTICE;

pub const PAPER: Spot = Spot(297.0, 210.0);
/// What the margins, the running head and the foot leave, and where it starts.
pub const ROOM: Spot = Spot(273.0, 176.0);
pub const CORNER: Spot = Spot(12.0, 18.0);
const SMALL: f64 = 2.75;

const COVER_MARGIN: f64 = 30.0;
const COVER_WIDTH: f64 = PAPER.0 - 2.0 * COVER_MARGIN;
/// The top and the height of the cover's band of colour.
const BAND: (f64, f64) = (142.0, 38.0);

/// `heads` are the chapter's title and the page's topic.
pub fn add_head_and_foot(page: &mut Picture, house: &House, heads: [&str; 2], number: usize) {
    let (fonts, left, right) = (&house.fonts, CORNER.0, CORNER.0 + ROOM.0);
    let (top, foot) = (CORNER.1 - 4.8, CORNER.1 + ROOM.1 + 4.8);
    let gap = if heads.contains(&"") { "" } else { "  ·  " };
    let head = Rich::bold(heads[0]).then(gap).then(heads[1]);
    let title =
        Rich::from(&house.job.title).shortened(fonts, ROOM.0 / SMALL - head.width(fonts) - 4.0);
    let notice = Rich::from(NOTICE);
    let imprint =
        Rich::from(house.imprint()).shortened(fonts, ROOM.0 / SMALL - notice.width(fonts) - 10.0);
    let mut furniture = Picture::default();
    for (at, colour, words, anchor) in [
        (Spot(left, top), QUIET, title, Anchor::Start),
        (Spot(right, top), house.ink, head, Anchor::End),
    ] {
        furniture.text(Text::new(at, SMALL, colour, words).anchored(anchor));
    }
    furniture.rule(Spot(left, top + 1.6), ROOM.0, house.job.accent, 0.4);
    page.marks.splice(0..0, furniture.marks);
    page.rule(Spot(left, foot - 3.7), ROOM.0, RULE, 0.2);
    page.text(Text::new(Spot(left, foot), SMALL, QUIET, notice));
    page.text(Text::new(Spot(right - 14.0, foot), SMALL, QUIET, imprint).anchored(Anchor::End));
    let number = Rich::bold(number.to_string());
    page.text(Text::new(Spot(right, foot), SMALL, TEXT, number).anchored(Anchor::End));
}

/// Lines of the cover, as large as `size` if they fit in `height`. Gives the height that they take.
fn passage(
    cover: &mut Picture,
    house: &House,
    words: Rich,
    [top, height, size]: [f64; 3],
    colour: Colour,
) -> f64 {
    let lines = |size: f64| words.clone().lines(&house.fonts, COVER_WIDTH / size);
    let mut sizes =
        std::iter::successors(Some(size), |size| Some(size * 0.94)).take_while(|&size| size > 2.0);
    let size = sizes.find(|&size| lines(size).len() as f64 * size * 1.25 <= height).unwrap_or(2.0);
    let (mut lines, most) = (lines(size), (height / (size * 1.25)) as usize);
    if lines.len() > most {
        lines.splice(most - 1.., [Rich::from("…")]);
    }
    for (line, words) in (0..).zip(&lines) {
        let baseline = top + size * (1.25 * f64::from(line) + 1.0);
        cover.text(Text::new(Spot(COVER_MARGIN, baseline), size, colour, words.clone()));
    }
    lines.len() as f64 * size * 1.25
}

/// `volume` says which it is, if there are several. `shapes` has one section of each family.
pub fn cover(house: &House, shapes: &[(&str, Shape)], volume: &str) -> Picture {
    let (job, mut cover) = (house.job, Picture::of_size(PAPER));
    cover.marks.push(Mark::Logo([Spot(COVER_MARGIN, 20.0), Spot(130.0, 45.0)].map(Point::from)));

    // The title stands on the rule, however many lines it has.
    let mut title = Picture::default();
    let height = passage(&mut title, house, Rich::bold(&job.title), [0.0, 42.0, 11.5], house.ink);
    cover.place(title, Spot(0.0, 92.0 - height), 1.0);
    cover.rule(Spot(COVER_MARGIN, 96.0), COVER_WIDTH, job.accent, 1.0);
    let edition = Rich::from(format!("To {}{volume}", job.edition.title()));
    passage(&mut cover, house, edition, [101.0, 9.0, 7.0], TEXT);
    let height = passage(&mut cover, house, (&job.publisher).into(), [116.0, 12.0, 5.0], TEXT);
    passage(&mut cover, house, (&job.revision).into(), [117.0 + height, 11.0, 5.0], QUIET);

    cover.path(Path::of_box(Spot(0.0, BAND.0), Spot(PAPER.0, BAND.1)), Paint::fill(house.ink));
    let pitch = (COVER_WIDTH / shapes.len() as f64).min(26.0);
    for (place, &(code, shape)) in (0..).zip(shapes) {
        let steel = silhouette(shape, 0xffffff).fitted(Spot(0.72 * pitch, 18.0));
        let (middle, size) = (COVER_MARGIN + pitch * (f64::from(place) + 0.5), steel.size);
        cover.place(steel, Spot(middle - size.0 / 2.0, BAND.0 + 25.0 - size.1), 1.0);
        let name = Text::new(Spot(middle, BAND.0 + 31.5), 3.2, 0xffffff, Rich::bold(code));
        cover.text(name.anchored(Anchor::Middle));
    }
    let imprint = Rich::bold(NOTICE).then(format!("\nMade by {}.", house.provenance));
    passage(&mut cover, house, imprint, [BAND.0 + BAND.1 + 5.0, 16.0, 3.0], QUIET);
    cover
}
