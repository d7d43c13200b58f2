#include "c_types/structs/place_size.h"

#include <string.h>

#include "c_types/structs/range.h"
#include "tree/fold.h"

enum {
    MOST_FOR_FLOAT = 19, /* -1234567800000000.0 */
    MOST_FOR_DOUBLE = 24 /* -1.7976931348623157e+308 */
};

static size_t length_of(const char *text)
{
    return text ? strlen(text) : 0;
}

struct amount *size_escaped(struct amount *text, const struct escaper *escaper)
{
    if (!escaper)
        return text;

    const pfy_escaper *runtime = escaper->runtime;
    size_t frame = runtime->inspect ? (size_t)2 * PFY_MAX_FRAME
                                    : length_of(runtime->open) + length_of(runtime->close);
    return amount_plus(amount_times(text, escaper->growth), frame);
}

struct amount *size_of_literal(struct sizer *sizer, const pfy_value *literal,
                               const struct escaper *escaper)
{
    if (pfy_is_nil(literal))
        return amount_of(sizer->arena, 0);
    return amount_of(sizer->arena, literal_text(sizer->arena, sizer->style, escaper, literal).len);
}

static struct amount *size_of_name(struct sizer *sizer, const char *name,
                                   const struct escaper *escaper)
{
    pfy_value text = pfy_string(name);

    return size_of_literal(sizer, &text, escaper);
}

/* ---- Numbers ---- */

static struct amount *size_of_integer(struct sizer *sizer, const struct place *place)
{
    const struct member *member = place->origin ? place->origin->member : NULL;
    unsigned size = place->origin ? place->origin->type->size : 0;

    if (place->range && !place->origin && place->bytes) {
        pfy_value least = pfy_wide_value(place->range->least.bits, place->range->least.negative);
        pfy_value most = pfy_wide_value(place->range->most.bits, place->range->most.negative);
        return amount_cover(size_of_literal(sizer, &least, NULL),
                            size_of_literal(sizer, &most, NULL));
    }
    if (member && is_narrow_bit_field(member->field))
        size = (member->field->bit_width + 7) / 8;

    struct amount *digits =
        size ? amount_of(sizer->arena, PFY_DIGITS(size))
             : amount_of_constant(sizer->arena,
                                  arena_format(sizer->arena, "PFY_DIGITS(%s)", place->size));

    return amount_plus(digits, place->kind == PLACE_SIGNED);
}

/* Of a float's characters only its signs and its point could need escaping. */
static struct amount *size_of_real(struct sizer *sizer, size_t most, const struct escaper *escaper)
{
    static const char signs[] = "-.+-";
    pfy_writer measure = pfy_buffer(NULL, 0);

    if (escaper)
        escaper->runtime->write(&measure, signs, strlen(signs));
    if (pfy_length(&measure) > strlen(signs))
        most += pfy_length(&measure) - strlen(signs);
    return amount_of(sizer->arena, most);
}

static struct amount *size_of_enum(struct sizer *sizer, const struct c_tagged *an_enum,
                                   const struct escaper *escaper)
{
    struct amount *most = amount_of(sizer->arena, MOST_FOR_INTEGER);

    for (size_t i = 0; i < an_enum->member_count; i++)
        most = amount_cover(most, size_of_name(sizer, an_enum->members[i].name, escaper));
    return most;
}

/* The compiler refuses the bound of what turns out to be a string. */
static struct amount *size_of_open(struct sizer *sizer, const struct place *place,
                                   const struct escaper *escaper)
{
    const struct place_origin *origin = place->origin;
    bool is_cxx = sizer->binding->header->is_cxx;
    struct amount *number = size_of_real(sizer, MOST_FOR_DOUBLE, escaper);

    if (origin->type->shape == SHAPE_ADDRESS)
        return size_escaped(amount_of(sizer->arena, PFY_LONGEST_ADDRESS), escaper);
    if (!origin->unnamed && strcmp(origin->type->name, "String") == 0)
        return NULL;

    const char *is_shown = origin->unnamed && !is_cxx
                               ? arena_format(sizer->arena, "PFY_HOLDS_CLASS(%s)", origin->sample)
                               : "1";
    const char *text =
        arena_format(sizer->arena, "PFY_MOST_TEXT(%s, %s)", origin->sample, is_shown);
    return amount_cover(number, size_escaped(amount_of_constant(sizer->arena, text), escaper));
}

/* ---- Lists and records ---- */

static struct amount *size_of_part(struct sizer *sizer, const struct place *part,
                                   const struct escaper *escaper)
{
    struct amount *size = size_of_place(sizer, place_as_part(sizer->binding, part), escaper);

    return part->present ? amount_cover(size, amount_of(sizer->arena, MOST_FOR_NIL)) : size;
}

static bool writes_json(const struct escaper *escaper)
{
    return escaper && escaper->runtime->write_json;
}

static struct amount *size_of_list(struct sizer *sizer, const struct place *list,
                                   const struct escaper *escaper)
{
    bool as_json = writes_json(escaper);
    size_t separator = as_json                             ? 1
                       : !(sizer->style & PFY_STYLE_COMMA) ? 0
                       : sizer->style & PFY_STYLE_SPACE    ? 2
                                                           : 1;

    if (!list->capacity)
        return NULL;

    struct amount *item =
        size_of_part(sizer, place_item(sizer->binding, list, "0"), as_json ? escaper : NULL);
    struct amount *items = amount_multiply(amount_plus(item, separator),
                                           amount_of_constant(sizer->arena, list->capacity));
    return as_json ? amount_plus(items, strlen("[]")) : size_escaped(items, escaper);
}

struct amount *count_of_all_items(struct sizer *sizer, const struct place *list)
{
    const struct place *item = place_item(sizer->binding, list, "0");
    struct amount *each = amount_of(sizer->arena, 1);

    if (item->kind == PLACE_LIST && (!item->is_bytes || item->is_binary))
        each = amount_add(each, count_of_all_items(sizer, item));
    return amount_multiply(each, amount_of_constant(sizer->arena, list->capacity));
}

/* A field that only some builds have can be named only under its #if, so its size gets a macro. */
static struct amount *size_under_guard(struct sizer *sizer, const struct c_guard *guard,
                                       const struct amount *size)
{
    const char *sum = amount_sum(size);
    void **name = table_slot(
        &sizer->parts, slice_of(arena_format(sizer->arena, "%p %s", (const void *)guard, sum)));

    if (!*name) {
        char *macro = arena_format(sizer->arena, "PFY_TEMPLATE_%s_PART_%zu",
                                   sizer->binding->compilation->options->name, sizer->parts.count);
        guard_open(&sizer->part_definitions, guard);
        buffer_format(&sizer->part_definitions, "#define %s %s\n#else\n#define %s 0\n", macro, sum,
                      macro);
        guard_close(&sizer->part_definitions, guard);
        *name = macro;
    }
    return amount_of_constant(sizer->arena, *name);
}

static struct amount *size_of_member(struct sizer *sizer, const struct place *record,
                                     const struct member *member, const struct escaper *escaper)
{
    const struct c_guard *guard = member->field->guard;
    struct amount *size = size_of_part(
        sizer, place_of_member(sizer->binding, as_unnamed(sizer->binding, record), member),
        escaper);

    if (!size || !guard || guard == member->record->tagged->guard || amount_is_number(size))
        return size;
    return size_under_guard(sizer, guard, size);
}

struct amount *size_of_any_field(struct sizer *sizer, const struct place *record, bool key,
                                 const struct escaper *escaper)
{
    const struct record *fields = record_of(sizer->binding, record->origin->type->tagged);
    struct amount *most = amount_of(sizer->arena, 0);

    for (size_t i = 0; most && i < fields->tagged->member_count; i++) {
        const struct member *member = &fields->members[i];
        if (is_listed(sizer->binding, record, member))
            most = amount_cover(most, key ? size_of_name(sizer, member->field->name, escaper)
                                          : size_of_member(sizer, record, member, escaper));
    }
    return most;
}

static struct amount *size_of_object(struct sizer *sizer, const struct place *record,
                                     const struct escaper *escaper)
{
    const struct record *fields = record_of(sizer->binding, record->origin->type->tagged);
    struct amount *sum = amount_of(sizer->arena, strlen("{}"));

    for (size_t i = 0; sum && i < fields->tagged->member_count; i++) {
        const struct member *member = &fields->members[i];
        if (!is_listed(sizer->binding, record, member))
            continue;
        const char *name = member->field->name;
        bool has_brackets = pfy_key_needs_brackets(escaper->runtime, name, strlen(name));
        sum = amount_add(amount_plus(sum, strlen(has_brackets ? "[]:," : ":,")),
                         size_of_name(sizer, name, escaper));
        sum = amount_add(sum, size_of_member(sizer, record, member, escaper));
    }
    return sum;
}

/* A record that contains itself finds its own size still unknown, and so has no bound. */
static struct amount *size_of_record(struct sizer *sizer, const struct place *record,
                                     const struct escaper *escaper)
{
    struct slice key = slice_of(arena_format(
        sizer->arena, "%zu %p", record->origin->type->tagged->id, (const void *)escaper));
    struct amount **known = table_get(&sizer->records, key);

    if (!known && sizer->depth < MAX_C_NESTING) {
        known = ARENA_NEW(sizer->arena, struct amount *);
        *table_slot(&sizer->records, key) = known;
        sizer->depth++;
        *known = size_of_object(sizer, record, escaper);
        sizer->depth--;
    }
    return known ? amount_add(amount_of(sizer->arena, 0), *known) : NULL;
}

struct amount *size_of_place(struct sizer *sizer, const struct place *place,
                             const struct escaper *escaper)
{
    if (place->form == BYTES_IP)
        return size_escaped(amount_of(sizer->arena, PFY_LONGEST_ADDRESS), escaper);
    if (place->form)
        return size_escaped(amount_times(amount_of_constant(sizer->arena, place->capacity),
                                         place->form == BYTES_MAC ? 3 : 2),
                            escaper);

    if (place->holds_text)
        return size_of_open(sizer, place, escaper);

    switch (place->kind) {
    case PLACE_BOOL:
        return amount_of(sizer->arena, MOST_FOR_BOOL);
    case PLACE_SIGNED:
    case PLACE_UNSIGNED:
        return size_of_integer(sizer, place);
    case PLACE_FLOAT:
        return size_of_real(sizer, MOST_FOR_FLOAT, escaper);
    case PLACE_DOUBLE:
    case PLACE_SCALAR:
    case PLACE_EITHER:
        return size_of_real(sizer, MOST_FOR_DOUBLE, escaper);
    case PLACE_ENUM:
        return size_of_enum(sizer, place->origin->type->tagged, escaper);
    case PLACE_TEXT:
        return size_escaped(amount_of_constant(sizer->arena, place->capacity), escaper);
    case PLACE_LIST:
        return size_of_list(sizer, place, escaper);
    case PLACE_RECORD: /* anywhere but in JSON it fails the render */
        return writes_json(escaper) ? size_of_record(sizer, place, escaper)
                                    : amount_of(sizer->arena, 0);
    case PLACE_VALUE:
    case PLACE_UNREADABLE:
        break;
    }
    return NULL;
}
