//! `cargo bench`: the program beside a bare read and a textbook solution, as a Markdown table.

#![allow(clippy::incompatible_msrv)]

#[path = "../common/mod.rs"]
mod common;
mod measure;
mod pairs;

// Built alone by `rustc`; named here so that rustfmt and clippy see them.
#[expect(dead_code)]
mod bare_read;
// The README says that this one needs Rust 1.34, so Clippy holds it to that.
#[clippy::msrv = "1.34"]
#[warn(clippy::incompatible_msrv)]
#[expect(dead_code)]
mod textbook;

use common::city::City;
use common::{forms, shapes, statement, toolchain};
use measure::Feed;
use pairs::{compare, Job};
use std::path::{Path, PathBuf};
use std::{env, fs};

const PAIRS: usize = 41;
/// The textbook needs several seconds a run on the tenfold city.
const TENFOLD_PAIRS: usize = 9;
/// Of `forms::ALL`, the one that takes longest to read.
const SLOWEST_FORM: &str = "30 leading zeros";
/// A crowded city may take at most this many times as long as the random one.
const CROWDED_LIMIT: f64 = 1.5;

struct Case {
    file: PathBuf,
    answer: String,
}

impl Case {
    fn new(folder: &str, city: &City, form: &str) -> Case {
        let (_, save) = forms::ALL.into_iter().find(|&(name, _)| name == form).expect(form);
        let file = toolchain::scratch_folder(folder).join("case.in");
        fs::write(&file, save(&city.to_string())).unwrap();
        Case { file, answer: format!("{}\n", statement::lawful_answer(city).unwrap()) }
    }

    fn job<'a>(&'a self, program: &'a Path, feed: Feed) -> Job<'a> {
        Job { program, input: &self.file, feed, expected: &self.answer }
    }
}

impl Drop for Case {
    fn drop(&mut self) {
        let _ = fs::remove_file(&self.file);
    }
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

    /// The textbook reads `clean`, which may be another form of our case.
    fn row(&self, name: &str, ours: Job, clean: &Case) -> Row {
        let race = compare(clean.job(&self.textbook, ours.feed), ours, PAIRS);
        let floor = compare(ours, Job { program: &self.bare_read, expected: "", ..ours }, PAIRS);
        let (speed_over_textbook, time_over_read) = (race.time_ratio, floor.time_ratio);
        println!(
            "| {name:<24} | {:6.1} | {speed_over_textbook:16.1}x | {time_over_read:16.1}x \
             | {:5.1} | {:12.1} |",
            race.second.millis, race.second.mib, race.first.mib
        );
        Row { speed_over_textbook, time_over_read }
    }

    fn shape_row(&self, &(name, shape): &shapes::Shape) -> Row {
        let case = Case::new("bench-shape", &shape(), "clean");
        self.row(name, case.job(&self.ours, Feed::File), &case)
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
    measure::pin_to_one_core();
    println!(
        "| Shape                    |     ms | Speed vs textbook | Time vs bare read \
         |   MiB | Textbook MiB |\n\
         |--------------------------|-------:|------------------:|------------------:\
         |------:|-------------:|"
    );
    let rows = shapes::LARGEST.map(|shape| bench.shape_row(&shape));

    let (_, random) = shapes::LARGEST[0];
    let city = random();
    let plain = Case::new("bench-plain", &city, "clean");
    bench.row("random, piped", plain.job(&bench.ours, Feed::Pipe), &plain);
    for form in ["CRLF", SLOWEST_FORM] {
        let saved = Case::new("bench-form", &city, form);
        let ours = saved.job(&bench.ours, Feed::File);
        bench.row(&format!("random, {form}"), ours, &plain);
    }
    let hostile_times = shapes::HOSTILE.map(|(name, shape)| {
        let case = Case::new("bench-hostile", &shape(), "clean");
        let ours = case.job(&bench.ours, Feed::File);
        let ratio = compare(ours, plain.job(&bench.ours, Feed::File), PAIRS).time_ratio;
        let is_crowded = shapes::CROWDED.iter().any(|&(crowded, _)| crowded == name);
        assert!(
            !is_crowded || ratio <= CROWDED_LIMIT,
            "\"{name}\" takes {ratio:.2}x the random city's time; the limit is {CROWDED_LIMIT}x"
        );
        bench.row(name, ours, &case);
        (name, ratio)
    });
    let city = shapes::random(10 * shapes::CHAMBERS, 100_000_000);
    let tenfold = Case::new("bench-tenfold", &city, "clean");
    let [small, large] = [&plain, &tenfold].map(|case| case.job(&bench.ours, Feed::File));
    let growth = compare(large, small, PAIRS);
    let race = compare(tenfold.job(&bench.textbook, Feed::File), large, TENFOLD_PAIRS);
    let noise = compare(small, small, PAIRS);

    println!(
        "\n- By geometric mean over the first eight rows, the program is {:.1}x as fast as the \
         textbook\n  solution, and takes {:.1}x as long as the bare read.",
        geometric_mean(&rows, |row| row.speed_over_textbook),
        geometric_mean(&rows, |row| row.time_over_read)
    );
    for (name, ratio) in hostile_times {
        println!("- The \"{name}\" city takes {ratio:.2}x as long as the random city.");
    }
    println!(
        "- A random city of ten times the size takes {:.1}x the time and {:.1}x the memory. \
         On it,\n  the program is {:.1}x as fast as the textbook solution.",
        growth.time_ratio,
        growth.first.mib / growth.second.mib,
        race.time_ratio
    );
    println!(
        "- As a check on noise, timing the program against itself gives a ratio of {:.2}.",
        noise.time_ratio
    );
}
