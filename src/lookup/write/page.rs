//! A sheet that people use: its cells, their validation and colours, and its print set-up.

use std::collections::HashMap;

use rust_xlsxwriter::utility::row_col_to_cell;
use rust_xlsxwriter::{
    Color, ConditionalFormatFormula, DataValidation, DataValidationRule, Format, Formula,
    IgnoreError, Worksheet,
};

use super::look::RED;
use super::{Writer, write_value};
use crate::lookup::Failure;
use crate::lookup::book::{Cell, Content, Look, Page, Rule};
use crate::lookup::form::{WHOLE_WIDTH, WIDTHS};
use crate::lookup::input::problem_of;

/// In pixels.
pub const ROW_HEIGHT: u32 = 18;
const FURTHER_LINE: u32 = 15;

impl Writer<'_> {
    pub(super) fn page(&self, page: &Page) -> Result<Worksheet, Failure> {
        let (mut sheet, mut styles) = (self.sheet(page.name)?, HashMap::new());
        let last_row = page.cells.iter().map(|cell| cell.row).max().unwrap_or(0);
        for (width, column) in WIDTHS.into_iter().zip(0..) {
            sheet.set_column_width_pixels(column, width)?;
        }
        for row in 0..=last_row {
            let lines =
                page.cells.iter().filter(|cell| cell.row == row).map(|cell| cell.lines).max();
            let height = ROW_HEIGHT + lines.unwrap_or(1).saturating_sub(1) * FURTHER_LINE;
            sheet.set_row_height_pixels(row, height)?;
        }
        for cell in &page.cells {
            let style = styles.entry(cell.look).or_insert_with(|| self.looks.of(cell.look));
            let (row, column, last) = (cell.row, *cell.columns.start(), *cell.columns.end());
            if last > column {
                sheet.merge_range(row, column, row, last, "", &style.cell)?;
            }
            match &cell.content {
                Content::Markup(text) => {
                    style.write(&mut sheet, (row, column), "", &text.into())?
                }
                Content::Plain(text) => style.write(&mut sheet, (row, column), text, &"".into())?,
                Content::Formula(formula) => {
                    let solved = self.solved(formula)?;
                    sheet.write_formula_with_format(row, column, solved, &style.cell)?;
                }
                Content::Input(value, rule) => {
                    write_value(&mut sheet, (row, column), value, &style.cell)?;
                    validate(&mut sheet, (row, column), rule)?;
                }
            }
            for (condition, format) in highlights(cell) {
                let rule = ConditionalFormatFormula::new().set_rule(&*condition).set_format(format);
                sheet.add_conditional_format(row, column, row, column, &rule)?;
            }
        }
        if let Some(row) = page.charts {
            self.add_charts(&mut sheet, row)?;
        }
        if let Some(first) = page
            .cells
            .iter()
            .find(|cell| cell.name.is_some() && matches!(cell.content, Content::Input(..)))
        {
            let column = *first.columns.start();
            sheet.set_selection(first.row, column, first.row, column)?;
        }
        sheet.set_portrait().set_print_fit_to_pages(1, 1).set_print_center_horizontally(true);
        sheet.set_tab_color(self.job.accent).set_print_area(0, 0, last_row, *WHOLE_WIDTH.end())?;
        Ok(sheet)
    }
}

fn validate(sheet: &mut Worksheet, (row, column): (u32, u16), rule: &Rule) -> Result<(), Failure> {
    let validation = DataValidation::new();
    let (validation, advice) = match rule {
        Rule::Number(range) => {
            let (least, most) = range.clone().into_inner();
            let allowed = validation.allow_decimal_number(DataValidationRule::Between(least, most));
            (allowed, format!("Type a number from {least} to {most}."))
        }
        Rule::Whole(range) => {
            let (least, most) = range.clone().into_inner();
            let allowed = validation.allow_whole_number(DataValidationRule::Between(least, most));
            (allowed, format!("Type a whole number from {least} to {most}."))
        }
        Rule::Choice(list) => {
            sheet.ignore_error(row, column, IgnoreError::NumberStoredAsText)?;
            (validation.allow_list_formula(Formula::new(list)), "Choose from the list.".into())
        }
        Rule::AnyText => return Ok(()),
    };
    sheet.add_data_validation(row, column, row, column, &validation.set_error_message(advice)?)?;
    Ok(())
}

/// Conditional formats, each with the formula that turns it on.
fn highlights(cell: &Cell) -> Vec<(String, Format)> {
    let here = row_col_to_cell(cell.row, *cell.columns.start());
    let filled =
        |colour: Color| Format::new().set_background_color(colour).set_font_color(Color::White);
    match (cell.look, &cell.name) {
        (Look::NumberInput | Look::TextInput, Some(name)) => vec![(
            format!(r#"AND({here}<>"",{}<>"")"#, problem_of(name)),
            Format::new().set_background_color(Color::RGB(0xfad2cf)).set_font_color(RED),
        )],
        // A number format has room for only three ranges.
        (Look::Figure | Look::Capacity, _) => {
            vec![(format!("AND({here}>0,{here}<0.9995)"), Format::new().set_num_format("0.000"))]
        }
        (Look::Utilisation | Look::Governing, _) => {
            vec![(
                format!("OR(ISTEXT({here}),{here}>1)"),
                Format::new().set_bold().set_font_color(RED),
            )]
        }
        (Look::Verdict, _) => vec![
            (format!(r#"RIGHT({here},4)="PASS""#), filled(Color::RGB(0x1e7b45))),
            (format!(r#"AND(RIGHT({here},4)<>"PASS",{here}<>"NOT CHECKED")"#), filled(RED)),
        ],
        _ => Vec::new(),
    }
}
