package dev.earshot.system;

import java.util.List;
import org.junit.platform.suite.api.BeforeSuite;
import org.junit.platform.suite.api.IncludeClassNamePatterns;
import org.junit.platform.suite.api.IncludeTags;
import org.junit.platform.suite.api.SelectPackages;
import org.junit.platform.suite.api.Suite;

/** The tests that never touch the shared stack. Much of either suite is waiting, so they run side by side, each in its own JVM. */
@Suite
@SelectPackages("dev.earshot.system")
@IncludeClassNamePatterns(".*IT")
@IncludeTags(OwnStacks.TAG)
public final class OwnStacks {
    public static final String TAG = "own-stack";

    private static boolean isRunning;

    private OwnStacks() {}

    @BeforeSuite
    static void begin() {
        isRunning = true;
    }

    /** For a command. A dozen JVMs that start at once would otherwise starve the other suite. */
    public static List<String> prefix() {
        return isRunning ? List.of("nice", "-n", "6") : List.of();
    }
}
