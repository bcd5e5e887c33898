/*
 * Runs a firmware in simavr at 16 MHz and reports on standard output, each line starting with a word and the cycle:
 *   pins N     the display's lines changed; N has the bits of the emulator's Pins
 *   read       the display must answer a read; the data lines are then read from standard input
 *   clash      both the board and the display drive a data line
 *   start A D  an I2C transaction to address A began with the clock divider D; 1 or 0 on standard input acknowledges
 *   byte N, stop
 *   mark N     the firmware wrote N to GPIOR0; 255 ends the run
 *   peer TEXT  at the end, the memory of simavr's own HD44780, in hexadecimal
 * Usage: avr-probe FIRMWARE MCU LINE..., with a port pin such as B4, or -, for each of the 12 bits of Pins.
 */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include <simavr/sim_avr.h>
#include <simavr/avr_ioport.h>
#include <simavr/avr_twi.h>
#include <simavr/parts/hd44780.h>
#include <simavr/sim_elf.h>

enum { LINES = 12, RS = 8, RW = 9, E = 10, E2 = 11, GPIOR0 = 0x3E, TWBR = 0xB8, LAST_MARK = 255 };
static const avr_cycle_count_t READ_DELAY_CYCLES = 6; /* the longest is 360 ns */
static const avr_cycle_count_t MOST_CYCLES = 16000000;

static avr_t *avr;
static FILE *out;
static char **lines;
static int selected;

static void report(const char *word, long value)
{
    fprintf(out, "%s %llu %ld\n", word, (unsigned long long)avr->cycle, value);
}

static long answer(void)
{
    char line[32];
    fflush(out);
    if (fgets(line, sizeof line, stdin) == NULL) {
        exit(3);
    }
    return atol(line);
}

/* Ports A to G, and from H on, are each three registers apart. There is no port I. */
static int port_address(int line)
{
    int port = lines[line][0];
    return port < 'H' ? 0x22 + 3 * (port - 'A') : 0x102 + 3 * (port - 'H' - (port > 'I'));
}

static int port_bit(int line, int offset)
{
    return avr->data[port_address(line) + offset] >> (lines[line][1] - '0') & 1;
}

/* The controller pulls up every line but E. R/W is tied to ground unless it has a pin. */
static int levels(void)
{
    int pins = 0;
    for (int line = 0; line < LINES; line++) {
        int wired = lines[line][0] != '-';
        int idle = line < E && (wired || line != RW);
        pins |= (wired && port_bit(line, -1) ? port_bit(line, 0) : idle) << line;
    }
    return pins;
}

static void drive_data(long data)
{
    for (int line = 0; line < 8; line++) {
        if (lines[line][0] == '-') {
            continue;
        }
        if (port_bit(line, -1)) {
            report("clash", line);
        }
        avr_raise_irq(avr_io_getirq(avr, AVR_IOCTL_IOPORT_GETIRQ(lines[line][0]), lines[line][1] - '0'), data >> line & 1);
    }
}

static void on_twi(avr_irq_t *irq, uint32_t value, void *input)
{
    avr_twi_msg_irq_t message = { .u.v = value };
    (void)irq;
    if (message.u.twi.msg & TWI_COND_STOP) {
        report("stop", 0);
        selected = 0;
    }
    if (message.u.twi.msg & TWI_COND_START) {
        fprintf(out, "start %llu %d %d\n", (unsigned long long)avr->cycle, message.u.twi.addr >> 1, 16 + 2 * avr->data[TWBR]);
        selected = answer() ? message.u.twi.addr : 0;
    } else if (selected && (message.u.twi.msg & TWI_COND_WRITE)) {
        report("byte", message.u.twi.data);
    }
    if (selected) {
        avr_raise_irq(input, avr_twi_irq_msg(TWI_COND_ACK, selected, 1));
    }
}

static void tell_peer(hd44780_t *peer, int pins)
{
    for (int line = 0; line < 8; line++) {
        avr_raise_irq(peer->irq + IRQ_HD44780_D0 + line, pins >> line & 1);
    }
    avr_raise_irq(peer->irq + IRQ_HD44780_RS, pins >> RS & 1);
    avr_raise_irq(peer->irq + IRQ_HD44780_RW, pins >> RW & 1);
    avr_raise_irq(peer->irq + IRQ_HD44780_E, pins >> E & 1);
}

int main(int count, char **arguments)
{
    static elf_firmware_t firmware;
    static hd44780_t peer;
    avr_cycle_count_t valid_at = 0;
    int pins = 0;
    /* simavr prints on standard output too. */
    out = fdopen(dup(1), "w");
    if (count != 3 + LINES || freopen("/dev/null", "w", stdout) == NULL || elf_read_firmware(arguments[1], &firmware) != 0) {
        return 2;
    }
    lines = arguments + 3;
    avr = avr_make_mcu_by_name(arguments[2]);
    avr_init(avr);
    firmware.frequency = 16000000;
    avr_load_firmware(avr, &firmware);
    hd44780_init(avr, &peer, 20, 4);
    avr_irq_register_notify(avr_io_getirq(avr, AVR_IOCTL_TWI_GETIRQ(0), TWI_IRQ_OUTPUT), on_twi,
                            avr_io_getirq(avr, AVR_IOCTL_TWI_GETIRQ(0), TWI_IRQ_INPUT));

    for (int mark = 0; mark != LAST_MARK;) {
        int next = levels();
        if (next != pins) {
            report("pins", next);
            tell_peer(&peer, next);
            if ((next & 1 << RW) && (next & ~pins & (1 << E | 1 << E2))) {
                /* Until its data are valid the display looks ready, so that a read too soon leads to a broken rule. */
                drive_data(0);
                valid_at = avr->cycle + READ_DELAY_CYCLES;
            }
            pins = next;
        }
        if (valid_at != 0 && avr->cycle >= valid_at) {
            valid_at = 0;
            report("read", 0);
            drive_data(answer());
        }
        if (avr->data[GPIOR0] != mark) {
            mark = avr->data[GPIOR0];
            report("mark", mark);
        }
        int state = avr_run(avr);
        if (avr->cycle > MOST_CYCLES || state == cpu_Crashed || (state == cpu_Done && mark != LAST_MARK)) {
            fputs("The firmware hangs or has crashed.\n", stderr);
            return 1;
        }
    }
    fputs("peer 0 ", out);
    for (size_t i = 0; i < sizeof peer.vram; i++) {
        fprintf(out, "%02X", peer.vram[i]);
    }
    fputc('\n', out);
    return fclose(out);
}
