package org.lcdsmith.tests.rig;

import java.nio.file.Path;
import java.util.List;
import org.lcdsmith.compiler.program.Program;
import org.lcdsmith.compiler.program.Target;
import org.lcdsmith.hardware.Catalogue;

/** The job by which drivers are compared: a temperature changes by one digit, and then every cell changes. */
public final class ReferenceJob {
    public static final String PARALLEL = "pins rs 12, e 11, data 5 4 3 2";
    public static final String I2C = "bus i2c pcf8574 0x27";

    /** Those pins on an Uno, for {@link AvrRun#play}. */
    public static final String LINES = "- - - - D5 D4 D3 D2 B4 - B3 -";

    private static final String SKETCH = """
            #include <Arduino.h>
            #include "job.h"
            static volatile int16_t tenths = 215, humidity = 48;
            void setup() {
              job_init();
              GPIOR0 = 1;
              job_set_temp(tenths);
              job_set_humidity(humidity);
              job_show_home();
              GPIOR0 = 2;
              tenths = 216;
              job_set_temp(tenths);
              GPIOR0 = 3;
              job_show_full();
              GPIOR0 = 4;
              GPIOR0 = 255;
            }
            void loop() {}
            """;

    private ReferenceJob() {}

    public static Program program(String settings) {
        return Designs.program("design job module 16x2 " + settings + """

                glyph drop { ..#.. ..#.. .###. .###. ##### ##### .###. ..... }
                field temp: number -40.0 to 125.0
                field humidity: number 0 to 100
                screen home { row 0: "Temp ", temp, "°C" row 1: drop, " ", humidity, "%" }
                screen full { row 0: "ABCDEFGHIJKLMNOP" row 1: "abcdefghijklmnop" }
                """);
    }

    /** The digit is between the second mark and the third, and the frame between the third and the fourth. */
    public static Path build(Program program, AvrTools tools, Path folder) {
        Designs.generate(program, Target.ARDUINO, folder);
        return tools.sketch(
                folder,
                List.of(Tool.write(folder.resolve("sketch.cpp"), SKETCH), folder.resolve("job.cpp")),
                List.of());
    }

    public static AvrRun run(Program program, AvrTools tools, Path firmware) {
        AvrRun run = new AvrRun(program.display());
        program.connection()
                .backpack()
                .ifPresent(backpack -> run.behind(Catalogue.wirings().get(0), backpack.address()));
        return run.play(tools, firmware, LINES);
    }
}
