/* The parts of the tuned contestants: portable C, written with care for speed.
 *
 * Each function writes at a cursor and gives the new one. None checks for room, and each may
 * scribble up to SLACK bytes past its output: a renderer checks once for a whole row, by its worst
 * case, and gives 0 if that might not fit. */
#ifndef BENCH_TUNED_H
#define BENCH_TUNED_H

#include <math.h>
#include <stdio.h>
#include <string.h>

#include "entrant.h"
#include "more_data.h"

#define SLACK 24

/* Any double with a few decimals. */
#define MAX_FIXED 320

#define INLINE __attribute__((always_inline)) static inline

#define LITERAL(text) (memcpy(to, text, sizeof(text) - 1), to += sizeof(text) - 1)

#define NEED(bytes)                                      \
    do {                                                 \
        if ((size_t)(buf + size - to) < (bytes) + SLACK) \
            return 0;                                    \
    } while (0)

/* ---- Integers ---- */

extern const char digit_pairs[201];

static inline char *write_pair(char *to, uint32_t below_100)
{
    memcpy(to, digit_pairs + 2 * (size_t)below_100, 2);
    return to + 2;
}

/* Drops a leading zero without a branch. */
static inline char *write_leading(char *to, uint32_t below_100)
{
    size_t skip = below_100 < 10;

    memcpy(to, digit_pairs + 2 * (size_t)below_100 + skip, 2);
    return to + 2 - skip;
}

INLINE char *write_four(char *to, uint32_t value)
{
    return write_pair(write_pair(to, value / 100), value % 100);
}

INLINE char *write_eight(char *to, uint32_t value)
{
    return write_four(write_four(to, value / 10000), value % 10000);
}

INLINE char *write_number(char *to, uint32_t value)
{
    if (value < 100)
        return write_leading(to, value);
    if (value < 10000)
        return write_pair(write_leading(to, value / 100), value % 100);
    if (value < 1000000)
        return write_four(write_leading(to, value / 10000), value % 10000);
    if (value < 100000000)
        return write_four(write_pair(write_leading(to, value / 1000000), value / 10000 % 100),
                          value % 10000);
    return write_eight(write_leading(to, value / 100000000), value % 100000000);
}

INLINE char *write_signed(char *to, int32_t value)
{
    *to = '-';
    return write_number(to + (value < 0), value < 0 ? 0 - (uint32_t)value : (uint32_t)value);
}

INLINE char *write_wide_number(char *to, uint64_t value)
{
    uint64_t high = value / 100000000;

    if (value <= UINT32_MAX)
        return write_number(to, (uint32_t)value);
    if (high <= UINT32_MAX)
        to = write_number(to, (uint32_t)high);
    else
        to = write_eight(write_number(to, (uint32_t)(high / 100000000)), high % 100000000);
    return write_eight(to, value % 100000000);
}

/* ---- Floats ---- */

/* To the nearest, and a tie to the even one. */
static inline uint64_t round_small(double positive)
{
    return (uint64_t)(int64_t)(positive + 0x1p52 - 0x1p52);
}

/* For one or two decimals. A float times 100 is exact in a double, so this rounds correctly. */
INLINE char *write_fixed_float(char *to, float value, int decimals)
{
    uint32_t scale = decimals == 1 ? 10 : 100;

    if (!(fabsf(value) < 1e7F))
        return to + snprintf(to, MAX_FIXED, "%.*f", decimals, value);

    uint32_t scaled = (uint32_t)round_small((double)fabsf(value) * scale);
    *to = '-';
    to = write_number(to + (signbit(value) != 0), scaled / scale);
    *to++ = '.';
    if (decimals == 2)
        return write_pair(to, scaled % scale);
    *to = (char)('0' + scaled % scale);
    return to + 1;
}

/* The fewest digits that read back the same, in at most 32 bytes. */
char *write_shortest_double(char *to, double value);
char *write_shortest_float(char *to, float value);

/* ---- Dates, in the years 1970 to 9999 ---- */

struct date {
    uint32_t year, month, day;
};

/* Counts from 1 March of the year 0, so that a leap day comes last. */
static inline struct date date_of(int64_t seconds)
{
    uint32_t quarters = 4 * ((uint32_t)((uint64_t)seconds / 86400) + 719468) + 3;
    uint32_t in_century = quarters % 146097 | 3;
    uint32_t in_year = in_century % 1461 / 4;
    uint32_t month = (5 * in_year + 2) / 153;
    uint32_t next_year = month >= 10;

    return (struct date){quarters / 146097 * 100 + in_century / 1461 + next_year,
                         month + 3 - 12 * next_year, in_year - (153 * month + 2) / 5 + 1};
}

static inline uint32_t minute_of_day(int64_t seconds)
{
    return (uint32_t)((uint64_t)seconds % 86400) / 60;
}

/* ---- Text ---- */

/* Text that is copied at a constant length. */
struct name {
    char text[23];
    unsigned char len;
};

#define NAME(text)             \
    {                          \
        text, sizeof(text) - 1 \
    }

static inline char *write_name(char *to, const struct name *name)
{
    memcpy(to, name, sizeof *name);
    return to + name->len;
}

/* What stands for each byte: at most six others. */
struct escapes {
    struct escape {
        char text[7];
        unsigned char len;
    } of[256];
};

extern struct escapes html_escapes, query_escapes, json_escapes, script_escapes;

static inline char *write_escaped(char *to, char byte, const struct escapes *escapes)
{
    const struct escape *escape = &escapes->of[(unsigned char)byte];
    size_t len = escape->len;

    memcpy(to, escape, sizeof *escape);
    return to + len;
}

/* For short terminated text. Its only branch is the loop's. */
static inline char *write_field(char *to, const char *text, const struct escapes *escapes)
{
    for (char byte = *text; byte; byte = *++text)
        to = write_escaped(to, byte, escapes);
    return to;
}

#define EACH_BYTE(byte) (UINT64_C(0x0101010101010101) * (byte))

/* Sets the top bit of the lowest byte that is below the bound, and of none before it. */
static inline uint64_t below(uint64_t word, unsigned bound)
{
    return (word - EACH_BYTE(bound)) & ~word;
}

/* Two tests find all five characters. The first finds # too, which the table leaves alone. */
static inline uint64_t html_marks(uint64_t word)
{
    return (below((word | EACH_BYTE(5)) ^ EACH_BYTE('\''), 1) |
            below((word | EACH_BYTE(2)) ^ EACH_BYTE('>'), 1)) &
           EACH_BYTE(0x80);
}

/* These pass harmless bytes in blocks, and do not check UTF-8. A field is terminated text
 * in a struct that goes on to the end of the text's last word. */
char *write_any_html(char *to, struct text text);
char *write_html_field(char *to, const char *field);
char *write_json(char *to, struct text text);

/* Most names are two words that overlap, and need no call. */
INLINE char *write_html(char *to, struct text text)
{
    uint64_t first = 0;
    uint64_t last = 0;

    if (text.len < 8 || text.len > 16)
        return write_any_html(to, text);
    memcpy(&first, text.data, 8);
    memcpy(&last, text.data + text.len - 8, 8);
    if (html_marks(first) | html_marks(last))
        return write_any_html(to, text);
    memcpy(to, &first, 8);
    memcpy(to + text.len - 8, &last, 8);
    return to + text.len;
}

#endif
