//! IOI 2011, Crocodile: the least time in which escape from chamber 0 is certain.
//!
//! A corridor *offers* a chamber its crossing time plus the time of its far end. The crocodile
//! blocks the best offer, so a chamber's time is its second best. An exit's time is 0.
//!
//! Dijkstra from the exits finds these times: always finalize the chamber whose second-best
//! offer is least. Later offers come from chambers no quicker than that, so none can beat it.
//! With a radix queue, time and memory are O(N + M).

use std::io::{self, Read, Write};
use std::{collections::BTreeMap, env, fs::File, mem, process};

type Chamber = usize;
type Time = u64;
type Outcome<T> = Result<T, String>;

const START: Chamber = 0;
const NEVER: Time = !0;

fn main() {
    if let Err(why) = run() {
        tell(&why);
        process::exit(1);
    }
}

#[derive(Clone, Copy)]
struct Offers {
    best: Time,
    second: Time,
}

/// T, or `None` if there is no good plan. `on_final` is told each time that becomes final.
fn travel_plan(city: &City, mut on_final: impl FnMut(Chamber, Time)) -> Option<Time> {
    let mut queue = Queue::new(city);
    for exit in (0..city.is_exit.len()).filter(|&chamber| city.is_exit[chamber]) {
        queue.improve(exit, Offers { best: 0, second: 0 });
    }
    loop {
        let (chamber, time) = queue.pop_least_second()?;
        on_final(chamber, time);
        if chamber == START {
            return Some(time);
        }
        for way in city.ways(chamber) {
            let offer = time + Time::from(way.time);
            let Offers { best, second } = queue.offers[way.to()];
            if offer < second {
                queue.improve(way.to(), Offers { best: best.min(offer), second: best.max(offer) });
            }
        }
    }
}

/// T and a plan. A chamber leads only to those finalized before it, so there is no circle.
fn plan_text(city: &City) -> Option<String> {
    let (mut times, mut choices) = (vec![NEVER; city.is_exit.len()], BTreeMap::new());
    let total = travel_plan(city, |chamber, time| {
        if !city.is_exit[chamber] {
            let offer = |way: &Way| (times[way.to()].saturating_add(way.time.into()), way.to());
            let mut offers: Vec<_> = city.ways(chamber).iter().map(offer).collect();
            offers.sort();
            choices.insert(chamber, [offers[0].1, offers[1].1]);
        }
        times[chamber] = time;
    })?;
    let (mut reached, mut lines) = (vec![START], BTreeMap::new());
    while let Some(chamber) = reached.pop() {
        if let Some(next) = choices.remove(&chamber) {
            lines.insert(chamber, format!("\n{} -> {}, else {}", chamber, next[0], next[1]));
            reached.extend(&next);
        }
    }
    Some(lines.values().fold(total.to_string(), |text, line| text + line))
}

fn read_city(mut input: Scanner) -> Outcome<City> {
    let chambers = input.number("N (chambers)", 1, 10_000_000)?;
    let corridors = input.number("M (corridors)", 0, 100_000_000)?;
    let exits = input.number("K (exits)", 0, 100_000_000)?;
    let mut city = City::new(chambers as usize, corridors as usize);
    for done in 0..corridors {
        input.due = ("corridors", corridors - done);
        let a = input.number("a chamber", 0, chambers - 1)?;
        let b = input.number("a chamber", 0, chambers - 1)?;
        let time = input.number("a time", 0, !0)?;
        city.add_way(a, b, time);
        city.add_way(b, a, time);
    }
    for done in 0..exits {
        input.due = ("exits", exits - done);
        city.is_exit[input.number("an exit", 0, chambers - 1)? as Chamber] = true;
    }
    input.finish()?;
    Ok(city.sorted())
}

const USAGE: &str = "usage: crocodile [--plan] [FILE]
Prints the least time of a sure escape from chamber 0; --plan adds the plan.
Input (FILE or stdin): N M K, then M corridors A B L, then the K exits.";

fn run() -> Outcome<()> {
    let (mut wants_plan, mut path) = (false, None);
    for argument in env::args_os().skip(1) {
        match &*argument.to_string_lossy() {
            "--plan" => wants_plan = true,
            "-h" | "--help" => return print(USAGE),
            word if word.starts_with('-') || path.is_some() => {
                tell(&format!("unexpected {:?}\n{}", word, USAGE));
                process::exit(2);
            }
            _ => path = Some(argument.clone()),
        }
    }
    let mut input = Scanner::on_stdin();
    if let Some(path) = path {
        // A folder opens, and fails only when read.
        let file = File::open(&path).and_then(|mut file| file.read(&mut []).and(Ok(file)));
        input.source = Box::new(file.map_err(|why| format!("cannot open {:?}: {}", path, why))?);
    }
    let city = read_city(input)?;
    let text = if wants_plan {
        plan_text(&city)
    } else {
        travel_plan(&city, |_, _| ()).map(|time| time.to_string())
    };
    print(&text.ok_or("no good escape plan exists")?)
}

fn print(text: &str) -> Outcome<()> {
    match writeln!(io::stdout(), "{}", text) {
        Err(ref why) if why.kind() == io::ErrorKind::BrokenPipe => Ok(()),
        result => result.map_err(|why| format!("cannot write the output: {}", why)),
    }
}

fn tell(message: &str) {
    // Unlike `eprintln!`, this cannot panic.
    let _ = writeln!(io::stderr(), "crocodile: {}", message);
}

const BLOCK: usize = 256;

/// One direction of a corridor. `ends` is its far end * BLOCK + its near end % BLOCK.
#[derive(Clone, Copy)]
struct Way {
    ends: u32,
    time: u32,
}

impl Way {
    fn to(self) -> Chamber {
        self.ends as usize / BLOCK
    }
}

/// Ways are filed by block of chambers as they are read, then each block is sorted in cache.
struct City {
    is_exit: Vec<bool>,
    blocks: Vec<Vec<Way>>,
    starts: Vec<[u32; BLOCK + 1]>,
}

impl City {
    fn new(chambers: usize, corridors: usize) -> City {
        let count = chambers / BLOCK + 1;
        // An even share and 5% more, capped as a header may promise too much.
        let room = corridors.min(10_000_000) * 21 / 10 / count;
        let blocks = (0..count).map(|_| Vec::with_capacity(room)).collect();
        City { is_exit: vec![false; chambers], blocks, starts: Vec::new() }
    }

    fn add_way(&mut self, from: u32, to: u32, time: u32) {
        let ends = to * BLOCK as u32 + from % BLOCK as u32;
        self.blocks[from as usize / BLOCK].push(Way { ends, time });
    }

    fn sorted(mut self) -> City {
        for ways in &mut self.blocks {
            let mut starts = [0; BLOCK + 1];
            ways.iter().for_each(|way| starts[way.ends as usize % BLOCK] += 1);
            (0..BLOCK).for_each(|slot| starts[slot + 1] += starts[slot]);
            for way in ways.clone() {
                let start = &mut starts[way.ends as usize % BLOCK];
                *start -= 1;
                ways[*start as usize] = way;
            }
            self.starts.push(starts);
        }
        self
    }

    fn ways(&self, from: Chamber) -> &[Way] {
        let starts = &self.starts[from / BLOCK][from % BLOCK..];
        &self.blocks[from / BLOCK][starts[0] as usize..starts[1] as usize]
    }

    /// Asks the cache for a chamber's ways. Only a hint, so other processors skip it.
    fn prefetch(&self, from: Chamber) {
        let _first = self.ways(from).as_ptr() as *const i8;
        #[cfg(all(target_arch = "x86_64", not(portable)))]
        for line in 0..4 {
            use std::arch::x86_64::*;
            // SAFETY: every x86-64 has SSE, and a prefetch never faults.
            unsafe { _mm_prefetch(_first.wrapping_add(64 * line), _MM_HINT_T0) }
        }
    }
}

/// Up to this size, scanning a bucket beats splitting it.
const FEW: usize = 16;

/// A radix queue, whose buckets run in order of time. Each is for the place and value of the
/// highest base-64 digit in which a second offer differs from `base`.
struct Queue<'a> {
    city: &'a City,
    offers: Vec<Offers>,
    buckets: Vec<Vec<u32>>,
    lowest: usize,
    base: Time,
}

impl<'a> Queue<'a> {
    fn new(city: &'a City) -> Self {
        let offers = vec![Offers { best: NEVER, second: NEVER }; city.is_exit.len()];
        Queue { city, offers, buckets: vec![Vec::new(); 11 * 64], lowest: 0, base: 0 }
    }

    fn improve(&mut self, chamber: Chamber, offers: Offers) {
        let old = mem::replace(&mut self.offers[chamber], offers);
        // Never twice in one bucket, or a chamber would be popped twice.
        if self.bucket(offers.second) != self.bucket(old.second) {
            self.file(chamber);
        }
    }

    fn pop_least_second(&mut self) -> Option<(Chamber, Time)> {
        while self.buckets[self.lowest].is_empty() {
            self.lowest += 1;
            // Any that moved down from here are popped by now, so marked 0.
            let offers = &self.offers;
            self.buckets.get_mut(self.lowest)?.retain(|&old| offers[old as Chamber].second > 0);
        }
        let (lowest, size) = (self.lowest, self.buckets[self.lowest].len());
        let all_tied = lowest < 64;
        let place = (if all_tied { size - 1 } else { 0 }..size)
            .min_by_key(|&place| self.offers[self.buckets[lowest][place] as Chamber].second)?;
        let chamber = self.buckets[lowest].swap_remove(place) as Chamber;
        let time = mem::replace(&mut self.offers[chamber].second, 0);
        if size > FEW && all_tied {
            self.city.prefetch(self.buckets[lowest][size - FEW] as Chamber);
        } else if size > FEW {
            self.base = time;
            self.lowest = self.bucket(time);
            let crowd = mem::replace(&mut self.buckets[lowest], Vec::new());
            crowd.into_iter().for_each(|other| self.file(other as Chamber));
        }
        Some((chamber, time))
    }

    fn bucket(&self, time: Time) -> usize {
        let digit = (63 - ((time ^ self.base) | 1).leading_zeros() as usize) / 6;
        64 * digit + (time >> (6 * digit)) as usize % 64
    }

    fn file(&mut self, chamber: Chamber) {
        let bucket = self.bucket(self.offers[chamber].second);
        self.buckets[bucket].push(chamber as u32);
        if self.buckets[bucket].len() <= FEW {
            self.city.prefetch(chamber);
        }
    }
}

/// Bytes to numbers. The fast path takes only plain, valid ones and leaves the rest to `word`.
struct Scanner {
    source: Box<dyn Read>,
    first_byte: Option<u8>,
    buffer: Vec<u8>,
    at: usize,
    line: u64,
    /// What is missing, and how many, should the input end now.
    due: (&'static str, u32),
}

impl Scanner {
    fn on_stdin() -> Self {
        let source = Box::new(io::stdin());
        Scanner { source, first_byte: None, buffer: Vec::new(), at: 0, line: 1, due: ("", 0) }
    }

    #[inline(always)]
    fn number(&mut self, what: &str, least: u32, most: u32) -> Outcome<u32> {
        while let Some(bytes) = self.buffer[self.at..].get(..16) {
            let (value, length) = leading_digits(bytes);
            if value < least.into() || value > most.into() || !is_gap(bytes[length]) {
                break;
            }
            self.line += ends_line(&bytes[length..]);
            self.at += length + 1;
            if length > 0 {
                return Ok(value as u32);
            }
        }
        self.careful_number(what, least, most)
    }

    #[cold]
    fn careful_number(&mut self, what: &str, least: u32, most: u32) -> Outcome<u32> {
        let (word, line) = self.word()?;
        let found = match (word.parse().ok(), self.due) {
            (Some(value), _) if least <= value && value <= most => return Ok(value),
            _ if !word.is_empty() => word,
            (_, (_, 0)) => "the end of the input".into(),
            (_, (items, count)) => format!("the end of the input ({} missing: {})", items, count),
        };
        Err(format!("line {}: expected {} from {} to {}, found {}", line, what, least, most, found))
    }

    /// Checks what was read past the exits, where contest files keep the answer.
    fn finish(mut self) -> Outcome<()> {
        self.source = Box::new(io::empty());
        // The last read may have cut a no-break space short.
        while self.buffer[self.at..].last() > Some(&0x7f) {
            self.buffer.pop();
        }
        let (word, line) = self.word()?;
        if !self.word()?.0.is_empty() {
            tell("warning: more than one word follows the exits; is M or K miscounted?");
        } else if word.starts_with('"') {
            return Err(format!("line {}: expected a number or nothing, found {}", line, word));
        }
        Ok(())
    }

    /// The next word, quoted unless all digits, and its line. Empty at the end of the input.
    fn word(&mut self) -> Outcome<(String, u64)> {
        let (mut line, mut bytes) = (self.line, Vec::new());
        while let Some(byte) = self.byte()? {
            bytes.push(byte);
            let text = String::from_utf8_lossy(&bytes).into_owned();
            if text.trim().is_empty() || text == "\u{feff}" {
                line = self.line;
                bytes.clear();
            } else if text.ends_with(char::is_whitespace) {
                break;
            } else if text == "0000" {
                bytes.pop();
            } else if bytes.len() == 20 {
                self.at += self.buffer[self.at..].iter().take_while(|&&byte| !is_gap(byte)).count();
                bytes.extend(b"...");
                break;
            }
        }
        let word = String::from_utf8_lossy(&bytes).trim().to_string();
        let is_number = word.bytes().all(|byte| byte.is_ascii_digit());
        Ok((if is_number { word } else { format!("{:?}", word) }, line))
    }

    fn byte(&mut self) -> Outcome<Option<u8>> {
        if self.at == self.buffer.len() {
            self.refill().map_err(|why| format!("cannot read the input: {}", why))?;
        }
        let byte = self.buffer.get(self.at).cloned().filter(|&byte| byte != CTRL_Z);
        if byte.is_some() {
            self.line += ends_line(&self.buffer[self.at..]);
            self.at += 1;
        }
        Ok(byte)
    }

    fn refill(&mut self) -> io::Result<()> {
        let after_cr = self.buffer.ends_with(b"\r");
        self.buffer.resize(1 << 16, 0);
        let size = self.source.read(&mut self.buffer)?;
        self.buffer.truncate(size);
        self.at = 0;
        // A UTF-16 mark opens with a byte that UTF-8 never uses.
        self.first_byte = self.first_byte.or(self.buffer.first().cloned());
        if let Some(mark @ 0xfe..=0xff) = self.first_byte {
            self.source.by_ref().take(size as u64 % 2).read_to_end(&mut self.buffer)?;
            let unit = |pair: &[u8]| match *pair {
                [low, high] if mark == 0xff => u16::from_le_bytes([low, high]),
                [high, low] => u16::from_be_bytes([high, low]),
                _ => pair[0].into(),
            };
            let units: Vec<_> = self.buffer.chunks(2).map(unit).collect();
            self.buffer = String::from_utf16_lossy(&units).into_bytes();
        }
        // A CRLF that two reads split is one line end.
        self.line -= u64::from(after_cr && self.buffer.starts_with(b"\n"));
        Ok(())
    }
}

const CTRL_Z: u8 = 0x1a;

/// The value and count of the digits that open `bytes`, up to ten. Eight are taken at once.
fn leading_digits(bytes: &[u8]) -> (u64, usize) {
    let mut eight = [0; 8];
    eight.copy_from_slice(&bytes[..8]);
    // Digits become 0 to 9; adding 0x76 sets the top bit of any other byte.
    let lanes = u64::from_le_bytes(eight) ^ 0x3030_3030_3030_3030;
    let others = (lanes | lanes.wrapping_add(0x7676_7676_7676_7676)) & 0x8080_8080_8080_8080;
    let mut length = others.trailing_zeros() as usize / 8;
    let ones = lanes.checked_shl(64 - 8 * length as u32).unwrap_or(0);
    let twos = (ones.wrapping_mul((10 << 8) + 1) >> 8) & 0x00ff_00ff_00ff_00ff;
    let fours = (twos.wrapping_mul((100 << 16) + 1) >> 16) & 0x0000_ffff_0000_ffff;
    let mut value = fours.wrapping_mul((10_000 << 32) + 1) >> 32;
    while length >= 8 && length < 10 && bytes[length].is_ascii_digit() {
        value = 10 * value + u64::from(bytes[length] - b'0');
        length += 1;
    }
    (value, length)
}

fn ends_line(bytes: &[u8]) -> u64 {
    (bytes[0] == b'\n' || bytes[0] == b'\r' && bytes.get(1) != Some(&b'\n')).into()
}

fn is_gap(byte: u8) -> bool {
    byte == b' ' || byte.wrapping_sub(b'\t') < 5
}
