//! Building into a folder that already holds files.

use std::fs;

use crate::Folder;

#[test]
fn the_bytes_do_not_depend_on_the_threads() {
    let folder = Folder::new();
    folder.build("--family PFC,CT,UA --jobs 1 --out one");
    folder.build("--family PFC,CT,UA --jobs 5 --out five");
    assert!(folder.files("one").contains_key("xlsx/UA.xlsx"));
    assert!(folder.files("one") == folder.files("five"));
}

#[test]
fn a_rebuild_removes_its_own_stale_files_and_no_others() {
    let folder = Folder::with(&[("output/xlsx/ours.xlsx", "mine"), ("output/notes.txt", "mine")]);
    folder.build("--family TFB,PFC,UC");
    folder.write("output/xlsx/UC.xlsx", "edited");
    let messages = folder.build("--family TFB --format xlsx");
    let names: Vec<String> = folder.files("output").into_keys().collect();
    assert_eq!(
        names,
        [
            "notes.txt",
            "xlsx/TFB.xlsx",
            "xlsx/UC.xlsx",
            "xlsx/connections.xlsx",
            "xlsx/general.xlsx",
            "xlsx/ours.xlsx"
        ]
    );
    assert!(messages.contains("UC.xlsx") && !folder.path("output/html").exists());
}

#[test]
fn a_file_of_the_users_is_never_overwritten() {
    let folder = Folder::with(&[("output/values.csv", "mine")]);
    assert!(folder.ends_with(2, "--family TFB").contains("values.csv: is in the way"));
    assert_eq!(folder.files("output"), [("values.csv".to_owned(), b"mine".to_vec())].into());
}

#[test]
fn a_damaged_list_cannot_reach_outside_the_folder() {
    let folder = Folder::with(&[
        ("precious", ""),
        ("output/.steeltab/manifest", "00000000 0 ../precious\nrubbish\n"),
    ]);
    folder.build("--family TFB --format csv");
    assert!(folder.path("precious").exists());
}

#[test]
fn a_workbook_that_cannot_be_replaced_leaves_the_earlier_book() {
    let folder = Folder::new();
    folder.build("--family TFB,PFC --format xlsx,csv");
    let (before, locked) = (folder.files("output"), folder.path("output/xlsx/TFB.xlsx"));
    let mut permissions = fs::metadata(&locked).unwrap().permissions();
    permissions.set_readonly(true);
    fs::set_permissions(&locked, permissions).unwrap();
    assert!(
        folder
            .ends_with(2, "--family TFB,PFC --format xlsx,csv --lengths 3")
            .contains("TFB.xlsx: cannot be replaced")
    );
    assert!(folder.files("output") == before);
}

#[test]
fn a_failure_halfway_through_the_moves_is_undone() {
    let folder = Folder::new();
    folder.build("--family TFB --format csv");
    // `values.csv` goes in first, and then the folder for the workbooks cannot be made.
    folder.write("output/xlsx", "a file");
    let before = folder.files("output");
    assert!(folder.ends_with(2, "--family PFC --format csv,xlsx").contains("cannot be written"));
    assert!(folder.files("output") == before);
}

#[test]
fn a_second_build_into_a_busy_folder_is_turned_away() {
    let folder = Folder::new();
    folder.build("--family TFB --format csv");
    let lock = fs::File::options().write(true).open(folder.path("output/.steeltab/lock")).unwrap();
    lock.lock().unwrap();
    assert!(folder.ends_with(2, "--family PFC --format csv").contains("another build"));
}

#[test]
fn two_builds_at_once_leave_one_whole_book() {
    let folder = Folder::new();
    let jobs =
        ["--family UB,PFC --format xlsx,csv", "--family UB,UC --lengths 3 --format xlsx,csv"];
    let running = jobs.map(|job| {
        folder
            .command(job)
            .stdout(std::process::Stdio::piped())
            .stderr(std::process::Stdio::piped())
            .spawn()
            .unwrap()
    });
    for output in running.map(|child| child.wait_with_output().unwrap()) {
        assert!(
            output.status.success()
                || String::from_utf8_lossy(&output.stderr).contains("another build")
        );
    }
    folder.build(&format!("{} --out a", jobs[0]));
    folder.build(&format!("{} --out b", jobs[1]));
    assert!([folder.files("a"), folder.files("b")].contains(&folder.files("output")));
}

#[test]
fn an_edited_file_is_kept_under_another_name() {
    let folder = Folder::new();
    let job = "--family TFB --format lookup,csv";
    folder.build(job);
    let built = folder.files("output");
    for (edit, kept) in [("first", "lookup.edited.xlsx"), ("second", "lookup.edited-2.xlsx")] {
        folder.write("output/lookup.xlsx", edit);
        assert!(folder.build(job).contains(kept));
        assert_eq!(folder.files("output")[kept], edit.as_bytes());
        assert!(folder.files("output")["lookup.xlsx"] == built["lookup.xlsx"]);
    }
    assert!(!folder.build(&format!("{job} --grade 350")).contains("edited"));
    assert_eq!(folder.files("output").len(), built.len() + 2);
}

#[test]
fn an_edited_file_keeps_its_name_if_the_build_fails() {
    let folder = Folder::new();
    folder.build("--family TFB --format csv");
    folder.write("output/values.csv", "edited");
    folder.write("output/xlsx", "a file");
    let before = folder.files("output");
    folder.ends_with(2, "--family TFB --format csv,xlsx");
    assert!(folder.files("output") == before);
}

#[test]
fn a_name_that_changes_only_its_case_rebuilds() {
    // With the file left as it is, this is what Windows shows: the new name is already taken.
    for renames_the_file in [false, true] {
        let folder = Folder::new();
        folder.build("--family TFB --format xlsx");
        let list = fs::read_to_string(folder.path("output/.steeltab/manifest")).unwrap();
        folder.write("output/.steeltab/manifest", &list.replace("TFB", "tfb"));
        if renames_the_file {
            fs::rename(folder.path("output/xlsx/TFB.xlsx"), folder.path("output/xlsx/tfb.xlsx"))
                .unwrap();
        }
        assert_eq!(folder.build("--family TFB --format xlsx --lengths 3"), "");
        folder.build("--family TFB --format xlsx --lengths 3 --out fresh");
        assert!(folder.files("output") == folder.files("fresh"));
    }
}
