//! Charts and drawings as inline SVG. They carry their own styles and use no ids, so that
//! any number can share a page.

mod chart;
mod drawing;
mod pen;
mod scale;

pub use chart::chart;
pub use drawing::drawing;

use std::fmt::{self, Display};

use super::text::Escaped;
use crate::notation::{Markup, Span};

/// Markup inside a `<text>` of this font size. Not every browser has `baseline-shift`.
struct Lowered<'a>(&'a Markup, i32);

impl Display for Lowered<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (drop, size) = (self.1 / 4, self.1 * 3 / 4);
        self.0.spans().try_for_each(|span| match span {
            Span::Plain(text) => Escaped(text).fmt(f),
            // A hair space carries the baseline back up.
            Span::Subscript(text) => {
                write!(
                    f,
                    "<tspan dy=\"{drop}\" font-size=\"{size}\">{text}</tspan><tspan \
                     dy=\"-{drop}\">\u{200a}</tspan>"
                )
            }
        })
    }
}
