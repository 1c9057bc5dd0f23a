//! Tiny seeded cities, thick with ties.

use crate::common::city::{City, Time};
use crate::common::random::Random;
use crate::common::statement;

pub fn lawful(seed: u64) -> City {
    let mut random = Random::new(seed);
    loop {
        let chambers = 3 + random.below(8);
        let exits = 2 + random.below(2).min(chambers - 3);
        let mut city = City::new(chambers, chambers - exits..chambers);
        for a in 0..chambers {
            for b in 0..a {
                if random.below(5) < 3 {
                    city.join(a, b, random.within(1..=4));
                }
            }
        }
        random.shuffle(&mut city.corridors);
        if statement::lawful_answer(&city).is_ok() {
            return city;
        }
    }
}

/// Anything goes: twins, loops, extreme times, repeated exits, no exits, no escape.
pub fn lawless(seed: u64) -> City {
    const TOP: Time = u32::MAX as Time;
    const PALETTES: [&[Time]; 5] = [
        &[0],
        &[0, 0, 1, 2],
        &[1, 2, 3, 4, 5],
        &[0, 1, 63, 64, 65, 4_095, 4_096, 1 << 18, 1 << 24, 1 << 30],
        &[0, 1, TOP / 2, TOP - 1, TOP, TOP],
    ];
    let mut random = Random::new(seed);
    let chambers = 1 + random.below(12);
    let exits = (0..random.below(5)).map(|_| random.below(chambers));
    let mut city = City::new(chambers, exits);
    let times = PALETTES[random.below(PALETTES.len())];
    for _ in 0..random.below(6 * chambers) {
        let (a, b) = (random.below(chambers), random.below(chambers));
        city.join(a, b, times[random.below(times.len())]);
    }
    city
}
