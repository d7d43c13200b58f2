/* The packer and the unpacker. */
#include <sys/mman.h>
#include <unistd.h>

#include "pack/round_trip.h"
#include "support/cmocka_all.h"

static uint32_t next_random(uint32_t *seed)
{
    *seed = *seed * 1664525 + 1013904223;
    return *seed >> 16;
}

/* Words from a small vocabulary, in `letters` byte values from `first` on. */
static struct slice words(struct arena *arena, size_t len, unsigned first, unsigned letters)
{
    char *text = arena_alloc(arena, len);
    uint32_t seed = 1;

    for (size_t at = 0; at < len;) {
        uint32_t word = next_random(&seed) % 200;
        for (uint32_t left = 2 + word % 19; left && at < len; left--)
            text[at++] = (char)(first + next_random(&word) % letters);
    }
    return (struct slice){text, len};
}

static struct slice noise(struct arena *arena, size_t len, unsigned letters)
{
    char *text = arena_alloc(arena, len);
    uint32_t seed = 2;

    for (size_t at = 0; at < len; at++)
        text[at] = (char)(next_random(&seed) % letters);
    return (struct slice){text, len};
}

/* Gives the packed size. */
static size_t check_texts(const struct slice *texts, size_t count)
{
    static const size_t sizes[] = {1, 2, 63, 64, 65, 66, 1460, 100000};
    struct arena arena = {0};
    struct packed packed = pack_texts(&arena, texts, count);
    struct packed again = pack_texts(&arena, texts, count);

    assert_int_equal(again.size, packed.size);
    assert_memory_equal(again.bytes, packed.bytes, packed.size);
    assert_int_equal(packed.starts[count], packed.size);
    for (size_t i = 0; i < COUNT_OF(sizes); i++) {
        const char *fault = round_trip_fault(packed, texts, count, sizes[i]);
        if (fault)
            fail_msg("wrong text from a %s of %zu bytes", fault, sizes[i]);
    }
    arena_free(&arena);
    return packed.size;
}

/* Checks a text whole and cut into pieces, and gives its packed size when whole. */
static size_t check_text(struct slice text)
{
    struct slice pieces[100];
    size_t at = 0;
    uint32_t seed = 3;

    for (size_t i = 0; i < COUNT_OF(pieces); i++) {
        size_t len = next_random(&seed) % (i % 4 ? 20 : 400);
        pieces[i] = (struct slice){text.data + at, len < text.len - at ? len : text.len - at};
        at += pieces[i].len;
    }
    check_texts(pieces, COUNT_OF(pieces));
    return check_texts(&text, 1);
}

/* Users keep arrays, so this one must go on meaning the same. */
static void the_format_is_frozen(void **state)
{
    /* clang-format off */
    static const unsigned char stored[] = {
        0x80, 0x80, 2,
        0, 0, 15, 34, 0, 0, 18, 5, 0, 0, 15, 0,
        'x' + 0x80, 'y' + 0x80, 'z' + 0x80,
        0x00, 0x30,                   /* xyz */
        0x00, 0x00, 0xE2, 0x82, 0xAC, /* a run */
        0x00, 0x0C, 0x00, 0xFF,       /* a run of one */
        0x00, 0xB2,                   /* five bytes, which end inside a run */
        'v' + 0x80, 'w' + 0x80,
        0x00, 0x1D, 0x20,             /* all the seventeen bytes so far */
        0, 0, 0, 0, 0, 0, 0, 0
    };
    /* clang-format on */
    const struct slice texts[] = {slice_of("xyzxyz€\xFFxyz\xE2\x82vwxyzxyz€\xFFxyz\xE2\x82vw"),
                                  slice_of("xyz\xE2\x82"), slice_of("")};

    (void)state;
    assert_null(round_trip_fault((struct packed){stored, sizeof stored, NULL}, texts, 3, 7));
}

static void few_and_short_texts(void **state)
{
    const struct slice texts[] = {{NULL, 0}, {"a", 1}, {"\0", 1}, {"", 0}, {"ab", 2}, {"aba", 3}};

    (void)state;
    for (size_t count = 0; count <= COUNT_OF(texts); count++)
        check_texts(texts, count);
}

static void a_short_text_that_was_seen_takes_no_tokens(void **state)
{
    const struct slice texts[] = {slice_of("<tr><td>one</td><td>"), slice_of("one</td>")};

    (void)state;
    assert_int_equal(check_texts(texts, 2), check_texts(texts, 1) + 2);
}

static void any_alphabet_packs(void **state)
{
    struct arena arena = {0};

    (void)state;
    assert_in_range(check_text(words(&arena, 20000, ' ', 95)), 1, 8000);
    assert_in_range(check_text(words(&arena, 20000, 0x80, 100)), 1, 8000);
    assert_in_range(check_text(words(&arena, 20000, 0xF0, 40)), 1, 8000);
    assert_in_range(check_text(words(&arena, 20000, 0, 256)), 1, 11000);
    arena_free(&arena);
}

static void noise_hardly_grows_and_one_byte_shrinks(void **state)
{
    struct arena arena = {0};

    (void)state;
    assert_in_range(check_text(noise(&arena, 20000, 256)), 20000, 20300);
    assert_in_range(check_text(noise(&arena, 20000, 2)), 1, 7000);
    assert_in_range(check_text(noise(&arena, 20000, 1)), 1, 1200);
    arena_free(&arena);
}

static void the_table_widens(void **state)
{
    static const size_t lengths[] = {250, 251, 255, 256, 65535, 65536};
    struct arena arena = {0};

    (void)state;
    for (size_t i = 0; i < COUNT_OF(lengths); i++) {
        const struct slice texts[] = {noise(&arena, lengths[i], i % 2 ? 1 : 256), slice_of("end")};
        check_texts(texts, 2);
    }
    /* This is sampled, and goes beyond the longest distance. */
    const struct slice texts[] = {noise(&arena, 30000, 90), words(&arena, 200000, ' ', 95)};
    check_texts(texts, 2);
    arena_free(&arena);
}

/* Each line is the last with one more letter, so each copy would be of the copy before it. */
static void copies_nest_no_deeper_than_the_stack(void **state)
{
    struct arena arena = {0};
    struct buffer text = {.arena = &arena};

    (void)state;
    for (int i = 3; i <= 36; i++)
        buffer_add_text(&text,
                        arena_format(&arena, "%.*s\n", i, "abcdefghijklmnopqrstuvwxyz0123456789"));
    assert_in_range(check_text(buffer_slice(&text)), 1, text.len / 2);
    arena_free(&arena);
}

static void counting_reads_no_tokens(void **state)
{
    size_t page = (size_t)sysconf(_SC_PAGESIZE);
    unsigned char *pages =
        mmap(NULL, 2 * page, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    const unsigned char table[] = {0, 1, 2, 0, 1000 >> 8, 7, 1000 & 255};
    unsigned char *packed = pages + page - sizeof table;
    char buf[3];

    (void)state;
    assert_int_equal(mprotect(pages + page, page, PROT_NONE), 0);
    memcpy(packed, table, sizeof table);
    for (int full = 0; full < 2; full++) {
        pfy_writer out = pfy_buffer(full ? buf : NULL, sizeof buf);
        pfy_write(&out, "ab", 2);
        pfy_write_packed(&out, packed, 0);
        pfy_pull_packed(&out, packed, 0);
        assert_int_equal(pfy_flush(&out), full ? PFY_ERR_FULL : PFY_OK);
        assert_int_equal(pfy_length(&out), 2002);
    }
    munmap(pages, 2 * page);
}

static void layers_get_the_text_whatever_is_below(void **state)
{
    struct arena arena = {0};
    struct slice text = words(&arena, 500, ' ', 95);
    const unsigned char *packed = pack_texts(&arena, &text, 1).bytes;
    char buf[1000], scratch[1001];
    pfy_writer buffer = pfy_buffer(buf, sizeof buf), measure = pfy_buffer(NULL, 0);
    pfy_packed_pull pull;
    pfy_writer *writers[] = {&buffer, &measure, &pull.pull.out};

    (void)state;
    pfy_packed_pull_start(&pull);
    assert_true(pfy_packed_pull_resume(&pull, buf, 1));
    for (size_t i = 0; i < COUNT_OF(writers); i++) {
        pfy_capture capture;
        pfy_value value;
        pfy_scratch(writers[i], scratch, sizeof scratch);
        pfy_capture_begin(writers[i], &capture);
        pfy_write_packed(writers[i], packed, 0);
        pfy_pull_packed(writers[i], packed, 0);
        pfy_capture_end(writers[i], &capture, 0, &value);
        assert_int_equal(value.as.string.len, 1000);
        assert_memory_equal(value.as.string.data, text.data, 500);
        assert_memory_equal(value.as.string.data + 500, text.data, 500);
        assert_int_equal(pfy_length(writers[i]), 0);
    }
    arena_free(&arena);
}

static bool refuse(void *user, const char *data, size_t len)
{
    (void)data;
    (void)len;
    ++*(int *)user;
    return false;
}

static void a_failed_sink_ends_the_text(void **state)
{
    struct arena arena = {0};
    struct slice text = words(&arena, 500, ' ', 95);
    int calls = 0;
    pfy_writer out = pfy_stream(NULL, 0, refuse, &calls);

    (void)state;
    pfy_write_packed(&out, pack_texts(&arena, &text, 1).bytes, 0);
    assert_int_equal(pfy_flush(&out), PFY_ERR_SINK);
    assert_int_equal(calls, 1);
    arena_free(&arena);
}

_Static_assert(sizeof(pfy_packed_pull) - sizeof(pfy_pull) <= 32, "a pulled state stays small");

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_format_is_frozen),
        cmocka_unit_test(few_and_short_texts),
        cmocka_unit_test(a_short_text_that_was_seen_takes_no_tokens),
        cmocka_unit_test(any_alphabet_packs),
        cmocka_unit_test(noise_hardly_grows_and_one_byte_shrinks),
        cmocka_unit_test(the_table_widens),
        cmocka_unit_test(copies_nest_no_deeper_than_the_stack),
        cmocka_unit_test(counting_reads_no_tokens),
        cmocka_unit_test(layers_get_the_text_whatever_is_below),
        cmocka_unit_test(a_failed_sink_ends_the_text),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
