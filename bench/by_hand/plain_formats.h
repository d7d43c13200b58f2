/* What the further workloads need beyond plain.c's helpers, which must come first. As in most
 * programs, floats, padding and dates are left to the C library. */
#ifndef BENCH_PLAIN_FORMATS_H
#define BENCH_PLAIN_FORMATS_H

#include "printing.h"

#define put_printed(out, ...)                                                      \
    do {                                                                           \
        char printed[64];                                                          \
        put(out, printed, (size_t)snprintf(printed, sizeof printed, __VA_ARGS__)); \
    } while (0)

static inline void put_signed(struct output *out, int32_t value)
{
    if (value < 0)
        LITERAL(out, "-");
    put_number(out, value < 0 ? 0 - (uint32_t)value : (uint32_t)value);
}

static inline void put_wide_number(struct output *out, uint64_t value)
{
    char digits[20];
    char *first = digits + sizeof digits;

    for (; value > UINT32_MAX; value /= 10)
        *--first = (char)('0' + value % 10);
    put_number(out, (uint32_t)value);
    if (first < digits + sizeof digits)
        put(out, first, (size_t)(digits + sizeof digits - first));
}

static void put_date(struct output *out, int64_t seconds, const char *pattern)
{
    char piece[PIECE_SIZE];

    put_text(out, text_of(dated(piece, seconds, pattern)));
}

static void put_query(struct output *out, const char *text)
{
    char piece[PIECE_SIZE];

    put(out, piece, (size_t)(escape_query(piece, text_of(text)) - piece));
}

static void put_script(struct output *out, const char *text)
{
    char piece[PIECE_SIZE];

    put(out, piece, (size_t)(escape_script(piece, text_of(text)) - piece));
}

#endif
