/* Which function of the runtime each built-in is, and what it needs for one call. */
#include "analyse/builtins/builtins.h"

#include <string.h>

#include "analyse/builtins/catalogue.h"
#include "tree/build.h"

enum {
    MOST_CASE_GROWTH = 3, /* two bytes of Greek can become six */
    MOST_INTEGER_DIGITS = 20,
    MOST_FOR_NUMBER = 24,
    MOST_FOR_DATE_NUMBER = 20, /* %s, and %F of the furthest year */
    UNASKED_DECIMALS = 3
};

const pfy_value *builtin_literal(const struct call *call, size_t index)
{
    const struct expr *arg = call->args;

    for (; arg && index; index--)
        arg = arg->next;
    return arg && arg->kind == EXPR_LITERAL ? &arg->literal : NULL;
}

static bool literal_text(const struct call *call, size_t index, struct slice *text)
{
    const pfy_value *literal = builtin_literal(call, index);

    if (!literal || literal->kind != PFY_KIND_STRING)
        return false;
    *text = (struct slice){literal->as.string.data, literal->as.string.len};
    return true;
}

static size_t longest_word(const struct locale *locale, pfy_words list)
{
    size_t longest = 0;

    for (const char *word = locale->runtime.words[list]; *word; word += *word == '|') {
        size_t len = strcspn(word, "|");
        longest = len > longest ? len : longest;
        word += len;
    }
    return longest;
}

static void fit_format(const struct fitting *fitting)
{
    pfy_conversion conversion;
    struct slice pattern;

    if (literal_text(fitting->call, 0, &pattern) &&
        pfy_read_pattern(pattern.data, pattern.len, &conversion)) {
        conversion_describe(fitting->arena, &conversion, fitting->native);
        fitting->native->overhead += pattern.len;
    }
}

/* The most decimals that NUMBER's last argument can ask for, or -1 if only the render knows. */
static long most_decimals(const struct fitting *fitting)
{
    const pfy_value *last = builtin_literal(fitting->call, fitting->count - 1);
    struct slice text;

    if (fitting->count < 2)
        return UNASKED_DECIMALS;
    if (last && (last->kind == PFY_KIND_INT || last->kind == PFY_KIND_UINT))
        return last->as.natural <= PFY_MAX_WIDTH ? (long)last->as.natural : -1;
    if (!literal_text(fitting->call, fitting->count - 1, &text))
        return -1;
    if (slice_equal(text, slice_of("default")))
        return UNASKED_DECIMALS;
    return text.len == 1 && text.data[0] >= '0' && text.data[0] <= '9' ? text.data[0] - '0' : -1;
}

static void fit_number(const struct fitting *fitting)
{
    struct native *native = fitting->native;
    size_t group = fitting->locale->runtime.other_groups;
    size_t digits = PFY_MAX_WHOLE_DIGITS + 1;
    size_t signs = 2 + (group ? digits / group : 0);
    long decimals = most_decimals(fitting);

    native->bounded = decimals >= 0;
    if (native->bounded)
        native->overhead =
            digits + (size_t)decimals + signs * longest_word(fitting->locale, PFY_WORDS_NUMBER);
}

static void fit_decimals(const struct fitting *fitting)
{
    long decimals = fitting->count == 2 ? most_decimals(fitting) : -1;

    fitting->native->bounded = decimals >= 0;
    fitting->native->overhead += decimals >= 0 ? (size_t)decimals : 0;
}

static void fit_extreme(const struct fitting *fitting)
{
    static const bool adapts = true;

    for (size_t i = 0; i < fitting->count; i++) {
        const pfy_value *literal = builtin_literal(fitting->call, i);
        if (literal && literal->kind == PFY_KIND_DOUBLE) {
            fitting->native->data = (void *)&adapts;
            fitting->native->data_type = "bool";
            fitting->native->data_value = "true";
        }
    }
}

/* The names that a letter of a date's pattern stands for, or PFY_WORDS_COUNT. */
static pfy_words date_words(char flag, char letter)
{
    switch (letter) {
    case 'B':
        return flag == 'O' ? PFY_WORDS_LONE_MONTHS : PFY_WORDS_MONTHS;
    case 'b':
    case 'h':
        return PFY_WORDS_SHORT_MONTHS;
    case 'A':
        return PFY_WORDS_DAYS;
    case 'a':
        return PFY_WORDS_SHORT_DAYS;
    case 'p':
        return PFY_WORDS_AM_PM;
    default:
        return PFY_WORDS_COUNT;
    }
}

bool builtin_date_pattern(const struct locale *locale, const struct call *call,
                          const pfy_value *literal, struct slice *pattern)
{
    size_t count = expr_count(call->args);

    if (call->takes_styles && (count == 1 || (count == 2 && literal))) {
        pattern->data =
            pfy_date_pattern(&locale->runtime, literal ? literal : &pfy_absent, &pattern->len);
        return pattern->data != NULL;
    }
    if (count != 2 || !literal || literal->kind != PFY_KIND_STRING)
        return false;
    *pattern = (struct slice){literal->as.string.data, literal->as.string.len};
    return true;
}

static void fit_date(const struct fitting *fitting)
{
    struct native *native = fitting->native;
    const pfy_value *literal = builtin_literal(fitting->call, 1);
    struct slice pattern;

    if (!builtin_date_pattern(fitting->locale, fitting->call, literal, &pattern)) {
        for (pfy_words list = PFY_WORDS_MONTHS; list <= PFY_WORDS_AM_PM; list++)
            native->locale_parts |= LOCALE_WORDS(list);
        return;
    }

    native->bounded = true;
    native->overhead = pattern.len;
    for (size_t at = 0; at + 1 < pattern.len; at++) {
        if (pattern.data[at] != '%')
            continue;

        char flag = pattern.data[++at];
        at += (flag == '-' || flag == 'O') && at + 1 < pattern.len;
        pfy_words list = date_words(flag, pattern.data[at]);
        if (list != PFY_WORDS_COUNT) {
            native->locale_parts |= LOCALE_WORDS(list);
            native->overhead += longest_word(fitting->locale, list);
        } else {
            /* Any other letter gives at most what it and the % take, and one byte more. */
            native->overhead += strchr("YGFsTRDz", pattern.data[at]) ? MOST_FOR_DATE_NUMBER : 1;
        }
    }
}

/* A result that is printed or compared stays one text. */
static void fit_case(const struct fitting *fitting)
{
    static const bool keeps_lists = true;

    if (fitting->call->wants_list) {
        fitting->native->data = (void *)&keeps_lists;
        fitting->native->data_type = "bool";
        fitting->native->data_value = "true";
    }
}

bool builtin_keeps_lists(const struct native *native)
{
    return native && native->data &&
           (native->run == pfy_builtin_upper || native->run == pfy_builtin_lower ||
            native->run == pfy_builtin_capitalize);
}

bool builtin_wants_items(const struct native *native)
{
    static const pfy_function takers[] = {pfy_builtin_and,     pfy_builtin_or,
                                          pfy_builtin_join,    pfy_builtin_capitalize,
                                          pfy_builtin_article, pfy_builtin_a};

    for (size_t i = 0; native && i < COUNT_OF(takers); i++) {
        if (native->run == takers[i])
            return true;
    }
    return builtin_keeps_lists(native);
}

static void fit_listing(const struct fitting *fitting)
{
    pfy_words list = fitting->native->run == pfy_builtin_and ? PFY_WORDS_AND : PFY_WORDS_OR;

    fitting->native->overhead = (fitting->count + 1) * longest_word(fitting->locale, list);
}

/* With one form, that may be a noun. Otherwise none of the code for nouns is linked. */
static void fit_plural(const struct fitting *fitting)
{
    if (fitting->count == 2)
        *fitting->native = (struct native){RUNS(pfy_builtin_n), .locale_parts = LOCALE_PLURAL,
                                           .takes_lists = true};
}

/* Each German row has the four cases, for male, female, neutral and plural in turn. */
static const struct article {
    const char *name;
    const char *english; /* NULL for "a" or "an" */
    const char *german;
} articles[] = {
    {"the", "the", "der|des|dem|den|die|der|der|die|das|des|dem|das|die|der|den|die"},
    {"a", NULL, "ein|eines|einem|einen|eine|einer|einer|eine|ein|eines|einem|ein|"},
    {"some", "some",
     "etwas|etwas|etwas|etwas|etwas|etwas|etwas|etwas|etwas|etwas|etwas|etwas|"
     "einige|einiger|einigen|einige"},
    {"no", "no",
     "kein|keines|keinem|keinen|keine|keiner|keiner|keine|kein|keines|keinem|kein|"
     "keine|keiner|keinen|keine"},
};

static void fit_article(const struct fitting *fitting)
{
    const char *locale = fitting->locale->name;
    bool german = strcmp(locale, "de") == 0 || strncmp(locale, "de_", 3) == 0;
    const struct article *article = articles;
    struct native *native = fitting->native;

    /* Comparing beginnings makes "none" the same as "no". */
    while (strncmp(fitting->call->builtin_name, article->name, strlen(article->name)) != 0)
        article++;

    const char *words = german ? article->german : article->english;
    if (!words) {
        *native = (struct native){RUNS(pfy_builtin_a)};
        return;
    }

    pfy_articles *table = ARENA_NEW(fitting->arena, pfy_articles);
    table->words = words;
    native->data = table;
    native->data_type = "pfy_articles";
    native->data_value = arena_format(fitting->arena, "PFY_ARTICLES(\"%s\")", words);
}

#define GROWS(factor) .bounded = true, .growth = (factor)
#define WITH_WORDS(list) .locale_parts = LOCALE_WORDS(PFY_WORDS_##list)
#define NUMERAL(digits) \
    .yields_to_keys = true, .writes = PFY_WRITES_NUMERAL, .overhead = (digits) + 3
#define GIVES_NUMBER .yields_to_keys = true, GROWS(0), .overhead = MOST_FOR_NUMBER
#define FOR_EACH_BYTE(bytes) \
    .yields_to_keys = true, .takes_lists = true, .takes_bytes = true, GROWS(1), .overhead = (bytes)
#define LOCAL_NUMBER WITH_WORDS(NUMBER), .writes = PFY_WRITES_LOCAL_NUMBER
#define COUNTS .locale_parts = LOCALE_PLURAL, .takes_lists = true

/* clang-format off */
static const struct builtin builtins[] = {
    {"upper", "x", "the text", {RUNS(pfy_builtin_upper), GROWS(MOST_CASE_GROWTH)}, fit_case},
    {"lower", "x", "the text", {RUNS(pfy_builtin_lower), GROWS(2)}, fit_case},
    {"capitalize", "x", "the text",
     {RUNS(pfy_builtin_capitalize), GROWS(1), .overhead = 4}, fit_case},
    {"trim", "x", "the text", {RUNS(pfy_builtin_trim), GROWS(1)}, NULL},
    {"as_path", "x", "the path", {RUNS(pfy_builtin_as_path), GROWS(3)}, NULL},
    {"truncate", "xu", "the text and the number of characters to keep",
     {RUNS(pfy_builtin_truncate), GROWS(1)}, NULL},
    {"length", "x", "a text, a list or a map",
     {RUNS(pfy_builtin_length), GROWS(0), .overhead = MOST_INTEGER_DIGITS, .takes_lists = true},
     NULL},
    {"join", "lx", "a list and the text between its items",
     {RUNS(pfy_builtin_join), GROWS(1), .takes_lists = true}, NULL},
    {"format", "%x", "a pattern such as \"%.1f V\" and a value",
     {RUNS(pfy_builtin_format)}, fit_format},
    {"number", "n?u", "a number and how many decimals to show",
     {RUNS(pfy_builtin_number), LOCAL_NUMBER}, fit_number},
    {"fixed", "nu", "a number and how many decimals to show",
     {RUNS(pfy_builtin_fixed), NUMERAL(PFY_MAX_WHOLE_DIGITS)}, fit_decimals},
    {"scaled", "nu", "an integer and how many of its digits are decimals",
     {RUNS(pfy_builtin_scaled), NUMERAL(MOST_INTEGER_DIGITS)}, fit_decimals},
    {"abs", "n", "a number", {RUNS(pfy_builtin_abs), GIVES_NUMBER}, NULL},
    {"min", "nn", "two numbers", {RUNS(pfy_builtin_min), GIVES_NUMBER}, fit_extreme},
    {"max", "nn", "two numbers", {RUNS(pfy_builtin_max), GIVES_NUMBER}, fit_extreme},
    {"as_int", "x", "an enum, a bool, a character or a number",
     {RUNS(pfy_builtin_as_int), GIVES_NUMBER}, NULL},
    {"as_hex", "b?x", "bytes, and perhaps the text between them",
     {RUNS(pfy_builtin_as_hex), FOR_EACH_BYTE(2)}, NULL},
    {"as_mac", "b", "bytes", {RUNS(pfy_builtin_as_mac), FOR_EACH_BYTE(3)}, NULL},
    {"as_ip", "x", "4 or 16 bytes, or a 32-bit integer",
     {RUNS(pfy_builtin_as_ip), .yields_to_keys = true, .takes_lists = true, GROWS(0),
      .overhead = PFY_LONGEST_ADDRESS}, NULL},
    {"as_base64", "b", "bytes", {RUNS(pfy_builtin_as_base64), FOR_EACH_BYTE(2)}, NULL},
    {"as_text", "b", "bytes", {RUNS(pfy_builtin_as_text), FOR_EACH_BYTE(1)}, NULL},
    {"as_list", "b", "bytes", {RUNS(pfy_builtin_as_list), FOR_EACH_BYTE(5)}, NULL},
    {"date", "nd", "a Unix time and a pattern such as \"%Y-%m-%d\"",
     {RUNS(pfy_builtin_date)}, fit_date},
    {"plural", "cx+", "a count and the forms to choose from",
     {RUNS(pfy_builtin_plural), COUNTS, GROWS(1)}, fit_plural},
    {"n", "cx+", "a count and the forms to choose from",
     {RUNS(pfy_builtin_plural), COUNTS, GROWS(1)}, fit_plural},
    {"and", "x+", "the items, or lists of them",
     {RUNS(pfy_builtin_and), WITH_WORDS(AND), GROWS(1), .takes_lists = true}, fit_listing},
    {"or", "x+", "the items, or lists of them",
     {RUNS(pfy_builtin_or), WITH_WORDS(OR), GROWS(1), .takes_lists = true}, fit_listing},
    {"g", "gxxx", "a gender, and the male, female and neutral forms",
     {RUNS(pfy_builtin_g), GROWS(1)}, NULL},
    {"kn", "kcx+", "a case, a count, and a noun or the forms to choose from",
     {RUNS(pfy_builtin_kn), COUNTS}, NULL},
    {"kng", "kcgx+", "a case, a count, a gender, and a noun or the forms to choose from",
     {RUNS(pfy_builtin_kng), COUNTS}, NULL},
    {"kongruent", "xx", "the noun to agree with and the noun to inflect",
     {RUNS(pfy_builtin_kongruent)}, NULL},
    {"the", "x", "a noun", {RUNS(pfy_builtin_article)}, fit_article},
    {"a", "x", "a noun", {RUNS(pfy_builtin_article)}, fit_article},
    {"some", "x", "a noun", {RUNS(pfy_builtin_article)}, fit_article},
    {"no", "x", "a noun", {RUNS(pfy_builtin_article)}, fit_article},
    {"none", "x", "a noun", {RUNS(pfy_builtin_article)}, fit_article},
};

static const struct builtin styled[] = {
    {"number", "n?Nu", "a number, the word default, and how many decimals to show",
     {RUNS(pfy_builtin_styled_number), LOCAL_NUMBER}, fit_number},
    {"date", "n?D", "a Unix time, and default, short, medium, long or a pattern such as %Y-%m-%d",
     {RUNS(pfy_builtin_styled_date), WITH_WORDS(DATES)}, fit_date},
};
/* clang-format on */

const struct builtin *builtin_find(const struct call *call)
{
    if (!call->builtin_name)
        return NULL;
    for (size_t i = 0; call->takes_styles && i < COUNT_OF(styled); i++) {
        if (strcmp(call->builtin_name, styled[i].name) == 0)
            return &styled[i];
    }
    for (size_t i = 0; i < COUNT_OF(builtins); i++) {
        if (strcmp(call->builtin_name, builtins[i].name) == 0)
            return &builtins[i];
    }
    return NULL;
}

const struct native *builtin_for_call(struct compilation *compilation, const struct locale *locale,
                                      const struct expr *call)
{
    const struct builtin *builtin = builtin_find(call->call);

    if (!builtin)
        return NULL;

    struct arena *arena = compilation->arena;
    struct native *native = ARENA_NEW(arena, struct native);
    struct fitting fitting = {arena, locale, call->call, expr_count(call->call->args), native};
    *native = builtin->native;
    native->yields_to_keys &=
        call->call->no_function == NO_FUNCTION_GIVES_CALLEE && !call->call->in_formula;
    if (builtin->fit)
        builtin->fit(&fitting);
    if (native->locale_parts)
        native->data = (void *)&locale->runtime;
    return native;
}

const struct native *builtin_named(const char *name)
{
    return &builtin_find(&(struct call){.builtin_name = name})->native;
}

const struct native *builtin_value_of(void)
{
    static const struct native native = {RUNS(pfy_builtin_value_of), .takes_lists = true};

    return &native;
}

void builtin_offer_names(struct suggestion *suggestion)
{
    for (size_t i = 0; i < COUNT_OF(builtins); i++)
        suggestion_offer(suggestion, builtins[i].name);
}
