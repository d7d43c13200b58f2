/* DATE with a literal pattern. */
#include <string.h>

#include "analyse/builtins/builtins.h"
#include "write/emit/typed/typed.h"

enum {
    MOST_FOR_LONG_NUMBER = 21,
    MOST_FOR_SHORT_NUMBER = 4
};

enum style {
    PAIR,   /* two digits */
    SPACED, /* two places */
    TRIPLE,
    SINGLE,
    YEAR,
    SECONDS,
    WORD
};

static const struct letter {
    char letter;
    enum style style;
    const char *number; /* with %s for the pfy_civil */
    pfy_words words;
    size_t word_count;
} letters[] = {
    {'d', PAIR, .number = "%s.day"},
    {'m', PAIR, .number = "%s.month"},
    {'y', PAIR, .number = "%s.short_year"},
    {'H', PAIR, .number = "%s.hour"},
    {'I', PAIR, .number = "pfy_clock_hour(&%s)"},
    {'M', PAIR, .number = "%s.minute"},
    {'S', PAIR, .number = "%s.second"},
    {'V', PAIR, .number = "pfy_iso_week(&%s)"},
    {'e', SPACED, .number = "%s.day"},
    {'k', SPACED, .number = "%s.hour"},
    {'l', SPACED, .number = "pfy_clock_hour(&%s)"},
    {'j', TRIPLE, .number = "%s.year_day"},
    {'w', SINGLE, .number = "%s.weekday"},
    {'u', SINGLE, .number = "pfy_iso_weekday(&%s)"},
    {'Y', YEAR, .number = "%s.year"},
    {'G', YEAR, .number = "pfy_iso_year(&%s)"},
    {'s', SECONDS, .number = "%s"},
    {'B', WORD, "%s.month - 1", PFY_WORDS_MONTHS, 12},
    {'b', WORD, "%s.month - 1", PFY_WORDS_SHORT_MONTHS, 12},
    {'h', WORD, "%s.month - 1", PFY_WORDS_SHORT_MONTHS, 12},
    {'A', WORD, "%s.weekday", PFY_WORDS_DAYS, 7},
    {'a', WORD, "%s.weekday", PFY_WORDS_SHORT_DAYS, 7},
    {'p', WORD, "%s.hour >= 12", PFY_WORDS_AM_PM, 2},
};

static const struct letter lone_month = {'B', WORD, "%s.month - 1", PFY_WORDS_LONE_MONTHS, 12};

static const char *const shorthands[] = {"F%Y-%m-%d", "T%H:%M:%S", "R%H:%M", "D%m/%d/%y", "z+0000",
                                         "ZUTC",      "n\n",       "t\t",    "%%"};

/* A letter of the pattern, and the text before it. The last has only text. */
struct date_part {
    struct buffer text;
    const struct letter *letter;
    bool unpadded;
    struct date_part *next;
};

static struct date_part *new_part(struct arena *arena)
{
    struct date_part *part = ARENA_NEW(arena, struct date_part);

    part->text.arena = arena;
    return part;
}

static struct date_part *read_pattern(struct date_part *last, struct slice pattern);

static struct date_part *read_letter(struct date_part *last, char flag, char name)
{
    for (size_t i = 0; i < COUNT_OF(shorthands); i++) {
        if (shorthands[i][0] == name)
            return read_pattern(last, slice_of(shorthands[i] + 1));
    }
    for (const struct letter *letter = letters; letter < letters + COUNT_OF(letters); letter++) {
        if (letter->letter == name) {
            last->letter = name == 'B' && flag == 'O' ? &lone_month : letter;
            last->unpadded = flag == '-';
            return last->next = new_part(last->text.arena);
        }
    }
    return NULL;
}

/* Adds to the parts, and gives the new last one. NULL for a letter that DATE lacks. */
static struct date_part *read_pattern(struct date_part *last, struct slice pattern)
{
    const char *end = pattern.data + pattern.len;

    for (const char *at = pattern.data; last && at != end; at++) {
        if (*at != '%' || at + 1 == end) {
            buffer_add_char(&last->text, *at);
            continue;
        }
        at++;
        char flag = (char)((*at == '-' || *at == 'O') && at + 1 != end ? *at++ : 0);
        last = read_letter(last, flag, *at);
    }
    return last;
}

static const struct date_part *parts_of(struct emitter *emitter, const struct plan *plan)
{
    const pfy_value *literal = plan->count == 2 ? plan->args[1].literal : NULL;
    struct date_part *first = new_part(emitter->arena);
    struct slice pattern;

    if (!builtin_date_pattern(emitter->tree->locale, plan->call, literal, &pattern))
        return NULL;
    return read_pattern(first, pattern) ? first : NULL;
}

/* A separator of one character shares the call. */
static void emit_pair(struct emitter *emitter, struct slice before, const char *number)
{
    bool joins = before.len == 1 && before.data[0] && strchr(" -:/.,_T", before.data[0]);

    if (!joins)
        emit_text(emitter, before);
    emit_piece(emitter, "pfy_put_pair", "pfy_write_pair",
               joins ? C_TEXT(emitter, "'%c', %s", before.data[0], number)
                     : C_TEXT(emitter, "0, %s", number),
               3);
}

static void emit_letter(struct emitter *emitter, const struct plan *plan,
                        const struct date_part *part, const char *time,
                        const struct escaper *escaper)
{
    const struct letter *letter = part->letter;
    const struct whole *seconds = &plan->whole;
    const char *number = C_TEXT(emitter, letter->number, time);
    struct slice before = escaped_text(emitter->arena, escaper, buffer_slice(&part->text));
    enum style style = part->unpadded && letter->style < SINGLE ? SINGLE : letter->style;

    if (style == PAIR) {
        emit_pair(emitter, before, number);
        return;
    }
    emit_text(emitter, before);
    if (style == SPACED)
        emit_repeated(emitter, ' ', C_TEXT(emitter, "%s < 10", number), 1);
    if (style == SECONDS && seconds->negative)
        emit_piece(emitter, "pfy_put_sign", "pfy_write_sign",
                   C_TEXT(emitter, "%s, 0", seconds->negative), 1);

    if (style == WORD)
        emit_word(emitter, letter->words, letter->word_count, number, escaper);
    else if (style == SECONDS)
        emit_unsigned(emitter, seconds->magnitude, seconds->size);
    else if (style == TRIPLE)
        emit_piece(emitter, "pfy_put_digits", "pfy_write_digits",
                   C_TEXT(emitter, "%s, 2, 3", number), 3);
    else if (style == YEAR)
        emit_piece(
            emitter, "pfy_put_year", "pfy_write_year",
            C_TEXT(emitter, "&%s, %s, %s, %d", time, seconds->size, number, part->unpadded ? 1 : 4),
            MOST_FOR_LONG_NUMBER);
    else
        emit_unsigned(emitter, number, "2");
}

static void write_date(struct emitter *emitter, const struct plan *plan,
                       const struct escaper *escaper)
{
    const struct whole *seconds = &plan->whole;
    const char *time = declare(&emitter->code, "pfy_civil", "time", NULL);
    const struct date_part *part = parts_of(emitter, plan);

    add_line(&emitter->code, "pfy_set_civil(&%s, %s, %s, %s);", time, seconds->magnitude,
             seconds->negative ? seconds->negative : "false", seconds->size);
    for (; part->letter; part = part->next)
        emit_letter(emitter, plan, part, time, escaper);
    emit_own(emitter, buffer_slice(&part->text), escaper);
}

static void plan_letter(struct emitter *emitter, struct plan *plan, const struct letter *letter)
{
    const struct place *time = plan->subject;
    bool is_short = is_integer_place(time) && time->bytes && time->bytes <= 4;
    bool is_long = letter->style == SECONDS || (letter->style == YEAR && !is_short);
    bool started = plan->started;
    size_t longest = 0;

    if (letter->style != WORD) {
        plan_raw(plan, letter->style == SPACED                   ? DIGITS " "
                       : is_long && time->kind != PLACE_UNSIGNED ? DIGITS "-"
                                                                 : DIGITS);
        longest =
            is_long ? MOST_FOR_LONG_NUMBER : MOST_FOR_SHORT_NUMBER - 2 * (letter->style < TRIPLE);
    }
    for (size_t i = 0; i < letter->word_count; i++) {
        struct slice word = locale_word(emitter, letter->words, i);
        plan->started = started;
        plan_own(plan, word);
        longest = word.len > longest ? word.len : longest;
    }
    plan->most += longest;
}

bool plan_date(struct emitter *emitter, struct plan *plan)
{
    const struct place *time = plan->subject;
    const struct date_part *part = parts_of(emitter, plan);

    if (!part || !(is_integer_place(time) || is_real_place(time) || time->kind == PLACE_SCALAR))
        return false;
    for (plan->most = 1; part; part = part->next) {
        plan_own(plan, buffer_slice(&part->text));
        plan->most += part->text.len;
        if (part->letter)
            plan_letter(emitter, plan, part->letter);
    }
    plan->reading = READ_AS_WHOLE;
    plan->write = write_date;
    return true;
}
