/* Defines and expands macros. Only words are pasted into one token; other pieces are marked. */
#include <string.h>

#include "c_types/header/declare.h"

enum {
    MAX_MACRO_PARAMETERS = 127,
    LONGEST_QUOTATION = 1024
};

/* One use of a macro. */
struct use {
    const struct c_token *name;
    struct c_macro *macro;
    struct c_range *arguments;
};

static void add_parameter(struct c_reader *reader, struct c_macro *macro, struct c_symbol *name)
{
    macro->parameters = arena_extend(reader->arena, macro->parameters, macro->parameter_count,
                                     sizeof(struct c_symbol *));
    macro->parameters[macro->parameter_count++] = name;
}

/* `line` starts at the opening parenthesis, and is left after the closing one. */
static void read_parameters(struct c_reader *reader, struct c_macro *macro, struct c_range *line)
{
    macro->takes_arguments = true;
    for (line->at++; line->at < line->end && line->at->kind != ')'; line->at++) {
        if (line->at->kind == TOKEN_ELLIPSIS) {
            if (!line->at[-1].symbol)
                add_parameter(reader, macro, symbol_for(reader, slice_of("__VA_ARGS__")));
        } else if (line->at->symbol) {
            add_parameter(reader, macro, line->at->symbol);
        }
    }
    if (line->at < line->end)
        line->at++;
}

void macro_define(struct c_reader *reader, struct c_range line, const struct c_guard *guard)
{
    struct c_symbol *symbol = line.at < line.end ? line.at->symbol : NULL;

    /* Fallbacks such as "#define bool int" are for compilers that pfy does not serve. */
    if (!symbol || symbol->is_fixed || (symbol->keyword && guard))
        return;
    if (symbol->macro && guard_is_unlikely(guard))
        return;

    struct c_macro *macro = ARENA_NEW(reader->arena, struct c_macro);
    macro->span = line.at->span;
    line.at++;
    if (line.at < line.end && line.at->kind == '(' && !line.at->follows_space)
        read_parameters(reader, macro, &line);
    if (macro->parameter_count > MAX_MACRO_PARAMETERS)
        return;

    struct c_tokens body = {0};
    for (; line.at < line.end; line.at++)
        tokens_add(reader, &body, *line.at);
    macro->body = tokens_range(&body);
    macro->guard = guard;
    if (!symbol->macro && !reader->in_prelude)
        names_add(reader->arena, &reader->header->macro_names, symbol->name);
    symbol->macro = macro;
}

/* Takes a parenthesised list from the start of `input`, or gives false and takes nothing. */
static bool take_arguments(struct c_reader *reader, struct use *use, struct c_range *input)
{
    if (input->at == input->end || input->at->kind != '(')
        return false;

    size_t wanted = use->macro->parameter_count;
    size_t index = 0;
    size_t depth = 0;
    if (!reader_spend(reader, wanted, use->name->span))
        return false;
    use->arguments = arena_alloc(reader->arena, (wanted + 1) * sizeof *use->arguments);
    for (size_t i = 0; i <= wanted; i++)
        use->arguments[i] = (struct c_range){input->at + 1, input->at + 1};

    for (const struct c_token *at = input->at + 1; at < input->end; at++) {
        if (!reader_spend(reader, 1, use->name->span))
            return false;
        if (at->kind == ')' && depth == 0) {
            input->at = at + 1;
            return true;
        }
        if (at->kind == ',' && depth == 0 && index + 1 < wanted)
            use->arguments[++index].at = at + 1;
        depth += at->kind == '(';
        depth -= at->kind == ')';
        use->arguments[index].end = at + 1;
    }
    return false;
}

static const struct c_range *argument_for(const struct use *use, const struct c_token *token)
{
    for (size_t i = 0; i < use->macro->parameter_count; i++) {
        if (use->macro->parameters[i] == token->symbol)
            return &use->arguments[i];
    }
    return NULL;
}

static struct slice spelling_of(const struct c_token *token)
{
    return token->symbol ? slice_of(token->symbol->name) : span_text(token->span);
}

/* Joins `right` onto `left`, if that makes a word. */
static bool paste(struct c_reader *reader, struct c_token *left, const struct c_token *right)
{
    if (!left->symbol || (!right->symbol && right->kind != TOKEN_NUMBER))
        return false;

    struct slice start = spelling_of(left);
    struct slice rest = spelling_of(right);
    if (!reader_spend(reader, (start.len + rest.len) / 8, left->span))
        return false;

    const char *word = arena_format(reader->arena, "%s%.*s", start.data, (int)rest.len, rest.data);
    left->symbol = symbol_for(reader, slice_of(word));
    left->is_final = false;
    return true;
}

/* Keeps the text that # makes of an argument. Gives its number, or 0 if it is not kept. */
static unsigned quote(struct c_reader *reader, struct c_range argument)
{
    char text[LONGEST_QUOTATION];
    size_t len = 0;

    for (const struct c_token *at = argument.at; at < argument.end; at++) {
        struct slice spelling = spelling_of(at);
        bool is_quoted = at->kind == TOKEN_STRING && *spelling.data == '#';
        if (is_quoted || len + spelling.len >= sizeof text)
            return 0;
        if (at > argument.at && at->is_spaced && !at->is_pasted)
            text[len++] = ' ';
        memcpy(text + len, spelling.data, spelling.len);
        len += spelling.len;
    }
    if ((reader->quotations.count + 1) >> QUOTATION_BITS)
        return 0;
    names_add(reader->arena, &reader->quotations, arena_copy(reader->arena, text, len));
    return (unsigned)reader->quotations.count;
}

static void add_unexpanded(struct c_reader *reader, struct c_range part, bool joins,
                           struct c_tokens *out)
{
    if (joins && part.at < part.end && paste(reader, &out->items[out->count - 1], part.at)) {
        part.at++;
        joins = false;
    }
    for (; part.at < part.end && reader_spend(reader, 1, part.at->span); part.at++) {
        tokens_add(reader, out, *part.at);
        out->items[out->count - 1].is_pasted |= joins;
        joins = false;
    }
}

/* The macro's body with the arguments in their places. */
static struct c_tokens substitute(struct c_reader *reader, const struct use *use)
{
    struct c_range body = use->macro->body;
    struct c_tokens out = {0};
    size_t operand_start = 0; /* where the left side of a ## starts in `out` */

    for (const struct c_token *at = body.at; at < body.end; at++) {
        if (!reader_spend(reader, 1, use->name->span))
            break;
        if (at->kind == TOKEN_PASTE)
            continue;

        bool after_paste = at > body.at && at[-1].kind == TOKEN_PASTE;
        bool before_paste = at + 1 < body.end && at[1].kind == TOKEN_PASTE;
        const struct c_range *argument = argument_for(use, at);
        if (!after_paste)
            operand_start = out.count;

        struct c_token own = *at;
        if (own.kind == '#' && at + 1 < body.end && argument_for(use, at + 1)) {
            own.kind = TOKEN_STRING;
            own.quotation = quote(reader, *argument_for(use, ++at)) & ((1U << QUOTATION_BITS) - 1);
        }
        if (own.symbol)
            own.span = use->name->span;

        size_t start = out.count;
        if (argument && !after_paste && !before_paste)
            macros_expand(reader, *argument, &out);
        else
            add_unexpanded(reader, argument ? *argument : (struct c_range){&own, &own + 1},
                           out.count > operand_start, &out);
        if (out.count > start)
            out.items[start].is_spaced = own.is_spaced;
    }
    return out;
}

static void replace(struct c_reader *reader, const struct use *use, struct c_tokens *out)
{
    size_t start = out->count;

    reader->depth++;
    struct c_tokens body = substitute(reader, use);
    use->macro->is_expanding = true;
    macros_expand(reader, tokens_range(&body), out);
    use->macro->is_expanding = false;
    reader->depth--;

    if (out->count > start)
        out->items[start].is_spaced = use->name->is_spaced;
    if (use->macro->guard || use->name->is_unsure) {
        for (size_t i = start; i < out->count; i++)
            out->items[i].is_unsure = true;
    }
}

/* A macro that probably does not exist counts only under the same condition as its definition. */
static bool is_in_force(const struct c_macro *macro, const struct c_guard *here)
{
    if (!guard_is_unlikely(macro->guard))
        return true;
    if (!guard_is_unlikely(here))
        return false;

    const char *test = macro->guard->unlikely->test;
    return macro->guard->unlikely == here->unlikely ||
           (test && here->unlikely->test && strcmp(test, here->unlikely->test) == 0);
}

/* Replaces `token`, with any arguments at the start of `input`, if it names a macro. */
static bool try_macro(struct c_reader *reader, struct c_token *token, struct c_range *input,
                      struct c_tokens *out)
{
    struct use use = {token, token->symbol ? token->symbol->macro : NULL, NULL};

    if (!use.macro || token->is_final || reader->gave_up || !is_in_force(use.macro, reader->guard))
        return false;
    if (use.macro->is_expanding || reader->depth >= 4 * MAX_C_NESTING) {
        token->is_final = true;
        return false;
    }
    if (use.macro->takes_arguments && !take_arguments(reader, &use, input))
        return false;
    replace(reader, &use, out);
    return true;
}

static bool is_operand_of_defined(const struct c_tokens *out)
{
    size_t count = out->count;

    if (count && out->items[count - 1].kind == '(')
        count--;
    return count && token_is_word(&out->items[count - 1], "defined");
}

void macros_expand(struct c_reader *reader, struct c_range input, struct c_tokens *out)
{
    while (input.at < input.end && reader_spend(reader, 1, input.at->span)) {
        struct c_token token = *input.at++;
        size_t start = out->count;

        if (token.symbol && token.symbol->macro && is_operand_of_defined(out))
            token.is_final = true;
        for (;;) {
            if (!try_macro(reader, &token, &input, out)) {
                tokens_add(reader, out, token);
                break;
            }
            /* An expansion may end in the name of a macro whose arguments come after it. */
            if (out->count == start || input.at == input.end || input.at->kind != '(')
                break;
            token = out->items[--out->count];
        }
    }
}

struct c_range macro_expansion(struct c_reader *reader, struct c_symbol *symbol)
{
    struct c_token word = {TOKEN_WORD, .span = symbol->macro->span, .symbol = symbol};

    /* The opening token lets each of the others look at the one before it. */
    reader->guard = symbol->macro->guard;
    reader->tokens = (struct c_tokens){0};
    tokens_add(reader, &reader->tokens, (struct c_token){.kind = TOKEN_OTHER});
    macros_expand(reader, (struct c_range){&word, &word + 1}, &reader->tokens);
    pair_brackets(reader);

    struct c_range range = tokens_range(&reader->tokens);
    range.at++;
    return range;
}
