/* Start-up code and a UART driver. Neither needs the C library. */
#include "board.h"

#include <stdint.h>

#define UART(offset) (*(volatile uint32_t *)(0x40002000U + (offset)))
#define UART_START_TX UART(0x008)
#define UART_TX_READY UART(0x11C)
#define UART_ENABLE UART(0x500)
#define UART_TX_PIN UART(0x50C)
#define UART_TXD UART(0x51C)
#define UART_BAUD_RATE UART(0x524)

enum {
    UART_ON = 4,
    USB_SERIAL_PIN = 24,
    BAUD_115200 = 0x01D7E000,
    SEMIHOSTING_EXIT = 0x20,
    APPLICATION_EXIT = 0x20026,
    FAULT_EXIT_CODE = 99
};

/* From microbit.ld. */
extern const uint32_t data_in_flash[];
extern uint32_t data_start[], data_end[], bss_end[], stack_top[];

void reset(void);

static void start_uart(void)
{
    UART_TX_PIN = USB_SERIAL_PIN;
    UART_BAUD_RATE = BAUD_115200;
    UART_ENABLE = UART_ON;
    UART_START_TX = 1;
}

bool uart_send(void *user, const char *data, size_t len)
{
    (void)user;
    for (size_t i = 0; i < len; i++) {
        UART_TX_READY = 0;
        UART_TXD = (unsigned char)data[i];
        while (!UART_TX_READY)
            continue;
    }
    return true;
}

static void stop(int code)
{
    const uint32_t reason[] = {APPLICATION_EXIT, (uint32_t)code};
    register uint32_t operation __asm__("r0") = SEMIHOSTING_EXIT;
    register const uint32_t *argument __asm__("r1") = reason;

    for (;;)
        __asm__ volatile("bkpt 0xab" : : "r"(operation), "r"(argument) : "memory");
}

static void fault(void)
{
    stop(FAULT_EXIT_CODE);
}

void reset(void)
{
    const uint32_t *from = data_in_flash;

    for (volatile uint32_t *to = data_start; to != bss_end; to++)
        *to = (uintptr_t)to < (uintptr_t)data_end ? *from++ : 0;
    start_uart();
    stop(main());
}

__attribute__((section(".vectors"), used)) static const struct {
    uint32_t *stack;
    void (*reset)(void), (*non_maskable_interrupt)(void), (*hard_fault)(void);
} vectors = {stack_top, reset, fault, fault};
