//! The queue agrees with a plain model, over random operations that keep its contract.

use super::random::Random;
use crate::{queue::Queue, Chamber, Time, NEVER};
use std::collections::BTreeSet;

/// The queue beside its model. Each operation is done to both, and their results are compared.
struct Checked {
    queue: Queue<fn(Chamber)>,
    times: Vec<Time>,
    waiting: BTreeSet<(Time, Chamber)>,
    last_popped: Time,
}

impl Checked {
    fn new(chambers: usize) -> Checked {
        let (times, waiting) = (vec![NEVER; chambers], BTreeSet::new());
        Checked { queue: Queue::new(chambers, |_| ()), times, waiting, last_popped: 0 }
    }

    fn lower(&mut self, chamber: Chamber, time: Time) {
        self.queue.lower(chamber, time);
        if time < self.times[chamber] {
            self.waiting.remove(&(self.times[chamber], chamber));
            self.waiting.insert((time, chamber));
            self.times[chamber] = time;
        }
        assert_eq!(self.queue.time(chamber), self.times[chamber]);
    }

    /// Any of the chambers that tie for the least time may come out.
    fn pop(&mut self) {
        let (chamber, time) = self.queue.pop().expect("a chamber is waiting");
        assert_eq!(time, self.waiting.first().unwrap().0, "the time popped is not the least");
        assert!(self.waiting.remove(&(time, chamber)), "{chamber} is not waiting at {time}");
        self.last_popped = time;
    }

    fn drain(mut self) {
        while !self.waiting.is_empty() {
            self.pop();
        }
        assert_eq!(self.queue.pop(), None);
    }
}

/// Mixes pops with lowerings. `choose_time` is given the last time popped.
fn assert_agrees(random: &mut Random, choose_time: impl Fn(&mut Random, Time) -> Time) {
    let (chambers, steps_per_pop) = (1 + random.below(400), 2 + random.below(20));
    let mut checked = Checked::new(chambers);
    for _ in 0..4 * chambers {
        if random.below(steps_per_pop) == 0 && !checked.waiting.is_empty() {
            checked.pop();
        } else {
            let time = choose_time(random, checked.last_popped).max(checked.last_popped);
            checked.lower(random.below(chambers), time);
        }
    }
    checked.drain();
}

/// Returns a time of at most `most_bits` bits, with each length about as likely as any other.
fn any_magnitude(random: &mut Random, most_bits: u64) -> Time {
    let bits = random.within(0..=most_bits);
    random.within(0..=NEVER - 1).checked_shr((64 - bits) as u32).unwrap_or(0)
}

#[test]
fn steps_of_every_magnitude() {
    for seed in 0..650 {
        println!("seed {seed}");
        assert_agrees(&mut Random::new(seed), |random, last_popped| {
            last_popped.saturating_add(any_magnitude(random, seed % 65))
        });
    }
}

/// The times gather just after a few centres, so buckets split on every level. Small spreads
/// make most of the times tie.
#[test]
fn crowds_and_ties_at_every_magnitude() {
    for seed in 0..650 {
        println!("seed {seed}");
        let mut random = Random::new(seed);
        let centres = [(); 3].map(|()| any_magnitude(&mut random, 64));
        assert_agrees(&mut random, |random, _| {
            centres[random.below(centres.len())].saturating_add(any_magnitude(random, seed % 65))
        });
    }
}

#[test]
fn the_first_and_last_time_of_every_bit_length() {
    let powers = (0..Time::BITS).map(|bit| 1 << bit);
    let mut times: Vec<Time> = powers.flat_map(|power| [power - 1, power]).collect();
    times.push(NEVER - 1);
    Random::new(1).shuffle(&mut times);
    let mut checked = Checked::new(times.len());
    for (chamber, time) in times.into_iter().enumerate() {
        checked.lower(chamber, time);
    }
    checked.drain();
}
