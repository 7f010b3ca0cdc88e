package dev.earshot.launcher.api;

/** The answer to a call that creates something. */
record Created(String id) {}
