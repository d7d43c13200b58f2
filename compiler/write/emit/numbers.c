/* Converts, compares and keeps the numbers that generated code computes. */
#include "write/emit/numbers.h"

#include <ctype.h>
#include <string.h>

#include "write/emit/typed/typed.h"

bool is_wide(const struct place *place)
{
    return place->kind == PLACE_EITHER && place->first->kind == PLACE_SIGNED;
}

struct place *either_number(struct emitter *emitter, const char *when, const struct place *first,
                            const struct place *second)
{
    if (c_is_true(when) || c_is_false(when))
        return place_present_if(emitter->arena, c_is_true(when) ? first : second, NULL);

    struct place *either = ARENA_NEW(emitter->arena, struct place);
    *either = (struct place){PLACE_EITHER, .when = when,
                             .first = place_present_if(emitter->arena, first, NULL),
                             .second = place_present_if(emitter->arena, second, NULL)};
    return either;
}

struct place *integer_from(struct emitter *emitter, struct range range, const char *bits,
                           const char *negative)
{
    struct place *integer = place_within(emitter->arena, range);

    if (integer->type_name) {
        integer->value = C_TEXT(emitter, "(%s)%s", integer->type_name, bits);
        return integer;
    }

    struct place *wide =
        either_number(emitter, negative, integer_from(emitter, range_of(INT64_MIN, 0), bits, NULL),
                      integer_from(emitter, range_of(0, UINT64_MAX), bits, NULL));
    if (is_wide(wide))
        wide->range = integer->range;
    return wide;
}

struct place *real_from(struct emitter *emitter, enum place_kind kind, const char *value)
{
    struct place *real = ARENA_NEW(emitter->arena, struct place);

    *real =
        (struct place){kind, .value = value, .type_name = kind == PLACE_FLOAT ? "float" : "double"};
    return real;
}

const char *number_as(struct emitter *emitter, const struct place *number, const char *type)
{
    if (number->kind == PLACE_EITHER)
        return c_choice(emitter->arena, number->when, number_as(emitter, number->first, type),
                        number_as(emitter, number->second, type));
    if (number->type_name && strcmp(number->type_name, type) == 0 && !number->is_literal)
        return number->value;
    return C_TEXT(emitter, "(%s)%s", type, number->value);
}

const char *bits_as(struct emitter *emitter, const struct place *integer, const char *type)
{
    return number_as(emitter, is_wide(integer) ? integer->second : integer, type);
}

const char *sign_of(struct emitter *emitter, const struct place *integer)
{
    struct range range = place_range(integer);

    if (is_wide(integer))
        return integer->when;
    if (range.least.negative == range.most.negative)
        return range.least.negative ? "true" : "false";
    return C_TEXT(emitter, "PFY_SIGNED(%s) < 0", integer->value);
}

const char *wide_arguments(struct emitter *emitter, const struct place *integer)
{
    return C_TEXT(emitter, "%s, %s", bits_as(emitter, integer, "uint64_t"),
                  sign_of(emitter, integer));
}

const char *declare_wide(struct emitter *emitter, const struct place *integer, const char *present)
{
    const char *wide = declare(&emitter->code, "pfy_wide", "wide", NULL);

    add_line(&emitter->code, "pfy_set_wide(&%s, %s, %s);", wide,
             c_choice(emitter->arena, present, bits_as(emitter, integer, "uint64_t"), "0"),
             c_and(emitter->arena, present, sign_of(emitter, integer)));
    return wide;
}

struct place *place_of_wide(struct emitter *emitter, const char *variable, struct range range)
{
    return integer_from(emitter, range, C_TEXT(emitter, "%s.bits", variable),
                        C_TEXT(emitter, "%s.negative", variable));
}

const struct place *integer_part(struct emitter *emitter, const struct place *number)
{
    const struct place *part = place_as_number(emitter->arena, number);

    while (part->kind == PLACE_EITHER && !is_wide(part))
        part = part->second;
    if (part->kind == PLACE_SCALAR)
        part = integer_from(emitter, range_of_any_integer(), part->value,
                            C_TEXT(emitter, "PFY_IS_SIGNED(%s) && PFY_SIGNED(%s) < 0",
                                   part->type_name, part->value));
    return is_real_place(part) ? NULL : place_present_if(emitter->arena, part, number->present);
}

const struct place *integer_of(struct emitter *emitter, struct operand operand)
{
    const struct place *place = as_place(emitter, operand);

    if (place && (place_is_whole(place) || is_wide(place)))
        return integer_part(emitter, place);
    if (place && place->kind == PLACE_SCALAR && !operand.loose) {
        struct place checked = *place_as_sure_number(place);
        checked.value = C_TEXT(emitter, "PFY_MUST_BE_INTEGER(%s)", place->value);
        return integer_part(emitter, &checked);
    }

    const char *wide = declare(&emitter->code, "pfy_wide", "wide", NULL);
    struct place *read = place_of_wide(emitter, wide, range_of_any_integer());
    emitter->statement->can_fail = true;
    read->present = keep_condition(emitter, C_TEXT(emitter, "pfy_read_wide(out, %s, &%s)",
                                                   pointer_to(emitter, operand), wide));
    return read;
}

const char *is_less(struct emitter *emitter, const struct place *left, const struct place *right)
{
    const struct place *both =
        place_within(emitter->arena, range_around(place_range(left), place_range(right)));
    const char *widen = both->kind == PLACE_SIGNED ? "PFY_SIGNED" : "PFY_UNSIGNED";

    if (both->type_name)
        return C_TEXT(emitter, "%s(%s) < %s(%s)", widen, left->value, widen, right->value);
    return C_TEXT(emitter, "pfy_order_wide(%s, %s) == PFY_LESS", wide_arguments(emitter, left),
                  wide_arguments(emitter, right));
}

struct place *either_integer(struct emitter *emitter, const char *when, const struct place *first,
                             const struct place *second, struct range range)
{
    struct arena *arena = emitter->arena;
    struct place *narrow = place_within(arena, range);
    const char *type = narrow->type_name ? narrow->type_name : "uint64_t";

    narrow->value =
        c_choice(arena, when, bits_as(emitter, first, type), bits_as(emitter, second, type));
    if (narrow->type_name)
        return narrow;
    return integer_from(emitter, range, narrow->value,
                        c_choice(arena, when, sign_of(emitter, first), sign_of(emitter, second)));
}

/* Whether C code is a constant, or one of the emitter's own variables. */
static bool is_kept(const char *code)
{
    if (strncmp(code, "state->", strlen("state->")) == 0)
        code += strlen("state->");
    while (isalnum((unsigned char)*code) || *code == '_')
        code++;
    return !*code;
}

const char *keep_condition(struct emitter *emitter, const char *condition)
{
    if (!condition || is_kept(condition))
        return condition;
    return declare(&emitter->code, "bool", "holds", condition);
}

struct place *keep_number(struct emitter *emitter, const struct place *number)
{
    struct arena *arena = emitter->arena;
    const char *present = keep_condition(emitter, number->present);
    struct place *kept = place_present_if(arena, number, present);

    if (is_wide(number)) {
        kept = place_of_wide(emitter, declare_wide(emitter, number, present), place_range(number));
        kept->present = present;
    } else if (number->kind != PLACE_EITHER && !number->is_literal && !is_kept(number->value)) {
        const char *value = c_choice(arena, present, number->value, "0");
        if (!kept->type_name)
            kept->type_name = is_real_place(number)
                                  ? real_from(emitter, number->kind, NULL)->type_name
                                  : place_within(arena, place_range(number))->type_name;
        kept->value = declare(&emitter->code, kept->type_name, "number",
                              present ? C_TEXT(emitter, "(%s)%s", kept->type_name, value) : value);
    }
    return kept;
}
