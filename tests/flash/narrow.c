/* Reads a byte of flash as plain C would. A trap that lets this through is broken. */
#include "pfy_generated.h"

int main(void)
{
    return *(const volatile char *)PFY_FLASH("\0");
}
