//! A Windows job object, which can stop a process together with all that it has started.
//!
//! This is the project's only `unsafe` code. The functions are declared by hand, because a crate for
//! them would add its dependencies to every Windows user's build.

#![allow(unsafe_code)]
#![deny(clippy::undocumented_unsafe_blocks)]

use std::ffi::c_void;
use std::os::windows::io::{AsHandle, BorrowedHandle, HandleOrNull, OwnedHandle};
use std::process::Child;
use std::ptr;

/// `JOBOBJECT_BASIC_LIMIT_INFORMATION`
#[derive(Default)]
#[repr(C)]
struct BasicLimits {
    user_time_limits: [i64; 2],
    flags: u32,
    working_set_sizes: [usize; 2],
    active_process_limit: u32,
    affinity: usize,
    priority_class: u32,
    scheduling_class: u32,
}

/// `JOBOBJECT_EXTENDED_LIMIT_INFORMATION`
#[derive(Default)]
#[repr(C)]
struct ExtendedLimits {
    basic: BasicLimits,
    io_counters: [u64; 6],
    memory_limits_and_peaks: [usize; 4],
}

const JOB_OBJECT_EXTENDED_LIMIT_INFORMATION: i32 = 9;
const JOB_OBJECT_LIMIT_BREAKAWAY_OK: u32 = 0x800;

// SAFETY: The signatures are those of `jobapi2.h`. `BorrowedHandle` and `HandleOrNull` have the
// representation of a `HANDLE`, and a `BOOL` is an `i32`.
#[link(name = "kernel32")]
unsafe extern "system" {
    fn CreateJobObjectW(attributes: *const c_void, name: *const u16) -> HandleOrNull;
    fn SetInformationJobObject(
        job: BorrowedHandle<'_>,
        class: i32,
        information: *const ExtendedLimits,
        size: u32,
    ) -> i32;
    fn AssignProcessToJobObject(job: BorrowedHandle<'_>, process: BorrowedHandle<'_>) -> i32;
    fn TerminateJobObject(job: BorrowedHandle<'_>, exit_code: u32) -> i32;
}

/// Dropping a job leaves its processes running, as the server of a compiler cache needs.
pub(super) struct Job(OwnedHandle);

impl Job {
    /// Puts `child`, and each process that it starts from now on, into a new job. Returns `None` if
    /// the system refuses.
    #[inline]
    pub(super) fn of(child: &Child) -> Option<Self> {
        // SAFETY: Both arguments may be null. The result is null or a new handle, which we own.
        let job =
            OwnedHandle::try_from(unsafe { CreateJobObjectW(ptr::null(), ptr::null()) }).ok()?;

        // Without this flag, a daemon that asks to leave the job would fail to start.
        let mut limits = ExtendedLimits::default();
        limits.basic.flags = JOB_OBJECT_LIMIT_BREAKAWAY_OK;
        let (class, size) = (JOB_OBJECT_EXTENDED_LIMIT_INFORMATION, size_of_val(&limits) as u32);
        // SAFETY: The handle is open. `limits` has the layout that `class` calls for and is `size`
        // bytes long, and the function only reads it during the call.
        if unsafe { SetInformationJobObject(job.as_handle(), class, &limits, size) } == 0 {
            return None;
        }

        // SAFETY: Both handles are borrowed, so they stay open during the call.
        let is_assigned = unsafe { AssignProcessToJobObject(job.as_handle(), child.as_handle()) };
        (is_assigned != 0).then_some(Self(job))
    }

    /// Stops every process in the job.
    #[inline]
    pub(super) fn kill(self) {
        // SAFETY: The handle is open, and the function takes no pointer.
        unsafe { TerminateJobObject(self.0.as_handle(), 1) };
    }
}
