package dev.earshot.launcher.backup;

import dev.earshot.launcher.Failure;
import dev.earshot.launcher.folder.DataFolder;
import dev.earshot.launcher.folder.PrivateFiles;
import dev.earshot.launcher.folder.Secrets;
import dev.earshot.launcher.postgres.BaseBackup;
import dev.earshot.launcher.postgres.DatabaseServer;
import dev.earshot.launcher.postgres.EmbeddedPostgres;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Instant;
import java.util.Objects;
import java.util.function.LongConsumer;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;

/** A backup as a zip file: PostgreSQL's files under {@code postgres/data}, and the secrets that they need, as in a data folder. */
final class BackupArchive implements BaseBackup.Sink {
    private final DataFolder folder;
    private final ZipOutputStream zip;
    private final LongConsumer progress;
    private long copied;

    private BackupArchive(DataFolder folder, ZipOutputStream zip, LongConsumer progress) {
        this.folder = folder;
        this.zip = zip;
        this.progress = progress;
    }

    /** @param progress is told the bytes copied so far */
    static void write(DataFolder folder, DatabaseServer server, OutputStream out, LongConsumer progress)
            throws IOException {
        var manifest = new Manifest(Instant.now(), EmbeddedPostgres.platform());
        var zip = new ZipOutputStream(new BufferedOutputStream(out, 1 << 16));
        zip.setLevel(Deflater.BEST_SPEED);
        var archive = new BackupArchive(folder, zip, progress);
        BaseBackup.copy(folder, server, archive);
        for (Path file : Secrets.neededByData(folder)) {
            archive.add(folder.root().relativize(file).toString(), new ByteArrayInputStream(Files.readAllBytes(file)));
        }
        archive.add(Manifest.NAME, new ByteArrayInputStream(manifest.text().getBytes(StandardCharsets.UTF_8)));
        zip.finish();
        zip.flush();
    }

    /** Checks every entry's checksum on the way. */
    static Manifest unpack(Path file, Path target, LongConsumer progress) throws IOException {
        try (SeekableByteChannel channel = Files.newByteChannel(file);
                var zip = new ZipInputStream(new BufferedInputStream(Channels.newInputStream(channel), 1 << 16))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                extract(entry, zip, target);
                progress.accept(channel.position());
            }
        } catch (ZipException | EOFException | IllegalArgumentException e) {
            throw new Failure(file + " is damaged: " + e.getMessage() + ". Nothing was changed.", e);
        }
        if (Files.notExists(target.resolve(Manifest.NAME))) {
            throw new Failure(file + " is not a whole backup of Earshot. Nothing was changed.");
        }
        return Manifest.read(target.resolve(Manifest.NAME));
    }

    @Override
    public void folder(String name) throws IOException {
        zip.putNextEntry(new ZipEntry(inCluster(name) + "/"));
    }

    @Override
    public void file(String name, InputStream content) throws IOException {
        add(inCluster(name), content);
    }

    private String inCluster(String name) {
        return folder.root().relativize(folder.cluster().resolve(name)).toString();
    }

    private void add(String name, InputStream content) throws IOException {
        zip.putNextEntry(new ZipEntry(name));
        copied += content.transferTo(zip);
        progress.accept(copied);
    }

    private static void extract(ZipEntry entry, InputStream content, Path target) throws IOException {
        Path path = target.resolve(entry.getName()).normalize();
        if (!path.startsWith(target) || path.equals(target) || Files.isRegularFile(path)) {
            throw new ZipException("it has an entry named " + entry.getName());
        }
        PrivateFiles.createFolder(entry.isDirectory() ? path : Objects.requireNonNull(path.getParent()));
        if (!entry.isDirectory()) {
            try (FileChannel file = FileChannel.open(path, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                content.transferTo(Channels.newOutputStream(file));
                file.force(true);
            }
            Files.setPosixFilePermissions(path, PosixFilePermissions.fromString("rw-------"));
        }
    }
}
