/* Adds up the most that each statement of a template can write. */
#include "c_types/structs/max_size.h"

#include <string.h>

#include "analyse/builtins/builtins.h"
#include "c_types/structs/follow.h"
#include "c_types/structs/range.h"
#include "c_types/structs/targets.h"
#include "tree/build.h"
#include "tree/meaning.h"

enum {
    MOST_FLOAT_DIGITS = 39, /* before the point */
    MOST_AROUND_BYTES = 2,  /* the padding of base 64, or a list's brackets */
    MOST_AROUND_JSON_ITEM = 8,
    MOST_VALUES_FOLLOWED = 100000,
    LONGEST_GREATEST = 200,
    MOST_TURNS = 1 << 20
};

static struct amount *size_of_nodes(struct walk *walk, const struct node *list);
static struct amount *size_of_expr(struct walk *walk, const struct expr *expr,
                                   const struct escaper *escaper);

/* Variables that are made of each other could take time that doubles with each. */
static struct amount *size_of_value(struct walk *walk, const struct expr *value,
                                    const struct escaper *escaper)
{
    return ++walk->values_followed <= MOST_VALUES_FOLLOWED ? size_of_expr(walk, value, escaper)
                                                           : NULL;
}

static struct amount *size_of_target(struct walk *walk, struct target target,
                                     const struct escaper *escaper)
{
    if (!target.place)
        return target.value ? size_of_value(walk, target.value, escaper) : NULL;
    if (target.part != THE_PLACE)
        return size_of_any_field(&walk->sizer, target.place, target.part == ANY_KEY, escaper);
    if (escaper && escaper->runtime->write_json)
        return size_of_place(&walk->sizer, place_as_part(walk->sizer.binding, target.place),
                             escaper);
    return size_of_place(&walk->sizer, place_as_text(walk->sizer.binding, target.place), escaper);
}

/* ---- Built-ins ---- */

/* Whether an expression is sure to give neither a list nor a record. */
static bool is_scalar(struct walk *walk, const struct expr *expr)
{
    struct target target = target_of(walk, expr);

    if (target.place && target.part == THE_PLACE)
        return target.place->kind < PLACE_LIST || target.place->is_bytes;
    if (expr->kind == EXPR_PATH && target.value)
        return ++walk->values_followed <= MOST_VALUES_FOLLOWED && is_scalar(walk, target.value);
    if (expr->kind == EXPR_PATH || expr->kind == EXPR_SUBSCRIPT || expr->kind == EXPR_ARITHMETIC)
        return target.part == ANY_KEY || expr->kind == EXPR_ARITHMETIC;
    if (expr->kind == EXPR_CALL && expr->call->native &&
        (!expr->call->native->growth || expr->call->native->takes_bytes))
        return true;

    /* Operators may give any operand, and some built-ins any argument but the first. */
    const struct expr *rest = expr->operands;
    if (expr->kind == EXPR_CALL)
        rest = expr->call->args;
    if (expr->kind == EXPR_CALL && rest && !builtin_keeps_lists(expr->call->native))
        rest = rest->next;
    for (; rest && !expr_is_condition(expr); rest = rest->next) {
        if (!is_scalar(walk, rest))
            return false;
    }
    return true;
}

/* A number's overhead allows for the digits of the largest double. This is what narrower types
 * leave unused of that. */
static size_t unused_digits(struct walk *walk, const struct call *call)
{
    const struct native *native = call->native;
    const pfy_conversion *conversion = native->data;
    const struct expr *number = call->args;
    bool converts = native->run == pfy_convert_decimal ||
                    (native->run == pfy_convert_real && strchr("fF", conversion->letter));

    if (!number ||
        (!converts && native->run != pfy_builtin_number && native->run != pfy_builtin_fixed))
        return 0;
    while (converts && number->next)
        number = number->next;

    struct target target = target_of(walk, number);
    if (!target.place || target.part != THE_PLACE)
        return 0;
    if (target.place->kind == PLACE_SIGNED || target.place->kind == PLACE_UNSIGNED)
        return PFY_MAX_WHOLE_DIGITS - MOST_FOR_INTEGER;
    return target.place->kind == PLACE_FLOAT ? PFY_MAX_WHOLE_DIGITS - MOST_FLOAT_DIGITS : 0;
}

static struct amount *size_for_each_byte(struct walk *walk, const struct call *call)
{
    const struct place *bytes = bytes_given(walk, call);
    const struct expr *separator = call->args ? call->args->next : NULL;
    struct amount *each = amount_of(walk->arena, call->native->overhead);

    if (!call->args || (!bytes && !is_scalar(walk, call->args)) ||
        (separator && !is_scalar(walk, separator)))
        return NULL;
    if (separator)
        each = amount_add(each, size_of_expr(walk, separator, NULL));

    struct amount *count = bytes && bytes->capacity
                               ? amount_of_constant(walk->arena, bytes->capacity)
                               : size_of_expr(walk, call->args, NULL);
    return amount_plus(amount_multiply(each, count), MOST_AROUND_BYTES);
}

/* A built-in may repeat its overhead and its other arguments for each item of a list. */
static struct amount *size_of_builtin(struct walk *walk, const struct call *call)
{
    const struct native *native = call->native;
    struct amount *lists = amount_of(walk->arena, 0);
    struct amount *scalars = amount_of(walk->arena, 0);
    struct amount *turns = amount_of(walk->arena, 1);

    if (native->takes_bytes)
        return size_for_each_byte(walk, call);
    for (const struct expr *arg = call->args; arg && native->growth; arg = arg->next) {
        struct target target = target_of(walk, arg);
        const struct place *place = target.part == THE_PLACE ? target.place : NULL;
        if (place && place->kind == PLACE_LIST && (native->takes_lists || !place->is_bytes)) {
            lists = amount_add(lists, size_of_place(&walk->sizer, place, NULL));
            turns = amount_add(turns, count_of_all_items(&walk->sizer, place));
            if (arg != call->args) /* it may be handed on, to be printed as JSON */
                scalars = amount_plus(scalars, MOST_AROUND_JSON_ITEM);
        } else if (is_scalar(walk, arg)) {
            scalars = amount_add(scalars, size_of_expr(walk, arg, NULL));
        } else {
            return NULL;
        }
    }

    struct amount *each = amount_plus(amount_times(scalars, native->growth),
                                      native->overhead - unused_digits(walk, call));
    return amount_add(amount_multiply(each, turns), amount_times(lists, native->growth));
}

/* ---- Expressions and statements ---- */

static struct amount *size_of_any(struct walk *walk, const struct expr *first,
                                  const struct escaper *escaper)
{
    struct amount *most = amount_of(walk->arena, 0);

    for (const struct expr *expr = first; most && expr; expr = expr->next)
        most = amount_cover(most, size_of_expr(walk, expr, escaper));
    return most;
}

static struct amount *size_of_expr(struct walk *walk, const struct expr *expr,
                                   const struct escaper *escaper)
{
    const struct expr *operands = expr->operands;
    const struct place *number;

    switch (expr->kind) {
    case EXPR_LITERAL:
        return size_of_literal(&walk->sizer, &expr->literal, escaper);
    case EXPR_CALL:
        if (expr->call->escaper && !expr->call->callee)
            return size_of_expr(walk, expr->call->args, expr->call->escaper);
        if (expr->call->native && expr->call->native->bounded && !expr->call->callee)
            return size_escaped(size_of_builtin(walk, expr->call), escaper);
        return size_of_target(walk, target_of(walk, expr), escaper);
    case EXPR_PATH:
        if (expr->path.is_data)
            return amount_cover(
                size_of_target(walk, target_of(walk, expr), escaper),
                size_escaped(size_of_target(walk, target_of(walk, expr), NULL), escaper));
        /* fall through */
    case EXPR_ENUMERATOR:
    case EXPR_SUBSCRIPT:
        return size_of_target(walk, target_of(walk, expr), escaper);
    case EXPR_ARITHMETIC:
        number = target_of(walk, expr).place;
        return size_of_place(&walk->sizer, number ? number : &(struct place){.kind = PLACE_DOUBLE},
                             escaper);
    case EXPR_FIRST_SET:
        return size_of_any(walk, operands, escaper);
    case EXPR_AND:
    case EXPR_AND_LEFT:
        return amount_cover(
            size_of_expr(walk, expr->kind == EXPR_AND ? operands->next : operands, escaper),
            amount_of(walk->arena, MOST_FOR_BOOL));
    case EXPR_CHOICE:
        return size_of_any(walk, operands->next, escaper);
    case EXPR_RAW:
        return size_of_expr(walk, operands, NULL);
    case EXPR_BLOCK:
        return size_of_nodes(walk, expr->body);
    case EXPR_CONCAT:
        return size_escaped(size_of_nodes(walk, expr->body), escaper);
    case EXPR_LOOP:
        return amount_of(walk->arena, MOST_FOR_INTEGER);
    default:
        return amount_of(walk->arena, MOST_FOR_BOOL);
    }
}

static bool is_never_nil(struct walk *walk, const struct expr *expr)
{
    while (expr->kind == EXPR_RAW)
        expr = expr->operands;
    if (expr->kind != EXPR_ARITHMETIC && (expr->kind != EXPR_PATH || expr->operands))
        return false;

    struct target target = target_of(walk, expr);
    return target.place && target.part == THE_PLACE && !target.place->present;
}

static struct amount *size_of_print(struct walk *walk, const struct print *print)
{
    struct amount *size = size_of_expr(walk, print->value, print->escaper);

    if (is_never_nil(walk, print->value))
        return size;
    return amount_cover(size, size_of_nodes(walk, print->otherwise));
}

static struct amount *size_of_branches(struct walk *walk, const struct branch *branch)
{
    struct amount *most = amount_of(walk->arena, 0);

    for (; most && branch; branch = branch->next)
        most = amount_cover(most, size_of_nodes(walk, branch->body));
    return most;
}

/* A constant expression of type long long for sums of literals and constants, or else NULL. */
static const char *constant_text(struct walk *walk, const struct expr *expr)
{
    if (expr->kind == EXPR_ARITHMETIC) {
        pfy_operator how = expr->operation.how;
        const struct expr *second = expr->operands->next;
        bool divides = how == PFY_DIVIDE && second->kind == EXPR_LITERAL &&
                       pfy_is_integer(&second->literal) && second->literal.as.integer > 0;
        const char *left = constant_text(walk, expr->operands);
        const char *right = left ? constant_text(walk, second) : NULL;
        return right && (how <= PFY_MULTIPLY || divides)
                   ? arena_format(walk->arena, "(%s %s %s)", left, operator_symbol(how), right)
                   : NULL;
    }
    if (expr->kind == EXPR_LITERAL)
        return pfy_is_integer(&expr->literal) && expr->literal.as.natural <= INT32_MAX
                   ? arena_format(walk->arena, "%luLL", (unsigned long)expr->literal.as.natural)
                   : NULL;

    const struct place *place = expr->kind == EXPR_PATH || expr->kind == EXPR_ENUMERATOR
                                    ? target_of(walk, expr).place
                                    : NULL;
    return place && !place->character && place_is_whole(place) &&
                   (place->is_constant || expr->kind == EXPR_ENUMERATOR)
               ? arena_format(walk->arena, "(long long)%s", place->value)
               : NULL;
}

/* The same for the most that a range's last end can be, as in LENGTH(XS) - 1. */
static const char *greatest_text(struct walk *walk, const struct expr *expr)
{
    const struct place *list = list_measured(walk, expr);

    if (list)
        return list->capacity ? arena_format(walk->arena, "(long long)(%s)", list->capacity) : NULL;
    if (expr->kind == EXPR_PATH && !expr->path.step_count && target_of(walk, expr).greatest)
        return target_of(walk, expr).greatest;
    if (expr->kind != EXPR_ARITHMETIC ||
        (expr->operation.how != PFY_ADD && expr->operation.how != PFY_SUBTRACT))
        return constant_text(walk, expr);

    const char *left = greatest_text(walk, expr->operands);
    const char *right = left ? constant_text(walk, expr->operands->next) : NULL;
    return right ? arena_format(walk->arena, "(%s %s %s)", left,
                                operator_symbol(expr->operation.how), right)
                 : NULL;
}

/* No buffer is made for a range that only a wide type bounds. */
static struct amount *enter_range(struct walk *walk, const struct expr *ends, struct target *item)
{
    const struct place *first = place_at(walk, ends->operands);
    const struct place *last = place_at(walk, ends->operands->next);

    if (!first || !last)
        return NULL;

    struct range range = range_of_loop(first, last);
    pfy_wide span = range.most;
    *item = (struct target){.place = place_within(walk->arena, range)};

    const char *from = constant_text(walk, ends->operands);
    const char *to = greatest_text(walk, ends->operands->next);
    if (from && to && !(first->is_literal && last->is_literal))
        return amount_of_constant(walk->arena,
                                  arena_format(walk->arena,
                                               "(%s < %s ? 0 : (unsigned long long)(%s - %s + 1))",
                                               to, from, to, from));
    return pfy_operate(&span, PFY_SUBTRACT, range.least.bits, range.least.negative) &&
                   span.bits < MOST_TURNS
               ? amount_of(walk->arena, span.bits + 1)
               : NULL;
}

/* Gives the loop's variables their meaning, and gives the most turns that it can take. */
static struct amount *enter_loop(struct walk *walk, const struct loop *loop)
{
    struct target collection = target_of(walk, loop->collection);
    const struct place *place = collection.part == THE_PLACE ? collection.place : NULL;
    struct target item = {.place = place, .part = ANY_FIELD};
    struct target key = {.place = place, .part = ANY_KEY};
    struct target position = {.place = place_computed(walk->arena, PLACE_UNSIGNED, "0")};
    struct amount *turns = NULL;

    if (loop->collection->kind == EXPR_RANGE) {
        turns = enter_range(walk, loop->collection, &item);
        key = position;
    } else if (place && place->kind == PLACE_LIST) {
        item = (struct target){.place = place_item(walk->sizer.binding, place, "0")};
        key = position;
        turns = amount_of_constant(walk->arena, place->capacity);
    } else if (place && place->kind == PLACE_RECORD) {
        turns = amount_of(walk->arena, place->origin->type->tagged->member_count);
    }
    walk->variables[loop->item->id] = item;
    if (loop->key)
        walk->variables[loop->key->id] = key;
    return turns;
}

static struct amount *size_of_loop(struct walk *walk, const struct loop *loop)
{
    struct amount *turns = enter_loop(walk, loop);
    struct amount *otherwise = size_of_nodes(walk, loop->otherwise);

    if (loop->collection->kind == EXPR_LITERAL)
        return otherwise;
    if (!turns)
        return NULL;

    struct amount *turn = amount_plus(size_of_nodes(walk, loop->body), loop->between.len);
    return amount_cover(
        amount_plus(amount_multiply(turn, turns), loop->before.len + loop->after.len), otherwise);
}

static struct amount *size_of_nodes(struct walk *walk, const struct node *list)
{
    struct amount *sum = amount_of(walk->arena, 0);

    for (const struct node *node = list; sum && node; node = node->next) {
        if (node->kind == NODE_TEXT) {
            sum = amount_plus(sum, node->text.len);
        } else if (node->kind == NODE_PRINT) {
            sum = amount_add(sum, size_of_print(walk, &node->print));
        } else if (node->kind == NODE_IF) {
            sum = amount_add(sum, size_of_branches(walk, node->branches));
        } else if (node->kind == NODE_FOR) {
            sum = amount_add(sum, size_of_loop(walk, node->loop));
        } else if (node->kind == NODE_LET) {
            struct target target = target_of(walk, node->let.value);
            const char *greatest = target.place ? greatest_text(walk, node->let.value) : NULL;
            target.greatest = greatest && strlen(greatest) <= LONGEST_GREATEST ? greatest : NULL;
            if (!target.place && !target.value)
                target.value = node->let.value;
            walk->variables[node->let.variable->id] = target;
            sum = amount_add(sum, size_of_nodes(walk, node->let.body));
        }
    }
    return sum;
}

const char *max_size_expression(struct compilation *compilation, const struct tree *tree)
{
    struct arena *arena = compilation->arena;
    struct binding *binding = tree->binding;

    if (!binding)
        return NULL;

    /* Looking at a place here must not add to what the generated source asserts. */
    struct uses uses = binding->uses;
    struct walk walk = {
        {arena, binding, tree->style, {.arena = arena}, 0, {.arena = arena}, {.arena = arena}},
        arena,
        arena_alloc(arena, (tree->variable_count + 1) * sizeof *walk.variables),
        0};
    binding_forget_uses(binding);
    walk.variables[0].place = place_root(binding, "data");

    struct amount *size = amount_plus(size_of_nodes(&walk, tree->body), 1);
    binding->uses = uses;
    if (size)
        buffer_add_text(&binding->alias_definitions, buffer_text(&walk.sizer.part_definitions));
    return amount_expression(size);
}
