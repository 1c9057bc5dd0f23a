//! Seeded cities that obey the statement, each named after its shape.

use super::city::{Chamber, City, Time};
use super::random::Random;
use super::reference;
use super::statement::LONGEST;
use std::collections::HashSet;
use std::ops::RangeInclusive;

/// The largest N of subtask 3.
pub const CHAMBERS: usize = 100_000;
const CORRIDORS_PER_CHAMBER: usize = 10;
/// The largest M of subtask 3.
pub const CORRIDORS: usize = CHAMBERS * CORRIDORS_PER_CHAMBER;

pub type Shape = (&'static str, fn() -> City);

/// The shapes at the limits of subtask 3.
pub const LARGEST: [Shape; 8] = [
    ("random", || random(CHAMBERS, 100_000_000)),
    ("random, times to 1,000", || random(CHAMBERS, 1_000)),
    ("random, every time 1", || random(CHAMBERS, 1)),
    ("hidden quick ways", hidden_quick_ways),
    ("deep band", deep_band),
    ("improving band", improving_band),
    ("ten exits", ten_exits),
    ("dense", || dense(1_500, CORRIDORS)),
];

/// These are as large, and crowd nearly all their chambers into one bucket of the queue.
pub const CROWDED: [Shape; 2] = [
    ("close times", || crowd(CHAMBERS, 0..=1_000_000)),
    ("equal times", || crowd(CHAMBERS, 1..=1)),
];

/// Each of these aims at a weak spot: two at the queue, and one at memory.
pub const HOSTILE: [Shape; 3] = [CROWDED[0], CROWDED[1], ("lopsided", lopsided)];

/// Corridors join random pairs, and one chamber in a hundred is an exit.
pub fn random(chambers: usize, longest: Time) -> City {
    let mut random = Random::new(1);
    let mut city = City::new(chambers, 0..chambers / 100);
    let corridors = chambers * CORRIDORS_PER_CHAMBER;
    fill(&mut city, corridors, 1..=longest, &mut random);
    shuffled(city, &mut random)
}

/// Each chamber has quick corridors to two earlier ones. All others are slow.
fn hidden_quick_ways() -> City {
    let mut random = Random::new(2);
    let mut city = City::new(CHAMBERS, 0..2);
    for chamber in 2..CHAMBERS {
        let first = random.below(chamber);
        let second = (first + 1 + random.below(chamber - 1)) % chamber;
        city.join(chamber, first, random.within(1..=1_000));
        city.join(chamber, second, random.within(1..=1_000));
    }
    fill(&mut city, CORRIDORS, LONGEST / 2..=LONGEST, &mut random);
    shuffled(city, &mut random)
}

/// A band left in order, which is kind to any solution's cache.
fn deep_band() -> City {
    let mut random = Random::new(3);
    slowest_first(band(|_| random.within(1..=10_000)))
}

/// Long jumps cost so much that each chamber's offers arrive worst first.
fn improving_band() -> City {
    let mut random = Random::new(4);
    let city = band(|jump| 1_000 * jump * jump + random.within(0..=99));
    shuffled(city, &mut random)
}

/// Each chamber is joined to the ten before it, and the first ten are exits.
fn band(mut time_of_jump: impl FnMut(u64) -> Time) -> City {
    let mut city = City::new(CHAMBERS, 0..CORRIDORS_PER_CHAMBER);
    for chamber in CORRIDORS_PER_CHAMBER..CHAMBERS {
        for jump in 1..=CORRIDORS_PER_CHAMBER {
            city.join(chamber - jump, chamber, time_of_jump(jump as u64));
        }
    }
    city
}

/// Every other chamber is joined to each of ten exits, so all wait in the queue at once.
fn ten_exits() -> City {
    let mut random = Random::new(5);
    let mut city = City::new(CHAMBERS, 0..10);
    for chamber in 10..CHAMBERS {
        for exit in 0..10 {
            city.join(chamber, exit, random.within(1..=LONGEST));
        }
    }
    shuffled(city, &mut random)
}

/// Few chambers and many corridors, with ten exits.
pub fn dense(chambers: usize, corridors: usize) -> City {
    let mut random = Random::new(6);
    let mut city = City::new(chambers, 0..10);
    fill(&mut city, corridors, 1..=LONGEST, &mut random);
    shuffled(city, &mut random)
}

/// Every chamber has corridors to the same two exits, one of time 1 and one of 990,000,000 plus
/// an amount in `extra`. So they all wait in one bucket of the queue, and one slower chamber has to
/// wait for them all. The other corridors are too slow to matter.
pub fn crowd(chambers: usize, extra: RangeInclusive<Time>) -> City {
    const LONG: Time = 990_000_000;
    let mut random = Random::new(7);
    let mut city = City::new(chambers, 0..2);
    for chamber in 2..chambers {
        let is_slowest = chamber == 2;
        let extra = if is_slowest { extra.end() + 1 } else { random.within(extra.clone()) };
        city.join(chamber, 0, 1);
        city.join(chamber, 1, LONG + extra);
    }
    fill(&mut city, chambers * CORRIDORS_PER_CHAMBER, LONGEST / 2..=LONGEST, &mut random);
    shuffled(city, &mut random)
}

/// Every corridor starts at one of a few hubs, which share one block of 256 chambers. The far ends
/// lie in every second block, each of which just outgrows the memory reserved for it.
fn lopsided() -> City {
    const HUBS: usize = 21;
    let mut random = Random::new(8);
    let mut city = City::new(CHAMBERS, HUBS..CHAMBERS);
    for exit in (0..CHAMBERS).filter(|chamber| chamber / 256 % 2 == 1).take(CORRIDORS / HUBS) {
        for hub in 0..HUBS {
            city.join(hub, exit, random.within(1..=LONGEST));
        }
    }
    random.shuffle(&mut city.corridors);
    slowest_first(city)
}

/// Joins random new pairs until the city has this many corridors.
fn fill(city: &mut City, corridors: usize, times: RangeInclusive<Time>, random: &mut Random) {
    let pair = |[a, b]: [Chamber; 2]| (a.min(b), a.max(b));
    let mut joined: HashSet<_> = city.corridors.iter().map(|old| pair(old.ends)).collect();
    while city.corridors.len() < corridors {
        let (a, b) = (random.below(city.chambers), random.below(city.chambers));
        if a != b && joined.insert(pair([a, b])) {
            city.join(a, b, random.within(times.clone()));
        }
    }
}

/// Hides how the city was built: its names, its corridors' order and their direction.
pub fn shuffled(mut city: City, random: &mut Random) -> City {
    let mut names: Vec<Chamber> = (0..city.chambers).collect();
    random.shuffle(&mut names);
    rename(&mut city, &names);
    random.shuffle(&mut city.corridors);
    for corridor in &mut city.corridors {
        random.shuffle(&mut corridor.ends);
    }
    slowest_first(city)
}

/// Names the slowest lawful start 0, so that stopping early saves nothing.
fn slowest_first(mut city: City) -> City {
    let times = reference::times(&city);
    let slowest = (0..city.chambers)
        .max_by_key(|&chamber| times[chamber].filter(|&time| time <= LONGEST))
        .expect("a city has chambers");
    let mut names: Vec<Chamber> = (0..city.chambers).collect();
    names.swap(0, slowest);
    rename(&mut city, &names);
    city
}

fn rename(city: &mut City, names: &[Chamber]) {
    let ends = city.corridors.iter_mut().flat_map(|each| &mut each.ends);
    for chamber in ends.chain(&mut city.exits) {
        *chamber = names[*chamber];
    }
}
