//! A plain solution for cities of any size. Unlike the program it keeps no best offers:
//! it queues them all, and a chamber is final when its second one leaves the heap.

use super::city::{City, Time};
use std::cmp::Reverse;
use std::collections::BinaryHeap;

/// Each chamber's time, or `None` where there is no escape.
pub fn times(city: &City) -> Vec<Option<Time>> {
    let ways = city.ways();
    let mut times = vec![None; city.chambers];
    let mut had_offer = city.exit_flags();
    let mut offers: BinaryHeap<_> = city.exits.iter().map(|&exit| Reverse((0, exit))).collect();
    while let Some(Reverse((time, chamber))) = offers.pop() {
        if had_offer[chamber] && times[chamber].is_none() {
            times[chamber] = Some(time);
            let open = ways[chamber].iter().filter(|way| times[way.0].is_none());
            offers.extend(open.map(|&(to, crossing)| Reverse((time + crossing, to))));
        }
        had_offer[chamber] = true;
    }
    times
}
