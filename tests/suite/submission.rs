//! `src/main.rs` alone is fit for a judge.

use crate::common::toolchain::{build, project_file};
use crate::support::cases;
use std::fs;

#[test]
fn builds_without_warnings_and_answers_in_every_edition() {
    for edition in ["2015", "2018", "2021", "2024"] {
        let folder = format!("edition-{edition}");
        cases::assert_all_pass(build("src/main.rs", &folder, &["--edition", edition]));
    }
}

#[test]
fn the_path_without_intrinsics_answers_too() {
    cases::assert_all_pass(build("src/main.rs", "portable", &["--cfg", "portable"]));
}

#[test]
fn is_ascii_and_at_most_32_kib_when_pasted() {
    let source = fs::read_to_string(project_file("src/main.rs")).unwrap();
    assert!(source.is_ascii());
    // A web form sends each line end as CRLF.
    let pasted: usize = source.lines().map(|line| line.len() + "\r\n".len()).sum();
    assert!(pasted <= 32 * 1024, "{pasted} bytes");
}
