/* Prints what each template of a suite gives for each of its samples.
 *
 * The suite's samples.h defines SAMPLE_TYPE, SAMPLE_COUNT and fill(), and the script writes
 * templates.h. Everything is one file, so that each compiler starts only once. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "templates.h"

#include "samples.h"

static char output[1 << 16], pulled[sizeof output], scratch[4096];
static bool failed;

static void expect(bool truth, const char *name, const char *what)
{
    if (!truth)
        (void)fprintf(stderr, "%s: %s\n", name, what);
    failed = failed || !truth;
}

static void lend_scratch(pfy_writer *out, const char *name)
{
    pfy_scratch(out, scratch, strncmp(name, "lean", 4) == 0 ? 0 : sizeof scratch);
}

/* Defines a function that renders a template whole and seven bytes at a time, and prints it. */
#define DEFINE_SHOW(name, max_size)                                                            \
    static void show_##name(const SAMPLE_TYPE *data)                                           \
    {                                                                                          \
        pfy_writer out = pfy_buffer(output, (max_size) ? (max_size) : sizeof output);          \
        lend_scratch(&out, #name);                                                             \
        pfy_status status = name##_render(&out, data);                                         \
        printf("== %s: %s\n%s", #name, status ? pfy_status_message(status) : "ok", output);    \
        expect(strncmp(#name, "exact", 5) != 0 || pfy_length(&out) + 1 == (max_size), #name,   \
               "the worst case does not reach MAX_SIZE");                                      \
                                                                                               \
        name##_state state;                                                                    \
        pfy_status pulling = PFY_MORE;                                                         \
        size_t total = 0;                                                                      \
        name##_start(&state, data);                                                            \
        lend_scratch(name##_writer(&state), #name);                                            \
        for (size_t len = 0; pulling == PFY_MORE; total += len)                                \
            pulling = name##_read(&state, pulled + total, 7, &len);                            \
        expect(pulling == status, #name, "pulling gives another status");                      \
        expect(status || (total == pfy_length(&out) && !memcmp(pulled, output, total)), #name, \
               "pulling gives other bytes");                                                   \
    }

TEMPLATES(DEFINE_SHOW)

int main(void)
{
    for (int sample = 0; sample < SAMPLE_COUNT; sample++) {
        /* On the heap, so that AddressSanitizer sees a read past the last field. */
        SAMPLE_TYPE *data = (SAMPLE_TYPE *)calloc(1, sizeof *data);
        if (!data)
            return EXIT_FAILURE;
        fill(data, sample);
#define SHOW(name, max_size) show_##name(data);
        TEMPLATES(SHOW)
        free(data);
    }
    return failed ? EXIT_FAILURE : EXIT_SUCCESS;
}
