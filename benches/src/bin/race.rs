// Runs sections of the race and prints their tables.

use kit::Function;
use peers::Cap;
use race::options::{Options, fail};
use race::sections::{SECTIONS, Section};
use tiered_trig::InstructionSet;

const USAGE: &str = "\
Usage: race [SECTION]... [FUNCTION]... [--avx2-peers] [--every-peer]

With no section it runs them all, and with no function, all of those. Times are nanoseconds per
element.

  --avx2-peers  Keep the peers off AVX-512. RUSTFLAGS='--cfg disable_dispatch_avx512' caps both sides.
  --every-peer  List every peer's digits and time, not only the rival's.

Sections:";

fn main() {
    let describe = |section: &Section| format!("\n  {:10} {}", section.name, section.title);
    let list: String = SECTIONS.iter().map(describe).collect();
    let functions = Vec::from_iter(Function::ALL.iter().map(|f| f.name())).join(", ");
    let options = Options::from_env(&format!("{USAGE}{list}\n\nFunctions: {functions}"));
    let sections: Vec<&Section> = if options.words.is_empty() {
        SECTIONS.iter().collect()
    } else {
        options.words.iter().map(|word| find(word)).collect()
    };
    if cfg!(debug_assertions) {
        fail("a debug build's times mean nothing: add --release");
    }
    print_conditions(&options);
    for section in sections {
        println!("## {}\n", section.title);
        (section.run)(&options);
    }
}

fn find(name: &str) -> &'static Section {
    let section = SECTIONS.iter().find(|section| section.name == name);
    section.unwrap_or_else(|| fail(format!("no section or function `{name}`: see --help")))
}

fn print_conditions(options: &Options) {
    print!("Slices use {}", InstructionSet::detect());
    if cfg!(feature = "reproducible") {
        print!(", with `reproducible`");
    }
    if options.cap == Cap::Avx2 {
        print!("; the peers are capped at AVX2");
    }
    for library in peers::missing_libraries() {
        print!("; **{library} is not installed and did not run**");
    }
    println!(". Times are nanoseconds per element.\n");
}
