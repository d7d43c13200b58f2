/* For generated code: Unix time as a date in UTC, in the Gregorian calendar however far back. */
#ifndef PFY_GEN_CALENDAR_H
#define PFY_GEN_CALENDAR_H

#include "pfy/digits.h"

PFY_BEGIN_C

typedef struct pfy_civil {
    int64_t era;       /* a multiple of 400 years; not set for 32-bit time, which needs none */
    unsigned year;     /* counted from there, and never 0 */
    unsigned year_day; /* from 1, as are the month and the day */
    unsigned char month, day, hour, minute, second;
    unsigned char weekday;    /* 0 is Sunday */
    unsigned char short_year; /* the last two digits of `year` */
} pfy_civil;

void pfy_set_civil32(pfy_civil *time, uint32_t seconds, bool negative);
void pfy_set_civil64(pfy_civil *time, uint64_t seconds, bool negative);

PFY_INLINE void pfy_set_civil(pfy_civil *time, uint64_t seconds, bool negative, size_t size)
{
    if (size <= 4)
        pfy_set_civil32(time, (uint32_t)seconds, negative);
    else
        pfy_set_civil64(time, seconds, negative);
}

/* Rounds down. An infinity, a NaN and a number beyond 64 bits fail the render. */
void pfy_floor_real(pfy_writer *out, pfy_whole *whole, double number);

/* ISO 8601: a week runs from Monday, and belongs to the year of its Thursday. */
unsigned pfy_iso_week(const pfy_civil *time);
unsigned pfy_iso_year(const pfy_civil *time);

PFY_INLINE unsigned pfy_clock_hour(const pfy_civil *time)
{
    return time->hour > 12 ? time->hour - 12U : time->hour ? time->hour : 12U;
}

PFY_INLINE unsigned pfy_iso_weekday(const pfy_civil *time)
{
    return time->weekday ? time->weekday : 7U;
}

void pfy_write_far_year(pfy_writer *out, const pfy_civil *time, unsigned year, int32_t least);

/* `year` is counted from the time's era, and `size` is that of the time's type. */
PFY_INLINE void pfy_write_year(pfy_writer *out, const pfy_civil *time, size_t size, unsigned year,
                               int32_t least)
{
    if (size <= 4)
        pfy_write_u32(out, year);
    else
        pfy_write_far_year(out, time, year, least);
}

PFY_INLINE void pfy_put_year(pfy_writer *out, char **at, const pfy_civil *time, size_t size,
                             unsigned year, int32_t least)
{
#if PFY_FAST
    /* Within one era, every year has four digits. */
    if (PFY_LIKELY(size <= 4 || !time->era) && pfy_has_room(out, *at, 5)) {
        **at = (char)('0' + year / 1000);
        *at = pfy_store_later_group(*at + 1, year % 1000);
        return;
    }
#endif
    PFY_CALL(out, at, pfy_write_year(out, time, size, year, least));
}

PFY_END_C

#endif
