/* A database cursor as a list: it cannot count, cannot go back, and has one row at a time. */
#ifndef TESTS_API_CURSOR_H
#define TESTS_API_CURSOR_H

#include "collect.h"

struct cursor {
    size_t rows, failing_row; /* from 1 */
    size_t fetched, columns_read;
};

static inline bool cursor_column(void *user, const char *key, size_t len, pfy_value *value)
{
    struct cursor *cursor = user;

    assert_int_equal(strlen(key), len);
    cursor->columns_read++;
    *value = strcmp(key, "id") == 0 ? pfy_uint(cursor->fetched * 1000) : pfy_string("a&b");
    return true;
}

static inline bool cursor_row(void *user, size_t index, pfy_value *item)
{
    static const pfy_map_source columns = {cursor_column, NULL};
    struct cursor *cursor = user;

    assert_int_equal(index, cursor->fetched++);
    *item = cursor->fetched == cursor->failing_row ? pfy_failure() : pfy_lazy_map(&columns, cursor);
    return index < cursor->rows;
}

static const pfy_list_source cursor_source = {cursor_row, NULL};

#define TWO_ROWS "1:1000=a&amp;b;2:2000=a&amp;b;"

#endif
