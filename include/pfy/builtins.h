/* For generated code: the built-in functions.
 *
 * Each is a pfy_function that either writes its text and returns pfy_written(), or writes nothing
 * and returns a value. The comments say what a function's user pointer must be, if anything.
 * Several words in one string have a | between them. */
#ifndef PFY_GEN_BUILTINS_H
#define PFY_GEN_BUILTINS_H

#include "pfy/values.h"

PFY_BEGIN_C

/* ---- Text and lists ---- */

/* With any user pointer, these three give a list for a list, and not its text. */
pfy_value pfy_builtin_upper(const pfy_call *call);
pfy_value pfy_builtin_lower(const pfy_call *call);
pfy_value pfy_builtin_capitalize(const pfy_call *call);

pfy_value pfy_builtin_trim(const pfy_call *call);
pfy_value pfy_builtin_as_path(const pfy_call *call);
pfy_value pfy_builtin_truncate(const pfy_call *call);
pfy_value pfy_builtin_length(const pfy_call *call);
pfy_value pfy_builtin_join(const pfy_call *call);

/* ---- Numbers ---- */

pfy_value pfy_builtin_fixed(const pfy_call *call);
pfy_value pfy_builtin_scaled(const pfy_call *call);
pfy_value pfy_builtin_abs(const pfy_call *call);
pfy_value pfy_builtin_as_int(const pfy_call *call);

/* With any user pointer but NULL, a double among the arguments is a literal, and adapts to a float.
 */
pfy_value pfy_builtin_min(const pfy_call *call);
pfy_value pfy_builtin_max(const pfy_call *call);

/* The number that a numeral spells. Any other value gives itself. */
pfy_value pfy_builtin_value_of(const pfy_call *call);

/* ---- Bytes ---- */

pfy_value pfy_builtin_as_hex(const pfy_call *call);
pfy_value pfy_builtin_as_mac(const pfy_call *call);
pfy_value pfy_builtin_as_ip(const pfy_call *call);
pfy_value pfy_builtin_as_base64(const pfy_call *call);
pfy_value pfy_builtin_as_text(const pfy_call *call);
pfy_value pfy_builtin_as_list(const pfy_call *call);

/* ---- Python's % conversions ---- */

/* The most that a width, a precision or the digits of NUMBER may be. */
#define PFY_MAX_WIDTH 999999

/* The most digits that any number has before its point. */
#define PFY_MAX_WHOLE_DIGITS 309

enum {
    PFY_FLAG_LEFT = 1,
    PFY_FLAG_PLUS = 2,
    PFY_FLAG_SPACE = 4,
    PFY_FLAG_ALTERNATE = 8,
    PFY_FLAG_ZEROS = 16
};

typedef struct pfy_conversion {
    char letter;
    unsigned char flags;
    int32_t width, precision; /* -1 for no precision */
    /* Where it stands in FORMAT's pattern, which is then the first of two arguments. Else 0. */
    size_t start, end;
} pfy_conversion;

/* clang-format off */
#define PFY_CONVERSION(letter, flags, width, precision, start, end) \
    {letter, flags, width, precision, start, end}
/* clang-format on */

/* These take a pfy_conversion. */
pfy_value pfy_convert_text(const pfy_call *call);
pfy_value pfy_convert_character(const pfy_call *call);
pfy_value pfy_convert_decimal(const pfy_call *call);
pfy_value pfy_convert_bits(const pfy_call *call);
pfy_value pfy_convert_real(const pfy_call *call);

/* FORMAT with a pattern that is not known until the render. */
pfy_value pfy_builtin_format(const pfy_call *call);

/* Reads what follows a %, and gives its length, or 0 if it is no conversion. */
size_t pfy_read_conversion(const char *text, size_t len, pfy_conversion *conversion);

/* False unless the pattern holds exactly one conversion. */
bool pfy_read_pattern(const char *text, size_t len, pfy_conversion *conversion);

/* ---- Locales ---- */

/* CLDR's plural operands: the whole part, the number of decimals, and the decimals as a whole
 * number. From two million on, a part is its last six digits plus one million. */
typedef struct pfy_operands {
    uint32_t i, v, f;
} pfy_operands;

PFY_INLINE bool pfy_within(uint32_t number, uint32_t low, uint32_t high)
{
    return number - low <= high - low;
}

typedef enum pfy_words {
    PFY_WORDS_NUMBER, /* the decimal sign, the group sign and the minus sign */
    PFY_WORDS_AND,    /* after the first item, between others, and around the last of many or two */
    PFY_WORDS_OR,
    PFY_WORDS_MONTHS,
    PFY_WORDS_SHORT_MONTHS,
    PFY_WORDS_LONE_MONTHS, /* as they stand with no day beside them */
    PFY_WORDS_DAYS,        /* from Sunday */
    PFY_WORDS_SHORT_DAYS,
    PFY_WORDS_AM_PM,
    PFY_WORDS_DATES, /* the patterns of a short, a medium and a long date */
    PFY_WORDS_COUNT
} pfy_words;

/* The parts that a template does not use are 0. */
typedef struct pfy_locale {
    /* Gives a count's place among the locale's categories. NULL if there is only one. */
    unsigned (*plural)(const pfy_operands *n);
    unsigned char singular; /* the place of the category "one" */
    /* Digits in the group before the point, in the others, and before the first sign at least. */
    unsigned char last_group, other_groups, least_lead;
    const char *words[PFY_WORDS_COUNT];
} pfy_locale;

/* clang-format off */
#define PFY_LOCALE(plural, singular, last_group, other_groups, least_lead, ...) \
    {plural, singular, last_group, other_groups, least_lead, {__VA_ARGS__}}
/* clang-format on */

/* These take a pfy_locale. A date needs one only if it has names in it. */
pfy_value pfy_builtin_number(const pfy_call *call);
pfy_value pfy_builtin_styled_number(const pfy_call *call); /* with a style's name in the middle */
pfy_value pfy_builtin_date(const pfy_call *call);
pfy_value
pfy_builtin_styled_date(const pfy_call *call); /* with a pattern, a style's name or none */
pfy_value pfy_builtin_and(const pfy_call *call);
pfy_value pfy_builtin_or(const pfy_call *call);
pfy_value pfy_builtin_plural(const pfy_call *call);
pfy_value pfy_builtin_n(const pfy_call *call); /* PLURAL with one form, which may be a noun */
pfy_value pfy_builtin_kn(const pfy_call *call);
pfy_value pfy_builtin_kng(const pfy_call *call);

/* The pattern that a style's name or nil stands for, or the given one. NULL if it is neither. */
const char *pfy_date_pattern(const pfy_locale *locale, const pfy_value *style, size_t *len);

/* ---- Grammar that is the same in every locale ---- */

pfy_value pfy_builtin_g(const pfy_call *call);
pfy_value pfy_builtin_kongruent(const pfy_call *call);

/* The four cases of the male, the female, the neutral and the plural. Or one word for all. */
typedef struct pfy_articles {
    const char *words;
} pfy_articles;

/* clang-format off */
#define PFY_ARTICLES(words) {words}
/* clang-format on */

/* Takes a pfy_articles. */
pfy_value pfy_builtin_article(const pfy_call *call);

/* English "a" or "an". */
pfy_value pfy_builtin_a(const pfy_call *call);

PFY_END_C

#endif
