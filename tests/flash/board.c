/* An ESP8266 under qemu-xtensa, with standard output as the UART. All that is here reads single
 * bytes, so xtensa_trap.h catches a pointer into flash that reaches a sink or the C library. */
#include <stdint.h>

#include "../../examples/avr/board.h"

__asm__(".text\n.align 4\n.literal_position\n.global start\n"
        "start: movi a1, stack_top\n"
        "       call0 main\n"
        "       mov a6, a2\n"
        "       movi a2, 118\n" /* exit */
        "       syscall\n"
        ".align 4\n"
        "send_byte: mov a3, a2\n"
        "       movi a4, 1\n"
        "       movi a6, 1\n"
        "       movi a2, 13\n" /* write */
        "       syscall\n"
        "       ret");

void send_byte(const char *byte);

bool uart_send(void *user, const char *data, size_t len)
{
    (void)user;
    while (len--) {
        char byte = *data++;
        send_byte(&byte);
    }
    return true;
}

/* Debian's libgcc leaves these two to the chip's ROM. */
uint64_t multiply(uint64_t left, uint64_t right) __asm__("__muldi3");
uint32_t narrow_double(uint64_t bits) __asm__("__truncdfsf2");

uint64_t multiply(uint64_t left, uint64_t right)
{
    uint64_t product = 0;

    for (; right; right >>= 1, left <<= 1)
        product += right & 1 ? left : 0;
    return product;
}

/* Only for zero, and what is a normal float exactly. */
uint32_t narrow_double(uint64_t bits)
{
    uint32_t sign = (uint32_t)(bits >> 63) << 31;

    return bits << 1 ? sign | (uint32_t)((bits >> 29) - ((uint64_t)(1023 - 127) << 23)) : sign;
}

void *memmove(void *to, const void *from, size_t len)
{
    volatile char *target = (char *)to;

    for (size_t i = 0; i < len; i++) {
        size_t at = to < from ? i : len - 1 - i;
        target[at] = ((const char *)from)[at];
    }
    return to;
}

void *memcpy(void *to, const void *from, size_t len)
{
    return memmove(to, from, len);
}

void *memset(void *to, int byte, size_t len)
{
    while (len--)
        ((volatile char *)to)[len] = (char)byte;
    return to;
}

int memcmp(const void *left, const void *right, size_t len)
{
    int difference = 0;

    for (size_t i = 0; i < len && !difference; i++)
        difference = ((const unsigned char *)left)[i] - ((const unsigned char *)right)[i];
    return difference;
}

size_t strlen(const char *text)
{
    size_t len = 0;

    while (((const volatile char *)text)[len])
        len++;
    return len;
}
