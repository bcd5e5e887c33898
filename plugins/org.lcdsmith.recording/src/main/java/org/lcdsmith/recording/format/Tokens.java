package org.lcdsmith.recording.format;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.DoubleConsumer;

/** Splits a file at white space, in constant memory and with no object for a token. */
final class Tokens implements Closeable {
    /** Longer tokens, which can only be values of very wide vectors, lose their tail. */
    private static final int LONGEST = 1024;

    private final InputStream in;
    private final double size;
    private final DoubleConsumer progress;
    private final byte[] buffer = new byte[1 << 18];
    private final byte[] token = new byte[LONGEST];
    private int position;
    private int limit;
    private long consumed;
    private int length;
    private long line = 1;
    private boolean unterminated;

    Tokens(Path file, DoubleConsumer progress) throws IOException {
        size = Files.size(file);
        in = Files.newInputStream(file);
        this.progress = progress;
    }

    /** Moves to the next token, if there is one. */
    boolean next() throws IOException {
        length = 0;
        while (position < limit || fill()) {
            byte next = buffer[position];
            if (next < 0 || next > ' ') {
                if (length < LONGEST) {
                    token[length++] = next;
                }
            } else if (length > 0) {
                return true;
            } else if (next == '\n') {
                line++;
            }
            position++;
        }
        unterminated |= length > 0;
        return length > 0;
    }

    private boolean fill() throws IOException {
        progress.accept(Math.min(1, consumed / size));
        position = 0;
        limit = in.readNBytes(buffer, 0, buffer.length);
        consumed += limit;
        return limit > 0;
    }

    int length() {
        return length;
    }

    byte at(int index) {
        return token[index];
    }

    String text() {
        return new String(token, 0, length, StandardCharsets.UTF_8);
    }

    /** A number for the identifier that starts at an index. It is unique up to nine characters. */
    long identifier(int from) {
        long key = 0;
        for (int i = from; i < length; i++) {
            key = key * 131 + token[i];
        }
        return key;
    }

    long line() {
        return line;
    }

    /** Whether the file ended within the last token, with no line break after it. */
    boolean unterminated() {
        return unterminated;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
