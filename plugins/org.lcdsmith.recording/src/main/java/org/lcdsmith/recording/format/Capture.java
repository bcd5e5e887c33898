package org.lcdsmith.recording.format;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.DoubleConsumer;

/** A recording on disk. It holds no file open between calls, and can be played any number of times. */
public interface Capture {
    /** Receives the first levels and then each change. */
    interface Sink {
        /** Returns whether to go on. */
        boolean levels(long nanos, int levels);
    }

    /**
     * Which bit of the levels each signal sets.
     *
     * @param pulledUp the bits that are high while their signal is unknown, floating or not recorded
     */
    record Routing(Map<Signal, Integer> masks, int pulledUp) {}

    /**
     * Where a play ended.
     *
     * @param originNanos what the file calls time 0 of the play: negative if it counts from a trigger
     * @param abrupt whether the file may have lost its end, although what is there is valid
     * @param gaps whether the file says that it left a stretch out
     */
    record End(long nanos, long originNanos, boolean abrupt, boolean gaps) {}

    /** Tells the format by the content, whatever the file is called. */
    static Capture open(Path file) throws IOException {
        byte[] magic;
        try (InputStream in = Files.newInputStream(file)) {
            magic = in.readNBytes(2);
        }
        if (magic.length == 0) {
            throw FormatException.foreign("empty");
        }
        if (magic.length == 2 && magic[0] == 'P' && magic[1] == 'K') {
            return new SigrokCapture(file);
        }
        return VcdCapture.recognises(file) ? new VcdCapture(file) : new CsvCapture(file);
    }

    List<Signal> signals();

    /** The sample rate, if the file states it. */
    OptionalLong sampleHertz();

    /** The step to which times were rounded when they were stored or read: at least 1. */
    default long tickNanos() {
        return 1;
    }

    /** The header's free text. */
    default String comment() {
        return "";
    }

    /** Reports progress as the fraction of the file that has been read. */
    End play(Routing routing, Sink sink, DoubleConsumer progress) throws IOException;
}
