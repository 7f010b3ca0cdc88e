package dev.earshot.launcher.postgres;

import dev.earshot.launcher.Failure;
import dev.earshot.launcher.folder.DataFolder;
import dev.earshot.launcher.folder.PrivateFiles;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Optional;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.compressors.xz.XZCompressorInputStream;
import org.apache.commons.io.file.PathUtils;

/** Unpacks the PostgreSQL build that Maven chose for this platform, once for each version. */
final class PostgresBinaries {
    static final boolean MAC = System.getProperty("os.name", "").startsWith("Mac");

    private PostgresBinaries() {}

    /** Returns the folder that holds {@code initdb} and {@code postgres}. */
    static Path install(DataFolder folder) throws IOException {
        URL archive = archive();
        String version = Long.toHexString(
                ((JarURLConnection) archive.openConnection()).getJarEntry().getCrc());
        Path target = folder.postgres().resolve("server");
        Path marker = target.resolve("unpacked");
        if (!PrivateFiles.read(marker).equals(Optional.of(version))) {
            PathUtils.cleanDirectory(Files.createDirectories(target));
            unpack(archive, target);
            PrivateFiles.write(marker, version);
        }
        return target.resolve("bin");
    }

    static String platform() {
        return (MAC ? "darwin-" : "linux-")
                + System.getProperty("os.arch", "").replace("amd64", "x86_64").replace("aarch64", "arm_64");
    }

    private static URL archive() {
        String platform = platform();
        URL archive = PostgresBinaries.class.getResource("/postgres-" + platform + ".txz");
        if (archive == null) {
            throw new Failure("This build has no PostgreSQL for " + platform
                    + ". Build Earshot on this machine, or set EARSHOT_DATABASE_URL to a server of your own.");
        }
        return archive;
    }

    private static void unpack(URL archive, Path target) throws IOException {
        try (TarArchiveInputStream tar =
                new TarArchiveInputStream(new XZCompressorInputStream(new BufferedInputStream(archive.openStream())))) {
            for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
                Path file = entry.resolveIn(target);
                Files.createDirectories(entry.isDirectory() ? file : file.getParent());
                if (entry.isSymbolicLink()) {
                    Files.createSymbolicLink(file, Path.of(entry.getLinkName()));
                } else if (entry.isLink()) {
                    Files.createLink(file, target.resolve(entry.getLinkName()));
                } else if (!entry.isDirectory()) {
                    Files.copy(tar, file);
                    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwxr-xr-x"));
                }
            }
        }
    }
}
