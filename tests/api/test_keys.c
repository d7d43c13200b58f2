/* Maps whose keys change in place while a render is under way. */
#include "changing.h"
#include "collect.h"

/* Gives the values 1 to 4 a key of one letter each. */
static void set_keys(pfy_entry *entries, const char *letters)
{
    for (size_t i = 0; i < 4; i++)
        entries[i] = (pfy_entry){&letters[i], 1, pfy_uint(i + 1)};
}

static bool next_row(void *entries, size_t index, pfy_value *item)
{
    static const char *const rows[] = {"dcba", "bxac", "BdAc", "abcd"};

    if (index == 4)
        return false;
    set_keys(entries, rows[index]);
    *item = pfy_map(entries, 4);
    return true;
}

static void a_source_may_use_one_map_for_every_row(void **state)
{
    static const pfy_list_source source = {next_row, NULL};
    pfy_entry row[4];
    pfy_entry entries[] = {PFY_ENTRY("rows", PFY_LAZY_LIST(&source, row))};

    (void)state;
    assert_render(changing_render, pfy_map(entries, 1), 0, PFY_OK,
                  "4321 314- 3142 1234 /----/----/----");
}

static size_t rename_on_count(void *entries)
{
    set_keys(entries, "cdxa");
    return 0;
}

static pfy_value rename_on_call(const pfy_call *call)
{
    return pfy_uint(rename_on_count(call->user));
}

static bool rename_on_item(void *entries, size_t index, pfy_value *item)
{
    (void)index, (void)item;
    return rename_on_count(entries);
}

static void any_callback_may_change_the_keys(void **state)
{
    static const pfy_list_source counted = {rename_on_item, rename_on_count};
    static const pfy_list_source uncounted = {rename_on_item, NULL};
    pfy_entry entries[5];
    const pfy_value steps[] = {pfy_callable(rename_on_call, entries),
                               pfy_lazy_list(&counted, entries),
                               pfy_lazy_list(&uncounted, entries)};

    (void)state;
    for (size_t i = 0; i < 3; i++) {
        set_keys(entries, "xcba");
        entries[4] = (pfy_entry){"step", 4, steps[i]};
        assert_render(changing_render, pfy_map(entries, 5), 0, PFY_OK, "/432-/4-12/----");
    }
}

struct nested {
    pfy_entry inner[4], outer;
    size_t calls;
};

/* Each result has its keys one place further on. */
static pfy_value next_nested(const pfy_call *call)
{
    struct nested *nested = call->user;

    set_keys(nested->inner, &"abcdabcd"[nested->calls++ % 4]);
    nested->outer = (pfy_entry){"x", 1, pfy_map(nested->inner, 4)};
    return pfy_map(&nested->outer, 1);
}

static void a_function_in_a_path_runs_for_each_tag(void **state)
{
    struct nested nested = {.calls = 0};
    pfy_entry entries[] = {PFY_ENTRY("in", PFY_FUNCTION(next_nested, &nested))};

    (void)state;
    assert_render(changing_render, pfy_map(entries, 1), 0, PFY_OK, "/----/----/4413");
    assert_int_equal(nested.calls, 4);
}

static void keys_may_change_between_reads(void **state)
{
    pfy_entry entries[4];
    pfy_context context = PFY_MAP(entries);
    changing_state render;
    char text[32] = "";
    size_t len = 0;

    (void)state;
    set_keys(entries, "xcba");
    changing_start(&render, &context);
    assert_int_equal(changing_read(&render, text, 5, &len), PFY_MORE);
    set_keys(entries, "cdxa");
    assert_int_equal(changing_read(&render, text + len, 16, &len), PFY_OK);
    assert_string_equal(text, "/432-/4-12/----");
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(a_source_may_use_one_map_for_every_row),
                                       cmocka_unit_test(any_callback_may_change_the_keys),
                                       cmocka_unit_test(a_function_in_a_path_runs_for_each_tag),
                                       cmocka_unit_test(keys_may_change_between_reads)};

    return cmocka_run_group_tests(tests, NULL, NULL);
}
