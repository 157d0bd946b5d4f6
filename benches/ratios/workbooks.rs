//! `build --format xlsx`, against programs that only write the same cells.

use std::fs;
use std::path::Path;

use calamine::{Data, Reader, Xlsx, open_workbook};
use rust_xlsxwriter::{Format, Workbook};

use crate::{Result, compare, medians, output, python, seconds, steeltab};

#[derive(serde::Serialize)]
#[serde(untagged)]
enum Value {
    Text(String),
    Number(f64),
}

/// A name, and each cell's row, column, value and decimals.
type Sheet = (String, Vec<(u32, u16, Value, usize)>);

pub fn run(folder: &Path) -> Result<()> {
    let build = |out: &Path| output(steeltab(&["build", "--format", "xlsx", "--out"]).arg(out));
    build(folder)?;
    let workbooks = fs::read_dir(folder.join("xlsx"))?
        .map(|file| read(&file?.path()))
        .collect::<Result<Vec<_>>>()?;
    let cells = folder.join("cells.json");
    fs::write(&cells, serde_json::to_vec(&workbooks)?)?;

    let [ours, in_python, in_rust] = medians(|| {
        let out = tempfile::tempdir_in(folder)?;
        Ok([
            seconds(|| build(out.path()))?,
            output(python("write_cells.py").arg(&cells).arg(out.path()))?.trim().parse()?,
            seconds(|| write(&workbooks, out.path()))?,
        ])
    })?;
    println!(
        "build --format xlsx, {} cells",
        workbooks.iter().flatten().map(|(_, cells)| cells.len()).sum::<usize>()
    );
    compare(ours, "Python XlsxWriter", in_python);
    compare(ours, "bare rust_xlsxwriter", in_rust);
    Ok(())
}

fn read(path: &Path) -> Result<Vec<Sheet>> {
    let cell = |(row, column, data): (usize, usize, &Data)| {
        let (value, decimals) = match *data {
            Data::Float(number) => (
                Value::Number(number),
                number.to_string().split_once('.').map_or(0, |(_, part)| part.len()),
            ),
            _ => (Value::Text(data.to_string()), 0),
        };
        (row as u32, column as u16, value, decimals)
    };
    let sheets = open_workbook::<Xlsx<_>, _>(path)?.worksheets().into_iter();
    Ok(sheets.map(|(name, range)| (name, range.used_cells().map(cell).collect())).collect())
}

fn write(workbooks: &[Vec<Sheet>], out: &Path) -> Result<()> {
    let formats: Vec<Format> = (0..10)
        .map(|decimals| Format::new().set_num_format(format!("{:.decimals$}", 0.0)))
        .collect();
    for (index, sheets) in workbooks.iter().enumerate() {
        let mut workbook = Workbook::new();
        for (name, cells) in sheets {
            let sheet = workbook.add_worksheet().set_name(name)?;
            for &(row, column, ref value, decimals) in cells {
                match value {
                    Value::Text(text) => sheet.write_string(row, column, text)?,
                    Value::Number(number) => {
                        sheet.write_number_with_format(row, column, *number, &formats[decimals])?
                    }
                };
            }
        }
        workbook.save(out.join(format!("bare-{index}.xlsx")))?;
    }
    Ok(())
}
