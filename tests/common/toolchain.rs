//! Builds a source file the way a judge does.

use std::env::consts::EXE_EXTENSION;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

pub fn project_file(path: impl AsRef<Path>) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(path)
}

/// An empty folder under `target`.
pub fn scratch_folder(name: &str) -> PathBuf {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
    if folder.exists() {
        fs::remove_dir_all(&folder).unwrap();
    }
    fs::create_dir_all(&folder).unwrap();
    folder
}

/// Builds `source` with the `rustc` on the PATH.
pub fn build(source: impl AsRef<Path>, folder_name: &str, flags: &[&str]) -> PathBuf {
    build_with("rustc", source.as_ref(), folder_name, flags)
}

/// Copies `source` alone to an empty folder and compiles it with `-O`. A warning is a failure.
pub fn build_with(compiler: &str, source: &Path, folder_name: &str, flags: &[&str]) -> PathBuf {
    let (source, folder) = (project_file(source), scratch_folder(folder_name));
    fs::copy(&source, folder.join("main.rs")).unwrap();
    let mut rustc = Command::new(compiler);
    rustc.current_dir(&folder).args(["-O", "main.rs"]);
    let output = rustc.args(flags).output().expect(compiler);
    assert!(
        output.status.success() && output.stderr.is_empty(),
        "{compiler} -O {flags:?} {source:?}:\n{}",
        String::from_utf8_lossy(&output.stderr)
    );
    folder.join("main").with_extension(EXE_EXTENSION)
}
