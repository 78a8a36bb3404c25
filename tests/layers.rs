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
    &["formula"],
    &["run"],
];

type Imports = BTreeMap<String, BTreeSet<String>>;

/// What a file names at the crate's root. It is `depth` modules below that root.
fn named_at_root(source: &str, depth: usize) -> BTreeSet<String> {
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
        ("formula", "use crate::{Real, Sin};"),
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
