package org.lcdsmith.recording.format;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.List;

/** Looks at the record that ends a zip archive, because {@code ZipFile} loads a directory of any size that it states. */
final class ZipDirectory {
    private static final int SIGNATURE = 0x06054B50;
    private static final int RECORD_SIZE = 22;
    private static final int ENTRIES_OFFSET = 10;
    private static final int SIZE_OFFSET = 12;
    private static final int LONGEST_COMMENT = 0xFFFF;

    private ZipDirectory() {}

    static void checkLimits(Path file) throws IOException {
        try (RandomAccessFile in = new RandomAccessFile(file.toFile(), "r")) {
            byte[] bytes = new byte[(int) Math.min(in.length(), RECORD_SIZE + LONGEST_COMMENT)];
            in.seek(in.length() - bytes.length);
            in.readFully(bytes);
            ByteBuffer tail = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
            for (int at = bytes.length - RECORD_SIZE; at >= 0; at--) {
                if (tail.getInt(at) == SIGNATURE) {
                    Limit.ENTRIES.check(Short.toUnsignedInt(tail.getShort(at + ENTRIES_OFFSET)), List.of());
                    Limit.HEADER_BYTES.check(Integer.toUnsignedLong(tail.getInt(at + SIZE_OFFSET)), List.of());
                    return;
                }
            }
        }
    }
}
