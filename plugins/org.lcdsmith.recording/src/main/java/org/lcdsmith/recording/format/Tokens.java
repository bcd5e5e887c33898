package org.lcdsmith.recording.format;

import java.io.IOException;
import java.nio.charset.StandardCharsets;

/** Splits a text at white space, in constant memory and with no object for a token. */
final class Tokens {
    /** Longer tokens, which can only be values of very wide vectors, lose their tail. */
    private static final int LONGEST = 1024;

    private final TextInput in;
    private final byte[] token = new byte[LONGEST];
    private int length;
    private long line = 1;
    private boolean unterminated;

    Tokens(TextInput in) {
        this.in = in;
    }

    /** Moves to the next token, if there is one. */
    boolean next() throws IOException {
        length = 0;
        int next = in.read();
        while (next != TextInput.END && next <= ' ') {
            next = in.read();
        }
        line = in.line();
        for (; next > ' '; next = in.read()) {
            if (length < LONGEST) {
                token[length++] = (byte) next;
            }
        }
        unterminated |= length > 0 && next == TextInput.END;
        return length > 0;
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

    long offset() {
        return in.offset();
    }

    /** Whether the file ended within the last token, with no line break after it. */
    boolean unterminated() {
        return unterminated;
    }
}
