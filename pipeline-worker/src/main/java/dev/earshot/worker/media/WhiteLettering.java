package dev.earshot.worker.media;

import dev.earshot.worker.source.Refusal;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Iterator;
import java.util.Optional;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.MemoryCacheImageInputStream;

/** Memes and video covers have white letters over a photograph, which Tesseract reads only once the rest is taken away. */
final class WhiteLettering {

    private static final long MAX_PIXELS = 40_000_000;
    private static final int LONGEST_SIDE = 2000;
    private static final int NEARLY_WHITE = 225;

    private WhiteLettering() {}

    /**
     * The nearly white pixels, in black on white, as a PGM file. Empty when they are too few or too many to be lettering,
     * and for what Java cannot decode, such as WebP.
     *
     * @throws Refusal for a picture that would fill the memory
     */
    static Optional<byte[]> of(byte[] file) throws Refusal {
        try (var in = new MemoryCacheImageInputStream(new ByteArrayInputStream(file))) {
            Iterator<ImageReader> readers = ImageIO.getImageReaders(in);
            if (!readers.hasNext()) {
                return Optional.empty();
            }
            ImageReader reader = readers.next();
            try {
                reader.setInput(in, true, true);
                return whiteOf(decode(reader));
            } finally {
                reader.dispose();
            }
        } catch (IOException | RuntimeException | LinkageError undecodable) {
            return Optional.empty();
        }
    }

    private static BufferedImage decode(ImageReader reader) throws IOException, Refusal {
        if ((long) reader.getWidth(0) * reader.getHeight(0) > MAX_PIXELS) {
            throw Refusal.failed("One has more than " + MAX_PIXELS / 1_000_000 + " million pixels.");
        }
        int step = (Math.max(reader.getWidth(0), reader.getHeight(0)) + LONGEST_SIDE - 1) / LONGEST_SIDE;
        ImageReadParam smaller = reader.getDefaultReadParam();
        smaller.setSourceSubsampling(step, step, 0, 0);
        return reader.read(0, smaller);
    }

    /** {@code getRGB} takes grey for linear light, and would brighten it. */
    private static int darkestAt(BufferedImage image, int x, int y) {
        if (image.getType() == BufferedImage.TYPE_BYTE_GRAY) {
            return image.getRaster().getSample(x, y, 0);
        }
        int rgb = image.getRGB(x, y);
        return Math.min((rgb >> 16) & 0xFF, Math.min((rgb >> 8) & 0xFF, rgb & 0xFF));
    }

    private static Optional<byte[]> whiteOf(BufferedImage image) {
        byte[] header =
                ("P5 " + image.getWidth() + " " + image.getHeight() + " 255\n").getBytes(StandardCharsets.US_ASCII);
        int pixels = image.getWidth() * image.getHeight();
        byte[] file = Arrays.copyOf(header, header.length + pixels);
        int white = 0;
        for (int i = 0; i < pixels; i++) {
            if (darkestAt(image, i % image.getWidth(), i / image.getWidth()) >= NEARLY_WHITE) {
                white++;
            } else {
                file[header.length + i] = (byte) 0xFF;
            }
        }
        return white > pixels / 1000 && white < pixels / 2 ? Optional.of(file) : Optional.empty();
    }
}
