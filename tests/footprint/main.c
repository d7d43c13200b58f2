/* Prints what `render` gives, and then a line with the bytes of stack that it used. */
#include "board.h"
#include "probe.h"

#define PAINT 0xA5C3965AU

enum {
    PAINTED_WORDS = 1024
};

static void send_line(size_t number)
{
    char line[] = "0000\n";

    for (int i = 3; i >= 0; i--, number /= 10)
        line[i] = (char)('0' + number % 10);
    uart_send(NULL, line, sizeof line - 1);
}

int main(void)
{
    volatile uint32_t *top;

    __asm__ volatile("mov %0, sp" : "=r"(top));
    volatile uint32_t *deepest = top - PAINTED_WORDS;
    for (volatile uint32_t *word = deepest; word != top; word++)
        *word = PAINT;

    bool rendered = render(probe_data, uart_send);

    while (*deepest == PAINT)
        deepest++;
    send_line((size_t)(top - deepest) * sizeof *top);
    return !rendered;
}
