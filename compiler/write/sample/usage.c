#include "write/sample/usage.h"

#include <float.h>

enum {
    MOST_DEPTH = 1000,    /* JSON that is much deeper cannot be read back */
    MOST_MERGED = 1 << 18 /* fallbacks of fallbacks double the paths with each level */
};

struct usage *usage_new(struct usages *all, struct usage *parent, const char *key,
                        const struct layout *layout)
{
    struct usage *usage = ARENA_NEW(all->arena, struct usage);

    *usage = (struct usage){key,
                            parent,
                            layout && layout->kind != LAYOUT_VALUE ? layout : NULL,
                            .order = all->count++,
                            .depth = parent ? parent->depth + 1 : 0,
                            .least = -DBL_MAX,
                            .most = DBL_MAX};
    return usage;
}

static struct slice address_of(const struct usages *all, const struct usage *parent,
                               const char *name)
{
    return slice_of(arena_format(all->arena, "%p %s", (const void *)parent, name));
}

struct usage *usage_find(const struct usages *all, const struct usage *parent, const char *name)
{
    return name ? table_get(&all->by_key, address_of(all, parent, name)) : NULL;
}

struct usage *usage_named(struct usages *all, struct usage *parent, const char *name,
                          const struct layout *layout)
{
    if (!parent || parent->depth > MOST_DEPTH)
        return NULL;

    void **slot = table_slot(&all->by_key, address_of(all, parent, name));
    if (!*slot) {
        *slot = usage_new(all, parent, name, layout);
        parent->keys =
            arena_extend(all->arena, parent->keys, parent->key_count, sizeof(struct usage *));
        parent->keys[parent->key_count++] = *slot;
    }
    return *slot;
}

static const struct layout_field *standing_field(const struct layout *layout)
{
    return layout && layout->kind == LAYOUT_RECORD ? layout_fields(layout)->standing : NULL;
}

const struct layout *usage_layout(const struct usage *usage)
{
    const struct layout *layout = usage->layout;

    while (standing_field(layout))
        layout = standing_field(layout)->layout;
    return layout;
}

struct usage *usage_key(struct usages *all, struct usage *parent, const char *key)
{
    if (!parent || !parent->layout)
        return usage_named(all, parent, key, NULL);

    const struct layout_field *field =
        parent->layout->kind == LAYOUT_RECORD ? layout_field(parent->layout, key) : NULL;
    if (field && field->name == layout_fields(parent->layout)->link &&
        !layout_fields(parent->layout)->link_within) {
        parent->uses |= USE_CHAIN;
        return parent;
    }
    return field ? usage_named(all, parent, field->name, field->layout) : NULL;
}

struct usage *usage_item(struct usages *all, struct usage *list, size_t least_items)
{
    if (!list || list->depth > MOST_DEPTH)
        return NULL;
    if (!list->item)
        list->item =
            usage_new(all, list, list->key,
                      usage_is(list, LAYOUT_LIST) ? layout_item(usage_layout(list)) : NULL);
    if (least_items > list->least_items)
        list->least_items = least_items;
    return list->item;
}

void usage_add(struct usage *usage, unsigned uses)
{
    if (usage)
        usage->uses |= uses;
}

void usage_add_literal(struct usage *usage, pfy_value literal)
{
    for (size_t i = 0; usage && i < usage->literal_count; i++) {
        if (pfy_compare(&usage->literals[i], PFY_EQUAL | PFY_SAME, &literal))
            return;
    }
    if (usage && usage->literal_count < COUNT_OF(usage->literals))
        usage->literals[usage->literal_count++] = literal;
}

void usage_bound(struct usage *usage, double least, double most)
{
    if (usage && least > usage->least)
        usage->least = least;
    if (usage && most < usage->most)
        usage->most = most;
}

void usage_merge(struct usages *all, struct usage *into, struct usage *from)
{
    if (!into || into == from || all->count > MOST_MERGED)
        return;
    from->moved = into;
    into->uses |= from->uses;
    into->bits |= from->bits;
    into->order = from->order < into->order ? from->order : into->order;
    into->loops = from->loops > into->loops ? from->loops : into->loops;
    into->indexer = into->indexer ? into->indexer : from->indexer;
    into->hint = into->hint ? into->hint : from->hint;
    into->scale = into->scale != 0 ? into->scale : from->scale;
    into->threshold = into->side ? into->threshold : from->threshold;
    into->side = into->side ? into->side : from->side;
    usage_bound(into, from->least, from->most);
    for (size_t i = 0; i < from->literal_count; i++)
        usage_add_literal(into, from->literals[i]);
    for (size_t i = 0; i < from->key_count; i++)
        usage_merge(all, usage_key(all, into, from->keys[i]->key), from->keys[i]);
    if (from->item)
        usage_merge(all, usage_item(all, into, from->least_items), from->item);
}

bool number_in(const pfy_value *value, double *number)
{
    if (value->kind == PFY_KIND_INT)
        *number = (double)value->as.integer;
    else if (value->kind == PFY_KIND_UINT)
        *number = (double)value->as.natural;
    else if (pfy_is_real(value))
        *number = value->as.real;
    else
        return false;
    return true;
}
