/* The fields of a struct, and what the data gives beside them: results and constants. */
#include "write/sample/make.h"

enum {
    MOST_REPEATS = 2 /* of a type within itself, where the template does not ask for more */
};

/* What is decided for one field. */
struct slot {
    struct usage *usage; /* NULL if it is left out */
    pfy_value value;
    struct length length; /* of what it counts */
};

static bool is_repeated(const struct usage *holder, const struct layout *layout)
{
    size_t repeats = 0;

    for (int depth = 0; layout->kind == LAYOUT_LIST && depth < USUAL_ITEMS; depth++)
        layout = layout_item(layout);
    for (; holder && layout->kind == LAYOUT_RECORD; holder = holder->parent)
        repeats += usage_is(holder, LAYOUT_RECORD) &&
                   place_same_record(usage_layout(holder)->place, layout->place);
    return repeats >= MOST_REPEATS;
}

static struct usage *usage_of_field(struct maker *maker, struct usage *record,
                                    const struct layout_field *field)
{
    const struct layout_fields *fields = layout_fields(record->layout);
    struct usage *usage = usage_find(maker->all, record, field->name);
    struct usage *count = field->count ? usage_find(maker->all, record, field->count->name) : NULL;
    unsigned whole = record->uses & (USE_PRINTED | USE_LOOPED | USE_NOUN) ? USE_PRINTED : 0;
    bool is_link = (record->uses & USE_CHAIN) &&
                   field->name == (fields->link_within ? fields->link_within : fields->link);
    bool is_implied = whole && field->is_listed && !field->is_helper && !field->is_unlikely &&
                      !is_link && !is_spent(maker) && !is_repeated(record, field->layout);
    bool is_all = field == fields->standing || (fields->count == 1 && (record->uses & USE_IP));

    if (!is_implied && !is_all && !(usage && (usage->uses & USE_READ)) &&
        !(count && (count->uses & USE_READ)))
        return NULL;
    usage = usage_named(maker->all, record, field->name, field->layout);
    usage_add(usage, is_all ? record->uses : is_implied ? whole : 0);
    return usage;
}

/* ---- Oneofs ---- */

/* Leaves one of the fields that `chooser` picks from, and gives its number or else nil. The fields
 * are those of `oneof`, or if that is NULL of the chooser's own struct. */
static pfy_value choose(const struct layout_fields *fields, struct slot *slots,
                        const struct layout_field *oneof, const struct layout_field *chooser,
                        size_t turn)
{
    pfy_value chosen = pfy_nil();
    size_t count = 0;
    int64_t number;

    for (int pass = 0; pass < 2; pass++) {
        size_t wanted = count ? turn % count : 0;
        count = 0;
        for (size_t i = 0; i < fields->count; i++) {
            const struct layout_field *field = &fields->items[i];
            if (!slots[i].usage || (!oneof && field->chooser != chooser) ||
                !layout_choice_number(oneof, field, &number))
                continue;
            if (count++ == wanted)
                chosen = pfy_int(number);
            else if (pass)
                slots[i].usage = NULL;
        }
    }
    return chosen;
}

/* ---- Structs ---- */

static struct slot *slots_of(struct maker *maker, struct usage *record)
{
    const struct layout_fields *fields = layout_fields(record->layout);
    struct slot *slots = arena_alloc(maker->arena, (fields->count + 1) * sizeof *slots);

    maker->values += fields->count;
    for (size_t i = 0; i < fields->count; i++) {
        const struct layout *layout = fields->items[i].layout;
        slots[i].usage = usage_of_field(maker, record, &fields->items[i]);
        slots[i].length = ANY_LENGTH;
        if (layout->kind == LAYOUT_INTEGER && layout->range.most.bits < SIZE_MAX)
            slots[i].length.most = (size_t)layout->range.most.bits;
    }
    for (size_t i = 0; i < fields->count; i++) {
        const struct layout_field *field = &fields->items[i];
        if (!field->count || !slots[i].usage)
            continue;

        /* Lists that share a count must all suit it. */
        struct slot *count = &slots[field->count - fields->items];
        if (slots[i].usage->least_items > count->length.least)
            count->length.least = slots[i].usage->least_items;
        if (count->usage && count->usage->least > (double)count->length.least &&
            count->usage->least <= MOST_ITEMS)
            count->length.least = (size_t)count->usage->least;
        if (field->layout->capacity < count->length.most)
            count->length.most = field->layout->capacity;
    }
    return slots;
}

static pfy_value fill_slots(struct maker *maker, struct usage *record, struct slot *slots,
                            size_t turn);

static void make_field(struct maker *maker, const struct layout_fields *fields, struct slot *slots,
                       size_t index, size_t turn)
{
    const struct layout_field *field = &fields->items[index];
    struct slot *slot = &slots[index];
    struct slot *count = field->count ? &slots[field->count - fields->items] : NULL;
    int64_t number;

    if (field->chooser && field->layout->kind == LAYOUT_RECORD &&
        !layout_choice_number(NULL, field, &number)) {
        usage_add(slot->usage, slot->usage->key_count ? 0 : USE_PRINTED);
        struct slot *choices = slots_of(maker, slot->usage);
        slots[field->chooser - fields->items].value =
            choose(layout_fields(field->layout), choices, field, field->chooser, turn);
        slot->value = fill_slots(maker, slot->usage, choices, turn);
    } else {
        slot->value = make_value(maker, slot->usage, turn, count ? &count->length : &ANY_LENGTH);
    }
    if (count) {
        count->length.least = count->length.most = count->length.made;
        count->value = pfy_uint(count->length.made);
    }
    if (field->flag)
        slots[field->flag - fields->items].value =
            field->flag->layout->kind == LAYOUT_BOOL ? pfy_bool(true) : pfy_int(1);
}

/* A table's count is the headers', or else follows from the table. */
static pfy_value make_extra(struct maker *maker, struct usage *root, struct usage *extra,
                            size_t turn)
{
    struct length length = ANY_LENGTH;

    if (extra->count) {
        struct layout_constant count = layout_constant(maker->all->binding, extra->count);
        if (count.has_value && pfy_is_integer(&count.value) && count.value.as.natural <= MOST_ITEMS)
            length.least = length.most = (size_t)count.value.as.natural;
    }

    pfy_value value = make_value(maker, extra, turn, &length);
    struct usage *count = usage_find(maker->all, root, extra->count);
    if (count)
        count->least = count->most = (double)length.made;
    return value;
}

static void add_extras(struct maker *maker, struct usage *record, pfy_value *map, size_t turn)
{
    for (int pass = 0; pass < 2; pass++) {
        for (size_t i = 0; i < record->key_count; i++) {
            struct usage *extra = record->keys[i];
            if (!layout_field(record->layout, extra->key) && pass == !extra->count)
                add_entry(maker, map, extra->key, make_extra(maker, record, extra, turn));
        }
    }
}

static pfy_value fill_slots(struct maker *maker, struct usage *record, struct slot *slots,
                            size_t turn)
{
    const struct layout_fields *fields = layout_fields(record->layout);
    pfy_value map = pfy_map(NULL, 0);

    for (size_t i = 0; i < fields->count; i++) {
        if (fields->items[i].is_helper)
            slots[i].value = choose(fields, slots, NULL, &fields->items[i], turn);
    }
    for (size_t i = 0; i < fields->count; i++) {
        if (slots[i].usage && !fields->items[i].is_helper)
            make_field(maker, fields, slots, i, turn);
    }
    for (size_t i = 0; i < fields->count; i++) {
        if (slots[i].usage && fields->items[i].is_helper && pfy_is_nil(&slots[i].value))
            make_field(maker, fields, slots, i, turn);
        if (slots[i].usage)
            add_entry(maker, &map, fields->items[i].name, slots[i].value);
    }
    add_extras(maker, record, &map, turn);
    return map;
}

pfy_value make_record(struct maker *maker, struct usage *usage, size_t turn)
{
    return fill_slots(maker, usage, slots_of(maker, usage), turn);
}
