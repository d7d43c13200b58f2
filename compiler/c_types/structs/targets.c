#include "c_types/structs/targets.h"

#include "c_types/structs/follow.h"
#include "c_types/structs/range.h"
#include "tree/build.h"

const struct place *place_at(struct walk *walk, const struct expr *expr)
{
    struct target target = target_of(walk, expr);

    if (target.part != THE_PLACE || !target.place)
        return NULL;
    return expr->wants_number ? place_as_number(walk->arena, target.place) : target.place;
}

static const struct place *shape_of_extreme(struct walk *walk, const struct call *call)
{
    const struct place *first = place_at(walk, call->args);
    const struct place *second = place_at(walk, call->args->next);

    if (!first || !second || !place_is_whole(first) || !place_is_whole(second))
        return NULL;
    return place_present_if(
        walk->arena,
        place_within(walk->arena, range_of_extreme(place_range(first), place_range(second),
                                                   call->native->run == pfy_builtin_min)),
        first->present ? first->present : second->present);
}

const struct place *list_measured(struct walk *walk, const struct expr *expr)
{
    const struct call *call = expr->kind == EXPR_CALL ? expr->call : NULL;

    if (!call || call->callee || !call->native || call->native->run != pfy_builtin_length ||
        expr_count(call->args) != 1)
        return NULL;

    const struct place *list = place_at(walk, call->args);
    return list && list->kind == PLACE_LIST && !list->is_bytes && !list->form ? list : NULL;
}

/* What is known of a number or an item that is computed. */
static const struct place *shape_of(struct walk *walk, const struct expr *expr)
{
    const struct expr *first = expr->operands;
    const struct native *native =
        expr->kind == EXPR_CALL && !expr->call->callee ? expr->call->native : NULL;
    const struct place *place;

    switch (expr->kind) {
    case EXPR_LITERAL:
        return place_for_literal(walk->arena, &expr->literal);
    case EXPR_LOOP:
        return place_computed(
            walk->arena, loop_property_is_bool(expr->loop.property) ? PLACE_BOOL : PLACE_UNSIGNED,
            "0");
    case EXPR_ARITHMETIC:
        place = place_at(walk, first);
        return shape_of_operation(walk->arena, expr->operation, place, place_at(walk, first->next));
    case EXPR_SUBSCRIPT:
        place = place_at(walk, first);
        return place && place->kind == PLACE_LIST
                   ? place_present_if(walk->arena, place_item(walk->sizer.binding, place, "0"),
                                      "in_range")
                   : NULL;
    case EXPR_CHOICE:
    case EXPR_FIRST_SET:
        first = expr->kind == EXPR_CHOICE ? first->next : first;
        for (place = place_at(walk, first); place && first->next; first = first->next)
            place = shape_of_either(walk->arena, place, place_at(walk, first->next));
        return place;
    default:
        if (list_measured(walk, expr))
            return place_present_if(walk->arena, place_computed(walk->arena, PLACE_UNSIGNED, "0"),
                                    "has_list");
        return native && (native->run == pfy_builtin_min || native->run == pfy_builtin_max) &&
                       expr_count(expr->call->args) == 2
                   ? shape_of_extreme(walk, expr->call)
                   : NULL;
    }
}

struct target target_of(struct walk *walk, const struct expr *expr)
{
    struct target target = {.place = shape_of(walk, expr)};

    if (expr->kind == EXPR_ENUMERATOR)
        target.place = expr->enumerator;
    if (expr->kind == EXPR_CALL && expr->call->c_function && !expr->call->c_function->takes_writer)
        target.place = place_result(walk->sizer.binding, expr->call->c_function, "result");
    if (expr->kind == EXPR_CALL && expr->call->native && !expr->call->callee &&
        expr->call->native->run == pfy_builtin_as_list) {
        const struct place *bytes = bytes_given(walk, expr->call);
        target.place = bytes ? place_of_byte_list(walk->arena, bytes) : NULL;
    }
    if (expr->kind != EXPR_PATH)
        return target;

    const struct path *path = &expr->path;
    target = path->root == ROOT_OPERAND ? target_of(walk, expr->operands)
                                        : walk->variables[path->variable ? path->variable->id : 0];
    target.value = path->step_count ? NULL : target.value;
    for (size_t i = 0; target.place && i < path->step_count; i++)
        target.place = target.part == THE_PLACE ? place_step(walk->arena, walk->sizer.binding,
                                                             target.place, &path->steps[i])
                                                : NULL;
    return target;
}

const struct place *bytes_given(struct walk *walk, const struct call *call)
{
    struct target target = call->args ? target_of(walk, call->args) : (struct target){0};

    return target.place && target.part == THE_PLACE
               ? place_of_bytes(walk->arena, target.place, true)
               : NULL;
}
