//! `src/main.rs` alone is fit for a judge.

use crate::common::toolchain::{build, project_file};
use crate::support::cases;
use std::fs;
use std::path::Path;

/// CodeChef states this many bytes of source for this task, and it is SPOJ's usual limit.
const CODECHEF_AND_SPOJ_LIMIT: usize = 50_000;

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

/// A web form sends each line end as CRLF.
fn pasted_size(source: &Path) -> usize {
    let text = fs::read_to_string(source).unwrap();
    assert!(text.is_ascii(), "{source:?} is not ASCII");
    text.lines().map(|line| line.len() + "\r\n".len()).sum()
}

#[test]
fn is_ascii_and_fits_codechef_and_spoj() {
    let size = pasted_size(&project_file("src/main.rs"));
    assert!(size <= CODECHEF_AND_SPOJ_LIMIT, "{size} bytes");
}

#[test]
#[cfg(unix)]
fn the_sed_line_in_the_readme_makes_a_working_file_that_fits_kilonova() {
    use crate::common::toolchain::scratch_folder;
    use std::process::Command;
    /// Kilonova takes this many bytes of source unless a problem says otherwise.
    const KILONOVA_LIMIT: usize = 30_000;

    let readme = fs::read_to_string(project_file("README.md")).unwrap();
    let line = readme.lines().find(|line| line.starts_with("sed ")).expect("a sed line");
    let folder = scratch_folder("sed");
    fs::create_dir(folder.join("src")).unwrap();
    fs::copy(project_file("src/main.rs"), folder.join("src/main.rs")).unwrap();
    let status = Command::new("sh").args(["-c", line]).current_dir(&folder).status().unwrap();
    assert!(status.success(), "{line}");

    let small = folder.join("small.rs");
    let size = pasted_size(&small);
    assert!(size <= KILONOVA_LIMIT, "{size} bytes");
    cases::assert_all_pass(build(small, "small", &[]));
}
