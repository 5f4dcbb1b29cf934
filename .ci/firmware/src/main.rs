//! Firmware that is linked with each feature in turn, to measure its size. Only a feature that
//! parses may call the allocator. Without such a feature, the allocator calls a function that does
//! not exist, so any use of it fails to link.

#![no_std]
#![no_main]

use core::alloc::{GlobalAlloc, Layout};
use core::hint::black_box;

use static_semver::{Range, Version, by_version, range};

struct NoHeap;

// SAFETY: it gives out no memory.
unsafe impl GlobalAlloc for NoHeap {
    unsafe fn alloc(&self, _: Layout) -> *mut u8 {
        unsafe extern "C" {
            safe fn matching_must_not_allocate();
        }
        if !cfg!(feature = "parse-version") {
            matching_must_not_allocate();
        }
        black_box(core::ptr::null_mut())
    }

    unsafe fn dealloc(&self, _: *mut u8, _: Layout) {}
}

#[global_allocator]
static ALLOCATOR: NoHeap = NoHeap;

#[panic_handler]
fn panic(_: &core::panic::PanicInfo<'_>) -> ! {
    loop {}
}

static SUPPORTED: Range = range!("^1.2 || ~0.4");

#[unsafe(no_mangle)]
extern "C" fn _start(version: &Version, text: &&str) {
    if cfg!(feature = "matching") {
        black_box(black_box(&SUPPORTED).matches(version));
        black_box(by_version!(match version {
            "^2.0.0-rc" => 2,
            _ => 0,
        }));
    }
    if cfg!(feature = "parse-version") {
        black_box(Version::parse(text).ok());
    }
    if cfg!(feature = "parse-range") {
        black_box(Range::parse(text).ok());
    }
}
