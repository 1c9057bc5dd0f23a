//! The largest cities get the right answer within the address space that a judge allows.

use crate::common::city::City;
use crate::common::shapes::{self, CHAMBERS, CORRIDORS};
use crate::common::statement;
use crate::support::program::{crocodile, pipe_into, shell, Outcome};

/// The cap counts reserved memory too. It is applied only on Linux, where `ulimit -v` works.
fn run_within(mib: usize, flags: &[&str], input: &str) -> Outcome {
    if cfg!(target_os = "linux") {
        shell(&format!("ulimit -v {} && exec \"$0\" {}", mib * 1024, flags.join(" ")), input)
    } else {
        pipe_into(crocodile().args(flags), input)
    }
}

fn assert_solved_within_128_mib(name: &str, city: &City) {
    assert!(city.chambers <= CHAMBERS && city.corridors.len() <= CORRIDORS, "{name}");
    let (input, time) = (city.to_string(), statement::lawful_answer(city).expect(name));
    assert_eq!(run_within(128, &[], &input), Outcome::answer(time), "{name}");
    let planned = run_within(128, &["--plan"], &input);
    assert_eq!((planned.status, &*planned.stderr), (Some(0), ""), "{name}");
    assert!(planned.stdout.starts_with(&format!("{time}\n0 -> ")), "{name}");
}

#[test]
fn subtask_3_in_the_eight_shapes() {
    for (name, shape) in shapes::LARGEST {
        assert_solved_within_128_mib(name, &shape());
    }
}

#[test]
fn subtask_3_in_the_shapes_aimed_at_this_program() {
    for (name, shape) in shapes::HOSTILE {
        assert_solved_within_128_mib(name, &shape());
    }
}

/// The room reserved for the other blocks goes unused, while these few outgrow theirs.
#[test]
fn all_corridors_among_the_first_chambers() {
    let mut city = shapes::dense(1_415, CORRIDORS);
    city.exits.extend(city.chambers..CHAMBERS);
    city.chambers = CHAMBERS;
    assert_solved_within_128_mib("first chambers", &city);
}

#[test]
fn a_header_that_promises_too_much_is_refused_within_256_mib() {
    for chambers in [2, 300, 511, 100_000, 10_000_000] {
        let input = format!("{chambers} 99999999 1\n0 1 5\n");
        let message = format!(
            "line 3: expected a chamber from 0 to {}, \
             found the end of the input (corridors missing: 99999998)",
            chambers - 1
        );
        assert_eq!(run_within(256, &[], &input), Outcome::refusal(&message));
    }
}
