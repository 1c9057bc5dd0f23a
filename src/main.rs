//! IOI 2011, Crocodile.
//!
//! The crocodile always blocks the best way out, so a chamber's time is the second smallest of
//! its offers: corridor time + time at the far end. Dijkstra from the exits finds these times.

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::io::{self, Read, Write};
use std::process;

type Chamber = usize;
type Time = u64;
type Outcome<T> = Result<T, String>;

const NEVER: Time = !0;

fn main() {
    if let Err(message) = run() {
        let _ = writeln!(io::stderr(), "crocodile: {}", message);
        process::exit(1);
    }
}

fn run() -> Outcome<()> {
    let city = read_city(&mut Scanner::new())?;
    let time = travel_plan(&city).ok_or("no good escape plan exists")?;
    writeln!(io::stdout(), "{}", time).map_err(|error| error.to_string())
}

fn travel_plan(city: &City) -> Option<Time> {
    let mut offers = vec![(NEVER, NEVER); city.chambers];
    let mut queue = BinaryHeap::new();
    for &exit in &city.exits {
        if offers[exit].1 != 0 {
            offers[exit] = (0, 0);
            queue.push(Reverse((0, exit)));
        }
    }
    while let Some(Reverse((time, chamber))) = queue.pop() {
        if chamber == 0 {
            return Some(time);
        }
        if time > offers[chamber].1 {
            continue;
        }
        for way in &city.ways[city.starts[chamber] as usize..city.starts[chamber + 1] as usize] {
            let (to, offer) = (way.to as Chamber, time + Time::from(way.time));
            let (best, second) = offers[to];
            if offer < second {
                offers[to] = (best.min(offer), best.max(offer));
                if offers[to].1 < second {
                    queue.push(Reverse((offers[to].1, to)));
                }
            }
        }
    }
    None
}

#[derive(Clone, Copy, Default)]
struct Way {
    to: u32,
    time: u32,
}

struct City {
    chambers: usize,
    starts: Vec<u32>,
    ways: Vec<Way>,
    exits: Vec<Chamber>,
}

fn read_city(input: &mut Scanner) -> Outcome<City> {
    let chambers = input.number(10_000_000)?;
    let last = chambers.checked_sub(1).ok_or("the city has no chambers")?;
    let (corridors, exits) = (input.number(100_000_000)?, input.number(100_000_000)?);
    let mut list = Vec::new();
    let mut starts = vec![0; chambers as usize + 1];
    for _ in 0..corridors {
        let (a, b, time) = (input.number(last)?, input.number(last)?, input.number(!0)?);
        starts[a as usize] += 1;
        starts[b as usize] += 1;
        list.push((a, b, time));
    }
    for chamber in 1..starts.len() {
        starts[chamber] += starts[chamber - 1];
    }
    let mut ways = vec![Way::default(); 2 * list.len()];
    for (a, b, time) in list {
        for &(from, to) in &[(a, b), (b, a)] {
            starts[from as usize] -= 1;
            ways[starts[from as usize] as usize] = Way { to, time };
        }
    }
    let exits = (0..exits).map(|_| input.number(last).map(|exit| exit as Chamber));
    Ok(City {
        chambers: chambers as usize,
        starts,
        ways,
        exits: exits.collect::<Outcome<_>>()?,
    })
}

struct Scanner {
    buffer: Vec<u8>,
    at: usize,
    end: usize,
}

impl Scanner {
    fn new() -> Scanner {
        let buffer = vec![0; 1 << 16];
        Scanner {
            buffer,
            at: 0,
            end: 0,
        }
    }

    #[inline(always)]
    fn number(&mut self, most: u32) -> Outcome<u32> {
        if self.at + 9 <= self.end {
            let mut bytes = [0; 8];
            bytes.copy_from_slice(&self.buffer[self.at..self.at + 8]);
            let digits = u64::from_le_bytes(bytes) ^ 0x3030_3030_3030_3030;
            let others =
                (digits | digits.wrapping_add(0x7676_7676_7676_7676)) & 0x8080_8080_8080_8080;
            let length = others.trailing_zeros() as usize / 8;
            if length > 0 && self.buffer[self.at + length].is_ascii_whitespace() {
                let ones = digits << (64 - 8 * length);
                let twos = (ones.wrapping_mul(10 << 8 | 1) >> 8) & 0x00ff_00ff_00ff_00ff;
                let fours = (twos.wrapping_mul(100 << 16 | 1) >> 16) & 0x0000_ffff_0000_ffff;
                let value = (fours.wrapping_mul(10_000 << 32 | 1) >> 32) as u32;
                if value <= most {
                    self.at += length + 1;
                    return Ok(value);
                }
            }
        }
        self.number_by_bytes(most)
    }

    fn number_by_bytes(&mut self, most: u32) -> Outcome<u32> {
        let mut value = None;
        while let Some(byte) = self.byte()? {
            match byte {
                b'0'..=b'9' => value = Some(value.unwrap_or(0) * 10 + u64::from(byte - b'0')),
                _ if !byte.is_ascii_whitespace() => return Err("expected a number".into()),
                _ if value.is_some() => break,
                _ => {}
            }
            if value > Some(most.into()) {
                return Err(format!("expected a number up to {}", most));
            }
        }
        Ok(value.ok_or("the input ends early")? as u32)
    }

    fn byte(&mut self) -> Outcome<Option<u8>> {
        if self.at == self.end {
            self.at = 0;
            self.end = io::stdin()
                .read(&mut self.buffer)
                .map_err(|error| error.to_string())?;
            if self.end == 0 {
                return Ok(None);
            }
        }
        self.at += 1;
        Ok(Some(self.buffer[self.at - 1]))
    }
}
