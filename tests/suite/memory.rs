//! The address space that a judge allows is enough, reservations included.

#![cfg(target_os = "linux")]

use crate::common::city::City;
use crate::common::shapes::{self, CHAMBERS};
use crate::common::statement;
use crate::support::program::{shell, Outcome};

fn assert_fits_128_mib(name: &str, city: &City) {
    let (input, time) = (city.to_string(), statement::lawful_answer(city).expect(name));
    let capped = |flag| shell(&format!("ulimit -v 131072 && exec \"$0\" {flag}"), &input);
    assert_eq!(capped(""), Outcome::answer(time), "{name}");
    let planned = capped("--plan");
    assert_eq!((planned.status, &*planned.stderr), (Some(0), ""), "{name}");
    assert!(planned.stdout.starts_with(&format!("{time}\n0 -> ")), "{name}");
}

#[test]
fn every_largest_shape() {
    for (name, shape) in shapes::LARGEST {
        assert_fits_128_mib(name, &shape());
    }
}

/// The room reserved for the other blocks goes unused, while these few outgrow theirs.
#[test]
fn all_corridors_among_the_first_chambers() {
    let mut city = shapes::dense(1_415, 1_000_000);
    city.exits.extend(city.chambers..CHAMBERS);
    city.chambers = CHAMBERS;
    assert_fits_128_mib("crowded", &city);
}

#[test]
fn ten_hubs_in_one_block() {
    let hubs = 10;
    let mut city = City::new(CHAMBERS, hubs..CHAMBERS);
    for hub in 0..hubs {
        (hubs..CHAMBERS).for_each(|exit| city.join(hub, exit, exit as u64));
    }
    assert_fits_128_mib("hubs", &city);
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
