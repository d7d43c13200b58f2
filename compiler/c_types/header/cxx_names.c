/* Reads qualified names and template arguments, and spells them as file scope must. */
#include <string.h>

#include "c_types/header/cxx.h"

/* The token after the `>` that closes a `<`, or NULL if it is a comparison. */
static const struct c_token *after_angles(const struct c_token *at, const struct c_token *end)
{
    size_t depth = 0;

    for (; at < end && at->kind != ';' && depth <= MAX_C_NESTING; at = token_after(at)) {
        if (at->kind == '<' && at[-1].symbol)
            depth++;
        else if (at->kind == '>' && at[-1].kind != '-' && --depth == 0)
            return at + 1;
    }
    return NULL;
}

const struct c_token *after_term(const struct c_token *at, const struct c_token *end)
{
    const struct c_token *after = NULL;

    if (at->symbol && at + 1 < end && at[1].kind == '<' && !token_is_word(at, "operator"))
        after = after_angles(at + 1, end);
    return after ? after : token_after(at);
}

const struct c_token *find_term(struct c_range range, int kind)
{
    while (range.at < range.end && range.at->kind != kind)
        range.at = after_term(range.at, range.end);
    return range.at < range.end ? range.at : range.end;
}

bool starts_name(const struct c_token *at, const struct c_token *end)
{
    at += at < end && at->kind == TOKEN_SCOPE;
    return at < end && at->symbol && !at->symbol->keyword;
}

/* ---- Template arguments ---- */

static bool is_literal_word(const struct c_token *token)
{
    return token_is_word(token, "true") || token_is_word(token, "false") ||
           token_is_word(token, "sizeof") || token_is_word(token, "nullptr");
}

static const char *respell(struct c_reader *reader, struct c_range range, bool *is_local)
{
    struct buffer text = {.arena = reader->arena};

    for (const struct c_token *at = range.at; at < range.end;) {
        if (at > range.at && (at->follows_space || (at->symbol && at[-1].symbol)))
            buffer_add_char(&text, ' ');
        if (starts_name(at, range.end) && !is_literal_word(at)) {
            struct cxx_name name = read_name(reader, (struct c_range){at, range.end}, true);
            buffer_add_text(&text, name.spelling);
            *is_local |= name.is_local;
            at = name.after;
        } else {
            struct slice token = span_text(at++->span);
            buffer_add(&text, token.data, token.len);
        }
    }
    return buffer_text(&text);
}

static bool is_type_argument(struct c_reader *reader, struct c_range range)
{
    const struct c_token *at = range.at;

    if (!starts_name(at, range.end))
        return at->symbol != NULL;
    if (is_literal_word(at) || token_is_word(at, "static_cast"))
        return false;

    const struct c_symbol *symbol = NULL;
    bool is_first = true;
    const char *word = "";
    for (at += at->kind == TOKEN_SCOPE; at < range.end && at->symbol; is_first = false) {
        struct c_scope *within = symbol_scope(symbol);
        word = at->symbol->name;
        symbol = is_first ? scope_lookup(reader, reader->scope, word, true)
                 : within ? scope_member(reader, within, word, true)
                          : NULL;
        at = after_term(at, range.end);
        if (at == range.end || at->kind != TOKEN_SCOPE)
            break;
        at++;
    }
    if (symbol)
        return symbol->type_definition || symbol->tagged || symbol->is_template;
    return !looks_like_macro(word) &&
           (at == range.end || at->symbol || (at->kind && strchr("*&([", at->kind)));
}

static void read_arguments(struct c_reader *reader, struct c_range list, struct cxx_name *name)
{
    struct buffer spelling = {.arena = reader->arena};
    struct c_parameter *last = NULL;

    reader->depth++;
    while (list.at < list.end && reader->depth < MAX_C_NESTING) {
        struct c_range range = {list.at, find_term(list, ',')};
        struct c_parameter *argument = ARENA_NEW(reader->arena, struct c_parameter);
        const char *text = "";

        /* A type is spelled here and once more as it is read, but only one of those goes deeper. */
        reader->only_spells++;
        if (reader_spend(reader, (size_t)(range.end - range.at) / 4, range.at->span))
            text = respell(reader, range, &name->is_local);
        reader->only_spells--;
        if (!reader->only_spells && *text && is_type_argument(reader, range))
            argument->type = cxx_read_type(reader, range);
        else
            argument->name = text;
        if (argument->name)
            argument->definition = definition_new(reader, range, NULL, NULL);
        buffer_format(&spelling, "%s%s", last ? ", " : "", text);
        if (last)
            last->next = argument;
        else
            name->arguments = argument;
        last = argument;
        list.at = range.end + (range.end < list.end);
    }
    reader->depth--;
    name->spelling = arena_format(reader->arena, "%s<%s>", name->spelling, buffer_text(&spelling));
}

/* ---- Names ---- */

static void read_word(struct c_reader *reader, struct cxx_name *name, bool is_first,
                      bool may_be_value)
{
    const char *word = name->last->symbol->name;

    name->symbol = is_first          ? scope_lookup(reader, reader->scope, word, may_be_value)
                   : name->qualifier ? scope_member(reader, name->qualifier, word, may_be_value)
                                     : NULL;
    /* An iterator keeps its container's arguments, which say what it leads to. */
    if (strcmp(word, "const_iterator") != 0 && strcmp(word, "iterator") != 0)
        name->arguments = NULL;
    if (name->symbol) {
        name->plain = name->spelling = name->symbol->name;
        name->is_local = name->symbol->is_closed;
    } else if (*name->plain) {
        name->plain = arena_format(reader->arena, "%s::%s", name->plain, word);
        name->spelling = arena_format(reader->arena, "%s::%s", name->spelling, word);
    } else {
        name->plain = name->spelling = word;
        name->is_local = is_first && reader->scope->parent;
    }
}

struct cxx_name read_name(struct c_reader *reader, struct c_range range, bool may_be_value)
{
    const struct c_token *at = range.at;
    struct cxx_name name = {.plain = ""};

    if (at->kind == TOKEN_SCOPE) {
        name.qualifier = reader->scopes[0];
        at++;
    }
    for (unsigned parts = 1;; parts++) {
        name.last = at;
        name.after = after_term(at, range.end);

        bool goes_on = name.after < range.end && name.after->kind == TOKEN_SCOPE &&
                       starts_name(name.after, range.end) && parts < MAX_C_NESTING;
        read_word(reader, &name, at == range.at, may_be_value && !goes_on);
        if (name.after > at + 1) {
            read_arguments(reader, (struct c_range){at + 2, name.after - 1}, &name);
            name.symbol = NULL;
        }
        if (!goes_on)
            break;
        name.qualifier = symbol_scope(name.symbol);
        at = name.after + 1;
    }
    name.is_one_word = name.after == range.at + 1;
    return name;
}

const struct c_type *type_of_name(struct c_reader *reader, const struct cxx_name *name)
{
    const struct c_symbol *symbol = name->symbol;

    if (symbol && symbol->type_definition)
        return symbol->type_definition->type;
    if (symbol && symbol->tagged)
        return type_of_tagged(reader, symbol->tagged);
    return type_copy(reader, (struct c_type){.kind = C_UNKNOWN,
                                             .name = name->plain,
                                             .spelling = name->spelling,
                                             .is_local = name->is_local,
                                             .parameters = name->arguments});
}
