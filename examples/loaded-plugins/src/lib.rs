//! What a host and its plugins agree on.
//!
//! Only C strings cross the boundary. `Range` and `Version` have no stable layout, and the two
//! sides may be built by different compilers.

use std::ffi::c_char;

/// The type of `plugin_version`, `plugin_hosts` and `plugin_greeting`. Each gives static text.
pub type TextFn = unsafe extern "C" fn() -> *const c_char;

/// Exports a plugin. A mistake in its version or its range fails the plugin's own build.
#[macro_export]
macro_rules! plugin {
    (version: $version:literal, hosts: $hosts:literal, greeting: $greeting:literal) => {
        const _: &static_semver::Version = &static_semver::version!($version);
        const _: &static_semver::Range = &static_semver::range!($hosts);

        $crate::plugin!(plugin_version = $version);
        $crate::plugin!(plugin_hosts = $hosts);
        $crate::plugin!(plugin_greeting = $greeting);
    };
    ($name:ident = $text:literal) => {
        #[unsafe(no_mangle)]
        extern "C" fn $name() -> *const ::std::ffi::c_char {
            concat!($text, "\0").as_ptr().cast()
        }
    };
}
