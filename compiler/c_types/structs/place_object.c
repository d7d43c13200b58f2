/* The places of C++ objects, which are read through include/pfy/offers.h, and of values whose type
 * pfyc does not know at all. */
#include <string.h>

#include "c_types/structs/binding.h"

static const char *applied(struct binding *binding, const char *function, const char *object)
{
    return arena_format(binding->arena, "%s(%s)", function, object);
}

const char *inner_expression(struct binding *binding, const struct c_type *type, const char *object,
                             const char *index)
{
    switch (type->shape) {
    case SHAPE_LIST:
        return arena_format(binding->arena, "pfy_item_of(%s, %s)", object, index);
    case SHAPE_OPTIONAL:
        return applied(binding, "pfy_value_of", object);
    case SHAPE_ATOMIC:
        return arena_format(binding->arena, "%s.load()", as_postfix(binding->arena, object));
    default:
        return arena_format(binding->arena, "%s[%s]", as_postfix(binding->arena, object), index);
    }
}

/* Unlike a C array, a container of bytes is text only if something says so. */
static void settle_bytes(struct binding *binding, const struct place_origin *origin,
                         struct place *list)
{
    enum field_kind kind = stated_kind(origin);

    list->holds_bytes = list->kind == PLACE_LIST && type_holds_octets(origin->type);
    list->is_binary = false;
    list->is_bytes =
        list->holds_bytes && (kind == KIND_TEXT || (!kind && guess_bytes(binding, origin).is_text));
}

static struct place sequence_place(struct binding *binding, const struct place_origin *origin,
                                   const char *object)
{
    enum field_kind kind = stated_kind(origin);
    bool is_string = origin->type->shape == SHAPE_TEXT;
    bool is_text = is_string && (kind <= KIND_TEXT || (kind == KIND_LIST && !origin->member));

    return (struct place){
        is_text ? PLACE_TEXT : PLACE_LIST,
        .value = applied(binding, is_string ? "pfy_text_of" : "pfy_items_of", object),
        .length = applied(binding, is_string ? "pfy_length_of" : "pfy_count_of", object),
        .form = type_holds_octets(origin->type) ? form_of(kind) : BYTES_PLAIN};
}

static const struct place *optional_place(struct binding *binding, struct place_origin origin,
                                          const char *object)
{
    const char *content = inner_expression(binding, origin.type, object, NULL);
    struct place *place =
        place_only_if(binding, applied(binding, "pfy_has_value", object),
                      place_of(binding, target_origin(binding, &origin), content));

    place->wrapper = object;
    place->wrapper_type = origin.type;
    return place;
}

const struct place *place_of_object(struct binding *binding, struct place_origin origin,
                                    const char *object)
{
    const struct c_type *type = origin.type;
    struct place place;

    binding->reads_objects = true;
    if (type->shape == SHAPE_OPTIONAL)
        return optional_place(binding, origin, object);
    if (type->shape == SHAPE_ATOMIC) {
        origin.type = type->target;
        origin.sample = inner_expression(binding, type, origin.sample, NULL);
        return place_of(binding, origin, inner_expression(binding, type, object, NULL));
    }
    if (type->shape == SHAPE_ARRAY) {
        origin.sample = applied(binding, "pfy_array_of", origin.sample);
        place = *place_of_plain(binding, origin, applied(binding, "pfy_array_of", object));
    } else {
        origin.object = object;
        place = sequence_place(binding, &origin, object);
    }
    place.object = object;
    settle_bytes(binding, &origin, &place);
    return place_keep(binding, place, origin);
}

/* ---- Values that may be numbers, text or addresses ---- */

struct place number_within(struct binding *binding, const struct place_origin *origin,
                           const char *value)
{
    /* Not every C compiler can give the type of an expression. */
    const char *type_name =
        origin->unnamed || binding->header->is_cxx
            ? applied(binding, "PFY_TYPE_IN", origin->sample)
            : applied(binding, "PFY_TYPE_FOR", type_spelling(binding, origin->type));

    binding->reads_objects = true;
    return (struct place){PLACE_SCALAR, .value = applied(binding, "PFY_NUMBER_IN", value),
                          .size = applied(binding, "sizeof", type_name), .type_name = type_name};
}

const struct place *place_of_open(struct binding *binding, struct place_origin origin,
                                  const char *value)
{
    struct place place = number_within(binding, &origin, value);
    bool is_address = origin.type->shape == SHAPE_ADDRESS;

    place.object = value;
    place.holds_text = is_address ? "true" : applied(binding, "PFY_HOLDS_TEXT", origin.sample);
    if (stated_kind(&origin) != KIND_IP || is_address)
        return place_keep(binding, place, origin);

    origin.object = value;
    place.form = BYTES_IP;
    return place_as_sure_number(place_keep(binding, place, origin));
}

const struct place *place_if_number(const struct place *place)
{
    if (!place->holds_text)
        return place;

    struct place *number = place_only_if(place->origin->binding, NULL, place);
    number->holds_text = number->object = NULL;
    return number;
}

static void assume_open(const struct place *place, const char *what, const char *condition)
{
    struct binding *binding = place->origin->binding;
    const struct member *member = place->origin->named_by;

    assume_or(binding,
              arena_format(binding->arena, "%s is %s",
                           member ? member_label(binding, member) : "a function's result", what),
              condition, "The template uses it as such");
}

const struct place *place_as_sure_number(const struct place *place)
{
    if (place && place->holds_text)
        assume_open(place, "a number",
                    arena_format(place->origin->binding->arena, "!%s", place->holds_text));
    return place ? place_if_number(place) : NULL;
}

void place_assume_text(const struct place *place)
{
    assume_open(place, "text", place->holds_text);
}

bool place_is_unnamed(const struct place *place)
{
    return place->origin->unnamed;
}

/* ---- Arguments ---- */

static bool has_same_items(const struct c_type *wanted, const struct c_type *given)
{
    return wanted->target && given->target && is_same_type(wanted->target, given->target);
}

static bool is_same_object(const struct c_type *wanted, const struct c_type *given)
{
    return is_same_type(wanted, given) && (!wanted->target || has_same_items(wanted, given));
}

bool parameter_is_reference(const struct parameter *parameter)
{
    return parameter->type->is_reference;
}

bool parameter_is_optional(const struct parameter *parameter)
{
    return parameter->type->shape == SHAPE_OPTIONAL;
}

enum passing place_passing(const struct parameter *parameter, const struct place *place)
{
    const struct c_type *wanted = parameter->type;
    const struct c_type *given = place->origin ? place->origin->type : NULL;

    if (place->wrapper && is_same_object(wanted, place->wrapper_type))
        return PASS_WRAPPER;
    if (place->object && given && is_same_object(wanted, given))
        return PASS_OBJECT;
    if (wanted->shape == SHAPE_LIST && place->kind == PLACE_LIST && given && !place->chain &&
        has_same_items(wanted, given) &&
        name_is_one_of(last_word_of(place->origin->binding, unqualified_name(wanted->name)),
                       " span view ref "))
        return PASS_SPAN;
    return PASS_NOTHING;
}
