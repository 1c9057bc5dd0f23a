//! The `.in`/`.out` pairs in `tests/cases`.

use super::program::{start, Outcome};
use crate::common::toolchain::project_file;
use std::fs::{self, File};
use std::path::{Path, PathBuf};
use std::process::Command;

pub fn input(name: &str) -> PathBuf {
    project_file(format!("tests/cases/{name}.in"))
}

pub fn assert_all_pass(program: impl AsRef<Path>) {
    let inputs: Vec<_> = fs::read_dir(project_file("tests/cases"))
        .unwrap()
        .map(|entry| entry.unwrap().path())
        .filter(|path| path.extension() == Some("in".as_ref()))
        .collect();
    assert!(!inputs.is_empty(), "tests/cases has no .in file");
    for input in inputs {
        let answer = fs::read_to_string(input.with_extension("out"))
            .unwrap_or_else(|error| panic!("the .out file beside {input:?}: {error}"));
        let expected = Outcome::success(&format!("{}\n", answer.trim()));
        let stdin = File::open(&input).unwrap();
        let child = start(&mut Command::new(program.as_ref()), stdin);
        assert_eq!(Outcome::of(child), expected, "{input:?}");
    }
}
