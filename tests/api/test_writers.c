/* Buffers, measuring, streams and statuses. */
#include "collect.h"
#include "greeting.h"
#include "strict.h"

#define GREETING "Dear Kim, you have 12 new messages."

static const pfy_entry entries[] = {PFY_ENTRY("name", PFY_STRING("Kim")),
                                    PFY_ENTRY("count", PFY_INT(12))};
static const pfy_context context = PFY_MAP(entries);

static void a_buffer_is_cut_short_as_by_snprintf(void **state)
{
    (void)state;
    for (size_t size = 0; size < sizeof GREETING + 40; size++) {
        char buf[sizeof GREETING + 41];
        memset(buf, '#', sizeof buf);
        pfy_writer out = pfy_buffer(buf, size);

        assert_int_equal(greeting_render(&out, &context),
                         size < sizeof GREETING ? PFY_ERR_FULL : PFY_OK);
        assert_int_equal(pfy_length(&out), sizeof GREETING - 1);
        for (size_t i = size; i < sizeof buf; i++)
            assert_int_equal(buf[i], '#');
        if (size) {
            assert_int_equal(strlen(buf), (size < sizeof GREETING ? size : sizeof GREETING) - 1);
            assert_memory_equal(buf, GREETING, strlen(buf));
        }
    }
}

static void a_null_buffer_measures(void **state)
{
    pfy_writer out = pfy_buffer(NULL, 0);

    (void)state;
    assert_int_equal(greeting_render(&out, &context), PFY_OK);
    assert_int_equal(pfy_length(&out), sizeof GREETING - 1);
}

static void renders_and_writes_follow_each_other(void **state)
{
    char buf[200];
    pfy_writer out = pfy_buffer(buf, sizeof buf);

    (void)state;
    assert_string_equal(buf, "");
    assert_int_equal(greeting_render(&out, &context), PFY_OK);
    pfy_write(&out, "\n", 1);
    assert_int_equal(greeting_render(&out, NULL), PFY_OK);
    pfy_write_value(&out, &entries[1].value);
    assert_int_equal(pfy_flush(&out), PFY_OK);
    assert_string_equal(buf, GREETING "\nDear [NAME], you have [COUNT] new messages.12");
}

static void a_stream_of_any_size_gives_everything(void **state)
{
    (void)state;
    for (size_t size = 0; size < sizeof GREETING + 40; size++) {
        struct collected got = {0};
        char *buf = size ? test_malloc(size) : NULL;
        pfy_writer out = pfy_stream(buf, size, collect_sink, &got);

        assert_int_equal(greeting_render(&out, &context), PFY_OK);
        assert_string_equal(got.text, GREETING);
        assert_int_equal(pfy_length(&out), got.len);
        if (buf) {
            assert_true(got.longest_piece <= size);
            assert_int_equal(got.calls, (got.len + size - 1) / size);
            test_free(buf);
        }
    }
}

static void a_sink_that_refuses_is_never_called_again(void **state)
{
    (void)state;
    for (size_t call = 1; call <= (sizeof GREETING + 2) / 4; call++) {
        struct collected got = {.refused_call = call};
        char buf[4];
        pfy_writer out = pfy_stream(buf, sizeof buf, collect_sink, &got);

        assert_int_equal(greeting_render(&out, &context), PFY_ERR_SINK);
        assert_int_equal(strict_render(&out, &context), PFY_ERR_SINK);
        assert_int_equal(got.calls, call);
    }
}

static void a_missing_key_names_its_tag_and_outranks_a_full_buffer(void **state)
{
    char buf[3];
    pfy_writer out = pfy_buffer(buf, sizeof buf);

    (void)state;
    assert_string_equal(pfy_error_site(&out), "");
    assert_int_equal(strict_render(&out, &context), PFY_ERR_MISSING);
    assert_string_equal(pfy_error_site(&out), "strict.pfy:2: [TITLE]");
    assert_string_equal(buf, "De");
    assert_render(strict_render, context, 0, PFY_ERR_MISSING, "Dear\n");
}

static void each_status_has_a_message_of_its_own(void **state)
{
    (void)state;
    for (int status = PFY_OK; status <= PFY_ERR_CALLBACK; status++) {
        for (int other = status + 1; other <= PFY_ERR_CALLBACK + 1; other++)
            assert_string_not_equal(pfy_status_message((pfy_status)status),
                                    pfy_status_message((pfy_status)other));
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_buffer_is_cut_short_as_by_snprintf),
        cmocka_unit_test(a_null_buffer_measures),
        cmocka_unit_test(renders_and_writes_follow_each_other),
        cmocka_unit_test(a_stream_of_any_size_gives_everything),
        cmocka_unit_test(a_sink_that_refuses_is_never_called_again),
        cmocka_unit_test(a_missing_key_names_its_tag_and_outranks_a_full_buffer),
        cmocka_unit_test(each_status_has_a_message_of_its_own)};

    return cmocka_run_group_tests(tests, NULL, NULL);
}
