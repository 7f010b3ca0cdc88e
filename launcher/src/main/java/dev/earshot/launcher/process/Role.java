package dev.earshot.launcher.process;

/** What a process is to the stack. Processes stop in this order, each before those that it relies on. */
public enum Role {
    SERVICE("TERM"),
    BROKER("TERM"),
    /** On SIGTERM PostgreSQL would wait for every client to leave; SIGINT is its fast, clean shutdown. */
    DATABASE("INT");

    private final String stopSignal;

    Role(String stopSignal) {
        this.stopSignal = stopSignal;
    }

    String stopSignal() {
        return stopSignal;
    }
}
