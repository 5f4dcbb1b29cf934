//! A plugin for older hosts.

loaded_plugins::plugin!(version: "1.0.0", hosts: "~1.1", greeting: "Good day");
