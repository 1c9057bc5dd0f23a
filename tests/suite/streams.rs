//! Streams that stay open, close early or fail, and memory that is capped.

#![cfg(target_os = "linux")]

use crate::support::program::{crocodile, pipe_into, start, Outcome, BINARY};
use std::io::Write;
use std::process::{Command, Stdio};
use std::{sync::mpsc, thread, time::Duration};

const CASE: &str = "3 2 2\n0 1 4\n0 2 5\n1 2\n";

/// Runs `script`, in which `$0` is the program.
fn shell(script: &str, input: &str) -> Outcome {
    pipe_into(Command::new("sh").args(["-c", script, BINARY]), input)
}

fn run_with_stdin_left_open(input: &str) -> Outcome {
    let mut child = start(&mut crocodile(), Stdio::piped());
    let mut keyboard = child.stdin.take().unwrap();
    keyboard.write_all(input.as_bytes()).unwrap();
    let (sender, receiver) = mpsc::channel();
    thread::spawn(move || sender.send(Outcome::of(child)));
    receiver.recv_timeout(Duration::from_secs(30)).expect("the program waits for more input")
}

#[test]
fn a_typed_case_is_answered_at_its_last_exit() {
    for line_end in ["\n", "\r\n", "\r", " \n"] {
        assert_eq!(run_with_stdin_left_open(&CASE.replace('\n', line_end)), Outcome::answer(5));
    }
}

#[test]
fn a_header_past_the_limits_is_refused_at_once() {
    run_with_stdin_left_open("5 100000001 1\n").assert_refusal_opens("line 1: expected M");
}

#[test]
fn a_header_that_promises_too_much_needs_little_memory() {
    for chambers in [2, 300, 511, 100_000, 10_000_000] {
        let input = format!("{chambers} 99999999 1\n0 1 5\n");
        let message = format!(
            "line 3: expected a chamber from 0 to {}, \
             found the end of the input (corridors missing: 99999998)",
            chambers - 1
        );
        assert_eq!(shell("ulimit -v 262144; exec \"$0\"", &input), Outcome::refusal(&message));
    }
}

#[test]
fn an_endless_word_is_refused() {
    shell("exec \"$0\" </dev/zero", "").assert_refusal_opens("line 1: expected N");
}

#[test]
fn a_failed_read_is_a_message() {
    shell("exec \"$0\" </", "").assert_refusal_opens("cannot read the input: ");
}

#[test]
fn a_failed_write_is_a_message() {
    for flag in ["", "--plan", "--help"] {
        let outcome = shell(&format!("exec \"$0\" {flag} >/dev/full"), CASE);
        outcome.assert_refusal_opens("cannot write the output: ");
    }
}

#[test]
fn a_message_that_cannot_be_written_keeps_its_status() {
    assert_eq!(shell("exec \"$0\" 2>/dev/full", "x").status, Some(1));
}

#[test]
fn a_reader_that_closes_the_pipe_ends_the_program_quietly() {
    let mut child = start(crocodile().arg("--plan"), Stdio::piped());
    drop(child.stdout.take());
    child.stdin.take().unwrap().write_all(CASE.as_bytes()).unwrap();
    assert_eq!(Outcome::of(child), Outcome::success(""));
}
