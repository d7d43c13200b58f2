/* Formatting with the C library. The macros in capitals give text that lasts until the function
 * returns. */
#ifndef BENCH_PRINTING_H
#define BENCH_PRINTING_H

#include <stdarg.h>
#include <stdio.h>
#include <time.h>

#include "escape.h"
#include "more_data.h"
#include "workload.h"

/* Holds the longest field of the device, escaped. */
#define PIECE_SIZE (6 * 64)

/* Unlike a compound literal, this is not filled with zeros. */
#define PIECE ((char *)__builtin_alloca(PIECE_SIZE))

#define PRINT(...) (len += (size_t)snprintf(buf + len, size - len, __VA_ARGS__))
#define ESCAPED(place, text) escaped(PIECE, escape_##place, text)
#define DATE(seconds, pattern) dated(PIECE, seconds, pattern)
#define GROUPED(format, number) grouped_with(PIECE, format, number)

static inline const char *escaped(char *piece, char *(*escape)(char *, struct text),
                                  const char *text)
{
    *escape(piece, text_of(text)) = '\0';
    return piece;
}

static inline const char *dated(char *piece, int64_t seconds, const char *pattern)
{
    time_t time = (time_t)seconds;
    struct tm parts;

    strftime(piece, PIECE_SIZE, pattern, gmtime_r(&time, &parts));
    return piece;
}

/* Prints one number with commas between its thousands. printf's own ' flag needs a locale. */
static inline const char *grouped_with(char *piece, const char *format, ...)
{
    char digits[64];
    char *to = piece;
    va_list number;

    va_start(number, format);
    vsnprintf(digits, sizeof digits, format, number);
    va_end(number);

    const char *from = digits;
    if (*from == '-')
        *to++ = *from++;
    for (size_t left = strcspn(from, "."); left; left--) {
        *to++ = *from++;
        if (left > 1 && left % 3 == 1)
            *to++ = ',';
    }
    memcpy(to, from, strlen(from) + 1);
    return piece;
}

#endif
