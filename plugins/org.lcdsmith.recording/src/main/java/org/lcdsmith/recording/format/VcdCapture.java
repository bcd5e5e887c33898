package org.lcdsmith.recording.format;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.DoubleConsumer;

/** A Value Change Dump, as analysers export and simulators write. */
final class VcdCapture implements Capture {
    private static final int LONGEST_MARGIN = 1024;

    private final Path file;
    private final VcdHeader header;

    VcdCapture(Path file) throws IOException {
        this.file = file;
        try (TextInput in = new TextInput(file, fraction -> {})) {
            header = new VcdHeader(new Tokens(in));
        }
    }

    /** A VCD opens with a keyword, or with the "META samplerate: N" that sigrok-cli puts before some conversions. */
    static boolean recognises(Path file) throws IOException {
        try (TextInput in = new TextInput(file, fraction -> {})) {
            int first = in.read();
            while (first != TextInput.END && first <= ' ' && in.offset() < LONGEST_MARGIN) {
                first = in.read();
            }
            if (first == 'M' && in.read() == 'E' && in.read() == 'T' && in.read() == 'A') {
                while (first != TextInput.END && first != '$' && first != ';' && in.offset() < LONGEST_MARGIN) {
                    first = in.read();
                }
            }
            return first == '$';
        }
    }

    @Override
    public List<Signal> signals() {
        return header.signals();
    }

    @Override
    public OptionalLong sampleHertz() {
        return header.sampleHertz();
    }

    @Override
    public long tickNanos() {
        return Math.max(1, header.tickFemtos() / VcdHeader.FEMTOS_PER_NANO);
    }

    @Override
    public String comment() {
        return header.comment();
    }

    @Override
    public End play(Routing routing, Sink sink, DoubleConsumer progress) throws IOException {
        try (TextInput in = new TextInput(file, progress)) {
            Tokens tokens = new Tokens(in);
            return new VcdChanges(tokens, new VcdHeader(tokens), routing).play(sink);
        }
    }
}
