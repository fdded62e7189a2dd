//! Compression, archives, pictures and workbooks give what was put into them, or are refused by name.

use std::io::{Cursor, Write};

use crate::support::*;

fn zip(members: &[(&str, &[u8])]) -> Vec<u8> {
    let mut writer = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (name, bytes) in members {
        writer.start_file(*name, zip::write::SimpleFileOptions::default()).unwrap();
        writer.write_all(bytes).unwrap();
    }
    writer.finish().unwrap().into_inner()
}

fn tar(members: &[(&str, &[u8])]) -> Vec<u8> {
    let mut builder = tar::Builder::new(Vec::new());
    for (name, bytes) in members {
        let mut header = tar::Header::new_gnu();
        header.set_size(bytes.len() as u64);
        builder.append_data(&mut header, name, *bytes).unwrap();
    }
    builder.into_inner().unwrap()
}

fn bzip2(bytes: &[u8]) -> Vec<u8> {
    let mut encoder = bzip2::write::BzEncoder::new(Vec::new(), bzip2::Compression::fast());
    encoder.write_all(bytes).unwrap();
    encoder.finish().unwrap()
}

fn zstd(bytes: &[u8]) -> Vec<u8> {
    ruzstd::encoding::compress_to_vec(bytes, ruzstd::encoding::CompressionLevel::Fastest)
}

type Pack = fn(&[u8]) -> Vec<u8>;
const PACKERS: [Pack; 5] = [
    gzip,
    bzip2,
    zstd,
    |bytes| zip(&[("d/x.bin", bytes), ("__MACOSX/d/._x.bin", b"x")]),
    |bytes| gzip(&tar(&[("x.bin", bytes)])),
];

#[test]
fn packed_data_is_read_from_a_file_and_a_pipe_and_its_damage_found() {
    let mut dice = Dice::new(1);
    for (pack, count) in PACKERS.into_iter().flat_map(|pack| [600, 200_000].map(|count| (pack, count))) {
        let bytes = dice.bytes(count);
        let packed = pack(&npy("|u1", count, bytes.clone()));
        assert_values(&packed, "", &bytes);
        assert!(Folder::new().pipe(pack(&bytes), "generate - --as raw").exits(0).bytes == bytes);
        read(&packed[..packed.len() - 5], "").exits(2).says(&["damaged or cut short"]);
        let mut damaged = packed.clone();
        damaged[packed.len() / 2] ^= 4;
        read(damaged, "").exits(2).says(&["damaged"]);
    }
}

/// The fixture is `rnglab generate pcg32 --as raw --count 100 | xz`.
#[test]
fn streams_may_follow_each_other_and_be_padded() {
    let (xz, bytes) =
        (include_bytes!("../data/pcg32.bin.xz").to_vec(), run("generate pcg32 --as raw --count 100").bytes);
    for packed in [gzip(&bytes), bzip2(&bytes), zstd(&bytes), xz.clone()] {
        assert_values([&packed[..], &packed, &[0; 512]].concat(), "", &bytes.repeat(2));
        read([&packed[..], b"trailing words"].concat(), "").exits(2).says(&["damaged"]);
    }
    assert_values(
        &xz,
        "--format u16be",
        &bytes.chunks(2).map(|pair| u16::from_be_bytes([pair[0], pair[1]])).collect::<Vec<_>>(),
    );
    assert_values(&xz, "--format bytes", &xz);
}

#[test]
fn every_unpacker_has_the_limit() {
    let zeros = vec![0; 34 << 20];
    PACKERS.iter().for_each(|pack| _ = read(pack(&zeros), "").exits(2).says(&["inflates"]));
    read(png(&zeros, 1024, png::ColorType::Grayscale, 8), "").exits(2).says(&["inflates"]);
    read(zip(&[("xl/workbook.xml", &zeros)]), "").exits(2).says(&["inflates"]);
    read(format!("0000000{}\n*\nffffff0\n", " 0000".repeat(8)), "").exits(2).says(&["inflates"]);
    read((0..6).fold(b"1\n0\n".to_vec(), |inner, _| gzip(&inner)), "").exits(2).says(&["times over"]);
}

#[test]
fn other_containers_are_refused_by_name() {
    let bytes = Dice::new(2).bytes(900);
    let heads: [(&[u8], &str); 6] = [
        (b"MATLAB 5.0 MAT-file", "MATLAB"),
        (b"%PDF-1.7", "PDF"),
        (b"\xff\xd8\xff\xe0", "JPEG"),
        (b"RIFF\0\x04\0\0WAVEfmt ", "WAV"),
        (b"\x89HDF\r\n\x1a\n", "HDF5"),
        (b"7z\xbc\xaf\x27\x1c", "7z"),
    ];
    for (file, name) in heads.map(|(head, name)| ([head, &bytes].concat(), name)) {
        ["", "--format u16le"].iter().for_each(|options| _ = read(&file, options).exits(2).says(&[name]));
        read(gzip(&file), "").exits(2).says(&[name]);
        assert_values(&file, "--format bytes", &file);
    }
    for archive in [zip, tar] {
        read(archive(&[("a", &bytes), ("b", &bytes)]), "").exits(2).says(&["several files", "a and b"]);
    }
    let records =
        String::from_utf8_lossy(&npy("[('<u4', '<f8')]", 0, [])[10..]).replace("'[", " [").replace("]'", "] ");
    read([b"\x93NUMPY\x01\0\x76\0", records.as_bytes()].concat(), "").exits(2).says(&["records"]);
    read(npy("|u1", 800, bytes), "").exits(2).says(&["more follows"]);
}

fn png(data: &[u8], width: usize, colour: png::ColorType, depth: u8) -> Vec<u8> {
    let (mut file, row) = (Vec::new(), (width * colour.samples() * usize::from(depth)).div_ceil(8));
    let mut encoder = png::Encoder::new(&mut file, width as u32, (data.len() / row) as u32);
    encoder.set_color(colour);
    encoder.set_depth(png::BitDepth::from_u8(depth).unwrap());
    encoder.write_header().unwrap().write_image_data(data).unwrap();
    file
}

/// Bottom row first, each padded to four bytes, with a palette of greys for 8 bits.
fn bmp(data: &[u8], width: usize, channels: usize) -> Vec<u8> {
    let palette: Vec<u8> = (0..=255).flat_map(|grey| [grey, grey, grey, 0]).filter(|_| channels == 1).collect();
    let fields = [
        0,
        0,
        54 + palette.len(),
        40,
        width,
        data.len() / width / channels,
        1 | (8 * channels) << 16,
        0,
        0,
        0,
        0,
        0,
        0,
    ];
    let mut file: Vec<u8> =
        b"BM".iter().copied().chain(fields.iter().flat_map(|&x| (x as u32).to_le_bytes())).chain(palette).collect();
    for row in data.chunks(width * channels).rev() {
        file.extend(row.chunks(channels).flat_map(|pixel| pixel.iter().rev()));
        file.extend(vec![0; row.len().next_multiple_of(4) - row.len()]);
    }
    file
}

#[test]
fn pictures_give_their_samples() {
    use png::ColorType::{Grayscale, Rgb, Rgba};
    for mut dice in (0..8).map(Dice::new) {
        let (width, height) = (dice.between(1, 70), dice.between(9, 40));
        let bytes = dice.bytes(6 * width * height);
        let netpbm = |kind: u8, height: usize, max: u32| {
            [format!("P{kind}\n# by us\n{width} {height}\n{max}\n").as_bytes(), &bytes].concat()
        };
        let opaque: Vec<u8> = bytes.iter().flat_map(|&grey| [grey, grey, grey, 255]).collect();
        let files = [png(&bytes, width, Grayscale, 8), png(&bytes, width, Rgb, 8), png(&opaque, width, Rgba, 8)];
        let others =
            [bmp(&bytes, width, 1), bmp(&bytes, width, 3), netpbm(5, 6 * height, 255), netpbm(6, 2 * height, 255)];
        files.iter().chain(&others).for_each(|file| assert_values(file, "", &bytes));
        let words: Vec<u16> = bytes.chunks(2).map(|pair| u16::from_be_bytes([pair[0], pair[1]])).collect();
        [png(&bytes, width, Grayscale, 16), netpbm(5, 3 * height, 65_535)]
            .iter()
            .for_each(|file| assert_values(file, "", &words));
        let rows = bytes.chunks_exact(width.div_ceil(8)).take(height).collect::<Vec<_>>();
        let bits: Vec<u8> = rows.iter().flat_map(|row| (0..width).map(|i| row[i / 8] >> (7 - i % 8) & 1)).collect();
        assert_values(png(&rows.concat(), width, Grayscale, 1), "", &bits);
        assert_values(
            format!("P2 {width} {height} 1\n{}", bits.iter().map(|bit| format!("{bit} ")).collect::<String>()),
            "",
            &bits,
        );
        others.iter().for_each(|file| _ = read(&file[..file.len() - 4], "").exits(2).says(&["cut short"]));
    }
}

fn workbook(sheets: [&str; 2]) -> Vec<u8> {
    let relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    let link = |id: u8, kind: &str, target: &str| {
        format!("<Relationship Id='r{id}' Type='{relations}/{kind}' Target='{target}'/>")
    };
    let links = |links: &[String]| format!("<Relationships>{}</Relationships>", links.concat());
    let book = format!(
        "<workbook xmlns:r='{relations}'><sheets><sheet name='A' r:id='r1'/><sheet name='B' r:id='r2'/></sheets></workbook>"
    );
    let [first, second] = sheets.map(|rows| format!("<worksheet><sheetData>{rows}</sheetData></worksheet>"));
    zip(&[
        ("_rels/.rels", links(&[link(1, "officeDocument", "xl/workbook.xml")]).as_bytes()),
        ("xl/workbook.xml", book.as_bytes()),
        (
            "xl/_rels/workbook.xml.rels",
            links(&[link(1, "worksheet", "worksheets/a.xml"), link(2, "worksheet", "worksheets/b.xml")]).as_bytes(),
        ),
        ("xl/worksheets/a.xml", first.as_bytes()),
        ("xl/worksheets/b.xml", second.as_bytes()),
    ])
}

#[test]
fn a_workbook_gives_its_filled_sheet() {
    let rolls = Dice::new(3).values(80, 6);
    let row = |(roll, i): (&u64, u32)| {
        format!("<row r='{i}'><c r='B{i}'><v>{i}</v></c><c r='C{i}'><v>{}</v></c></row>", roll + 1)
    };
    let head = "<row r='2'><c r='B2' t='str'><v>no.</v></c><c r='C2' t='str'><v>roll</v></c></row>";
    let sheet = format!("{head}{}", rolls.iter().zip(3..).map(row).collect::<String>());
    ["", "--column roll"]
        .iter()
        .for_each(|column| assert_values(workbook(["", &sheet]), &format!("--range 1..6 {column}"), &rolls));
    read(workbook([&sheet, &sheet]), "--range 1..6").exits(2).says(&["several sheets"]);
    let broken = sheet + "<row r='90'><c r='C90' t='e'><v>#N/A</v></c></row>";
    read(workbook([&broken, ""]), "--range 1..6").exits(2).says(&["line 90", "#N/A"]);
    for (cell, said) in [("", "empty cell"), ("<c r='C40'><f>RANDBETWEEN(1,6)</f></c>", "never computed")] {
        let holed = broken.replace(&format!("<c r='C40'><v>{}</v></c>", rolls[37] + 1), cell);
        read(workbook([&holed, ""]), "--range 1..6").exits(2).says(&["line 40", said]);
    }
}

#[test]
fn the_advice_after_a_failure_leads_to_a_pass() {
    let (folder, mut dice) = (Folder::new(), Dice::new(4));
    type Writer = fn(u64) -> Vec<u8>;
    let writers: [(u64, Writer); 8] = [
        (1 << 24, |x| (x as f32 / 16_777_216.0).to_le_bytes().into()),
        (1 << 53, |x| (x as f64 / 2_f64.powi(53)).to_be_bytes().into()),
        (16, |x| vec![x as u8]),
        (6, |x| (x + 1).to_le_bytes().into()),
        (4096, |x| (x as u16).to_le_bytes().into()),
        (100, |x| (x as i16 - 50).to_le_bytes().into()),
        (1 << 31, |x| (x as u32).to_le_bytes().into()),
        (1 << 15, |x| (x as u32).to_be_bytes().into()),
    ];
    for (m, write) in writers {
        folder.write("data", dice.values(20_000, m).into_iter().flat_map(write).collect::<Vec<u8>>());
        let out = folder.run("test data").exits(1).out;
        let options = out.rsplit_once(", give ").unwrap_or_else(|| panic!("{out}")).1.trim().trim_end_matches('.');
        folder.run(&format!("test data {options}")).exits(0).says(&["Used 20000 of its 20000"]);
    }
}
