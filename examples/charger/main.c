/* The avr-libc program for charger.lcd, on an ATmega328P that measures a cell on ADC0. `make` builds it. */
#include <avr/io.h>
#include <util/delay.h>

#include "charger.h"

#define EMPTY_CENTIVOLTS 300
#define FULL_CENTIVOLTS 420
#define CHARGE_CENTIAMPS 75

static int16_t read_centivolts(void)
{
    ADMUX = _BV(REFS0);
    ADCSRA = _BV(ADEN) | _BV(ADSC) | _BV(ADPS2) | _BV(ADPS1) | _BV(ADPS0);
    loop_until_bit_is_clear(ADCSRA, ADSC);
    return (int16_t)(ADC * 500UL / 1024);
}

int main(void)
{
    charger_init();
    charger_set_amps(CHARGE_CENTIAMPS);
    for (;;) {
        int16_t volts = read_centivolts();
        int16_t above = volts < EMPTY_CENTIVOLTS ? 0 : volts - EMPTY_CENTIVOLTS;
        charger_set_volts(volts);
        if (volts >= FULL_CENTIVOLTS) {
            charger_set_level(CHARGER_LEVEL_FULL);
            charger_show_done();
        } else {
            charger_set_level((charger_level_t)(above * CHARGER_LEVEL_FULL / (FULL_CENTIVOLTS - EMPTY_CENTIVOLTS)));
            charger_show_charging();
        }
        _delay_ms(250);
    }
}
