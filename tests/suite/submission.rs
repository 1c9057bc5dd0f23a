//! Each file that the README offers for submission is fit for a judge on its own.

use crate::common::city::City;
use crate::common::toolchain::{build, build_with, project_file, scratch_folder};
use crate::common::{shapes, statement};
use crate::support::program::{crocodile, pipe_into, Outcome};
use crate::support::{cases, feeds::READ_SIZE, tiny};
use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

/// CodeChef states this many bytes of source for this task, and it is SPOJ's usual limit.
const CODECHEF_AND_SPOJ_LIMIT: usize = 50_000;
const TEXTBOOK: &str = "tests/bench/textbook.rs";

/// These cities take several reads and fill several blocks, which the saved cases do not.
/// The two crowds are sure to make the queue split a bucket.
fn middling_cities() -> [City; 3] {
    let chambers = 3_000;
    [
        shapes::random(chambers, 100_000_000),
        shapes::crowd(chambers, 0..=1_000_000),
        shapes::crowd(chambers, 1..=1),
    ]
}

fn assert_works(program: &Path) {
    cases::assert_all_pass(program);
    for city in middling_cities() {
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
    assert_answers_lawful_cities(&build_with(&compiler, Path::new(TEXTBOOK), "old-textbook", &[]));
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

/// Makes `small.rs` in a scratch folder, by running the README's own `sed` line.
fn make_small_rs(folder_name: &str) -> PathBuf {
    let readme = fs::read_to_string(project_file("README.md")).unwrap();
    let line =
        readme.lines().map(str::trim).find(|line| line.starts_with("sed ")).expect("a sed line");
    let folder = scratch_folder(folder_name);
    fs::create_dir(folder.join("src")).unwrap();
    fs::copy(project_file("src/main.rs"), folder.join("src/main.rs")).unwrap();
    let status = Command::new("sh").args(["-c", line]).current_dir(&folder).status().unwrap();
    assert!(status.success(), "{line}");
    folder.join("small.rs")
}

#[test]
#[cfg(unix)]
fn the_sed_line_in_the_readme_makes_a_working_file_that_fits_kilonova() {
    /// Kilonova takes this many bytes of source unless a problem says otherwise.
    const KILONOVA_LIMIT: usize = 30_000;

    let small = make_small_rs("sed");
    let size = pasted_size(&small);
    assert!(size <= KILONOVA_LIMIT, "{size} bytes");
    assert_works(&build(small, "small", &[]));
}

/// Looks for `#[path = "..."]`, for `include!` and its relatives, and for `mod name;`.
fn names_another_file(line: &str) -> bool {
    let code = line.split("//").next().unwrap();
    let unspaced = code.replace(' ', "");
    let signs = ["path=\"", "include!", "include_str!", "include_bytes!"];
    let has_outside_module = unspaced.ends_with(';') && code.split(' ').any(|word| word == "mod");
    has_outside_module || signs.iter().any(|sign| unspaced.contains(sign))
}

/// A bundler follows a file's name whatever `cfg` it is under, so a build alone is not proof.
#[test]
fn each_file_names_no_other_and_builds_alone_as_a_test() {
    let mut sources = vec![project_file("src/main.rs"), project_file(TEXTBOOK)];
    if cfg!(unix) {
        sources.push(make_small_rs("sed-alone"));
    }
    for source in sources {
        let text = fs::read_to_string(&source).unwrap();
        assert_eq!(text.lines().find(|line| names_another_file(line)), None, "{source:?}");
        build(source, "alone", &["--test"]);
    }
}

/// T is 10^9, and the other chambers' times run far past 32 bits, which the statement allows.
fn slow_ladder() -> City {
    let mut ladder = City::new(20, [1, 2]);
    ladder.join(0, 1, statement::LONGEST);
    ladder.join(0, 2, statement::LONGEST);
    for chamber in 3..ladder.chambers {
        ladder.join(chamber, chamber - 1, statement::LONGEST);
        ladder.join(chamber, chamber - 2, statement::LONGEST);
    }
    ladder
}

/// The benchmark checks the textbook solution's answers on the largest cities.
fn assert_answers_lawful_cities(program: &Path) {
    for city in (0..200).map(tiny::lawful).chain(middling_cities()).chain([slow_ladder()]) {
        let expected = Outcome::answer(statement::lawful_answer(&city).unwrap());
        assert_eq!(pipe_into(&mut Command::new(program), city.to_string()), expected);
    }
}

#[test]
fn the_textbook_solution_fits_omegaup_and_answers_lawful_cities() {
    const OMEGAUP_LIMIT: usize = 10 * 1024;
    let size = pasted_size(&project_file(TEXTBOOK));
    assert!(size <= OMEGAUP_LIMIT, "{size} bytes");
    assert_answers_lawful_cities(&build(TEXTBOOK, "textbook", &[]));
}
