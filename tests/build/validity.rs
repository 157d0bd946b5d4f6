//! Every kind of workbook that we write, against the Open XML schema.

use std::path::Path;
use std::process::Command;

use crate::{Folder, many_lengths};

#[track_caller]
fn assert_valid(workbook: &Path) {
    // On Windows, npm installs a command as a batch file.
    let validator = if cfg!(windows) { "ooxml-validator.cmd" } else { "ooxml-validator" };
    let output = Command::new(validator).arg(workbook).output().expect("ooxml-validator on PATH");
    let verdict: serde_json::Value = serde_json::from_slice(&output.stdout).unwrap();
    assert!(verdict["ok"] == true, "{}: {}", workbook.display(), verdict["errors"][0]);
}

#[test]
#[ignore = "needs ooxml-validator"]
fn every_workbook_keeps_to_the_schema() {
    let folder = Folder::new();
    folder.build("--format xlsx,lookup");
    folder.build(&format!("--family TFB --format xlsx --lengths {} --out long", many_lengths()));
    folder.write("printed.csv", "designation,grade,phiMsx\n310UB40.4,300,182\n410UB59.7,300,342\n");
    for (arguments, status) in [
        ("init start", 0),
        ("schedule start/schedule.csv --report members.xlsx", 0),
        ("check printed.csv --report check.xlsx", 1),
    ] {
        let mut command = Command::new(env!("CARGO_BIN_EXE_steeltab"));
        let output = command.args(arguments.split(' ')).current_dir(folder.path("")).output();
        assert_eq!(output.unwrap().status.code(), Some(status), "{arguments}");
    }
    let names: Vec<String> =
        folder.files("").into_keys().filter(|n| n.ends_with(".xlsx")).collect();
    assert!(names.len() >= 19, "{names:?}");
    names.iter().for_each(|name| assert_valid(&folder.path(name)));
}
