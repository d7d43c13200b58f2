/* Digits in groups, with a locale's signs. */
#include "pfy_kernel.h"

int32_t pfy_first_group(const pfy_locale *locale, int32_t count)
{
    if (!locale->last_group || count < locale->last_group + locale->least_lead)
        return count;
    for (count -= locale->last_group; count > locale->other_groups;)
        count -= locale->other_groups;
    return count;
}

static void write_groups(pfy_writer *out, const char *first, const char *end,
                         const pfy_locale *locale)
{
    const char *next = first + pfy_first_group(locale, (int32_t)(end - first));
    const char *sign = NULL;
    size_t sign_len = 0;

    if (next != end)
        sign = pfy_find_word(locale->words[PFY_WORDS_NUMBER], PFY_GROUP_SIGN, &sign_len);
    for (;; next += end - next > locale->last_group ? locale->other_groups : locale->last_group) {
        pfy_write_run(out, first, next);
        if (next == end)
            return;
        pfy_write_run(out, sign, sign + sign_len);
        first = next;
    }
}

void pfy_write_grouped(pfy_writer *out, uint64_t number, const pfy_locale *locale)
{
    char digits[PFY_INTEGER_SIZE];
    char *end = digits + sizeof digits;

    write_groups(out, pfy_spell(end, number, 0), end, locale);
}

static void write_real(pfy_writer *out, const pfy_real *real, int decimals,
                       const pfy_locale *locale, char *end)
{
    const char *signs = locale->words[PFY_WORDS_NUMBER];
    pfy_spelled spelled;

    spelled.end = end;
    pfy_spell_fixed(&spelled, real, decimals < 0 ? PFY_UNASKED_DECIMALS : (uint32_t)decimals);
    if (decimals < 0)
        pfy_drop_last_zeros(&spelled);
    if (spelled.negative)
        pfy_write_word(out, signs, PFY_MINUS_SIGN);
    if (spelled.finite)
        write_groups(out, spelled.first, spelled.point, locale);
    else
        pfy_write_run(out, spelled.first, spelled.point);
    if (spelled.end != spelled.point || spelled.zeros)
        pfy_write_word(out, signs, PFY_DECIMAL_SIGN);
    pfy_write_run(out, spelled.point, spelled.end);
    pfy_write_repeated(out, '0', spelled.zeros);
}

void pfy_write_grouped_float(pfy_writer *out, float number, int decimals, const pfy_locale *locale)
{
    char room[PFY_SPELLED_FLOAT];
    pfy_real real;

    pfy_split_float(&real, number);
    write_real(out, &real, decimals, locale, room + sizeof room);
}

void pfy_write_grouped_double(pfy_writer *out, double number, int decimals,
                              const pfy_locale *locale)
{
    char room[PFY_SPELLED_DOUBLE];
    pfy_real real;

    pfy_split_double(&real, number);
    write_real(out, &real, decimals, locale, room + sizeof room);
}
