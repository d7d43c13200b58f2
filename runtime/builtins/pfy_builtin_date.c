/* DATE: Unix time as a date in UTC, in the Gregorian calendar however far back. */
#include "pfy_builtin_digits.h"

#define SECONDS_IN_DAY 86400
#define DAYS_IN_CYCLE 146097 /* after 400 years the calendar repeats, weekdays too */

typedef struct moment {
    pfy_whole seconds;
    int64_t cycle_start;           /* a multiple of 400 years */
    unsigned year;                 /* counted from there, and at least 1970 */
    unsigned year_day, month, day; /* from 0 */
    unsigned weekday;              /* 0 is Sunday */
    unsigned hour, minute, second;
} moment;

/* Divides in place, rounding down, and gives a remainder that is never negative. */
static uint32_t divide_down(pfy_whole *number, uint32_t divisor)
{
    uint32_t remainder = pfy_divide(&number->size, divisor);

    if (!number->negative || !remainder)
        return remainder;
    number->size++;
    return divisor - remainder;
}

/* From the start of the year 1 to the start of this one. */
static uint32_t days_before(uint32_t year)
{
    year--;
    return year * 365 + year / 4 - year / 100 + year / 400;
}

static unsigned days_in(unsigned year)
{
    return (unsigned)(days_before(year + 1) - days_before(year));
}

static unsigned days_in_month(unsigned month, unsigned year)
{
    if (month == 1)
        return days_in(year) - 365 + 28;
    return 31 - (month < 7 ? month : month - 7) % 2;
}

static void set_date(moment *time, uint32_t days_since_1970)
{
    uint32_t days = days_since_1970 + days_before(1970);

    time->weekday = (unsigned)((days + 1) % 7);
    time->year = 1970 + (unsigned)(days_since_1970 / 366);
    while (days >= days_before(time->year + 1))
        time->year++;
    time->day = time->year_day = (unsigned)(days - days_before(time->year));
    for (time->month = 0; time->day >= days_in_month(time->month, time->year); time->month++)
        time->day -= days_in_month(time->month, time->year);
}

static bool read_moment(pfy_writer *out, const pfy_value *value, moment *time)
{
    pfy_whole rest;

    if (!pfy_read_whole(out, value, &rest))
        return false;
    if (rest.negative && rest.inexact && !++rest.size)
        return pfy_refuse(out, PFY_ERR_ARGUMENT);
    time->seconds = rest;

    uint32_t seconds = divide_down(&rest, SECONDS_IN_DAY);
    time->hour = (unsigned)(seconds / 3600);
    time->minute = (unsigned)(seconds / 60 % 60);
    time->second = (unsigned)(seconds % 60);
    set_date(time, divide_down(&rest, DAYS_IN_CYCLE));
    time->cycle_start = (int64_t)rest.size * (rest.negative ? -400 : 400);
    return true;
}

/* ISO 8601: a week runs from Monday, and belongs to the year of its Thursday. */
static unsigned iso_week(const moment *time, unsigned *year)
{
    int thursday = (int)time->year_day + 3 - (int)((time->weekday + 6) % 7);

    *year = time->year;
    if (thursday < 0)
        thursday += (int)days_in(--*year);
    else if (thursday >= (int)days_in(*year))
        thursday -= (int)days_in((*year)++);
    return (unsigned)thursday / 7 + 1;
}

typedef struct dater {
    pfy_writer *out;
    const pfy_locale *locale;
    moment time;
    char flag; /* the '-' or 'O' before the present letter, or 0 */
} dater;

static void write_padded(const dater *date, uint64_t number, int width, char padding)
{
    char digits[PFY_INTEGER_SIZE];
    char *end = digits + sizeof digits;
    char *first = pfy_spell(end, number, 0);

    while (date->flag != '-' && end - first < width)
        *--first = padding;
    pfy_write(date->out, first, (size_t)(end - first));
}

static void write_year(const dater *date, unsigned year_in_cycle)
{
    int64_t year = date->time.cycle_start + year_in_cycle;

    if (year < 0)
        pfy_write_char(date->out, '-');
    write_padded(date, (uint64_t)(year < 0 ? -year : year), 4, '0');
}

static bool write_small_number(const dater *date, char letter)
{
    const moment *time = &date->time;
    unsigned clock_hour = (time->hour + 11) % 12 + 1;
    unsigned number;
    int width = 2;

    if (letter == 'd' || letter == 'e')
        number = time->day + 1;
    else if (letter == 'm')
        number = time->month + 1;
    else if (letter == 'y')
        number = time->year % 100;
    else if (letter == 'H' || letter == 'k')
        number = time->hour;
    else if (letter == 'I' || letter == 'l')
        number = clock_hour;
    else if (letter == 'M')
        number = time->minute;
    else if (letter == 'S')
        number = time->second;
    else if (letter == 'j')
        number = time->year_day + 1, width = 3;
    else if (letter == 'w' || letter == 'u')
        number = letter == 'u' && !time->weekday ? 7 : time->weekday, width = 1;
    else
        return false;
    write_padded(date, number, width, pfy_is_among(letter, "ekl") ? ' ' : '0');
    return true;
}

static bool write_other_number(const dater *date, char letter)
{
    unsigned year;

    if (letter == 'Y') {
        write_year(date, date->time.year);
    } else if (letter == 'V') {
        write_padded(date, iso_week(&date->time, &year), 2, '0');
    } else if (letter == 'G') {
        iso_week(&date->time, &year);
        write_year(date, year);
    } else if (letter == 's') {
        pfy_write(date->out, "-", date->time.seconds.negative && date->time.seconds.size);
        write_padded(date, date->time.seconds.size, 1, '0');
    } else {
        return false;
    }
    return true;
}

static bool write_name(const dater *date, char letter)
{
    unsigned index = date->time.month;
    pfy_words list;

    if (letter == 'B')
        list = date->flag == 'O' ? PFY_WORDS_LONE_MONTHS : PFY_WORDS_MONTHS;
    else if (letter == 'b' || letter == 'h')
        list = PFY_WORDS_SHORT_MONTHS;
    else if (letter == 'A' || letter == 'a')
        list = letter == 'A' ? PFY_WORDS_DAYS : PFY_WORDS_SHORT_DAYS, index = date->time.weekday;
    else if (letter == 'p')
        list = PFY_WORDS_AM_PM, index = date->time.hour >= 12;
    else
        return false;
    pfy_write_word(date->out, date->locale->words[list], index);
    return true;
}

static void write_pattern(dater *date, const char *at, const char *end);

/* The letters that stand for other patterns, or for fixed text. */
static bool write_shorthand(dater *date, char letter)
{
    static const char letters[] = "FTRDzZnt%";
    static const char meanings[] = "%Y-%m-%d|%H:%M:%S|%H:%M|%m/%d/%y|+0000|UTC|\n|\t|%";
    size_t len;

    for (unsigned i = 0; letters[i]; i++) {
        if (letters[i] == letter) {
            const char *meaning = pfy_find_word(meanings, i, &len);
            write_pattern(date, meaning, meaning + len);
            return true;
        }
    }
    return false;
}

static void write_pattern(dater *date, const char *at, const char *end)
{
    for (; at != end; at++) {
        if (*at != '%' || at + 1 == end) {
            pfy_write_char(date->out, *at);
            continue;
        }
        date->flag = 0;
        if (pfy_is_among(*++at, "-O") && at + 1 != end)
            date->flag = *at++;
        if (!write_small_number(date, *at) && !write_other_number(date, *at) &&
            !write_name(date, *at) && !write_shorthand(date, *at))
            pfy_fail(date->out, PFY_ERR_ARGUMENT);
    }
}

pfy_value pfy_builtin_date(const pfy_call *call)
{
    dater date;

    if (!pfy_can_run(call, 2, 2) || !read_moment(call->out, &call->args[0], &date.time))
        return pfy_nil();

    const pfy_value *pattern = &call->args[1];
    date.out = call->out;
    date.locale = (const pfy_locale *)call->user;
    if (pattern->kind != PFY_KIND_STRING)
        pfy_fail(call->out, PFY_ERR_TYPE);
    else if (pattern->as.string.len)
        write_pattern(&date, pattern->as.string.data,
                      pattern->as.string.data + pattern->as.string.len);
    return pfy_written();
}
