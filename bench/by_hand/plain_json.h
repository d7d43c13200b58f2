/* The JSON workloads in the style of plain.c. Unlike pfy, this does not check UTF-8. */
#include "plain_formats.h"

static void put_json(struct output *out, struct text text)
{
    /* The letter after the backslash. */
    static const char escapes[256] = "uuuuuuuubtnufruuuuuuuuuuuuuuuuuu\0\0\""
                                     "\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0"
                                     "\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\\";
    size_t start = 0;

    for (size_t i = 0; i < text.len; i++) {
        unsigned byte = (unsigned char)text.data[i];
        if (escapes[byte]) {
            char escape[] = {'\\', escapes[byte],           '0',
                             '0',  (char)('0' + byte / 16), "0123456789abcdef"[byte % 16]};
            put(out, text.data + start, i - start);
            put(out, escape, escapes[byte] == 'u' ? 6 : 2);
            start = i + 1;
        }
    }
    put(out, text.data + start, text.len - start);
}

static inline void put_profile(struct output *out, const struct profile *item)
{
    LITERAL(out, "{\"name\":\"");
    put_json(out, item->name);
    LITERAL(out, "\",\"city\":\"");
    put_json(out, item->city);
    LITERAL(out, "\",\"motto\":\"");
    put_json(out, item->motto);
    LITERAL(out, "\",\"about\":\"");
    put_json(out, item->about);
    LITERAL(out, "\"}");
}

static inline void put_counter(struct output *out, const struct counter *item)
{
    LITERAL(out, "{\"id\":");
    put_number(out, item->id);
    LITERAL(out, ",\"delta\":");
    put_signed(out, item->delta);
    LITERAL(out, ",\"port\":");
    put_number(out, item->port);
    LITERAL(out, ",\"level\":");
    put_number(out, item->level);
    LITERAL(out, ",\"bytes\":");
    put_wide_number(out, item->bytes);
    LITERAL(out, "}");
}

static inline void put_point(struct output *out, const struct point *item)
{
    LITERAL(out, "{\"x\":");
    put_printed(out, "%.17g", item->x);
    LITERAL(out, ",\"y\":");
    put_printed(out, "%.17g", item->y);
    LITERAL(out, ",\"z\":");
    put_printed(out, "%.17g", item->z);
    LITERAL(out, "}");
}

static inline void put_reading(struct output *out, const struct reading *item)
{
    LITERAL(out, "{\"value\":");
    put_printed(out, "%.9g", item->value);
    LITERAL(out, ",\"low\":");
    put_printed(out, "%.9g", item->low);
    LITERAL(out, ",\"high\":");
    put_printed(out, "%.9g", item->high);
    LITERAL(out, "}");
}

#define DEFINE_LIST(name, put_item)                                        \
    RENDERER plain_##name(const struct name *data, char *buf, size_t size) \
    {                                                                      \
        struct output out = {buf, size, 0};                                \
        LITERAL(&out, "{\"items\":[");                                     \
        for (size_t i = 0; i < data->items_count; i++) {                   \
            if (i)                                                         \
                LITERAL(&out, ",");                                        \
            put_item(&out, &data->items[i]);                               \
        }                                                                  \
        LITERAL(&out, "]}");                                               \
        return out.len;                                                    \
    }

DEFINE_LIST(strings, put_profile)
DEFINE_LIST(integers, put_counter)
DEFINE_LIST(doubles, put_point)
DEFINE_LIST(floats, put_reading)
