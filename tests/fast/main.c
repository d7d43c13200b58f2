/* Checks the puts and the fast escapers. The argument scales the number of seeded cases. */
#include <stdio.h>
#include <stdlib.h>

#include "checks.h"

unsigned long effort = 1;

uint64_t next_random(void)
{
    static uint64_t state = 0x243F6A8885A308D3U;

    state ^= state << 13;
    state ^= state >> 7;
    state ^= state << 17;
    return state;
}

int main(int argc, char **argv)
{
    if (argc > 1)
        effort = strtoul(argv[1], NULL, 10);
    check_copies();
    check_integers();
    check_runs();
    check_arrays();
    check_escapers();
    puts("all agree");
    return 0;
}
