/* Holds, boxes and tests values in whichever form generated code has them. */
#include "tree/meaning.h"
#include "write/emit/emitter.h"

struct operand nil_operand(void)
{
    return (struct operand){.literal = &pfy_absent};
}

struct operand operand_of_place(struct emitter *emitter, const struct place *place)
{
    if (!place || place->kind == PLACE_UNREADABLE)
        return nil_operand();
    if (place->kind != PLACE_VALUE)
        return (struct operand){.place = place};

    const char *value = C_TEXT(emitter, "pfy_keep(%s, &slot)", place_box(emitter->arena, place));
    return (struct operand){.value = value, .unresolved = true};
}

struct operand loose_operand(struct emitter *emitter, const struct place *place)
{
    struct operand operand =
        operand_of_place(emitter, place ? place_as_part(emitter->binding, place) : NULL);

    operand.loose = true;
    return operand;
}

struct operand held_value(struct emitter *emitter, const char *variable)
{
    return (struct operand){.value = C_TEXT(emitter, "&%s", variable), .held = true};
}

struct operand hold(struct emitter *emitter, struct operand operand)
{
    if (!operand.value || (operand.held && !operand.unresolved))
        return operand;
    return held_value(emitter,
                      declare(&emitter->code, "pfy_value", "value", boxed(emitter, operand)));
}

struct operand prefer_text(struct emitter *emitter, struct operand operand)
{
    if (operand.place && operand.place->form)
        operand.place = text_of(emitter, operand.place);
    else if (operand.place && operand.place->is_bytes)
        operand.place = place_as_text(emitter->binding, operand.place);
    return operand;
}

static const char *box_place(struct emitter *emitter, const struct place *place)
{
    bool is_byte_list = place->kind == PLACE_LIST && !place->origin;
    const char *box;

    if (!is_byte_list && !place->writes && !place->holds_text)
        return place_box(emitter->arena, place);
    if (place->holds_text) {
        const struct place *open = place_present_if(emitter->arena, place, NULL);
        box = c_choice(emitter->arena, open->holds_text,
                       place_box(emitter->arena, text_within(emitter, open, false)),
                       place_box(emitter->arena, place_if_number(open)));
    } else if (is_byte_list) {
        emitter->statement->can_fail = emitter->statement->keeps_scratch = true;
        box = C_TEXT(emitter, "pfy_byte_list(out, %s, %s)", place->value, place->length);
    } else {
        box = C_TEXT(emitter, "pfy_as_written(pfy_bytes(%s, %s), %s)", place->value, place->length,
                     writes_name(place->writes));
    }
    return place->present ? C_TEXT(emitter, "(%s ? %s : pfy_nil())", place->present, box) : box;
}

const char *pointer_to(struct emitter *emitter, struct operand operand)
{
    if (operand.literal)
        return literal_constant(emitter, operand.literal);
    if (operand.place) {
        const char *kept =
            C_TEXT(emitter, "pfy_keep(%s, &slot)", box_place(emitter, operand.place));
        return operand.trusted ? C_TEXT(emitter, "pfy_trust(%s, &slot)", kept) : kept;
    }
    if (!operand.unresolved)
        return operand.value;
    emitter->statement->can_fail = emitter->statement->keeps_scratch = true;
    return C_TEXT(emitter, "%s(out, %s, &slot)",
                  emitter->function->inlined ? "pfy_resolve" : "pfy_evaluate", operand.value);
}

const char *kept_pointer(struct emitter *emitter, struct operand operand)
{
    if (operand.place)
        operand = held_value(
            emitter, declare(&emitter->code, "pfy_value", "value", boxed(emitter, operand)));
    return pointer_to(emitter, hold(emitter, operand));
}

const char *boxed(struct emitter *emitter, struct operand operand)
{
    if (operand.place && !operand.trusted)
        return box_place(emitter, operand.place);

    const char *pointer = pointer_to(emitter, operand);
    return pointer[0] == '&' ? pointer + 1 : C_TEXT(emitter, "*%s", pointer);
}

/* Given that the place is present. */
static const char *place_is_filled(struct emitter *emitter, const struct place *place)
{
    if (place->is_bytes)
        place = place_as_text(emitter->binding, place);
    if (place->holds_text)
        return c_choice(emitter->arena, place->holds_text,
                        C_TEXT(emitter, "PFY_HAS_CONTENT(%s)", place->object),
                        place_is_filled(emitter, place_if_number(place)));
    if (place->kind == PLACE_RECORD)
        return "true";
    if (place->kind == PLACE_BOOL)
        return place->value;
    if (place->kind == PLACE_EITHER)
        return c_choice(emitter->arena, place->when, place_is_filled(emitter, place->first),
                        place_is_filled(emitter, place->second));
    if (place->kind == PLACE_TEXT && place->terminated)
        return C_TEXT(emitter, "*%s != '\\0'", place->value);
    if (place->kind == PLACE_TEXT || place->kind == PLACE_LIST)
        return C_TEXT(emitter, "%s != 0", place->length);
    return C_TEXT(emitter, "%s != 0", place->value);
}

static const char *place_is_set(struct emitter *emitter, const struct place *place)
{
    if (place->kind == PLACE_SCALAR)
        return C_TEXT(emitter, "!PFY_IS_BOOL(%s) || %s != 0", place->type_name, place->value);
    return place->kind == PLACE_BOOL ? place->value : "true";
}

static const char *place_predicate(struct emitter *emitter, enum predicate predicate,
                                   const struct place *place)
{
    bool fits = (place->kind == PLACE_LIST && predicate != IS_MAP) ||
                (place->kind == PLACE_RECORD && predicate != IS_LIST);

    switch (predicate) {
    case IS_NIL:
        return c_not(emitter->arena, place->present);
    case IS_SET:
        return c_and(emitter->arena, place->present, place_is_set(emitter, place));
    case IS_FILLED:
    case IS_CONTENT:
        return c_and(emitter->arena, place->present, place_is_filled(emitter, place));
    default:
        return c_and(emitter->arena, place->present, fits ? "true" : "false");
    }
}

const char *predicate_of(struct emitter *emitter, enum predicate predicate, struct operand operand)
{
    static const char *const functions[] = {
#define X(name, function) function,
        PREDICATES(X)
#undef X
    };

    if (operand.literal) {
        pfy_writer unused = pfy_buffer(NULL, 0);
        return predicate_holds(&unused, predicate, operand.literal) ? "true" : "false";
    }
    if (operand.place)
        return place_predicate(emitter, predicate, operand.place);
    if (predicate != IS_FILLED && predicate != IS_CONTENT)
        return C_TEXT(emitter, "%s(%s)", functions[predicate], pointer_to(emitter, operand));

    emitter->statement->can_fail = true;
    if (predicate == IS_FILLED && !emitter->function->inlined)
        return C_TEXT(emitter, "pfy_test_filled(out, %s)", operand.value);
    return C_TEXT(emitter, "%s(out, %s)", functions[predicate],
                  predicate == IS_FILLED ? operand.value : pointer_to(emitter, operand));
}
