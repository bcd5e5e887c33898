/* The port of a design named by PREFIX, for a test: each call is a line on standard output, answered on its input. */
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

#define JOIN2(prefix, name) prefix##_port_##name
#define JOIN(prefix, name) JOIN2(prefix, name)
#define PORT(name) JOIN(PREFIX, name)

static long answer(void)
{
    char line[32];
    fflush(stdout);
    if (fgets(line, sizeof line, stdin) == NULL) {
        exit(3);
    }
    return atol(line);
}

void PORT(rs)(bool high) { printf("rs %d\n", high); }
void PORT(rw)(bool high) { printf("rw %d\n", high); }
void PORT(e)(bool high) { printf("e %d\n", high); }
void PORT(e2)(bool high) { printf("e2 %d\n", high); }
void PORT(backlight)(bool on) { printf("backlight %d\n", on); }
void PORT(data)(uint8_t lines) { printf("data %d\n", lines); }
void PORT(delay_us)(uint16_t microseconds) { printf("delay %d\n", microseconds); }
bool PORT(db7)(void) { puts("db7 0"); return answer() != 0; }
uint16_t PORT(micros)(void) { puts("micros 0"); return (uint16_t)answer(); }

bool PORT(i2c_write)(uint8_t address, const uint8_t *bytes, uint8_t count)
{
    printf("i2c %d", address);
    while (count-- > 0) {
        printf(" %d", *bytes++);
    }
    putchar('\n');
    return answer() != 0;
}
