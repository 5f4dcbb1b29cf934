//! A plugin for newer hosts.

loaded_plugins::plugin!(version: "2.0.0", hosts: "^2", greeting: "Hi");
