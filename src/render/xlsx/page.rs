//! The print set-up that every sheet shares.

use rust_xlsxwriter::Worksheet;

use crate::job::Job;
use crate::tables::NOTICE;

const A4: u8 = 9;
/// Between the margins, in points.
const HEIGHT: f64 = 495.0;

/// Users' text for a page header, where `&` is a control code and all parts share 255 characters.
fn escaped(text: &str, longest: usize) -> String {
    let mut kept = String::new();
    for c in text.chars() {
        if kept.encode_utf16().count() >= longest {
            return kept + "…";
        }
        kept.extend(std::iter::repeat_n(c, if c == '&' { 2 } else { 1 }));
    }
    kept
}

/// A4 landscape, with the job's title above, and the notice and page number below.
pub fn set_up(sheet: &mut Worksheet, job: &Job) {
    let issuer: Vec<&str> = [job.publisher.as_str(), &job.revision]
        .into_iter()
        .filter(|text| !text.is_empty())
        .collect();
    // The space keeps a leading digit out of the font size.
    let header =
        format!("&L&9 {}&R&9 {}", escaped(&job.title, 120), escaped(&issuer.join(", "), 90));
    sheet
        .set_paper_size(A4)
        .set_landscape()
        .set_margins(0.5, 0.5, 0.7, 0.65, 0.35, 0.35)
        .set_header(header)
        .set_footer(format!("&L&9{NOTICE}&R&9Page &P of &N"))
        .set_screen_gridlines(false);
}

/// Fits a sheet to the page's width, which shrinks it by `scale`. It shrinks a little more if that
/// saves a page, so that a last few rows or notes do not stand alone. Heights are in points.
pub fn fit(sheet: &mut Worksheet, scale: f64, repeated: f64, body: f64) {
    let pages = (body / (HEIGHT / (scale * 0.92).min(0.72) - repeated)).ceil();
    sheet.set_print_fit_to_pages(1, if pages <= 4.0 { pages as u16 } else { 0 });
}
