package org.lcdsmith.recording.format;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/**
 * The {@code metadata} entry of a sigrok session. Analog channels have entries of their own and are left out.
 *
 * @param captureFile the name of the entry with the samples, or the stem of its numbered chunks
 * @param unitSize bytes in a sample
 * @param sampleHertz 0 if it is not stated
 */
record SigrokMetadata(String captureFile, int unitSize, long sampleHertz, List<Signal> signals) {
    static final String ENTRY = "metadata";

    static final int LONGEST = 1 << 16;

    static SigrokMetadata read(InputStream in) throws IOException {
        String captureFile = "logic-1";
        int unitSize = 1;
        long hertz = 0;
        List<Signal> signals = new ArrayList<>();
        for (String line : new String(in.readNBytes(LONGEST), StandardCharsets.UTF_8).split("\\R")) {
            String[] pair = line.split("=", 2);
            String key = pair[0].strip();
            String value = pair.length == 2 ? pair[1].strip() : "";
            if (key.equals("[device 2]")) {
                break;
            } else if (key.equals("capturefile")) {
                captureFile = value;
            } else if (key.equals("unitsize")) {
                unitSize = value.matches("\\d{1,3}") ? Integer.parseInt(value) : 0;
            } else if (key.equals("samplerate")) {
                hertz = SampleRate.parse(value).orElse(0);
            } else if (key.matches("probe[1-9]\\d{0,3}")) {
                int probe = Integer.parseInt(key.substring("probe".length())) - 1;
                signals.add(new Signal("", value, Signal.SCALAR, probe, 0));
            }
        }
        return new SigrokMetadata(captureFile, unitSize, hertz, signals);
    }
}
