/* For generated code: finding, testing, calling and walking values.
 *
 * Values are passed by pointer, which is never NULL. A `slot` holds a result that exists nowhere
 * else, and may be the very place that an input points to. After an error everything gives nil
 * and no callback runs. */
#ifndef PFY_GEN_VALUES_H
#define PFY_GEN_VALUES_H

#include "pfy/escape.h"

PFY_BEGIN_C

/* What a value's `mark` can say. */
enum {
    PFY_MARK_DATA,
    PFY_MARK_TRUSTED, /* print it unescaped */
    PFY_MARK_BLOCK,   /* the same, for a rendered block */
    PFY_MARK_BUILTIN, /* a function that may write straight to the output */
    PFY_MARK_NUMERAL  /* a string that spells a number, and prints as one */
};

/* What the `grammar` of a built-in says of the text that it writes. The second passes on to that
 * text's own `grammar`, above the bits of a noun's form. */
enum {
    PFY_WRITES_NUMERAL = 64,
    PFY_WRITES_LOCAL_NUMBER = 128 /* with the signs of the template's locale */
};

#define PFY_LITERAL(mark, text, len) PFY_PAIR_(PFY_KIND_STRING, mark, string, text, len)
#define PFY_BUILTIN(run, data) \
    PFY_PAIR_(PFY_KIND_FUNCTION, PFY_MARK_BUILTIN, function, run, (void *)(data))

/* clang-format off */
#ifdef __cplusplus
#define PFY_WRITING_BUILTIN(run, data, writes) \
    {PFY_KIND_FUNCTION, PFY_MARK_BUILTIN, writes, \
     pfy_payload(pfy_payload::pfy_function_parts{run, (void *)(data)})}
#else
#define PFY_WRITING_BUILTIN(run, data, writes) \
    {PFY_KIND_FUNCTION, PFY_MARK_BUILTIN, writes, {.function = {run, (void *)(data)}}}
#endif
/* clang-format on */

/* A string as a built-in that `writes` so would have left it. */
PFY_INLINE pfy_value pfy_as_written(pfy_value text, unsigned writes)
{
    text.mark = writes == PFY_WRITES_NUMERAL ? PFY_MARK_NUMERAL : PFY_MARK_DATA;
    text.grammar = (unsigned char)writes;
    return text;
}

/* The nil of a key that is not there. Only its address tells it from a nil that is. */
extern const pfy_value pfy_absent;

PFY_INLINE const pfy_value *pfy_root(const pfy_context *context)
{
    return context ? context : &pfy_absent;
}

PFY_INLINE const pfy_value *pfy_keep(pfy_value value, pfy_value *slot)
{
    *slot = value;
    return slot;
}

PFY_INLINE const pfy_value *pfy_trust(const pfy_value *value, pfy_value *slot)
{
    *slot = *value;
    slot->mark = PFY_MARK_TRUSTED;
    return slot;
}

/* ---- Tests, on values that are resolved already ---- */

PFY_INLINE bool pfy_is_nil(const pfy_value *value)
{
    return value->kind == PFY_KIND_NIL;
}

/* These two take what a lookup gave, and tell a key that holds nil from one that is absent. */
PFY_INLINE bool pfy_is_present(const pfy_value *found)
{
    return found != &pfy_absent;
}

PFY_INLINE bool pfy_is_null(const pfy_value *found)
{
    return pfy_is_present(found) && pfy_is_nil(found);
}

/* Neither nil nor false. */
PFY_INLINE bool pfy_is_set(const pfy_value *value)
{
    return value->kind == PFY_KIND_BOOL ? value->as.boolean : !pfy_is_nil(value);
}

PFY_INLINE bool pfy_is_list(const pfy_value *value)
{
    return value->kind == PFY_KIND_LIST || value->kind == PFY_KIND_LAZY_LIST;
}

PFY_INLINE bool pfy_is_map(const pfy_value *value)
{
    return value->kind == PFY_KIND_MAP || value->kind == PFY_KIND_LAZY_MAP;
}

PFY_INLINE bool pfy_is_collection(const pfy_value *value)
{
    return value->kind >= PFY_KIND_LIST && value->kind <= PFY_KIND_LAZY_MAP;
}

PFY_INLINE bool pfy_is_function(const pfy_value *value)
{
    return value->kind == PFY_KIND_FUNCTION;
}

/* Not nil, false, zero, "" or a list with no items. Resolves the value itself. */
bool pfy_test_filled(pfy_writer *out, const pfy_value *value);

PFY_INLINE bool pfy_is_filled(pfy_writer *out, const pfy_value *value)
{
    if (PFY_FAST && value->kind == PFY_KIND_BOOL)
        return value->as.boolean;
    return pfy_test_filled(out, value);
}

/* The same, but a map with no entries is empty too. */
bool pfy_has_content(pfy_writer *out, const pfy_value *value);

/* A comparison is the set of outcomes for which it holds. */
enum {
    PFY_LESS = 1,
    PFY_EQUAL = 2,
    PFY_GREATER = 4,
    PFY_UNEQUAL = 8, /* and without an order */
    PFY_SAME = 16    /* equal without an order: two nils, or two equal bools */
};

bool pfy_compare(const pfy_value *left, unsigned outcomes, const pfy_value *right);

/* PFY_LESS, PFY_EQUAL or PFY_GREATER, by bytes. */
unsigned pfy_order_text(const char *left, size_t left_len, const char *right, size_t right_len);

/* ---- Calls ---- */

/* Calls a function with no arguments. Any other value gives itself. */
const pfy_value *pfy_evaluate(pfy_writer *out, const pfy_value *value, pfy_value *slot);

PFY_INLINE const pfy_value *pfy_resolve(pfy_writer *out, const pfy_value *value, pfy_value *slot)
{
    if (PFY_FAST && PFY_LIKELY(!pfy_is_function(value)))
        return value;
    return pfy_evaluate(out, value, slot);
}

/* `function` must be one. Text that it writes stays in scratch memory. */
const pfy_value *pfy_invoke(pfy_writer *out, const pfy_value *function, const pfy_value *args,
                            size_t count, pfy_value *slot);

/* Turns a callback's pfy_failure() into an error and nil. */
const pfy_value *pfy_accept(pfy_writer *out, pfy_value *fetched);

/* Marks a user function's result as trusted if it is a trusted argument, unchanged. */
void pfy_inherit_trust(pfy_value *result, const pfy_value *args, size_t count);

/* ---- Paths. Each step resolves its parent, but not its result. ---- */

#define PFY_KEY(name) name, sizeof(name) - 1

const pfy_value *pfy_lookup(pfy_writer *out, const pfy_value *parent, const char *key,
                            pfy_value *slot);

/* The same, but a plain map is searched from `start` onwards and around. */
const pfy_value *pfy_search(pfy_writer *out, const pfy_value *parent, const char *key, size_t len,
                            size_t start, pfy_value *slot);

/* pfy_get as an ordinary call. */
#if PFY_FAST
#define PFY_SEARCH(out, parent, key, guess, slot) pfy_search(out, parent, PFY_KEY(key), guess, slot)
#else
#define PFY_SEARCH(out, parent, key, guess, slot) pfy_lookup(out, parent, key, slot)
#endif

/* Reads 1, 2, 4 or 8 bytes. */
PFY_INLINE uint64_t pfy_load_word(const char *from, size_t size)
{
    uint16_t two = 0;
    uint32_t four = 0;
    uint64_t eight = 0;

    if (size == 1)
        return (unsigned char)*from;
    if (size == 2)
        pfy_memcpy(&two, from, 2);
    else if (size == 4)
        pfy_memcpy(&four, from, 4);
    else
        pfy_memcpy(&eight, from, 8);
    return two | four | eight;
}

/* Compares `size` bytes at each end of two texts. */
PFY_INLINE bool pfy_same_ends(const char *left, const char *right, size_t len, size_t size)
{
    size_t last = len - size;

    return PFY_LIKELY(pfy_load_word(left, size) == pfy_load_word(right, size)) &&
           PFY_LIKELY(pfy_load_word(left + last, size) == pfy_load_word(right + last, size));
}

/* gcc lays out its own inlined memcmp as if the keys were likely to differ. */
PFY_INLINE bool pfy_same_key(const char *left, const char *right, size_t len)
{
    if (len > 16)
        return pfy_memcmp(left, right, len) == 0;
    if (len >= 8)
        return pfy_same_ends(left, right, len, 8);
    if (len >= 4)
        return pfy_same_ends(left, right, len, 4);
    if (len >= 2)
        return pfy_same_ends(left, right, len, 2);
    return !len || *left == *right;
}

PFY_INLINE bool pfy_has_key_at(const pfy_value *map, const char *key, size_t len, size_t place)
{
    return PFY_LIKELY(map->kind == PFY_KIND_MAP) && PFY_LIKELY(place < map->as.map.count) &&
           PFY_LIKELY(map->as.map.entries[place].key_len == len) &&
           PFY_LIKELY(pfy_same_key(map->as.map.entries[place].key, key, len));
}

/* Templates tend to name keys in the order in which maps hold them, so `guess` is tried first. */
PFY_INLINE const pfy_value *pfy_get(pfy_writer *out, const pfy_value *parent, const char *key,
                                    size_t len, size_t guess, pfy_value *slot)
{
#if PFY_FAST
    if (pfy_has_key_at(parent, key, len, guess))
        return &parent->as.map.entries[guess].value;
    return pfy_search(out, parent, key, len, guess + 1, slot);
#else
    (void)len, (void)guess;
    return pfy_lookup(out, parent, key, slot);
#endif
}

/* A step that is a number: an item of a list, or else the key that spells it. */
const pfy_value *pfy_get_item(pfy_writer *out, const pfy_value *parent, const char *key,
                              uint64_t index, pfy_value *slot);

/* The same, with a plain list's plain item found in line. */
#if PFY_FAST
PFY_INLINE const pfy_value *pfy_item_at(pfy_writer *out, const pfy_value *parent, const char *key,
                                        uint64_t index, pfy_value *slot)
{
    if (PFY_LIKELY(parent->kind == PFY_KIND_LIST) && PFY_LIKELY(index < parent->as.list.count)) {
        const pfy_value *item = &parent->as.list.items[index];
        if (PFY_LIKELY(item->kind < PFY_KIND_FUNCTION) && PFY_LIKELY(item->mark == PFY_MARK_DATA))
            return item;
    }
    return pfy_get_item(out, parent, key, index, slot);
}
#else
#define pfy_item_at pfy_get_item
#endif

/* The number of characters in UTF-8 text. */
size_t pfy_utf8_length(const char *text, size_t len);

/* The step `length`: the items of a list, the characters of a string, or else that key. */
const pfy_value *pfy_get_length(pfy_writer *out, const pfy_value *parent, pfy_value *slot);

PFY_INLINE const pfy_value *pfy_require(pfy_writer *out, const pfy_value *value, const char *site)
{
    if (value == &pfy_absent)
        pfy_fail_at(out, PFY_ERR_MISSING, site);
    return value;
}

/* ---- Loops ---- */

/* A position in a list or map of either kind. */
typedef struct pfy_iterator {
    pfy_value collection;
    size_t index;
    uintptr_t position;
} pfy_iterator;

typedef struct pfy_walk {
    const pfy_value *last; /* of a plain list that is walked in line, else NULL */
    pfy_iterator iterator;
    pfy_value key, item; /* a list's keys are its indexes */
} pfy_walk;

/* These give an item, or NULL at the end. A scalar other than nil is an error. */
const pfy_value *pfy_walk_first(pfy_writer *out, pfy_walk *walk, const pfy_value *collection);
const pfy_value *pfy_walk_next(pfy_writer *out, pfy_walk *walk);

/* The same, for loops that do not read `key`. */
PFY_INLINE const pfy_value *pfy_first(pfy_writer *out, pfy_walk *walk, const pfy_value *collection)
{
    if (PFY_FAST && PFY_LIKELY(collection->kind == PFY_KIND_LIST && collection->as.list.count)) {
        walk->last = &collection->as.list.items[collection->as.list.count - 1];
        return collection->as.list.items;
    }
    return pfy_walk_first(out, walk, collection);
}

PFY_INLINE bool pfy_next(pfy_writer *out, pfy_walk *walk, const pfy_value **item)
{
    if (PFY_FAST && PFY_LIKELY((uintptr_t)*item < (uintptr_t)walk->last)) {
        ++*item;
        return true;
    }
    if (PFY_FAST && walk->last)
        return false;
    *item = pfy_walk_next(out, walk);
    return *item != NULL;
}

/* The number of items or entries; 0 for anything else. */
size_t pfy_count(pfy_writer *out, const pfy_value *collection);

/* ---- Printing. Each returns false, having written nothing, for a value that it passes over. ----
 */

typedef enum pfy_pass {
    PFY_PASS_NIL,
    PFY_PASS_UNSET /* nil and false */
} pfy_pass;

/* These resolve the value themselves. Any `escaper` here may be NULL. */
bool pfy_print(pfy_writer *out, const pfy_value *value, pfy_pass pass);
bool pfy_print_escaped(pfy_writer *out, const pfy_escaper *escaper, const pfy_value *value,
                       pfy_pass pass);

/* Looks up a key and prints its value, or for nil the string after the key's terminator. Then
 * writes `after`, which may be NULL. */
void pfy_print_key(pfy_writer *out, const pfy_value *parent, const char *key, const char *after);

/* Prints a call's result. A built-in writes straight to the output. */
bool pfy_print_call(pfy_writer *out, const pfy_escaper *escaper, const pfy_value *function,
                    const pfy_value *args, size_t count, pfy_pass pass);

PFY_END_C

#endif
