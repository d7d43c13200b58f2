/* Node runs the scripts that templates write. */
#include <stdio.h>
#include <stdlib.h>

#include "checks.h"

#define HEAD                                                                    \
    "const assert = require('assert');\n"                                       \
    "function check(bytes, ...texts) {\n"                                       \
    "    for (const text of texts)\n"                                           \
    "        assert.strictEqual(text, Buffer.from(bytes, 'hex').toString());\n" \
    "}\n"

static void run(const struct buffer *script)
{
    FILE *file = fopen("escaped.cjs", "wb");

    assert_non_null(file);
    assert_int_equal(fwrite(script->data, 1, script->len, file), script->len);
    assert_int_equal(fclose(file), 0);
    /* NOLINTNEXTLINE(cert-env33-c): node is the judge */
    assert_int_equal(system("'" NODE "' escaped.cjs"), 0);
}

static void node_gives_strings_back(void **state)
{
    struct arena *arena = *state;
    struct analysis analysis = analyse(arena, FORMAT_JS,
                                       "[S], \"[S]\", '[S]', `${[S]}`, /\"/ && [S],\n"
                                       "{valueOf() { return 4 }} / 2 && \"/\" && [S]);\n");
    struct awkward awkward = {.arena = arena, .kinds = WITH_ANYTHING & ~WITH_BAD_UTF8};
    struct buffer script = {.arena = arena};

    buffer_add_text(&script, HEAD);
    for (int i = 0; i < STRING_COUNT; i++) {
        struct slice text = awkward_next(&awkward);
        struct slice code = render_text(arena, analysis, text);

        buffer_add_text(&script, "check('");
        for (size_t at = 0; at < text.len; at++)
            buffer_format(&script, "%02x", (unsigned char)text.data[at]);
        buffer_add_text(&script, "', ");
        buffer_add(&script, code.data, code.len);
    }
    run(&script);
}

static void no_key_sets_a_prototype(void **state)
{
    struct arena *arena = *state;
    struct analysis analysis =
        analyse(arena, FORMAT_JS,
                HEAD "const m = [M];\n"
                     "assert.strictEqual(m.admin, undefined);\n"
                     "assert.strictEqual(Object.keys(m).join(), '__proto__');");
    pfy_entry admin = {"admin", 5, pfy_bool(true)};
    pfy_entry proto = {"__proto__", 9, pfy_map(&admin, 1)};
    pfy_entry map = {"m", 1, pfy_map(&proto, 1)};
    struct slice code = render(arena, analysis, pfy_map(&map, 1));
    struct buffer script = {.arena = arena};

    buffer_add(&script, code.data, code.len);
    run(&script);
}

int main(void)
{
    const struct CMUnitTest tests[] = {TEST_WITH_ARENA(node_gives_strings_back),
                                       TEST_WITH_ARENA(no_key_sets_a_prototype)};

    return cmocka_run_group_tests(tests, NULL, NULL);
}
