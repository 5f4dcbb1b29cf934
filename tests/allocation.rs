//! What must not touch the heap, by a counting allocator.

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;
use std::hint::black_box;
use std::io::Write;

use static_semver::{Range, Version, VersionSet, by_version, range, version};

thread_local!(static ALLOCATIONS: Cell<usize> = const { Cell::new(0) });

struct Counting;

// SAFETY: every call is passed on to the system's allocator.
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        ALLOCATIONS.set(ALLOCATIONS.get() + 1);
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        unsafe { System.dealloc(pointer, layout) }
    }
}

#[global_allocator]
static ALLOCATOR: Counting = Counting;

fn allocations<T>(work: impl FnOnce() -> T) -> usize {
    let before = ALLOCATIONS.get();
    black_box(work());
    ALLOCATIONS.get() - before
}

#[test]
fn the_counter_counts() {
    assert_eq!(allocations(|| Box::new(1)), 1);
}

#[test]
fn literals_allocate_nothing() {
    let count = allocations(|| {
        let range =
            black_box(range!("^1.2 || ~0.4 || 3 - 4 || >=99999.0.0-a.very.long.prerelease"));
        let version = black_box(version!("99999.0.0-an.even.longer.prerelease+and.metadata"));
        assert!(range.clone().matches(&version.clone()) && range.is_subset(&range));
        assert!(by_version!(match &version {
            "^1" | "1 || 3 || 5" => false,
            _ => true,
        }));
        assert!(range.check(&version!("1.3.0-rc")).is_err());
        write!(&mut [0; 400][..], "{range} {version} {}", range.desugared()).unwrap();
    });
    assert_eq!(count, 0);
}

#[test]
fn ordinary_parsing_allocates_nothing() {
    for text in ["1.2.3", "v10.200.30001234", "20240101.1.99999999999", "1.2.3-beta.12+abc"] {
        assert_eq!(allocations(|| Version::parse(text).unwrap()), 0, "{text}");
    }
    for text in
        ["^1.2.3", "~0.4", "1.x", "*", ">=1.2.3 <2", "1.2.3-beta.4+0123456789abc", "^1.2.3-rc.1"]
    {
        assert_eq!(allocations(|| Range::parse(text).unwrap()), 0, "{text}");
    }
}

#[test]
fn matching_and_comparing_allocate_nothing() {
    let range = Range::parse("1 || 3 || 5 || >=7.0.0-a.very.long.prerelease").unwrap();
    let versions = ["7.0.0-a.very.long.prerelease.2", "7.0.0-a.very.long.one"].map(test_support::v);
    let [a, b] = &versions;
    let ask = || {
        (
            range.matches(a),
            range.locate(b),
            range.max_satisfying(&versions),
            a < b,
            range.intersects(&range),
        )
    };
    assert_eq!(allocations(ask), 0);
}

#[test]
fn ordinary_set_operations_allocate_nothing() {
    let [a, b] = ["^1.2.3-rc", "~1.4 || ^3"].map(test_support::r);
    assert_eq!(
        allocations(|| (a.intersection(&b), a.union(&b), VersionSet::from(&b).union(&(&a).into()))),
        0
    );
    assert_eq!(allocations(|| VersionSet::from(range!("^1.2")).complement()), 0);
}

#[test]
fn the_types_are_small_and_shareable() {
    fn shareable<T: Send + Sync + 'static>() -> usize {
        size_of::<T>()
    }
    assert!(shareable::<Version>() <= 32 && shareable::<Option<Version>>() <= 32);
    assert!(shareable::<Range>() <= 160 && shareable::<VersionSet>() <= 112);
    shareable::<(Range, static_semver::Error, static_semver::Mismatch)>();
}
