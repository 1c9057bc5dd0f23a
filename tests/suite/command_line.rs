//! `crocodile [--plan] [FILE]`.

use crate::support::cases;
use crate::support::program::{crocodile, pipe_into, Outcome};

fn run_with(arguments: &[&str]) -> Outcome {
    pipe_into(crocodile().args(arguments), "stdin is not read")
}

#[test]
fn a_file_is_read_instead_of_stdin() {
    let file = cases::input("example-1");
    let file = file.to_str().unwrap();
    assert_eq!(run_with(&[file]), Outcome::answer(7));
    assert_eq!(run_with(&[file, "--plan"]), run_with(&["--plan", file]));
}

#[test]
fn a_dash_means_stdin() {
    let case = "2 2 1\n0 1 3\n0 1 4\n1\n";
    assert_eq!(pipe_into(crocodile().arg("-"), case), Outcome::answer(4));
    let planned = pipe_into(crocodile().args(["-", "--plan"]), case);
    assert_eq!(planned, Outcome::success("4\n0 -> 1, else 1\n"));
}

#[test]
fn a_file_that_cannot_be_opened_is_named() {
    for path in ["no such file.in", ""] {
        run_with(&[path]).assert_refusal_opens(&format!("cannot open {path:?}: "));
    }
}

#[test]
#[cfg(unix)]
fn a_folder_is_refused_with_the_cause() {
    run_with(&["src"]).assert_refusal_opens("cannot read the input: Is a directory");
}

#[test]
#[cfg(target_os = "linux")]
fn a_file_name_need_not_be_unicode() {
    use crate::common::toolchain::scratch_folder;
    use std::{ffi::OsStr, fs, os::unix::ffi::OsStrExt};
    let (folder, name) = (scratch_folder("file-name"), OsStr::from_bytes(b"caf\xe9"));
    let run = || pipe_into(crocodile().arg(name).current_dir(&folder), "");
    run().assert_refusal_opens(r#"cannot open "caf\xE9": "#);
    fs::copy(cases::input("example-1"), folder.join(name)).unwrap();
    assert_eq!(run(), Outcome::answer(7));
}

#[test]
fn help_gives_the_usage_and_the_input_format() {
    let usage = run_with(&["--help"]).stdout;
    assert!(usage.starts_with("usage: crocodile [--plan] [FILE]\n") && usage.contains("N M K"));
    for flag in ["-h", "--help"] {
        assert_eq!(run_with(&[flag]), Outcome::success(&usage));
    }
}

#[test]
fn a_wrong_argument_gets_the_usage_and_status_2() {
    let usage = run_with(&["--help"]).stdout;
    for arguments in
        [&["--plans"][..], &["--plan", "-x"], &["a.in", "b.in"], &["-", "b.in"], &["a.in", "-"]]
    {
        let stderr = format!("crocodile: unexpected {:?}\n{usage}", arguments.last().unwrap());
        assert_eq!(run_with(arguments), Outcome { status: Some(2), stdout: "".into(), stderr });
    }
}
