//! The newest compatible plugin.

loaded_plugins::plugin!(version: "1.2.0", hosts: "^1.4 || ^2", greeting: "Hello again");
