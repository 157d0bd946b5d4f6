//! A sheet that people use: its cells, their validation and colours, and its print set-up.

use std::collections::HashMap;
use std::ops::RangeInclusive;

use rust_xlsxwriter::utility::row_col_to_cell;
use rust_xlsxwriter::{
    Color, ConditionalFormatFormula, DataValidation, DataValidationRule, Format, Formula,
    IgnoreError, Worksheet,
};

use super::look::RED;
use super::{Writer, write_value};
use crate::lookup::Failure;
use crate::lookup::book::{Content, Look, Page, Rule};
use crate::lookup::form::{WHOLE_WIDTH, WIDTHS};
use crate::lookup::input::problem_of;

/// In pixels.
pub const ROW_HEIGHT: u32 = 18;
/// In percent.
const TWO_PAGE_SCALE: u16 = 70;
/// Down to the verdict, which stays in view on a long page.
const VERDICT_ROWS: u32 = 4;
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
                    validate(&mut sheet, row..=row, column, rule)?;
                }
            }
            for (condition, format) in highlights(cell.look, cell.name.as_deref(), (row, column)) {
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
        // Fitting to pages would override the break.
        match page.second_page {
            Some(row) => sheet.set_print_scale(TWO_PAGE_SCALE).set_page_breaks(&[row])?,
            None => sheet.set_print_fit_to_pages(1, 1),
        };
        sheet.set_portrait().set_print_center_horizontally(true);
        if page.second_page.is_some() {
            sheet.set_freeze_panes(VERDICT_ROWS, 0)?;
        }
        sheet.set_tab_color(self.job.accent).set_print_area(0, 0, last_row, *WHOLE_WIDTH.end())?;
        Ok(sheet)
    }
}

pub fn validate(
    sheet: &mut Worksheet,
    rows: RangeInclusive<u32>,
    column: u16,
    rule: &Rule,
) -> Result<(), Failure> {
    let (first, last) = rows.into_inner();
    sheet.ignore_error_range(first, column, last, column, IgnoreError::NumberStoredAsText)?;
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
            (validation.allow_list_formula(Formula::new(list)), "Choose from the list.".into())
        }
        Rule::AnyText => return Ok(()),
    };
    sheet.add_data_validation(
        first,
        column,
        last,
        column,
        &validation.set_error_message(advice)?,
    )?;
    Ok(())
}

/// Conditional formats, each with the formula that turns it on.
pub fn highlights(
    look: Look,
    name: Option<&str>,
    (row, column): (u32, u16),
) -> Vec<(String, Format)> {
    let here = row_col_to_cell(row, column);
    let filled =
        |colour: Color| Format::new().set_background_color(colour).set_font_color(Color::White);
    match (look, name) {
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
        (Look::Verdict | Look::RowVerdict, _) => vec![
            (format!(r#"RIGHT({here},4)="PASS""#), filled(Color::RGB(0x1e7b45))),
            (
                format!(r#"AND(RIGHT({here},4)<>"PASS",{here}<>"NOT CHECKED",{here}<>"")"#),
                filled(RED),
            ),
        ],
        _ => Vec::new(),
    }
}
