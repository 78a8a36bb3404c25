//! A module imports only from the layers below its own. See docs/architecture.md.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::Path;

/// From the bottom up. Every other module is in the top row, where imports may form no circle.
const LAYERS: [&[&str]; 7] = [
    &["precision", "domain"],
    &["lanes"],
    &["table"],
    &["plan"],
    &["reduce", "kernel", "integer"],
    &["algorithm"],
    &["run"],
];

/// The files and the folder of `run/`, from the bottom up.
const RUN: [&str; 19] = [
    "call",
    "scalar",
    "same",
    "block",
    "instruction_set",
    "divider",
    "level",
    "batch",
    "inference",
    "real",
    "mixed",
    "bank",
    "stream",
    "main_loop",
    "slices",
    "operand",
    "wide",
    "simd",
    "fixed_point",
];

/// The files of `run/stream/`, likewise. They take their traits from its `mod.rs`.
const STREAM: [&str; 6] = ["place", "mod", "slice", "arrays", "records", "tuples"];

type Imports = BTreeMap<String, BTreeSet<String>>;

/// What a file names at the crate's root. It is `depth` modules below that root.
fn named_at_root(source: &str, depth: usize) -> BTreeSet<String> {
    // A macro stands at the root, wherever it is written.
    let source = source.replace("vectorize!", "map");
    let up = "super::".repeat(depth);
    let mut names = BTreeSet::new();
    for line in source.lines().filter_map(|line| line.split("//").next()) {
        // An indented `super` may start from an inline module.
        let is_outermost = !line.starts_with(' ');
        let by_super = line.split(&up).skip(1).filter(|_| is_outermost);
        for path in line.split("crate::").skip(1).chain(by_super) {
            let is_in_name = |c: &char| c.is_alphanumeric() || *c == '_';
            names.insert(path.chars().take_while(is_in_name).collect());
        }
    }
    names
}

fn gather(path: &Path, module: &str, depth: usize, imports: &mut Imports) {
    if path.is_dir() {
        for entry in fs::read_dir(path).unwrap().map(Result::unwrap) {
            let deeper = usize::from(entry.file_name() != "mod.rs");
            gather(&entry.path(), module, depth + deeper, imports);
        }
    } else {
        let names = named_at_root(&fs::read_to_string(path).unwrap(), depth);
        let others = names.into_iter().filter(|name| name != module);
        imports.entry(module.into()).or_default().extend(others);
    }
}

fn faults(imports: &Imports) -> Vec<String> {
    let layer = |module: &str| {
        LAYERS
            .iter()
            .position(|row| row.contains(&module))
            .unwrap_or(LAYERS.len())
    };
    let mut faults = Vec::new();
    for (module, names) in imports {
        for name in names {
            if !imports.contains_key(name) {
                faults.push(format!(
                    "`{module}` takes `{name}` from the root: name its module"
                ));
            } else if layer(name) >= layer(module) && layer(module) < LAYERS.len() {
                faults.push(format!(
                    "`{module}` imports `{name}`, which is not below it"
                ));
            }
        }
    }
    // What is left after removing, again and again, all that import nothing left, is on a circle.
    let mut left: BTreeSet<&String> = imports.keys().collect();
    while let Some(&free) = left
        .iter()
        .find(|m| imports[**m].iter().all(|name| !left.contains(name)))
    {
        left.remove(free);
    }
    if !left.is_empty() {
        faults.push(format!("a circle among {left:?}"));
    }
    faults
}

fn imports_of_the_crate() -> Imports {
    let mut imports = Imports::new();
    for entry in fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/src")).unwrap() {
        let path = entry.unwrap().path();
        match path.file_stem().unwrap().to_str().unwrap() {
            "lib" => {}
            module => gather(&path, module, 1, &mut imports),
        }
    }
    imports
}

#[test]
fn imports_go_down() {
    let imports = imports_of_the_crate();
    assert!(
        LAYERS
            .concat()
            .iter()
            .all(|&module| imports.contains_key(module))
    );
    assert_eq!(faults(&imports), [""; 0]);
}

#[test]
fn each_kind_of_wrong_import_is_found() {
    for (module, line) in [
        ("lanes", "use crate::table::Tables;"),
        ("kernel", "    let rest = crate::reduce::Rest::of(x);"),
        ("plan", "use super::super::run::Real;"),
        ("algorithm", "use crate::{Real, Sin};"),
        ("function", "use crate::trig::Trig;"),
    ] {
        let mut imports = imports_of_the_crate();
        imports
            .get_mut(module)
            .unwrap()
            .extend(named_at_root(line, 2));
        assert!(!faults(&imports).is_empty(), "{line} in {module}");
    }
}

/// What the source of `file` takes from its own folder that is not below it in `order`. Each of the
/// `prefixes` leads to that folder.
fn not_below(source: &str, file: &str, prefixes: &[&str], order: &[&str]) -> Vec<String> {
    let rank = |name: &str| order.iter().position(|listed| *listed == name);
    let own = rank(file).unwrap_or_else(|| panic!("`{file}` has no place in the order"));
    let mut faults = Vec::new();
    let mut is_inline_module = false;
    for line in source.lines().filter_map(|line| line.split("//").next()) {
        if !line.is_empty() && !line.starts_with(' ') {
            is_inline_module = line.contains("mod ") && line.ends_with('{');
        }
        // There, one `super` leads to the file itself.
        let line = line.replace("super::", if is_inline_module { "" } else { "super::" });
        for path in prefixes
            .iter()
            .flat_map(|prefix| line.split(prefix).skip(1))
        {
            let is_in_name = |c: &char| c.is_alphanumeric() || *c == '_';
            let name: String = path.chars().take_while(is_in_name).collect();
            // Anything but a file's name comes from `mod.rs`.
            if rank(&name).or(rank("mod")).is_none_or(|rank| rank > own) {
                faults.push(format!("`{file}` takes `{path}`"));
            }
        }
    }
    faults
}

#[test]
fn imports_go_down_within_run() {
    let run = Path::new(concat!(env!("CARGO_MANIFEST_DIR"), "/src/run"));
    let sources = |folder: &Path| {
        let paths = fs::read_dir(folder)
            .unwrap()
            .map(|entry| entry.unwrap().path());
        paths.filter(|path| path.is_file()).map(|path| {
            let file = path.file_stem().unwrap().to_str().unwrap().to_owned();
            (file, fs::read_to_string(path).unwrap())
        })
    };
    let mut faults = Vec::new();
    for (file, source) in sources(run).filter(|(file, _)| file != "mod") {
        faults.extend(not_below(
            &source,
            &file,
            &["super::", "crate::run::"],
            &RUN,
        ));
    }
    for (file, source) in sources(&run.join("stream")) {
        let above = ["super::super::", "crate::run::"];
        faults.extend(not_below(&source, "stream", &above, &RUN));
        faults.extend(not_below(&source, &file, &["super::", "self::"], &STREAM));
    }
    assert_eq!(faults, [""; 0]);
}

#[test]
fn a_wrong_import_within_run_is_found() {
    let faults = |line| not_below(line, "real", &["super::", "crate::run::"], &RUN).len();
    assert_eq!(faults("use super::batch::Batch;"), 0);
    assert_eq!(faults("use super::operand::Operand;"), 1);
    assert_eq!(faults("    crate::run::slices::eval_all(streams);"), 1);
    assert_eq!(faults("use super::{Operand, Real};"), 1);
}
