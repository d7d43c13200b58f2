#include "read/dialects/personify/expressions.h"

#include <errno.h>
#include <math.h>
#include <stdlib.h>

#include "read/parse/scanner.h"

static struct slice lower_case(struct parser *parser, struct span key)
{
    struct slice text = span_text(key);
    char *copy = arena_copy(parser->arena, text.data, text.len);

    for (size_t i = 0; i < text.len; i++) {
        if (copy[i] >= 'A' && copy[i] <= 'Z')
            copy[i] = (char)(copy[i] - 'A' + 'a');
    }
    return (struct slice){copy, text.len};
}

struct expr *key_path(struct parser *parser, struct span key)
{
    return parser_path(parser, key, ROOT_NAME, lower_case(parser, key));
}

struct expr *key_call(struct parser *parser, struct span key, struct expr *args, struct span end)
{
    struct expr *callee = key_path(parser, key);
    struct expr *expr = expr_call(parser->arena, span_join(key, end), callee, args);

    expr->call->no_function = NO_FUNCTION_GIVES_CALLEE;
    if (callee->path.step_count == 1)
        expr->call->builtin_name = callee->path.steps[0].key;
    return expr;
}

struct expr *quoted_string(struct parser *parser, struct span quoted)
{
    struct slice text = span_text(quoted);

    return expr_string(parser->arena, quoted, (struct slice){text.data + 1, text.len - 2});
}

struct expr *unquoted_string(struct parser *parser, struct span text)
{
    return expr_string(parser->arena, text, with_plain_spaces(parser->arena, span_text(text)));
}

/* Stores the nearest value, and says whether the number was in range. */
static bool read_number(struct parser *parser, struct span number, pfy_value *value)
{
    struct slice text = span_text(number);
    const char *digits = arena_copy(parser->arena, text.data, text.len);
    bool is_whole = !strpbrk(digits, ".eE");

    errno = 0;
    if (digits[0] == '0' && is_one_of(digits[1], "xXbB")) {
        uint64_t whole = strtoull(digits + 2, NULL, is_one_of(digits[1], "xX") ? 16 : 2);
        *value = errno ? pfy_nil() : whole > INT64_MAX ? pfy_uint(whole) : pfy_int((int64_t)whole);
        return !errno;
    }
    if (is_whole && *digits == '-') {
        *value = pfy_int(strtoll(digits, NULL, 10));
    } else if (is_whole) {
        uint64_t whole = strtoull(digits, NULL, 10);
        *value = whole > INT64_MAX ? pfy_uint(whole) : pfy_int((int64_t)whole);
    }
    if (is_whole && !errno)
        return true;

    double real = strtod(digits, NULL);
    *value = pfy_double(real);
    return !is_whole && real < HUGE_VAL && real > -HUGE_VAL;
}

struct expr *test_number(struct parser *parser, struct span number)
{
    pfy_value value;

    read_number(parser, number, &value);
    return expr_literal(parser->arena, number, value);
}

struct expr *bare_number(struct parser *parser, struct span number)
{
    struct slice text = span_text(number);
    size_t sign = *text.data == '-';
    bool is_padded = text.len > sign + 1 && text.data[sign] == '0' && text.data[sign + 1] != '.';
    pfy_value value;

    if (is_padded || !read_number(parser, number, &value))
        return expr_string(parser->arena, number, text);
    return expr_literal(parser->arena, number, value);
}

struct chain chain_of(struct expr *operand)
{
    return (struct chain){operand, NULL, operand, 0};
}

static struct chain chain_add(struct parser *parser, struct chain chain, enum expr_kind kind,
                              struct expr *operand)
{
    if (kind == EXPR_FIRST_SET && chain.innermost && chain.innermost->kind == kind) {
        chain.last->next = operand;
    } else {
        /* The last operand becomes the operator, so that whatever links to it stays right. */
        struct expr *left = ARENA_NEW(parser->arena, struct expr);

        *left = *chain.last;
        left->next = operand;
        *chain.last = (struct expr){.kind = kind, .span = left->span, .operands = left};
        chain.innermost = chain.last;
        chain.depth++;
    }
    chain.innermost->span.end = chain.root->span.end = operand->span.end;
    chain.last = operand;
    return chain;
}

struct chain chain_and(struct parser *parser, struct chain chain, struct expr *operand)
{
    return chain_add(parser, chain, parser->options->and_gives_left ? EXPR_AND_LEFT : EXPR_AND,
                     operand);
}

struct chain chain_or(struct parser *parser, struct chain chain, struct expr *operand)
{
    return chain_add(parser, chain, EXPR_FIRST_SET, operand);
}

bool chain_is_mixed(struct chain before, struct chain after)
{
    return before.innermost && before.innermost->kind != after.innermost->kind;
}

struct alternatives alternatives_add(struct alternatives alternatives, struct chain chain)
{
    alternatives.list = expr_list_add(alternatives.list, chain.root);
    alternatives.last_operand = chain.last;
    return alternatives;
}

bool alternatives_add_block(struct parser *parser, struct alternatives *alternatives,
                            struct span word)
{
    if (alternatives->last_operand->kind != EXPR_CALL)
        return false;

    struct expr **link = &alternatives->last_operand->call->args;
    while (*link)
        link = &(*link)->next;
    *link = alternatives->block = expr_new(parser->arena, EXPR_BLOCK, word);
    return true;
}

struct expr *joined(struct parser *parser, enum expr_kind kind, struct expr_list list)
{
    if (list.first == list.last)
        return list.first;
    return expr_operator(parser->arena, kind, span_join(list.first->span, list.last->span),
                         list.first, list.first->next);
}

struct expr *as_condition(struct parser *parser, struct expr *expr)
{
    return expr_is_condition(expr) ? expr : expr_is(parser->arena, IS_FILLED, expr);
}

static struct expr *as_value(struct parser *parser, struct expr *expr)
{
    struct arena *arena = parser->arena;

    if (!expr_is_condition(expr))
        return expr;
    return expr_choice(arena, expr->span, expr, expr_literal(arena, expr->span, pfy_bool(true)),
                       expr_literal(arena, expr->span, pfy_bool(false)));
}

struct expr *test_joined(struct parser *parser, enum expr_kind kind, struct expr_list list)
{
    struct expr_list conditions = {0};

    if (list.first == list.last)
        return list.first;
    for (struct expr *operand = list.first, *next; operand; operand = next) {
        next = operand->next;
        conditions = expr_list_add(conditions, as_condition(parser, operand));
    }
    return joined(parser, kind, conditions);
}

struct expr *test_not(struct parser *parser, struct span mark, struct expr *operand)
{
    return expr_operator(parser->arena, EXPR_NOT, span_join(mark, operand->span),
                         as_condition(parser, operand), NULL);
}

struct expr *test_compare(struct parser *parser, struct expr *left, enum comparison comparison,
                          struct expr *right)
{
    struct expr *expr =
        expr_operator(parser->arena, EXPR_COMPARE, span_join(left->span, right->span),
                      as_value(parser, left), as_value(parser, right));

    expr->comparison = comparison;
    return expr;
}

struct variable *loop_variable(struct parser *parser, struct span key)
{
    struct slice name = lower_case(parser, key);

    if (memchr(name.data, '.', name.len))
        return NULL;

    struct variable *variable = parser_variable(parser, false);
    variable->name = name.data;
    return variable;
}

struct macro *macro_named(struct parser *parser, const struct variable *name)
{
    struct macro *macro = ARENA_NEW(parser->arena, struct macro);

    macro->name = name->name;
    return macro;
}

struct macro *macro_with_parameter(struct parser *parser, struct macro *macro,
                                   const struct variable *parameter)
{
    macro->parameters = (const char **)arena_extend(parser->arena, (void *)macro->parameters,
                                                    macro->parameter_count, sizeof(const char *));
    macro->parameters[macro->parameter_count++] = parameter->name;
    return macro;
}
