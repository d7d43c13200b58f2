/* Stands in for either board, with standard output as the UART. */
#include <stdio.h>

#include "../../examples/avr/board.h"

void board_start(void)
{
}

bool uart_send(void *user, const char *data, size_t len)
{
    (void)user;
    return fwrite(data, 1, len, stdout) == len;
}

void board_stop(void)
{
}
