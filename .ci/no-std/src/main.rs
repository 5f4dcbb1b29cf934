//! If anything linked `std`, this panic handler would clash with its own.

#![no_std]
#![no_main]

use core::alloc::{GlobalAlloc, Layout};

use static_semver::{Range, by_version, range, version};

#[link(name = "c")]
unsafe extern "C" {
    fn aligned_alloc(align: usize, size: usize) -> *mut u8;
    fn free(pointer: *mut u8);
    safe fn abort() -> !;
}

struct Libc;

// SAFETY: the C library's allocator meets the contract.
unsafe impl GlobalAlloc for Libc {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        unsafe { aligned_alloc(layout.align(), layout.pad_to_align().size()) }
    }

    unsafe fn dealloc(&self, pointer: *mut u8, _: Layout) {
        unsafe { free(pointer) }
    }
}

#[global_allocator]
static ALLOCATOR: Libc = Libc;

#[panic_handler]
fn panic(_: &core::panic::PanicInfo<'_>) -> ! {
    abort()
}

// The prebuilt `alloc` of a desktop target refers to unwinding, which never happens here.
#[unsafe(no_mangle)]
extern "C" fn rust_eh_personality() {}

#[unsafe(no_mangle)]
extern "C" fn _Unwind_Resume() -> ! {
    abort()
}

#[unsafe(no_mangle)]
extern "C" fn main() -> i32 {
    let parsed = Range::parse(core::hint::black_box(">=1.4 <2 || 3")).unwrap();
    let common = range!("^1.2 || ~0.4").intersection(&parsed);
    assert!(common.as_str() == "^1.4.0" && common.matches(&version!("1.5.0")));
    by_version!(match &version!("1.5.0") {
        "^1" => 0,
        _ => 1,
    })
}
