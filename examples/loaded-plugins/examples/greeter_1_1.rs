//! A compatible plugin.

loaded_plugins::plugin!(version: "1.1.0", hosts: "^1.2", greeting: "Hello");
