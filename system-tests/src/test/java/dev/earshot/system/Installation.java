package dev.earshot.system;

/** A running Earshot, as a client knows it. */
public interface Installation {
    String url();

    String adminToken();
}
