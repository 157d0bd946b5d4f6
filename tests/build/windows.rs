//! What a user on Windows types.

use crate::Folder;

fn list(name: &str) -> String {
    format!("designation,family,grades,d,b,tf,tw\n{name},PG,300,600,250,20,10\n")
}

fn names(folder: &Folder) -> Vec<String> {
    let mut names: Vec<String> =
        folder.values("output").into_keys().map(|[name, ..]| name).collect();
    names.retain(|name| name.starts_with("Girder"));
    names.dedup();
    names
}

#[test]
fn a_wildcard_that_no_shell_expanded() {
    let folder = Folder::with(&[
        ("lists[1]/a.csv", &list("Girder A")),
        ("lists[1]/b.CSV", &list("Girder B")),
        ("lists[1]/~$a.csv", "a lock"),
        ("job.toml", "workbooks = ['lists[1]/a.*']"),
    ]);
    folder.build("lists[1]/*.csv --format csv");
    assert_eq!(names(&folder), ["Girder A", "Girder B"]);
    folder.build("*.toml --format csv");
    assert_eq!(names(&folder), ["Girder A"]);
    assert!(folder.ends_with(2, "*.xlsx").contains("*.xlsx: matches no file"));
}

#[test]
fn a_backslash_between_double_quotes_gets_the_line_to_write() {
    for (line, mended) in [
        (r#"out = "out\tables""#, r"out = 'out\tables'"),
        (r#"out = "C:\Users\me""#, r"out = 'C:\Users\me'"),
        (r#"out = "tables\""#, r"out = 'tables\'"),
        (r#"workbooks = ["lists\new.xlsx"]"#, r"workbooks = ['lists\new.xlsx']"),
        (r#"logo = "Jo's\brand.png""#, r#"logo = "Jo's/brand.png""#),
    ] {
        let folder = Folder::with(&[("job.toml", &format!("families = ['TFB']\n{line}\n"))]);
        let message = folder.ends_with(2, "job.toml");
        assert!(message.contains("line 2") && message.contains("single quotes"), "{message}");
        assert!(message.contains(&format!("Write: {mended}")), "{message}");
        assert_eq!(std::fs::read_dir(folder.path("")).unwrap().count(), 1);
    }
}
