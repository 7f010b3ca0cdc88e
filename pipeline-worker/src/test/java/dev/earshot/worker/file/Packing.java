package dev.earshot.worker.file;

import com.github.luben.zstd.ZstdOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.apache.commons.io.function.IOConsumer;
import org.apache.commons.io.function.IOFunction;
import org.apache.commons.io.function.Uncheck;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZOutputStream;

/** Makes the archives that the tests read. */
final class Packing {
    private Packing() {}

    static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    static byte[] encoded(String text, String encoding) {
        return text.getBytes(Charset.forName(encoding));
    }

    static byte[] joined(byte[]... parts) {
        return written(out -> Arrays.stream(parts).forEach(out::writeBytes));
    }

    static byte[] gzip(byte[] plain) {
        return packed(plain, GZIPOutputStream::new);
    }

    static byte[] bzip2(byte[] plain) {
        return packed(plain, BZip2CompressorOutputStream::new);
    }

    static byte[] xz(byte[] plain) {
        return packed(plain, out -> new XZOutputStream(out, new LZMA2Options(1)));
    }

    static byte[] zstd(byte[] plain) {
        return packed(plain, ZstdOutputStream::new);
    }

    /** As Reddit's dumps have it. A frame may declare more window than it uses, which spares the test the memory. */
    static byte[] zstdWithWindowOf2GiB(byte[] plain) {
        byte[] frame = packed(plain, out -> new ZstdOutputStream(out) {
            @Override
            public void close() throws IOException {
                flush();
                super.close();
            }
        });
        frame[5] = (byte) ((31 - 10) << 3);
        return frame;
    }

    /** Names and contents in turn. Sizes follow their data, as they do when a zip is streamed. */
    static byte[] zip(Object... entries) {
        return written(out -> {
            try (var zip = new ZipOutputStream(out)) {
                for (int i = 0; i < entries.length; i += 2) {
                    zip.putNextEntry(new ZipEntry((String) entries[i]));
                    zip.write(entries[i + 1] instanceof String text ? utf8(text) : (byte[]) entries[i + 1]);
                }
            }
        });
    }

    static byte[] written(IOConsumer<ByteArrayOutputStream> writer) {
        var out = new ByteArrayOutputStream();
        Uncheck.accept(writer, out);
        return out.toByteArray();
    }

    private static byte[] packed(byte[] plain, IOFunction<OutputStream, OutputStream> compressor) {
        return written(out -> {
            try (OutputStream packing = compressor.apply(out)) {
                packing.write(plain);
            }
        });
    }
}
