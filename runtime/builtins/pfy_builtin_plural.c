/* PLURAL: the form that goes with a count, as the count is printed. */
#include "pfy_builtin_digits.h"
#include "pfy_builtin_grammar.h"

#define MILLION 1000000

/* Past all categories, and so the last, which is always "other". */
#define OTHER ((unsigned)-1)

static uint32_t append_digit(uint32_t part, int digit)
{
    part = part * 10 + (uint32_t)(digit < 0 ? 0 : digit);
    while (part >= 2 * (uint32_t)MILLION)
        part -= MILLION;
    return part;
}

static bool read_text(const char *text, size_t len, pfy_operands *n)
{
    pfy_decimal decimal;
    int digit;

    n->i = n->f = 0;
    if (!pfy_parse_decimal(text, len, &decimal))
        return false;
    for (int32_t place = 0; place < decimal.point; place++)
        n->i = append_digit(n->i, pfy_take_digit(&decimal));
    for (n->v = decimal.point < 0 ? (uint32_t)-decimal.point : 0;
         (digit = pfy_take_digit(&decimal)) >= 0; n->v++)
        n->f = append_digit(n->f, digit);
    return true;
}

static unsigned category_of(const pfy_operands *n, bool finite, const pfy_locale *locale)
{
    if (!locale->plural)
        return 0;
    return finite ? locale->plural(n) : OTHER;
}

static bool starts_word(const char *text, size_t len, const char *word)
{
    size_t at = 0;

    while (at < len && pfy_flash_byte(word + at) &&
           pfy_flash_byte(word + at) == pfy_ascii_lower(text[at]))
        at++;
    return len && at == len;
}

unsigned pfy_text_category(pfy_writer *out, const char *text, size_t len, const pfy_locale *locale)
{
    pfy_operands n;

    if (starts_word(text, len, PFY_FLASH("singular")))
        return locale->singular;
    if (starts_word(text, len, PFY_FLASH("plural")))
        return OTHER;
    return category_of(&n, read_text(text, len, &n) || pfy_refuse(out, PFY_ERR_TYPE), locale);
}

static bool is_sign(const char *text, const char *sign, size_t len)
{
    while (len && *text++ == pfy_mapped_byte(sign++))
        len--;
    return !len;
}

unsigned pfy_local_category(const char *text, size_t len, const pfy_locale *locale)
{
    size_t point_len;
    const char *point =
        pfy_find_word(locale->words[PFY_WORDS_NUMBER], PFY_DECIMAL_SIGN, &point_len);
    bool has_digits = false;
    bool after_point = false;
    pfy_operands n;

    n.i = n.v = n.f = 0;
    for (size_t i = 0; i < len; i++) {
        if (!pfy_is_digit(text[i])) {
            after_point |= len - i >= point_len && is_sign(text + i, point, point_len);
        } else if (after_point) {
            n.f = append_digit(n.f, text[i] - '0');
            n.v++;
        } else {
            n.i = append_digit(n.i, text[i] - '0');
            has_digits = true;
        }
    }
    return category_of(&n, has_digits, locale);
}

#ifdef PFY_NO_FLOAT
#define pfy_format_float(text, number) ((void)(number), (text)[0] = 0, 0)
#define pfy_format_double pfy_format_float
#endif

unsigned pfy_float_category(float count, const pfy_locale *locale)
{
    char text[PFY_REAL_SIZE];
    pfy_operands n;

    return category_of(&n, read_text(text, pfy_format_float(text, count), &n), locale);
}

unsigned pfy_double_category(double count, const pfy_locale *locale)
{
    char text[PFY_REAL_SIZE];
    pfy_operands n;

    return category_of(&n, read_text(text, pfy_format_double(text, count), &n), locale);
}

unsigned pfy_plural_category(pfy_writer *out, const pfy_locale *locale, const pfy_value *count)
{
    pfy_whole whole;

#ifndef PFY_NO_FLOAT
    if (count->kind == PFY_KIND_FLOAT)
        return pfy_float_category((float)count->as.real, locale);
#endif
    if (pfy_is_real(count))
        return pfy_double_category(count->as.real, locale);
    if (pfy_is_inflected(count))
        whole.magnitude = count->grammar & PFY_FORM_PLURAL ? 2 : 1;
    else if (count->kind == PFY_KIND_STRING && count->grammar == PFY_WRITES_LOCAL_NUMBER &&
             locale->words[PFY_WORDS_NUMBER])
        return pfy_local_category(count->as.string.data, count->as.string.len, locale);
    else if (count->kind == PFY_KIND_STRING)
        return pfy_text_category(out, count->as.string.data, count->as.string.len, locale);
    else if (pfy_is_list(count))
        whole.magnitude = pfy_count(out, count);
    else if (pfy_is_map(count))
        whole.magnitude = 1; /* a noun as the data holds it */
    else if (!pfy_read_whole(out, count, &whole))
        return 0;
    return pfy_whole_category(whole.magnitude, locale);
}

pfy_value pfy_builtin_plural(const pfy_call *call)
{
    if (!pfy_can_run(call, 2, PFY_ANY_NUMBER))
        return pfy_nil();

    size_t category = pfy_plural_category(call->out, (const pfy_locale *)call->user, call->args);
    size_t last = call->count - 2;
    return call->args[1 + (category < last ? category : last)];
}
