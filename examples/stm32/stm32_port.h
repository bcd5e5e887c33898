/*
 * A port for thermostat.lcd on an STM32F4, with RS on PB0, E on PB1 and DB4 to DB7 on PB12 to PB15. Compile with
 *   -DTHERMOSTAT_PORT_HEADER='"stm32_port.h"'
 * and call board_open_display() before thermostat_init(). It is compiled by the tests, but has not run on a board.
 */
#ifndef STM32_PORT_H
#define STM32_PORT_H

#include <stdbool.h>
#include <stdint.h>

#define CORE_MHZ 16u /* after reset */

/* With CMSIS, these are RCC->AHB1ENR, GPIOB->MODER, GPIOB->BSRR, CoreDebug->DEMCR, DWT->CTRL and DWT->CYCCNT. */
#define REGISTER(address) (*(volatile uint32_t *)(address))
#define PORT_CLOCKS REGISTER(0x40023830u)
#define PORT_MODES REGISTER(0x40020400u)
#define PORT_SET_RESET REGISTER(0x40020418u)
#define DEBUG_CONTROL REGISTER(0xE000EDFCu)
#define COUNTER_CONTROL REGISTER(0xE0001000u)
#define CYCLE_COUNT REGISTER(0xE0001004u)

/* One write sets the pins in its low half and clears those in its high half, so no interrupt can come between. */
static inline void write_pins(uint32_t mask, uint32_t levels)
{
    PORT_SET_RESET = (mask & levels) | (mask & ~levels) << 16;
}

static inline void board_open_display(void)
{
    PORT_CLOCKS |= 1u << 1;
    (void)PORT_CLOCKS; /* the port needs two cycles to wake */
    PORT_MODES = (PORT_MODES & ~0xFF00000Fu) | 0x55000005u;
    DEBUG_CONTROL |= 1u << 24;
    COUNTER_CONTROL |= 1u;
}

static inline void thermostat_port_rs(bool high)
{
    write_pins(1u << 0, high ? ~0u : 0u);
}

static inline void thermostat_port_e(bool high)
{
    write_pins(1u << 1, high ? ~0u : 0u);
}

static inline void thermostat_port_data(uint8_t lines)
{
    write_pins(0xFu << 12, (uint32_t)lines << 12);
}

static inline void thermostat_port_delay_us(uint16_t microseconds)
{
    uint32_t start = CYCLE_COUNT;
    while (CYCLE_COUNT - start <= microseconds * CORE_MHZ) {
    }
}

#endif
