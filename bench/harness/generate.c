/* Data that is made from a seed. There is a lot, so that branches are hard to predict. */
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

#include "dataset.h"

#define COUNT(array) (sizeof(array) / sizeof *(array))

#define TABLE_SIDE 100
#define VARIED_TABLES 16
#define COMMENT_SETS 400
#define COMMENTS_IN_SET 20
#define STATUSES 50
#define SENSORS 16

static uint32_t random_below(size_t bound)
{
    static uint64_t state = 1;

    state = state * 6364136223846793005U + 1442695040888963407U;
    return (uint32_t)((state >> 33) % bound);
}

/* Has 1 to 6 digits, each length as likely as any other. */
static json_t *random_number(void)
{
    uint32_t low = 1;

    for (uint32_t zeros = random_below(6); zeros; zeros--)
        low *= 10;
    return json_integer(low + random_below((size_t)low * 9));
}

static json_t *repeat(size_t count, json_t *(*make)(void))
{
    json_t *items = json_array();

    while (count--)
        json_array_append_new(items, make());
    return items;
}

json_t *load_tree(const char *path)
{
    json_error_t error;
    json_t *tree = json_load_file(path, 0, &error);

    if (!tree) {
        fprintf(stderr, "%s: %s\n", path, error.text);
        exit(EXIT_FAILURE);
    }
    return json_pack("[o]", tree);
}

static json_t *counting_row(void)
{
    json_t *cells = json_array();

    for (int i = 0; i < TABLE_SIDE; i++)
        json_array_append_new(cells, json_integer(i));
    return json_pack("{so}", "cells", cells);
}

json_t *make_counting_table(size_t rows)
{
    return json_pack("[{so}]", "rows", repeat(rows, counting_row));
}

static json_t *varied_row(void)
{
    return json_pack("{so}", "cells", repeat(TABLE_SIDE, random_number));
}

static json_t *varied_table(void)
{
    return json_pack("{so}", "rows", repeat(TABLE_SIDE, varied_row));
}

json_t *make_varied_tables(void)
{
    return repeat(VARIED_TABLES, varied_table);
}

/* One word in 12 is outside ASCII, and one in 16 needs escaping. */
static json_t *random_words(size_t most)
{
    static const char *const plain[] = {"a",     "at",     "it",      "the",     "and",
                                        "was",   "with",   "load",    "after",   "shelf",
                                        "moved", "sensor", "voltage", "updated", "firmware"};
    static const char *const foreign[] = {"café", "über", "naïve", "温度"};
    static const char *const special[] = {"R&D", "<b>", "it's", "\"quoted\"", "a<b"};
    char text[512];
    size_t len = 0;

    for (size_t count = 1 + random_below(most); count; count--) {
        uint32_t kind = random_below(48);
        const char *word = kind < 4   ? foreign[random_below(COUNT(foreign))]
                           : kind < 7 ? special[random_below(COUNT(special))]
                                      : plain[random_below(COUNT(plain))];
        len += (size_t)snprintf(text + len, sizeof text - len, "%s ", word);
    }
    return json_stringn(text, len - 1);
}

static json_t *varied_comment(void)
{
    json_t *id = random_number();
    json_t *author = random_words(3);

    return json_pack("{sososo}", "id", id, "author", author, "body", random_words(40));
}

static json_t *varied_comment_set(void)
{
    json_t *title = random_words(6);

    return json_pack("{soso}", "title", title, "comments", repeat(COMMENTS_IN_SET, varied_comment));
}

json_t *make_varied_comments(void)
{
    return repeat(COMMENT_SETS, varied_comment_set);
}

/* Has up to 6 digits, of which 1 to 3 follow the point, and the last is not 0. */
static void add_reading(json_t *object, const char *key)
{
    static const double scales[] = {10, 100, 1000, -100};
    uint32_t digits = random_below(100000) * 10;

    digits += 1 + random_below(9);
    json_object_set_new(object, key, json_real(digits / scales[random_below(COUNT(scales))]));
}

static json_t *sensor(void)
{
    static const char *const readings[] = {"value", "low", "high", "mean"};
    json_t *object = json_pack("{si}", "id", (int)random_below(1000));

    json_object_set_new(object, "name", random_words(2));
    for (size_t i = 0; i < COUNT(readings); i++)
        add_reading(object, readings[i]);
    return object;
}

static json_t *status(void)
{
    json_t *object = json_pack("{so}", "device", random_words(3));

    json_object_set_new(object, "uptime", random_number());
    add_reading(object, "voltage");
    add_reading(object, "load");
    json_object_set_new(object, "sensors", repeat(SENSORS, sensor));
    return object;
}

json_t *make_statuses(void)
{
    return repeat(STATUSES, status);
}
