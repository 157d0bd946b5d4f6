//! A table that people type in.

use rust_xlsxwriter::{ConditionalFormatFormula, Worksheet};

use super::page::{highlights, validate};
use super::{Writer, stored, write_value};
use crate::lookup::Failure;
use crate::lookup::book::{FIRST_ROW, Grid, Look, Source};
use crate::render::formula::Value;

/// In pixels: room for two lines of small text.
const ROW_HEIGHT: u32 = 30;
/// The mark and the section stay in view.
const FIXED_COLUMNS: u16 = 2;

impl Writer<'_> {
    pub(super) fn grid(&self, Grid { table, heads, summary }: &Grid) -> Result<Worksheet, Failure> {
        let (mut sheet, names) = (self.sheet(table.sheet)?, table.names());
        let last_row = FIRST_ROW + table.rows as u32 - 1;
        let title = format!("Member schedule, to {}", self.job.edition.title());
        sheet.write_string_with_format(0, 0, title, &self.looks.of(Look::Title).cell)?;
        sheet.write_formula_with_format(
            0,
            6,
            self.solved(summary)?,
            &self.looks.of(Look::Summary).cell,
        )?;
        sheet.write_string(1, 0, table.about)?;
        let rows =
            (0..table.rows).map(|index| super::rows::values(table, self.model, &names, index));
        let rows: Vec<Vec<Value>> = rows.collect::<Result<_, _>>()?;
        let (head_style, mut last_printed) = (self.looks.wrapped_head(), 0);
        for ((column, head), at) in table.columns.iter().zip(heads).zip(0..) {
            sheet.set_column_width_pixels(at, head.width)?;
            head_style.write(&mut sheet, (FIRST_ROW - 2, at), "", &column.title.as_str().into())?;
            head_style.write(&mut sheet, (FIRST_ROW - 1, at), "", &head.symbol.as_str().into())?;
            let format = self.looks.of(head.look).cell;
            for (values, row) in rows.iter().zip(FIRST_ROW..) {
                let value = values[usize::from(at)].clone();
                match &column.source {
                    Source::Formula(formula) => {
                        _ = sheet.write_formula_with_format(
                            row,
                            at,
                            stored(formula, value),
                            &format,
                        )?
                    }
                    _ => write_value(&mut sheet, (row, at), &value, &format)?,
                }
            }
            match &column.source {
                Source::Typed(rule, _) => validate(&mut sheet, FIRST_ROW..=last_row, at, rule)?,
                _ => last_printed = at,
            }
            for (condition, format) in highlights(head.look, None, (FIRST_ROW, at)) {
                let rule = ConditionalFormatFormula::new().set_rule(&*condition).set_format(format);
                sheet.add_conditional_format(FIRST_ROW, at, last_row, at, &rule)?;
            }
        }
        (FIRST_ROW..=last_row)
            .try_for_each(|row| sheet.set_row_height_pixels(row, ROW_HEIGHT).map(drop))?;
        sheet.set_row_height_pixels(0, 32)?.set_row_height_pixels(FIRST_ROW - 2, 54)?;
        sheet
            .set_freeze_panes(FIRST_ROW, FIXED_COLUMNS)?
            .set_selection(FIRST_ROW, 0, FIRST_ROW, 0)?;
        // The signs print, and the warnings in words would not fit.
        sheet
            .set_print_area(0, 0, last_row, last_printed - 1)?
            .set_repeat_rows(FIRST_ROW - 2, FIRST_ROW - 1)?;
        sheet.set_landscape().set_print_fit_to_pages(1, 0).set_tab_color(self.job.accent);
        Ok(sheet)
    }
}
