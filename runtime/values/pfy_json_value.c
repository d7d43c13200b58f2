/* Values as JSON. */
#include "../core/pfy_internal.h"

static void write_nested_json(pfy_writer *out, const pfy_escaper *escaper, const pfy_value *value,
                              unsigned depth);

bool pfy_key_needs_brackets(const pfy_escaper *escaper, const char *key, size_t len)
{
    PFY_LOCAL_TEXT(proto, "__proto__");

    return len == sizeof "__proto__" - 1 && escaper->write_json == pfy_write_javascript &&
           pfy_memcmp(key, proto, len) == 0;
}

static void write_collection(pfy_writer *out, const pfy_escaper *escaper,
                             const pfy_value *collection, unsigned depth)
{
    bool is_map = pfy_is_map(collection);
    pfy_iterator iterator;
    pfy_entry entry;

    if (depth > PFY_MAX_DEPTH)
        pfy_fail(out, PFY_ERR_DEPTH);
    pfy_write_text(out, is_map ? PFY_FLASH("{") : PFY_FLASH("["), 1);
    for (pfy_iterate(&iterator, collection); pfy_advance(out, &iterator, &entry);) {
        char *mark = pfy_scratch_mark(out);
        if (iterator.index > 1)
            pfy_write_text(out, PFY_FLASH(","), 1);
        if (is_map) {
            pfy_announce_key(out, escaper, entry.key_len);
            size_t brackets = pfy_key_needs_brackets(escaper, entry.key, entry.key_len);
            if (brackets)
                pfy_write_text(out, PFY_FLASH("["), 1);
            pfy_write_escaped(out, escaper, entry.key, entry.key_len);
            pfy_write_text(out, brackets ? PFY_FLASH("]:") : PFY_FLASH(":"), 1 + brackets);
        }
        write_nested_json(out, escaper, pfy_resolve(out, &entry.value, &entry.value), depth);
        pfy_scratch_release(out, mark);
    }
    pfy_write_text(out, is_map ? PFY_FLASH("}") : PFY_FLASH("]"), 1);
}

static void write_nested_json(pfy_writer *out, const pfy_escaper *escaper, const pfy_value *value,
                              unsigned depth)
{
    if (value->kind == PFY_KIND_STRING)
        pfy_write_escaped(out, escaper, value->as.string.data, value->as.string.len);
    else if (pfy_is_collection(value))
        write_collection(out, escaper, value, depth + 1);
    else if (pfy_is_nil(value))
        pfy_write_text(out, PFY_FLASH("null"), 4);
    else
        pfy_write_unframed(out, escaper, value);
}

/* Its address is what tells the two apart, so its code must differ, or a linker may merge them. */
void pfy_write_javascript(pfy_writer *out, const pfy_escaper *escaper, const pfy_value *value)
{
    pfy_write_json(out, escaper, value);
}

PFY_NOINLINE void pfy_write_json(pfy_writer *out, const pfy_escaper *escaper,
                                 const pfy_value *value)
{
    write_nested_json(out, escaper, value, 0);
}
