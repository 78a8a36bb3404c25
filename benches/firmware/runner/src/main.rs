//! Calls the probes that the host's file `requests` names, and writes to `replies` what each call
//! returned and what it cost. `emulator.py` is the other end.
#![no_std]
#![no_main]

mod board {
    #[cfg(target_arch = "arm")]
    mod cortex_m;
    #[cfg(target_arch = "riscv32")]
    mod riscv;

    #[cfg(target_arch = "arm")]
    pub use self::cortex_m::*;
    #[cfg(target_arch = "riscv32")]
    pub use self::riscv::*;
}

use core::ffi::CStr;
use core::mem::{size_of, transmute};

use board::{debug, nr::open, syscall};

#[repr(C)]
#[derive(Default)]
struct Request {
    address: usize,
    signature: u32,
    arguments: [u64; 2],
}

#[repr(C)]
struct Reply {
    results: [u64; 2],
    ticks: u32,
    stack_bytes: u32,
}

const PAINT: u32 = 0x5a17_c0de;
const PAINTED_WORDS: usize = 256;

/// A probe's argument or result, as it travels in a request or a reply.
trait Number: Copy {
    fn decode(bits: u64) -> Self;
    fn encode(self) -> u64;
}

impl Number for f32 {
    fn decode(bits: u64) -> Self {
        Self::from_bits(bits as u32)
    }
    fn encode(self) -> u64 {
        self.to_bits().into()
    }
}

impl Number for f64 {
    fn decode(bits: u64) -> Self {
        Self::from_bits(bits)
    }
    fn encode(self) -> u64 {
        self.to_bits()
    }
}

impl Number for i32 {
    fn decode(bits: u64) -> Self {
        bits as Self
    }
    fn encode(self) -> u64 {
        self as u64
    }
}

/// Out of line, so that the same instructions surround every probe of one signature.
#[inline(never)]
fn timed<N, R>(probe: fn(N, N) -> R, a: N, b: N) -> (R, u32, u32) {
    let top = board::stack_pointer();
    let word = |depth: usize| top.wrapping_sub(depth);
    for depth in 1..=PAINTED_WORDS {
        // SAFETY: this is RAM below the stack pointer, and no interrupt is enabled.
        unsafe { word(depth).write_volatile(PAINT) };
    }
    let start = board::now();
    let result = probe(a, b);
    let ticks = board::ticks_since(start);
    let mut depth = PAINTED_WORDS;
    // SAFETY: as above.
    while depth > 0 && unsafe { word(depth).read_volatile() } == PAINT {
        depth -= 1;
    }
    (result, ticks, 4 * depth as u32)
}

fn call<N: Number, R>(request: &Request, encode: fn(R) -> [u64; 2]) -> Reply {
    // SAFETY: the host took the address from the probes' symbols, and the signature from the name.
    let probe = unsafe { transmute::<usize, fn(N, N) -> R>(request.address | board::CODE_BIT) };
    let [a, b] = request.arguments.map(N::decode);
    let (result, ticks, stack_bytes) = timed(probe, a, b);
    Reply {
        results: encode(result),
        ticks,
        stack_bytes,
    }
}

fn answer<N: Number>(request: &Request) -> Reply {
    match request.signature % 2 {
        0 => call::<N, N>(request, |only| [only.encode(), 0]),
        _ => call::<N, (N, N)>(request, |(sin, cos)| [sin.encode(), cos.encode()]),
    }
}

fn open(name: &CStr, mode: usize) -> usize {
    // SAFETY: the name ends in a zero byte.
    unsafe { syscall!(OPEN, name.as_ptr(), mode, name.count_bytes()) }
}

fn serve() -> ! {
    let requests = open(c"requests", open::R_BINARY);
    let replies = open(c"replies", open::W_TRUNC_BINARY);
    let mut request = Request::default();
    // SAFETY: any bytes make a `Request`. The call returns how many it could not read.
    while unsafe { syscall!(READ, requests, &raw mut request, size_of::<Request>()) } == 0 {
        let reply = match request.signature / 2 {
            0 => answer::<f32>(&request),
            1 => answer::<f64>(&request),
            _ => answer::<i32>(&request),
        };
        // SAFETY: a `Reply` has no padding.
        unsafe { syscall!(WRITE, replies, &raw const reply, size_of::<Reply>()) };
    }
    exit(debug::EXIT_SUCCESS)
}

fn exit(status: debug::ExitStatus) -> ! {
    loop {
        debug::exit(status);
    }
}

#[panic_handler]
fn handler(_: &core::panic::PanicInfo) -> ! {
    exit(debug::EXIT_FAILURE)
}
