//! The program finds the right T. The largest cities of subtask 3 are tested in `largest`.

use crate::common::city::{City, Time};
use crate::common::random::Random;
use crate::common::{reference, shapes, statement};
use crate::support::program::{run, Outcome, BINARY};
use crate::support::{cases, game, tiny};

const TOP: Time = u32::MAX as Time;

#[test]
fn saved_cases() {
    cases::assert_all_pass(BINARY);
}

fn assert_matches_game(city: City) {
    let time = game::play(&city);
    assert_eq!(run(city.to_string()), Outcome::answer(time), "\n{city}");
    assert_eq!(reference::times(&city)[0], time, "reference on\n{city}");
}

#[test]
fn tiny_lawful_cities_match_the_game() {
    (0..1_000).map(tiny::lawful).for_each(assert_matches_game);
}

#[test]
fn tiny_lawless_cities_match_the_game() {
    (0..1_500).map(tiny::lawless).for_each(assert_matches_game);
}

#[test]
fn broken_promises_with_a_plain_meaning() {
    assert_eq!(run("1 0 1\n0\n"), Outcome::answer(0));
    assert_eq!(run("2 2 1\n0 1 0\n0 1 4294967295\n1"), Outcome::answer(TOP));
    assert_eq!(run("2 2 1\n0 0 1\n0 1 1\n1\n"), Outcome::answer(None));
    assert_eq!(run("2 1 2\n0 1 1\n1 1\n"), Outcome::answer(None));
    assert_eq!(run("2 2 0\n0 1 1\n0 1 1\n"), Outcome::answer(None));
}

fn assert_solves_lawful(name: &str, city: &City, most_chambers: usize, most_corridors: usize) {
    assert!((3..=most_chambers).contains(&city.chambers), "{name}");
    assert!(city.corridors.len() <= most_corridors, "{name}");
    let time = statement::lawful_answer(city).expect(name);
    assert_eq!(run(city.to_string()), Outcome::answer(time), "{name}");
}

#[test]
fn subtask_1_largest_trees() {
    for seed in 0..20 {
        let mut random = Random::new(seed);
        // A leaf that gains two children has three corridors. The root starts with three.
        let mut tree = City::new(1_000, [0]);
        let mut next = 1;
        while next < tree.chambers {
            let parent = tree.exits.swap_remove(random.below(tree.exits.len()));
            for _ in 0..if parent == 0 { 3 } else { 2 } {
                tree.join(parent, next, random.within(1..=1_000_000));
                tree.exits.push(next);
                next += 1;
            }
        }
        let tree = shapes::shuffled(tree, &mut random);
        for (ways, is_exit) in tree.ways().iter().zip(tree.exit_flags()) {
            assert_eq!(ways.len(), if is_exit { 1 } else { 3 });
        }
        assert_solves_lawful("tree", &tree, 1_000, 999);
    }
}

#[test]
fn subtask_2_largest() {
    assert_solves_lawful("dense", &shapes::dense(1_000, 100_000), 1_000, 100_000);
}

#[test]
fn middling_cities_with_times_of_every_magnitude() {
    for seed in 0..200 {
        let mut random = Random::new(seed);
        let chambers = 2 + random.below(1_500);
        let mut city = City::new(chambers, chambers - 1 - chambers / 20..chambers);
        let most_bits = random.within(0..=32);
        for _ in 0..6 * chambers {
            let (a, b) = (random.below(chambers), random.below(chambers));
            let longest = (1 << random.within(most_bits / 2..=most_bits)) - 1;
            city.join(a, b, random.within(0..=longest));
        }
        let expected = Outcome::answer(reference::times(&city)[0]);
        assert_eq!(run(city.to_string()), expected, "seed {seed}");
    }
}

#[test]
fn a_long_chain_of_the_longest_corridors() {
    let steps = 100_000;
    let mut chain = City::new(steps + 1, [steps]);
    for chamber in 0..steps {
        chain.join(chamber, chamber + 1, TOP);
        chain.join(chamber, chamber + 1, 0);
    }
    assert_eq!(run(chain.to_string()), Outcome::answer(steps as Time * TOP));
}

/// Leaf `i` has time `i`, so the leaves become final in order, whichever exit is popped first.
/// It then offers the centre `TOP - i`, which beats every offer before it.
#[test]
fn a_star_whose_offers_arrive_worst_first() {
    let leaves = 200_000;
    let exits = [leaves + 1, leaves + 2];
    let mut star = City::new(leaves + 3, exits);
    for leaf in 1..=leaves {
        for exit in exits {
            star.join(leaf, exit, leaf as Time);
        }
        star.join(0, leaf, TOP - 2 * leaf as Time);
    }
    let second_quickest = TOP - leaves as Time + 1;
    assert_eq!(run(star.to_string()), Outcome::answer(second_quickest));
}

#[test]
fn the_highest_chamber_numbers() {
    let input = "10000000 4 1\n0 9999999 1\n0 9999999 2\n\
                 9999999 8388608 30\n9999999 8388608 40\n8388608\n";
    assert_eq!(run(input), Outcome::answer(42));
}
