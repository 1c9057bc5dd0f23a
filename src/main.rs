// IOI 2011, Crocodile: find T, the least time in which escape from chamber 0 is certain.
//
// **The rule.** A chamber's *time* is how long a sure escape from it takes, so an exit's time
// is 0. Each corridor *offers* a chamber its crossing time plus the time of the chamber at its
// far end. The crocodile blocks the best offer, so a chamber's time is its second-best offer.
//
// **Why Dijkstra finds it.** A chamber makes its offers only once its own time is final, and the
// exits go first. Among the chambers that are not final yet, take the one whose second-best offer
// is least. Every later offer will come from a chamber that is at least as slow, and crossing
// times are never negative. So no later offer is below that second best, which is therefore final.
//
// **Cost.** Each corridor makes at most two offers. A binary heap would spend O(log N) time on an
// offer. The queue here is a radix queue, whose amortized cost grows with the number of bits in a
// time, and not with N. So finding T takes O(N + M) time and memory, but only because times have
// a fixed 64 bits. Dijkstra's algorithm is not linear in general.
//
// **Map.** `travel_plan`, just below, is the whole algorithm, and `main` follows it. Each module
// after them can be read alone. The first five make the program fast on a judge:
//
// - `city` stores the corridors of each chamber side by side.
// - `queue` finds the waiting chamber whose time is least.
// - `input` knows the format of a case, and says what is wrong with a broken one.
// - `words` is the byte scanner, which splits the text into numbers.
// - `digits` converts eight digits at once.
//
// You can stop reading there, because the last three mainly serve use on your own machine:
//
// - `text` fetches the input, passes a judge's ASCII through, and decodes other encodings.
// - `plan` writes out the escape plan for `--plan`.
// - `command` deals with the arguments, the output and the exit status.
//
// To suit any judge, the file is written for Rust 1.33 and builds in every edition.

use crate::command::{or_exit, Arguments};
use crate::{city::City, queue::Queue};

type Chamber = usize;
/// A time is a sum of crossing times, so it may need more than 32 bits.
type Time = u64;
/// The input comes from stdin or from a file.
type Source = Box<dyn std::io::Read>;

const START: Chamber = 0;
/// This stands for infinity, since it is later than any real time.
const NEVER: Time = Time::max_value();

/// Returns T, or `None` if there is no good plan.
///
/// It calls `on_final` for each chamber whose time becomes final. Only `--plan` needs that.
fn travel_plan(city: &City, mut on_final: impl FnMut(Chamber, Time)) -> Option<Time> {
    // Each chamber's best offer so far is kept here. The queue keeps the second best, which is the
    // chamber's tentative time. Both start at `NEVER`, so a chamber is queued on its second offer.
    let mut best_offers = vec![NEVER; city.chamber_count()];
    // The closure only warms the cache, and has no effect on the answer.
    let mut queue = Queue::new(city.chamber_count(), |chamber| city.prefetch_ways(chamber));
    for exit in city.exits() {
        queue.lower(exit, 0);
    }
    while let Some((chamber, time)) = queue.pop() {
        on_final(chamber, time);
        if chamber == START {
            return Some(time);
        }
        // A way is a corridor as seen from this chamber.
        for way in city.ways(chamber) {
            let (neighbour, offer) = (way.far_end(), time + way.crossing_time());
            // A neighbour that is already final fails this test, as its time is at most `time`.
            if offer < queue.time(neighbour) {
                // The new offer and the old best are now the best two. If this is the first
                // offer, the old best is `NEVER`, so the neighbour is not queued yet.
                let old_best = best_offers[neighbour];
                best_offers[neighbour] = old_best.min(offer);
                queue.lower(neighbour, old_best.max(offer));
            }
        }
    }
    None
}

fn main() {
    let Arguments { path, wants_plan } = command::arguments_or_exit();

    let source = or_exit(command::open(path));
    let city = or_exit(input::read(source));

    let mut final_times = Vec::new();
    let answer = travel_plan(&city, |chamber, time| {
        if wants_plan {
            final_times.push((chamber, time));
        }
    });
    let answer = or_exit(answer.ok_or("no good escape plan exists"));

    let plan = if wants_plan { plan::describe(&city, &final_times) } else { String::new() };
    or_exit(command::print(&format!("{}{}", answer, plan)));
}

/// Stores the corridors of each chamber side by side. A `Builder` collects them into a `City`.
///
/// Corridors arrive in any order, so adding them to a list for each chamber would miss the cache
/// nearly every time. Instead, the chambers are grouped into *blocks* of 256, with one list for
/// each block. Within the statement's limits there are at most a few hundred such lists, so their
/// tails stay in the cache. After the last corridor, each list is sorted by chamber.
///
/// In a random city of many chambers, a whole list is short enough to fit the cache too. If a few
/// blocks hold most of the corridors, as in a small dense city, a list can take megabytes.
mod city {
    use crate::{Chamber, Time};

    /// A chamber's *slot* is its place in its block, which is the low bits of its number.
    const SLOT_BITS: u32 = 8;
    const BLOCK_SIZE: usize = 1 << SLOT_BITS;
    /// The header of a broken file may promise far more corridors than the file holds, so memory
    /// is reserved for no more than this many. The lists still grow if more corridors arrive.
    const MAX_RESERVED_CORRIDORS: usize = 10_000_000;
    /// A cache line holds 64 bytes.
    const WAYS_PER_CACHE_LINE: usize = 8;

    /// A *way* is one direction of a corridor, from its near end to its far end.
    /// It is packed into 8 bytes, because much of the running time goes on touching new memory.
    #[derive(Clone, Copy)]
    pub struct Way {
        /// The high bits hold the far end. The low bits hold the near end's slot, for the sort.
        far_end_and_slot: u32,
        crossing_time: u32,
    }

    impl Way {
        pub fn far_end(self) -> Chamber {
            (self.far_end_and_slot >> SLOT_BITS) as Chamber
        }

        pub fn crossing_time(self) -> Time {
            Time::from(self.crossing_time)
        }

        fn slot(self) -> usize {
            self.far_end_and_slot as usize % BLOCK_SIZE
        }
    }

    pub struct Builder {
        is_exit: Vec<bool>,
        unsorted_blocks: Vec<Vec<Way>>,
    }

    impl Builder {
        pub fn new(chamber_count: usize, corridor_count: usize) -> Builder {
            assert!(chamber_count <= 1 << (32 - SLOT_BITS), "a far end must fit beside a slot");
            let block_count = chamber_count / BLOCK_SIZE + 1;
            let average_ways = 2 * corridor_count.min(MAX_RESERVED_CORRIDORS) / block_count;
            // A list is copied when it grows. In a random city of many chambers, the lists are all
            // close to the average, so with 5% extra, few of them have to grow.
            let capacity = average_ways + average_ways / 20;
            let unsorted_blocks = (0..block_count).map(|_| Vec::with_capacity(capacity)).collect();
            Builder { is_exit: vec![false; chamber_count], unsorted_blocks }
        }

        pub fn add_exit(&mut self, exit: Chamber) {
            self.is_exit[exit] = true;
        }

        #[inline(always)]
        pub fn add_corridor(&mut self, a: Chamber, b: Chamber, crossing_time: u32) {
            for &(near_end, far_end) in &[(a, b), (b, a)] {
                let far_end_and_slot = ((far_end << SLOT_BITS) | (near_end % BLOCK_SIZE)) as u32;
                let ways = &mut self.unsorted_blocks[near_end / BLOCK_SIZE];
                // The processor loads ahead by itself for only a few lists at once, so ask it for
                // this one's next cache line.
                prefetch(ways, ways.len() + WAYS_PER_CACHE_LINE);
                ways.push(Way { far_end_and_slot, crossing_time });
            }
        }

        pub fn build(self) -> City {
            let mut scratch = Vec::new();
            let sort = |ways| Block::sort(ways, &mut scratch);
            let blocks = self.unsorted_blocks.into_iter().map(sort).collect();
            City { is_exit: self.is_exit, blocks }
        }
    }

    /// The ways out of the chamber in `slot` are `ways[bounds[slot]..bounds[slot + 1]]`.
    struct Block {
        ways: Vec<Way>,
        bounds: [u32; BLOCK_SIZE + 1],
    }

    impl Block {
        /// Sorts the ways by slot with a counting sort, which counts each slot's ways to learn
        /// where its range lies. Every block reuses `scratch`, so that it can stay in the cache.
        fn sort(mut ways: Vec<Way>, scratch: &mut Vec<Way>) -> Block {
            let mut bounds = [0; BLOCK_SIZE + 1];
            for way in &ways {
                bounds[way.slot()] += 1;
            }
            for slot in 0..BLOCK_SIZE {
                bounds[slot + 1] += bounds[slot];
            }
            // Each slot's bound now lies just past its range. The range is filled backwards, by
            // stepping the bound down and then storing a way there. That leaves the bound at the
            // start of the range, where it belongs, so no second array is needed.
            scratch.clone_from(&ways);
            for &way in scratch.iter() {
                let bound = &mut bounds[way.slot()];
                *bound -= 1;
                ways[*bound as usize] = way;
            }
            Block { ways, bounds }
        }
    }

    pub struct City {
        is_exit: Vec<bool>,
        blocks: Vec<Block>,
    }

    impl City {
        pub fn chamber_count(&self) -> usize {
            self.is_exit.len()
        }

        pub fn is_exit(&self, chamber: Chamber) -> bool {
            self.is_exit[chamber]
        }

        pub fn exits(&self) -> impl Iterator<Item = Chamber> + '_ {
            (0..self.chamber_count()).filter(move |&chamber| self.is_exit(chamber))
        }

        /// Returns the ways out of a chamber, in the reverse of the order they were added in.
        /// The order never changes T. With crossing times of 0, it can change the plan printed.
        pub fn ways(&self, chamber: Chamber) -> &[Way] {
            let (block, slot) = (&self.blocks[chamber / BLOCK_SIZE], chamber % BLOCK_SIZE);
            &block.ways[block.bounds[slot] as usize..block.bounds[slot + 1] as usize]
        }

        /// Starts to load a chamber's ways, so that reading them later need not wait for memory.
        pub fn prefetch_ways(&self, chamber: Chamber) {
            // A chamber of the largest cities has 20 ways on average. They fill two and a half
            // cache lines, but they may start late in the first one and so reach into a fourth.
            const CACHE_LINES: usize = 4;
            let ways = self.ways(chamber);
            for cache_line in 0..CACHE_LINES {
                prefetch(ways, cache_line * WAYS_PER_CACHE_LINE);
            }
        }
    }

    /// Asks the processor to load `ways[index]` into the level-2 cache, which is large enough to
    /// keep it until it is needed. This is only a hint, so `index` may be out of range.
    ///
    /// It does nothing except on x86-64. For testing, `--cfg portable` turns it off there too.
    fn prefetch(ways: &[Way], index: usize) {
        // The underscore stops those other builds from warning that the address is unused.
        let _address = ways.as_ptr().wrapping_add(index) as *const i8;
        #[cfg(all(target_arch = "x86_64", not(portable)))]
        // SAFETY: Every x86-64 has the instruction, and it never faults, whatever the address.
        unsafe {
            use std::arch::x86_64::*;
            _mm_prefetch(_address, _MM_HINT_T1)
        };
    }
}

/// Keeps the waiting chambers in a priority queue by time, in which a time can be lowered.
///
/// **Contract.** No time may be lowered below the last time popped, or after `pop` has returned
/// `None`. Dijkstra does neither, so it can use this radix queue. With a `BinaryHeap` instead, the
/// whole program would run at about 0.6 of its speed.
///
/// **Buckets.** Suppose that times were written in decimal, and that 352 had been popped. Then
/// the times 352 to 359 could have a bucket each, followed by buckets for 36x to 39x, then for 4xx
/// to 9xx, and so on. The buckets run in order of time, and the near ones are the narrowest.
///
/// The queue does just that, but in base 64. The time in the role of 352 is the *anchor*. It starts
/// at 0 and moves only when a bucket is split, so it may lag behind the last time popped. A time's
/// *level* is the highest digit place in which it differs from the anchor. The units place is level
/// 0, and so is the anchor itself. The level and the time's digit in that place choose its bucket.
///
/// **Invariant.** Pops come from the *front* bucket, and all buckets before it are empty. A waiting
/// chamber has exactly one entry in the bucket of its time. When a chamber is lowered into an
/// earlier bucket, its old entry stays behind and is *stale*. The front holds no stale entries.
///
/// **Cost.** Each operation takes constant amortized time, because `LEVELS` is a constant:
///
/// - A bucket on level 0 holds a single time, so a pop takes any of its entries. On a higher level,
///   a pop searches the front bucket, which has at most `CROWDED_BUCKET` entries unless crowded.
/// - A crowded bucket is searched once and then split into narrower ones. Its chambers drop at
///   least one level. They never rise again, because a time is only lowered and stays at or above
///   the anchor. So each takes part in at most `LEVELS` splits.
/// - A split moves the front back, so later pops have to step over some empty buckets again. There
///   are only `LEVELS * RADIX` buckets, and a pop makes at most one split.
/// - Lowering a time leaves at most one stale entry. Every entry is checked at most once, when the
///   front reaches its bucket, and a stale one is dropped then.
mod queue {
    use crate::{Chamber, Time, NEVER};
    use std::mem;

    const DIGIT_BITS: usize = 6;
    const RADIX: usize = 1 << DIGIT_BITS;
    const TIME_BITS: usize = 8 * mem::size_of::<Time>();
    const LEVELS: usize = (TIME_BITS - 1) / DIGIT_BITS + 1;
    /// Splitting a bucket of this many entries costs less than searching it at every pop.
    const CROWDED_BUCKET: usize = 16;
    /// A chamber that joins a bucket of at most this many entries is expected to be popped soon.
    const SHORT_BUCKET: usize = 16;
    /// A level-0 bucket is popped like a stack, so the queue can predict this many pops ahead.
    const LOOKAHEAD: usize = 16;

    /// An entry names a chamber in 32 bits, which halves the memory that the buckets take.
    type Entry = u32;

    pub struct Queue<Announce> {
        times: Vec<Time>,
        buckets: Vec<Vec<Entry>>,
        front: usize,
        anchor: Time,
        last_popped: Time,
        announce: Announce,
    }

    impl<Announce: Fn(Chamber)> Queue<Announce> {
        /// The queue calls `announce` with each chamber that it expects to pop soon, so that the
        /// caller can prefetch that chamber's data. A wrong guess costs only a little time.
        pub fn new(chamber_count: usize, announce: Announce) -> Self {
            let times = vec![NEVER; chamber_count];
            let buckets = vec![Vec::new(); LEVELS * RADIX];
            Queue { times, buckets, front: 0, anchor: 0, last_popped: 0, announce }
        }

        /// A chamber's time is `NEVER` until it is first lowered. A popped chamber keeps its time.
        pub fn time(&self, chamber: Chamber) -> Time {
            self.times[chamber]
        }

        /// Makes the chamber wait at `time`, unless its time is already that low.
        #[inline(always)]
        pub fn lower(&mut self, chamber: Chamber, time: Time) {
            let old_time = self.times[chamber];
            if time < old_time {
                self.times[chamber] = time;
                let bucket = self.bucket_of(time);
                let has_entry_there = old_time != NEVER && self.bucket_of(old_time) == bucket;
                if !has_entry_there {
                    self.add_entry(chamber, bucket);
                }
            }
        }

        /// Removes a waiting chamber whose time is least, or returns `None` if none is waiting.
        pub fn pop(&mut self) -> Option<(Chamber, Time)> {
            loop {
                // A bucket on level 0 holds a single time, so it needs no search and no split.
                let is_level_0 = self.front < RADIX;
                let taken = if is_level_0 { self.take_newest() } else { self.take_least() };
                if let Some(chamber) = taken {
                    self.last_popped = self.times[chamber];
                    if !is_level_0 && self.buckets[self.front].len() >= CROWDED_BUCKET {
                        self.split_front();
                    }
                    return Some((chamber, self.last_popped));
                }
                // The front is empty, so move on. Past the last bucket, nothing is waiting.
                let (times, last_popped) = (&self.times, self.last_popped);
                let next_bucket = self.buckets.get_mut(self.front + 1)?;
                // A stale entry's chamber moved to an earlier bucket, so it has been popped by now.
                // Every other chamber here has a time later than the last one popped.
                next_bucket.retain(|&entry| times[entry as Chamber] > last_popped);
                self.front += 1;
            }
        }

        /// Takes the entry that was added to the front bucket last, if the bucket has any.
        fn take_newest(&mut self) -> Option<Chamber> {
            let entries = &mut self.buckets[self.front];
            if entries.len() > LOOKAHEAD {
                (self.announce)(entries[entries.len() - LOOKAHEAD] as Chamber);
            }
            entries.pop().map(|entry| entry as Chamber)
        }

        /// Takes the front bucket's least entry, if it has any.
        fn take_least(&mut self) -> Option<Chamber> {
            let (entries, times) = (&mut self.buckets[self.front], &self.times);
            let least = (0..entries.len()).min_by_key(|&index| times[entries[index] as Chamber])?;
            Some(entries.swap_remove(least) as Chamber)
        }

        /// Moves the anchor to the time just popped from the front bucket. The rest of that bucket
        /// shares more digits with the new anchor, so it spreads over the lower levels. Later
        /// buckets are not affected, because the old and new anchors agree above the front's level.
        /// On that level, a later bucket's digit is greater than the digit of either anchor.
        fn split_front(&mut self) {
            let crowd = mem::replace(&mut self.buckets[self.front], Vec::new());
            self.anchor = self.last_popped;
            self.front = self.bucket_of(self.anchor);
            for entry in crowd {
                let bucket = self.bucket_of(self.times[entry as Chamber]);
                self.add_entry(entry as Chamber, bucket);
            }
        }

        fn bucket_of(&self, time: Time) -> usize {
            // The anchor itself differs in no bit, so bit 0 is set to put it on level 0.
            let differing_bits = (time ^ self.anchor) | 1;
            let highest_bit = TIME_BITS - 1 - differing_bits.leading_zeros() as usize;
            let level = highest_bit / DIGIT_BITS;
            let digit = (time >> (level * DIGIT_BITS)) as usize % RADIX;
            level * RADIX + digit
        }

        #[inline(always)]
        fn add_entry(&mut self, chamber: Chamber, bucket: usize) {
            self.buckets[bucket].push(chamber as Entry);
            // Far buckets cover many times and soon hold many entries, so a bucket with few entries
            // is probably near the front.
            if self.buckets[bucket].len() <= SHORT_BUCKET {
                (self.announce)(chamber);
            }
        }
    }
}

/// Reads a case: `N M K`, then M corridors `A B L`, then K exits. It refuses a broken case with a
/// message that gives the line, what was expected there and what was found.
///
/// A judge's data may break the statement's promises, so the limits here are far wider than the
/// statement's. A crossing time may be 0, two corridors may join the same pair, a corridor may join
/// a chamber to itself, and an exit may be listed twice. The reader stops at the last exit, so it
/// never waits for what follows, and never refuses it.
mod input {
    use crate::city::{self, City};
    use crate::words::{Word, Words};
    use crate::{command, Chamber, Source};

    /// A field is a number in the format. It has a range, and a name to use in a refusal.
    struct Field {
        name: &'static str,
        min: u32,
        max: u32,
    }

    /// N must stay within 2^24, which is as many chambers as `city` can tell apart.
    const N: Field = Field { name: "N (chambers)", min: 1, max: 10_000_000 };
    const M: Field = Field { name: "M (corridors)", min: 0, max: 100_000_000 };
    const K: Field = Field { name: "K (exits)", min: 0, max: 100_000_000 };
    const L: Field = Field { name: "a time", min: 0, max: u32::max_value() };

    /// This says what would be missing if the input ended now, such as `Some(("exits", 2))`.
    /// It is `None` while N, M and K are being read.
    type Missing = Option<(&'static str, u32)>;

    pub fn read(source: Source) -> Result<City, String> {
        let words = &mut Words::new(source);
        let chamber_count = read_field(words, &N, None)?;
        let corridor_count = read_field(words, &M, None)?;
        let exit_count = read_field(words, &K, None)?;
        let a_or_b = Field { name: "a chamber", min: 0, max: chamber_count - 1 };
        let exit_field = Field { name: "an exit", ..a_or_b };

        let mut builder = city::Builder::new(chamber_count as usize, corridor_count as usize);
        for done in 0..corridor_count {
            let missing = Some(("corridors", corridor_count - done));
            // All three fields may be as low as 0, so the fast path checks only their upper limits.
            let [a, b, crossing_time] = match words.next_three([a_or_b.max, a_or_b.max, L.max]) {
                Some(numbers) => numbers,
                None => [
                    read_field(words, &a_or_b, missing)?,
                    read_field(words, &a_or_b, missing)?,
                    read_field(words, &L, missing)?,
                ],
            };
            builder.add_corridor(a as Chamber, b as Chamber, crossing_time);
        }
        for done in 0..exit_count {
            let missing = Some(("exits", exit_count - done));
            builder.add_exit(read_field(words, &exit_field, missing)? as Chamber);
        }
        // One more word is no cause for a warning, as the contest's files keep the answer there.
        if words.count_left_in_piece() > 1 {
            command::report("warning: more than one word follows the exits; is M or K miscounted?");
        }
        Ok(builder.build())
    }

    fn read_field(words: &mut Words, field: &Field, missing: Missing) -> Result<u32, String> {
        let (name, min, max) = (field.name, u64::from(field.min), u64::from(field.max));
        let word = words.next().map_err(|why| format!("cannot read the input: {}", why))?;
        let end = "the end of the input";
        let found = match (word, missing) {
            (Word::Number(value), _) if min <= value && value <= max => return Ok(value as u32),
            (Word::Empty, Some((items, count))) => {
                format!("{} ({} missing: {})", end, items, count)
            }
            (Word::Empty, None) => end.into(),
            _ => words.quote(),
        };
        let line = words.line();
        Err(format!("line {}: expected {} from {} to {}, found {}", line, name, min, max, found))
    }
}

/// Splits the text into words at whitespace, converts those that are numbers, and counts lines.
///
/// The text arrives in *pieces* of about one read each. `next` takes any word, even one that spans
/// several pieces. `next_three` is the fast path for a tidy corridor line. Both stop right after a
/// word, so a CR and the LF after it are always seen by the same call and count as one line break.
mod words {
    use crate::{digits, text::Text, Source};
    use std::io;

    /// A refusal quotes at most this many characters of a word.
    const QUOTED_CHARS: usize = 20;
    /// A character takes up to 4 bytes. One extra character shows whether the quote is cut short.
    const EXCERPT_BYTES: usize = 4 * (QUOTED_CHARS + 1);
    /// The longest line break that the fast path takes is a space, a CR and an LF.
    const MAX_BREAK_BYTES: usize = 3;
    /// The fast path looks at a line break and at three numbers, each with the byte after it.
    const WINDOW_BYTES: usize = MAX_BREAK_BYTES + 3 * (digits::MAX_LENGTH + 1);

    #[derive(Clone, Copy, PartialEq)]
    pub enum Word {
        /// The word has no bytes. `next` returns this only at the end of the input.
        Empty,
        Number(u64),
        /// NUL bytes follow the digits. This counts as a number only if the input ends there.
        NumberThenNuls(u64),
        Other,
    }

    pub struct Words {
        text: Text,
        piece: Vec<u8>,
        /// The bytes of `piece` before this position have been scanned.
        position: usize,
        line: u64,
        /// These are the first bytes of the word that `next` returned last, kept for `quote`.
        excerpt: Vec<u8>,
    }

    impl Words {
        pub fn new(source: Source) -> Words {
            Words { text: Text::new(source), piece: vec![], position: 0, line: 1, excerpt: vec![] }
        }

        pub fn line(&self) -> u64 {
            self.line
        }

        /// Takes a line break and three numbers that are one space or tab apart and within
        /// `limits`. For any other text, or near the end of the piece, it takes nothing and returns
        /// `None`. The caller then falls back on `next`, so this need not handle every layout.
        #[inline(always)]
        pub fn next_three(&mut self, limits: [u32; 3]) -> Option<[u32; 3]> {
            let window = self.piece[self.position..].get(..WINDOW_BYTES)?;
            // The break is an LF, a lone CR or a CRLF. A space may come before an LF or a CRLF.
            let break_length = match window[..MAX_BREAK_BYTES] {
                [b'\n', _, _] | [b'\r', b'0'..=b'9', _] => 1,
                [b'\r', b'\n', _] | [b' ', b'\n', _] => 2,
                [b' ', b'\r', b'\n'] => 3,
                _ => return None,
            };
            let (a, after_a) = digits::parse(window, break_length, limits[0])?;
            let (b, after_b) = digits::parse(window, after_a + 1, limits[1])?;
            let (c, after_c) = digits::parse(window, after_b + 1, limits[2])?;
            let is_separator = |index: usize| window[index] == b' ' || window[index] == b'\t';
            if !(is_separator(after_a) && is_separator(after_b) && is_whitespace(window[after_c])) {
                return None;
            }
            self.position += after_c;
            self.line += 1;
            Some([a, b, c])
        }

        pub fn next(&mut self) -> io::Result<Word> {
            self.skip_whitespace()?;
            self.excerpt.clear();
            let mut word = Word::Empty;
            // Each round takes the part of the word that lies in the current piece.
            while self.peek()?.is_some() {
                let rest = &self.piece[self.position..];
                let length = rest.iter().take_while(|&&byte| !is_whitespace(byte)).count();
                let excerpt_room = EXCERPT_BYTES - self.excerpt.len();
                self.excerpt.extend_from_slice(&rest[..length.min(excerpt_room)]);
                word = rest[..length].iter().cloned().fold(word, append);
                self.position += length;
                // The word is over if whitespace follows it. But a word may be endless, so also
                // stop once it cannot be a number and there is enough of it to quote.
                if length < rest.len() || (word == Word::Other && length > excerpt_room) {
                    return Ok(word);
                }
            }
            Ok(match word {
                // The input has ended, so these NULs were only padding at the end of the file.
                Word::NumberThenNuls(value) => Word::Number(value),
                _ => word,
            })
        }

        /// Returns the last word from `next` for use in a message. A number that is short enough to
        /// show in full stands bare. Any other word is escaped and put in quotation marks.
        pub fn quote(&self) -> String {
            let excerpt = String::from_utf8_lossy(&self.excerpt);
            let mut shown: String = excerpt.chars().take(QUOTED_CHARS).collect();
            if shown.len() < excerpt.len() {
                shown += "...";
            }
            if shown.bytes().all(|byte| byte.is_ascii_digit()) {
                return shown;
            }
            format!("{:?}", shown)
        }

        /// Counts the words left in the current piece, without waiting for more input.
        /// A run that holds nothing but NULs is padding, not a word.
        pub fn count_left_in_piece(&self) -> usize {
            let runs = self.piece[self.position..].split(|&byte| is_whitespace(byte));
            runs.filter(|run| run.iter().any(|&byte| byte != 0)).count()
        }

        fn skip_whitespace(&mut self) -> io::Result<()> {
            let mut is_after_cr = false;
            while let Some(byte) = self.peek()?.filter(|&byte| is_whitespace(byte)) {
                if byte == b'\r' || (byte == b'\n' && !is_after_cr) {
                    self.line += 1;
                }
                is_after_cr = byte == b'\r';
                self.position += 1;
            }
            Ok(())
        }

        /// Returns the next byte without taking it, and fetches a new piece first if need be.
        #[inline(always)]
        fn peek(&mut self) -> io::Result<Option<u8>> {
            if self.position == self.piece.len() {
                self.piece = self.text.next_piece()?;
                self.position = 0;
            }
            Ok(self.piece.get(self.position).cloned())
        }
    }

    /// Returns what a word becomes with one more byte. A number that has outgrown 32 bits becomes
    /// `Other` at its next digit, so its value can never overflow.
    fn append(word: Word, byte: u8) -> Word {
        use self::Word::*;
        match (word, char::from(byte).to_digit(10).map(u64::from)) {
            (Empty, Some(digit)) => Number(digit),
            (Number(value), Some(digit)) if value < 1 << 32 => Number(10 * value + digit),
            (Number(value), _) | (NumberThenNuls(value), _) if byte == 0 => NumberThenNuls(value),
            _ => Other,
        }
    }

    /// The range from tab to CR also holds LF, vertical tab and form feed.
    fn is_whitespace(byte: u8) -> bool {
        byte == b' ' || (b'\t' <= byte && byte <= b'\r')
    }
}

/// Converts up to eight digits at once, by treating the bytes of one `u64` as separate *lanes*.
///
/// In a loop over the digits, the processor would often guess wrongly where each number ends.
mod digits {
    /// A crossing time has up to 10 digits, and this leaves room for a few leading zeros.
    pub const MAX_LENGTH: usize = 12;
    const LANES: usize = 8;
    /// Multiplying a byte by this repeats it in every lane.
    const EACH_LANE: u64 = 0x0101_0101_0101_0101;

    /// Converts up to `MAX_LENGTH` digits at `start`, and returns their value and the index after
    /// them. It returns `None` if there is no digit or the value is above `limit`.
    /// There must be at least `MAX_LENGTH` bytes from `start` on.
    #[inline(always)]
    pub fn parse(bytes: &[u8], start: usize, limit: u32) -> Option<(u32, usize)> {
        let mut first_eight = [0; LANES];
        first_eight.copy_from_slice(&bytes[start..start + LANES]);
        // The first byte is the lowest lane. Digits become 0 to 9, and other bytes 10 or more.
        let lanes = u64::from_le_bytes(first_eight) ^ (EACH_LANE * u64::from(b'0'));
        // A lane of 10 or more has its top bit set, either already or after adding 0x80 - 10.
        // A carry can spoil only the lanes after the first such lane, and those are not used.
        let non_digits = (lanes | lanes.wrapping_add(EACH_LANE * (0x80 - 10))) & (EACH_LANE * 0x80);
        // If all the lanes are digits, there are 64 trailing zeros, which gives a length of 8.
        let length = non_digits.trailing_zeros() as usize / 8;
        if length == 0 {
            return None;
        }
        // The shift drops whatever follows the digits, and brings in leading zeros.
        let singles = lanes << (8 * (LANES - length));
        // The lanes 1 2 3 4 5 6 7 8 become 12 34 56 78, then 1234 5678, then 12345678.
        // Each mask keeps every other lane, which makes the lanes twice as wide.
        let pairs = join(singles, 8, 10) & 0x00ff_00ff_00ff_00ff;
        let fours = join(pairs, 16, 100) & 0x0000_ffff_0000_ffff;
        let (mut value, mut end) = (join(fours, 32, 10_000), start + length);
        // Any digits after the first eight are converted one at a time.
        if length == LANES {
            for &byte in bytes[end..start + MAX_LENGTH].iter().take_while(|b| b.is_ascii_digit()) {
                value = 10 * value + u64::from(byte - b'0');
                end += 1;
            }
        }
        Some((value as u32, end)).filter(|_| value <= limit.into())
    }

    /// Turns each lane of `width` bits into `scale` times itself plus the lane above it.
    ///
    /// The multiplication adds a scaled copy of each lane to the lane above, and the shift moves
    /// the sums back down. The sums are at most 99, 9999 and 99999999, so each fits in its lane.
    fn join(lanes: u64, width: u32, scale: u64) -> u64 {
        lanes.wrapping_mul((scale << width) + 1) >> width
    }
}

/// Fetches the input a piece at a time, and decodes it from UTF-8 or UTF-16.
///
/// A judge sends ASCII, which passes through unchanged. But PowerShell writes UTF-16, and a sample
/// copied from a web page brings unusual spaces and invisible characters.
///
/// The pieces are UTF-8 in which all whitespace is ASCII and the common zero-width characters are
/// dropped. Ctrl-Z ends the input, as it does in old Windows files. If a read stops in the middle
/// of a character, those bytes wait for the next piece. So the text is the same wherever the reads
/// happen to stop.
mod text {
    use self::Encoding::*;
    use crate::Source;
    use std::char::{self, REPLACEMENT_CHARACTER as INVALID};
    use std::{io, mem, str};

    /// This is large enough that reads are few, and small enough to stay in the cache.
    const READ_SIZE: usize = 64 * 1024;
    const CTRL_Z: char = '\x1a';
    /// Windows-1252 saves a no-break space as this byte, which cannot start a UTF-8 character.
    const NO_BREAK_SPACE: u8 = 0xa0;

    /// A decoder returns the first character of some bytes, and how many bytes it takes up.
    /// It returns `None` if the bytes do not hold a whole character yet.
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
        /// The encoding is unknown until two bytes have arrived.
        encoding: Option<Encoding>,
        /// The end is remembered, because another read from a terminal would wait for more typing.
        has_ended: bool,
    }

    impl Text {
        pub fn new(source: Source) -> Text {
            Text { source, undecoded: vec![], encoding: None, has_ended: false }
        }

        /// Returns the next piece of text, which is empty only at the end of the input.
        pub fn next_piece(&mut self) -> io::Result<Vec<u8>> {
            let mut piece = Vec::new();
            while piece.is_empty() && !self.has_ended {
                if self.read_more()? == 0 {
                    self.has_ended = true;
                    return Ok(self.decode(first_leftover_char));
                }
                self.encoding = self.encoding.or(detect(&self.undecoded));
                piece = match self.encoding {
                    None => continue,
                    Some(Utf8) if needs_no_decoding(&self.undecoded) => {
                        mem::replace(&mut self.undecoded, vec![])
                    }
                    Some(Utf8) => self.decode(first_utf8_char),
                    Some(Utf16Le) => self.decode(|rest| first_utf16_char(rest, u16::from_le_bytes)),
                    Some(Utf16Be) => self.decode(|rest| first_utf16_char(rest, u16::from_be_bytes)),
                };
            }
            Ok(piece)
        }

        /// Adds one read to `undecoded`, and returns how many bytes it brought.
        fn read_more(&mut self) -> io::Result<usize> {
            let kept = self.undecoded.len();
            self.undecoded.resize(READ_SIZE, 0);
            let count = loop {
                match self.source.read(&mut self.undecoded[kept..]) {
                    Err(ref why) if why.kind() == io::ErrorKind::Interrupted => {}
                    result => break result?,
                }
            };
            self.undecoded.truncate(kept + count);
            Ok(count)
        }

        /// Takes every whole character out of `undecoded`, and returns them as a piece.
        fn decode(&mut self, first_char: impl Fn(&[u8]) -> FirstChar) -> Vec<u8> {
            let (mut piece, mut used) = (Vec::with_capacity(READ_SIZE), 0);
            while let Some((character, length)) = first_char(&self.undecoded[used..]) {
                used += length;
                match character {
                    CTRL_Z => {
                        self.has_ended = true;
                        break;
                    }
                    '\0'..='\x7f' => piece.push(character as u8),
                    // These have no width. The last one also serves as the byte-order mark.
                    '\u{200b}'..='\u{200f}' | '\u{2060}' | '\u{feff}' => {}
                    _ if character.is_whitespace() => piece.push(b' '),
                    _ => piece.extend(character.encode_utf8(&mut [0; 4]).bytes()),
                }
            }
            self.undecoded.drain(..used);
            piece
        }
    }

    /// A UTF-16 file starts with a byte-order mark, or else with an ASCII character such as a
    /// digit. In UTF-16, one of the two bytes of such a character is 0.
    fn detect(bytes: &[u8]) -> Option<Encoding> {
        Some(match bytes.get(..2)? {
            [0xff, 0xfe] | [_, 0] => Utf16Le,
            [0xfe, 0xff] | [0, _] => Utf16Be,
            _ => Utf8,
        })
    }

    /// Every byte of a judge's file goes through this check. Unlike `all`, `fold` never stops
    /// early, which lets the compiler test many bytes with one instruction.
    fn needs_no_decoding(bytes: &[u8]) -> bool {
        bytes.iter().fold(true, |so_far, &byte| so_far & byte.is_ascii() & (byte != CTRL_Z as u8))
    }

    #[inline(always)]
    fn first_utf8_char(bytes: &[u8]) -> FirstChar {
        let length = match *bytes.first()? {
            byte @ 0..=0x7f | byte @ NO_BREAK_SPACE => return Some((byte.into(), 1)),
            0xc0..=0xdf => 2,
            0xe0..=0xef => 3,
            _ => 4,
        };
        match str::from_utf8(bytes.get(..length).unwrap_or(bytes)) {
            Ok(valid) => Some((valid.chars().next().expect("there is at least one byte"), length)),
            // The error has no length if more bytes could still complete the character.
            Err(error) => error.error_len().map(|invalid_length| (INVALID, invalid_length)),
        }
    }

    #[inline(always)]
    fn first_utf16_char(bytes: &[u8], to_unit: impl Fn([u8; 2]) -> u16) -> FirstChar {
        let unit = |index: usize| bytes.get(index..index + 2).map(|two| to_unit([two[0], two[1]]));
        if let Some(character) = char::from_u32(unit(0)?.into()) {
            return Some((character, 2));
        }
        // A unit that is not a character by itself should be the first of a surrogate pair.
        let pair = char::decode_utf16(vec![unit(0)?, unit(2)?]).next().and_then(Result::ok);
        Some(pair.map_or((INVALID, 2), |character| (character, 4)))
    }

    /// Decodes the bytes that are left over when the input ends. A single byte below 0xc0 stands
    /// for itself, such as a newline that some tool appended to a UTF-16 file. Anything else is the
    /// start of a character that was cut short, and counts as one invalid character.
    fn first_leftover_char(bytes: &[u8]) -> FirstChar {
        match *bytes {
            [] => None,
            [byte] if byte < 0xc0 => Some((byte.into(), 1)),
            _ => Some((INVALID, bytes.len())),
        }
    }
}

/// Writes out an optimal escape plan, from the times that the search made final.
///
/// A chamber's instruction names its two best offers among those from chambers that became final
/// before it did. Those two offers set its time, so the plan takes T. Every move also leads to a
/// chamber that became final earlier, so the plan never runs in a circle, even over corridors
/// whose crossing time is 0.
mod plan {
    use crate::city::{City, Way};
    use crate::{Chamber, Time, NEVER, START};

    /// Returns the plan's lines, with a newline before each. `final_times` must list the chambers
    /// in the order in which they became final, and so end with `START`.
    pub fn describe(city: &City, final_times: &[(Chamber, Time)]) -> String {
        let mut times = vec![NEVER; city.chamber_count()];
        for &(chamber, time) in final_times {
            times[chamber] = time;
        }
        let mut is_reached = vec![false; city.chamber_count()];
        is_reached[START] = true;
        let mut instructions = Vec::new();
        // An instruction leads only to chambers that became final earlier. So by starting with the
        // last one, the loop learns whether the plan reaches a chamber before it comes to it.
        for &(chamber, _) in final_times.iter().rev() {
            // Forgetting each time on the way leaves only the chambers that were final earlier.
            times[chamber] = NEVER;
            if is_reached[chamber] && !city.is_exit(chamber) {
                let offer = |way: &Way| times[way.far_end()].saturating_add(way.crossing_time());
                let ways = city.ways(chamber).iter();
                let mut offers: Vec<_> = ways.map(|way| (offer(way), way.far_end())).collect();
                offers.sort();
                let ((_, best), (_, second)) = (offers[0], offers[1]);
                is_reached[best] = true;
                is_reached[second] = true;
                instructions.push((chamber, best, second));
            }
        }
        instructions.sort();
        let line = |(chamber, best, second)| format!("\n{} -> {}, else {}", chamber, best, second);
        instructions.into_iter().map(line).collect()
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
