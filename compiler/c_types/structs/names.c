/* Compares and looks up C names. */
#include <ctype.h>
#include <string.h>

#include "c_types/structs/binding.h"

const char *in_lower_case(struct arena *arena, const char *name)
{
    char *lower = arena_copy(arena, name, strlen(name));

    for (char *at = lower; *at; at++)
        *at = (char)tolower((unsigned char)*at);
    return lower;
}

const char *in_snake_case(struct arena *arena, const char *name)
{
    char *snake = arena_alloc(arena, 2 * strlen(name) + 1);
    char *to = snake;

    for (const char *at = name; *at; at++) {
        if (at > name && isupper((unsigned char)*at) &&
            (islower((unsigned char)at[-1]) || isdigit((unsigned char)at[-1])))
            *to++ = '_';
        *to++ = (char)tolower((unsigned char)*at);
    }
    return snake;
}

bool name_is_one_of(const char *word, const char *list)
{
    size_t len = strlen(word);

    for (const char *at = strstr(list + 1, word); len && at; at = strstr(at + 1, word)) {
        if (at[-1] == ' ' && at[len] == ' ')
            return true;
    }
    return false;
}

bool name_ends_with(const char *name, const char *end)
{
    size_t len = strlen(name);

    return len >= strlen(end) && strcmp(name + len - strlen(end), end) == 0;
}

const char *last_word_of(struct binding *binding, const char *name)
{
    char *words = arena_format(binding->arena, "%s", in_snake_case(binding->arena, name));

    if (name_ends_with(words, "_t") || name_ends_with(words, "_s"))
        words[strlen(words) - strlen("_t")] = '\0';

    const char *last = strrchr(words, '_');
    return last && last[1] ? last + 1 : words;
}

bool is_plain_name(struct binding *binding, const char *name)
{
    return name_is_one_of(
        last_word_of(binding, name),
        " data ptr pointer p s str string text txt chars characters c ch cstr buf"
        " buffer bytes octets utf8 raw base begin start first at addr src mem buff"
        " value val content contents body payload b d ");
}

bool name_is_plural(const char *name)
{
    return name_ends_with(name, "s") && !name_ends_with(name, "ss") && !name_ends_with(name, "us");
}

struct name_index name_index_new(struct arena *arena)
{
    return (struct name_index){{.arena = arena}, {.arena = arena}};
}

static int rank_of(const struct c_declared *declared)
{
    return (guard_is_unlikely(declared->guard) ? 0 : 2) + (declared->type->kind != C_OPAQUE);
}

static void keep_better(struct table *table, const char *key, const struct c_declared *const *entry)
{
    void **slot = table_slot(table, slice_of(key));
    const struct c_declared *const *kept = *slot;

    if (kept && header_distance(*entry) > header_distance(*kept))
        return;
    if (!kept || header_distance(*entry) < header_distance(*kept) ||
        rank_of(*entry) > rank_of(*kept))
        *slot = (void *)entry;
}

void name_index_add(struct name_index *index, const struct c_declared *const *entry)
{
    keep_better(&index->exact, (*entry)->name, entry);
    keep_better(&index->folded, in_lower_case(index->folded.arena, (*entry)->name), entry);
}

const void *name_index_find(const struct name_index *index, const char *name)
{
    const void *entry = table_get(&index->exact, slice_of(name));

    if (entry)
        return entry;
    return table_get(&index->folded, slice_of(in_lower_case(index->folded.arena, name)));
}

const struct c_declared *find_named(struct binding *binding, const struct c_declared *all,
                                    size_t count, const char *key)
{
    const char *lower = in_lower_case(binding->arena, key);
    const struct c_declared *found = NULL;

    for (size_t i = 0; i < count; i++) {
        if (strcmp(all[i].name, key) == 0)
            return &all[i];
        if (!found && strlen(all[i].name) == strlen(key) &&
            strcmp(in_lower_case(binding->arena, all[i].name), lower) == 0)
            found = &all[i];
    }
    return found;
}
