// The sketch for printer.lcd. Generate its driver into this folder first:
//   lcdsmith generate ../printer.lcd --target arduino -o .
#include "printer.h"

static const unsigned long STEP_MILLIS = 200;
static unsigned long lastStep;
static int16_t percent;

void setup() {
  printer_init();
  printer_set_hotend_target(210);
  printer_set_plate_target(60);
  printer_set_plate(60);
  printer_set_fan(75);
  printer_set_message("benchy.gcode");
  printer_show_status();
}

void loop() {
  if (millis() - lastStep >= STEP_MILLIS) {
    lastStep = millis();
    percent = (percent + 1) % 101;
    // Stand-ins for the machine's readings. A setter only records its value.
    printer_set_hotend(208 + percent % 3);
    printer_set_height(percent * 48);  // in hundredths of a millimetre
    printer_set_progress(percent);
    printer_set_percent(percent);
    if (!printer_responding()) {
      printer_restore();
    }
  }
  printer_poll();
}
