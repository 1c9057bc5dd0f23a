//! Time and peak memory of one whole process. Linux only.
//!
//! A child's peak memory starts at its parent's, and the benchmark holds whole cities. So each
//! run goes through a launcher: a fresh, small copy of the benchmark that starts the program.

use std::ffi::{c_int, c_long};
use std::fs::File;
use std::io::Write;
use std::path::Path;
use std::process::{self, Command, Stdio};
use std::time::{Duration, Instant};
use std::{env, fs};

pub const LAUNCH_FLAG: &str = "--launch";

#[derive(Clone, Copy, PartialEq)]
pub enum Feed {
    File,
    Pipe,
}

pub struct Run {
    pub time: Duration,
    pub peak_mib: f64,
    pub output: String,
}

/// Keeps this process, and all that it starts, on the last core it may use.
pub fn pin_to_one_core() {
    let status = fs::read_to_string("/proc/self/status").unwrap();
    let cores = status.lines().find_map(|line| line.strip_prefix("Cpus_allowed_list:")).unwrap();
    let core = cores.trim().rsplit([',', '-']).next().unwrap();
    let taskset = Command::new("taskset").args(["-pc", core, &process::id().to_string()]).output();
    assert!(taskset.expect("taskset is on the PATH").status.success(), "cannot pin to core {core}");
}

pub fn run(program: &Path, input: &Path, feed: Feed) -> Run {
    // Loaded before the clock starts, so that a piped run pays for the pipe alone.
    let piped_bytes = (feed == Feed::Pipe).then(|| fs::read(input).unwrap());
    let stdin = match feed {
        Feed::File => File::open(input).unwrap().into(),
        Feed::Pipe => Stdio::piped(),
    };
    let mut launcher = Command::new(env::current_exe().unwrap())
        .arg(LAUNCH_FLAG)
        .arg(program)
        .stdin(stdin)
        .stdout(Stdio::piped())
        .spawn()
        .unwrap();
    if let Some(bytes) = &piped_bytes {
        launcher.stdin.take().unwrap().write_all(bytes).unwrap();
    }
    let finished = launcher.wait_with_output().unwrap();
    assert!(finished.status.success(), "{program:?} failed");
    let text = String::from_utf8(finished.stdout).unwrap();
    let [output, nanos, kib] = text.split('\t').collect::<Vec<_>>()[..] else {
        panic!("the launcher printed {text:?}");
    };
    Run {
        time: Duration::from_nanos(nanos.parse().unwrap()),
        peak_mib: kib.parse::<f64>().unwrap() / 1024.0,
        output: output.to_owned(),
    }
}

/// The launcher: runs `program` on this process's streams, then appends the figures.
pub fn launch(program: &str) {
    let start = Instant::now();
    let status = Command::new(program).status().unwrap();
    let nanos = start.elapsed().as_nanos();
    assert!(status.success(), "{program}: {status}");
    print!("\t{nanos}\t{}", peak_kib_of_children());
}

fn peak_kib_of_children() -> c_long {
    #[repr(C)]
    #[derive(Default)]
    struct Usage {
        cpu_times: [c_long; 4],
        peak_kib: c_long,
        counters: [c_long; 13],
    }
    extern "C" {
        fn getrusage(who: c_int, usage: *mut Usage) -> c_int;
    }
    const CHILDREN: c_int = -1;
    let mut usage = Usage::default();
    // SAFETY: `Usage` has the layout of `struct rusage`, and outlives the call.
    assert_eq!(unsafe { getrusage(CHILDREN, &mut usage) }, 0);
    usage.peak_kib
}
