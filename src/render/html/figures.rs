//! Drawings and charts for the site, whose text is in Arial or its like.

use crate::render::house::House;
use crate::render::picture;
use crate::render::typeset::Fonts;
use crate::section::Section;
use crate::tables::Plot;

pub fn drawing(section: &Section, house: &House) -> String {
    let drawing = picture::drawing(section, &Fonts::default(), house.steel());
    drawing.svg(format_args!("width=\"{:.0}\"", drawing.size.0))
}

pub fn charts(plots: &[Plot]) -> Vec<String> {
    let fonts = Fonts::default();
    plots.iter().filter_map(|plot| Some(picture::chart(plot, &fonts)?.svg(""))).collect()
}
