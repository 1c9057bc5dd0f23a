//! The yardstick: the solution a good contestant writes with the standard library's parts.

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::io::{self, Read};

/// Past any lawful answer, and low enough that adding a corridor's time fits 32 bits.
const NEVER: u32 = 2_000_000_000;

pub fn main() {
    let mut input = String::new();
    io::stdin().read_to_string(&mut input).unwrap();
    let mut words = input.split_ascii_whitespace();
    let mut number = || words.next().unwrap().parse::<u32>().unwrap();

    let (chambers, corridors, exits) = (number() as usize, number(), number());
    let mut ways: Vec<Vec<(u32, u32)>> = vec![Vec::new(); chambers];
    for _ in 0..corridors {
        let (a, b, time) = (number(), number(), number());
        ways[a as usize].push((b, time));
        ways[b as usize].push((a, time));
    }

    let mut two_best = vec![(NEVER, NEVER); chambers];
    let mut heap = BinaryHeap::new();
    for _ in 0..exits {
        let exit = number();
        two_best[exit as usize] = (0, 0);
        heap.push(Reverse((0, exit)));
    }
    while let Some(Reverse((time, chamber))) = heap.pop() {
        if time > two_best[chamber as usize].1 {
            continue;
        }
        for &(to, crossing) in &ways[chamber as usize] {
            let offer = time + crossing;
            let (best, second) = two_best[to as usize];
            if offer < second {
                two_best[to as usize] = (best.min(offer), best.max(offer));
                if best.max(offer) < second {
                    heap.push(Reverse((best.max(offer), to)));
                }
            }
        }
    }
    println!("{}", two_best[0].1);
}
