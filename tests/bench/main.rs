//! `cargo bench`: the program beside a bare read and a textbook solution, as a Markdown table.

#![allow(clippy::incompatible_msrv)]

#[path = "../common/mod.rs"]
mod common;
mod measure;

// Built alone by `rustc`; named here so that rustfmt and clippy see them.
#[expect(dead_code)]
mod bare_read;
#[expect(dead_code)]
mod textbook;

use common::city::City;
use common::{shapes, statement, toolchain};
use measure::{Feed, Run};
use std::path::{Path, PathBuf};
use std::{env, fs};

const ROUNDS: usize = 15;
/// The textbook needs some ten seconds a round on the tenfold city.
const TENFOLD_ROUNDS: usize = 5;

struct Case {
    file: PathBuf,
    answer: String,
}

impl Case {
    fn new(folder: &str, city: &City, line_end: &str) -> Case {
        let file = toolchain::scratch_folder(folder).join("case.in");
        fs::write(&file, city.to_string().replace('\n', line_end)).unwrap();
        Case { file, answer: format!("{}\n", statement::lawful_answer(city).unwrap()) }
    }
}

impl Drop for Case {
    fn drop(&mut self) {
        let _ = fs::remove_file(&self.file);
    }
}

/// A program, its input, and what it must print.
type Job<'a> = (&'a Path, &'a Path, &'a str);

/// One program on one input: its median time and its highest peak of memory.
struct Figures {
    millis: f64,
    mib: f64,
}

impl Figures {
    fn new(mut runs: Vec<Run>) -> Figures {
        runs.sort_by_key(|run| run.time);
        Figures {
            millis: runs[runs.len() / 2].time.as_secs_f64() * 1e3,
            mib: runs.iter().map(|run| run.peak_mib).fold(0.0, f64::max),
        }
    }
}

/// Runs the jobs in turn, so that a slow spell of the machine hits them alike.
fn side_by_side<const N: usize>(jobs: [Job; N], feed: Feed, rounds: usize) -> [Figures; N] {
    let mut runs = jobs.map(|_| Vec::new());
    for _ in 0..rounds {
        for ((program, input, expected), runs) in jobs.iter().zip(&mut runs) {
            let run = measure::run(program, input, feed);
            assert_eq!(run.output, *expected, "{program:?} on {input:?}");
            runs.push(run);
        }
    }
    runs.map(Figures::new)
}

struct Row {
    speed_over_textbook: f64,
    time_over_read: f64,
}

struct Bench {
    ours: PathBuf,
    textbook: PathBuf,
    bare_read: PathBuf,
}

impl Bench {
    fn new() -> Bench {
        Bench {
            ours: toolchain::build("src/main.rs", "bench-ours", &[]),
            textbook: toolchain::build("tests/bench/textbook.rs", "bench-textbook", &[]),
            bare_read: toolchain::build("tests/bench/bare_read.rs", "bench-bare-read", &[]),
        }
    }

    fn row(&self, name: &str, case: &Case, feed: Feed, rounds: usize) -> Row {
        let jobs: [Job; 3] = [
            (&self.ours, &case.file, &case.answer),
            (&self.textbook, &case.file, &case.answer),
            (&self.bare_read, &case.file, ""),
        ];
        let [ours, textbook, bare_read] = side_by_side(jobs, feed, rounds);
        let speed_over_textbook = textbook.millis / ours.millis;
        let time_over_read = ours.millis / bare_read.millis;
        println!(
            "| {name:<24} | {:6.1} | {speed_over_textbook:16.1}x | {time_over_read:16.1}x \
             | {:5.1} | {:12.1} |",
            ours.millis, ours.mib, textbook.mib
        );
        Row { speed_over_textbook, time_over_read }
    }

    fn shape_row(&self, &(name, shape): &shapes::Shape) -> Row {
        let case = Case::new("bench-shape", &shape(), "\n");
        let row = self.row(name, &case, Feed::File, ROUNDS);
        let capped = measure::output_under_cap(&self.ours, &case.file);
        assert_eq!(capped, case.answer, "{name} in 128 MiB of address space");
        row
    }
}

fn geometric_mean(rows: &[Row], ratio: fn(&Row) -> f64) -> f64 {
    (rows.iter().map(|row| ratio(row).ln()).sum::<f64>() / rows.len() as f64).exp()
}

fn main() {
    let arguments: Vec<String> = env::args().skip(1).collect();
    if let [flag, program] = &arguments[..] {
        if flag == measure::LAUNCH_FLAG {
            return measure::launch(program);
        }
    }

    let bench = Bench::new();
    println!(
        "| Shape                    |     ms | Speed vs textbook | Time vs bare read \
         |   MiB | Textbook MiB |\n\
         |--------------------------|-------:|------------------:|------------------:\
         |------:|-------------:|"
    );
    let rows = shapes::LARGEST.map(|shape| bench.shape_row(&shape));

    let (_, random) = shapes::LARGEST[0];
    let city = random();
    let plain = Case::new("bench-plain", &city, "\n");
    bench.row("random, piped", &plain, Feed::Pipe, ROUNDS);
    bench.row("random, CRLF", &Case::new("bench-crlf", &city, "\r\n"), Feed::File, ROUNDS);
    let city = shapes::random(10 * shapes::CHAMBERS, 100_000_000);
    let tenfold = Case::new("bench-tenfold", &city, "\n");
    bench.row("random, ten times larger", &tenfold, Feed::File, TENFOLD_ROUNDS);
    let sizes = [&plain, &tenfold].map(|case| (&*bench.ours, &*case.file, &*case.answer));
    let [small, large] = side_by_side(sizes, Feed::File, ROUNDS);

    println!(
        "\nGeometric mean of the eight shapes: {:.1}x the textbook's speed, \
         {:.1}x a bare read's time.",
        geometric_mean(&rows, |row| row.speed_over_textbook),
        geometric_mean(&rows, |row| row.time_over_read)
    );
    println!(
        "Ten times the size takes {:.1}x the time and {:.1}x the memory.",
        large.millis / small.millis,
        large.mib / small.mib
    );
}
