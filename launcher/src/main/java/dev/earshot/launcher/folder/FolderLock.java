package dev.earshot.launcher.folder;

import dev.earshot.launcher.Failure;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;

/** One launcher's claim on a data folder. The operating system releases it however the launcher ends. */
public final class FolderLock implements AutoCloseable {
    private final FileChannel channel;

    private FolderLock(FileChannel channel) {
        this.channel = channel;
    }

    /** Makes the folder if it is missing, keeps other users out of it, and claims it. */
    public static FolderLock take(DataFolder folder) throws IOException {
        return tryToTake(folder)
                .orElseThrow(() -> new Failure("The data folder " + folder.root()
                        + " is in use by another Earshot. Stop that one, or choose another folder with --data-dir."));
    }

    /** Whether a stack runs in the folder, which is made if it is missing. */
    public static boolean isHeld(DataFolder folder) throws IOException {
        Optional<FolderLock> lock = tryToTake(folder);
        if (lock.isPresent()) {
            lock.get().close();
        }
        return lock.isEmpty();
    }

    private static Optional<FolderLock> tryToTake(DataFolder folder) throws IOException {
        refuseForeign(folder);
        PrivateFiles.createFolder(folder.root());
        FileChannel channel = FileChannel.open(folder.lock(), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        if (channel.tryLock() == null) {
            channel.close();
            return Optional.empty();
        }
        for (Path subfolder : folder.subfolders()) {
            PrivateFiles.createFolder(subfolder);
        }
        return Optional.of(new FolderLock(channel));
    }

    /** A start empties {@code tmp}, which must not happen to someone who typed {@code --data-dir ~}. */
    private static void refuseForeign(DataFolder folder) {
        if (Files.isRegularFile(folder.root())) {
            throw new Failure(folder.root() + " is a file. Choose a folder with --data-dir.");
        }
        for (Path subfolder : folder.subfolders()) {
            if (Files.exists(subfolder) && !Files.exists(folder.lock())) {
                throw new Failure(folder.root() + " already holds a '" + subfolder.getFileName()
                        + "' that is not Earshot's. Choose a new or empty folder with --data-dir.");
            }
        }
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }
}
