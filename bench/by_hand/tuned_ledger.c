/* The ledger, tuned by hand. */
#include "printing.h"
#include "tuned.h"

static const struct name weekdays[] = {NAME("Thursday"), NAME("Friday"), NAME("Saturday"),
                                       NAME("Sunday"),   NAME("Monday"), NAME("Tuesday"),
                                       NAME("Wednesday")};
static const struct name months[] = {NAME("January"), NAME("February"), NAME("March"),
                                     NAME("April"),   NAME("May"),      NAME("June"),
                                     NAME("July"),    NAME("August"),   NAME("September"),
                                     NAME("October"), NAME("November"), NAME("December")};

static inline char *write_three(char *to, uint32_t value)
{
    *to = (char)('0' + value / 100);
    return write_pair(to + 1, value % 100);
}

/* Drops leading zeros without a branch. */
INLINE char *write_up_to_three(char *to, uint32_t value)
{
    *to = (char)('0' + value / 100);
    to += value >= 100;
    *to = digit_pairs[value % 100 * 2];
    to += value >= 10;
    *to = digit_pairs[value % 100 * 2 + 1];
    return to + 1;
}

static inline char *write_group(char *to, uint32_t value)
{
    *to = ',';
    return write_three(to + 1, value % 1000);
}

INLINE char *write_grouped(char *to, uint32_t value)
{
    if (value < 1000)
        return write_up_to_three(to, value);
    if (value < 1000000)
        return write_group(write_up_to_three(to, value / 1000), value);
    if (value < 1000000000)
        to = write_up_to_three(to, value / 1000000);
    else
        to = write_group(write_leading(to, value / 1000000000), value / 1000000);
    return write_group(write_group(to, value / 1000), value);
}

/* Fails for a large value, and so near a tie that the product's own rounding could matter. */
static inline bool scale_double(double value, double scale, uint32_t *scaled)
{
    double product = fabs(value) * scale;

    if (!(product < 4e9))
        return false;
    *scaled = (uint32_t)round_small(product);
    return fabs(product - *scaled) < 0.499999;
}

INLINE char *write_money(char *to, double value)
{
    uint32_t cents = 0;

    if (!scale_double(value, 100, &cents))
        return to + strlen(grouped_with(to, "%.2f", value));
    *to = '-';
    to = write_grouped(to + (value < 0), cents / 100);
    LITERAL(".");
    return write_pair(to, cents % 100);
}

static inline char *write_change(char *to, double value)
{
    uint32_t thousandths = 0;

    if (!scale_double(value, 1000, &thousandths))
        return to + snprintf(to, MAX_FIXED, "%+.3f", value);
    *to = "+-"[signbit(value) != 0];
    to = write_number(to + 1, thousandths / 1000);
    LITERAL(".");
    return write_three(to, thousandths % 1000);
}

static inline char *write_share(char *to, float value)
{
    if (signbit(value) || !(value < 999))
        return to + snprintf(to, MAX_FIXED, "%5.1f", value);

    uint32_t tenths = (uint32_t)round_small((double)value * 10);
    LITERAL("  ");
    to = write_up_to_three(to - (tenths >= 100) - (tenths >= 1000), tenths / 10);
    LITERAL(".");
    *to = (char)('0' + tenths % 10);
    return to + 1;
}

static inline char *write_in_five_columns(char *to, uint32_t value)
{
    LITERAL("    ");
    return write_number(to - (value >= 10) - (value >= 100) - (value >= 1000) - (value >= 10000),
                        value);
}

static inline char *write_posting(char *to, const struct posting *posting)
{
    struct date date = date_of(posting->time);
    uint32_t minute = minute_of_day(posting->time);
    uint32_t reference = posting->reference;

    LITERAL("\n<tr><td>");
    to = write_in_five_columns(to, posting->number);
    LITERAL("<td>00 Jan 00, 00:00 AM<td>");
    write_pair(to - 23, date.day);
    memcpy(to - 20, months[date.month - 1].text, 3);
    write_pair(to - 16, date.year % 100);
    write_pair(to - 12, (minute / 60 + 11) % 12 + 1);
    write_pair(to - 9, minute % 60);
    to[-6] = "AP"[minute >= 720];
#pragma GCC unroll 8
    for (int shift = 28; shift >= 0; shift -= 4)
        *to++ = "0123456789ABCDEF"[reference >> shift & 15];
    LITERAL("<td>");
    to = write_grouped(to, posting->units);
    LITERAL("<td>");
    to = write_money(to, posting->amount);
    LITERAL("<td>");
    to = write_change(to, posting->change);
    LITERAL("<td>");
    to = write_share(to, posting->share);
    LITERAL("%");
    return to;
}

RENDERER tuned_ledger(const struct ledger *data, char *buf, size_t size)
{
    struct date date = date_of(data->issued);
    char *to = buf;

    NEED(128 + MAX_FIXED);
    LITERAL("<h1>Account ");
    to = write_eight(write_pair(to, data->account / 100000000), data->account % 100000000);
    LITERAL("</h1>\n<p>On ");
    to = write_name(to, &weekdays[(uint64_t)data->issued / 86400 % 7]);
    LITERAL(", ");
    to = write_leading(to, date.day);
    LITERAL(" ");
    to = write_name(to, &months[date.month - 1]);
    LITERAL(" ");
    to = write_four(to, date.year);
    LITERAL(" the balance was ");
    to = write_money(to, data->balance);
    LITERAL(".</p>\n<table>");
    for (size_t i = 0; i < data->postings_count; i++) {
        NEED(128 + 3 * MAX_FIXED);
        to = write_posting(to, &data->postings[i]);
    }
    LITERAL("\n</table>\n");
    return (size_t)(to - buf);
}

ENTER_BY_HAND(tuned, ledger)
