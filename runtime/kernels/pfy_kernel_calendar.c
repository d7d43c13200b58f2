/* Takes Unix time apart. */
#include "pfy_kernel.h"

#define SECONDS_IN_DAY 86400
#define DAYS_IN_ERA 146097 /* after 400 years the calendar repeats, weekdays too */

/* A century's first year is a multiple of 400 if it is one of 16. */
PFY_INLINE bool is_leap(unsigned year, unsigned short_year)
{
    return !(year & (short_year ? 3 : 15));
}

/* `days` counts from 1970, within one era. Years that start in March end with their leap day, so
 * that centuries, years and months each have an average length that can be divided by. */
PFY_INLINE void set_date(pfy_civil *time, uint32_t days)
{
    uint32_t weeks = days + 4;
    uint32_t century = 4 * (days + 719468) + 3;
    uint32_t year = pfy_divide32(&century, DAYS_IN_ERA) | 3;
    uint32_t day = pfy_divide32(&year, 1461) / 4;
    uint32_t month = 5 * day + 2;
    uint32_t day_of_month = pfy_divide32(&month, 153);
    bool next_year = month >= 10;

    pfy_divide32(&day_of_month, 5);
    time->weekday = (unsigned char)pfy_divide32(&weeks, 7);
    time->day = (unsigned char)(day_of_month + 1);
    time->month = (unsigned char)(next_year ? month - 9 : month + 3);
    year += next_year;
    time->year = (unsigned)(100 * century + year);
    time->short_year = (unsigned char)(year == 100 ? 0 : year);
    time->year_day =
        (unsigned)(next_year ? day - 305 : day + 60 + is_leap(time->year, time->short_year));
}

static void set_day_and_time(pfy_civil *time, uint32_t days, uint32_t seconds)
{
    time->second = (unsigned char)pfy_divide32(&seconds, 60);
    time->minute = (unsigned char)pfy_divide32(&seconds, 60);
    time->hour = (unsigned char)seconds;
    set_date(time, days);
}

/* Times before 1970 count back from its last second, and fall in the era before. */
void pfy_set_civil32(pfy_civil *time, uint32_t seconds, bool negative)
{
    uint32_t days = seconds - negative;

    seconds = pfy_divide32(&days, SECONDS_IN_DAY);
    if (negative) {
        days = DAYS_IN_ERA - 1 - days;
        seconds = SECONDS_IN_DAY - 1 - seconds;
    }
    set_day_and_time(time, days, seconds);
    time->year -= negative ? 400 : 0;
}

void pfy_set_civil64(pfy_civil *time, uint64_t seconds, bool negative)
{
    uint64_t eras = seconds - negative;

    time->era = 0;
    if (PFY_FAST && PFY_LIKELY(seconds <= UINT32_MAX)) {
        pfy_set_civil32(time, (uint32_t)seconds, negative);
        return;
    }

    uint32_t in_day = pfy_divide(&eras, SECONDS_IN_DAY);
    uint32_t in_era = pfy_divide(&eras, DAYS_IN_ERA);
    set_day_and_time(time, negative ? DAYS_IN_ERA - 1 - in_era : in_era,
                     negative ? SECONDS_IN_DAY - 1 - in_day : in_day);
    time->era = (int64_t)(negative ? ~eras : eras) * 400;
}

void pfy_write_far_year(pfy_writer *out, const pfy_civil *time, unsigned year, int32_t least)
{
    int64_t whole = time->era + year;

    pfy_write_sign(out, whole < 0, 0);
    pfy_write_digits64(out, (uint64_t)(whole < 0 ? -whole : whole), least);
}

/* The day of the year, from 0, of the week's Thursday. Stores the year that this is in. */
static uint32_t thursday_of(const pfy_civil *time, unsigned *year)
{
    int day = (int)time->year_day + 3 - (int)pfy_iso_weekday(time);
    int days = 365 + is_leap(time->year, time->short_year);

    *year = time->year;
    if (day < 0) {
        day += 365 + is_leap(--*year, time->short_year - 1U);
    } else if (day >= days) {
        day -= days;
        ++*year;
    }
    return (uint32_t)day;
}

unsigned pfy_iso_week(const pfy_civil *time)
{
    unsigned year;
    uint32_t weeks = thursday_of(time, &year);

    pfy_divide32(&weeks, 7);
    return (unsigned)weeks + 1;
}

unsigned pfy_iso_year(const pfy_civil *time)
{
    unsigned year;

    thursday_of(time, &year);
    return year;
}
