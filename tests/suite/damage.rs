//! Valid files, damaged byte by byte, fare as the plain reader says they should, however
//! their bytes arrive.

use crate::common::random::Random;
use crate::common::{forms, reference};
use crate::support::plain_reader::{self, Reading};
use crate::support::program::{run, Outcome};
use crate::support::tiny;

fn damaged_file(seed: u64) -> Vec<u8> {
    const LIKELY: &[u8] = b"0000123456789   \n\n\r\t-+.,:/x\0\x1a\xc2\xa0";
    let mut random = Random::new(seed);
    let (_, form) = forms::ALL[random.below(forms::ALL.len())];
    let mut bytes = form(&tiny::lawless(seed).to_string());
    for _ in 0..=random.below(2) {
        let (place, any) = (random.below(bytes.len()), random.within(0..=255) as u8);
        let byte = if random.below(4) == 0 { any } else { LIKELY[random.below(LIKELY.len())] };
        match random.below(10) {
            0 => bytes.truncate(place + 2),
            1..=3 if bytes.len() > 1 => _ = bytes.remove(place),
            4..=6 => bytes.insert(place, byte),
            _ => bytes[place] = byte,
        }
    }
    bytes
}

#[test]
fn the_program_agrees_with_the_plain_reader() {
    let (mut clean, mut warned, mut refused) = (0, 0, 0);
    for seed in 0..1_500 {
        let bytes = damaged_file(seed);
        let outcome = run(&bytes);
        println!("seed {seed}: {}", bytes.escape_ascii());
        match plain_reader::read(&bytes) {
            Ok(Reading { city, words_after_exits }) => {
                let answer = Outcome::answer(reference::times(&city)[0]);
                *(if outcome == answer { &mut clean } else { &mut warned }) += 1;
                match words_after_exits {
                    0 | 1 => assert_eq!(outcome, answer),
                    // A character that is cut short is a word only once the end has been read.
                    2 if plain_reader::may_end_mid_character(&bytes) => {
                        assert_eq!(outcome.without_warning(), answer)
                    }
                    _ => assert_eq!(outcome, answer.with_warning()),
                }
            }
            Err(line) => {
                refused += 1;
                outcome.assert_refusal_opens(&format!("line {line}: expected "));
            }
        }
    }
    assert!(clean > 100 && warned > 10 && refused > 100, "{clean}, {warned}, {refused}");
}

#[test]
#[cfg(target_os = "linux")]
fn only_the_warning_depends_on_where_reads_end() {
    use crate::support::feeds;
    for seed in 0..1_000 {
        let (bytes, mut random) = (damaged_file(seed), Random::new(!seed));
        let whole = run(&bytes).without_warning();
        for mean_size in [1, 4, 80] {
            let pieces = bytes.chunk_by(|_, _| random.below(mean_size) > 0);
            let outcome = feeds::in_pieces(pieces).without_warning();
            assert_eq!(outcome, whole, "seed {seed}: {}", bytes.escape_ascii());
        }
    }
}
