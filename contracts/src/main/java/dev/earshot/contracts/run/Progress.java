package dev.earshot.contracts.run;

/** Posts of a search, bytes of an import, or profiles of an audience run. */
public record Progress(long done, long total) {}
