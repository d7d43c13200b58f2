/* Many threads render the same data at once. ThreadSanitizer watches this in CI. */
#include <pthread.h>

#include "block.h"
#include "collect.h"
#include "tree.h"

enum {
    THREADS = 16,
    RENDERS = 500
};

#define LONG_TEXT "text that is long enough for the widest vectors, with <marks> & more"

static pfy_value last(const pfy_call *call)
{
    return call->args[call->count - 1];
}

static const pfy_value items[] = {PFY_STRING(LONG_TEXT), PFY_DOUBLE(21.5), PFY_INT(-1234567)};
static const pfy_entry entries[] = {PFY_ENTRY("a", PFY_LIST(items)),
                                    PFY_ENTRY("f", PFY_FUNCTION(last, NULL))};
static const pfy_context context = PFY_MAP(entries);

static bool renders_right(void)
{
    char text[256];
    char scratch[256];
    pfy_writer out = pfy_buffer(text, sizeof text);

    pfy_scratch(&out, scratch, sizeof scratch);
    return block_render(&out, &context) == PFY_OK &&
           strcmp(text, "<p><b>text that is long enough for the widest vectors, with "
                        "&lt;marks&gt; &amp; more21.5-1234567</b></p>") == 0;
}

static bool pulls_right(void)
{
    static const char expected[] = "[\"" LONG_TEXT "\",21.5,-1234567]";
    char text[256];
    tree_state state;
    size_t total = 0;
    size_t len;

    tree_start(&state, &context);
    while (tree_read(&state, text + total, 7, &len) == PFY_MORE && total < sizeof expected)
        total += len;
    return total + len == sizeof expected - 1 && memcmp(text, expected, sizeof expected - 1) == 0;
}

static void *count_right_renders(void *count)
{
    for (int i = 0; i < RENDERS; i++)
        *(int *)count += renders_right() && pulls_right();
    return NULL;
}

static void threads_share_templates_and_data(void **state)
{
    pthread_t threads[THREADS];
    int counts[THREADS] = {0};

    (void)state;
    for (int i = 0; i < THREADS; i++)
        assert_int_equal(pthread_create(&threads[i], NULL, count_right_renders, &counts[i]), 0);
    for (int i = 0; i < THREADS; i++) {
        assert_int_equal(pthread_join(threads[i], NULL), 0);
        assert_int_equal(counts[i], RENDERS);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(threads_share_templates_and_data)};

    return cmocka_run_group_tests(tests, NULL, NULL);
}
