/* Reads the fields of the user's structs. */
#include "../core/pfy_internal.h"

pfy_value pfy_box_enum(const char *(*name_of)(long number), long number)
{
    const char *name = name_of(number);

    return name ? pfy_string(name) : pfy_int(number);
}

bool pfy_find_field(pfy_field_reader read, size_t count, void *record, const char *key, size_t len,
                    pfy_value *value)
{
    for (size_t index = 0; index < count; index++) {
        const char *name = read(record, index, NULL);
        if (name && pfy_strlen(name) == len && pfy_memcmp(name, key, len) == 0)
            return read(record, index, value) != NULL;
    }
    return false;
}

bool pfy_next_field(pfy_field_reader read, size_t count, void *record, uintptr_t *position,
                    pfy_entry *entry)
{
    while (*position < count) {
        entry->key = read(record, (size_t)(*position)++, &entry->value);
        if (entry->key) {
            entry->key_len = pfy_strlen(entry->key);
            return true;
        }
    }
    return false;
}
