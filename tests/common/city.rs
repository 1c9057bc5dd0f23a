//! A test case as plain data.

use std::fmt;

pub type Chamber = usize;
pub type Time = u64;

#[derive(Clone, Copy)]
pub struct Corridor {
    pub ends: [Chamber; 2],
    pub time: Time,
}

pub struct City {
    pub chambers: usize,
    pub corridors: Vec<Corridor>,
    pub exits: Vec<Chamber>,
}

impl City {
    pub fn new(chambers: usize, exits: impl IntoIterator<Item = Chamber>) -> City {
        City { chambers, corridors: Vec::new(), exits: exits.into_iter().collect() }
    }

    pub fn join(&mut self, a: Chamber, b: Chamber, time: Time) {
        self.corridors.push(Corridor { ends: [a, b], time });
    }

    /// For each chamber, the far end and the time of each of its corridors.
    pub fn ways(&self) -> Vec<Vec<(Chamber, Time)>> {
        let mut ways = vec![Vec::new(); self.chambers];
        for &Corridor { ends: [a, b], time } in &self.corridors {
            ways[a].push((b, time));
            ways[b].push((a, time));
        }
        ways
    }

    pub fn exit_flags(&self) -> Vec<bool> {
        let mut flags = vec![false; self.chambers];
        for &exit in &self.exits {
            flags[exit] = true;
        }
        flags
    }
}

/// The input file, laid out as in the statement.
impl fmt::Display for City {
    fn fmt(&self, file: &mut fmt::Formatter) -> fmt::Result {
        let (m, k) = (self.corridors.len(), self.exits.len());
        writeln!(file, "{} {m} {k}", self.chambers)?;
        for Corridor { ends: [a, b], time } in &self.corridors {
            writeln!(file, "{a} {b} {time}")?;
        }
        let exits: Vec<String> = self.exits.iter().map(Chamber::to_string).collect();
        writeln!(file, "{}", exits.join(" "))
    }
}
