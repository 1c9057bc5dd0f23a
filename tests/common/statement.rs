//! Checks a city against the statement's promises.

use super::city::{City, Corridor, Time};
use super::reference;

/// The bound on corridor times and on T.
pub const LONGEST: Time = 1_000_000_000;

/// T, if the city keeps every promise but those on its size; else the promise it breaks.
pub fn lawful_answer(city: &City) -> Result<Time, &'static str> {
    let require = |kept: bool, promise| if kept { Ok(()) } else { Err(promise) };
    let is_exit = city.exit_flags();
    let exits = is_exit.iter().filter(|&&flag| flag).count();
    require(exits == city.exits.len(), "the exits differ")?;
    require(exits > 0 && !is_exit[0], "exits exist, and 0 is not one")?;

    let mut degrees = vec![0; city.chambers];
    let mut pairs = Vec::new();
    for &Corridor { ends: [a, b], time } in &city.corridors {
        require((1..=LONGEST).contains(&time), "1 <= L <= 10^9")?;
        require(a != b, "no loops")?;
        degrees[a] += 1;
        degrees[b] += 1;
        pairs.push((a.min(b), a.max(b)));
    }
    pairs.sort_unstable();
    require(pairs.windows(2).all(|two| two[0] != two[1]), "no twins")?;
    let roomy = (0..city.chambers).all(|chamber| is_exit[chamber] || degrees[chamber] >= 2);
    require(roomy, "two corridors at every chamber but an exit")?;

    let answer = reference::times(city)[0].filter(|&time| time <= LONGEST);
    answer.ok_or("a good plan with T <= 10^9")
}
