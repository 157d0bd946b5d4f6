//! The steps of a calculation, as a checker writes them.

use super::flow::Flow;
use super::formula::{Setter, symbol};
use super::listing::{Entry, Listing, RowKind};
use super::paragraph::Style;
use crate::notation::Markup;
use crate::quantity::Line;
use crate::render::typeset::Rich;

impl<'a> Flow<'a> {
    /// The values that a calculation starts from, each with what it is.
    pub fn givens(&mut self, givens: &[Line], columns: usize) {
        let value = |line: &Line| symbol(&line.symbol).then(format!(" = {}", line.result));
        let widest = givens.iter().map(|line| value(line).width(self.fonts)).fold(0.0, f64::max);
        self.in_columns(columns, |flow| {
            let values = widest * Style::Cell.size_and_leading().0 + 2.5;
            let mut listing = flow.listing(&[values.min(flow.width() / 2.0), 0.0]);
            for line in givens {
                let note = Markup::from(line.note.clone().unwrap_or_default());
                listing.row(RowKind::Body, [Style::Cell.of(value(line)), Style::Aside.of(&note)]);
            }
            flow.rows(listing);
        });
    }

    /// A listing for `Listing::step`: the clause, the equation and the result.
    pub fn steps(&self) -> Listing<'a> {
        self.listing(&[15.0, 0.0, 30.0])
    }
}

impl Listing<'_> {
    pub fn step(&mut self, line: &Line) {
        let setter = Setter { fonts: self.fonts, em: Style::Cell.size_and_leading().0 };
        let remark = line.note.as_deref().unwrap_or_default();
        let (mut equation, baseline) =
            setter.equation(&line.symbol, line.sides(), remark, self.room(1));
        let sides = line.sides().map(|side| format!(" = {side}"));
        equation.description = format!("{}{}", line.symbol, sides.collect::<String>());
        let clause = self.entry(0, Style::Aside.of(line.clause.as_deref().unwrap_or_default()));
        let result = self.entry(2, Style::Cell.of(Rich::from(format!("= {}", line.result))));
        self.row_of(RowKind::Body, vec![clause, Entry::Picture(equation, baseline), result]);
    }
}
