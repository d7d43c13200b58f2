/* Finds a locale in the table that is generated from CLDR. */
#include "analyse/locale/locale.h"

#include <ctype.h>
#include <string.h>

#include "support/suggest.h"

enum {
    MAX_SUGGESTIONS = 4
};

/* Many locales share a rule or a list of words, so a row holds their indexes. */
struct locale_row {
    char name[16];
    unsigned char rule, last_group, other_groups, least_lead;
    unsigned short words[PFY_WORDS_COUNT];
};

#include "analyse/locale/cldr_table.inc"

const char *locale_name_at(size_t index)
{
    return index < COUNT_OF(rows) ? rows[index].name : NULL;
}

/* In lower case with underscores, and without the encoding that $LANG carries. */
static char *plain_name(struct arena *arena, const char *name)
{
    char *plain = arena_copy(arena, name, strcspn(name, "."));

    for (char *at = plain; *at; at++)
        *at = (char)(*at == '-' ? '_' : tolower((unsigned char)*at));
    return plain;
}

static const struct locale_row *find_row(const char *plain)
{
    for (const struct locale_row *row = rows; row < rows + COUNT_OF(rows); row++) {
        size_t at = 0;
        while (plain[at] && plain[at] == tolower((unsigned char)row->name[at]))
            at++;
        if (!plain[at] && !row->name[at])
            return row;
    }
    return NULL;
}

const struct locale *locale_find(struct arena *arena, const char *name)
{
    const struct locale_row *row = find_row(plain_name(arena, name));

    if (!row)
        return NULL;

    struct locale *locale = ARENA_NEW(arena, struct locale);
    locale->name = row->name;
    locale->rule = &rules[row->rule];
    locale->runtime =
        (pfy_locale)PFY_LOCALE(locale->rule->run, locale->rule->singular, row->last_group,
                               row->other_groups, row->least_lead, 0);
    for (size_t i = 0; i < PFY_WORDS_COUNT; i++)
        locale->runtime.words[i] = word_lists[row->words[i]];
    return locale;
}

/* How far a locale's name is from what was typed, or SIZE_MAX if it is not near. One that starts
 * alike is the nearer of two. */
static size_t remoteness(const char *typed, const char *name)
{
    struct suggestion suggestion = {.typed = typed};
    size_t alike = 0;

    suggestion_offer(&suggestion, name);
    while (alike < 3 && typed[alike] && typed[alike] == name[alike])
        alike++;
    return suggestion.best ? 4 * suggestion.distance + 3 - alike : SIZE_MAX;
}

/* The language that a name starts with, as "de" is for "de_XY" and for "deutsch". */
static const struct locale_row *find_language(struct arena *arena, const char *typed)
{
    size_t len = strcspn(typed, "_");
    const struct locale_row *row = find_row(arena_copy(arena, typed, len));

    return row || len < 2 ? row : find_row(arena_copy(arena, typed, 2));
}

static const char *suggest_locales(struct arena *arena, const char *typed)
{
    const struct locale_row *language = find_language(arena, typed);
    struct names near = {0};
    size_t least = SIZE_MAX;

    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        size_t distance = remoteness(typed, rows[i].name);
        least = distance < least ? distance : least;
    }
    if (language)
        names_add(arena, &near, language->name);
    for (size_t i = 0; least != SIZE_MAX && i < COUNT_OF(rows); i++) {
        if (near.count < MAX_SUGGESTIONS && &rows[i] != language &&
            remoteness(typed, rows[i].name) == least)
            names_add(arena, &near, rows[i].name);
    }
    if (!near.count)
        return "name one as CLDR does, such as en, de_CH or pt-PT";

    struct buffer hint = {.arena = arena};
    for (size_t i = 0; i < near.count; i++) {
        const char *before = !i ? "did you mean " : i + 1 < near.count ? ", " : " or ";
        buffer_format(&hint, "%s%s", before, near.items[i]);
    }
    buffer_add_char(&hint, '?');
    return buffer_text(&hint);
}

const struct locale *locale_choose(struct compilation *compilation)
{
    struct arena *arena = compilation->arena;
    const char *name = compilation->options->locale;
    const struct locale *locale = name ? locale_find(arena, name) : NULL;

    if (name && !locale)
        report_error(compilation->diagnostics, NO_SPAN,
                     suggest_locales(arena, plain_name(arena, name)), "unknown locale '%s'", name);
    return locale ? locale : locale_find(arena, "en");
}
