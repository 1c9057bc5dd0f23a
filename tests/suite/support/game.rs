//! The oracle: plays the game move by move, with no Dijkstra and no "second smallest".

use crate::common::city::{Chamber, City, Time};

const TRAPPED: Time = Time::MAX;

pub fn play(city: &City) -> Option<Time> {
    let (ways, is_exit) = (city.ways(), city.exit_flags());
    let mut times = vec![TRAPPED; city.chambers];
    // Each round allows one more chamber on the path, and a good plan visits none twice.
    for _ in 0..city.chambers {
        times = (0..city.chambers)
            .map(|chamber| match is_exit[chamber] {
                true => 0,
                false => worst_block(&ways[chamber], &times),
            })
            .collect();
    }
    (times[0] != TRAPPED).then_some(times[0])
}

/// The crocodile tries blocking each corridor, and Benjamas takes the best of the others.
fn worst_block(ways: &[(Chamber, Time)], times: &[Time]) -> Time {
    let best_reply = |blocked: usize| {
        let open = ways.iter().enumerate().filter(|way| way.0 != blocked);
        let totals = open.map(|(_, &(to, crossing))| times[to].saturating_add(crossing));
        totals.min().unwrap_or(TRAPPED)
    };
    (0..ways.len()).map(best_reply).max().unwrap_or(TRAPPED)
}
