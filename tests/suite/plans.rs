//! Every printed plan takes exactly T against the worst crocodile.

use crate::common::city::{Chamber, City, Time};
use crate::common::{reference, shapes};
use crate::support::program::{crocodile, pipe_into, Outcome};
use crate::support::{cases, tiny};
use std::collections::BTreeMap;

/// For each chamber, where to go first and where to go if that way is blocked.
type Plan = BTreeMap<Chamber, [Chamber; 2]>;

fn run_with_plan(input: impl AsRef<[u8]>) -> Outcome {
    pipe_into(crocodile().arg("--plan"), input)
}

fn parse(text: &str) -> (Time, Plan) {
    let mut lines = text.lines();
    let (total, mut plan) = (lines.next().unwrap().parse().unwrap(), Plan::new());
    for line in lines {
        let (chamber, choices) = line.split_once(" -> ").expect(line);
        let (first, other) = choices.split_once(", else ").expect(line);
        let [chamber, first, other] = [chamber, first, other].map(|name| name.parse().unwrap());
        assert!(plan.keys().next_back() < Some(&chamber), "{line} is out of order");
        plan.insert(chamber, [first, other]);
    }
    (total, plan)
}

/// The longest the plan can take. Fails on a circle, a missing or idle line, or a false corridor.
fn replay(city: &City, mut plan: Plan) -> Time {
    let ways = city.ways();
    let mut times: Vec<_> = city.exit_flags().iter().map(|is_exit| is_exit.then_some(0)).collect();
    let mut path = vec![0];
    while times[0].is_none() {
        assert!(path.len() <= city.chambers, "the plan goes round in a circle");
        let chamber = path[path.len() - 1];
        let [first, other] = plan[&chamber];
        if let Some(unknown) = [first, other].into_iter().find(|&next| times[next].is_none()) {
            path.push(unknown);
            continue;
        }
        let total = |next: Chamber, rank: usize| {
            let corridors = ways[chamber].iter().filter(|way| way.0 == next);
            let mut crossings: Vec<Time> = corridors.map(|way| way.1).collect();
            crossings.sort();
            crossings[rank] + times[next].unwrap()
        };
        // A chamber named twice means its two quickest corridors.
        let (unblocked, blocked) = (total(first, 0), total(other, usize::from(first == other)));
        assert!(unblocked <= blocked, "chamber {chamber} names its slower way first");
        times[chamber] = Some(blocked);
        plan.remove(&chamber);
        path.pop();
    }
    assert_eq!(plan, Plan::new(), "lines for exits, or for chambers never reached");
    times[0].unwrap()
}

fn assert_plan_is_optimal(city: City) {
    let outcome = run_with_plan(city.to_string());
    let Some(best) = reference::times(&city)[0] else {
        return assert_eq!(outcome, Outcome::answer(None));
    };
    assert_eq!((outcome.status, &*outcome.stderr), (Some(0), ""));
    let (total, plan) = parse(&outcome.stdout);
    assert_eq!((total, replay(&city, plan)), (best, best));
}

#[test]
fn the_second_example() {
    let outcome = pipe_into(crocodile().arg("--plan").arg(cases::input("example-2")), "");
    assert_eq!(outcome, Outcome::success("14\n0 -> 3, else 2\n2 -> 3, else 1\n"));
}

#[test]
fn a_start_that_is_an_exit_needs_no_line() {
    assert_eq!(run_with_plan("2 2 1\n0 1 1\n0 1 1\n0\n"), Outcome::answer(0));
}

/// Going by chamber 2 would be as good, but users may have saved this output.
#[test]
fn the_choice_among_equal_plans_is_stable() {
    let input = "4 6 1\n2 1 0\n0 3 0\n2 3 0\n3 0 0\n2 0 0\n3 2 0\n3\n";
    assert_eq!(run_with_plan(input), Outcome::success("0\n0 -> 3, else 3\n"));
}

#[test]
fn equal_offers_are_named_in_the_order_of_their_chambers() {
    for corridors in ["0 1 5\n0 2 5\n0 3 5", "0 3 5\n0 2 5\n0 1 5"] {
        let outcome = run_with_plan(format!("4 3 3\n{corridors}\n1 2 3\n"));
        assert_eq!(outcome, Outcome::success("5\n0 -> 1, else 2\n"));
    }
}

#[test]
fn tiny_cities_with_ties_twins_and_times_of_0() {
    (0..150).map(tiny::lawful).for_each(assert_plan_is_optimal);
    (0..600).map(tiny::lawless).for_each(assert_plan_is_optimal);
}

#[test]
fn random_cities() {
    for longest in [1, 1_000, 100_000_000] {
        assert_plan_is_optimal(shapes::random(5_000, longest));
    }
}

#[test]
fn a_plan_100_000_chambers_deep() {
    for time in [0, 1] {
        let depth = 100_000;
        let mut ladder = City::new(depth + 2, [depth, depth + 1]);
        for chamber in 0..depth {
            ladder.join(chamber, chamber + 1, time);
            ladder.join(chamber, chamber + 2, time);
        }
        assert_plan_is_optimal(ladder);
    }
}
