package org.lcdsmith.recording.format;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.DoubleConsumer;

/** A Value Change Dump, as analysers export and simulators write. */
final class VcdCapture implements Capture {
    private final Path file;
    private final VcdHeader header;

    VcdCapture(Path file) throws IOException {
        this.file = file;
        try (Tokens tokens = new Tokens(file, fraction -> {})) {
            header = new VcdHeader(tokens);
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
        try (Tokens tokens = new Tokens(file, progress)) {
            return new VcdChanges(tokens, new VcdHeader(tokens), routing).play(sink);
        }
    }
}
