package org.lcdsmith.recording.format;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.eclipse.jdt.annotation.Nullable;
import org.lcdsmith.files.Encoding;

/** Streams a text file as UTF-8 with no byte-order mark and with {@code \n} for any line end, however it was saved. */
final class TextInput implements Closeable {
    static final int END = -1;

    private static final int BUFFER_SIZE = 1 << 18;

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
        Encoding encoding;
        try (InputStream in = Files.newInputStream(file)) {
            encoding = Encoding.of(in.readNBytes(Encoding.LONGEST_MARK));
        }
        this.progress = progress;
        channel = Files.newByteChannel(file);
        channel.position(encoding.markLength());
        if (!encoding.charset().equals(StandardCharsets.UTF_8)) {
            decoder = new InputStreamReader(Channels.newInputStream(channel), encoding.charset());
        }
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
