//! Seeded random data is written in every layout of text, at random widths, and must be read back exactly.

use crate::support::*;

const ROUNDS: u64 = 40;

/// Some files end within the sample that detection sees, and some go on.
fn size(dice: &mut Dice) -> usize {
    let most = dice.pick(&[500, 2000, 30_000]);
    dice.between(most / 2, most)
}

fn rows(cells: &[String], width: usize, separator: &str, end: &str) -> String {
    cells.chunks(width).map(|row| row.join(separator) + end).collect()
}

fn spelt<T: Copy>(values: &[T], spell: impl Fn(T) -> String) -> Vec<String> {
    values.iter().map(|&value| spell(value)).collect()
}

/// With titles and line ends as different programs write them.
fn dressed(dice: &mut Dice, text: &str) -> String {
    let titles = ["", "", "# a comment, 1 2 3\n", "Output of the test board:\n\n", "Board: rev. B\nSeed: 42\n"];
    format!("{}{text}", dice.pick(&titles)).replace('\n', dice.pick(&["\n", "\r\n"]))
}

fn rounds(mut check: impl FnMut(&mut Dice, usize)) {
    for seed in 0..ROUNDS {
        let mut dice = Dice::new(seed);
        let count = size(&mut dice);
        check(&mut dice, count);
    }
}

#[test]
fn hexadecimal_in_rows() {
    rounds(|dice, count| {
        let digits = dice.pick(&[2, 4, 8, 16]);
        let values: Vec<u64> = dice.values(count, u64::MAX).iter().map(|x| x >> (64 - 4 * digits)).collect();
        let (prefix, width, separator) =
            (dice.pick(&["", "0x"]), dice.between(1, 20), dice.pick(&[" ", ", ", ",", "\t"]));
        let text =
            rows(&spelt(&values, |x| format!("{prefix}{x:0digits$x}")), width, separator, dice.pick(&["\n", " \n"]));
        assert_values(dressed(dice, &text), "", &values);
    });
}

#[test]
fn bits_and_dice_as_strings() {
    rounds(|dice, count| {
        for (m, lowest, options) in
            [(2, 0, ""), (2, 0, "--range 2"), (6, 1, "--range 1..6"), (6, 1, "--range 1..6 --format digits")]
        {
            let values = dice.values(count, m);
            let group = dice.pick(&[1, 5, 8, 33, count]);
            let groups: Vec<String> =
                spelt(&values, |x| (x + lowest).to_string()).chunks(group).map(|group| group.concat()).collect();
            let text = rows(&groups, dice.between(1, 12), " ", "\n");
            assert_values(dressed(dice, &text), options, &values);
        }
    });
}

#[test]
fn numbers_in_rows_with_offsets_clocks_and_counters() {
    rounds(|dice, count| {
        let (m, width) = (dice.pick(&[6, 100, 65_536, 1 << 32]), dice.pick(&[1, 1, 3, 10]));
        let (values, separator) = (dice.values(count, m), dice.pick(&[" ", ",", ";", "\t", ", "]));
        let (mut time, kind, mut text) = (0, dice.below(7), String::new());
        for (row, cells) in spelt(&values, |x| x.to_string()).chunks(width).enumerate() {
            time += dice.between(1, 9);
            let lead = match kind {
                0 => String::new(),
                1 => format!("{}{separator}", row + 1),
                2 => format!("{}{separator}", row * width),
                3 => format!("{time}{separator}"),
                4 => format!("{:.3}{separator}", time as f64 / 1000.0),
                5 => format!("{}{separator}", 1_700_000_000 + time / 10),
                _ => format!("{:02}:{:02}:{:02}{separator}", time / 3600, time / 60 % 60, time % 60),
            };
            text += &format!("{lead}{}\n", cells.join(separator));
        }
        assert_values(dressed(dice, &text), &format!("--range {m}"), &values);
    });
}

#[test]
fn arrays_in_code_and_json() {
    rounds(|dice, count| {
        let (bytes, width) = (dice.bytes(count), dice.between(1, 24));
        let (hex, plain) = (spelt(&bytes, |x| format!("0x{x:02x}")), spelt(&bytes, |x| x.to_string()));
        let list = |cells: &[String]| rows(cells, width, ", ", ",\n").trim_end_matches([',', '\n']).to_string();
        let nested: Vec<String> = plain.chunks(width).map(|row| format!("[{}]", row.join(", "))).collect();
        for (text, options) in [
            (format!("unsigned char dump[] = {{\n{}\n}};\nunsigned int dump_len = {count};\n", list(&hex)), ""),
            (
                format!(
                    "/* {{1, 2}} */\nconst uint8_t a[{count}] =\n{{ // (3, 4)\n{}}};",
                    rows(&plain, width, ",", ", /* 5 */\n")
                ),
                "",
            ),
            (format!("let a: [u8; {count}] = [{}];", list(&spelt(&bytes, |x| format!("{x:#x}")))), ""),
            (format!("array([{}], dtype=uint8)", list(&plain)), "--range 256"),
            (format!("{{{}}}", list(&plain)), "--range 256"),
            (format!("[{}]", nested.join(",\n ")), "--range 256"),
            (
                format!(
                    "{{\"length\": {count}, \"note\": \"[1, 2]\", \"result\": {{\"data\": [{}]}}, \"id\": 7}}",
                    list(&plain)
                ),
                "--range 256",
            ),
            (format!("[{}]", list(&spelt(&bytes, |x| format!("{{\"t\": 1, \"v\": {x}}}")))), "--range 256 --column v"),
        ] {
            assert_values(text, options, &bytes);
        }
    });
}

/// As `xxd`, `hexdump` and `od` print them: offsets in their base, groups in their byte order, `*` for repeated lines.
#[test]
fn listings() {
    rounds(|dice, count| {
        let mut bytes = dice.bytes(count);
        bytes[64..64 + dice.pick(&[0, 150])].fill(0);
        for style in ["xxd", "hexdump -C", "hexdump", "od"] {
            let (group, line) =
                (if style == "hexdump -C" { 1 } else { dice.pick(&[1, 2, 4]) }, dice.pick(&[8, 16, 32]));
            let offset = |at: usize| match style {
                "xxd" => format!("{at:08x}:"),
                "od" => format!("{at:07o}"),
                _ => format!("{at:07x}"),
            };
            let word = |part: &[u8]| match (style, part.iter().rfold(0_u64, |x, &byte| x << 8 | u64::from(byte))) {
                ("xxd", _) => spelt(part, |byte| format!("{byte:02x}")).concat(),
                ("od", x) => format!("{x:0width$o}", width = usize::div_ceil(8 * group, 3)),
                (_, x) => format!("{x:0width$x}", width = 2 * group),
            };
            let (mut text, mut before) = (String::new(), &[][..]);
            for (i, part) in bytes.chunks(line).enumerate() {
                let words = part.chunks(group).map(word).collect::<Vec<_>>().join(" ");
                let chars: String =
                    part.iter().map(|&c| if (32..127).contains(&c) { char::from(c) } else { '.' }).collect();
                let (at, full) = (offset(i * line), line / group * (2 * group + 1));
                text += &match style {
                    "xxd" => format!("{at} {words:full$} {chars}\n"),
                    _ if part == before => {
                        if text.ends_with("*\n") {
                            String::new()
                        } else {
                            "*\n".into()
                        }
                    }
                    "hexdump -C" => format!("{at}  {words:full$} |{chars}|\n"),
                    _ => format!("{at} {words}\n"),
                };
                before = part;
            }
            text += &if style == "xxd" { String::new() } else { offset(count) };
            assert_values(dressed(dice, &text), "", &bytes);
            let holed: Vec<&str> = text.lines().enumerate().filter(|line| line.0 != 1).map(|line| line.1).collect();
            read(holed.join("\n"), "").exits(2).says(&["line "]);
        }
    });
}

fn base64(bytes: &[u8], last_two: &str, is_padded: bool) -> String {
    let alphabet: Vec<char> = ('A'..='Z').chain('a'..='z').chain('0'..='9').chain(last_two.chars()).collect();
    let bits = spelt(bytes, |byte| format!("{byte:08b}")).concat();
    let sextet =
        |bits: &[u8]| alphabet[usize::from_str_radix(&format!("{:0<6}", String::from_utf8_lossy(bits)), 2).unwrap()];
    let text: String = bits.as_bytes().chunks(6).map(sextet).collect();
    format!("{text:=<width$}", width = if is_padded { text.len().next_multiple_of(4) } else { 0 })
}

#[test]
fn base64_wrapped_or_in_tokens() {
    assert_eq!(base64(b"foob", "+/", true), "Zm9vYg==", "RFC 4648, section 10");
    rounds(|dice, count| {
        let (bytes, last_two, is_padded) = (dice.bytes(count), dice.pick(&["+/", "-_"]), dice.pick(&[true, false]));
        let chars: Vec<String> = base64(&bytes, last_two, is_padded).chars().map(String::from).collect();
        let width = dice.pick(&[64, 76, 50, 41, chars.len()]);
        assert_values(dressed(dice, &rows(&chars, width, "", "\n")), "", &bytes);
        let tokens: String =
            bytes.chunks(dice.between(16, 40)).map(|token| base64(token, last_two, is_padded) + "\n").collect();
        assert_values(tokens, "", &bytes);
    });
}

/// `xxd -g N` for any N, where 0 joins the whole line.
#[test]
fn listings_with_groups_of_any_size() {
    rounds(|dice, count| {
        let (bytes, line) = (dice.bytes(count), dice.pick(&[12, 16, 32]));
        let group = dice.pick(&[3, 5, 6, 7, 8, line]);
        let row = |(i, part): (usize, &[u8])| {
            let groups: Vec<String> =
                part.chunks(group).map(|it| spelt(it, |byte| format!("{byte:02x}")).concat()).collect();
            let chars: String =
                part.iter().map(|&c| if (32..127).contains(&c) { char::from(c) } else { '.' }).collect();
            format!("{:08x}: {:full$} {chars}\n", i * line, groups.join(" "), full = 2 * line + line.div_ceil(group))
        };
        assert_values(bytes.chunks(line).enumerate().map(row).collect::<String>(), "", &bytes);
    });
}

#[test]
fn base64_in_armour() {
    rounds(|dice, count| {
        let bytes = dice.bytes(count);
        let chars: Vec<String> = base64(&bytes, "+/", true).chars().map(String::from).collect();
        let (label, checksum) = dice.pick(&[("RANDOM DATA", ""), ("KEY", ""), ("PGP MESSAGE", "=njUN\n")]);
        let text = format!("-----BEGIN {label}-----\n{}{checksum}-----END {label}-----\n", rows(&chars, 64, "", "\n"));
        assert_values(text, "", &bytes);
    });
}

/// Words, floats and arrays, plain or compressed, as a file or a pipe.
#[test]
fn binary_layouts_and_floats() {
    rounds(|dice, count| {
        let values = dice.values(count, 1 << 16);
        let floats = || values.iter().map(|&k| k as f64 / 65_536.0);
        let each = |spell: fn(u64) -> Vec<u8>| values.iter().flat_map(|&k| spell(k)).collect::<Vec<u8>>();
        let in_text = rows(&floats().map(|u| format!("{u:e}")).collect::<Vec<_>>(), dice.between(1, 5), ";", "\n");
        let numbers = rows(&spelt(&values, |k| k.to_string()), 1, "", "\n");
        for (bytes, options) in [
            (each(|k| (k as u16).to_le_bytes().into()), "--format u16le"),
            (each(|k| (k as u32).to_be_bytes().into()), "--format u32be"),
            (each(|k| k.to_le_bytes().into()), "--format u64le"),
            (npy("<u2", count, each(|k| (k as u16).to_le_bytes().into())), ""),
            (floats().flat_map(f64::to_be_bytes).collect(), "--format f64be"),
            (floats().flat_map(|u| (u as f32).to_le_bytes()).collect(), "--format f32le"),
            (in_text.replace('.', dice.pick(&[".", ","])).into(), ""),
            (numbers.encode_utf16().flat_map(u16::to_le_bytes).collect(), "--range 2^16"),
            (format!("type: d\ncount: {count}\nnumbit: 16\n{numbers}").into(), "--range 2^16"),
        ] {
            let bytes = if dice.below(3) == 0 { gzip(&bytes) } else { bytes };
            assert_values(&bytes, options, &values);
            let piped = Folder::new().pipe(bytes, &format!("generate - --as int {options}")).exits(0).out;
            assert!(piped == numbers, "{options}");
        }
    });
}

/// Whatever stands in the other column, the values come back whole or a line is named.
#[test]
fn stray_marks_beside_the_values_lose_none() {
    rounds(|dice, count| {
        let (values, separator) = (dice.values(count, 6), dice.pick(&["\t", ",", ";"]));
        let mark = dice.pick(&["\"", "\"about", "5\"", "\"two\nlines\"", "\"\"", "'", "a#b"]);
        let (is_first, rarity) = (dice.pick(&[true, false]), dice.pick(&[2, 50, 400]));
        let row = |note: &str, value: String| {
            if is_first { format!("{value}{separator}{note}\n") } else { format!("{note}{separator}{value}\n") }
        };
        let body: String =
            values.iter().map(|x| row(if dice.below(rarity) == 0 { mark } else { "Monday" }, x.to_string())).collect();
        let found = read(row("day", "roll".into()) + &body, "--range 6 --column roll");
        let is_whole = found.out.lines().map(|line| line.parse::<u64>().unwrap()).eq(values);
        assert!(if found.status == 0 { is_whole } else { found.err.contains("line ") }, "{mark} {}", found.err);
    });
}

#[test]
fn draws_in_json_are_not_cut_anew() {
    let draws = "{\"balls\": [1, 2, 3, 4]}\n{\"balls\": [5, 6, 7, 8]}\n{\"balls\": [9, 1, 2, 3]}\n";
    read(draws, "--column balls --law draw:count=3,to=9").exits(2).says(&["line 1", "4 numbers"]);
    read(draws, "--column balls --law draw:count=3,to=9,extra=1").exits(0);
}

#[test]
fn symbols() {
    rounds(|dice, count| {
        let wheel: Vec<String> = ["00".into()].into_iter().chain((0..37).map(|x| x.to_string())).collect();
        let alphabets: [(&[&str], &str); 8] = [
            (&["T", "H"], ""),
            (&["False", "True"], ""),
            (&["-1", "1"], ""),
            (&["-1.0", "+1.0"], ""),
            (&["A", "C", "G", "T"], "--symbols ACGT"),
            (&["♠", "♥", "♦", "♣"], "--symbols ♠♥♦♣"),
            (&["rock", "paper", "scissors"], "--symbols rock,paper,scissors"),
            (&wheel.iter().map(String::as_str).collect::<Vec<_>>(), "--symbols 00,0..36"),
        ];
        for (names, options) in alphabets {
            let values = dice.values(count, names.len() as u64);
            let separator = dice.pick(&[" ", ",", if names[0].chars().count() == 1 { "" } else { ", " }]);
            let width = dice.pick(&[1, 7, 60, count]);
            let text = rows(&spelt(&values, |x| names[x as usize].into()), width, separator, "\n");
            assert_values(dressed(dice, &text), options, &values);
        }
    });
}

#[test]
fn a_broken_cell_is_reported_wherever_it_stands() {
    rounds(|dice, _| {
        let (width, header) = (dice.pick(&[1, 2, 5]), dice.pick(&["", "value\n"]));
        let mut cells = spelt(&dice.values(60 * width, 1 << 20), |x| format!("{:.6}", x as f64 / 1_048_576.0));
        let at = dice.pick(&[0, width - 1, 17, cells.len() - 1]);
        cells[at] = dice.pick(&["#N/A", "#DIV/0!", "#WERT!", "NaN", "0.12x4", "null"]).into();
        let line = at / width + 1 + header.lines().count();
        read(format!("{header}{}", rows(&cells, width, ";", "\n")), "")
            .exits(2)
            .says(&[&format!("line {line}:"), &cells[at]]);
    });
}

#[test]
fn doubtful_tables_are_asked_about() {
    let (mut dice, numbered) = (Dice::new(1), |row: &dyn Fn(usize) -> String| (0..50).map(row).collect::<String>());
    let bytes = dice.values(200, 256);
    let pandas = format!("0,1,2,3\n{}", rows(&spelt(&bytes, |x| x.to_string()), 4, ",", "\n"));
    read(&pandas, "--range 256").exits(2).says(&["line 1", "--header 1"]);
    assert_values(&pandas, "--range 256 --header 1", &bytes);
    assert_values(&pandas, "--range 256 --header 0", &[&[0, 1, 2, 3], &bytes[..]].concat());
    let lottery = numbered(&|i| format!("d{i},08 16 {} 48 69,{}\n", 20 + bytes[i] % 20, 2 + bytes[i] % 4));
    read(format!("date,numbers,multiplier\n{lottery}"), "--range 1..69").exits(2).says(&["2 (numbers)", "--column"]);
    read(numbered(&|i| format!("{},{}\n", bytes[i] % 4, bytes[i + 50])), "--range 256")
        .exits(2)
        .says(&["several columns"]);
    let rolls = numbered(&|i| format!("ann,{}\n", bytes[i] % 6 + 1));
    read(format!("name,roll\nann,\n{rolls}"), "--range 1..6").exits(2).says(&["line 2", "empty"]);
    for broken in ["ann,oops", "tom,about 3", "tom,３"] {
        read(format!("name,roll\n{broken}\n{rolls}"), "--range 1..6").exits(2).says(&["line 2"]);
    }
    read(numbered(&|i| (bytes[i] % 6 + 1).to_string()), "").exits(2).says(&["from 1 to 6", "--range"]);
    read("7\n0\n12\n00\n36\n", "--range 0..36").exits(2).says(&["line 4", "--symbols"]);
    read("{\"a\": [1, 2, 3], \"b\": [4, 5]}", "--range 9").exits(2).says(&["several lists", "--column"]);
    read("int a[] = {1, 2, 3};\nint b[] = {4, 5};", "--range 9").exits(2).says(&["line 2", "one array"]);
    let shifted = numbered(&|i| if i == 20 { "20 7\n".into() } else { format!("{i} {} 7\n", bytes[i]) });
    read(shifted, "--range 256 --column 2").exits(2).says(&["line 21", "2 fields"]);
}

#[test]
fn files_of_instruments_and_other_programs() {
    let words = Dice::new(2).values(200, 1 << 31);
    let each =
        |row: &dyn Fn(usize, u64) -> String| words.iter().enumerate().map(|(i, &x)| row(i, x)).collect::<String>();
    let dieharder = |kind: &str| format!("#===\ntype: {kind}\ncount: 200\nnumbit: 32\n");
    let narrow = dieharder("d") + &each(&|_, x| format!("{x:10}\n"));
    read(&narrow, "").exits(2).says(&["use only 31", "--range 2^31"]);
    assert_values(&narrow, "--range 2^31-1", &words);
    assert_values(dieharder("f") + &each(&|_, x| format!("{}\n", x as f64 / 2_f64.powi(31))), "", &words);
    let labview = "LabVIEW Measurement\t\nWriter_Version\t2\n***End_of_Header***\t\nX_Value\tUntitled\tComment\n";
    assert_values(
        format!("{labview}{}", each(&|i, x| format!("{}\t{x}\n", i as f64 / 1e3))),
        "--range 2^31 --column Untitled",
        &words,
    );
    let polish =
        [&b"Pr\xf3ba;Warto\x9c\xe6;B\xb3\xb9d\n"[..], each(&|i, x| format!("{i};{x};{}\n", x / 2)).as_bytes()].concat();
    assert_values(polish, "--range 2^31 --column Wartość", &words);
    let notes = each(&|i, x| format!("{},{x}\n", if i % 9 == 0 { "\"two\n1,2 lines\"" } else { "5\" disk" }));
    assert_values(format!("note,value\n{notes}"), "--range 2^31", &words);
    assert_values("0110\n1\0", "", &[0_u8, 1, 1, 0, 1]);
    read("0110\n1\x0001\n".repeat(9), "").exits(2).says(&["line 2", "NUL"]);
}

#[test]
fn an_option_is_obeyed_or_refused() {
    let (bytes, dice) = (Dice::new(3).bytes(300), "3\n5\n1\n".repeat(9));
    for option in ["--column 2", "--decimals 3", "--base 16", "--symbols AB", "--header 1"] {
        read(&bytes, option).exits(2).says(&[option.split(' ').next().unwrap(), "does not apply"]);
    }
    read(&dice, "--range 1..6 --bit-order lsb").exits(2).says(&["--bit-order does not apply"]);
    read(&dice, "--range 1..6 --decimals 2").exits(2).says(&["--decimals does not apply"]);
    read("0110", "--format bits --base 16").exits(2).says(&["does not apply"]);
    read(npy("<u4", 75, bytes.clone()), "--format f32le").exits(2).says(&["NumPy", "does not apply"]);
    read(&bytes, "--range 1000").exits(2).says(&["only 0 … 255"]);
    assert_values("01 80 f0 a0", "--bit-order lsb", &[0x80_u8, 1, 0x0f, 5]);
    run("test file:path=x,format=hex --format bits").exits(2).says(&["given both"]);
    run("test pcg32 --until-fail --test ks:R=5").exits(2).says(&["`R` does not apply"]);
}

#[cfg(unix)]
#[test]
fn a_path_with_a_drive_letter_is_no_preset() {
    let folder = Folder::new();
    folder.write("e:\\dump.bin", Dice::new(4).bytes(500));
    folder.run("test e:\\dump.bin").exits(0).says(&["read as raw bytes"]);
}

/// A line with nothing but a float takes a short cut, which a blank before it rules out.
#[test]
fn a_column_of_floats_reads_alike_with_and_without_blanks() {
    let spelled = |i: u64| {
        let u = (i.wrapping_mul(0x9e37_79b9_7f4a_7c15) >> 11) as f64 / 2_f64.powi(53);
        match i % 1000 {
            7 => format!("{u:e}\r\n"),
            8 => format!("+{u}\n\n# a remark\n"),
            _ => format!("{u}\n"),
        }
    };
    let text = |indent: &str| (1..20_000).map(|i| format!("{indent}{}", spelled(i))).collect::<String>();
    let (bare, indented) = (read(text(""), ""), read(text(" "), ""));
    assert_eq!((bare.out.lines().count(), &bare.out), (19_999, &indented.out));
    for fault in ["nan", "1.5", "0.5x", "-0.5"] {
        let run = read(format!("{}{fault}\n0.25\n", text("")), "");
        assert!(run.err.contains("line 20040"), "{fault}: {}", run.err);
    }
}
