/* Reads a constant expression. Brackets are already paired, so what is wrong inside a pair leaves
 * only that part unknown. */
#include <string.h>

#include "c_types/header/value.h"

static struct c_constant take_operand(struct evaluation *evaluation);

static bool next_is(const struct evaluation *evaluation, int kind)
{
    return evaluation->rest.at < evaluation->rest.end && evaluation->rest.at->kind == kind;
}

static bool take(struct evaluation *evaluation, int kind)
{
    bool found = next_is(evaluation, kind);

    evaluation->rest.at += found;
    return found;
}

static bool next_opens(const struct evaluation *evaluation, int kind)
{
    return next_is(evaluation, kind) && evaluation->rest.at->extent;
}

/* Gives the brackets too. */
static struct c_range take_brackets(struct evaluation *evaluation)
{
    const struct c_token *opener = evaluation->rest.at;

    evaluation->rest.at = token_after(opener);
    return (struct c_range){opener, evaluation->rest.at};
}

static struct c_constant take_inside(struct evaluation *evaluation)
{
    return evaluate_range(evaluation, token_inside(take_brackets(evaluation).at));
}

/* ---- Names ---- */

static struct c_constant take_call(struct evaluation *evaluation, const char *name)
{
    struct c_reader *reader = evaluation->reader;
    struct c_range arguments = token_inside(take_brackets(evaluation).at);
    struct c_constant first = evaluate_range(evaluation, take_item(reader, &arguments));
    struct c_constant second = evaluate_range(evaluation, arguments);

    return library_call(reader, name, first, arguments.at < arguments.end ? &second : NULL);
}

/* static_cast<type>(x) and its like, or numeric_limits<type>::max(). */
static struct c_constant take_template(struct evaluation *evaluation, const struct c_token *word)
{
    struct c_range *rest = &evaluation->rest;

    rest->at = after_term(word, rest->end);
    if (rest->at == word + 1)
        return unknown_of(NULL);

    const struct c_type *type = plain_type(
        evaluation->reader, type_in(evaluation, (struct c_range){word + 2, rest->at - 1}));
    if (next_opens(evaluation, '('))
        return constant_as(evaluation->reader, take_inside(evaluation), type);
    if (!is_integer_type(type) || !take(evaluation, TOKEN_SCOPE) || !take(evaluation, TOKEN_WORD) ||
        !next_opens(evaluation, '('))
        return unknown_of(NULL);
    word = take_brackets(evaluation).at - 1;
    if (token_is_word(word, "max") || token_is_word(word, "min") || token_is_word(word, "lowest"))
        return integer_limit(type, token_is_word(word, "max"));
    return unknown_of(NULL);
}

static struct c_constant take_named(struct evaluation *evaluation)
{
    struct c_range name = evaluation->rest;
    const struct c_symbol *symbol = NULL;

    if (starts_name(name.at, name.end))
        symbol = take_name(evaluation);
    else
        evaluation->rest.at++;
    name.end = evaluation->rest.at;
    if (symbol && symbol->definition)
        return symbol_value(evaluation->reader, symbol);

    const struct c_token *last = name.end - 1;
    const char *word = last->symbol ? last->symbol->name : "";
    if (next_is(evaluation, '<') && (strstr(word, "_cast") || strcmp(word, "numeric_limits") == 0))
        return take_template(evaluation, last);

    /* Another scope's max() or PI is not the library's. */
    if (last > name.at + 1 && !token_is_word(last - 2, "std"))
        word = "";
    if (!next_opens(evaluation, '(') && !next_opens(evaluation, '{'))
        return library_constant(evaluation->reader, word);

    const struct c_type *type = type_in(evaluation, name);
    return type ? initialised(evaluation, type, take_brackets(evaluation))
                : take_call(evaluation, word);
}

/* ---- Operands ---- */

static struct c_constant first_item(struct c_reader *reader, struct c_constant pointer)
{
    return constant_item(reader, pointer, integer_value(&boolean_type, 0));
}

static struct c_constant take_suffixes(struct evaluation *evaluation, struct c_constant operand)
{
    struct c_reader *reader = evaluation->reader;

    for (;;) {
        const struct c_token *at = evaluation->rest.at;
        bool is_arrow = next_is(evaluation, '-') && at[1].kind == '>';
        if (next_opens(evaluation, '[')) {
            operand = constant_item(reader, operand, take_inside(evaluation));
            continue;
        }
        if ((!is_arrow && !next_is(evaluation, '.')) || at + is_arrow + 1 >= evaluation->rest.end)
            return operand;

        const struct c_token *name = at + is_arrow + 1;
        evaluation->rest.at = name + 1;
        operand = is_arrow ? first_item(reader, operand) : operand;
        if (token_is_word(name, "size") && next_opens(evaluation, '(')) {
            take_brackets(evaluation);
            operand = constant_count(reader, operand);
        } else {
            operand = constant_field(reader, operand, name->symbol);
        }
    }
}

static const struct c_type *take_type(struct evaluation *evaluation)
{
    const struct c_type *type =
        next_opens(evaluation, '(') ? type_in(evaluation, token_inside(evaluation->rest.at)) : NULL;

    if (type)
        take_brackets(evaluation);
    return type;
}

static struct c_constant address_of(struct c_reader *reader, struct c_constant target)
{
    if (!target.type)
        return target;
    /* A character may be the start of more. */
    return (struct c_constant){type_copy(reader, (struct c_type){C_POINTER, .target = target.type}),
                               target.type->size == 1 ? pfy_failure() : target.value, NULL};
}

static struct c_constant take_any_operand(struct evaluation *evaluation)
{
    struct c_reader *reader = evaluation->reader;
    const struct c_token *at = evaluation->rest.at;
    const struct c_type *type = take_type(evaluation);

    if (type && next_opens(evaluation, '{'))
        return take_suffixes(evaluation, initialised(evaluation, type, take_brackets(evaluation)));
    if (type)
        return constant_as(reader, take_operand(evaluation), type);
    if (token_is_word(at, "sizeof")) {
        evaluation->rest.at++;
        type = take_type(evaluation);
        return size_of_constant(reader, type ? unknown_of(plain_type(reader, type))
                                             : take_operand(evaluation));
    }
    if (take(evaluation, '-') || take(evaluation, '+') || take(evaluation, '~') ||
        take(evaluation, '!'))
        return apply_unary(reader, at->kind, take_operand(evaluation));
    if (take(evaluation, '*'))
        return first_item(reader, take_operand(evaluation));
    if (take(evaluation, '&'))
        return address_of(reader, take_operand(evaluation));
    if (next_opens(evaluation, '('))
        return take_suffixes(evaluation, take_inside(evaluation));
    if (starts_literal(evaluation))
        return take_suffixes(evaluation, take_literal(evaluation));
    if (at->symbol || starts_name(at, evaluation->rest.end))
        return take_suffixes(evaluation, take_named(evaluation));
    return unknown_of(NULL);
}

static struct c_constant take_operand(struct evaluation *evaluation)
{
    if (evaluation->rest.at >= evaluation->rest.end || !value_descend(evaluation->reader))
        return unknown_of(NULL);

    struct c_constant operand = take_any_operand(evaluation);
    evaluation->reader->depth--;
    return operand;
}

/* ---- Operators ---- */

static unsigned precedence_of(int kind)
{
    static const unsigned char levels[][4] = {{'?'},
                                              {TOKEN_OR},
                                              {TOKEN_AND},
                                              {'|'},
                                              {'^'},
                                              {'&'},
                                              {TOKEN_EQUAL, TOKEN_UNEQUAL},
                                              {'<', '>', TOKEN_AT_MOST, TOKEN_AT_LEAST},
                                              {TOKEN_SHIFT_LEFT, TOKEN_SHIFT_RIGHT},
                                              {'+', '-'},
                                              {'*', '/', '%'}};

    for (unsigned i = 0; kind && i < COUNT_OF(levels); i++) {
        if (memchr(levels[i], kind, sizeof levels[i]))
            return i + 1;
    }
    return 0;
}

/* Takes operators that bind more tightly than `floor`. */
static struct c_constant take_expression(struct evaluation *evaluation, unsigned floor)
{
    struct c_reader *reader = evaluation->reader;
    struct c_range *rest = &evaluation->rest;

    if (!value_descend(reader))
        return unknown_of(NULL);

    struct c_constant left = take_operand(evaluation);
    while (rest->at < rest->end) {
        bool is_split = rest->at->kind == '>' && rest->at[1].kind == '>'; /* for C++'s templates */
        int operation = is_split ? TOKEN_SHIFT_RIGHT : rest->at->kind;
        unsigned precedence = precedence_of(operation);
        if (precedence <= floor)
            break;
        rest->at += 1 + is_split;

        struct c_constant right = take_expression(evaluation, operation == '?' ? 0 : precedence);
        if (operation != '?')
            left = apply_binary(reader, operation, left, right);
        else if (take(evaluation, ':'))
            left = apply_choice(reader, left, right, take_expression(evaluation, 0));
        else
            left = unknown_of(NULL);
    }
    reader->depth--;
    return left;
}

struct c_constant evaluate_range(const struct evaluation *outer, struct c_range range)
{
    struct evaluation evaluation = {outer->reader, outer->within, range};
    struct c_constant constant = take_expression(&evaluation, 0);

    return evaluation.rest.at == range.end ? constant : unknown_of(NULL);
}
