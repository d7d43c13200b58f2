/* The BBC micro:bit (nRF51822, a Cortex-M0), as far as this firmware needs it. */
#ifndef BOARD_H
#define BOARD_H

#include <stdbool.h>
#include <stddef.h>

/* A pfy_sink that sends bytes over the UART. */
bool uart_send(void *user, const char *data, size_t len);

/* Runs after reset. Under a debugger or QEMU, its result becomes the exit code. */
int main(void);

#endif
