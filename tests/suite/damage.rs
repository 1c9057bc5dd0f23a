//! Valid files, damaged byte by byte, fare as the plain reader says they should.

use crate::common::random::Random;
use crate::common::reference;
use crate::support::plain_reader::{self, Reading};
use crate::support::program::{run, Outcome};
use crate::support::{forms, tiny};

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
            Ok(Reading { city, warns }) => {
                let answer = Outcome::answer(reference::times(&city)[0]);
                *(if warns { &mut warned } else { &mut clean }) += 1;
                assert_eq!(outcome, if warns { answer.with_warning() } else { answer });
            }
            Err(line) => {
                refused += 1;
                outcome.assert_refusal_opens(&format!("line {line}: expected "));
            }
        }
    }
    assert!(clean > 100 && warned > 10 && refused > 100, "{clean}, {warned}, {refused}");
}
