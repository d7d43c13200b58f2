#include "cli/json_data.h"

#ifdef PFYC_HAVE_JANSSON

#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "pfy_json.h"

/* Jansson's integers end at INT64_MAX, and a template's at UINT64_MAX. So JSON with larger ones is
 * read twice: with every number as a real, which checks the text as it is, and with the long
 * integers put in quotes. A string that has a number for its twin is such an integer. */
enum {
    PARSE_FLAGS = JSON_DECODE_ANY | JSON_ALLOW_NUL,
    ALWAYS_FITTING_DIGITS = 18
};

/* The length of the string, the number or else the one byte at the start of valid JSON. */
static size_t token_length(const char *at)
{
    if (*at != '"') {
        size_t len = strspn(at, "0123456789+-.eE");
        return len ? len : 1;
    }

    size_t len = 1;
    while (at[len] != '"')
        len += at[len] == '\\' ? 2 : 1;
    return len + 1;
}

static struct slice quote_long_integers(struct arena *arena, struct slice text)
{
    struct buffer quoted = {.arena = arena};

    for (const char *at = text.data; at < text.data + text.len;) {
        size_t len = token_length(at);
        if (len > ALWAYS_FITTING_DIGITS && strspn(at, "-0123456789") == len)
            buffer_format(&quoted, "\"%.*s\"", (int)len, at);
        else
            buffer_add(&quoted, at, len);
        at += len;
    }
    return buffer_slice(&quoted);
}

static pfy_value long_integer(const char *digits, double nearest)
{
    errno = 0;
    pfy_value value = pfy_int(strtoll(digits, NULL, 10));
    if (errno && *digits != '-') {
        errno = 0;
        value = pfy_uint(strtoull(digits, NULL, 10));
    }
    return errno ? pfy_double(nearest) : value;
}

static pfy_value convert(struct arena *arena, json_t *json, const json_t *twin);

static pfy_value convert_array(struct arena *arena, const json_t *array, const json_t *twin)
{
    size_t count = json_array_size(array);
    pfy_value *items = arena_alloc(arena, count * sizeof *items);

    for (size_t i = 0; i < count; i++)
        items[i] = convert(arena, json_array_get(array, i), json_array_get(twin, i));
    return pfy_list(items, count);
}

static pfy_value convert_object(struct arena *arena, json_t *object, const json_t *twin)
{
    pfy_entry *entries = arena_alloc(arena, json_object_size(object) * sizeof *entries);
    size_t count = 0;

    for (void *at = json_object_iter(object); at; at = json_object_iter_next(object, at)) {
        const char *key = json_object_iter_key(at);
        size_t len = json_object_iter_key_len(at);
        entries[count++] = (pfy_entry){
            arena_copy(arena, key, len), len,
            convert(arena, json_object_iter_value(at), json_object_getn(twin, key, len))};
    }
    return pfy_map(entries, count);
}

/* `twin` may be NULL. */
static pfy_value convert(struct arena *arena, json_t *json, const json_t *twin)
{
    if (json_is_object(json))
        return convert_object(arena, json, twin);
    if (json_is_array(json))
        return convert_array(arena, json, twin);
    if (!json_is_string(json))
        return pfy_json(json);
    if (json_is_number(twin))
        return long_integer(json_string_value(json), json_number_value(twin));

    size_t len = json_string_length(json);
    return pfy_bytes(arena_copy(arena, json_string_value(json), len), len);
}

static void report_broken(struct diagnostics *diagnostics, struct span span,
                          const json_error_t *error)
{
    /* Jansson's position is that of the byte after the fault. */
    uint32_t at = span.start + (error->position > 0 ? (uint32_t)error->position - 1 : 0);
    while (at > span.start && (span.source->text[at] & 0xC0) == 0x80)
        at--;

    const char *hint = NULL;
    if (strstr(error->text, "near '}'") || strstr(error->text, "near ']'"))
        hint = "look just before it, for a missing value or a comma after the last item";
    else if (strstr(error->text, "near '''") || strstr(error->text, "near '\xE2\x80"))
        hint = "JSON takes straight double quotes only";
    else if (strstr(error->text, "near '/'"))
        hint = "JSON has no comments";
    report_error(diagnostics, (struct span){span.source, at, at + (at < span.end)}, hint,
                 "invalid JSON: %s", error->text);
}

pfy_value *read_json(struct arena *arena, struct diagnostics *diagnostics, struct span span)
{
    struct slice text = span_text(span);
    json_error_t error;
    json_t *json = json_loadb(text.data, text.len, PARSE_FLAGS, &error);
    json_t *twin = NULL;

    if (!json && json_error_code(&error) == json_error_numeric_overflow)
        twin = json_loadb(text.data, text.len, PARSE_FLAGS | JSON_DECODE_INT_AS_REAL, &error);
    if (twin) {
        text = quote_long_integers(arena, text);
        json = json_loadb(text.data, text.len, PARSE_FLAGS, NULL);
    }

    pfy_value *root = json ? ARENA_NEW(arena, pfy_value) : NULL;
    if (root)
        *root = convert(arena, json, twin);
    else
        report_broken(diagnostics, span, &error);
    json_decref(json);
    json_decref(twin);
    return root;
}

#else

pfy_value *read_json(struct arena *arena, struct diagnostics *diagnostics, struct span span)
{
    (void)arena;
    report_error(diagnostics, NO_SPAN, "install Jansson 2.14 or later, and build pfyc again",
                 "cannot read '%s': this pfyc was built without JSON", span.source->path);
    return NULL;
}

#endif
