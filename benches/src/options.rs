//! The command line that the binaries share.

use kit::{Function, Group};
use lexopt::prelude::*;
use peers::Cap;

pub struct Options {
    /// The functions named on the command line.
    named: Vec<Function>,
    /// The other words there.
    pub words: Vec<String>,
    pub cap: Cap,
    /// List every peer, not only the rival.
    pub every_peer: bool,
}

impl Default for Options {
    fn default() -> Self {
        let capped = cfg!(disable_dispatch_avx512);
        Self {
            named: Vec::new(),
            words: Vec::new(),
            cap: if capped { Cap::Avx2 } else { Cap::Avx512 },
            every_peer: false,
        }
    }
}

impl Options {
    /// Reads the command line, or prints `usage` or the fault and exits.
    pub fn from_env(usage: &str) -> Self {
        Self::parse(usage).unwrap_or_else(|error| fail(error))
    }

    fn parse(usage: &str) -> Result<Self, lexopt::Error> {
        let mut options = Self::default();
        let mut parser = lexopt::Parser::from_env();
        while let Some(argument) = parser.next()? {
            match argument {
                Long("avx2-peers") => options.cap = Cap::Avx2,
                Long("every-peer") => options.every_peer = true,
                // `cargo bench` passes this.
                Long("bench") => {}
                Short('h') | Long("help") => {
                    println!("{usage}");
                    std::process::exit(0);
                }
                Value(word) => options.add(word.string()?),
                _ => return Err(argument.unexpected()),
            }
        }
        Ok(options)
    }

    fn add(&mut self, word: String) {
        match Function::ALL
            .iter()
            .find(|function| function.name() == word)
        {
            Some(&function) => self.named.push(function),
            None => self.words.push(word),
        }
    }

    /// Those of `functions` that were named, or all if none was.
    pub fn among(&self, functions: &[Function]) -> Vec<Function> {
        let wanted = |function: &Function| self.named.is_empty() || self.named.contains(function);
        functions.iter().copied().filter(wanted).collect()
    }

    pub fn elementary(&self) -> Vec<Function> {
        self.among(&Vec::from_iter(raced().filter(|f| !f.is_trigonometry())))
    }

    /// Of the trigonometry.
    pub fn functions(&self) -> Vec<Function> {
        self.among(&Vec::from_iter(raced().filter(|f| f.is_trigonometry())))
    }
}

/// The functions that other libraries have too, with one result.
fn raced() -> impl Iterator<Item = Function> {
    let all = Function::ALL.iter().copied();
    all.filter(|function| function.group() != Group::Companions && function.results().len() == 1)
}

pub fn fail(error: impl std::fmt::Display) -> ! {
    eprintln!("error: {error}");
    std::process::exit(2)
}
