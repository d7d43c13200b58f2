#include "samples.h"

#include <stdlib.h>
#include <string.h>

#include "reals/seeded.h"
#include "support/buffer.h"

const char *same(const char *text)
{
    return text;
}

int64_t twice(int32_t number)
{
    return 2 * (int64_t)number;
}

void banner(pfy_writer *out, const char *text)
{
    pfy_write(out, "<", 1);
    pfy_write(out, text, text ? strlen(text) : 0);
    pfy_write(out, "\">", 2);
}

static pfy_value call_same(const pfy_call *call)
{
    return call->args[0];
}

static pfy_value call_twice(const pfy_call *call)
{
    if (call->args[0].kind == PFY_KIND_NIL)
        return pfy_nil();
    /* Humanized passes a bare number as text, which its call in C receives as that number. */
    if (call->args[0].kind == PFY_KIND_STRING) {
        char digits[16];
        pfy_writer out = pfy_buffer(digits, sizeof digits);
        pfy_write_value(&out, &call->args[0]);
        pfy_flush(&out);
        return pfy_int(twice((int32_t)strtol(digits, NULL, 10)));
    }
    return pfy_int(twice((int32_t)call->args[0].as.integer));
}

static pfy_value call_banner(const pfy_call *call)
{
    pfy_write(call->out, "<", 1);
    pfy_write_value(call->out, &call->args[0]);
    pfy_write(call->out, "\">", 2);
    return pfy_written();
}

/* NULL now and then. */
static const char *random_text(struct arena *arena, uint64_t *seed)
{
    static const char *const pieces[] = {"a",
                                         "word",
                                         " ",
                                         "plain text goes on for a while",
                                         "<",
                                         ">",
                                         "&",
                                         "\"",
                                         "'",
                                         "\\",
                                         "\n",
                                         ",",
                                         "=",
                                         "javascript:",
                                         "\xC3\xA9",
                                         "\xE2\x80\xA8",
                                         "\xFF",
                                         "\xE2\x82",
                                         "\xF0\x9F\x98\x80",
                                         "\x01",
                                         "[NAME]"};
    struct buffer text = {.arena = arena};

    if (next_below(seed, 6) == 0)
        return NULL;
    for (int count = next_below(seed, next_below(seed, 4) ? 4 : 24); count; count--)
        buffer_add_text(&text, pieces[next_below(seed, COUNT_OF(pieces))]);
    return buffer_text(&text);
}

/* Of any number of digits, and often 0 or 1. */
static uint64_t random_magnitude(uint64_t *seed)
{
    return next_bits(seed) >> (next_below(seed, 4) ? next_below(seed, 64) : 63);
}

static int64_t random_signed(uint64_t *seed)
{
    return (int64_t)(next_below(seed, 3) ? random_magnitude(seed) : 0 - random_magnitude(seed));
}

/* The array may end up full, with no terminator. */
static void fill_array(struct arena *arena, uint64_t *seed, char *array, size_t size)
{
    const char *text = random_text(arena, seed);
    size_t len = text ? strlen(text) : 0;

    if (len)
        memcpy(array, text, len < size ? len : size);
}

static struct part random_part(struct arena *arena, uint64_t *seed)
{
    struct part part = {.values_count = (size_t)next_below(seed, 4)};
    int32_t *values = arena_alloc(arena, 4 * sizeof *values);

    for (size_t i = 0; i < part.values_count; i++)
        values[i] = (int32_t)random_signed(seed);
    part.values = values;
    part.level = (int16_t)random_signed(seed);
    part.on = next_below(seed, 2);
    part.note = random_text(arena, seed);
    fill_array(arena, seed, part.code, sizeof part.code);
    return part;
}

const struct model *random_model(struct arena *arena, uint64_t *seed)
{
    struct model *model = ARENA_NEW(arena, struct model);
    struct part *spare = ARENA_NEW(arena, struct part);
    const char **tags = arena_alloc(arena, 4 * sizeof *tags);

    model->name = random_text(arena, seed);
    model->title.data = random_text(arena, seed);
    model->title.len = model->title.data ? strlen(model->title.data) / 2 : 0;
    fill_array(arena, seed, model->ssid, sizeof model->ssid);
    model->small = (uint8_t)random_magnitude(seed);
    model->offset = (int32_t)random_signed(seed);
    model->big = random_magnitude(seed);
    model->low = random_signed(seed);
    model->bits = next_bits(seed) & 7;
    model->temp = (float)next_reading(seed);
    model->ratio = next_below(seed, 3) ? (double)next_below(seed, 3) : next_double(seed);
    model->flag = next_below(seed, 2);
    model->has_limit = next_below(seed, 2);
    model->limit = (uint16_t)random_magnitude(seed);
    model->main = random_part(arena, seed);
    *spare = random_part(arena, seed);
    model->spare = next_below(seed, 2) ? spare : NULL;
    for (size_t i = 0; i < COUNT_OF(model->parts); i++)
        model->parts[i] = random_part(arena, seed);
    model->parts_count = (uint8_t)next_below(seed, 5); /* 4 is too many, and is clamped */
    model->n_tags = (size_t)next_below(seed, 4);
    for (size_t i = 0; i < model->n_tags; i++)
        tags[i] = random_text(arena, seed);
    model->tags = tags;
    return model;
}

static pfy_value map_of(struct arena *arena, const pfy_entry *entries, size_t count)
{
    size_t size = count * sizeof *entries;

    return pfy_map(memcpy(arena_alloc(arena, size), entries, size), count);
}

static pfy_value array_text(const char *array, size_t size)
{
    const char *end = memchr(array, '\0', size);

    return pfy_bytes(array, end ? (size_t)(end - array) : size);
}

static pfy_value value_of_part(struct arena *arena, const struct part *part)
{
    if (!part)
        return pfy_nil();

    pfy_value *values = arena_alloc(arena, 4 * sizeof *values);
    for (size_t i = 0; i < part->values_count; i++)
        values[i] = pfy_int(part->values[i]);
    pfy_entry entries[] = {PFY_ENTRY("code", array_text(part->code, sizeof part->code)),
                           PFY_ENTRY("level", pfy_int(part->level)),
                           PFY_ENTRY("on", pfy_bool(part->on)),
                           PFY_ENTRY("note", pfy_string(part->note)),
                           PFY_ENTRY("values", pfy_list(values, part->values_count))};
    return map_of(arena, entries, COUNT_OF(entries));
}

const pfy_context *context_of(struct arena *arena, const struct model *model)
{
    pfy_value *parts = arena_alloc(arena, COUNT_OF(model->parts) * sizeof *parts);
    pfy_value *tags = arena_alloc(arena, 4 * sizeof *tags);
    size_t parts_count = 0;

    for (; parts_count < model->parts_count && parts_count < COUNT_OF(model->parts); parts_count++)
        parts[parts_count] = value_of_part(arena, &model->parts[parts_count]);
    for (size_t i = 0; i < model->n_tags; i++)
        tags[i] = pfy_string(model->tags[i]);

    pfy_entry entries[] = {
        PFY_ENTRY("name", pfy_string(model->name)),
        PFY_ENTRY("title", pfy_bytes(model->title.data, model->title.len)),
        PFY_ENTRY("ssid", array_text(model->ssid, sizeof model->ssid)),
        PFY_ENTRY("small", pfy_uint(model->small)),
        PFY_ENTRY("offset", pfy_int(model->offset)),
        PFY_ENTRY("big", pfy_uint(model->big)),
        PFY_ENTRY("low", pfy_int(model->low)),
        PFY_ENTRY("bits", pfy_uint(model->bits)),
        PFY_ENTRY("temp", pfy_float(model->temp)),
        PFY_ENTRY("ratio", pfy_double(model->ratio)),
        PFY_ENTRY("flag", pfy_bool(model->flag)),
        PFY_ENTRY("limit", model->has_limit ? pfy_uint(model->limit) : pfy_nil()),
        PFY_ENTRY("main", value_of_part(arena, &model->main)),
        PFY_ENTRY("spare", value_of_part(arena, model->spare)),
        PFY_ENTRY("parts", pfy_list(parts, parts_count)),
        PFY_ENTRY("tags", pfy_list(tags, model->n_tags)),
        PFY_ENTRY("same", pfy_callable(call_same, NULL)),
        PFY_ENTRY("twice", pfy_callable(call_twice, NULL)),
        PFY_ENTRY("banner", pfy_callable(call_banner, NULL))};
    pfy_context *context = ARENA_NEW(arena, pfy_context);
    *context = map_of(arena, entries, COUNT_OF(entries));
    return context;
}
