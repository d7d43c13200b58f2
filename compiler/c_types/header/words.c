/* Tells a declaration's type and name from the macros around them, which were defined in headers
 * that pfyc has not read: API foo_t *open(void) NOTHROW, or struct PACKED frame { … }. */
#include <ctype.h>
#include <string.h>

#include "c_types/header/declare.h"

/* How likely a word is to be the one that is looked for. */
enum odds {
    ODDS_NONE,
    ODDS_ATTRIBUTE,
    ODDS_MACRO_CALL,
    ODDS_RESERVED,
    ODDS_CAPITALS,
    ODDS_OTHER_ROLE,
    ODDS_PLAIN,
    ODDS_BEST
};

bool looks_like_macro(const char *name)
{
    while (*name && !islower((unsigned char)*name))
        name++;
    return !*name;
}

static bool is_reserved(const char *name)
{
    return name[0] == '_' && name[1] == '_';
}

static bool ends_with(const char *name, const char *end)
{
    size_t len = strlen(name);

    return len >= strlen(end) && strcmp(name + len - strlen(end), end) == 0;
}

bool looks_like_attribute(const char *name)
{
    static const char *const endings[] = {
        "PACKED", "packed", "PACKED__",   "PACK",       "ALIGNED", "aligned", "ALIGN",
        "UNUSED", "unused", "DEPRECATED", "deprecated", "API",     "EXPORT",  "DECLS"};

    if (!looks_like_macro(name) && !is_reserved(name))
        return false;
    for (size_t i = 0; i < COUNT_OF(endings); i++) {
        if (ends_with(name, endings[i]))
            return true;
    }
    return false;
}

static bool is_free_word(const struct c_token *token)
{
    return token->symbol && !token->symbol->keyword;
}

bool opens_group(const struct c_token *token, const struct c_token *end)
{
    if (token->kind != '(' || !token->extent)
        return false;

    const struct c_token *after = token_after(token);
    return token[1].kind == '*' || (after < end && after->kind == '(') ||
           (after < end && after->kind == '[' && after->extent && after[1].kind != '[');
}

const struct c_token *after_word(const struct c_token *word, const struct c_token *end)
{
    const struct c_token *next = word + 1;

    if (next == end || next->kind != '(' || (is_free_word(word) && opens_group(next, end)))
        return next;
    return token_after(next);
}

static const struct c_token *after_item(const struct c_token *token, const struct c_token *end)
{
    bool may_have_arguments = is_free_word(token) || token_has_role(token, ROLE_ATTRIBUTE) ||
                              token_has_role(token, ROLE_TYPE_OF);

    return may_have_arguments ? after_word(token, end) : token_after(token);
}

static enum odds odds_of(const struct c_token *word, const struct c_token *end, bool as_type)
{
    const char *name = word->symbol->name;
    bool has_arguments = after_word(word, end) != word + 1;

    if (looks_like_attribute(name))
        return ODDS_ATTRIBUTE;
    if (has_arguments)
        return as_type || looks_like_macro(name) || is_reserved(name) ? ODDS_MACRO_CALL : ODDS_BEST;
    if (ends_with(name, "_t"))
        return as_type ? ODDS_BEST : ODDS_OTHER_ROLE;
    if (is_reserved(name))
        return looks_like_macro(name) ? ODDS_MACRO_CALL : ODDS_RESERVED;
    return looks_like_macro(name) ? ODDS_CAPITALS : ODDS_PLAIN;
}

/* Of equal words the last wins, but of those with arguments the first. `end` is the declarator's.
 */
static const struct c_token *best_word(struct c_range range, const struct c_token *end,
                                       bool as_type)
{
    const struct c_token *best = NULL;
    enum odds best_odds = ODDS_NONE;

    for (const struct c_token *at = range.at; at < range.end; at = after_item(at, end)) {
        if (!is_free_word(at))
            continue;

        enum odds odds = odds_of(at, end, as_type);
        if (odds > best_odds || (odds == best_odds && (as_type || after_word(at, end) == at + 1))) {
            best = at;
            best_odds = odds;
        }
    }
    return best;
}

static const struct c_token *first_word(struct c_range range, const struct c_token *end)
{
    while (range.at < range.end && !is_free_word(range.at))
        range.at = after_item(range.at, end);
    return range.at < range.end ? range.at : NULL;
}

/* ---- Tags ---- */

/* Passes over an enum's underlying type or a C++ base class, if a body follows it. */
static const struct c_token *skip_base(const struct c_token *colon, const struct c_token *end)
{
    const struct c_token *at = colon + 1;

    while (at < end && !token_has_role(at, ROLE_TAG) &&
           (at->symbol || at->kind == TOKEN_SCOPE || at->kind == ','))
        at++;
    return at < end && at->kind == '{' ? at : colon;
}

bool is_standard_attribute(const struct c_token *token)
{
    return token->kind == '[' && token->extent && token[1].kind == '[';
}

struct c_tag_parts find_tag_parts(const struct c_token *keyword, const struct c_token *end)
{
    const struct c_token *first = NULL;
    const struct c_token *at = keyword + 1;
    bool is_function = false;

    for (; at < end; at = after_item(at, end)) {
        if (is_free_word(at)) {
            bool is_plain = after_word(at, end) == at + 1;
            is_function = is_function || (first && !is_plain);
            if (!first && is_plain && !looks_like_attribute(at->symbol->name))
                first = at;
        } else if (!token_has_role(at, ROLE_ATTRIBUTE) && !token_has_role(at, ROLE_NOISE) &&
                   !is_standard_attribute(at)) {
            break;
        }
    }

    struct c_range words = {keyword + 1, at};
    if (at < end && at->kind == ':')
        at = skip_base(at, end);
    if (at < end && at->kind == '{' && at->extent && !is_function)
        return (struct c_tag_parts){first ? best_word(words, end, true) : NULL, at,
                                    token_after(at)};
    return (struct c_tag_parts){first, NULL, first ? first + 1 : keyword + 1};
}

/* ---- Declarators ---- */

/* Where in a declarator its words can be. */
struct layout {
    bool has_type;                    /* a keyword gives it */
    const struct c_token *first_star; /* or the first group; NULL if there is neither */
    struct c_range names;
};

static bool ends_names(const struct c_token *token)
{
    return token->kind == '(' || token->kind == ')' || token->kind == ':' || token->kind == '=' ||
           token->kind == '{' || (token->kind == '[' && !is_standard_attribute(token));
}

static struct layout find_layout(struct c_range range)
{
    struct layout layout = {.names = range};
    const struct c_token *at = range.at;

    while (at < range.end) {
        if (token_has_role(at, ROLE_TAG)) {
            layout.has_type = true;
            layout.names.at = at = find_tag_parts(at, range.end).after;
        } else if (token_has_role(at, ROLE_TYPE_WORD) || token_has_role(at, ROLE_TYPE_OF)) {
            layout.has_type = true;
            layout.names.at = at = after_item(at, range.end);
        } else if (at->kind == '*' || opens_group(at, range.end)) {
            layout.first_star = layout.first_star ? layout.first_star : at;
            layout.names.at = ++at;
        } else if (ends_names(at)) {
            break;
        } else {
            at = after_item(at, range.end);
        }
    }
    layout.names.end = at;
    return layout;
}

static const struct c_token *first_known_type(struct c_range range, const struct c_token *end)
{
    for (const struct c_token *at = range.at; at < range.end; at = after_item(at, end)) {
        if (is_free_word(at) && at->symbol->type_definition && after_word(at, end) == at + 1)
            return at;
    }
    return NULL;
}

/* For a run of words with no star between the type and the name. */
static struct c_word_roles split_words(struct c_range words, const struct c_token *end)
{
    const struct c_token *known = first_known_type(words, end);
    const struct c_token *name =
        known ? best_word((struct c_range){known + 1, words.end}, end, false) : NULL;

    if (name)
        return (struct c_word_roles){known, name};

    const struct c_token *first = first_word(words, end);
    if (first)
        name = best_word((struct c_range){after_word(first, end), words.end}, end, false);
    if (name)
        words.end = name;
    return (struct c_word_roles){best_word(words, end, true), name};
}

struct c_word_roles find_word_roles(struct c_range range, bool has_specifiers)
{
    struct layout layout = find_layout(range);
    const struct c_token *type = NULL;

    if (has_specifiers && !layout.has_type) {
        if (!layout.first_star)
            return split_words(layout.names, range.end);

        struct c_range before = {range.at, layout.first_star};
        type = first_known_type(before, range.end);
        if (!type)
            type = best_word(before, range.end, true);
    }
    return (struct c_word_roles){type, best_word(layout.names, range.end, false)};
}
