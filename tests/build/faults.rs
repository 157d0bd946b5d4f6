//! Failures of the machine: each gives a clear message or a clean result, and whole tables.

use std::fs::{self, Permissions};
use std::os::unix::fs::{MetadataExt, PermissionsExt};
use std::os::unix::process::CommandExt;
use std::process::{Command, Output, Stdio};

use crate::Folder;

const SMALL: &str = "--family TFB --format xlsx,csv";

fn with_a_book() -> Folder {
    let folder = Folder::new();
    folder.build(SMALL);
    folder
}

#[track_caller]
fn assert_failed_to_write(output: &Output) {
    let message = String::from_utf8_lossy(&output.stderr);
    assert!(
        output.status.code() == Some(2)
            && message.contains("cannot")
            && !message.contains("panicked"),
        "{message}"
    );
}

#[test]
fn a_full_disk() {
    let folder = with_a_book();
    let before = folder.files("output");
    // A limit on file size makes a write fail partway, as a full disk does.
    let large = format!("xlsx --lengths {}", crate::many_lengths());
    for format in ["xlsx", "csv", "html", "lookup", &large] {
        let script =
            format!("trap '' XFSZ; ulimit -f 16; exec \"$0\" build --family UC --format {format}");
        let mut shell = Command::new("sh");
        assert_failed_to_write(
            &shell
                .args(["-c", &script, env!("CARGO_BIN_EXE_steeltab")])
                .current_dir(folder.path(""))
                .output()
                .unwrap(),
        );
        assert!(folder.files("output") == before && !folder.path("output/.steeltab/work").exists());
    }
}

#[test]
fn a_read_only_folder() {
    let folder = with_a_book();
    let before = folder.files("output");
    let set_mode = |mode| {
        for name in ["", "output", "output/xlsx", "output/.steeltab"] {
            fs::set_permissions(folder.path(name), Permissions::from_mode(mode)).unwrap();
        }
    };
    let mut command = folder.command("--family UC");
    if fs::metadata(folder.path("output")).unwrap().uid() == 0 {
        // Permissions do not bind root, so a copy of the program runs as nobody.
        let copied = Command::new("cp")
            .arg(env!("CARGO_BIN_EXE_steeltab"))
            .arg(folder.path("steeltab"))
            .status();
        assert!(copied.unwrap().success());
        command = Command::new(folder.path("steeltab"));
        command
            .args(["build", "--family", "UC"])
            .current_dir(folder.path(""))
            .uid(65534)
            .gid(65534);
    }
    set_mode(0o555);
    let output = command.output();
    set_mode(0o755);
    assert_failed_to_write(&output.unwrap());
    assert!(folder.files("output") == before);
}

#[test]
fn a_kill_in_mid_write() {
    let folder = with_a_book();
    let before = folder.files("output");
    let mut running = folder.command("--jobs 1").stdout(Stdio::null()).spawn().unwrap();
    while !fs::read_dir(folder.path("output/.steeltab/work"))
        .is_ok_and(|mut files| files.next().is_some())
    {
        assert_eq!(running.try_wait().unwrap(), None, "the build ended before it could be killed");
        std::thread::yield_now();
    }
    running.kill().unwrap();
    running.wait().unwrap();
    assert!(folder.files("output") == before);

    folder.build(SMALL);
    assert!(folder.files("output") == before && !folder.path("output/.steeltab/work").exists());
}

#[test]
fn a_closed_pipe_on_standard_output() {
    let folder = Folder::new();
    let build = format!("build {SMALL}");
    for arguments in [
        &build,
        "show 310UB40.4",
        "explain 310UB40.4 phiMsx",
        "select --tension 100",
        "check output/values.csv",
        "completions bash",
        "--help",
    ] {
        let (reader, writer) = std::io::pipe().unwrap();
        drop(reader);
        let mut command = Command::new(env!("CARGO_BIN_EXE_steeltab"));
        let output = command
            .args(arguments.split(' '))
            .current_dir(folder.path(""))
            .stdout(writer)
            .output()
            .unwrap();
        assert!(
            output.status.success(),
            "{arguments}: {}",
            String::from_utf8_lossy(&output.stderr)
        );
    }
}

#[cfg(target_os = "linux")]
#[test]
fn a_standard_output_that_takes_nothing() {
    let full = fs::File::options().write(true).open("/dev/full").unwrap();
    assert_failed_to_write(&Folder::new().command(SMALL).stdout(full).output().unwrap());
}

#[test]
fn a_job_that_would_not_fit_is_refused_at_once() {
    let list = |count: usize| {
        let rows = (0..count).map(|at| format!("S{at},CHS,C350,{},5\n", 100.0 + at as f64 / 100.0));
        format!("designation,family,grades,d,t\n{}", rows.collect::<String>())
    };
    let folder = Folder::with(&[("over.csv", &list(10_001)), ("under.csv", &list(10_000))]);
    for (file, cause) in [("over.csv", "the limit on their product"), ("under.csv", "GB of memory")]
    {
        let script = format!(
            "ulimit -v 1500000; exec \"$0\" build {file} -j 2 --lengths {}",
            crate::many_lengths()
        );
        let mut shell = Command::new("sh");
        shell.args(["-c", &script, env!("CARGO_BIN_EXE_steeltab")]).current_dir(folder.path(""));
        let output = shell.output().unwrap();
        let message = String::from_utf8_lossy(&output.stderr);
        assert!(output.status.code() == Some(2) && message.contains(cause), "{message}");
        assert!(!folder.path("output").exists());
    }
}
