//! The command line that the binaries share.

use lexopt::prelude::*;
use measure::elementary::Elementary;
use measure::function::Function;
use peers::Cap;

pub struct Options {
    /// The functions named on the command line.
    named: Vec<String>,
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
        let names = Function::ALL.map(Function::name).into_iter();
        let mut names = names.chain(Elementary::ALL.map(Elementary::name));
        match names.any(|name| name == word) {
            true => self.named.push(word),
            false => self.words.push(word),
        }
    }

    /// Whether this function was named, or none was.
    fn wants(&self, name: String) -> bool {
        self.named.is_empty() || self.named.contains(&name)
    }

    /// Those of `functions` that are wanted.
    pub fn among(&self, functions: &[Function]) -> Vec<Function> {
        let wanted = |function: &Function| self.wants(function.name());
        functions.iter().copied().filter(wanted).collect()
    }

    pub fn elementary(&self) -> Vec<Elementary> {
        let wanted = |function: &Elementary| self.wants(function.name());
        Elementary::ALL.into_iter().filter(wanted).collect()
    }

    pub fn functions(&self) -> Vec<Function> {
        self.among(&Function::ALL)
    }
}

pub fn fail(error: impl std::fmt::Display) -> ! {
    eprintln!("error: {error}");
    std::process::exit(2)
}
