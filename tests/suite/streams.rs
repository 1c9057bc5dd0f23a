//! Streams that stay open, are interrupted, close early or fail.

#![cfg(target_os = "linux")]

use crate::support::program::{crocodile, shell, start, Outcome};
use std::io::Write;
use std::os::fd::OwnedFd;
use std::os::unix::net::{UnixDatagram, UnixStream};
use std::process::{Child, Stdio};
use std::{fs, sync::mpsc, thread, time::Duration};

const PATIENCE: Duration = Duration::from_secs(30);
const CASE: &str = "3 2 2\n0 1 4\n0 2 5\n1 2\n";

fn run_with_stdin_left_open(input: &str) -> Outcome {
    let mut child = start(&mut crocodile(), Stdio::piped());
    let mut keyboard = child.stdin.take().unwrap();
    keyboard.write_all(input.as_bytes()).unwrap();
    outcome_without_more_input(child)
}

fn outcome_without_more_input(child: Child) -> Outcome {
    let (sender, receiver) = mpsc::channel();
    thread::spawn(move || sender.send(Outcome::of(child)));
    receiver.recv_timeout(PATIENCE).expect("the program waits for more input")
}

#[test]
fn a_typed_case_is_answered_at_its_last_exit() {
    for line_end in ["\n", "\r\n", "\r", " \n"] {
        assert_eq!(run_with_stdin_left_open(&CASE.replace('\n', line_end)), Outcome::answer(5));
    }
}

/// An empty datagram, like Ctrl-D at a terminal, ends the input for one read only.
#[test]
fn the_end_of_the_input_is_needed_only_once() {
    let cut_off = "line 2: expected a time from 0 to 4294967295, \
                   found the end of the input (corridors missing: 2)";
    for (input, expected) in
        [("3 2 2\n0 1", Outcome::refusal(cut_off)), (CASE.trim_end(), Outcome::answer(5))]
    {
        let (keyboard, stdin) = UnixDatagram::pair().unwrap();
        keyboard.send(input.as_bytes()).unwrap();
        keyboard.send(&[]).unwrap();
        let child = start(&mut crocodile(), OwnedFd::from(stdin));
        assert_eq!(outcome_without_more_input(child), expected);
    }
}

/// Linux interrupts a read from a socket with a timeout when the reader is stopped and continued.
#[test]
fn an_interrupted_read_is_tried_again() {
    let (mut sender, stdin) = UnixStream::pair().unwrap();
    stdin.set_read_timeout(Some(PATIENCE)).unwrap();
    let child = start(&mut crocodile(), OwnedFd::from(stdin));
    for (state, signal) in [("S (sleeping)", "STOP"), ("T (stopped)", "CONT")] {
        wait_for_state(&child, state);
        assert_eq!(shell(&format!("kill -{signal} {}", child.id()), ""), Outcome::success(""));
    }
    // A program that gave up has closed its end, and its outcome says why.
    let _ = sender.write_all(CASE.as_bytes());
    assert_eq!(Outcome::of(child), Outcome::answer(5));
}

fn wait_for_state(child: &Child, state: &str) {
    let status = format!("/proc/{}/status", child.id());
    let is_reached = (0..PATIENCE.as_millis()).any(|_| {
        thread::sleep(Duration::from_millis(1));
        fs::read_to_string(&status).unwrap().contains(state)
    });
    assert!(is_reached, "the program never reached the state {state}");
}

#[test]
fn a_header_past_the_limits_is_refused_at_once() {
    run_with_stdin_left_open("5 100000001 1\n").assert_refusal_opens("line 1: expected M");
}

#[test]
fn an_endless_word_is_refused() {
    shell("exec \"$0\" </dev/zero", "").assert_refusal_opens("line 1: expected N");
    shell("tr '\\0' 1 </dev/zero 2>/dev/null | \"$0\"", "")
        .assert_refusal_opens("line 1: expected N");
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
