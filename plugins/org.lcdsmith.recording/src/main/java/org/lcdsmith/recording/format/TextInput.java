package org.lcdsmith.recording.format;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.eclipse.jdt.annotation.Nullable;

/** Streams a text file as UTF-8 with no byte-order mark and with {@code \n} for any line end, however it was saved. */
final class TextInput implements Closeable {
    static final int END = -1;

    private static final int BUFFER_SIZE = 1 << 18;
    private static final String BYTE_ORDER_MARK = "\uFEFF";

    /** UTF-32LE comes before UTF-16LE, whose mark is the start of its own. */
    private static final List<Charset> CHARSETS = List.of(
            StandardCharsets.UTF_8,
            Charset.forName("UTF-32LE"),
            Charset.forName("UTF-32BE"),
            StandardCharsets.UTF_16LE,
            StandardCharsets.UTF_16BE);

    private final SeekableByteChannel channel;
    private final DoubleConsumer progress;

    /** Absent for UTF-8, which passes through undecoded. */
    private @Nullable Reader decoder;

    private byte[] buffer = new byte[BUFFER_SIZE];
    private int position;
    private int limit;
    private long consumed;
    private long line = 1;

    TextInput(Path file, DoubleConsumer progress) throws IOException {
        Limit.TEXT_BYTES.check(Files.size(file), List.of());
        byte[] start;
        try (InputStream in = Files.newInputStream(file)) {
            start = Arrays.copyOf(in.readNBytes(4), 4);
        }
        this.progress = progress;
        channel = Files.newByteChannel(file);
        Charset charset = skipMark(start);
        if (!charset.equals(StandardCharsets.UTF_8)) {
            decoder = new InputStreamReader(Channels.newInputStream(channel), charset);
        }
    }

    private Charset skipMark(byte[] start) throws IOException {
        for (Charset charset : CHARSETS) {
            byte[] mark = BYTE_ORDER_MARK.getBytes(charset);
            if (Arrays.equals(start, 0, mark.length, mark, 0, mark.length)) {
                channel.position(mark.length);
                return charset;
            }
        }
        // A recording starts with an ASCII character, so a zero byte beside it tells UTF-16 and its order.
        if ((start[0] == 0) == (start[1] == 0)) {
            return StandardCharsets.UTF_8;
        }
        return start[0] == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
    }

    /** The next byte, or {@link #END}. */
    int read() throws IOException {
        if (position == limit && !fill()) {
            return END;
        }
        int next = buffer[position++] & 0xFF;
        return next == '\n' || next == '\r' ? endLine(next) : next;
    }

    private int endLine(int first) throws IOException {
        if (first == '\r' && (position < limit || fill()) && buffer[position] == '\n') {
            position++;
        }
        line++;
        return '\n';
    }

    private boolean fill() throws IOException {
        progress.accept(Math.min(1, (double) channel.position() / channel.size()));
        consumed += limit;
        position = 0;
        Reader reader = decoder;
        if (reader == null) {
            limit = Math.max(0, channel.read(ByteBuffer.wrap(buffer)));
        } else {
            char[] characters = new char[BUFFER_SIZE / 2];
            buffer = new String(characters, 0, Math.max(0, reader.read(characters))).getBytes(StandardCharsets.UTF_8);
            limit = buffer.length;
        }
        return limit > 0;
    }

    /** How many bytes have been read. */
    long offset() {
        return consumed + position;
    }

    /** The line of the next byte, from 1. */
    long line() {
        return line;
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }
}
