#include "board.h"

#include <avr/interrupt.h>
#include <avr/io.h>
#include <avr/sleep.h>

void board_start(void)
{
    UBRR0 = 0; /* a million baud */
    UCSR0B = _BV(TXEN0);
}

bool uart_send(void *user, const char *data, size_t len)
{
    (void)user;
    for (size_t i = 0; i < len; i++) {
        loop_until_bit_is_set(UCSR0A, UDRE0);
        UDR0 = (unsigned char)data[i];
    }
    return true;
}

void board_stop(void)
{
    /* The UART finishes its last byte, as it stays awake in the default mode of sleep. */
    cli();
    sleep_enable();
    sleep_cpu();
}
