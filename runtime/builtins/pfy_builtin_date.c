/* DATE, for a time of any kind and a pattern that is not known until the render. */
#include "pfy_builtin_digits.h"

typedef struct dater {
    pfy_writer *out;
    const pfy_locale *locale;
    pfy_whole seconds;
    pfy_civil time;
    char flag; /* the '-' or 'O' before the present letter, or 0 */
} dater;

static bool read_moment(dater *date, const pfy_value *value)
{
    pfy_whole *seconds = &date->seconds;

    if (!pfy_read_whole(date->out, value, seconds))
        return false;
    if (seconds->negative && seconds->inexact && !++seconds->magnitude)
        return pfy_refuse(date->out, PFY_ERR_ARGUMENT);
    seconds->negative = seconds->negative && seconds->magnitude;
    pfy_set_civil64(&date->time, seconds->magnitude, seconds->negative);
    return true;
}

static bool write_small_number(const dater *date, char letter)
{
    const pfy_civil *time = &date->time;
    unsigned number;
    int32_t width = 2;

    if (letter == 'd' || letter == 'e')
        number = time->day;
    else if (letter == 'm')
        number = time->month;
    else if (letter == 'y')
        number = time->short_year;
    else if (letter == 'H' || letter == 'k')
        number = time->hour;
    else if (letter == 'I' || letter == 'l')
        number = pfy_clock_hour(time);
    else if (letter == 'M')
        number = time->minute;
    else if (letter == 'S')
        number = time->second;
    else if (letter == 'V')
        number = pfy_iso_week(time);
    else if (letter == 'j')
        number = time->year_day, width = 3;
    else if (letter == 'w' || letter == 'u')
        number = letter == 'u' ? pfy_iso_weekday(time) : time->weekday, width = 1;
    else
        return false;

    if (date->flag != '-')
        pfy_write_repeated(date->out, pfy_is_among(letter, PFY_FLASH("ekl")) ? ' ' : '0',
                           width - pfy_count_digits32(number, 10));
    pfy_write_u32(date->out, number);
    return true;
}

static bool write_other_number(const dater *date, char letter)
{
    const pfy_civil *time = &date->time;

    if (letter == 'Y' || letter == 'G') {
        pfy_write_far_year(date->out, time, letter == 'Y' ? time->year : pfy_iso_year(time),
                           date->flag == '-' ? 1 : 4);
    } else if (letter == 's') {
        pfy_write_sign(date->out, date->seconds.negative, 0);
        pfy_write_u64(date->out, date->seconds.magnitude);
    } else {
        return false;
    }
    return true;
}

static bool write_name(const dater *date, char letter)
{
    unsigned index = date->time.month - 1U;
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
    static const char letters[] PFY_IN_FLASH = "FTRDzZnt%";
    static const char meanings[] PFY_IN_MAPPED_FLASH =
        "%Y-%m-%d|%H:%M:%S|%H:%M|%m/%d/%y|+0000|UTC|\n|\t|%";
    size_t len;

    for (unsigned i = 0; pfy_flash_byte(letters + i); i++) {
        if (pfy_flash_byte(letters + i) == letter) {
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
        char letter = pfy_mapped_byte(at);
        if (letter != '%' || at + 1 == end) {
            pfy_write_char(date->out, letter);
            continue;
        }
        date->flag = 0;
        letter = pfy_mapped_byte(++at);
        if (pfy_is_among(letter, PFY_FLASH("-O")) && at + 1 != end) {
            date->flag = letter;
            letter = pfy_mapped_byte(++at);
        }
        if (!write_small_number(date, letter) && !write_other_number(date, letter) &&
            !write_name(date, letter) && !write_shorthand(date, letter))
            pfy_fail(date->out, PFY_ERR_ARGUMENT);
    }
}

pfy_value pfy_builtin_date(const pfy_call *call)
{
    dater date;

    date.out = call->out;
    if (!pfy_can_run(call, 2, 2) || !read_moment(&date, &call->args[0]))
        return pfy_nil();

    const pfy_value *pattern = &call->args[1];
    date.locale = (const pfy_locale *)call->user;
    if (pattern->kind != PFY_KIND_STRING)
        pfy_fail(call->out, PFY_ERR_TYPE);
    else if (pattern->as.string.len)
        write_pattern(&date, pattern->as.string.data,
                      pattern->as.string.data + pattern->as.string.len);
    return pfy_written();
}

const char *pfy_date_pattern(const pfy_locale *locale, const pfy_value *style, size_t *len)
{
    const char *patterns = locale->words[PFY_WORDS_DATES];

    if (pfy_is_word(style, PFY_FLASH("short")))
        return pfy_find_word(patterns, 0, len);
    if (pfy_is_nil(style) || pfy_is_word(style, PFY_FLASH("default")) ||
        pfy_is_word(style, PFY_FLASH("medium")))
        return pfy_find_word(patterns, 1, len);
    if (pfy_is_word(style, PFY_FLASH("long")))
        return pfy_find_word(patterns, 2, len);
    if (style->kind != PFY_KIND_STRING)
        return NULL;

    /* Text with no conversion can only be meant as a name. */
    *len = style->as.string.len;
    for (size_t at = 0; at < *len; at++) {
        if (style->as.string.data[at] == '%')
            return style->as.string.data;
    }
    return *len ? NULL : "";
}

pfy_value pfy_builtin_styled_date(const pfy_call *call)
{
    dater date;
    size_t len;

    date.out = call->out;
    date.locale = (const pfy_locale *)call->user;
    if (!pfy_can_run(call, 1, 2) || !read_moment(&date, &call->args[0]))
        return pfy_nil();

    const pfy_value *style = call->count == 2 ? &call->args[1] : &pfy_absent;
    const char *pattern = pfy_date_pattern(date.locale, style, &len);
    if (pattern)
        write_pattern(&date, pattern, pattern + len);
    else
        pfy_fail(call->out, style->kind == PFY_KIND_STRING ? PFY_ERR_ARGUMENT : PFY_ERR_TYPE);
    return pfy_written();
}
