package org.lcdsmith.recording;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.lcdsmith.emulator.Pins;

class FormatTest extends ReplayFixture {
    /** The display is on probes 9 to 19, in the second and third byte of a sample. */
    static final String METADATA = """
            [device 1]
            capturefile=logic-1
            samplerate=1 MHz
            probe1=noise
            probe13=D4
            probe14=D5
            probe15=D6
            probe16=D7
            probe17=RS
            probe19=E
            analog25=VDD
            unitsize=3
            """;

    /** As Icarus Verilog lays a dump out: scopes, aliases, vectors without leading zeros, x, z and reals. */
    static String simulation(String vector) {
        StringBuilder text = new StringBuilder("""
                $timescale
                    1ps
                $end
                $scope module tb $end
                $var wire 8 ! %s [7:0] $end
                $var wire 1 " lcd_rs $end
                $var wire 1 # lcd_e $end
                $var real 1 $ vdd $end
                $scope module dut $end
                $var reg 1 # lcd_e $end
                $var reg 1 b en $end
                $var reg 128 & text [127:0] $end
                $upscope $end
                $upscope $end
                $enddefinitions $end
                #0
                $dumpvars
                bz !
                x"
                x#
                r3.3 $
                bx &
                $end
                $comment 1# is no change $end
                """.formatted(vector));
        for (Script.Change change : Script.hello(true).changes.stream().skip(1).toList()) {
            text.append(
                    "#" + change.nanos() * 1000 + "\nb" + Integer.toBinaryString(change.pins() & 0xFF) + " !\n1b\n");
            text.append((change.pins() & Pins.RS) == 0 ? "0\"\n" : "1\"\n");
            text.append((change.pins() & Pins.E) == 0 ? "z#\n" : "1#\n");
        }
        return text.toString();
    }

    @Test
    void readsASimulatorsDump() throws Exception {
        assertHello(play(simulation("lcd_data")));
        assertHello(play(simulation("LCD_DB_o").replace("\n", "\r\n")));
        assertContains(
                refusal(file(simulation("portb"))), "Signals found: tb.portb[7:0], tb.lcd_rs, tb.lcd_e, tb.dut.lcd_e");
        replay.signal("data", "tb.portb");
        assertHello(play(simulation("portb")));
        replay.signal("data", "portb[7:0]");
        assertHello(play(simulation("portb")));
    }

    private Path session(int chunkSize, int leftOut) throws IOException {
        return session(folder, chunkSize, leftOut);
    }

    static Path session(Path folder, int chunkSize, int leftOut) throws IOException {
        Script script = Script.hello(false);
        byte[] samples = new byte[(int) (script.now / Script.US) * 3];
        for (int i = 0; i < samples.length; i += 3) {
            int pins = script.pinsAt(i / 3 * Script.US);
            samples[i] = (byte) i;
            samples[i + 1] = (byte) pins;
            samples[i + 2] = (byte) (pins >> 8);
        }
        Path file = folder.resolve("capture.sr");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            add(zip, "metadata", METADATA.getBytes(StandardCharsets.UTF_8));
            add(zip, "analog-1-25-1", new byte[400]);
            for (int number = (samples.length + chunkSize - 1) / chunkSize; number > 0; number--) {
                byte[] chunk = Arrays.copyOfRange(
                        samples, (number - 1) * chunkSize, Math.min(samples.length, number * chunkSize));
                if (number != leftOut) {
                    add(zip, chunkSize < samples.length ? "logic-1-" + number : "logic-1", chunk);
                }
            }
        }
        return file;
    }

    static void add(ZipOutputStream zip, String name, byte[] content) throws IOException {
        zip.putNextEntry(new ZipEntry(name));
        zip.write(content);
    }

    @Test
    void readsASessionInOneEntryOrInManyChunks() throws Exception {
        assertHello(replay.play(session(1_000_000, 0)));
        List<Double> progress = new ArrayList<>();
        assertHello(replay.onProgress(progress::add).play(session(10_000, 0)));
        assertTrue(progress.size() > 10);
        assertEquals(progress.stream().sorted().toList(), progress);
        assertEquals(1.0, progress.get(progress.size() - 1));
    }

    @Test
    void cutOrIncompleteSessionStillListsItsSignals() throws Exception {
        assertContains(refusal(session(10_000, 3)), "logic-1-3 are missing", "Signals found: noise, D4");
        Path file = session(10_000, 0);
        Files.write(file, Arrays.copyOf(Files.readAllBytes(file), 1000));
        assertContains(refusal(file), "cut short", "export it again", "Signals found: noise, D4");
    }

    @Test
    void cutSessionWithANameThatIsNotUtf8IsRefused() throws Exception {
        Path file = session(10_000, 0);
        byte[] bytes = Arrays.copyOf(Files.readAllBytes(file), 1000);
        bytes[30] = (byte) 0xFF;
        assertContains(refusal(Files.write(file, bytes)), "cut short", "Signals found: none");
    }

    @Test
    void cutVcdIsRefused() throws Exception {
        String vcd = Script.hello(false).vcd();
        assertContains(
                refusal(file(vcd.substring(0, vcd.indexOf("RS")))), "within its header", "found: D4, D5, D6, D7");
        assertContains(refusal(file(vcd.substring(0, vcd.lastIndexOf('#') + 4))), "cut short in line", "found: D4");
        assertContains(refusal(file(vcd + "#5\n")), "goes back in time");
        assertContains(play(vcd.strip()).report(), "may have been cut short");
    }

    @Test
    void foreignFileIsNamed() throws Exception {
        assertContains(refusal(file("")), "is empty");
        assertContains(
                refusal(file("name,type\nI2C,start\n")), "not a sigrok session, a VCD, or a CSV", "export it as VCD");
        assertContains(refusal(folder), "folder");
        assertContains(refusal(folder.resolve("absent.sr")), "absent.sr: there is no such file");
        Path archive = folder.resolve("other.zip");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(archive))) {
            add(zip, "meta.json", new byte[2]);
        }
        assertContains(refusal(archive), "not a sigrok session");
    }

    @Test
    void dumpoffIsAGapAndNoPulse() throws Exception {
        Script script = Script.hello(false).set(Pins.RS | 0x40).pause(Script.US).set(Pins.RS | Pins.E | 0x40);
        ReplayResult result = play(script.vcd() + "#90000000 $dumpoff xs10 xs8 $end #90000010 $dumpon 1s10 1s8 $end\n");
        assertHello(result);
        assertContains(result.report(), "stretches that the file leaves out");
    }

    @Test
    void timesBeforeATriggerAreMovedUp() throws Exception {
        Script script = Script.hello(false);
        script.changes.replaceAll(change -> new Script.Change(change.nanos() - 55 * Script.MS, change.pins()));
        ReplayResult result = play(script.vcd());
        assertHello(result);
        assertContains(result.report(), "which it calls -55 ms");
    }

    @Test
    void sigroksVcdMayLackItsLastLineBreakButNotItsLastTime() throws Exception {
        String vcd = Script.hello(false).vcd("$version libsigrok 0.5.2 $end", "-,-,-,-,D4,D5,D6,D7,RS,RW,E");
        assertHello(play(vcd + "#90000000"));
        assertContains(refusal(file(vcd.strip())), "cut short");
    }
}
