//! Compares two jobs on a machine whose speed drifts.
//!
//! The two runs of a pair are moments apart, so a slow spell hits both and leaves their ratio
//! alone. The median then drops the pairs that a sudden stall hit on one side.

use crate::measure::{self, Feed, Run};
use std::path::Path;

#[derive(Clone, Copy)]
pub struct Job<'a> {
    pub program: &'a Path,
    pub input: &'a Path,
    pub feed: Feed,
    pub expected: &'a str,
}

impl Job<'_> {
    fn run(self) -> Run {
        let run = measure::run(self.program, self.input, self.feed);
        assert_eq!(run.output, self.expected, "{:?} on {:?}", self.program, self.input);
        run
    }
}

/// One job's median time and highest peak of memory.
pub struct Figures {
    pub millis: f64,
    pub mib: f64,
}

pub struct Comparison {
    pub first: Figures,
    pub second: Figures,
    /// The median, over the pairs, of the first job's time divided by the second's.
    pub time_ratio: f64,
}

pub fn compare(first: Job, second: Job, pairs: usize) -> Comparison {
    let run_pair = |pair: usize| {
        // Each goes first in turn, since a run inherits the caches of the one before it.
        if pair.is_multiple_of(2) {
            (first.run(), second.run())
        } else {
            let earlier = second.run();
            (first.run(), earlier)
        }
    };
    let (firsts, seconds): (Vec<Run>, Vec<Run>) = (0..pairs).map(run_pair).unzip();
    let ratios = firsts.iter().zip(&seconds).map(|(a, b)| a.time.div_duration_f64(b.time));
    Comparison { first: figures(&firsts), second: figures(&seconds), time_ratio: median(ratios) }
}

fn figures(runs: &[Run]) -> Figures {
    Figures {
        millis: median(runs.iter().map(|run| run.time.as_secs_f64() * 1e3)),
        mib: runs.iter().map(|run| run.peak_mib).fold(0.0, f64::max),
    }
}

fn median(values: impl Iterator<Item = f64>) -> f64 {
    let mut values: Vec<f64> = values.collect();
    values.sort_by(f64::total_cmp);
    values[values.len() / 2]
}
