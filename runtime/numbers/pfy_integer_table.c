/* The digits of the numbers below 1,000. Only fast code refers to them, but every runtime has
 * them, as generated code may be built with other options. */
#include "../core/pfy_internal.h"

#ifndef __AVR__

/* clang-format off */
#define ONE(a) {{'0' + (a), 0, 0}, 1}
#define TWO(a, b) {{'0' + (a), '0' + (b), 0}, 2}
#define PADDED(a, b, c) '0' + (a), '0' + (b), '0' + (c)
#define THREE(a, b, c) {{PADDED(a, b, c)}, 3}

#ifdef __clang_analyzer__ /* which takes minutes over the whole of the tables */
#define TEN(make, ...) make(__VA_ARGS__, 9)
#else
#define TEN(make, ...) \
    make(__VA_ARGS__, 0), make(__VA_ARGS__, 1), make(__VA_ARGS__, 2), make(__VA_ARGS__, 3), \
    make(__VA_ARGS__, 4), make(__VA_ARGS__, 5), make(__VA_ARGS__, 6), make(__VA_ARGS__, 7), \
    make(__VA_ARGS__, 8), make(__VA_ARGS__, 9)
#endif

#define FROM_10(make, a) \
    TEN(make, a, 1), TEN(make, a, 2), TEN(make, a, 3), TEN(make, a, 4), TEN(make, a, 5), \
    TEN(make, a, 6), TEN(make, a, 7), TEN(make, a, 8), TEN(make, a, 9)

#define HUNDRED(make, a) TEN(make, a, 0), FROM_10(make, a)

#define FROM_100(make) \
    HUNDRED(make, 1), HUNDRED(make, 2), HUNDRED(make, 3), HUNDRED(make, 4), HUNDRED(make, 5), \
    HUNDRED(make, 6), HUNDRED(make, 7), HUNDRED(make, 8), HUNDRED(make, 9)

const pfy_digit_table pfy_decimal_groups = {"", {
    ONE(0), ONE(1), ONE(2), ONE(3), ONE(4), ONE(5), ONE(6), ONE(7), ONE(8), ONE(9),
    TEN(TWO, 1), TEN(TWO, 2), TEN(TWO, 3), TEN(TWO, 4), TEN(TWO, 5),
    TEN(TWO, 6), TEN(TWO, 7), TEN(TWO, 8), TEN(TWO, 9), FROM_100(THREE)}, ""};

const char pfy_padded_groups[3001] = {HUNDRED(PADDED, 0), FROM_100(PADDED)};

#if PFY_SPLIT_TABLE
#define NUMBER(a, b, c) ((a) * 100 + (b) * 10 + (c))
#define PLAIN(a, b, c) \
    {{'0' + (a) + !(a) * ((b) + !(b) * (c)), '0' + !!(a) * (b) + !(a) * (c), '0' + (c)}, \
     1 + !!(a) + !!((a) | (b))}
#define THOUSANDS(a, b, c) {PLAIN(a, b, c), (NUMBER(a, b, c) - 1) * 1000}

const pfy_split_table pfy_split_numbers = {
    {{{{0, 0, 0}, 0}, 0},
     THOUSANDS(0, 0, 1), THOUSANDS(0, 0, 2), THOUSANDS(0, 0, 3), THOUSANDS(0, 0, 4),
     THOUSANDS(0, 0, 5), THOUSANDS(0, 0, 6), THOUSANDS(0, 0, 7), THOUSANDS(0, 0, 8),
     THOUSANDS(0, 0, 9), FROM_10(THOUSANDS, 0), FROM_100(THOUSANDS)},
    {HUNDRED(PLAIN, 0), FROM_100(PLAIN), HUNDRED(THREE, 0), FROM_100(THREE)}};
#endif
/* clang-format on */

#endif
