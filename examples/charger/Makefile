LCDSMITH ?= lcdsmith
CFLAGS = -mmcu=atmega328p -DF_CPU=16000000UL -std=c99 -Os -Wall -Wextra -ffunction-sections -fdata-sections

charger.elf: main.c display/charger.c
	avr-gcc $(CFLAGS) -Idisplay -Wl,--gc-sections $^ -o $@

# A file whose content stays the same is not rewritten, so it is touched.
display/charger.c: ../charger.lcd
	$(LCDSMITH) generate $< --target avr -o display
	touch $@
