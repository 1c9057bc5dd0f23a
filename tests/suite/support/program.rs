//! Runs the binary and describes how it ended.

use crate::common::city::Time;
use std::io::Write;
use std::process::{Child, Command, Stdio};

pub const BINARY: &str = env!("CARGO_BIN_EXE_crocodile");
const WARNING: &str =
    "crocodile: warning: more than one word follows the exits; is M or K miscounted?\n";

#[derive(Debug, PartialEq)]
pub struct Outcome {
    pub status: Option<i32>,
    pub stdout: String,
    pub stderr: String,
}

impl Outcome {
    pub fn success(stdout: &str) -> Outcome {
        Outcome { status: Some(0), stdout: stdout.to_owned(), stderr: String::new() }
    }

    pub fn refusal(message: &str) -> Outcome {
        Outcome {
            status: Some(1),
            stdout: String::new(),
            stderr: format!("crocodile: {message}\n"),
        }
    }

    /// What a well-formed city gets, given its T if it has one.
    pub fn answer(time: impl Into<Option<Time>>) -> Outcome {
        match time.into() {
            Some(time) => Outcome::success(&format!("{time}\n")),
            None => Outcome::refusal("no good escape plan exists"),
        }
    }

    pub fn with_warning(mut self) -> Outcome {
        self.stderr.insert_str(0, WARNING);
        self
    }

    pub fn without_warning(mut self) -> Outcome {
        self.stderr = self.stderr.replacen(WARNING, "", 1);
        self
    }

    /// For a one-line refusal whose end is not known, such as the system's reason.
    #[track_caller]
    pub fn assert_refusal_opens(&self, opening: &str) {
        let message = self.stderr.trim_start_matches("crocodile: ").lines().next().unwrap_or("");
        assert!(message.starts_with(opening), "{self:?} should open with {opening:?}");
        assert_eq!(*self, Outcome::refusal(message));
    }

    pub fn of(child: Child) -> Outcome {
        let output = child.wait_with_output().unwrap();
        Outcome {
            status: output.status.code(),
            stdout: String::from_utf8(output.stdout).unwrap(),
            stderr: String::from_utf8(output.stderr).unwrap(),
        }
    }
}

pub fn crocodile() -> Command {
    Command::new(BINARY)
}

pub fn start(command: &mut Command, stdin: impl Into<Stdio>) -> Child {
    command.stdout(Stdio::piped()).stderr(Stdio::piped());
    command.stdin(stdin).spawn().unwrap()
}

pub fn pipe_into(command: &mut Command, input: impl AsRef<[u8]>) -> Outcome {
    let mut child = start(command, Stdio::piped());
    // The program may rightly stop reading before the input ends.
    let _ = child.stdin.take().unwrap().write_all(input.as_ref());
    Outcome::of(child)
}

/// The judge's way: no arguments, and the case on stdin.
pub fn run(input: impl AsRef<[u8]>) -> Outcome {
    pipe_into(&mut crocodile(), input)
}

/// Runs `script`, in which `$0` is the program.
pub fn shell(script: &str, input: &str) -> Outcome {
    pipe_into(Command::new("sh").args(["-c", script, BINARY]), input)
}
