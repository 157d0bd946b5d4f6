//! Tables and notes as plain text for a terminal.

use comfy_table::{CellAlignment, ColumnConstraint, LineStyle, Table, TableStyle, Width, presets};

/// Notes wrap at this many characters.
const LINE: u16 = 100;
/// The text of a column wraps at this many.
const WIDEST_COLUMN: u16 = 54;

pub use CellAlignment::{Left, Right};

/// Rows under a ruled head. A column that is empty in every row is left out.
pub fn table(heads: &[(&str, CellAlignment)], rows: Vec<Vec<String>>) -> String {
    let is_used =
        |index: usize| rows.iter().any(|row| row.get(index).is_some_and(|c| !c.is_empty()));
    let constraints: Vec<ColumnConstraint> = (0..heads.len())
        .map(|index| match is_used(index) {
            true => ColumnConstraint::UpperBoundary(Width::Fixed(WIDEST_COLUMN)),
            false => ColumnConstraint::Hidden,
        })
        .collect();
    let mut table = Table::new();
    table
        .load_style(TableStyle::new().header_separator(LineStyle::none().fill('─')))
        .set_header(heads.iter().map(|(head, _)| head))
        .add_rows(rows)
        .set_constraints(constraints);
    for (column, &(_, alignment)) in table.column_iter_mut().zip(heads) {
        column.set_padding((0, 2)).set_cell_alignment(alignment);
    }
    table.trim_fmt()
}

/// A heading over sentences, each behind its sign and wrapped to the line.
pub fn notes<'a>(heading: &str, notes: impl IntoIterator<Item = (&'a str, &'a str)>) -> String {
    let mut table = Table::new();
    table
        .load_style(presets::NOTHING)
        .add_rows(notes.into_iter().map(|(sign, words)| [sign, words]))
        .set_constraints([
            ColumnConstraint::ContentWidth,
            ColumnConstraint::UpperBoundary(Width::Fixed(LINE - 4)),
        ]);
    for column in table.column_iter_mut() {
        column.set_padding((1, 0));
    }
    if table.is_empty() { String::new() } else { format!("{heading}\n{}", table.trim_fmt()) }
}

/// Blocks of text with a blank line between them.
pub fn page(blocks: impl IntoIterator<Item = String>) -> String {
    blocks.into_iter().filter(|block| !block.is_empty()).collect::<Vec<_>>().join("\n\n")
}

/// To three decimals, but never 1.000 for a value that is over 1.
pub fn utilisation(value: Option<f64>) -> String {
    match value {
        None => "not covered".into(),
        Some(value) if !value.is_finite() => "no capacity".into(),
        Some(value) if value >= 1000.0 => "over 1000".into(),
        Some(value) if value > 1.0 => format!("{:.3}", value.max(1.001)),
        Some(value) => format!("{value:.3}"),
    }
}

#[cfg(test)]
mod tests {
    use super::utilisation;

    #[test]
    fn a_failure_never_prints_as_one() {
        assert_eq!(utilisation(Some(1.0)), "1.000");
        assert_eq!(utilisation(Some(1.0_f64.next_up())), "1.001");
        assert_eq!(utilisation(Some(f64::INFINITY)), "no capacity");
    }
}
