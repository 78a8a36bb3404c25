//! Files of every form, and files that must be refused.

use std::fs;

use super::files::{Form, PLAIN};
use super::{Folder, SIZE};
use crate::analysis::MOST_COLUMNS;
use crate::options::Options;
use crate::run;
use crate::sound::test_signal;

/// Several of the decoder's packets and a part of one, in steps that eight bits hold.
fn coarse_sound() -> Vec<f64> {
    let sample = |n| (128.0 * f64::from(test_signal(n))).round() / 128.0;
    (16_000..18_500).map(sample).collect()
}

#[test]
fn every_form_of_one_sound_gives_the_same_picture() {
    let (folder, sound) = (Folder::new("forms"), coarse_sound());
    let plain = folder.picture_of(&PLAIN.file(&sound));
    assert!(plain.iter().flatten().any(|&shade| shade > 200));

    let encodings = [(1, 8), (1, 12), (1, 20), (1, 24), (1, 32), (3, 32), (3, 64)];
    let mut forms = Vec::from(encodings.map(|(tag, bits)| Form::of(tag, bits)));
    for (tag, bits, valid) in [
        (1, 16, 12),
        (1, 24, 20),
        (1, 32, 24),
        (3, 32, 32),
        (3, 64, 64),
    ] {
        let valid_bits = Some(valid);
        forms.push(Form {
            valid_bits,
            ..Form::of(tag, bits)
        });
    }
    let odd_chunk = b"iXML\x03\0\0\0<a>\0";
    let title = b"LIST\x10\0\0\0INFOINAM\x03\0\0\0Hi\0\0";
    for chunk in [&odd_chunk[..], title] {
        forms.push(Form {
            before: chunk,
            ..PLAIN
        });
        forms.push(Form {
            after: chunk,
            ..PLAIN
        });
    }
    for stated_size in [u32::MAX, 0x7fff_f000, 0x7fff_ffff, 0x8000_0000].map(Some) {
        forms.push(Form {
            stated_size,
            ..PLAIN
        });
    }
    forms.extend([2, 6].map(|channels| Form { channels, ..PLAIN }));
    forms.extend([18, 19, 26, 34].map(|channels| Form {
        channels,
        valid_bits: Some(16),
        ..PLAIN
    }));

    for form in forms {
        let frame = |&x: &f64| std::iter::repeat_n(x, form.channels.into());
        let file = form.file(&sound.iter().flat_map(frame).collect::<Vec<_>>());
        assert!(folder.picture_of(&file) == plain, "{form:?}");
    }
}

#[test]
fn a_law_and_mu_law_give_the_picture_of_their_numbers() {
    let folder = Folder::new("laws");
    // A square wave between the extremes of G.711.
    for (tag, codes, peak) in [(6, [0xaa, 0x2a], 32_256.0), (7, [0x80, 0x00], 32_124.0)] {
        let phases = (0..200).map(|n| n / 4 % 2);
        let coded: Vec<u8> = phases.clone().map(|phase| codes[phase]).collect();
        let numbers: Vec<f64> = phases
            .map(|phase| [peak, -peak][phase] / 32_768.0)
            .collect();
        let picture = folder.picture_of(&Form::of(tag, 8).around(&coded));
        assert!(picture == folder.picture_of(&PLAIN.file(&numbers)), "{tag}");
    }
}

#[test]
#[cfg(target_os = "linux")]
fn a_pipe_gives_the_picture_of_the_file() {
    use std::io::Write;
    use std::os::fd::AsRawFd;

    let (folder, stated_size) = (Folder::new("pipe"), Some(u32::MAX));
    let file = Form {
        stated_size,
        ..PLAIN
    }
    .file(&coarse_sound());
    let (reader, mut writer) = std::io::pipe().unwrap();
    writer.write_all(&file).unwrap();
    drop(writer);
    run(&folder.options(&format!("/dev/fd/{}", reader.as_raw_fd()))).unwrap();
    assert!(folder.picture() == folder.picture_of(&file));
}

#[test]
fn a_longer_sound_takes_no_more_memory() {
    let folder = Folder::new("memory");
    // Both fill the same number of columns. The longer is 400 KB as floats.
    let [short, long] = [1, 5].map(|windows_per_column| {
        let len = SIZE + (windows_per_column * MOST_COLUMNS - 1) * SIZE / 4;
        folder.write("in.wav", &PLAIN.file(&vec![0.25; len]));
        allocation_counter::measure(|| _ = run(&folder.options("in.wav")).unwrap()).bytes_max
    });
    assert!(
        short > 0 && long < short + 20_000,
        "{short} and {long} bytes"
    );
}

#[test]
fn a_file_that_is_cut_anywhere_is_refused() {
    let (folder, file) = (Folder::new("cut"), PLAIN.file(&coarse_sound()));
    // In the header, within a packet, between two, and within the last sample.
    for len in (0..50).chain([150, 44 + 2 * 1152, file.len() - 1]) {
        folder.write("in.wav", &file[..len]);
        let message = run(&folder.options("in.wav")).unwrap_err();
        assert!(message.contains("ends too soon"), "{len}: {message}");
    }
}

#[test]
fn a_file_that_cannot_be_read_gets_one_line_and_no_output() {
    let folder = Folder::new("bad");
    let good = PLAIN.file(&[0.0; 100]);
    let patched =
        |at: usize, bytes: &[u8]| [&good[..at], bytes, &good[at + bytes.len()..]].concat();
    // In the header, the format's tag is at byte 20, the rate at 24 and the size of a frame at 32.
    for (name, bytes) in [
        ("good", good.clone()),
        ("short", PLAIN.file(&[0.0; 10])),
        ("spoiled", Form::of(3, 32).file(&[f64::NAN; 100])),
        ("empty", Vec::new()),
        ("text", b"Not a sound, but some words.".to_vec()),
        ("video", patched(8, b"AVI ")),
        ("mp3", patched(20, &[0x55])),
        ("no rate", patched(24, &[0, 0])),
        ("padded", patched(32, &[4, 0, 24])),
        ("wide", patched(32, &[4, 0])),
        ("narrow", patched(22, &[2, 0])),
        ("no channel", patched(22, &[0, 0])),
    ] {
        folder.write(name, &bytes);
    }
    fs::create_dir(folder.0.join("folder")).unwrap();
    for (input, reason) in [
        ("missing", "os error"),
        ("folder", "os error"),
        ("empty", "ends too soon"),
        ("text", "not a WAV file"),
        ("video", "not a WAV file"),
        ("mp3", "unsupported wave format"),
        ("no rate", "sample rate is 0"),
        ("padded", "1 × 24 bits are not a frame of 4 bytes"),
        ("wide", "1 × 16 bits are not a frame of 4 bytes"),
        ("narrow", "2 × 16 bits are not a frame of 2 bytes"),
        ("no channel", "0 × 16 bits"),
        ("short", "it has 10 samples, and one window takes 64"),
        ("spoiled", "NaN"),
    ] {
        let options = folder.options(input);
        let message = run(&options).unwrap_err();
        let (name, said) = message.split_once(": ").unwrap();
        assert!(name.ends_with(input) && said.contains(reason), "{message}");
        assert!(!message.contains('\n') && !options.output.exists());
    }

    for (output, reason) in [("good", "would overwrite"), ("missing/out.png", "os error")] {
        let options = Options {
            output: folder.0.join(output),
            ..folder.options("good")
        };
        assert!(run(&options).unwrap_err().contains(reason));
    }
    assert_eq!(fs::read(folder.0.join("good")).unwrap(), good);
}
