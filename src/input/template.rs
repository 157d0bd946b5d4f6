//! The section workbook that `init` writes.

use rust_xlsxwriter::{
    DataValidation, DocProperties, ExcelDateTime, Format, FormatAlign, FormatBorder, Workbook,
    Worksheet, XlsxError,
};

use crate::section::Family;

const ACCENT: u32 = 0x1f4e79;
const TINT: u32 = 0xdde7f1;
const A4: u8 = 9;
/// How far down the sheet is made ready for the user's rows.
const LAST_ROW: u32 = 999;

const GUIDE: [&str; 2] = [
    "Replace these examples with your own, one section to a row. Leave blank whatever a family \
     does not use.",
    "Properties are computed. To supply one, add a column headed Ag, Ix, Iy, Zx, Zy, Sx, Sy, J or \
     Iw, with its unit.",
];

/// Each column's head in words, its symbol, and the tip that shows when a cell is selected.
const COLUMNS: [(&str, &str, &str); 12] = [
    ("Designation", "", "Any name, such as 310UB40.4 or G1."),
    ("Family", "", "PG is your own welded girder. Optional where the designation shows it."),
    ("Grades", "", "Separated by spaces. Leave blank for the family's usual grades."),
    (
        "Depth",
        "d",
        "The overall depth, an outside diameter, an angle's long leg, or a flat's width.",
    ),
    ("Width", "b", "The flange width, a tube's width, or an angle's short leg."),
    ("Flange thickness", "tf", "For I sections, channels and tees."),
    ("Web thickness", "tw", "For I sections, channels and tees."),
    ("Wall or leg thickness", "t", "For tubes, angles and flats. Give the actual thickness."),
    ("Root or corner radius", "r1", "A tube's outside corner radius is 2t or 2.5t if left blank."),
    ("Toe radius", "r2", "For angles and taper flange beams."),
    ("Bottom flange width", "b2", "For a PG whose flanges differ."),
    ("Bottom flange thickness", "tf2", "For a PG whose flanges differ."),
];

const EXAMPLES: [&str; 9] = [
    "360UB50.7,UB,300 350,355.6,171,11.5,7.3,,11.4",
    "310UB40.4,UB,300 350,304,165,10.2,6.1,,11.4",
    "200PFC,PFC,300,200,75,12,6,,12",
    "G1,PG,300,900,350,25,12,,,,300,20",
    "100x100x10EA,EA,300,100,100,,,9.5,8,5",
    "150x100x6.0RHS,RHS,C350 C450,150,100,,,6",
    "114.3x4.5CHS,CHS,C250,114.3,,,,4.5",
    "24RB,RB,300,24",
    "100x10FL,FL,300,100,,,,10",
];

/// The bytes of an xlsx file, the same on every run.
pub fn workbook() -> Result<Vec<u8>, XlsxError> {
    let mut book = Workbook::new();
    let created = ExcelDateTime::from_ymd(2000, 1, 1)?;
    book.set_properties(&DocProperties::new().set_creation_datetime(&created));
    let sheet = book.add_worksheet().set_name("Sections")?;
    sheet.write_with_format(
        0,
        0,
        "Our sections",
        &Format::new().set_bold().set_font_size(14).set_font_color(ACCENT),
    )?;
    for (row, line) in (1..).zip(GUIDE) {
        sheet.write(row, 0, line)?;
    }
    let first = write_heads(sheet, GUIDE.len() as u32 + 2)?;
    for (row, example) in (first..).zip(EXAMPLES) {
        for (column, cell) in (0..).zip(example.split(',')) {
            match cell.parse::<f64>() {
                Ok(mm) if column > 2 => sheet.write(row, column, mm)?,
                _ => sheet.write(row, column, cell)?,
            };
        }
    }
    sheet
        .set_freeze_panes(first, 1)?
        .set_paper_size(A4)
        .set_landscape()
        .set_print_fit_to_pages(1, 0);
    book.save_to_buffer()
}

/// Writes words, symbols and units from row `top`, and returns the row beneath them.
fn write_heads(sheet: &mut Worksheet, top: u32) -> Result<u32, XlsxError> {
    let first = top + 3;
    sheet.set_row_height(top, 32)?;
    for (column, (words, symbol, tip)) in (0..).zip(COLUMNS) {
        let is_text = symbol.is_empty();
        let aligned =
            Format::new().set_align(if is_text { FormatAlign::Left } else { FormatAlign::Right });
        let dark = aligned
            .clone()
            .set_bold()
            .set_text_wrap()
            .set_font_color(0xffffff)
            .set_background_color(ACCENT);
        let light = aligned.clone().set_background_color(TINT);
        sheet.write_with_format(top, column, words, &dark)?;
        sheet.write_with_format(top + 1, column, symbol, &light.clone().set_bold().set_italic())?;
        let unit = if is_text { "" } else { "mm" };
        sheet.write_with_format(
            top + 2,
            column,
            unit,
            &light.set_border_bottom(FormatBorder::Thin),
        )?;

        // A set format keeps a spreadsheet from making a date of what is typed.
        sheet.set_column_format(
            column,
            &aligned.set_num_format(if is_text { "@" } else { "0.0#" }),
        )?;
        sheet.set_column_width(column, if column == 0 { 20 } else { 14 })?;
        let rule = match words {
            "Family" => DataValidation::new().allow_list_strings(&Family::ALL.map(Family::code))?,
            _ => DataValidation::new().allow_any_value(),
        };
        sheet.add_data_validation(
            first,
            column,
            LAST_ROW,
            column,
            &rule.set_input_message(tip)?,
        )?;
    }
    Ok(first)
}
