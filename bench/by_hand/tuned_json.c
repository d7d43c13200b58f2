/* The JSON workloads, tuned by hand. */
#include "tuned.h"

static inline char *write_profile(char *to, const struct profile *item)
{
    LITERAL("{\"name\":\"");
    to = write_json(to, item->name);
    LITERAL("\",\"city\":\"");
    to = write_json(to, item->city);
    LITERAL("\",\"motto\":\"");
    to = write_json(to, item->motto);
    LITERAL("\",\"about\":\"");
    to = write_json(to, item->about);
    LITERAL("\"}");
    return to;
}

static inline char *write_counter(char *to, const struct counter *item)
{
    LITERAL("{\"id\":");
    to = write_number(to, item->id);
    LITERAL(",\"delta\":");
    to = write_signed(to, item->delta);
    LITERAL(",\"port\":");
    to = write_number(to, item->port);
    LITERAL(",\"level\":");
    to = write_number(to, item->level);
    LITERAL(",\"bytes\":");
    to = write_wide_number(to, item->bytes);
    LITERAL("}");
    return to;
}

static inline char *write_point(char *to, const struct point *item)
{
    LITERAL("{\"x\":");
    to = write_shortest_double(to, item->x);
    LITERAL(",\"y\":");
    to = write_shortest_double(to, item->y);
    LITERAL(",\"z\":");
    to = write_shortest_double(to, item->z);
    LITERAL("}");
    return to;
}

static inline char *write_reading(char *to, const struct reading *item)
{
    LITERAL("{\"value\":");
    to = write_shortest_float(to, item->value);
    LITERAL(",\"low\":");
    to = write_shortest_float(to, item->low);
    LITERAL(",\"high\":");
    to = write_shortest_float(to, item->high);
    LITERAL("}");
    return to;
}

/* Every item is followed by a comma, and the last comma is taken back. */
#define DEFINE_LIST(name, type, longest)                                   \
    RENDERER tuned_##name(const struct name *data, char *buf, size_t size) \
    {                                                                      \
        const struct type *end = data->items + data->items_count;          \
        char *to = buf;                                                    \
        NEED(12);                                                          \
        LITERAL("{\"items\":[");                                           \
        for (const struct type *item = data->items; item < end; item++) {  \
            NEED(longest);                                                 \
            to = write_##type(to, item);                                   \
            LITERAL(",");                                                  \
        }                                                                  \
        to -= data->items_count > 0;                                       \
        LITERAL("]}");                                                     \
        return (size_t)(to - buf);                                         \
    }                                                                      \
    ENTER_BY_HAND(tuned, name)

DEFINE_LIST(strings, profile,
            64 + 6 * (item->name.len + item->city.len + item->motto.len + item->about.len))
DEFINE_LIST(integers, counter, 128)
DEFINE_LIST(doubles, point, 128)
DEFINE_LIST(floats, reading, 128)
