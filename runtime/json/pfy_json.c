#include "pfy_json.h"

static bool array_item(void *array, size_t index, pfy_value *item)
{
    const json_t *json = json_array_get(array, index);

    if (json)
        *item = pfy_json(json);
    return json != NULL;
}

static size_t array_count(void *array)
{
    return json_array_size(array);
}

static bool object_find(void *object, const char *key, size_t len, pfy_value *value)
{
    const json_t *json = json_object_getn(object, key, len);

    if (json)
        *value = pfy_json(json);
    return json != NULL;
}

/* The position is Jansson's iterator for the entry that was given last. */
static bool object_next(void *object, uintptr_t *position, pfy_entry *entry)
{
    void *iterator =
        *position ? json_object_iter_next(object, (void *)*position) : json_object_iter(object);

    if (!iterator)
        return false;
    *position = (uintptr_t)iterator;
    entry->key = json_object_iter_key(iterator);
    entry->key_len = json_object_iter_key_len(iterator);
    entry->value = pfy_json(json_object_iter_value(iterator));
    return true;
}

static const pfy_list_source array_source = {array_item, array_count};
static const pfy_map_source object_source = {object_find, object_next};

pfy_value pfy_json(const json_t *json)
{
    switch (json ? json_typeof(json) : JSON_NULL) {
    case JSON_OBJECT:
        return pfy_lazy_map(&object_source, (void *)json);
    case JSON_ARRAY:
        return pfy_lazy_list(&array_source, (void *)json);
    case JSON_STRING:
        return pfy_bytes(json_string_value(json), json_string_length(json));
    case JSON_INTEGER:
        return pfy_int(json_integer_value(json));
    case JSON_REAL:
        return pfy_double(json_real_value(json));
    case JSON_TRUE:
    case JSON_FALSE:
        return pfy_bool(json_is_true(json));
    default:
        return pfy_nil();
    }
}
