/* The indexes through which a function reads maps, and the tables of keys that fill them. */
#include <inttypes.h>
#include <string.h>

#include "write/emit/emitter.h"

enum {
    MOST_KEYS = 255, /* a bucket is one byte */
    BUCKETS_FOR_A_KEY = 4,
    MOST_BUCKETS = 1024,
    MULTIPLIERS_TO_TRY = 200,
    BUCKETS_IN_A_LINE = 32
};

struct indexed_key {
    struct slice text;
    size_t number, guess, next;
    uint32_t hash;
    struct indexed_key *earlier;
};

struct key_index {
    const char *name;
    const struct key_order *map;
    struct line *scope; /* where the map becomes another, if that is in this function */
    struct table by_text;
    struct indexed_key *last_key;
    struct key_index *earlier;
};

void begin_scope(struct emitter *emitter, const struct variable *variable)
{
    struct emitted_variable *emitted = &emitter->variables[variable->id];

    emitted->scope = add_placeholder(&emitter->code);
    emitted->scope_function = emitter->function;
}

static struct key_index *index_of(struct emitter *emitter, const struct emitted_variable *root,
                                  const struct key_order *map)
{
    struct function *function = emitter->function;
    struct line *scope = root->scope_function == function ? root->scope : NULL;
    struct key_index *index = function->last_index;

    while (index && (index->map != map || index->scope != scope))
        index = index->earlier;
    if (index && index->by_text.count < MOST_KEYS)
        return index;

    index = ARENA_NEW(emitter->arena, struct key_index);
    *index = (struct key_index){.name = C_TEXT(emitter, "map_%zu", ++function->index_count),
                                .map = map,
                                .scope = scope,
                                .by_text = {.arena = emitter->arena},
                                .earlier = function->last_index};
    function->last_index = index;
    return index;
}

const char *indexed_key(struct emitter *emitter, const struct emitted_variable *root,
                        const struct key_order *map, struct slice text, size_t guess)
{
    struct key_index *index = index_of(emitter, root, map);
    void **slot = table_slot(&index->by_text, text);
    struct indexed_key *key = *slot;

    if (!key) {
        size_t size = pfy_key_end_size(text.len);
        *slot = key = ARENA_NEW(emitter->arena, struct indexed_key);
        *key = (struct indexed_key){
            .text = text,
            .number = index->by_text.count,
            .guess = guess < UINT16_MAX ? guess : UINT16_MAX,
            .hash = pfy_hash_ends(pfy_load_little(text.data, size),
                                  pfy_load_little(text.data + text.len - size, size)),
            .earlier = index->last_key};
        index->last_key = key;
    }
    return C_TEXT(emitter, "%s, %zu", index->name, key->number);
}

/* Puts the keys into buckets, and gives how many went into one that was taken. */
static size_t spread(const struct key_index *index, uint32_t multiplier, unsigned char *buckets,
                     uint32_t count)
{
    size_t collisions = 0;

    memset(buckets, 0, count);
    for (struct indexed_key *key = index->last_key; key; key = key->earlier) {
        unsigned char *bucket = &buckets[pfy_bucket(key->hash, multiplier, count)];
        collisions += *bucket != 0;
        key->next = *bucket;
        *bucket = (unsigned char)key->number;
    }
    return collisions;
}

static uint32_t best_multiplier(const struct key_index *index, unsigned char *buckets,
                                uint32_t count)
{
    uint32_t best = 0;
    size_t fewest = SIZE_MAX;

    for (uint32_t i = 1; fewest && i <= MULTIPLIERS_TO_TRY; i++) {
        uint32_t multiplier = i * 0x9e3779b1U | 1;
        size_t collisions = spread(index, multiplier, buckets, count);
        if (collisions < fewest) {
            fewest = collisions;
            best = multiplier;
        }
    }
    return best;
}

static const char *key_rows(struct emitter *emitter, const struct key_index *index)
{
    const struct indexed_key *keys[MOST_KEYS + 1] = {NULL};
    struct buffer rows = {.arena = emitter->arena};

    for (const struct indexed_key *key = index->last_key; key; key = key->earlier)
        keys[key->number - 1] = key;
    for (const struct indexed_key **key = keys; *key; key++)
        buffer_format(&rows, "\n    {PFY_KEY(%s), %zu, %zu},",
                      string_constant(emitter, (*key)->text), (*key)->next, (*key)->guess);
    return buffer_text(&rows);
}

/* Gives the table's name. Functions that read the same keys share one. */
static const char *define_table(struct emitter *emitter, const struct key_index *index)
{
    struct buffer *out = &emitter->key_tables;
    unsigned char buckets[MOST_BUCKETS];
    uint32_t count = BUCKETS_FOR_A_KEY;

    while (count < BUCKETS_FOR_A_KEY * index->by_text.count)
        count *= 2;
    uint32_t multiplier = best_multiplier(index, buckets, count);
    spread(index, multiplier, buckets, count);

    const char *rows = key_rows(emitter, index);
    void **known = table_slot(&emitter->constants, slice_of(rows));
    if (*known)
        return *known;

    char *name = C_TEXT(emitter, "%s_table_%zu", emitter->options->name, ++emitter->name_count);
    buffer_format(out,
                  "%sstatic const pfy_known_key %s_keys[] = {\n    {PFY_KEY(\"\"), 0, 0},%s\n};\n",
                  out->len ? "\n" : "", name, rows);
    buffer_format(out, "static const unsigned char %s_buckets[] = {", name);
    for (size_t i = 0; i < count; i++) {
        buffer_add_text(out, i % BUCKETS_IN_A_LINE ? " " : "\n    ");
        if (buckets[i])
            buffer_format(out, "%u,", buckets[i]);
        else
            buffer_add_text(out, "0,");
    }
    buffer_format(out,
                  "\n};\nstatic const pfy_key_table %s = {%s_keys, %s_buckets, %zu, %" PRIu32
                  ", 0x%" PRIx32 "};\n",
                  name, name, name, index->by_text.count, count, multiplier);
    *known = name;
    return name;
}

static void insert_line(struct emitter *emitter, struct line *after, const char *text)
{
    struct line *line = ARENA_NEW(emitter->arena, struct line);

    *line = (struct line){text, after->next};
    after->next = line;
}

void declare_indexes(struct emitter *emitter, struct line *top)
{
    for (const struct key_index *index = emitter->function->last_index; index;
         index = index->earlier) {
        insert_line(emitter, top,
                    C_TEXT(emitter, "PFY_INDEX(%s, %s, %zu);", index->name,
                           define_table(emitter, index), index->by_text.count));
        if (index->scope)
            insert_line(emitter, index->scope, C_TEXT(emitter, "PFY_FORGET(%s);", index->name));
    }
}
