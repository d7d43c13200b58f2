#include "support/cmocka_all.h"

#include "cli/render.h"
#include "pfy_json.h"
#include "pipeline.h"

static void assert_renders(const char *template_text, const char *json_text, struct slice expected)
{
    struct arena arena = {0};
    struct diagnostics diagnostics = {.text = {.arena = &arena}};
    struct options options = {0};
    struct compilation compilation = {
        .arena = &arena, .diagnostics = &diagnostics, .options = &options};
    json_t *json = json_loads(json_text, JSON_DECODE_ANY | JSON_ALLOW_NUL, NULL);
    pfy_context context = pfy_json(json);

    const struct source *source = source_new(&arena, "test.pfy", slice_of(template_text));
    struct slice text =
        render_with_context(&compilation, analyse_template(&compilation, source), &context);
    assert_string_equal(buffer_text(&diagnostics.text), "");
    assert_int_equal(text.len, expected.len);
    assert_memory_equal(text.data, expected.data, expected.len);
    json_decref(json);
    arena_free(&arena);
}

static void scalars_keep_their_kinds(void **state)
{
    (void)state;
    assert_renders("[I] [R] [T] [F] [N | none]",
                   "{\"i\": -9223372036854775808, \"r\": 1.0, \"t\": true, \"f\": false, "
                   "\"n\": null}",
                   slice_of("-9223372036854775808 1.0 true false none"));
    assert_renders("[S]", "{\"s\": \"a\\u0000b\"}", (struct slice){"a\0b", 3});
    assert_int_equal(pfy_json(NULL).kind, PFY_KIND_NIL);
}

static void objects_keep_their_order_in_nested_loops(void **state)
{
    (void)state;
    assert_renders("[FOR A, X IN M][FOR B, Y IN M][A][B][Y] [END][END][FOR X IN E]x[ELSE]none[END]",
                   "{\"m\": {\"z\": 1, \"a\": 2}, \"e\": {}}", slice_of("zz1 za2 az1 aa2 none"));
}

static void keys_match_in_any_case(void **state)
{
    (void)state;
    assert_renders("[USER.FIRSTNAME]", "{\"User\": {\"firstName\": \"Kim\"}}", slice_of("Kim"));
}

static void arrays_know_their_length(void **state)
{
    (void)state;
    assert_renders("[FOR X IN L][X]/[LOOP.LENGTH][IF !LOOP.LAST],[END][END] [L.1] [L.2 | past]",
                   "{\"l\": [7, 8]}", slice_of("7/2,8/2 8 past"));
}

static void nothing_is_copied(void **state)
{
    (void)state;
    json_t *json = json_pack("{ss}", "key", "text");
    pfy_value map = pfy_json(json);

    assert_ptr_equal(pfy_find(&map, "key").as.string.data,
                     json_string_value(json_object_get(json, "key")));
    json_decref(json);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(scalars_keep_their_kinds),
        cmocka_unit_test(objects_keep_their_order_in_nested_loops),
        cmocka_unit_test(keys_match_in_any_case),
        cmocka_unit_test(arrays_know_their_length),
        cmocka_unit_test(nothing_is_copied),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
