/* Rewrites one C++ declaration as the tokens of a C one. */
#include <string.h>

#include "c_types/header/cxx.h"

struct rewrite {
    struct c_reader *reader;
    struct c_tokens out;
    struct cxx_facts facts;
    struct c_range whole;
};

static void simplify(struct rewrite *rewrite, struct c_range range, unsigned depth);

static void copy_as(struct rewrite *rewrite, const struct c_token *token, int kind)
{
    struct c_token copy = *token;

    copy.kind = (unsigned char)kind;
    copy.extent = 0;
    tokens_add(rewrite->reader, &rewrite->out, copy);
}

static const struct c_token *copy_up_to(struct rewrite *rewrite, const struct c_token *at,
                                        const struct c_token *end)
{
    for (; at < end; at++)
        tokens_add(rewrite->reader, &rewrite->out, *at);
    return end;
}

/* Adds a word that the sifter takes for a typedef's name. */
static void add_type(struct rewrite *rewrite, const struct c_token *at, const char *name,
                     const struct c_type *type)
{
    struct arena *arena = rewrite->reader->arena;
    struct c_symbol *symbol = ARENA_NEW(arena, struct c_symbol);

    symbol->name = name;
    symbol->type_definition = ARENA_NEW(arena, struct c_declared);
    symbol->type_definition->type = type;
    copy_as(rewrite, at, TOKEN_WORD);
    rewrite->out.items[rewrite->out.count - 1].symbol = symbol;
}

/* ---- auto ---- */

static bool is_arrow(const struct c_token *at, const struct c_token *end)
{
    return at + 1 < end && at->kind == '-' && at[1].kind == '>';
}

static bool is_function_suffix(const struct c_token *at)
{
    return token_is_word(at, "override") || token_is_word(at, "final") ||
           token_is_word(at, "noexcept") || token_is_word(at, "throw") ||
           token_is_word(at, "try") || token_is_word(at, "requires");
}

static const struct c_type *type_of_initialiser(struct c_reader *reader, struct c_range value)
{
    struct c_type type = type_of_words(WORD_CHAR);

    if (value.at->kind == TOKEN_STRING && value.end[-1].kind == TOKEN_STRING) {
        type.qualifiers = C_CONST;
        return type_copy(
            reader,
            (struct c_type){.kind = C_POINTER, .depth = 1, .target = type_copy(reader, type)});
    }
    if (value.at->kind == TOKEN_CHARACTER && value.at + 1 == value.end)
        return type_copy(reader, type);
    if (starts_name(value.at, value.end)) {
        struct cxx_name name = read_name(reader, value, true);
        if (name.symbol && name.symbol->is_value && name.after == value.end)
            return name.symbol->value_type;
        if (symbol_tagged(name.symbol) && name.after < value.end &&
            token_after(name.after) == value.end)
            return type_of_name(reader, &name);
    }
    return NULL;
}

static void simplify_auto(struct rewrite *rewrite, const struct c_token *word,
                          const struct c_token *end, unsigned depth)
{
    struct c_reader *reader = rewrite->reader;
    const struct c_token *at = word;
    const struct c_type *type = NULL;
    bool is_function = depth > 0;

    for (; at < end && at->kind != '=' && at->kind != '{' && !is_arrow(at, end);
         at = token_after(at))
        is_function |= at->kind == '(' || at->kind == '*';
    if (!reader_spend(reader, (size_t)(at - word) / 8, word->span))
        return;
    if (is_arrow(at, end)) {
        struct c_range result = {at + 2, at + 2};
        while (result.end < end && result.end->kind != '=' && result.end->kind != '{' &&
               !is_function_suffix(result.end))
            result.end = after_term(result.end, end);
        simplify(rewrite, result, depth + 1);
        return;
    }
    if (is_function || at + 1 >= end) {
        type = type_opaque(reader, "its type is auto; write the type out");
    } else {
        struct c_range value = at->kind == '{' ? token_inside(at) : (struct c_range){at + 1, end};
        type = value.at < value.end ? type_of_initialiser(reader, value) : NULL;
    }
    if (!type)
        type = type_copy(
            reader, (struct c_type){
                        .kind = C_UNKNOWN, .name = "auto", .spelling = "auto", .is_local = true});
    add_type(rewrite, word, "auto", type);
}

/* ---- The rest. Each gives the token after those that it has dealt with. ---- */

static const struct c_token *simplify_name(struct rewrite *rewrite, struct c_range range)
{
    struct c_reader *reader = rewrite->reader;
    struct cxx_name name = read_name(reader, range, false);
    const struct c_symbol *symbol = name.symbol;

    if (name.is_one_word && (!symbol || (symbol->scope && !symbol->tagged)))
        return copy_up_to(rewrite, range.at, name.after);
    add_type(rewrite, name.last,
             name.is_one_word ? name.last->symbol->name
                              : arena_format(reader->arena, "::%s", name.plain),
             type_of_name(reader, &name));
    return name.after;
}

/* What may follow a function's parameters. */
static const struct c_token *skip_suffixes(struct rewrite *rewrite, struct c_range rest,
                                           unsigned depth)
{
    const struct c_token *at = rest.at;

    for (; at < rest.end; at++) {
        if (token_has_role(at, ROLE_QUALIFIER))
            rewrite->facts.is_const |= !depth && token_is_word(at, "const");
        else if (at->kind == TOKEN_AND)
            rewrite->facts.is_deleted = true; /* for all that a template can call it on */
        else if (is_arrow(at, rest.end) || token_is_word(at, "requires"))
            return find_term((struct c_range){at, rest.end}, '=');
        else if (is_function_suffix(at))
            at = at + 1 < rest.end && at[1].kind == '(' ? at + 1 + at[1].extent : at;
        else if (at->kind != '&')
            break;
    }
    return at;
}

static bool follows_macro(const struct rewrite *rewrite)
{
    const struct c_symbol *word =
        rewrite->out.count ? rewrite->out.items[rewrite->out.count - 1].symbol : NULL;

    return word && (looks_like_macro(word->name) || strncmp(word->name, "__", 2) == 0);
}

static const struct c_token *simplify_parenthesis(struct rewrite *rewrite, struct c_range range,
                                                  unsigned depth)
{
    const struct c_token *opener = range.at;
    struct c_range rest = {token_after(opener), range.end};
    size_t start = rewrite->out.count;
    /* As in DEPRECATED("why") const char *name(); */
    bool is_decoration = follows_macro(rewrite) && rest.at + 1 < rest.end && rest.at[1].symbol &&
                         !is_function_suffix(rest.at + 1) && !is_function_suffix(rest.at);

    if (!depth && opener[1].kind >= TOKEN_NUMBER && opener[1].kind <= TOKEN_STRING &&
        !follows_macro(rewrite))
        return rest.at; /* a variable's initialiser */
    copy_as(rewrite, opener, '(');
    simplify(rewrite, token_inside(opener), depth + 1);
    copy_as(rewrite, opener + opener->extent, ')');
    rewrite->out.items[start].extent = (uint32_t)(rewrite->out.count - 1 - start);
    return is_decoration ? rest.at : skip_suffixes(rewrite, rest, depth);
}

static const struct c_token *simplify_keyword(struct rewrite *rewrite, struct c_range range)
{
    const struct c_token *at = range.at;

    if (token_has_role(at, ROLE_TAG)) {
        struct cxx_head head = find_head(at, range.end);
        bool stands_alone = at == rewrite->whole.at && head.after == rewrite->whole.end;
        add_type(rewrite, at, "::", type_of_head(rewrite->reader, &head, stands_alone));
        return head.after;
    }
    if (token_has_role(at, ROLE_ATTRIBUTE))
        return after_word(at, range.end);
    rewrite->facts.is_inline |= token_is_word(at, "inline");
    rewrite->facts.is_constexpr |= token_is_word(at, "constexpr");
    if (token_has_role(at, ROLE_NOISE))
        return at + 1;
    return copy_up_to(rewrite, at,
                      token_has_role(at, ROLE_TYPE_OF) ? after_word(at, range.end) : at + 1);
}

static const struct c_token *simplify_punctuation(struct rewrite *rewrite, struct c_range range,
                                                  unsigned depth)
{
    const struct c_token *at = range.at;
    const struct c_token *end = at + 1;

    switch (at->kind) {
    case '(':
        if (at->extent && depth < MAX_C_NESTING)
            return simplify_parenthesis(rewrite, range, depth);
        copy_as(rewrite, at, TOKEN_OTHER);
        return token_after(at);
    case '=':
    case '{':
        rewrite->facts.is_deleted |= end < range.end && token_is_word(end, "delete");
        rewrite->facts.has_initialiser |= depth == 0;
        rewrite->facts.default_count += depth == 1;
        return find_term(range, ',');
    case ':':
        while (end < range.end && end->kind != ',' && end->kind != '=' && end->kind != '{')
            end = token_after(end);
        return copy_up_to(rewrite, at, end);
    case '&':
    case TOKEN_AND:
        copy_as(rewrite, at, '*');
        return end;
    default:
        return is_standard_attribute(at) ? token_after(at)
                                         : copy_up_to(rewrite, at, token_after(at));
    }
}

static void simplify(struct rewrite *rewrite, struct c_range range, unsigned depth)
{
    while (range.at < range.end && depth <= MAX_C_NESTING &&
           reader_spend(rewrite->reader, 1, range.at->span)) {
        if (token_is_word(range.at, "auto"))
            simplify_auto(rewrite, range.at++, range.end, depth);
        else if (starts_name(range.at, range.end))
            range.at = simplify_name(rewrite, range);
        else if (range.at->symbol)
            range.at = simplify_keyword(rewrite, range);
        else
            range.at = simplify_punctuation(rewrite, range, depth);
    }
}

void cxx_read_simple(struct c_reader *reader, struct c_range range, struct c_tagged *holder)
{
    struct rewrite rewrite = {reader, .whole = range};
    struct c_declaration declaration = {reader, holder, .facts = &rewrite.facts, .written = range};

    simplify(&rewrite, range, 0);
    read_declaration(&declaration, tokens_range(&rewrite.out));
}

const struct c_type *cxx_read_type(struct c_reader *reader, struct c_range range)
{
    struct rewrite rewrite = {.reader = reader};
    const struct c_type *type = NULL;
    struct c_declaration declaration = {reader, .facts = &rewrite.facts, .only_type = &type};

    simplify(&rewrite, range, 0);
    read_declaration(&declaration, tokens_range(&rewrite.out));
    return type ? type : type_opaque(reader, "pfyc cannot read its type");
}
