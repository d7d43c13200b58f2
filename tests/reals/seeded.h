/* Numbers that look random, and are the same in every run. */
#ifndef TESTS_REALS_SEEDED_H
#define TESTS_REALS_SEEDED_H

#include <stdint.h>
#include <string.h>

static inline uint64_t next_bits(uint64_t *seed)
{
    *seed = *seed * 6364136223846793005U + 1442695040888963407U;

    uint64_t mixed = (*seed ^ *seed >> 32) * 0xD6E8FEB86659FD93U;
    return mixed ^ mixed >> 32;
}

static inline int next_below(uint64_t *seed, int limit)
{
    return (int)(next_bits(seed) % (uint64_t)limit);
}

/* Any double at all, infinities and NaNs included. */
static inline double next_double(uint64_t *seed)
{
    uint64_t bits = next_bits(seed);
    double number;

    memcpy(&number, &bits, sizeof number);
    return number;
}

/* A number of few digits, as sensors and prices have. */
static inline double next_reading(uint64_t *seed)
{
    static const double units[] = {1, 10, 100, 1000, 1e5, 1e7, 8, 1024};
    int whole = next_below(seed, 2000001) - 1000000;

    return whole / units[next_below(seed, 8)];
}

#endif
