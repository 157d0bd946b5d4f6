//! Native charts of the chosen section's capacities against length.

use rust_xlsxwriter::{
    Chart, ChartAxis, ChartFont, ChartFormat, ChartLegendPosition, ChartLine, ChartLineDashType,
    ChartType, Worksheet,
};

use super::Writer;
use super::page::ROW_HEIGHT;
use crate::lookup::Failure;
use crate::lookup::book::FIRST_ROW;
use crate::lookup::form::{LEFT, RIGHT, WIDTHS};
use crate::lookup::sheets::{CHART_ROWS, CURVES};

const MARGIN: u32 = 4;

impl Writer<'_> {
    pub(super) fn add_charts(&self, sheet: &mut Worksheet, row: u32) -> Result<(), Failure> {
        let curves = self.book.tables.iter().find(|table| table.sheet == CURVES);
        let curves = curves.ok_or("there are no curves")?;
        let range = |name: &str| {
            let at = curves.columns.iter().position(|column| column.name == name);
            let last = FIRST_ROW + curves.rows as u32 - 1;
            at.map(|at| (CURVES, FIRST_ROW, at as u16, last, at as u16)).ok_or("a curve is missing")
        };
        let lines = [(0x0072b2, ChartLineDashType::Solid), (0xd55e00, ChartLineDashType::Dash)];
        let charts: [(_, _, &[(&str, &str)]); 2] = [
            (LEFT, "φMb (kNm)", &[("phi_Mb", "weaker side")]),
            (RIGHT, "φNc (kN)", &[("phi_Ncx", "about x"), ("phi_Ncy", "about y")]),
        ];
        for (pane, capacity, series) in charts {
            let mut chart = Chart::new(ChartType::ScatterStraight);
            for (&(name, label), (colour, dash)) in series.iter().zip(lines) {
                chart
                    .add_series()
                    .set_name(label)
                    .set_categories(range("length")?)
                    .set_values(range(name)?)
                    .set_format(
                        ChartLine::new().set_color(colour).set_width(1.75).set_dash_type(dash),
                    );
            }
            set_up(chart.x_axis(), "Effective length (m)");
            set_up(chart.y_axis(), capacity);
            chart.title().set_hidden();
            chart.chart_area().set_format(ChartFormat::new().set_no_border());
            chart
                .legend()
                .set_position(ChartLegendPosition::Top)
                .set_font(ChartFont::new().set_size(9));
            if series.len() == 1 {
                chart.legend().set_hidden();
            }
            let width = WIDTHS[pane.first.into()..=pane.last.into()].iter().sum();
            chart.set_width(width).set_height(CHART_ROWS * ROW_HEIGHT - 2 * MARGIN);
            chart.set_alt_text(format!("{capacity} against effective length"));
            sheet.insert_chart_with_offset(row, pane.first, &chart, 0, MARGIN)?;
        }
        Ok(())
    }
}

fn set_up(axis: &mut ChartAxis, name: &str) {
    axis.set_name(name)
        .set_name_font(ChartFont::new().set_size(9))
        .set_font(ChartFont::new().set_size(9))
        .set_min(0)
        .set_major_gridlines(true)
        .set_major_gridlines_line(ChartLine::new().set_color(0xdde1e5).set_width(0.5));
}
