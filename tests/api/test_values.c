/* Values that are fetched on demand, and data that nests too deeply. */
#include "counted.h"
#include "cursor.h"
#include "rows.h"
#include "tree.h"
#include "whole.h"

static void assert_rows(renderer render, struct cursor *cursor, pfy_status status,
                        const char *expected)
{
    pfy_entry entries[] = {PFY_ENTRY("rows", PFY_LAZY_LIST(&cursor_source, cursor))};

    assert_render(render, pfy_map(entries, 1), 0, status, expected);
}

static void a_cursor_is_read_once_and_in_order(void **state)
{
    struct cursor cursor = {.rows = 2};

    (void)state;
    assert_rows(rows_render, &cursor, PFY_OK, TWO_ROWS);
    assert_int_equal(cursor.fetched, 3);
    assert_int_equal(cursor.columns_read, 4);
    assert_rows(rows_render, &(struct cursor){.rows = 0}, PFY_OK, "none");
}

static void a_cursor_can_fail_and_cannot_be_counted(void **state)
{
    struct cursor cursor = {.rows = 9, .failing_row = 2};

    (void)state;
    assert_rows(rows_render, &cursor, PFY_ERR_CALLBACK, NULL);
    assert_int_equal(cursor.fetched, 2);
    assert_rows(counted_render, &(struct cursor){.rows = 2}, PFY_ERR_TYPE, "");
}

static void data_that_contains_itself_is_an_error(void **state)
{
    pfy_value list = pfy_list(&list, 1);
    pfy_entry entry = PFY_ENTRY("a", list);

    (void)state;
    assert_render(whole_render, pfy_map(&entry, 1), 0, PFY_ERR_DEPTH, "");
    assert_render(tree_render, pfy_map(&entry, 1), 0, PFY_ERR_DEPTH, NULL);
    entry.value = pfy_map(&entry, 1);
    assert_render(tree_render, entry.value, 0, PFY_ERR_DEPTH, NULL);
}

static void data_may_nest_64_deep(void **state)
{
    pfy_value nested[66] = {PFY_STRING("x")};

    (void)state;
    for (size_t depth = 1; depth < 66; depth++)
        nested[depth] = pfy_list(&nested[depth - 1], 1);
    assert_render(whole_render, pfy_map(&(pfy_entry)PFY_ENTRY("a", nested[64]), 1), 0, PFY_OK, "x");
    assert_render(whole_render, pfy_map(&(pfy_entry)PFY_ENTRY("a", nested[65]), 1), 0,
                  PFY_ERR_DEPTH, "");
}

static void a_printed_map_is_an_error_that_names_its_tag(void **state)
{
    pfy_entry entry = PFY_ENTRY("a", pfy_map(NULL, 0));
    pfy_context context = pfy_map(&entry, 1);
    pfy_writer out = pfy_buffer(NULL, 0);

    (void)state;
    assert_int_equal(whole_render(&out, &context), PFY_ERR_TYPE);
#ifndef __OPTIMIZE_SIZE__
    assert_string_equal(pfy_error_site(&out), "whole.pfy:1: [A]");
#endif
}

static void functions_can_read_lists_and_maps(void **state)
{
    static const pfy_value items[] = {PFY_UINT(UINT64_MAX), PFY_FLOAT(0.1), PFY_NIL};
    static const pfy_entry entries[] = {PFY_ENTRY("a", PFY_LIST(items))};
    static const pfy_value map = PFY_MAP(entries);
    pfy_value list = pfy_find(&map, "a");
    pfy_value item;

    (void)state;
    assert_true(pfy_item(&list, 0, &item));
    assert_true(item.as.natural == UINT64_MAX);
    assert_false(pfy_item(&list, 3, &item));
    assert_false(pfy_item(&map, 0, &item));
    assert_int_equal(pfy_find(&map, "A").kind, PFY_KIND_NIL);
    assert_int_equal(pfy_find(NULL, "a").kind, PFY_KIND_NIL);
    assert_render(whole_render, map, 0, PFY_OK, "184467440737095516150.1");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_cursor_is_read_once_and_in_order),
        cmocka_unit_test(a_cursor_can_fail_and_cannot_be_counted),
        cmocka_unit_test(data_that_contains_itself_is_an_error),
        cmocka_unit_test(data_may_nest_64_deep),
        cmocka_unit_test(a_printed_map_is_an_error_that_names_its_tag),
        cmocka_unit_test(functions_can_read_lists_and_maps)};

    return cmocka_run_group_tests(tests, NULL, NULL);
}
