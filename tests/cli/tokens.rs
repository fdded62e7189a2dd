//! UUIDs and like tokens, tallies of orders, and a handful of throws.

use serde_json::Value;

use crate::support::{Dice, Folder, Run, assert_close, assert_values, read};

fn hyphenated(uuid: u128) -> String {
    let hex = format!("{uuid:032x}");
    [&hex[..8], &hex[8..12], &hex[12..16], &hex[16..20], &hex[20..]].join("-")
}

fn of_version(version: u128, bits: u128) -> u128 {
    bits & !(0xf << 76 | 3 << 62) | version << 76 | 2 << 62
}

fn random(dice: &mut Dice, count: usize) -> Vec<u128> {
    (0..count).map(|_| u128::from_le_bytes(dice.bytes(16).try_into().unwrap())).collect()
}

fn lines(uuids: &[u128], form: impl Fn(u128) -> String) -> String {
    uuids.iter().map(|&uuid| form(uuid) + "\n").collect()
}

fn bits(numbers: &[u128], is_kept: impl Fn(&u32) -> bool) -> Vec<u8> {
    numbers.iter().flat_map(|x| (0..128).rev().filter(&is_kept).map(move |bit| (x >> bit & 1) as u8)).collect()
}

fn tested(text: impl AsRef<[u8]>, options: &str) -> Run {
    let folder = Folder::new();
    folder.write("data", text);
    folder.run(&format!("test data {options}"))
}

#[test]
fn every_spelling_of_a_uuid_gives_its_122_random_bits() {
    let uuids: Vec<u128> = random(&mut Dice::new(1), 50).into_iter().map(|bits| of_version(4, bits)).collect();
    let expected = bits(&uuids, |bit| !(62..64).contains(bit) && !(76..80).contains(bit));
    let forms: [fn(u128) -> String; 6] = [
        hyphenated,
        |uuid| format!("{{{}}}", hyphenated(uuid).to_uppercase()),
        |uuid| format!("{uuid:032x}"),
        |uuid| format!("urn:uuid:{}", hyphenated(uuid)),
        |uuid| format!("user_{uuid:032X}"),
        |uuid| format!("alice,\"{}\"", hyphenated(uuid)),
    ];
    for form in forms {
        assert_values(lines(&uuids, form), "", &expected);
        assert_values(lines(&uuids, form), "--format uuid", &expected);
    }
    let listed: Vec<String> = uuids.iter().map(|&uuid| hyphenated(uuid)).collect();
    assert_values(format!("{listed:?}"), "", &expected);
    let table = format!("id,score\n{}", lines(&uuids, |uuid| format!("{},0.{}", hyphenated(uuid), uuid % 999_983)));
    assert_values(&table, "--column id", &expected);
    assert_eq!(read(&table, "").exits(0).out.lines().count(), 50);
    let broken = lines(&uuids, hyphenated).replace(&listed[7], &listed[7][1..]);
    read(broken, "").exits(2).says(&["line 8", "has not the form of the other UUIDs of version 4"]);
}

#[test]
fn the_fields_that_are_not_random_are_named() {
    let drawn = random(&mut Dice::new(2), 3000);
    let timed = |version: u128, kept: u32| -> Vec<u128> {
        let of = |(bits, i): (&u128, u128)| (0x0190_0000_0000 + i / 10) << 80 | (i % 10) << kept | (bits % (1 << kept));
        drawn.iter().zip(0..).map(of).map(|bits| of_version(version, bits)).collect()
    };
    tested(lines(&timed(7, 64), hyphenated), "").exits(0).says(&["version 7, 62 bits of each", "without the time"]);
    tested(lines(&timed(7, 32), hyphenated), "").exits(0).says(&["32 bits of each", "42 bits that may be a counter"]);
    tested(lines(&timed(1, 62), hyphenated), "").exits(0).says(&["version 1, 61 bits", "without the multicast bit"]);
    let of_one_node: Vec<u128> = (0..100).map(|time| of_version(1, time << 96 | 0x1234_5678_9abc)).collect();
    tested(lines(&of_one_node, hyphenated), "").exits(2).says(&["version 1, which have no random bits"]);
    let keys = lines(&drawn, |bits| format!("sk_live_{:024x}", bits >> 32));
    assert_values(&keys, "", &bits(&drawn, |&bit| bit >= 32));
    tested(keys, "").exits(0).says(&["96 bits of each, without the prefix sk_live_"]);
}

#[test]
fn a_repeated_token_or_a_stuck_bit_fails_the_source() {
    let fair: Vec<u128> = random(&mut Dice::new(3), 5000).into_iter().map(|bits| of_version(4, bits)).collect();
    tested(lines(&fair, hyphenated), "").exits(0);
    let mut uuids = fair.clone();
    uuids[4321] = uuids[17];
    tested(lines(&uuids, hyphenated), "").exits(1).says(&["1 of the 5000 tokens", "token 4321 is token 17 again"]);
    let folder = Folder::new();
    folder.write("a", lines(&uuids[..2500], hyphenated));
    folder.write("b", lines(&uuids[2500..], hyphenated));
    folder.run("test a b").exits(1).says(&["token 4321 is token 17 again"]);
    tested(lines(&fair[..300], |uuid| hyphenated(uuid | 1)), "").exits(1).says(&["position 121 of each block of 122"]);
    // The surplus of ones follows from the stuck bit.
    let stuck = tested(lines(&fair, |uuid| hyphenated(uuid | 1)), "").exits(1);
    assert!(stuck.out.contains("Why:\n- At position 121") && !stuck.out.contains("Bit 0"), "{}", stuck.out);
}

fn exact_p(text: &str, options: &str) -> f64 {
    let folder = Folder::new();
    folder.write("data", text);
    folder.run(&format!("test data --out out {options}"));
    let rows = folder.csv("out/first_level.csv");
    crate::support::number(rows.iter().find(|row| row["test"] == "exact_counts").expect(text), "p_value")
}

#[test]
fn a_few_throws_get_their_exact_p_value() {
    for text in [&"H".repeat(30)[..], &"1\n".repeat(30), "heads 30\ntails 0\n", "     30 H\n", "{'H': 30}"] {
        assert_close(exact_p(text, "") * 2_f64.powi(29), 1.0, 1e-5);
    }
    assert_close(exact_p("face,count\nH,8\nT,0\n", ""), 2.0 / 256.0, 1e-7);
    assert_close(exact_p("6 6 6 6", "--range 1..6"), 1.0 / 216.0, 1e-7);
}

#[test]
fn a_tally_of_orders_counts_those_that_it_leaves_out() {
    for (text, options) in [
        ("order,count\nABC,5\nBCA,6\nCAB,1\n", ""),
        ("012: 5\n120: 6\n201: 1\n", ""),
        ("5 1 2 3\n6 2 3 1\n1 3 1 2\n", "--law shuffle:size=3"),
        ("Counter({('ann', 'bob', 'cy'): 5, ('bob', 'cy', 'ann'): 6, ('cy', 'ann', 'bob'): 1})", ""),
        ("[1, 2, 3] 5\n[2, 3, 1] 6\n[3, 1, 2] 1\nTotal 12\n", "--format tally"),
    ] {
        tested(text, options).says(&["a tally of the 6 orders of 3 items, with 3 unlisted"]);
        // The sum of SciPy's `multinomial.pmf` over all counts that are as uneven.
        assert_close(exact_p(text, options), 0.00191108496757, 1e-7);
    }
    // Swapping each of three cards with any card gives these shares of 27.
    let naive =
        tested("123 400\n132 500\n213 500\n231 500\n312 400\n321 400\n".replace("00", "000"), "--json").exits(1);
    assert_eq!(naive.json()["diagnoses"][0]["causes"][0]["kind"], Value::from("misfit"));
}
