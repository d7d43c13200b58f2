/* Turns JSON into contexts, before any timing. */
#include <string.h>

#include "pfy.h"
#include "workload.h"

static pfy_value value_of(json_t *tree, enum key_order order, enum reals reals);

/* A program's keys are literals, so all maps share one copy of each. */
static const char *shared_key(const char *key)
{
    static json_t *keys;

    if (!keys)
        keys = json_object();
    if (!json_object_get(keys, key))
        json_object_set_new(keys, key, json_string(key));
    return json_string_value(json_object_get(keys, key));
}

static pfy_value list_of(json_t *array, enum key_order order, enum reals reals)
{
    size_t count = json_array_size(array);
    pfy_value *items = allocate(count, sizeof *items);

    for (size_t i = 0; i < count; i++)
        items[i] = value_of(json_array_get(array, i), order, reals);
    return pfy_list(items, count);
}

static pfy_value map_of(json_t *object, enum key_order order, enum reals reals)
{
    size_t count = json_object_size(object);
    pfy_entry *entries = allocate(count, sizeof *entries);
    void *member = json_object_iter(object);

    for (size_t i = 0; i < count; i++, member = json_object_iter_next(object, member)) {
        const char *key = shared_key(json_object_iter_key(member));
        size_t place = order == KEYS_REVERSED ? count - 1 - i : i;
        if (order == KEYS_SHUFFLED) {
            place = random_below(i + 1);
            entries[i] = entries[place];
        }
        entries[place] =
            (pfy_entry){key, strlen(key), value_of(json_object_iter_value(member), order, reals)};
    }
    return pfy_map(entries, count);
}

static pfy_value value_of(json_t *tree, enum key_order order, enum reals reals)
{
    switch (json_typeof(tree)) {
    case JSON_OBJECT:
        return map_of(tree, order, reals);
    case JSON_ARRAY:
        return list_of(tree, order, reals);
    case JSON_STRING:
        return pfy_bytes(copy_string(tree), json_string_length(tree));
    case JSON_INTEGER:
        return pfy_int(json_integer_value(tree));
    case JSON_REAL:
        return reals == REALS_FLOAT ? pfy_float((float)json_real_value(tree))
                                    : pfy_double(json_real_value(tree));
    case JSON_NULL:
        return pfy_nil();
    default:
        return pfy_bool(json_is_true(tree));
    }
}

const void *bind_context(json_t *tree, enum key_order order, enum reals reals)
{
    pfy_context *context = allocate(1, sizeof *context);

    *context = value_of(tree, order, reals);
    return context;
}
