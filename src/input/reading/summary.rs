//! The few lines that every run prints about a file.

use super::model::{ColumnReading, Reading, Remark, Role, TableReading};
use crate::fault::Place;
use crate::input::text::{counted, listed, quoted};

const MOST_ITEMS: usize = 6;

impl Reading {
    /// What was read, then each thing that the reader decided, then what it passed over. Their
    /// number does not grow with the file.
    pub fn summary(&self) -> Vec<String> {
        let sections = counted(self.tables.iter().map(|table| table.sections).sum(), "section");
        let tables: Vec<&TableReading> =
            self.tables.iter().filter(|table| table.sections > 0).collect();
        let mut lines = vec![match tables.as_slice() {
            [] => return Vec::new(),
            [only] => {
                let sheet = Place { cell: None, ..only.place.clone() };
                format!("{sheet}: read {sections} from {}", only.extent)
            }
            all => {
                format!("{}: read {sections} from {} tables", Place::file(&self.path), all.len())
            }
        }];
        let mut remarks = Vec::new();
        for remark in self.tables.iter().flat_map(|table| &table.remarks).chain(&self.remarks) {
            Remark::add(&mut remarks, &remark.text, remark.items.iter().cloned());
        }
        lines.extend(remarks.iter().map(|remark| format!("  {}", remark.line(MOST_ITEMS))));
        lines.extend(self.passed_over().map(|all| format!("  passed over {all}")));
        lines
    }

    fn passed_over(&self) -> Option<String> {
        let columns = self.tables.iter().flat_map(|table| &table.columns);
        let mut unread: Vec<String> = Vec::new();
        for name in columns.filter(|column| column.role == Role::Unread).map(ColumnReading::name) {
            if unread.len() < 1000 && !unread.contains(&name) {
                unread.push(name);
            }
        }
        let rows = self.tables.iter().flat_map(|table| &table.other_rows);
        let rows: Vec<String> = rows.chain(&self.other_rows).cloned().collect();
        let sheets: Vec<String> = self.other_sheets.iter().map(|name| quoted(name)).collect();
        let kinds = [("column", unread, MOST_ITEMS), ("row", rows, 3), ("sheet", sheets, 3)];
        let each =
            kinds.into_iter().filter(|(_, all, _)| !all.is_empty()).map(|(kind, all, most)| {
                format!("{} ({})", counted(all.len(), kind), listed(&all, most))
            });
        each.reduce(|all, next| format!("{all}; {next}"))
    }
}

impl ColumnReading {
    /// Such as `G "d1"`.
    pub fn name(&self) -> String {
        match self.head.as_str() {
            "" => format!("{} with no head", self.label),
            head => format!("{} {}", self.label, quoted(head)),
        }
    }
}
