//! Who runs: our tiers on each type, and the peers against them.

use kit::Function;
use kit::race::Course;
use measure::sample::Sample;
use measure::stopwatch::race;
use peers::{Cap, Contested, Peer, Symbol};
use tiered_trig::{Digits32, Digits52, Digits73, Digits121, Real};

use kit::race::{Tier, std_loop};

/// `f32` or `f64`.
pub trait Raced: Contested + Real {
    /// The tiers of this type's 14 cells.
    fn cells() -> [Tier<Self>; 2];
    /// The finest named tier that the type holds.
    fn finest() -> Tier<Self>;

    fn tiers() -> [Tier<Self>; 3] {
        let [coarse, middle] = Self::cells();
        [coarse, middle, Self::finest()]
    }
}

// Inlined, these would compile every kernel again in every binary.
impl Raced for f32 {
    #[inline(never)]
    fn cells() -> [Tier<f32>; 2] {
        [Tier::of::<Digits32>(), Tier::of::<Digits52>()]
    }

    #[inline(never)]
    fn finest() -> Tier<f32> {
        Tier::of::<Digits73>()
    }
}

impl Raced for f64 {
    #[inline(never)]
    fn cells() -> [Tier<f64>; 2] {
        [Tier::of::<Digits73>(), Tier::of::<Digits121>()]
    }

    #[inline(never)]
    fn finest() -> Tier<f64> {
        Tier::of::<tiered_trig::Digits147>()
    }
}

pub fn cell_name<T: Sample>(function: &str, tenths: u32) -> String {
    format!("{function} {} Digits{tenths}", T::NAME)
}

/// Every peer, `std` first.
pub fn peers<T: Raced>(function: Function, cap: Cap) -> Vec<Peer<T>> {
    let (name, binary) = (function.name(), function.arity() == 2);
    let mut peers = vec![Peer::new("std", "", std_loop(function))];
    peers.extend(T::peers(Symbol { name, binary }, cap));
    peers
}

/// How one contestant did.
pub struct Finish {
    pub library: &'static str,
    pub name: String,
    pub digits: f64,
    pub nanoseconds: f64,
}

/// The outcome of one interleaved race of some tiers' slices against every peer.
pub struct Heat {
    pub ours: Vec<Finish>,
    /// Fastest first.
    pub peers: Vec<Finish>,
}

impl Heat {
    /// Everyone's digits are counted with the allowances of the first tier.
    pub fn run<T: Raced>(course: &Course<T>, tiers: &[Tier<T>], cap: Cap) -> Self {
        let Course {
            function,
            arguments,
            ..
        } = course;
        let ours = |tier: &Tier<T>| {
            Peer::new(
                "tiered-trig",
                &format!("Digits{}", tier.tenths),
                (tier.slice)(*function),
            )
        };
        let field: Vec<_> = tiers
            .iter()
            .map(ours)
            .chain(peers(*function, cap))
            .collect();
        let runner = |entry: &Peer<T>| entry.kernel.runner(arguments);
        let times = race(&mut field.iter().map(runner).collect::<Vec<_>>());
        let finish = |(entry, nanoseconds): (&Peer<T>, f64)| Finish {
            library: entry.library,
            name: entry.name(),
            digits: course.digits(&entry.kernel.results(arguments)[0], tiers[0].tenths),
            nanoseconds,
        };
        let mut ours: Vec<_> = field.iter().zip(times).map(finish).collect();
        let mut peers = ours.split_off(tiers.len());
        peers.sort_by(|a, b| a.nanoseconds.total_cmp(&b.nanoseconds));
        Self { ours, peers }
    }

    /// The fastest peer that is at least as accurate as a tier of `tenths`.
    pub fn rival(&self, tenths: u32) -> Option<&Finish> {
        let promised = f64::from(tenths) / 10.0;
        self.peers.iter().find(|peer| peer.digits >= promised)
    }
}
