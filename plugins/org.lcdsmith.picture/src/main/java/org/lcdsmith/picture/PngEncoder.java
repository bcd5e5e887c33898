package org.lcdsmith.picture;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;
import java.util.zip.Deflater;

/** Writes 8-bit RGBA PNG. Rasters are added from the top down, so that only one need be in memory. */
final class PngEncoder implements AutoCloseable {
    private static final byte[] SIGNATURE = {(byte) 0x89, 'P', 'N', 'G', '\r', '\n', 0x1A, '\n'};
    private static final byte BIT_DEPTH = 8;
    private static final byte RGBA = 6;

    /** Each byte less the one above it: most rows of a display repeat the one before. */
    private static final byte FILTER_UP = 2;

    private final Deflater deflater = new Deflater();
    private final ByteArrayOutputStream compressed = new ByteArrayOutputStream();
    private final byte[] buffer = new byte[8192];
    private final int width;
    private final int[] above;
    private int height;

    PngEncoder(int width) {
        this.width = width;
        above = new int[width];
    }

    void add(Raster raster) {
        byte[] line = new byte[1 + 4 * width];
        line[0] = FILTER_UP;
        int[] argb = raster.argb();
        for (int y = 0; y < raster.height(); y++) {
            for (int x = 0; x < width; x++) {
                int pixel = argb[y * width + x];
                line[4 * x + 1] = (byte) ((pixel >> 16) - (above[x] >> 16));
                line[4 * x + 2] = (byte) ((pixel >> 8) - (above[x] >> 8));
                line[4 * x + 3] = (byte) (pixel - above[x]);
                line[4 * x + 4] = (byte) ((pixel >> 24) - (above[x] >> 24));
                above[x] = pixel;
            }
            deflater.setInput(line);
            while (!deflater.needsInput()) {
                drain();
            }
        }
        height += raster.height();
    }

    byte[] finish() {
        deflater.finish();
        while (!deflater.finished()) {
            drain();
        }
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        png.writeBytes(SIGNATURE);
        // The last three bytes stay 0: deflate, filters by row, no interlacing.
        png.writeBytes(chunk(
                "IHDR",
                ByteBuffer.allocate(13)
                        .putInt(width)
                        .putInt(height)
                        .put(BIT_DEPTH)
                        .put(RGBA)
                        .array()));
        png.writeBytes(chunk("IDAT", compressed.toByteArray()));
        png.writeBytes(chunk("IEND", new byte[0]));
        return png.toByteArray();
    }

    private void drain() {
        compressed.write(buffer, 0, deflater.deflate(buffer));
    }

    private static byte[] chunk(String type, byte[] data) {
        byte[] name = type.getBytes(StandardCharsets.US_ASCII);
        CRC32 crc = new CRC32();
        crc.update(name);
        crc.update(data);
        return ByteBuffer.allocate(data.length + 12)
                .putInt(data.length)
                .put(name)
                .put(data)
                .putInt((int) crc.getValue())
                .array();
    }

    @Override
    public void close() {
        deflater.end();
    }
}
