package dev.earshot.contracts.run;

/** Names a run, and the account and the dataset or audience dataset that it belongs to. */
public record RunRef(RunOwner owner, String accountId, String containerId, String runId) {}
