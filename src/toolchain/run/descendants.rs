//! The programs that a program starts.
//!
//! On Windows they inherit every handle, the build script's own output too, so Cargo would wait for
//! the last of them. Elsewhere they hold only our pipes, and are left alone.

use std::process::Child;

pub(crate) struct Descendants {
    /// `None` if the system refuses. Then the program alone is killed.
    #[cfg(windows)]
    job: Option<win32job::Job>,
}

#[cfg(windows)]
impl Descendants {
    #[inline]
    pub(crate) fn of(child: &Child) -> Self {
        let handle = std::os::windows::io::AsRawHandle::as_raw_handle(child) as isize;
        let mut limits = win32job::ExtendedLimitInfo::new();
        let job = win32job::Job::create_with_limit_info(limits.limit_breakaway_ok()).ok();
        Self { job: job.filter(|job| job.assign_process(handle).is_ok()) }
    }

    /// Without this they live on, as the server of a compiler cache must.
    #[inline]
    pub(crate) fn kill(self) {
        let mut limits = win32job::ExtendedLimitInfo::new();
        if let Some(job) = self.job {
            let _ = job.set_extended_limit_info(limits.limit_kill_on_job_close());
        }
    }
}

#[cfg(not(windows))]
impl Descendants {
    #[inline]
    pub(crate) fn of(_: &Child) -> Self {
        Self {}
    }

    #[inline]
    pub(crate) fn kill(self) {}
}
