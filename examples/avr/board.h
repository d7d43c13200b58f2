/* An ATmega at 16 MHz, as on the Arduino Uno. */
#ifndef BOARD_H
#define BOARD_H

#include <stdbool.h>
#include <stddef.h>

void board_start(void);

/* A pfy_sink that sends bytes over the UART. */
bool uart_send(void *user, const char *data, size_t len);

/* Sleeps for good, which also ends simavr. */
void board_stop(void);

#endif
