package org.lcdsmith.recording.format;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.DoubleConsumer;

/** A table with a column for each channel, and a row for each change or each sample. */
final class CsvCapture implements Capture {
    private final Path file;
    private final CsvHeader header;

    CsvCapture(Path file) throws IOException {
        this.file = file;
        try (TextInput in = new TextInput(file, fraction -> {})) {
            header = CsvHeader.read(new CsvRows(in));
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
    public End play(Routing routing, Sink sink, DoubleConsumer progress) throws IOException {
        try (TextInput in = new TextInput(file, progress)) {
            return new CsvLevels(new CsvRows(in), header, routing).play(sink);
        }
    }
}
