//! IOI 2011, Crocodile: the least time in which escape from chamber 0 is certain.
//!
//! **The rule.** A corridor *offers* a chamber its crossing time plus the time of its far end.
//! The crocodile blocks the best offer, so a chamber's time is its second best. An exit's is 0.
//!
//! **Why Dijkstra finds it.** Only final chambers make offers, starting with the exits. Of the
//! others, take the one whose second-best offer is least. Every offer still to come will be from
//! a chamber at least that slow, so it cannot beat the best two so far: the time is final.
//!
//! **Cost.** Each corridor makes at most two offers, and the queue takes constant amortized time
//! for each, so finding T takes O(N + M) time and memory.
//!
//! **Map.** `travel_plan`, just below, is the whole algorithm, and `main` follows it. Each module
//! after them can be read alone. The first five do a judge's work quickly:
//!
//! - `city` stores the corridors of each chamber side by side.
//! - `queue` finds the waiting chamber whose time is least.
//! - `input` knows the format of a case, and says what is wrong with a broken one.
//! - `words` is the byte scanner, which splits the text into numbers.
//! - `digits` converts eight digits at once.
//!
//! You can stop reading there, because the last three are for use on your own machine:
//!
//! - `text` decodes other encodings, and passes a judge's ASCII through unchanged.
//! - `plan` writes out the escape plan for `--plan`.
//! - `command` deals with the arguments, the output and the exit status.
//!
//! To suit any judge, the file keeps to Rust 1.33 and builds in every edition.

use crate::command::{or_exit, Arguments};
use crate::{city::City, input::Case, queue::Queue};

type Chamber = usize;
/// A sum of corridor times, which may pass 32 bits.
type Time = u64;
type Source = Box<dyn std::io::Read>;

const START: Chamber = 0;
/// Infinity: later than any real time.
const NEVER: Time = Time::max_value();

/// T, or `None` if there is no good plan. `on_final` is told each time as it becomes final.
fn travel_plan(city: &City, mut on_final: impl FnMut(Chamber, Time)) -> Option<Time> {
    // Each chamber's best offer is kept here. Its second best is its time in the queue.
    let mut best_offers = vec![NEVER; city.chambers()];
    let mut queue = Queue::new(city.chambers(), |chamber| city.prefetch_ways(chamber));
    for exit in city.exits() {
        queue.lower(exit, 0);
    }
    while let Some((chamber, time)) = queue.pop() {
        on_final(chamber, time);
        if chamber == START {
            return Some(time);
        }
        for way in city.ways(chamber) {
            let (neighbour, offer) = (way.far_end(), time + way.time());
            // Never true of a final neighbour, whose time is at most `time`.
            if offer < queue.time(neighbour) {
                // The loser of this offer and the best so far is now second. After a first
                // offer that is `NEVER`, so nothing is queued yet.
                let best = best_offers[neighbour];
                best_offers[neighbour] = best.min(offer);
                queue.lower(neighbour, best.max(offer));
            }
        }
    }
    None
}

fn main() {
    let Arguments { path, wants_plan } = command::arguments_or_exit();

    let source = or_exit(command::open(path));
    let Case { city, warning } = or_exit(input::read(source));
    if let Some(warning) = warning {
        command::report(warning);
    }

    let mut finals = Vec::new();
    let answer = travel_plan(&city, |chamber, time| {
        if wants_plan {
            finals.push((chamber, time));
        }
    });
    let answer = or_exit(answer.ok_or("no good escape plan exists"));

    let plan = if wants_plan { plan::describe(&city, &finals) } else { String::new() };
    or_exit(command::print(&format!("{}{}", answer, plan)));
}

/// Each chamber's corridors, side by side in memory. A `Builder` collects them into a `City`.
///
/// Corridors arrive in any order, and a list for each chamber would miss the cache on nearly
/// every one. So they are first appended to one list for each *block* of 256 chambers: the ends
/// of a few hundred lists stay in cache. Then each block, small enough for it too, is sorted.
mod city {
    use crate::{Chamber, Time};

    /// A chamber's *slot* is its place in its block: the low bits of its number.
    const SLOT_BITS: u32 = 8;
    const BLOCK_SIZE: usize = 1 << SLOT_BITS;
    /// A header may promise more corridors than the file holds, so room is kept for at most these.
    const MOST_RESERVED: usize = 10_000_000;

    /// One direction of a corridor, in 8 bytes: touching fresh memory is much of the running time.
    #[derive(Clone, Copy)]
    pub struct Way {
        /// The far end, and below it the near end's slot, which the sort needs.
        ends: u32,
        time: u32,
    }

    impl Way {
        pub fn far_end(self) -> Chamber {
            (self.ends >> SLOT_BITS) as Chamber
        }

        pub fn time(self) -> Time {
            Time::from(self.time)
        }

        fn slot(self) -> usize {
            self.ends as usize % BLOCK_SIZE
        }
    }

    pub struct Builder {
        is_exit: Vec<bool>,
        unsorted_blocks: Vec<Vec<Way>>,
    }

    impl Builder {
        pub fn new(chambers: usize, expected_corridors: usize) -> Builder {
            assert!(chambers <= 1 << (32 - SLOT_BITS), "a chamber and a slot must fit `ends`");
            let blocks = chambers / BLOCK_SIZE + 1;
            let even_share = 2 * expected_corridors.min(MOST_RESERVED) / blocks;
            // With 5% to spare, few blocks of a random city have to grow, which would copy them.
            let room = even_share + even_share / 20;
            let unsorted_blocks = (0..blocks).map(|_| Vec::with_capacity(room)).collect();
            Builder { is_exit: vec![false; chambers], unsorted_blocks }
        }

        pub fn add_exit(&mut self, exit: Chamber) {
            self.is_exit[exit] = true;
        }

        #[inline(always)]
        pub fn add_corridor(&mut self, a: Chamber, b: Chamber, time: u32) {
            for &(near_end, far_end) in &[(a, b), (b, a)] {
                let ends = ((far_end << SLOT_BITS) | (near_end % BLOCK_SIZE)) as u32;
                let ways = &mut self.unsorted_blocks[near_end / BLOCK_SIZE];
                // The processor cannot foresee writes to so many lists, so ask ahead.
                prefetch(ways, ways.len() + WAYS_PER_CACHE_LINE);
                ways.push(Way { ends, time });
            }
        }

        pub fn build(self) -> City {
            let mut spare = Vec::new();
            let sort = |ways| Block::sort(ways, &mut spare);
            let blocks = self.unsorted_blocks.into_iter().map(sort).collect();
            City { is_exit: self.is_exit, blocks }
        }
    }

    /// The ways out of the chamber in `slot` are `ways[starts[slot]..starts[slot + 1]]`.
    struct Block {
        ways: Vec<Way>,
        starts: [u32; BLOCK_SIZE + 1],
    }

    impl Block {
        /// A counting sort by slot. All blocks share `spare`, so it stays in cache.
        fn sort(mut ways: Vec<Way>, spare: &mut Vec<Way>) -> Block {
            let mut counts = [0; BLOCK_SIZE];
            for way in &ways {
                counts[way.slot()] += 1;
            }
            let mut starts = [0; BLOCK_SIZE + 1];
            for slot in 0..BLOCK_SIZE {
                starts[slot + 1] = starts[slot] + counts[slot];
            }
            let mut next_free = starts;
            spare.clone_from(&ways);
            // Any order is right, but this one shows in the output when equal plans tie.
            for &way in spare.iter().rev() {
                let place = next_free[way.slot()];
                next_free[way.slot()] += 1;
                ways[place as usize] = way;
            }
            Block { ways, starts }
        }
    }

    pub struct City {
        is_exit: Vec<bool>,
        blocks: Vec<Block>,
    }

    impl City {
        pub fn chambers(&self) -> usize {
            self.is_exit.len()
        }

        pub fn is_exit(&self, chamber: Chamber) -> bool {
            self.is_exit[chamber]
        }

        pub fn exits(&self) -> impl Iterator<Item = Chamber> + '_ {
            (0..self.chambers()).filter(move |&chamber| self.is_exit(chamber))
        }

        pub fn ways(&self, chamber: Chamber) -> &[Way] {
            let (block, slot) = (&self.blocks[chamber / BLOCK_SIZE], chamber % BLOCK_SIZE);
            &block.ways[block.starts[slot] as usize..block.starts[slot + 1] as usize]
        }

        /// Starts to load a chamber's ways, so that a later `ways` need not wait for memory.
        pub fn prefetch_ways(&self, chamber: Chamber) {
            // Enough for the 20 ways that a chamber of the largest cities has on average.
            const CACHE_LINES: usize = 4;
            let ways = self.ways(chamber);
            for line in 0..CACHE_LINES {
                prefetch(ways, line * WAYS_PER_CACHE_LINE);
            }
        }
    }

    const WAYS_PER_CACHE_LINE: usize = 8;

    /// Hints that `ways[index]` should be in the level-2 cache, which has room to keep it.
    /// Only x86-64 takes it. A test builds the other path with `--cfg portable`.
    fn prefetch(ways: &[Way], index: usize) {
        let _address = ways.as_ptr().wrapping_add(index) as *const i8;
        #[cfg(all(target_arch = "x86_64", not(portable)))]
        // SAFETY: every x86-64 has the instruction, and it never faults, whatever the address.
        unsafe {
            use std::arch::x86_64::*;
            _mm_prefetch(_address, _MM_HINT_T1)
        };
    }
}

/// A priority queue of chambers by time, with decrease-key.
///
/// **Contract.** No time may be lowered below the last one popped, which holds in Dijkstra. That
/// allows a radix queue; with a `BinaryHeap` the whole program runs at about 0.6 of the speed.
///
/// **Buckets.** Write times in base 64, and let `base` be a time already popped (at first 0). A
/// time's bucket is its *level*, the highest digit place in which it differs from `base` (0 if
/// none), and then its digit there. No time is below `base`, so buckets run in order of time. In
/// decimal, with a base of 352, they would be 352, ..., 359; 36x, ..., 39x; 4xx, ..., 9xx.
///
/// **Invariant.** A waiting chamber is listed once in its time's bucket, which is `front` or a
/// later one. Its earlier times may have left *stale* entries, all in buckets later than that.
///
/// **Cost.** A small front bucket is searched, and a crowded one is split over lower levels. So a
/// chamber is in at most `LEVELS` splits, and each sends `front` back a bounded number of buckets.
mod queue {
    use crate::{Chamber, Time, NEVER};
    use std::mem;

    const DIGIT_BITS: usize = 6;
    const RADIX: usize = 1 << DIGIT_BITS;
    const TIME_BITS: usize = 8 * mem::size_of::<Time>();
    const LEVELS: usize = (TIME_BITS - 1) / DIGIT_BITS + 1;
    /// Up to this size, searching a bucket at each pop is cheaper than splitting it.
    const FEW: usize = 16;

    /// A chamber, narrowed to halve the buckets' memory.
    type Entry = u32;

    pub struct Queue<Hint> {
        times: Vec<Time>,
        is_popped: Vec<bool>,
        buckets: Vec<Vec<Entry>>,
        /// The bucket being popped from. It holds no stale entry.
        front: usize,
        base: Time,
        due_soon: Hint,
    }

    impl<Hint: Fn(Chamber)> Queue<Hint> {
        /// `due_soon` is told the queue's guesses at the next pops, to prefetch for them.
        pub fn new(chambers: usize, due_soon: Hint) -> Self {
            let (times, is_popped) = (vec![NEVER; chambers], vec![false; chambers]);
            let buckets = vec![Vec::new(); LEVELS * RADIX];
            Queue { times, is_popped, buckets, front: 0, base: 0, due_soon }
        }

        /// `NEVER` until the chamber is first lowered. A popped chamber keeps its time.
        pub fn time(&self, chamber: Chamber) -> Time {
            self.times[chamber]
        }

        /// Queues the chamber at `time`, unless its time is that low already.
        #[inline(always)]
        pub fn lower(&mut self, chamber: Chamber, time: Time) {
            let old_time = self.times[chamber];
            if time < old_time {
                self.times[chamber] = time;
                let bucket = self.bucket_of(time);
                let is_listed_there = old_time != NEVER && self.bucket_of(old_time) == bucket;
                if !is_listed_there {
                    self.list(chamber, bucket);
                }
            }
        }

        /// Removes a waiting chamber whose time is least.
        pub fn pop(&mut self) -> Option<(Chamber, Time)> {
            while self.buckets[self.front].is_empty() {
                self.advance_front()?;
            }
            // On level 0 a bucket fixes every digit, so it holds a single time.
            let is_tied = self.front < RADIX;
            let chamber = if is_tied { self.take_last()? } else { self.take_least()? };
            let time = self.times[chamber];
            self.is_popped[chamber] = true;
            if !is_tied && self.buckets[self.front].len() >= FEW {
                self.split_front(time);
            }
            Some((chamber, time))
        }

        fn bucket_of(&self, time: Time) -> usize {
            // Setting bit 0 puts `base` itself, which differs nowhere, on level 0.
            let differing_bits = (time ^ self.base) | 1;
            let highest_bit = TIME_BITS - 1 - differing_bits.leading_zeros() as usize;
            let level = highest_bit / DIGIT_BITS;
            let digit = (time >> (level * DIGIT_BITS)) as usize % RADIX;
            level * RADIX + digit
        }

        #[inline(always)]
        fn list(&mut self, chamber: Chamber, bucket: usize) {
            self.buckets[bucket].push(chamber as Entry);
            // Buckets near the front are narrow, so a short list is a sign of an early pop.
            if self.buckets[bucket].len() <= FEW {
                (self.due_soon)(chamber);
            }
        }

        /// Steps past an empty front bucket, or gives `None` if it is the last.
        fn advance_front(&mut self) -> Option<()> {
            let (next, is_popped) = (self.buckets.get_mut(self.front + 1)?, &self.is_popped);
            // All earlier buckets are empty, so an entry here is stale just if it was popped.
            next.retain(|&entry| !is_popped[entry as Chamber]);
            self.front += 1;
            Some(())
        }

        fn take_last(&mut self) -> Option<Chamber> {
            let entries = &mut self.buckets[self.front];
            if entries.len() > FEW {
                (self.due_soon)(entries[entries.len() - FEW] as Chamber);
            }
            entries.pop().map(|entry| entry as Chamber)
        }

        fn take_least(&mut self) -> Option<Chamber> {
            let (entries, times) = (&mut self.buckets[self.front], &self.times);
            let least = (0..entries.len()).min_by_key(|&place| times[entries[place] as Chamber])?;
            Some(entries.swap_remove(least) as Chamber)
        }

        /// Makes the front's least time the base. The old base has the same digits above the
        /// front's level, so times in later buckets stay where they are.
        fn split_front(&mut self, least: Time) {
            let crowd = mem::replace(&mut self.buckets[self.front], Vec::new());
            self.base = least;
            self.front = self.bucket_of(least);
            for entry in crowd {
                let bucket = self.bucket_of(self.times[entry as Chamber]);
                self.list(entry as Chamber, bucket);
            }
        }
    }
}

/// The case's format and the wording of refusals.
///
/// A judge's data may break the statement's promises, so the limits here are far wider, and twin
/// corridors, loops and repeated exits pass. Nothing after the last exit is waited for or refused.
mod input {
    use crate::city::{self, City};
    use crate::words::{Word, Words};
    use crate::{Chamber, Source};

    /// A number of the format: its name in a refusal, and its range.
    struct Field {
        name: &'static str,
        least: u32,
        most: u32,
    }

    /// N is within the 2^24 chambers that a city can name.
    const N: Field = Field { name: "N (chambers)", least: 1, most: 10_000_000 };
    const M: Field = Field { name: "M (corridors)", least: 0, most: 100_000_000 };
    const K: Field = Field { name: "K (exits)", least: 0, most: 100_000_000 };
    const TIME: Field = Field { name: "a time", least: 0, most: u32::max_value() };
    const EXTRA_WORDS: &str =
        "warning: more than one word follows the exits; is M or K miscounted?";
    const END: &str = "the end of the input";

    /// What the header promised and has not come yet, and how many. `None` within the header.
    type Due = Option<(&'static str, u32)>;

    pub struct Case {
        pub city: City,
        pub warning: Option<&'static str>,
    }

    pub fn read(source: Source) -> Result<Case, String> {
        let words = &mut Words::new(source);
        let chambers = number(words, &N, None)?;
        let corridors = number(words, &M, None)?;
        let exits = number(words, &K, None)?;
        let chamber = Field { name: "a chamber", least: 0, most: chambers - 1 };
        let exit = Field { name: "an exit", ..chamber };

        let mut city = city::Builder::new(chambers as usize, corridors as usize);
        for done in 0..corridors {
            let due = Some(("corridors", corridors - done));
            // These fields start at 0, so the fast path needs only their upper limits.
            let [a, b, time] = match words.next_three([chamber.most, chamber.most, TIME.most]) {
                Some(numbers) => numbers,
                None => [
                    number(words, &chamber, due)?,
                    number(words, &chamber, due)?,
                    number(words, &TIME, due)?,
                ],
            };
            city.add_corridor(a as Chamber, b as Chamber, time);
        }
        for done in 0..exits {
            city.add_exit(number(words, &exit, Some(("exits", exits - done)))? as Chamber);
        }
        // One more word is usual: the contest's own files keep the answer there.
        let warning = if words.count_at_hand() > 1 { Some(EXTRA_WORDS) } else { None };
        Ok(Case { city: city.build(), warning })
    }

    fn number(words: &mut Words, field: &Field, due: Due) -> Result<u32, String> {
        let (name, least, most) = (field.name, u64::from(field.least), u64::from(field.most));
        let word = words.next().map_err(|why| format!("cannot read the input: {}", why))?;
        let found = match (word, due) {
            (Word::Number(n), _) if least <= n && n <= most => return Ok(n as u32),
            (Word::Empty, Some((items, n))) => format!("{} ({} missing: {})", END, items, n),
            (Word::Empty, None) => END.into(),
            _ => words.quote(),
        };
        let line = words.line();
        Err(format!("line {}: expected {} from {} to {}, found {}", line, name, least, most, found))
    }
}

/// Splits text into words at whitespace, and counts lines.
///
/// `next` is a plain loop over bytes, blind to where a piece of text ends. `next_three` does what
/// three calls of it would, or nothing. Both stop right after a word, so neither parts a CRLF.
mod words {
    use crate::{digits, text::Text, Source};
    use std::io;

    const QUOTED_CHARS: usize = 20;
    /// Room for a quote and one more character, of up to 4 bytes each.
    const KEPT_BYTES: usize = 4 * (QUOTED_CHARS + 1);

    #[derive(Clone, Copy, PartialEq)]
    pub enum Word {
        /// Only at the end of the input.
        Empty,
        Number(u64),
        NumberThenNuls(u64),
        Other,
    }

    pub struct Words {
        text: Text,
        piece: Vec<u8>,
        /// How much of `piece` is used.
        at: usize,
        line: u64,
        /// The start of the last word from `next`. With leading zeros, even a number can be long.
        opening: Vec<u8>,
    }

    impl Words {
        pub fn new(source: Source) -> Words {
            Words { text: Text::new(source), piece: vec![], at: 0, line: 1, opening: vec![] }
        }

        pub fn line(&self) -> u64 {
            self.line
        }

        /// The fast path: a line break, then three numbers within `limits`, one blank apart.
        #[inline(always)]
        pub fn next_three(&mut self, limits: [u32; 3]) -> Option<[u32; 3]> {
            // Room for the break, and for three numbers with the byte after each.
            let text = self.piece[self.at..].get(..3 + 3 * (digits::MOST + 1))?;
            let start = match text[..3] {
                [b'\n', _, _] | [b'\r', b'0'..=b'9', _] => 1,
                [b'\r', b'\n', _] | [b' ', b'\n', _] => 2,
                [b' ', b'\r', b'\n'] => 3,
                _ => return None,
            };
            let (a, end_a) = digits::number(text, start, limits[0])?;
            let (b, end_b) = digits::number(text, end_a + 1, limits[1])?;
            let (c, end_c) = digits::number(text, end_b + 1, limits[2])?;
            let is_blank = |at: usize| text[at] == b' ' || text[at] == b'\t';
            if !(is_blank(end_a) && is_blank(end_b) && is_gap(text[end_c])) {
                return None;
            }
            self.at += end_c;
            self.line += 1;
            Some([a, b, c])
        }

        pub fn next(&mut self) -> io::Result<Word> {
            self.skip_gap()?;
            self.opening.clear();
            let mut word = Word::Empty;
            while self.peek()?.is_some() {
                let rest = &self.piece[self.at..];
                let length = rest.iter().take_while(|&&byte| !is_gap(byte)).count();
                let room = KEPT_BYTES - self.opening.len();
                self.opening.extend_from_slice(&rest[..length.min(room)]);
                word = rest[..length].iter().cloned().fold(word, append);
                self.at += length;
                // A word may never end, so stop too once it is no number and its quote is full.
                if length < rest.len() || (word == Word::Other && length > room) {
                    return Ok(word);
                }
            }
            Ok(match word {
                // NULs that close the input are padding, as after a C string.
                Word::NumberThenNuls(value) => Word::Number(value),
                _ => word,
            })
        }

        /// The last word from `next`, cut short if long. Quoted unless it is all digits.
        pub fn quote(&self) -> String {
            let opening = String::from_utf8_lossy(&self.opening);
            let mut shown: String = opening.chars().take(QUOTED_CHARS).collect();
            if shown.len() < opening.len() {
                shown += "...";
            }
            if shown.bytes().all(|byte| byte.is_ascii_digit()) {
                return shown;
            }
            format!("{:?}", shown)
        }

        /// Counts the words left in the current piece, without waiting for more input.
        /// A run that holds nothing but NULs is padding, not a word.
        pub fn count_at_hand(&self) -> usize {
            let runs = self.piece[self.at..].split(|&byte| is_gap(byte));
            runs.filter(|run| run.iter().any(|&byte| byte != 0)).count()
        }

        fn skip_gap(&mut self) -> io::Result<()> {
            let mut is_after_cr = false;
            while let Some(byte) = self.peek()?.filter(|&byte| is_gap(byte)) {
                if byte == b'\r' || (byte == b'\n' && !is_after_cr) {
                    self.line += 1;
                }
                is_after_cr = byte == b'\r';
                self.at += 1;
            }
            Ok(())
        }

        #[inline(always)]
        fn peek(&mut self) -> io::Result<Option<u8>> {
            if self.at == self.piece.len() {
                self.piece = self.text.next_piece()?;
                self.at = 0;
            }
            Ok(self.piece.get(self.at).cloned())
        }
    }

    /// A number that has outgrown 32 bits takes no more digits, so it never wraps.
    fn append(word: Word, byte: u8) -> Word {
        use self::Word::*;
        match (word, char::from(byte).to_digit(10).map(u64::from)) {
            (Empty, Some(digit)) => Number(digit),
            (Number(value), Some(digit)) if value < 1 << 32 => Number(10 * value + digit),
            (Number(value), _) | (NumberThenNuls(value), _) if byte == 0 => NumberThenNuls(value),
            _ => Other,
        }
    }

    /// A space, or one of tab, LF, vertical tab, form feed and CR.
    fn is_gap(byte: u8) -> bool {
        byte == b' ' || (b'\t' <= byte && byte <= b'\r')
    }
}

/// Converts eight digits at once, as the byte *lanes* of one `u64`.
///
/// A loop over digits would mispredict where each number ends.
mod digits {
    pub const MOST: usize = 12;
    const LANES: usize = 8;
    const EACH_LANE: u64 = 0x0101_0101_0101_0101;

    /// The value and end of the digits at `start`, taking up to `MOST`. `None` if there are none,
    /// or if the value is above `limit`. `text` must go on for `MOST` bytes.
    #[inline(always)]
    pub fn number(text: &[u8], start: usize, limit: u32) -> Option<(u32, usize)> {
        let mut bytes = [0; LANES];
        bytes.copy_from_slice(&text[start..start + LANES]);
        // The first byte is the lowest lane. Digits become 0 to 9, and other bytes 10 or more.
        let lanes = u64::from_le_bytes(bytes) ^ (EACH_LANE * u64::from(b'0'));
        // Sets each non-digit's top bit. A carry can spoil only lanes after the first non-digit.
        let non_digits = (lanes | lanes.wrapping_add(EACH_LANE * (0x80 - 10))) & (EACH_LANE * 0x80);
        let count = non_digits.trailing_zeros() as usize / 8;
        if count == 0 {
            return None;
        }
        // The shift drops what follows the digits, and brings in leading zeros.
        let ones = lanes << (8 * (LANES - count));
        // 1 2 3 4 5 6 7 8 becomes 12 34 56 78, then 1234 5678, then 12345678.
        let twos = join(ones, 8, 10) & 0x00ff_00ff_00ff_00ff;
        let fours = join(twos, 16, 100) & 0x0000_ffff_0000_ffff;
        let (mut value, mut end) = (join(fours, 32, 10_000), start + count);
        if count == LANES {
            for &byte in text[end..start + MOST].iter().take_while(|byte| byte.is_ascii_digit()) {
                value = 10 * value + u64::from(byte - b'0');
                end += 1;
            }
        }
        Some((value as u32, end)).filter(|_| value <= limit.into())
    }

    /// Each lane of `width` bits becomes `scale` times itself plus the next lane: the product adds
    /// a scaled copy of each to the next, and the shift brings the sums back. Each sum fits.
    fn join(lanes: u64, width: u32, scale: u64) -> u64 {
        lanes.wrapping_mul((scale << width) + 1) >> width
    }
}

/// Any saved form of a file, as plain text, a piece at a time. Judges send ASCII, but PowerShell
/// writes UTF-16, and a sample copied from a web page brings odd spaces and hidden characters.
///
/// Plain text is UTF-8 with only ASCII whitespace and no zero-width characters; Ctrl-Z ends it.
/// A character that a read cuts short waits for the next, so the text depends on the bytes alone.
mod text {
    use self::Encoding::*;
    use crate::Source;
    use std::char::{self, REPLACEMENT_CHARACTER as INVALID};
    use std::{io, mem, str};

    /// Large enough that reads are few, and small enough to stay in cache.
    const READ_SIZE: usize = 64 * 1024;
    const CTRL_Z: u8 = 0x1a;
    /// As Windows-1252 saves it. No UTF-8 character opens with this byte.
    const NO_BREAK_SPACE: u8 = 0xa0;

    /// The character that opens some bytes, and its length. `None` if more must come first.
    type FirstChar = Option<(char, usize)>;

    #[derive(Clone, Copy)]
    enum Encoding {
        Utf8,
        Utf16Le,
        Utf16Be,
    }

    pub struct Text {
        source: Source,
        undecoded: Vec<u8>,
        /// Unknown until two bytes have come.
        encoding: Option<Encoding>,
        /// Remembered, because a terminal would wait again if asked again.
        has_ended: bool,
    }

    impl Text {
        pub fn new(source: Source) -> Text {
            Text { source, undecoded: vec![], encoding: None, has_ended: false }
        }

        /// The text that comes next. It is empty only at the end.
        pub fn next_piece(&mut self) -> io::Result<Vec<u8>> {
            let mut piece = Vec::new();
            while piece.is_empty() && !self.has_ended {
                self.read()?;
                self.encoding = self.encoding.or(detect(&self.undecoded));
                piece = match self.encoding {
                    _ if self.has_ended => self.decode(cut_short),
                    None => continue,
                    Some(Utf8) if is_plain(&self.undecoded) => {
                        mem::replace(&mut self.undecoded, vec![])
                    }
                    Some(Utf8) => self.decode(utf8),
                    Some(Utf16Le) => self.decode(|bytes| utf16(bytes, u16::from_le_bytes)),
                    Some(Utf16Be) => self.decode(|bytes| utf16(bytes, u16::from_be_bytes)),
                };
            }
            Ok(piece)
        }

        fn read(&mut self) -> io::Result<()> {
            let kept = self.undecoded.len();
            self.undecoded.resize(READ_SIZE, 0);
            let count = loop {
                match self.source.read(&mut self.undecoded[kept..]) {
                    Err(ref why) if why.kind() == io::ErrorKind::Interrupted => {}
                    result => break result?,
                }
            };
            self.undecoded.truncate(kept + count);
            self.has_ended = count == 0;
            Ok(())
        }

        /// Takes the whole characters out of `undecoded`.
        fn decode(&mut self, first_char: impl Fn(&[u8]) -> FirstChar) -> Vec<u8> {
            let (mut piece, mut used) = (Vec::with_capacity(READ_SIZE), 0);
            while let Some((character, length)) = first_char(&self.undecoded[used..]) {
                used += length;
                match character {
                    _ if character == char::from(CTRL_Z) => {
                        self.has_ended = true;
                        break;
                    }
                    '\0'..='\x7f' => piece.push(character as u8),
                    // Zero-width. The last is also the byte-order mark.
                    '\u{200b}'..='\u{200f}' | '\u{2060}' | '\u{feff}' => {}
                    _ if character.is_whitespace() => piece.push(b' '),
                    _ => piece.extend(character.encode_utf8(&mut [0; 4]).bytes()),
                }
            }
            self.undecoded.drain(..used);
            piece
        }
    }

    /// UTF-16 opens with its mark, or else with a character such as a digit, one half of it 0.
    fn detect(bytes: &[u8]) -> Option<Encoding> {
        Some(match bytes.get(..2)? {
            [0xff, 0xfe] | [_, 0] => Utf16Le,
            [0xfe, 0xff] | [0, _] => Utf16Be,
            _ => Utf8,
        })
    }

    /// True of every read of a clean file. With no early exit, the loop compiles to vector code.
    fn is_plain(bytes: &[u8]) -> bool {
        bytes.iter().fold(true, |so_far, &byte| so_far & byte.is_ascii() & (byte != CTRL_Z))
    }

    #[inline(always)]
    fn utf8(bytes: &[u8]) -> FirstChar {
        let length = match *bytes.first()? {
            byte @ 0..=0x7f | byte @ NO_BREAK_SPACE => return Some((byte.into(), 1)),
            0xc0..=0xdf => 2,
            0xe0..=0xef => 3,
            _ => 4,
        };
        match str::from_utf8(bytes.get(..length).unwrap_or(bytes)) {
            Ok(valid) => Some((valid.chars().next()?, length)),
            // An error has no length if more bytes could mend it.
            Err(error) => Some((INVALID, error.error_len()?)),
        }
    }

    #[inline(always)]
    fn utf16(bytes: &[u8], to_unit: impl Fn([u8; 2]) -> u16) -> FirstChar {
        let unit = |at: usize| bytes.get(at..at + 2).map(|pair| to_unit([pair[0], pair[1]]));
        if let Some(single) = char::from_u32(unit(0)?.into()) {
            return Some((single, 2));
        }
        let surrogates = char::decode_utf16(vec![unit(0)?, unit(2)?]).next()?;
        Some(surrogates.ok().map_or((INVALID, 2), |pair| (pair, 4)))
    }

    /// What is left when the input ends. A lone byte that opens no longer character stands for
    /// itself, such as a newline that an 8-bit tool added to UTF-16.
    fn cut_short(bytes: &[u8]) -> FirstChar {
        match *bytes {
            [] => None,
            [byte] if byte < 0xc0 => Some((byte.into(), 1)),
            _ => Some((INVALID, bytes.len())),
        }
    }
}

/// An optimal escape plan, from the times that the search made final.
///
/// A chamber leads along its two best offers, among those from chambers that were final before
/// it. Those set its time, so the plan takes T. And every move goes to an earlier chamber, so the
/// plan never runs in a circle, even over corridors of time 0.
mod plan {
    use crate::{city::City, Chamber, Time, NEVER, START};

    /// The plan's lines, each after a newline. `finals` is in the order found, up to `START`.
    pub fn describe(city: &City, finals: &[(Chamber, Time)]) -> String {
        let mut times = vec![NEVER; city.chambers()];
        for &(chamber, time) in finals {
            times[chamber] = time;
        }
        let mut is_reached = vec![false; city.chambers()];
        is_reached[START] = true;
        let mut instructions = Vec::new();
        // Undo the search: a chamber comes after all that lead to it, and sees only earlier times.
        for &(chamber, _) in finals.iter().rev() {
            times[chamber] = NEVER;
            if is_reached[chamber] && !city.is_exit(chamber) {
                let mut offers = Vec::new();
                for way in city.ways(chamber) {
                    offers.push((times[way.far_end()].saturating_add(way.time()), way.far_end()));
                }
                offers.sort();
                let ((_, first), (_, second)) = (offers[0], offers[1]);
                is_reached[first] = true;
                is_reached[second] = true;
                instructions.push((chamber, first, second));
            }
        }
        instructions.sort();
        instructions.iter().map(|(at, go, or)| format!("\n{} -> {}, else {}", at, go, or)).collect()
    }
}

/// Deals with the command line, the output and the exit status.
///
/// A judge gives no arguments, so the case comes from stdin and only T is printed.
mod command {
    use crate::Source;
    use std::io::{self, ErrorKind, Write};
    use std::{env, ffi::OsString, fmt::Display, fs::File, process};

    const USAGE: &str = "usage: crocodile [--plan] [FILE]
Prints the least time of a sure escape from chamber 0; --plan adds the plan.
Input (FILE or stdin): N M K, then M corridors A B L, then the K exits.";

    const STATUS_FAILED: i32 = 1;
    const STATUS_MISUSED: i32 = 2;

    pub struct Arguments {
        pub path: Option<OsString>,
        pub wants_plan: bool,
    }

    /// Parses the command line. After `--help` or a wrong argument, it shows the usage and exits.
    pub fn arguments_or_exit() -> Arguments {
        let mut parsed = Arguments { path: None, wants_plan: false };
        for argument in env::args_os().skip(1) {
            match &*argument.to_string_lossy() {
                "--plan" => parsed.wants_plan = true,
                "-h" | "--help" => {
                    or_exit(print(USAGE));
                    process::exit(0);
                }
                other if parsed.path.is_some() || (other.starts_with('-') && other != "-") => {
                    report(format!("unexpected {:?}\n{}", other, USAGE));
                    process::exit(STATUS_MISUSED);
                }
                _ => parsed.path = Some(argument.clone()),
            }
        }
        parsed
    }

    /// Opens the file at `path`, or stdin if the path is absent or `-`.
    pub fn open(path: Option<OsString>) -> Result<Source, String> {
        match path.filter(|path| path != "-") {
            None => Ok(Box::new(io::stdin())),
            Some(path) => match File::open(&path) {
                Ok(file) => Ok(Box::new(file)),
                Err(why) => Err(format!("cannot open {:?}: {}", path, why)),
            },
        }
    }

    /// Writes `output` and a newline to stdout.
    pub fn print(output: &str) -> Result<(), String> {
        // The flush that Rust does at exit ignores errors, so this one comes first.
        match writeln!(io::stdout(), "{}", output).and_then(|()| io::stdout().flush()) {
            // A program that closes the pipe early, such as `head`, already has all it wants.
            Err(ref why) if why.kind() == ErrorKind::BrokenPipe => Ok(()),
            result => result.map_err(|why| format!("cannot write the output: {}", why)),
        }
    }

    /// Writes a message to stderr. Unlike `eprintln!`, it does not panic if the write fails.
    pub fn report(message: impl Display) {
        let _ = writeln!(io::stderr(), "crocodile: {}", message);
    }

    /// Returns the value of a step that succeeded. If the step failed, it says why and exits.
    pub fn or_exit<Value>(result: Result<Value, impl Display>) -> Value {
        result.unwrap_or_else(|why| {
            report(why);
            process::exit(STATUS_FAILED)
        })
    }
}
