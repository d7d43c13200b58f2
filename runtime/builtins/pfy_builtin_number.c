/* NUMBER: digits in groups, with a locale's signs. */
#include "pfy_builtin_digits.h"

static void write_whole_part(pfy_writer *out, const pfy_locale *locale, pfy_digits *digits)
{
    int32_t point = digits->point;
    int32_t place = point > 0 ? 0 : point - 1;

    for (int32_t sign = pfy_first_group(locale, point);
         sign<point; sign += point - sign> locale->last_group ? locale->other_groups
                                                              : locale->last_group) {
        pfy_write_places(out, digits, place, sign);
        pfy_write_word(out, locale->words[PFY_WORDS_NUMBER], PFY_GROUP_SIGN);
        place = sign;
    }
    pfy_write_places(out, digits, place, point);
}

/* With no `decimals`, only those that matter are shown. */
static void write_number(pfy_writer *out, const pfy_locale *locale, const pfy_value *number,
                         const pfy_value *decimals)
{
    const char *signs = locale->words[PFY_WORDS_NUMBER];
    bool asked = decimals && !pfy_is_nil(decimals);
    uint64_t count = PFY_UNASKED_DECIMALS;
    pfy_digits digits;

    if (!pfy_read_digits(out, number, &digits) ||
        (asked && !pfy_read_natural(out, decimals, &count)))
        return;
    if (count > PFY_MAX_WIDTH) {
        pfy_fail(out, PFY_ERR_ARGUMENT);
        return;
    }
    if (digits.negative)
        pfy_write_word(out, signs, PFY_MINUS_SIGN);
    if (digits.special) {
        pfy_write_text(out, digits.special, 3);
        return;
    }

    pfy_round(&digits, digits.point + (int32_t)count);
    write_whole_part(out, locale, &digits);
    if (asked ? count : digits.len && digits.len > digits.point) {
        pfy_write_word(out, signs, PFY_DECIMAL_SIGN);
        pfy_write_places(out, &digits, digits.point,
                         asked ? digits.point + (int32_t)count : digits.len);
    }
}

void pfy_write_number(pfy_writer *out, pfy_value number, pfy_value decimals,
                      const pfy_locale *locale)
{
    write_number(out, locale, &number, &decimals);
}

pfy_value pfy_builtin_number(const pfy_call *call)
{
    if (!pfy_can_run(call, 1, 2))
        return pfy_nil();
    write_number(call->out, (const pfy_locale *)call->user, &call->args[0],
                 call->count == 2 ? &call->args[1] : NULL);
    return pfy_written();
}

pfy_value pfy_builtin_styled_number(const pfy_call *call)
{
    pfy_whole whole;

    if (!pfy_can_run(call, 1, 3))
        return pfy_nil();

    /* There is one style. A number in place of its name is the digits. */
    const pfy_value *last = &call->args[call->count - 1];
    bool has_digits =
        call->count == 3 || (call->count == 2 && pfy_get_whole(last, &whole) == PFY_OK);
    const pfy_value *style = call->count - has_digits == 2 ? &call->args[1] : &pfy_absent;
    if (!pfy_is_nil(style) && !pfy_is_word(style, PFY_FLASH("default")) &&
        !pfy_is_word(style, PFY_FLASH("")))
        pfy_fail(call->out, PFY_ERR_ARGUMENT);
    write_number(call->out, (const pfy_locale *)call->user, &call->args[0],
                 has_digits ? last : NULL);
    return pfy_written();
}
