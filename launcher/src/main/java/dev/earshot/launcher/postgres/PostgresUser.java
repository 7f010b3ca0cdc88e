package dev.earshot.launcher.postgres;

import com.sun.security.auth.module.UnixSystem;
import dev.earshot.launcher.Failure;
import dev.earshot.launcher.process.Commands;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * Who runs PostgreSQL, which refuses to run as root.
 *
 * @param wrapper goes before each of PostgreSQL's commands
 * @param uid the owner that its files need
 */
record PostgresUser(List<String> wrapper, int uid) {
    private static final int NOBODY = 65534;
    private static final List<String> USER_NAMESPACE = List.of("unshare", "--user");

    static PostgresUser choose() throws InterruptedException {
        int current = (int) new UnixSystem().getUid();
        if (current != 0) {
            return new PostgresUser(List.of(), current);
        }
        return Commands.firstWorking(List.of(USER_NAMESPACE, asNobody("dac_read_search"), asNobody("dac_override")))
                .map(wrapper -> new PostgresUser(wrapper, wrapper.equals(USER_NAMESPACE) ? 0 : NOBODY))
                .orElseThrow(() -> new Failure("PostgreSQL does not run as root, and neither unshare nor setpriv works"
                        + " here. Run Earshot as an ordinary user, or set EARSHOT_DATABASE_URL."));
    }

    /**
     * For containers that block user namespaces. One capability is kept, so that the user can pass through the private
     * data folder; without the secure bit, access(2) would ignore it.
     */
    private static List<String> asNobody(String capability) {
        return List.of(
                "setpriv",
                "--reuid=" + NOBODY,
                "--regid=" + NOBODY,
                "--clear-groups",
                "--no-new-privs",
                "--securebits=+no_setuid_fixup",
                "--inh-caps=-all,+" + capability,
                "--ambient-caps=-all,+" + capability);
    }

    List<String> command(List<String> command) {
        return Commands.wrapped(wrapper, command);
    }

    /** Hands a folder to this user. Only root does that, and only root can. */
    void own(Path folder) throws IOException {
        if (wrapper.isEmpty() || Files.getAttribute(folder, "unix:uid").equals(uid)) {
            return;
        }
        try (Stream<Path> files = Files.walk(folder)) {
            // The folder itself comes last, since its owner is the sign that all is done.
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.setAttribute(file, "unix:uid", uid, LinkOption.NOFOLLOW_LINKS);
            }
        }
    }
}
