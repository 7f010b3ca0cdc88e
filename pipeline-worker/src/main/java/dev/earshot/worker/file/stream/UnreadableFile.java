package dev.earshot.worker.file.stream;

import java.io.IOException;
import org.apache.commons.lang3.exception.ExceptionUtils;

/** A file, or the rest of it, cannot be read. The message names the cause and, where there is one, the remedy. */
public sealed class UnreadableFile extends IOException {
    private static final long serialVersionUID = 1;

    /** The file is sound, but of a kind that is not read. In an archive, that does not spoil its neighbours. */
    public static final class OtherKind extends UnreadableFile {
        private static final long serialVersionUID = 1;

        public OtherKind(String message) {
            super(message);
        }
    }

    /** An upload as a whole is too large when unpacked. */
    public static final class PastLimit extends UnreadableFile {
        private static final long serialVersionUID = 1;

        public PastLimit(String message) {
            super(message);
        }
    }

    /** No record ends within as much text as is searched for one. */
    public static final class Endless extends UnreadableFile {
        private static final long serialVersionUID = 1;

        public static final String REASON = "no record ends within 256 MiB";

        public Endless() {
            super(REASON);
        }
    }

    /** A record is broken in such a way that the next cannot be found. */
    public static final class AtRecord extends UnreadableFile {
        private static final long serialVersionUID = 1;

        private final long line;
        private final String reason;

        public AtRecord(long line, String reason) {
            super("at line " + line + ", " + reason);
            this.line = line;
            this.reason = reason;
        }

        public long line() {
            return line;
        }

        public String reason() {
            return reason;
        }
    }

    public UnreadableFile(String message) {
        super(message);
    }

    /** A library's fault in the user's words, unless a layer beneath it has already named the cause. */
    public static UnreadableFile damaged(String kindOfData, Exception fault) {
        int named = ExceptionUtils.indexOfType(fault, UnreadableFile.class);
        return named >= 0
                ? (UnreadableFile) ExceptionUtils.getThrowableList(fault).get(named)
                : new UnreadableFile("its " + kindOfData + " data is damaged or cut short");
    }
}
