//! Files as people save them give the values that were put in, or a message that names the cause.

use crate::support::*;

fn words() -> Vec<u32> {
    run("generate pcg32 --count 600").out.lines().map(|line| line.parse().unwrap()).collect()
}

fn lines<T: ToString>(values: impl IntoIterator<Item = T>) -> String {
    values.into_iter().map(|value| value.to_string() + "\n").collect()
}

#[track_caller]
fn assert_reads(bytes: impl AsRef<[u8]>, options: &str, expected: &str) {
    let found = read(&bytes, options).exits(0);
    assert!(found.out == expected, "{}: {:?}", found.err, String::from_utf8_lossy(&bytes.as_ref()[..60]));
}

/// The same text as editors and shells save it.
#[track_caller]
fn assert_reads_text(text: &str, options: &str, expected: &str) {
    let windows = format!("\u{feff}{}", text.replace('\n', "\r\n"));
    let (little, big): (Vec<u8>, Vec<u8>) = (
        windows.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        text.encode_utf16().flat_map(u16::to_be_bytes).collect(),
    );
    let others = [
        text.into(),
        windows,
        text.replace('\n', "\r"),
        text.replace('\n', "\n\n"),
        format!("# made today\nPomiar główny\n{}", text.trim_end()),
    ];
    others
        .map(String::into_bytes)
        .into_iter()
        .chain([gzip(&little), little, big])
        .for_each(|bytes| assert_reads(bytes, options, expected));
}

#[test]
fn binary_words() {
    let (words, expected) = (words(), lines(words()));
    let of = |bytes: fn(u32) -> [u8; 4]| words.iter().copied().flat_map(bytes).collect::<Vec<u8>>();
    assert_reads(of(u32::to_le_bytes), "--format u32le", &expected);
    assert_reads(gzip(&of(u32::to_be_bytes)), "--format u32be", &expected);
    assert_reads(of(|word| word.reverse_bits().to_le_bytes()), "--format u32le --bit-order lsb", &expected);
    assert_reads(of(u32::to_be_bytes), "", &lines(of(u32::to_be_bytes)));
    assert_reads(
        of(u32::to_be_bytes),
        "--format u16be",
        &lines(words.iter().flat_map(|word| [word >> 16, word & 0xffff])),
    );
    assert_reads(
        of(u32::to_be_bytes),
        "--format u64be",
        &lines(words.chunks(2).map(|pair| u64::from(pair[0]) << 32 | u64::from(pair[1]))),
    );
    assert_reads(
        of(|word| ((word >> 8) as f32 / 16_777_216.0).to_le_bytes()),
        "--format f32le",
        &lines(words.iter().map(|word| word >> 8)),
    );
    let doubles = || words.iter().flat_map(|&word| (f64::from(word) / 4_294_967_296.0).to_le_bytes());
    assert_reads(doubles().collect::<Vec<u8>>(), "--format f64le", &expected);
    assert_reads(npy("<f8", 600, doubles()), "", &expected);
    assert_reads(npy(">u4", 600, of(u32::to_be_bytes)), "", &expected);
    let dice = npy("<i8", 600, words.iter().flat_map(|word| i64::from(word % 6 + 1).to_le_bytes()));
    assert_reads(&dice, "--range 1..6", &lines(words.iter().map(|word| word % 6)));
    read(&dice, "").exits(2).says(&["from 1 to 6", "--range"]);
    read(npy("<u4", 700, of(u32::to_le_bytes)), "").exits(2).says(&["promises 700", "holds 600"]);
}

#[test]
fn digits() {
    let bits: String = words().iter().map(|word| format!("{word:032b}")).collect();
    let like_nist = lines(bits.as_bytes().chunks(25).map(|line| format!("   {}", String::from_utf8_lossy(line))));
    [like_nist, bits.clone(), lines(bits.chars())]
        .iter()
        .for_each(|text| assert_reads_text(text, "", &lines(bits.chars())));
    assert_reads_text(&lines(words().iter().map(|word| format!("0x{word:08X}"))), "", &lines(words()));
    let hex = lines(words().chunks(5).map(|line| line.iter().map(|word| format!("{word:08x}")).collect::<String>()));
    assert_reads_text(&hex, "", &lines(words().into_iter().flat_map(u32::to_be_bytes)));
    let pi = "3.1415926535 8979323846 2643383279\n5028841971 6939937510 5820974944\n";
    assert_reads_text(pi, "", &run("generate constant:name=pi,base=10 --count 61").out);
}

#[test]
fn lists_and_tables() {
    let (words, dice) = (words(), lines(words().iter().map(|word| word % 6)));
    assert_reads_text(&lines(words.iter().map(|word| word % 6 + 1)), "--range 1..6", &dice);
    assert_reads_text(&lines(words.iter().map(|word| (word % 6) as i32 - 3)), "--range -3..2", &dice);
    assert_reads_text(
        &lines(words.chunks(7).map(|line| lines(line).replace('\n', ", "))),
        "--range 2^32",
        &lines(&words),
    );
    assert_reads(format!("#====\n# generator\ntype: d\ncount: 600\nnumbit: 32\n{}", lines(&words)), "", &lines(&words));
    let floats = || words.iter().map(|&word| f64::from(word) / 4_294_967_296.0).zip(1..);
    for (head, row) in [
        ("", &(|u, _| format!("{u}")) as &dyn Fn(f64, i32) -> String),
        ("value\n", &|u, _| format!("{u:.18e}")),
        ("", &|u, _| format!("{u:.15}")),
        ("", &|u, _| format!("{u}").replace('.', ",")),
        ("Nr;Wartość\n", &|u, i| format!("{i};{u}").replace('.', ",")),
        ("\"\",\"x\"\n", &|u, i| format!("\"{i}\",{u}")),
        ("\"x\"\n", &|u, i| format!("\"{i}\" {u}")),
        (",0\n", &|u, i| format!("{},{u}", i - 1)),
        ("u,id\n(share),(no.)\n", &|u, i| format!("{u},{i}")),
        ("name\tu\n", &|u, i| format!("run {i}\t{u}")),
    ] {
        assert_reads_text(&format!("{head}{}", lines(floats().map(|(u, i)| row(u, i)))), "", &lines(&words));
    }
    let two = format!("a,b\n{}", lines(floats().map(|(u, _)| format!("{},{u}", 1.0 - u))));
    ["--column b", "--column 2"].iter().for_each(|option| assert_reads_text(&two, option, &lines(&words)));
    read(&two, "").exits(2).says(&["several columns", "2 (b)", "--column"]);
}

#[test]
fn doubt_and_damage_are_named() {
    let (numbers, unpadded) = (lines(words()), lines(words().iter().map(|word| format!("{:b}", word >> 24))));
    read(&numbers, "").exits(2).says(&["range is not declared", "--range"]);
    read(&unpadded, "").exits(2).says(&["leading zeros", "--base 2"]);
    assert_reads(&unpadded, "--base 2 --range 256", &lines(words().iter().map(|word| word >> 24)));
    read("Dear reader,\nthese are no numbers.\n".repeat(50), "").exits(2).says(&["text, but not of numbers"]);
    read(format!("{numbers}12x4\n"), "--range 2^32").exits(2).says(&["line 601", "12x4"]);
    read(format!("12x4\n{numbers}"), "--range 2^32").exits(2).says(&["line 1:"]);
    read("1\n6\n\n7\n2\n", "--range 1..6").exits(2).says(&["line 4", "7 is outside"]);
    read("0.5\n0.25\n1.5\n", "").exits(2).says(&["line 3"]);
    read("i,u\n1,0.5\n2,\n3,0.25\n", "--column u").exits(2).says(&["line 3", "empty"]);
    read("i,u\n1,n/a\n2,0.5\n3,0.25\n4,0.75\n", "--column 2").exits(2).says(&["line 2", "n/a"]);
    read("1,034\n22,500\n987\n", "--range 10^6").exits(2).says(&["thousands separators"]);
    read([0, 1, 1, 0].repeat(50), "").exits(2).says(&["all 0 or 1", "--range 2"]);
    read("", "").exits(2).says(&["empty"]);
    read(&gzip(numbers.as_bytes())[..2000], "--range 2^32").exits(2).says(&["cut short"]);
    read(gzip(&vec![0; 1 << 20]).repeat(200), "").exits(2).says(&["inflates"]);
}

#[test]
fn few_decimals_do_not_fail_a_perfect_source() {
    let (folder, floats) = (Folder::new(), run("generate ideal:m=2^53 --count 300000 --as float").out);
    let formats: [fn(f64) -> String; 5] = [
        |u| format!("{u:.2}"),
        |u| format!("{u:.6}"),
        |u| format!("{u:.3e}"),
        |u| format!("{u:.11}"),
        |u| (((u * 16_777_216.0).floor() / 16_777_216.0) as f32).to_string(),
    ];
    for format in formats {
        folder.write("u.txt", lines(floats.lines().map(|line| format(line.parse().unwrap()))));
        folder.run("test u.txt --battery numbers").exits(0).says(&["Not rejected by 2"]);
        folder.run("test u.txt").exits(0);
    }
}

#[test]
fn sizes_follow_from_the_input_and_it_is_never_replayed() {
    let (folder, bytes) = (Folder::new(), run("generate pcg32 --count 1250 --as raw").bytes);
    folder.write("small.bin", &bytes);
    folder.run("test small.bin").exits(0).says(&[
        "read as raw bytes",
        "Used 5000 of its 5000",
        "universal: needs 387840 bits",
    ]);
    for source in ["small.bin", "-"] {
        folder.pipe(bytes.clone(), &format!("test {source} --test monobit -R 40 -n 1000")).exits(0);
        folder
            .pipe(bytes.clone(), &format!("test {source} --test monobit -R 41 -n 1000"))
            .exits(2)
            .says(&["needs 41000 bits", "gives 40000"]);
    }
    // Too long to be read ahead, so the end shows only while testing.
    folder.pipe(bytes.repeat(20), "test - --test monobit -R 800 -n 1000").says(&["Used 100000 values"]);
    folder
        .pipe(bytes.repeat(20), "test - --test monobit -R 801 -n 1000")
        .exits(2)
        .says(&["needs 801000 bits", "gives 800000"]);
}

#[cfg(unix)]
#[test]
fn a_named_pipe_in_a_spec_is_found_beside_it() {
    let folder = Folder::new();
    folder.write(
        "lab/spec.toml",
        "[[experiment]]\nid = 'a'\ngenerators = ['file:path=fifo,format=u32le']\ntests = ['ks']\nR = 1\nn = 65536\n",
    );
    assert!(std::process::Command::new("mkfifo").arg(folder.path("lab/fifo")).status().unwrap().success());
    let (fifo, bytes) = (folder.path("lab/fifo"), run("generate mt19937 --count 65536 --as raw").bytes);
    std::thread::spawn(move || std::fs::write(fifo, bytes));
    folder.run("run lab/spec.toml").exits(0);
    assert_close(number(&folder.csv("output/first_level.csv")[0], "statistic"), 0.845066308975, 1e-6);
}
