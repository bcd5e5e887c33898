package org.lcdsmith.recording.format;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.DoubleConsumer;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipInputStream;

/** A sigrok session: a zip archive of metadata and raw samples. */
final class SigrokCapture implements Capture {
    private static final int ENTRIES_SEARCHED = 4;

    private final Path file;
    private final SigrokMetadata metadata;

    SigrokCapture(Path file) throws IOException {
        this.file = file;
        ZipDirectory.checkLimits(file);
        try (ZipFile zip = openZip()) {
            ZipEntry entry = zip.getEntry(SigrokMetadata.ENTRY);
            if (entry == null) {
                throw FormatException.foreign("a zip archive, but not a sigrok session");
            }
            try (InputStream in = zip.getInputStream(entry)) {
                metadata = SigrokMetadata.read(in);
            }
        } catch (ZipException | EOFException | IllegalArgumentException e) {
            throw FormatException.cut("or damaged: its zip directory cannot be read", salvageSignals());
        }
        if (metadata.sampleHertz() == 0 || metadata.unitSize() == 0) {
            throw FormatException.damaged("its metadata lacks the sample rate or the unit size", signals());
        }
    }

    /** Every byte is valid in this charset. Only a name that is wrongly flagged as UTF-8 is an illegal argument. */
    private ZipFile openZip() throws IOException {
        return new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1);
    }

    /** The directory is at the end of an archive, but the metadata is near its start. */
    private List<Signal> salvageSignals() throws IOException {
        try (InputStream in = Files.newInputStream(file);
                ZipInputStream zip = new ZipInputStream(in, StandardCharsets.ISO_8859_1)) {
            for (int i = 0; i < ENTRIES_SEARCHED; i++) {
                ZipEntry entry = zip.getNextEntry();
                if (entry != null && entry.getName().equals(SigrokMetadata.ENTRY)) {
                    return SigrokMetadata.read(zip).signals();
                }
                if (zip.skip(SigrokMetadata.LONGEST) == SigrokMetadata.LONGEST) {
                    // Samples, which might unpack to anything.
                    break;
                }
            }
            return List.of();
        } catch (ZipException | EOFException | IllegalArgumentException e) {
            return List.of();
        }
    }

    @Override
    public List<Signal> signals() {
        return metadata.signals();
    }

    @Override
    public OptionalLong sampleHertz() {
        return OptionalLong.of(metadata.sampleHertz());
    }

    @Override
    public End play(Routing routing, Sink sink, DoubleConsumer progress) throws IOException {
        SigrokSamples samples = new SigrokSamples(metadata, routing, sink);
        byte[] buffer = new byte[1 << 18];
        try (ZipFile zip = openZip()) {
            List<ZipEntry> chunks = chunks(zip);
            double total = chunks.stream().mapToDouble(ZipEntry::getSize).sum();
            Limit.SAMPLE_BYTES.check(total, signals());
            long done = 0;
            for (ZipEntry chunk : chunks) {
                CRC32 checksum = new CRC32();
                long stated = done + chunk.getSize();
                try (InputStream in = zip.getInputStream(chunk)) {
                    for (int length = in.read(buffer); length > 0; length = in.read(buffer)) {
                        done += length;
                        if (done > stated) {
                            throw FormatException.damaged(
                                    chunk.getName() + " unpacks to more than its stated size", signals());
                        }
                        if (!samples.accept(buffer, length)) {
                            return new End(samples.nanos(), 0, false, false);
                        }
                        checksum.update(buffer, 0, length);
                        progress.accept(Math.min(1, done / total));
                    }
                }
                if (checksum.getValue() != chunk.getCrc()) {
                    throw FormatException.damaged("the checksum of " + chunk.getName() + " is wrong", signals());
                }
            }
        } catch (ZipException | EOFException e) {
            throw FormatException.damaged("its samples cannot be unpacked", signals());
        }
        return new End(samples.nanos(), 0, samples.withinSample(), false);
    }

    /** Version 1 of the format has one entry, and version 2 has chunks numbered from 1. */
    private List<ZipEntry> chunks(ZipFile zip) throws FormatException {
        ZipEntry whole = zip.getEntry(metadata.captureFile());
        if (whole != null) {
            return List.of(whole);
        }
        String stem = metadata.captureFile() + "-";
        long count =
                zip.stream().filter(entry -> entry.getName().startsWith(stem)).count();
        List<ZipEntry> chunks = new ArrayList<>();
        for (int number = 1; number <= Math.max(1, count); number++) {
            ZipEntry chunk = zip.getEntry(stem + number);
            if (chunk == null) {
                throw FormatException.damaged("the samples " + stem + number + " are missing", signals());
            }
            chunks.add(chunk);
        }
        return chunks;
    }
}
