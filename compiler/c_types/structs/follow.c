#include "c_types/structs/follow.h"

#include "analyse/builtins/builtins.h"
#include "c_types/structs/range.h"
#include "support/c_syntax.h"

const struct place *place_computed(struct arena *arena, enum place_kind kind, const char *value)
{
    /* Arithmetic on positions and lengths would otherwise take 64 bits on every processor. */
    static const struct range counts = {{0, false}, {INT32_MAX, false}};
    struct place *place = ARENA_NEW(arena, struct place);

    place->kind = kind;
    place->value = value;
    place->size = "sizeof(size_t)";
    place->type_name = kind == PLACE_BOOL ? "bool" : "size_t";
    place->range = kind == PLACE_UNSIGNED ? &counts : NULL;
    return place;
}

struct place *place_of_text(struct arena *arena, const char *data, const char *length)
{
    struct place *place = ARENA_NEW(arena, struct place);

    *place = (struct place){PLACE_TEXT, .value = data, .length = length};
    return place;
}

struct place *place_of_bytes(struct arena *arena, const struct place *place, bool taken_whole)
{
    bool is_list = place->kind == PLACE_LIST;

    if (is_list ? place->origin && !place->is_bytes && !place->holds_bytes && !place->form
                : place->kind != PLACE_TEXT)
        return NULL;

    struct place *bytes = place_of_text(
        arena, is_list ? arena_format(arena, "(const char *)%s", place->value) : place->value,
        taken_whole && place->array_size ? place->capacity : place->length);
    bytes->present = place->present;
    bytes->capacity = place->capacity;
    bytes->is_fleeting = place->is_fleeting;
    return bytes;
}

struct place *place_of_byte_list(struct arena *arena, const struct place *bytes)
{
    struct place *list = place_present_if(arena, bytes, bytes->present);

    list->kind = PLACE_LIST;
    return list;
}

const struct native *builtin_for_form(const struct place *place)
{
    return builtin_named(place->form == BYTES_HEX   ? "as_hex"
                         : place->form == BYTES_MAC ? "as_mac"
                                                    : "as_ip");
}

bool takes_whole_array(const struct native *native)
{
    return native->run == pfy_builtin_as_mac || native->run == pfy_builtin_as_ip ||
           native->run == pfy_builtin_as_list;
}

struct place *place_present_if(struct arena *arena, const struct place *place,
                               const char *condition)
{
    struct place *copy = ARENA_NEW(arena, struct place);

    *copy = *place;
    copy->present = c_is_true(condition) ? NULL : condition;
    return copy;
}

static const struct place *item_at(struct arena *arena, struct binding *binding,
                                   const struct place *list, uint64_t index)
{
    if (index > INT32_MAX)
        return NULL;

    const char *number = arena_format(arena, "%lu", (unsigned long)index);
    /* Compilers warn of a constant index past an array's end, even where it is never used. */
    const char *safe_number = list->capacity && index ? arena_format(arena, "%s < %s ? %s : 0",
                                                                     number, list->capacity, number)
                                                      : number;
    const struct place *item = place_item(binding, list, safe_number);
    const char *in_range = arena_format(arena, "%s > %su", list->length, number);
    return place_present_if(arena, item,
                            c_and(arena, c_and(arena, list->present, in_range), item->present));
}

const struct place *place_step(struct arena *arena, struct binding *binding,
                               const struct place *from, const struct step *step)
{
    if (step->kind == STEP_CONSTANT)
        return place_constant(binding, step->key);
    if (step->kind == STEP_ENUMERATORS)
        return place_enumerators(binding, (size_t)step->index);
    if (step->kind == STEP_LINKS)
        return place_as_linked(binding, from);

    /* A struct that is only text and a length still has its fields, but `length` is the text's. */
    const struct place *field = from->kind == PLACE_RECORD || step->kind == STEP_KEY
                                    ? place_field(binding, from, step->key)
                                    : NULL;

    if (field || step->kind == STEP_SELF)
        return field ? field : from;
    if (from->kind == PLACE_LIST && step->kind == STEP_INDEX)
        return item_at(arena, binding, from, step->index);
    if (step->kind == STEP_LENGTH && from->holds_text)
        return place_present_if(
            arena,
            place_computed(arena, PLACE_UNSIGNED,
                           arena_format(arena, "PFY_CHARACTERS_IN(%s)", from->object)),
            c_and(arena, from->present, from->holds_text));
    if (step->kind != STEP_LENGTH || (from->kind != PLACE_LIST && from->kind != PLACE_TEXT))
        return NULL;

    from = place_as_text(binding, from);
    const char *length = from->kind == PLACE_LIST ? from->length
                                                  : arena_format(arena, "pfy_utf8_length(%s, %s)",
                                                                 from->value, from->length);
    return place_present_if(arena, place_computed(arena, PLACE_UNSIGNED, length), from->present);
}
