/* Turns the tokens of one declaration into the grammar's terminals. */
#include "c_types/header/c_grammar.h"

/* One declarator on its way through. */
struct sieve {
    struct c_declaration *declaration;
    struct c_word_roles roles;
    const struct c_token *end;
    unsigned depth;
};

static void sift_list(struct c_declaration *declaration, struct c_range list, unsigned depth);

static void add(struct c_declaration *declaration, int kind, const struct c_token *token)
{
    declaration->terminals = arena_extend(declaration->reader->arena, declaration->terminals,
                                          declaration->count, sizeof *declaration->terminals);
    declaration->terminals[declaration->count++] = (struct c_terminal){kind, token};
}

/* Each of these gives the token after those that it has dealt with. */

static const struct c_token *sift_tag(const struct sieve *sieve, const struct c_token *keyword)
{
    struct c_tag_parts parts = find_tag_parts(keyword, sieve->end);

    add(sieve->declaration, TERMINAL_TAG_KEYWORD, keyword);
    if (parts.tag)
        add(sieve->declaration, TERMINAL_TAG, parts.tag);
    if (parts.body)
        add(sieve->declaration, TERMINAL_BODY, parts.body);
    return parts.after;
}

static const struct c_token *sift_keyword(const struct sieve *sieve, const struct c_token *word)
{
    switch (word->symbol->keyword->role) {
    case ROLE_TYPE_WORD:
    case ROLE_STORAGE:
        add(sieve->declaration, TERMINAL_WORD, word);
        break;
    case ROLE_QUALIFIER:
        add(sieve->declaration, TERMINAL_QUALIFIER, word);
        break;
    case ROLE_TAG:
        return sift_tag(sieve, word);
    case ROLE_TYPE_OF:
        add(sieve->declaration, TERMINAL_TYPE_MACRO, word);
        return after_word(word, sieve->end);
    case ROLE_ATTRIBUTE:
        return after_word(word, sieve->end);
    case ROLE_NOISE:
        break;
    }
    return word + 1;
}

static const struct c_token *sift_word(const struct sieve *sieve, const struct c_token *word)
{
    const struct c_token *after = after_word(word, sieve->end);

    if (word == sieve->roles.name) {
        add(sieve->declaration, TERMINAL_NAME, word);
        return word + 1;
    }
    if (word == sieve->roles.type)
        add(sieve->declaration, after == word + 1 ? TERMINAL_TYPE_NAME : TERMINAL_TYPE_MACRO, word);
    return after;
}

static const struct c_token *sift_parenthesis(const struct sieve *sieve,
                                              const struct c_token *opener)
{
    if (opens_group(opener, sieve->end)) {
        add(sieve->declaration, TERMINAL_GROUP, opener);
        return opener + 1;
    }
    if (opener->extent && sieve->depth < MAX_C_NESTING) {
        add(sieve->declaration, '(', opener);
        sift_list(sieve->declaration, token_inside(opener), sieve->depth + 1);
        add(sieve->declaration, ')', opener);
    } else {
        add(sieve->declaration, TERMINAL_STRAY, opener);
    }
    return token_after(opener);
}

static const struct c_token *sift_punctuation(const struct sieve *sieve,
                                              const struct c_token *token)
{
    switch (token->kind) {
    case '(':
        return sift_parenthesis(sieve, token);
    case '[':
        if (!token->extent)
            add(sieve->declaration, TERMINAL_STRAY, token);
        else if (token[1].kind != '[')
            add(sieve->declaration, TERMINAL_BOUNDS, token);
        break;
    case ':':
        /* Its token is the width if that is a single one, and else the colon. */
        add(sieve->declaration, TERMINAL_WIDTH, token + 2 == sieve->end ? token + 1 : token);
        return sieve->end;
    case '=':
        return sieve->end;
    case '*':
    case ')':
        add(sieve->declaration, token->kind, token);
        break;
    case TOKEN_ELLIPSIS:
        add(sieve->declaration, TERMINAL_ELLIPSIS, token);
        break;
    case TOKEN_STRING: /* of extern "C" */
        break;
    default:
        add(sieve->declaration, TERMINAL_STRAY, token);
        break;
    }
    return token_after(token);
}

static void sift_declarator(const struct sieve *sieve, const struct c_token *at)
{
    while (at < sieve->end) {
        if (!at->symbol)
            at = sift_punctuation(sieve, at);
        else if (at->symbol->keyword)
            at = sift_keyword(sieve, at);
        else
            at = sift_word(sieve, at);
    }
}

/* At depth 0 the list is a declaration's declarators, and below that a function's parameters. */
static void sift_list(struct c_declaration *declaration, struct c_range list, unsigned depth)
{
    for (const struct c_token *start = list.at; start < list.end;) {
        const struct c_token *end = start;
        while (end < list.end && end->kind != ',')
            end = token_has_role(end, ROLE_TAG) ? find_tag_parts(end, list.end).after
                                                : token_after(end);

        bool has_specifiers = depth > 0 || start == list.at;
        struct c_word_roles roles = find_word_roles((struct c_range){start, end}, has_specifiers);
        sift_declarator(&(struct sieve){declaration, roles, end, depth}, start);
        if (end == list.end)
            break;
        add(declaration, ',', end);
        start = end + 1;
    }
}

void sift_declaration(struct c_declaration *declaration, struct c_range range)
{
    sift_list(declaration, range, 0);
}
