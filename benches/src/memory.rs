//! The heap that a piece of work holds.

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;

thread_local! {
    /// Bytes held now and at most. `None` except within a measurement, so that timings pay for no counting.
    static HELD: Cell<Option<(isize, isize)>> = const { Cell::new(None) };
}

struct Metered;

#[global_allocator]
static ALLOCATOR: Metered = Metered;

fn record(change: isize) {
    if let Some((now, most)) = HELD.get() {
        HELD.set(Some((now + change, most.max(now + change))));
    }
}

// SAFETY: every call is passed on to the system's allocator.
unsafe impl GlobalAlloc for Metered {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        record(layout.size() as isize);
        unsafe { System.alloc(layout) }
    }

    unsafe fn realloc(&self, pointer: *mut u8, layout: Layout, size: usize) -> *mut u8 {
        record(size as isize - layout.size() as isize);
        unsafe { System.realloc(pointer, layout, size) }
    }

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        record(-(layout.size() as isize));
        unsafe { System.dealloc(pointer, layout) }
    }
}

/// The most heap that is held at once.
pub fn peak<T>(work: impl FnOnce() -> T) -> isize {
    HELD.set(Some((0, 0)));
    std::hint::black_box(work());
    HELD.take().map_or(0, |(_, most)| most)
}

/// The heap that the result of a piece of work holds.
pub fn held<T>(work: impl FnOnce() -> T) -> isize {
    HELD.set(Some((0, 0)));
    let _result = std::hint::black_box(work());
    HELD.take().map_or(0, |(now, _)| now)
}
