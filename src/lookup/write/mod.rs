//! A book as an Excel file, each formula with the result that the model gives it.

mod charts;
mod grid;
mod look;
mod package;
mod page;
mod rows;

use rust_xlsxwriter::{Format, ProtectionOptions, Worksheet};

use super::Failure;
use super::book::{Book, FIRST_ROW, Look, Table};
use super::key::KEY;
use super::model::{LISTS, Model, WORKING, WORKING_COLUMN};
use super::sheets::CURVES;
use crate::job::Job;
use crate::render::formula::{Formula, Value};
use crate::render::xlsx::{self, Part, new_workbook, to_bytes_with};
use look::Looks;

/// What every sheet is written with.
struct Writer<'a> {
    book: &'a Book<'a>,
    model: &'a Model<'a>,
    job: &'a Job,
    looks: Looks,
}

pub fn workbook<'a>(book: &'a Book<'a>, job: &Job) -> Result<Vec<u8>, Failure> {
    let model = Model::new(book)?;
    let writer = Writer { book, model: &model, job, looks: Looks::new(job.accent) };
    let mut workbook = new_workbook(job, "Quick lookup")?;
    for page in &book.pages {
        workbook.push_worksheet(writer.page(page)?);
    }
    if let Some(grid) = &book.grid {
        workbook.push_worksheet(writer.grid(grid)?);
    }
    workbook.push_worksheet(writer.working()?);
    workbook.push_worksheet(writer.lists()?);
    let first_table = workbook.worksheets().len();
    for table in &book.tables {
        workbook.push_worksheet(writer.heads_of(table)?);
    }
    for (name, reference) in model.references() {
        workbook.define_name(name, &reference)?;
    }
    for &(name, formula) in &book.choices {
        workbook.define_name(name, formula)?;
    }
    Ok(to_bytes_with(workbook, |part, xml, out| {
        let place =
            if let Part::Sheet(place) = part { place.checked_sub(first_table) } else { None };
        package::finish(xml, place.and_then(|place| book.tables.get(place)), &model, out)
    })?)
}

impl Writer<'_> {
    /// A formula with its stored result.
    fn solved(&self, formula: &Formula) -> Result<rust_xlsxwriter::Formula, Failure> {
        Ok(stored(formula, self.model.result(formula)?))
    }

    /// Locked without a password, so that a slip cannot overwrite a formula.
    fn sheet(&self, name: &str) -> Result<Worksheet, Failure> {
        let mut sheet = Worksheet::new();
        xlsx::page::set_up(sheet.set_name(name)?, self.job);
        let options =
            ProtectionOptions { format_columns: true, format_rows: true, ..Default::default() };
        sheet.protect_with_options(&options);
        Ok(sheet)
    }

    /// A sheet behind the pages, with a title and a name over each column.
    fn back_sheet<'h>(
        &self,
        name: &str,
        about: &str,
        heads: impl IntoIterator<Item = (&'h str, String)>,
    ) -> Result<Worksheet, Failure> {
        let mut sheet = self.sheet(name)?;
        sheet.write_string_with_format(0, 0, name, &self.looks.of(Look::Title).cell)?;
        sheet.write_string(1, 0, about)?;
        let head = self.looks.wrapped_head();
        for ((title, name), column) in heads.into_iter().zip(0..) {
            sheet.set_column_width(column, (name.len() as f64 + 2.0).max(17.0))?;
            head.write(&mut sheet, (FIRST_ROW - 2, column), "", &title.into())?;
            sheet.write_string_with_format(FIRST_ROW - 1, column, name, &head.cell)?;
        }
        // Printing the whole workbook must not print hundreds of pages of data.
        sheet.set_print_area(0, 0, 1, 5)?.set_print_fit_to_pages(1, 1);
        sheet.set_screen_gridlines(true).set_freeze_panes(FIRST_ROW, 0)?;
        Ok(sheet)
    }

    fn working(&self) -> Result<Worksheet, Failure> {
        let about =
            "The steps that the other sheets do not show. Formulas refer to each by its name.";
        let heads = ["Name", "Meaning", "Value"].map(|head| ("", head.to_owned()));
        let mut sheet = self.back_sheet(WORKING, about, heads)?;
        let (label, value) = (self.looks.of(Look::Label), self.looks.of(Look::Given));
        for (step, row) in self.book.working.iter().zip(FIRST_ROW..) {
            sheet.write_string_with_format(row, 0, &step.name, &label.cell)?;
            label.write(&mut sheet, (row, 1), "", &step.title.as_str().into())?;
            let formula = self.solved(&step.formula)?;
            sheet.write_formula_with_format(row, WORKING_COLUMN, formula, &value.cell)?;
        }
        sheet.set_column_width(0, 30)?.set_column_range_width(1, WORKING_COLUMN, 46)?;
        Ok(sheet)
    }

    fn lists(&self) -> Result<Worksheet, Failure> {
        let heads = self.book.lists.iter().map(|list| ("", list.name.clone()));
        let mut sheet = self.back_sheet(LISTS, "What the drop-downs offer and look up.", heads)?;
        for (list, column) in self.book.lists.iter().zip(0..) {
            for (value, row) in list.values.iter().zip(FIRST_ROW..) {
                write_value(&mut sheet, (row, column), value, &Format::new())?;
            }
        }
        Ok(sheet)
    }

    /// A table's sheet, whose rows `package` replaces. Those written here give the sheet its
    /// extent, and the charts the values that they store.
    fn heads_of(&self, table: &Table) -> Result<Worksheet, Failure> {
        let names = table.names();
        let heads = table.columns.iter().map(|column| column.title.as_str()).zip(names.clone());
        let mut sheet = self.back_sheet(table.sheet, table.about, heads)?;
        sheet.set_row_height(FIRST_ROW - 2, 30)?.set_freeze_panes(FIRST_ROW, 2)?;
        if table.sheet == KEY {
            let last = (FIRST_ROW + table.rows as u32, table.columns.len() as u16 - 1);
            sheet.set_column_width(last.1, 190)?.set_print_area(0, last.1 - 1, last.0, last.1)?;
        }
        let is_written =
            |&index: &usize| table.sheet == CURVES || index == 0 || index + 1 == table.rows;
        for index in (0..table.rows).filter(is_written) {
            for (value, column) in rows::values(table, self.model, &names, index)?.iter().zip(0..) {
                if let Value::Number(number) = *value {
                    sheet.write_number(FIRST_ROW + index as u32, column, number)?;
                }
            }
        }
        Ok(sheet)
    }
}

fn stored(formula: &Formula, result: Value) -> rust_xlsxwriter::Formula {
    rust_xlsxwriter::Formula::new(formula.to_string()).set_result(match result {
        Value::Blank => "0".into(),
        Value::Number(number) => number.to_string(),
        Value::Truth(truth) => truth.to_string().to_uppercase(),
        Value::Text(text) => format!("{}{text}", package::TEXT_SIGN),
    })
}

fn write_value(
    sheet: &mut Worksheet,
    (row, column): (u32, u16),
    value: &Value,
    format: &Format,
) -> Result<(), Failure> {
    match value {
        Value::Blank => sheet.write_blank(row, column, format),
        Value::Number(number) => sheet.write_number_with_format(row, column, *number, format),
        Value::Text(text) => sheet.write_string_with_format(row, column, &**text, format),
        Value::Truth(truth) => sheet.write_boolean_with_format(row, column, *truth, format),
    }?;
    Ok(())
}
