//! The check that generated cities obey the statement can itself fail.

use crate::common::city::City;
use crate::common::statement::{lawful_answer, LONGEST};

fn verdict_after(change: fn(&mut City)) -> Result<u64, &'static str> {
    let mut city = City::new(3, [1, 2]);
    city.join(0, 1, 5);
    city.join(0, 2, LONGEST);
    change(&mut city);
    lawful_answer(&city)
}

#[test]
fn each_broken_promise_is_named() {
    let breaks = |promise, change| assert_eq!(verdict_after(change), Err(promise));
    assert_eq!(verdict_after(|_| ()), Ok(LONGEST));
    breaks("the exits differ", |city| city.exits.push(1));
    breaks("exits exist, and 0 is not one", |city| city.exits.push(0));
    breaks("1 <= L <= 10^9", |city| city.join(1, 2, 0));
    breaks("1 <= L <= 10^9", |city| city.join(1, 2, LONGEST + 1));
    breaks("no loops", |city| city.join(1, 1, 1));
    breaks("no twins", |city| city.join(1, 0, 1));
    breaks("two corridors at every chamber but an exit", |city| city.chambers += 1);
    breaks("a good plan with T <= 10^9", |city| {
        city.exits.pop();
        city.join(1, 2, 1);
    });
}
