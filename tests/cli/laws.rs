//! Data with a law: numbers, draws, shuffles and tallies.

use crate::support::*;

pub fn uniform(dice: &mut Dice) -> f64 {
    (dice.below(1 << 53) as f64 + 0.5) / (1_u64 << 53) as f64
}

pub fn normal(dice: &mut Dice) -> f64 {
    (-2.0 * uniform(dice).ln()).sqrt() * (std::f64::consts::TAU * uniform(dice)).cos()
}

fn fisher_yates(dice: &mut Dice, size: usize) -> Vec<usize> {
    let mut deck: Vec<usize> = (1..=size).collect();
    (1..size).for_each(|last| deck.swap(last, dice.between(0, last)));
    deck
}

fn riffled(dice: &mut Dice, deck: &[usize]) -> Vec<usize> {
    let hands = dice.values(deck.len(), 2);
    let (right, left) = deck.split_at(hands.iter().sum::<u64>() as usize);
    let mut piles = [left.iter(), right.iter()];
    hands.iter().map(|&hand| *piles[hand as usize].next().unwrap()).collect()
}

fn spaced(row: &[usize]) -> String {
    row.iter().map(usize::to_string).collect::<Vec<_>>().join(" ")
}

fn sorted_draw(dice: &mut Dice, count: usize, size: usize) -> Vec<usize> {
    let mut draw = fisher_yates(dice, size)[..count].to_vec();
    draw.sort_unstable();
    draw
}

pub fn lines(count: usize, mut line: impl FnMut(&mut Dice) -> String) -> String {
    let mut dice = Dice::new(count as u64);
    (0..count).map(|_| line(&mut dice) + "\n").collect()
}

pub fn test(text: &str, options: &str) -> Run {
    let folder = Folder::new();
    folder.write("data", text);
    folder.run(&format!("test data {options}"))
}

type Line = fn(&mut Dice) -> String;

#[test]
fn fair_data_has_uniform_second_level_p_values() {
    let laws: [(&str, Line); 11] = [
        ("normal:mean=170,sd=7", |dice| format!("{:.0}", 170.0 + 7.0 * normal(dice))),
        ("normal", |dice| format!("{:.1}", normal(dice)).replace('.', ",")),
        ("normal", |dice| (normal(dice) as f32).to_string()),
        ("exponential:rate=3", |dice| format!("{:.1e}", -uniform(dice).ln() / 3.0)),
        ("uniform:to=2 --rounding down", |dice| format!("{:.1}", (20.0 * uniform(dice)).floor() / 10.0)),
        ("cdf:formula=x^2,from=0,to=1", |dice| uniform(dice).max(uniform(dice)).to_string()),
        ("dice:count=3,faces=4", |dice| (dice.values(3, 4).iter().sum::<u64>() + 3).to_string()),
        ("binomial:trials=10,p=1/3", |dice| dice.values(10, 3).iter().filter(|&&x| x == 0).count().to_string()),
        ("weights:values=[red,green],weights=[1,4]", |dice| ["red", "green"][dice.below(5).min(1) as usize].into()),
        ("draw:count=5,to=30", |dice| spaced(&sorted_draw(dice, 5, 30))),
        ("shuffle:size=7", |dice| spaced(&fisher_yates(dice, 7))),
    ];
    let mut p_values = Vec::new();
    for ((law, line), (n, replicates)) in
        laws.into_iter().flat_map(|law| [(100, 200), (10_000, 4)].map(|size| (law, size)))
    {
        let results =
            test(&lines(n * replicates, line), &format!("--law {law} -R {replicates} --json")).exits(0).json();
        let rows = results["second_level"].as_array().unwrap();
        let firsts = rows.chunk_by(|a, b| a["test"] == b["test"]).map(|variants| &variants[0]["p_calibrated"]);
        p_values.extend(firsts.filter_map(|p| p.as_f64()));
    }
    // Tests of one file depend on each other, so this is wider than the binomial law would make it.
    let share = |below: f64| p_values.iter().filter(|&&p| p < below).count() as f64 / p_values.len() as f64;
    assert!(p_values.len() > 130 && share(0.01) < 0.05 && (0.3..0.7).contains(&share(0.5)), "{p_values:?}");
}

#[test]
fn a_wrong_law_is_named_in_the_datas_units() {
    let loaded =
        lines(3000, |dice| if dice.below(10) == 0 { 7 } else { dice.below(6) + dice.below(6) + 2 }.to_string());
    test(&loaded, "--law dice:count=2").exits(1).says(&["“7”", "500 are expected"]);
    test(&lines(5000, |dice| (1.2 * normal(dice)).to_string()), "--law normal").exits(1).says(&["−0.674, 0 and 0.674"]);
    test(&(lines(5000, |dice| normal(dice).to_string()) + "40\n50\n"), "--law normal --test extremes").exits(1);
    let mut last = 0.0;
    let sticky = lines(5000, |dice| {
        last = 0.6 * last + 0.8 * normal(dice);
        last.to_string()
    });
    test(&sticky, "--law normal").exits(1).says(&["correlation"]);
}

#[test]
fn what_a_law_cannot_give_is_reported_with_its_line() {
    for (text, law, part) in [
        ("sum\n7\n1\n", "dice:count=2", "line 3: the law dice:count=2,faces=6 cannot give 1"),
        ("1\n2.5\n", "poisson:mean=2", "line 2"),
        ("0.51\n-0.02\n", "exponential", "line 2"),
        ("1 2 3\n3 1 3\n", "shuffle:size=3", "line 2: 3 occurs twice"),
        ("1 2 3\n3 1 2\n4 5\n1 2 4\n", "draw:count=3,to=9", "line 3"),
        ("a,n\nx,1 2 3\ny,4 5 6 7\n", "draw:count=3,to=9", "line 3: it has 4 numbers"),
        ("1\n2\n3\n1\n", "shuffle:size=3", "the last row"),
        ("1\n6\n3\n", "uniform:from=1,to=6", "integers:from=1,to=6"),
        ("0.5\n", "cdf:formula=2*x,from=0,to=1", "and not 1"),
        ("0.5\n", "cdf:formula=exp(-x^2)", "it falls"),
        ("0.5\n", "normal:sd=0", "above 0"),
        ("0.5\n", "norml", "did you mean `normal`"),
    ] {
        test(text, &format!("--law {law}")).exits(2).says(&[part]);
    }
}

#[test]
fn the_usual_slips_of_a_shuffle_are_told_apart() {
    let any_swap: Line = |dice| {
        let mut deck: Vec<usize> = (0..52).collect();
        (0..52).for_each(|place| deck.swap(place, dice.between(0, 51)));
        spaced(&deck)
    };
    let sattolo: Line = |dice| {
        let mut deck: Vec<usize> = (0..52).collect();
        (1..52).rev().for_each(|place| deck.swap(place, dice.between(0, place - 1)));
        spaced(&deck)
    };
    let riffles: Line = |dice| spaced(&(0..3).fold((1..=52).collect::<Vec<_>>(), |deck, _| riffled(dice, &deck)));
    let few_seeds: Line = |dice| spaced(&fisher_yates(&mut Dice::new(dice.below(1 << 16)), 52));
    for (line, part) in
        [(any_swap, "swapped with any"), (sattolo, "Sattolo"), (riffles, "3 riffles"), (few_seeds, "occurred before")]
    {
        test(&lines(2000, line), "--law shuffle:size=52").exits(1).says(&[part]);
    }
    let mut deck: Vec<usize> = (1..=52).collect();
    let going_on = lines(100, |dice| {
        deck = (0..3).fold(deck.clone(), |deck, _| riffled(dice, &deck));
        spaced(&deck)
    });
    test(&going_on, "--law shuffle:size=52").exits(1).says(&["one row to the next", "3 riffles"]);
    test(&lines(2000, |dice| spaced(&fisher_yates(dice, 52))), "--law shuffle:size=52").exits(0);
}

#[test]
fn a_lottery_passes_in_any_layout_unless_a_ball_is_missing() {
    let layouts: [(Line, &str); 3] = [
        (|dice| format!("01/02/2020,{} {},3", spaced(&sorted_draw(dice, 5, 69)), dice.below(26) + 1), ",extra=1"),
        (|dice| format!("Sat;{}", spaced(&fisher_yates(dice, 69)[..5]).replace(' ', ";")), ""),
        (|dice| spaced(&sorted_draw(dice, 5, 69)).replace(' ', "-"), " --range 1..69"),
    ];
    layouts
        .into_iter()
        .for_each(|(line, more)| _ = test(&lines(900, line), &format!("--law draw:count=5,to=69{more}")).exits(0));
    let short = lines(900, |dice| spaced(&sorted_draw(dice, 5, 68)));
    test(&short, "--law draw:count=5,to=69").exits(1).says(&["69 is drawn 0 times"]);
}

#[test]
fn a_tally_gets_pearsons_test() {
    let counts = "1,95\n2,103\n3,110\n4,88\n5,99\n6,105\n";
    let uniq = "  95 1\n 103 2\n 110 3\n  88 4\n  99 5\n 105 6\n";
    for (text, options) in
        [(&format!("face,count\n{counts}")[..], ""), (counts, "--range 1..6"), (uniq, "--format tally")]
    {
        // By hand: (25 + 9 + 100 + 144 + 1 + 25)/100.
        let results = test(text, &format!("{options} --json")).exits(0).json();
        assert_close(results["second_level"][0]["statistic_first"].as_f64().unwrap(), 3.04, 1e-6);
    }
    test(counts, "").exits(2).says(&["--format tally"]);
    test(counts, "--range 1..7").exits(1);
    test(counts, "--range 1..6 --test runs_up").exits(2).says(&["which order"]);
    let counted = lines(1, |_| (0..200).map(|second| format!("{second},{}\n", second * 7 % 256)).collect());
    test(&format!("second,count\n{counted}"), "--range 0..255").says(&["from column 2"]);
}

#[test]
fn data_of_a_known_shape_gets_a_hint() {
    let shapes: [(Line, &str, &str); 4] = [
        (|dice| (dice.below(6) + dice.below(6) + 2).to_string(), "--range 2..12", "dice:count=2,faces=6"),
        (|dice| spaced(&fisher_yates(dice, 8)), "--range 1..8", "--law shuffle:size=8"),
        (
            |dice| format!("d,{},2", spaced(&sorted_draw(dice, 5, 69))),
            "--range 1..69",
            "--law draw:count=5,from=1,to=69",
        ),
        (|dice| normal(dice).to_string(), "", "normal:mean=…"),
    ];
    shapes.into_iter().for_each(|(line, options, part)| _ = test(&lines(600, line), options).says(&[part]));
    assert!(!test(&lines(600, |dice| dice.below(5).max(1).to_string()), "--range 0..5").exits(1).out.contains("--law"));
}

#[test]
fn a_report_shows_the_datas_own_units() {
    let spec = "[generators.sums]\nkind = 'file'\npath = 'sums'\nlaw = 'dice:count=2'\n\
                [generators.cards]\nkind = 'file'\npath = 'cards'\nlaw = { kind = 'shuffle', size = 7 }\n\
                [[experiment]]\nid = 'a'\ngenerators = ['sums']\nbattery = 'law'\n\
                [[experiment]]\nid = 'b'\ngenerators = ['cards']\nbattery = 'shuffle'\n";
    let folder = Folder::with_spec(spec);
    folder.write("sums", lines(360, |dice| (dice.below(6) + dice.below(6) + 2).to_string()));
    folder.write("cards", lines(100, |dice| spaced(&fisher_yates(dice, 7))));
    folder.run("build spec.toml").exits(0);
    let report = folder.read("output/report.md");
    ["| 60.0 |", "quantiles", "each item in each place", "With 360 values"]
        .iter()
        .for_each(|part| assert!(report.contains(part), "{part}"));
    folder.run("verify spec.toml").exits(0);
}

#[test]
fn files_and_lines_are_sequences() {
    let (folder, mut dice) = (Folder::new(), Dice::new(1));
    let parts: Vec<Vec<u8>> = (0..12).map(|_| dice.bytes(500)).collect();
    parts.iter().enumerate().for_each(|(i, part)| folder.write(&format!("runs/{i}.bin"), part));
    folder.write("joined", parts.concat());
    let as_bits = |part: &Vec<u8>| part.iter().map(|byte| format!("{byte:08b}")).collect::<String>() + "\n";
    folder.write("lines", parts.iter().map(as_bits).collect::<String>());
    let listed: String = (0..12).map(|i| format!("runs/{i}.bin ")).collect();
    let p_values = |source: &str| {
        let results = folder.run(&format!("test {source} --test runs --json")).exits(0).json();
        results["first_level"][0]["outcomes"]
            .as_array()
            .unwrap()
            .iter()
            .map(|it| it["p_value"].as_f64())
            .collect::<Vec<_>>()
    };
    let expected = p_values("joined -R 12 -n 4000");
    ["runs", &listed, "lines --sequences lines"].iter().for_each(|source| assert_eq!(p_values(source), expected));
    folder.write("runs/12.bin", dice.bytes(600));
    folder.run("test runs").says(&["100 of the 6600 values"]);
    folder.write("runs/13.bin", dice.bytes(60));
    folder.run("test runs").exits(2).says(&["13.bin has 60 values"]);
    folder.write("lines", "0110\n0101\n011\n0110\n");
    folder.run("test lines --format bits --sequences lines").exits(2).says(&["line 3"]);
}
