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
fn is_ascii_and_at_most_16_kib() {
    let source = fs::read(project_file("src/main.rs")).unwrap();
    assert!(source.is_ascii());
    assert!(source.len() <= 16 * 1024, "{} bytes", source.len());
}
