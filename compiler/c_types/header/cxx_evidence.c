/* Finds what no C compiler would take, in headers whose names do not say that they are C++. */
#include "c_types/header/cxx.h"

struct inquiry {
    const struct c_reader *reader;
    const struct c_guard *guard;
};

static int kind_at(struct c_range rest, ptrdiff_t offset)
{
    return offset < rest.end - rest.at ? rest.at[offset].kind : TOKEN_END;
}

static bool is_untyped_word(const struct c_token *token, const char *word)
{
    return token_is_word(token, word) && !token->symbol->type_definition;
}

static bool shows_anywhere(const struct inquiry *inquiry, struct c_range rest)
{
    const struct c_token *at = rest.at;
    int second = kind_at(rest, 1);
    int third = kind_at(rest, 2);

    if (!at->symbol)
        return false;
    if (second == TOKEN_SCOPE || (token_is_word(at, "const") && second == TOKEN_WORD))
        return third == (second == TOKEN_SCOPE ? TOKEN_WORD : '&');
    return inquiry->reader->includes_arduino && second == TOKEN_WORD &&
           (is_untyped_word(at, "String") || is_untyped_word(at, "IPAddress"));
}

static bool shows_in_declaration(struct c_range rest)
{
    const struct c_token *at = rest.at;
    int second = kind_at(rest, 1);
    int third = kind_at(rest, 2);

    if (second != TOKEN_WORD)
        return (token_is_word(at, "template") && second == '<') ||
               (is_untyped_word(at, "namespace") && second == '{') ||
               (at->symbol && second == '<' && (third == TOKEN_WORD || third == TOKEN_NUMBER));
    if (is_untyped_word(at, "class") || is_untyped_word(at, "namespace"))
        return third == '{' || (third == ':' && kind_at(rest, 3) == TOKEN_WORD &&
                                !looks_like_macro(at[3].symbol->name));
    if (token_is_word(at, "struct"))
        return (third == ':' || token_is_word(at + 1 + (third != TOKEN_END), "final")) &&
               find_tag_parts(at, rest.end).body;
    if (token_is_word(at, "enum"))
        return token_is_word(at + 1, "struct") ||
               (token_is_word(at + 1, "class") && third == TOKEN_WORD &&
                find_tag_parts(at, rest.end).body);
    if (is_untyped_word(at, "using"))
        return third == '=' || token_is_word(at + 1, "namespace");
    return (token_is_word(at, "inline") && token_is_word(at + 1, "constexpr")) ||
           (token_is_word(at, "constexpr") && token_is_word(at + 1, "auto"));
}

/* Whether a parenthesis after a word is followed by what only a method can have. */
static bool ends_method(struct c_range rest)
{
    const struct c_token *opener = rest.at;
    struct c_range suffix = {token_after(opener), rest.end};

    if (suffix.at == suffix.end)
        return false;
    if (token_is_word(suffix.at, "const"))
        return kind_at(suffix, 1) == ';' || kind_at(suffix, 1) == '{' ||
               (kind_at(suffix, 1) == TOKEN_WORD && token_is_word(suffix.at + 1, "noexcept"));
    return suffix.at->kind == '{' && opener[-2].symbol &&
           !looks_like_macro(opener[-1].symbol->name);
}

/* A label, an initialiser, a reference, a static member or a method. */
static bool shows_in_struct(struct c_range rest)
{
    const struct c_token *at = rest.at;
    bool is_first = at[-1].kind == ';' || at[-1].kind == '{';

    if (token_is_word(at, "public") || token_is_word(at, "private") ||
        token_is_word(at, "protected"))
        return is_first && kind_at(rest, 1) == ':';
    if (at->kind == '(')
        return at[-1].symbol && !at[-1].symbol->keyword && ends_method(rest);
    return at->kind == '=' || at->kind == '&' || token_is_word(at, "static") ||
           (at->kind == '{' && at[-1].symbol && !looks_like_macro(at[-1].symbol->name) &&
            (kind_at(rest, (ptrdiff_t)at->extent + 1) == ';') && at[-2].symbol);
}

static bool shows_in_parameters(const struct inquiry *inquiry, struct c_range list,
                                bool is_function)
{
    for (; list.at < list.end; list.at = token_after(list.at)) {
        bool has_default = token_has_role(list.at, ROLE_TYPE_WORD) &&
                           kind_at(list, 1) == TOKEN_WORD && kind_at(list, 2) == '=';
        if (guard_is_within(inquiry->guard, list.at->guard) &&
            ((has_default && is_function) || shows_anywhere(inquiry, list)))
            return true;
    }
    return false;
}

/* Bodies of functions, initialisers, widths and bounds are passed over. */
static bool shows_within(const struct inquiry *inquiry, struct c_range rest, unsigned depth)
{
    const struct c_token *start = rest.at;

    for (bool in_expression = false; rest.at < rest.end;) {
        const struct c_token *at = rest.at;
        const struct c_token *next = token_after(at);
        bool follows_name = at > start && at[-1].symbol && !looks_like_macro(at[-1].symbol->name);

        if (!in_expression && guard_is_within(inquiry->guard, at->guard) &&
            (shows_anywhere(inquiry, rest) || shows_in_declaration(rest) ||
             (depth && shows_in_struct(rest)) ||
             (at->kind == '(' && shows_in_parameters(inquiry, token_inside(at), follows_name))))
            return true;
        if (token_has_role(at, ROLE_TAG)) {
            struct c_tag_parts parts = find_tag_parts(at, rest.end);
            if (parts.body && !token_is_word(at, "enum") && depth < MAX_C_NESTING &&
                shows_within(inquiry, token_inside(parts.body), depth + 1))
                return true;
            next = parts.after;
        }
        in_expression = at->kind == '=' || at->kind == ':' || (in_expression && at->kind != ';');
        rest.at = next;
    }
    return false;
}

bool cxx_is_evident(const struct c_reader *reader, const struct c_guard *guard)
{
    return shows_within(&(struct inquiry){reader, guard}, tokens_range(&reader->tokens), 0);
}
