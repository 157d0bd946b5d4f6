//! The table that turns point loads into the uniform load of Series 2.

use super::general::CODE;
use super::model::{Cell, Column, Row, Table};
use crate::job::{Job, Series};

const LOADINGS: [[&str; 4]; 5] = [
    ["One load P at midspan", "2P", "P", "8P/5"],
    ["One load P at a from the nearer end", "8abP/L²", "2Pb/L", "(8P/5)(3a/L − 4(a/L)³)"],
    ["Two loads P, each at a from an end", "8aP/L", "2P", "(16P/5)(3a/L − 4(a/L)³)"],
    ["Three loads P at spacings of L/4", "4P", "3P", "19P/5"],
    ["Four loads P at spacings of L/5", "24P/5", "4P", "3024P/625"],
];

pub fn table(job: &Job) -> Table {
    let number = format!("{CODE}-{}.3", Series::Loads.number());
    let column = |head: &str| Column {
        group: "Equivalent total uniform load".into(),
        head: head.into(),
        ..Column::default()
    };
    let row = |[loading, loads @ ..]: [&'static str; 4]| Row {
        keys: vec![loading.to_owned()],
        cells: loads.map(|load| Cell::Text(load.into())).into(),
        ..Row::default()
    };
    Table {
        stem: number.clone(),
        number,
        series: Some(Series::Loads),
        short_name: "Equivalent loads".into(),
        title: "Equivalent uniform loads on a simple span".into(),
        subject: "Any section, in any grade".into(),
        basis: job.edition.title().to_owned(),
        keys: vec!["Loading"],
        columns: ["For moment", "For shear", "For deflection"].map(column).into(),
        rows: LOADINGS.map(row).into(),
        notes: vec![
            "L is the span, and b = L − a. Deflection is at midspan.".into(),
            "Compare the load for moment with W_L, the load for shear with W_L2, and the load for \
             deflection with W_S."
                .into(),
            "At service loads, the load for moment must also be within W_YL = 8Z_x f_y/L.".into(),
            "Where a high moment and a high shear meet under a point load, check shear with \
             bending as well."
                .into(),
        ],
        ..Table::default()
    }
}
