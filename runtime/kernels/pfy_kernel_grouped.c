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
        if (PFY_FLASH_WORDS)
            pfy_write_mapped(out, sign, sign_len);
        else
            pfy_write_run(out, sign, sign + sign_len);
        first = next;
    }
}

#if PFY_FAST

enum {
    LONGEST_SIGN = 3,
    MOST_QUICK_DECIMALS = 6,
    QUICK_ROOM = 64
};

/* A locale's three signs, each with a spare byte so that it is copied as one word. */
typedef struct locale_signs {
    char text[PFY_MINUS_SIGN + 1][LONGEST_SIGN + 1];
    size_t len[PFY_MINUS_SIGN + 1];
} locale_signs;

/* False if the signs are long, or the groups are not all of three. */
PFY_INLINE bool read_signs(locale_signs *read, const pfy_locale *locale)
{
    const char *at = locale->words[PFY_WORDS_NUMBER];

    for (size_t i = 0; i <= PFY_MINUS_SIGN; i++, at++) {
        size_t len = 0;
        pfy_memset(read->text[i], 0, sizeof read->text[i]);
        for (; *at && *at != '|'; at++) {
            if (len == LONGEST_SIGN)
                return false;
            read->text[i][len++] = *at;
        }
        read->len[i] = len;
    }
    return locale->last_group == 3 && locale->other_groups == 3;
}

PFY_INLINE char *store_sign(char *at, const locale_signs *all, unsigned which, bool wanted)
{
    pfy_memcpy(at, all->text[which], sizeof all->text[which]);
    return at + (all->len[which] & (0 - (size_t)wanted));
}

/* Stores a group in full if digits stand before it, and else only what it has that is not zeros.
 * There is no branch, as varied numbers would mispredict it. */
PFY_INLINE char *store_group(char *at, const locale_signs *all, size_t group, bool follows,
                             bool has_sign, bool is_last)
{
    size_t len = (pfy_decimal_groups.groups[group].len | (follows ? 3U : 0U)) &
                 (0 - (size_t)(follows | is_last | (group != 0)));

    at = store_sign(at, all, PFY_GROUP_SIGN, follows & has_sign);
    pfy_memcpy(at, pfy_padded_groups + 3 * group + 3 - len, 4);
    return at + len;
}

/* For numbers below 10^12. */
PFY_INLINE char *store_groups(char *at, const locale_signs *all, uint64_t number,
                              const pfy_locale *locale)
{
    uint32_t high = (uint32_t)(number / 1000000);
    uint32_t low = (uint32_t)(number % 1000000);
    bool has_sign = locale->least_lead < 2 || number >= pfy_unit_of(2U + locale->least_lead);

    if (high >= 1000)
        at = pfy_store_first_group(at, high / 1000);
    at = store_group(at, all, high % 1000, high >= 1000, true, false);
    at = store_group(at, all, low / 1000, high != 0, true, false);
    return store_group(at, all, low % 1000, number >= 1000, has_sign, true);
}

/* `scaled` is the number times 10^decimals. */
PFY_INLINE bool group_quickly(pfy_writer *out, bool negative, uint64_t scaled, uint32_t decimals,
                              bool drops_zeros, const pfy_locale *locale)
{
    uint32_t unit = pfy_unit_of(decimals);
    uint64_t whole = decimals == 2   ? scaled / 100
                     : decimals == 3 ? scaled / 1000
                     : decimals == 1 ? scaled / 10
                     : decimals      ? scaled / unit
                                     : scaled;
    uint32_t fraction = (uint32_t)(scaled - whole * unit);
    char *at = out->cursor;
    locale_signs all;

    if (whole >= 1000000000000U || !pfy_has_room(out, at, QUICK_ROOM) || !read_signs(&all, locale))
        return false;
    at = store_groups(store_sign(at, &all, PFY_MINUS_SIGN, negative), &all, whole, locale);
    if (decimals && (fraction || !drops_zeros)) {
        at = pfy_store_decimals(store_sign(at, &all, PFY_DECIMAL_SIGN, true), fraction, decimals);
        while (drops_zeros && at[-1] == '0')
            at--;
    }
    out->cursor = at;
    return true;
}

#endif

void pfy_write_grouped(pfy_writer *out, uint64_t number, const pfy_locale *locale)
{
    char digits[PFY_INTEGER_SIZE];
    char *end = digits + sizeof digits;

#if PFY_FAST
    if (group_quickly(out, false, number, 0, false, locale))
        return;
#endif
    write_groups(out, pfy_spell(end, number, 0), end, locale);
}

static void write_grouped_real(pfy_writer *out, const pfy_real *real, int decimals,
                               const pfy_locale *locale, char *end)
{
    const char *words = locale->words[PFY_WORDS_NUMBER];
    uint32_t most = decimals < 0 ? PFY_UNASKED_DECIMALS : (uint32_t)decimals;
    pfy_spelled spelled;

#if PFY_FAST
    uint64_t scaled;
    if (real->finite && most <= MOST_QUICK_DECIMALS &&
        pfy_scale_real(real, (int)most, false, &scaled) &&
        group_quickly(out, real->negative, scaled, most, decimals < 0, locale))
        return;
#endif
    spelled.end = end;
    pfy_spell_fixed(&spelled, real, most);
    if (decimals < 0)
        pfy_drop_last_zeros(&spelled);
    if (spelled.negative)
        pfy_write_word(out, words, PFY_MINUS_SIGN);
    if (spelled.finite)
        write_groups(out, spelled.first, spelled.point, locale);
    else
        pfy_write_run(out, spelled.first, spelled.point);
    if (spelled.end != spelled.point || spelled.zeros)
        pfy_write_word(out, words, PFY_DECIMAL_SIGN);
    pfy_write_run(out, spelled.point, spelled.end);
    pfy_write_repeated(out, '0', spelled.zeros);
}

void pfy_write_grouped_float(pfy_writer *out, float number, int decimals, const pfy_locale *locale)
{
    char room[PFY_SPELLED_FLOAT];
    pfy_real real;

    pfy_split_float(&real, number);
    write_grouped_real(out, &real, decimals, locale, room + sizeof room);
}

void pfy_write_grouped_double(pfy_writer *out, double number, int decimals,
                              const pfy_locale *locale)
{
    char room[PFY_SPELLED_DOUBLE];
    pfy_real real;

    pfy_split_double(&real, number);
    write_grouped_real(out, &real, decimals, locale, room + sizeof room);
}
