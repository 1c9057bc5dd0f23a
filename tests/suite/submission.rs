//! `src/main.rs` alone is fit for a judge.

use crate::common::toolchain::{build, build_with, project_file};
use crate::common::{shapes, statement};
use crate::support::program::{crocodile, pipe_into, Outcome};
use crate::support::{cases, feeds::READ_SIZE};
use std::path::Path;
use std::process::Command;
use std::{env, fs};

/// CodeChef states this many bytes of source for this task, and it is SPOJ's usual limit.
const CODECHEF_AND_SPOJ_LIMIT: usize = 50_000;

/// The saved cases are tiny, so this adds cities that take several reads and fill several blocks.
/// The two crowds are sure to make the queue split a bucket.
fn assert_works(program: &Path) {
    cases::assert_all_pass(program);
    let chambers = 3_000;
    for city in [
        shapes::random(chambers, 100_000_000),
        shapes::crowd(chambers, 0..=1_000_000),
        shapes::crowd(chambers, 1..=1),
    ] {
        let (input, time) = (city.to_string(), statement::lawful_answer(&city).unwrap());
        assert!(input.len() > 2 * *READ_SIZE);
        assert_eq!(pipe_into(&mut Command::new(program), &input), Outcome::answer(time));
        let plan = pipe_into(Command::new(program).arg("--plan"), &input);
        assert_eq!(plan, pipe_into(crocodile().arg("--plan"), &input));
    }
}

#[test]
fn builds_without_warnings_and_answers_in_every_edition() {
    for edition in ["2015", "2018", "2021", "2024"] {
        let folder = format!("edition-{edition}");
        assert_works(&build("src/main.rs", &folder, &["--edition", edition]));
    }
}

#[test]
fn the_path_without_intrinsics_answers_too() {
    assert_works(&build("src/main.rs", "portable", &["--cfg", "portable"]));
}

#[test]
#[ignore = "needs an old compiler, named in OLD_RUSTC"]
fn builds_without_warnings_and_answers_with_an_old_compiler() {
    let compiler = env::var("OLD_RUSTC").expect("OLD_RUSTC names a compiler");
    assert_works(&build_with(&compiler, Path::new("src/main.rs"), "old-compiler", &[]));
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
    assert_works(&build(small, "small", &[]));
}
