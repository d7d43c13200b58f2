/* Renders each compiled case, from the one that its argument numbers, through every kind of
 * writer. Prints one line a case: "ok", or what went wrong. */
#include "harness.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum {
    SCRATCH_SIZE = 4 * 1024 * 1024,
    SPARE_ROOM = 4096,
    EVERY_SIZE_UP_TO = 300,
    GUARD_SIZE = 64,
    GUARD_BYTE = 0x5A,
    SHOWN_BYTES = 300
};

/* One render of a case. */
struct trial {
    const struct compiled_case *test;
    const char *writer;
    char *buf; /* `size` bytes, and a guard behind them */
    size_t size;
    char *text; /* the start of the output, as far as it was seen */
    size_t text_len;
    size_t length; /* of the whole output */
    pfy_status status;
    const char *fault; /* a broken promise of the API */
};

static char scratch[SCRATCH_SIZE];

static void *allocate(size_t size)
{
    void *memory = malloc(size);

    if (!memory)
        abort();
    return memset(memory, GUARD_BYTE, size);
}

static void collect(struct trial *trial, const char *data, size_t len)
{
    size_t room = trial->test->expected_len + SPARE_ROOM - trial->text_len;
    size_t kept = len < room ? len : room;

    memcpy(trial->text + trial->text_len, data, kept);
    trial->text_len += kept;
}

static void render(struct trial *trial, pfy_writer out)
{
    pfy_scratch(&out, scratch, sizeof scratch);
    trial->status = trial->test->render(&out, trial->test->data);
    trial->length = pfy_length(&out);
}

static void into_buffer(struct trial *trial)
{
    render(trial, pfy_buffer(trial->buf, trial->size));

    bool fits = trial->length < trial->size;
    size_t len = fits ? trial->length : trial->size - 1;
    collect(trial, trial->buf, len);
    if (trial->status > PFY_ERR_FULL)
        return;
    if (trial->buf[len] != '\0')
        trial->fault = "the text is not terminated";
    if (trial->status != (fits ? PFY_OK : PFY_ERR_FULL))
        trial->fault = "the status does not say whether the text fits";
    trial->status = PFY_OK;
}

static void into_nothing(struct trial *trial)
{
    render(trial, pfy_buffer(NULL, 0));
}

static bool sink(void *user, const char *data, size_t len)
{
    struct trial *trial = user;

    if (len == 0 || (trial->size > 0 && len > trial->size))
        trial->fault = "the sink got a piece of the wrong size";
    collect(trial, data, len);
    return true;
}

static void into_stream(struct trial *trial)
{
    render(trial, pfy_stream(trial->size ? trial->buf : NULL, trial->size, sink, trial));
    if (trial->status == PFY_OK && trial->text_len < trial->length &&
        trial->length == trial->test->expected_len)
        trial->fault = "the sink did not get all of the text";
}

static void by_pulling(struct trial *trial)
{
    const struct compiled_case *test = trial->test;
    void *state = allocate(test->state_size);
    size_t len = 0;

    pfy_scratch(test->start(state, test->data), scratch, sizeof scratch);
    if (test->read(state, trial->buf, 0, &len) != PFY_MORE || len != 0)
        trial->fault = "a read of no bytes did not give PFY_MORE";
    do {
        trial->status = test->read(state, trial->buf, trial->size, &len);
        if (len > trial->size || (trial->status == PFY_MORE && len < trial->size))
            trial->fault = "a read gave the wrong number of bytes";
        else
            collect(trial, trial->buf, len);
        trial->length += len;
    } while (trial->status == PFY_MORE && !trial->fault &&
             (!test->expected || trial->length < test->expected_len + SPARE_ROOM));
    free(state);
}

static const char *judge(const struct trial *trial)
{
    const struct compiled_case *test = trial->test;

    for (size_t i = 0; i < GUARD_SIZE; i++) {
        if (trial->buf[trial->size + i] != GUARD_BYTE)
            return "bytes past the buffer were changed";
    }
    if (trial->fault)
        return trial->fault;
    if (!test->expected && trial->status <= PFY_ERR_FULL)
        return "the render did not fail";
    if (!test->expected)
        return test->failures >> trial->status & 1 ? NULL : "the status is not the preview's";
    if (trial->status > PFY_ERR_FULL)
        return pfy_status_message(trial->status);
    if (trial->status != PFY_OK || trial->length != test->expected_len ||
        trial->text_len > trial->length ||
        memcmp(trial->text, test->expected, trial->text_len) != 0)
        return "wrong output";
    return NULL;
}

static void print_failure(const struct trial *trial, const char *fault)
{
    printf("%s, %s %lu: got %lu bytes, \"", fault, trial->writer, (unsigned long)trial->size,
           (unsigned long)trial->length);
    for (size_t i = 0; i < trial->text_len && i < SHOWN_BYTES; i++) {
        unsigned char byte = (unsigned char)trial->text[i];
        printf(byte < ' ' ? "\\u%04x" : "%c", byte);
    }
    puts("\"");
}

static bool passes(const struct compiled_case *test, void (*run)(struct trial *),
                   const char *writer, size_t size)
{
    struct trial trial = {.test = test, .writer = writer, .size = size};

    trial.buf = allocate(size + GUARD_SIZE);
    trial.text = allocate(test->expected_len + SPARE_ROOM);
    run(&trial);

    const char *fault = judge(&trial);
    if (fault)
        print_failure(&trial, fault);
    free(trial.buf);
    free(trial.text);
    return !fault;
}

static bool passes_all(const struct compiled_case *test)
{
    static const size_t small_sizes[] = {1, 7, 64};
    size_t len = test->expected_len;

    bool good = passes(test, into_buffer, "in a buffer of", len + SPARE_ROOM) &&
                passes(test, into_buffer, "in a buffer of", len + 1) &&
                passes(test, into_nothing, "measured with a buffer of", 0) &&
                passes(test, into_stream, "through a stream of", 0);
    for (size_t size = len; good && size > 0; size = size > EVERY_SIZE_UP_TO ? size / 2 : size - 1)
        good = passes(test, into_buffer, "in a buffer of", size);
    for (size_t i = 0; good && i < sizeof small_sizes / sizeof *small_sizes; i++) {
        good = passes(test, into_stream, "through a stream of", small_sizes[i]) &&
               (!test->start || passes(test, by_pulling, "pulled in reads of", small_sizes[i]));
    }
    return good;
}

int main(int argc, char **argv)
{
    for (size_t i = argc > 1 ? strtoul(argv[1], NULL, 10) : 0; compiled_cases[i]; i++) {
        if (passes_all(compiled_cases[i]))
            puts("ok");
        /* If the next case crashes, the lines so far must be out. */
        fflush(stdout);
    }
    return 0;
}
