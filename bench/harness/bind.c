/* Turns JSON into contexts and structs, before any timing. */
#include <stdlib.h>

#include "dataset.h"
#include "extra.h"
#include "pfy.h"

void *allocate(size_t count, size_t size)
{
    void *memory = calloc(count ? count : 1, size);

    if (!memory)
        abort();
    return memory;
}

/* ---- Contexts ---- */

static pfy_value value_of(json_t *tree, bool reversed);

static pfy_value list_of(json_t *array, bool reversed)
{
    size_t count = json_array_size(array);
    pfy_value *items = allocate(count, sizeof *items);

    for (size_t i = 0; i < count; i++)
        items[i] = value_of(json_array_get(array, i), reversed);
    return pfy_list(items, count);
}

static pfy_value map_of(json_t *object, bool reversed)
{
    size_t count = json_object_size(object);
    pfy_entry *entries = allocate(count, sizeof *entries);
    void *member = json_object_iter(object);

    for (size_t i = 0; i < count; i++, member = json_object_iter_next(object, member)) {
        pfy_entry *entry = &entries[reversed ? count - 1 - i : i];
        entry->key = json_object_iter_key(member);
        entry->key_len = json_object_iter_key_len(member);
        entry->value = value_of(json_object_iter_value(member), reversed);
    }
    return pfy_map(entries, count);
}

static pfy_value value_of(json_t *tree, bool reversed)
{
    switch (json_typeof(tree)) {
    case JSON_OBJECT:
        return map_of(tree, reversed);
    case JSON_ARRAY:
        return list_of(tree, reversed);
    case JSON_STRING:
        return pfy_bytes(json_string_value(tree), json_string_length(tree));
    case JSON_INTEGER:
        return pfy_int(json_integer_value(tree));
    case JSON_REAL:
        return pfy_double(json_real_value(tree));
    case JSON_NULL:
        return pfy_nil();
    default:
        return pfy_bool(json_is_true(tree));
    }
}

static const pfy_context *context_of(json_t *tree, bool reversed)
{
    pfy_context *context = allocate(1, sizeof *context);

    *context = value_of(tree, reversed);
    return context;
}

const void *bind_context(json_t *tree)
{
    return context_of(tree, false);
}

const void *bind_reversed_context(json_t *tree)
{
    return context_of(tree, true);
}

/* ---- Structs. Inside these macros `tree` is the object that fields are read from. ---- */

#define FIELD(name) json_object_get(tree, #name)
#define NUMBER(type, name) .name = (type)json_integer_value(FIELD(name))
#define REAL(name) .name = json_real_value(FIELD(name))
#define COUNTED(name) .name = {json_string_value(FIELD(name)), json_string_length(FIELD(name))}
#define TERMINATED(name) .name = json_string_value(FIELD(name))
#define LIST(name, reader) \
    .name = reader##s(FIELD(name)), .name##_count = json_array_size(FIELD(name))

/* Defines NAME, which reads one item, and NAMEs, which reads an array of them. */
#define DEFINE_ITEM(name, type, ...)                                  \
    static type name(json_t *tree)                                    \
    {                                                                 \
        return (type){__VA_ARGS__};                                   \
    }                                                                 \
                                                                      \
    static const type *name##s(json_t *array)                         \
    {                                                                 \
        void *items = allocate(json_array_size(array), sizeof(type)); \
        for (size_t i = 0; i < json_array_size(array); i++)           \
            ((type *)items)[i] = name(json_array_get(array, i));      \
        return items;                                                 \
    }

#define DEFINE_BINDER(name, ...)                       \
    const void *bind_##name(json_t *tree)              \
    {                                                  \
        struct name *data = allocate(1, sizeof *data); \
        *data = (struct name){__VA_ARGS__};            \
        return data;                                   \
    }

DEFINE_ITEM(read_cell, uint32_t, (uint32_t)json_integer_value(tree))
DEFINE_ITEM(read_row, struct row, LIST(cells, read_cell))
DEFINE_BINDER(table, LIST(rows, read_row))

DEFINE_ITEM(read_sensor, struct sensor, NUMBER(uint32_t, id), COUNTED(name), REAL(value), REAL(low),
            REAL(high), REAL(mean))
DEFINE_BINDER(status, COUNTED(device), NUMBER(uint32_t, uptime), REAL(voltage), REAL(load),
              LIST(sensors, read_sensor))

/* The workloads with strings, for either kind of string. */
#define DEFINE_BINDERS(kind, TEXT)                                                              \
    DEFINE_ITEM(read_##kind##team, struct kind##team, TEXT(name), NUMBER(uint8_t, points))      \
    DEFINE_BINDER(kind##league, NUMBER(uint16_t, year), LIST(teams, read_##kind##team))         \
                                                                                                \
    DEFINE_ITEM(read_##kind##comment, struct kind##comment, NUMBER(uint32_t, id), TEXT(author), \
                TEXT(body))                                                                     \
    DEFINE_BINDER(kind##comments, TEXT(title), LIST(comments, read_##kind##comment))            \
                                                                                                \
    static struct kind##address read_##kind##address(json_t *tree)                              \
    {                                                                                           \
        return (struct kind##address){TEXT(name), TEXT(street), TEXT(city)};                    \
    }                                                                                           \
    DEFINE_BINDER(kind##letter, .sender = read_##kind##address(FIELD(sender)), TEXT(title),     \
                  TEXT(surname), TEXT(carrier), TEXT(tracking), TEXT(city),                     \
                  NUMBER(uint32_t, order_id), NUMBER(uint32_t, item_count),                     \
                  NUMBER(uint32_t, days), NUMBER(uint32_t, points),                             \
                  .member = json_is_true(FIELD(member)))

DEFINE_BINDERS(, COUNTED)
DEFINE_BINDERS(terminated_, TERMINATED)
