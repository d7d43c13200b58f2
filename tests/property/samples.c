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

/* Some have no name. */
static enum mode random_mode(uint64_t *seed)
{
    return (enum mode)(next_below(seed, 6) - 1);
}

static void fill_bytes(uint64_t *seed, void *bytes, size_t size)
{
    for (size_t i = 0; i < size; i++)
        ((char *)bytes)[i] = "\0\0a7<\xE9"[next_below(seed, 6)];
}

static void fill_radio(struct arena *arena, uint64_t *seed, struct radio *radio)
{
    radio->mode = random_mode(seed);
    radio->modes[0] = random_mode(seed);
    radio->modes[1] = random_mode(seed);
    radio->has_backup = next_below(seed, 2);
    radio->backup = random_mode(seed);
    fill_bytes(seed, &radio->grade, 1);
    fill_bytes(seed, radio->serial, sizeof radio->serial);
    fill_bytes(seed, radio->mac, sizeof radio->mac);
    fill_bytes(seed, radio->label, sizeof radio->label);
    fill_bytes(seed, radio->key, sizeof radio->key);
    radio->key_len = (uint8_t)next_below(seed, 6);
    radio->gateway = (uint32_t)random_magnitude(seed);
    for (int count = next_below(seed, 4); count; count--) {
        struct hop *hop = ARENA_NEW(arena, struct hop);
        *hop = (struct hop){(uint8_t)count, random_mode(seed), radio->hops};
        radio->hops = hop;
    }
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
    fill_radio(arena, seed, model->radios);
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

/* Each of these is written in one of the ways that a preview's data may have it. */
static pfy_value value_of_mode(enum mode mode, bool by_name)
{
    static const char *const names[] = {"MODE_LOST", "mode_off",  NULL,
                                        "MODE_HOST", "MODE_MESH", NULL};

    return by_name && names[mode + 1] ? pfy_string(names[mode + 1]) : pfy_int(mode);
}

static pfy_value value_of_bytes(struct arena *arena, const void *array, size_t size, bool as_pairs)
{
    const uint8_t *bytes = array;
    pfy_value *numbers = arena_alloc(arena, size * sizeof *numbers);
    struct buffer pairs = {.arena = arena};

    for (size_t i = 0; i < size; i++) {
        numbers[i] = pfy_int(bytes[i]);
        buffer_format(&pairs, i ? ":%02x" : "%02X", bytes[i]);
    }
    return as_pairs ? pfy_string(pairs.data) : pfy_list(numbers, size);
}

static pfy_value value_of_hops(struct arena *arena, const struct hop *hop, bool as_list)
{
    pfy_value *items = arena_alloc(arena, 4 * sizeof *items);
    size_t count = 0;

    for (; hop; hop = hop->next) {
        pfy_entry entries[] = {PFY_ENTRY("id", pfy_int(hop->id)),
                               PFY_ENTRY("mode", value_of_mode(hop->mode, as_list)),
                               PFY_ENTRY("next", value_of_hops(arena, hop->next, false))};
        items[count++] = map_of(arena, entries, COUNT_OF(entries) - as_list);
    }
    return as_list ? pfy_list(items, count) : items[0];
}

static pfy_value value_of_radio(struct arena *arena, const struct radio *radio, bool in_words)
{
    const uint8_t *octets = (const uint8_t *)&radio->gateway;
    const char *address =
        arena_format(arena, "%d.%d.%d.%d", octets[0], octets[1], octets[2], octets[3]);
    pfy_value *modes = arena_alloc(arena, 2 * sizeof *modes);

    modes[0] = value_of_mode(radio->modes[0], true);
    modes[1] = value_of_mode(radio->modes[1], false);
    pfy_entry entries[] = {
        PFY_ENTRY("mode", value_of_mode(radio->mode, in_words)),
        PFY_ENTRY("modes", pfy_list(modes, radio->modes[1] ? 2 : 1)),
        PFY_ENTRY("backup", radio->has_backup || !in_words ? value_of_mode(radio->backup, in_words)
                                                           : pfy_nil()),
        PFY_ENTRY("grade", in_words ? pfy_bytes(&radio->grade, 1) : pfy_int(radio->grade)),
        PFY_ENTRY("serial", pfy_bytes(radio->serial, sizeof radio->serial)),
        PFY_ENTRY("mac", value_of_bytes(arena, radio->mac, sizeof radio->mac, in_words)),
        PFY_ENTRY("label", in_words
                               ? pfy_bytes((const char *)radio->label, sizeof radio->label)
                               : value_of_bytes(arena, radio->label, sizeof radio->label, false)),
        PFY_ENTRY("key", value_of_bytes(arena, radio->key, sizeof radio->key, in_words)),
        PFY_ENTRY("key_len", pfy_int(radio->key_len)),
        PFY_ENTRY("gateway", in_words ? pfy_string(address) : pfy_int(radio->gateway)),
        PFY_ENTRY("hops", value_of_hops(arena, radio->hops, in_words)),
        PFY_ENTRY("has_backup", pfy_bool(radio->has_backup))};
    return map_of(arena, entries, COUNT_OF(entries) - in_words);
}

const pfy_context *context_of(struct arena *arena, const struct model *model)
{
    pfy_value *parts = arena_alloc(arena, COUNT_OF(model->parts) * sizeof *parts);
    pfy_value *tags = arena_alloc(arena, 4 * sizeof *tags);
    pfy_value *radio = ARENA_NEW(arena, pfy_value);
    size_t parts_count = 0;

    *radio = value_of_radio(arena, model->radios, model->small % 2);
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
        PFY_ENTRY("radios", pfy_list(radio, 1)),
        PFY_ENTRY("same", pfy_callable(call_same, NULL)),
        PFY_ENTRY("twice", pfy_callable(call_twice, NULL)),
        PFY_ENTRY("banner", pfy_callable(call_banner, NULL))};
    pfy_context *context = ARENA_NEW(arena, pfy_context);
    *context = map_of(arena, entries, COUNT_OF(entries));
    return context;
}
