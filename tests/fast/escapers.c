/* Every way of escaping that this processor can run, against the small escapers. */
#include <stdio.h>
#include <string.h>

#include "checks.h"
#include "scan/pfy_scan.h"

/* Past two of the widest blocks. */
#define MAX_LEN 140

#define COUNT(array) (sizeof(array) / sizeof *(array))
#define FFFD "\xEF\xBF\xBD"

typedef void escape_function(pfy_writer *out, const char *text, size_t len);

/* Has one of `append` and `write`. */
typedef struct variant {
    const char *name;
    escape_function *reference;
    char *(*append)(pfy_writer *out, char *at, const char *text, size_t len);
    escape_function *write;
} variant;

/* clang-format off */
static const char *const awkward[] = {
    "&", "<", ">", "\"", "'", "\\", "\n", "\x01", "\x7F", "=", "#", "\x80", "\xA6", "\xBF", "\xFF",
    "\xC2\x80", "\xDF\xBF", "\xE0\xA0\x80", "\xE1\x80\x80", "\xED\x9F\xBF", "\xEF\xBF\xBF",
    "\xE2\x80\xA8", "\xE2\x80\xA9", "\xF0\x9F\x98\x80",
    "\xC3", "\xC1\xBF", "\xE2\x80", "\xE0\x9F\xBF", "\xED\xA0\x80", "\xF0\x9F\x98", "\xE6\xC0\x80"};
/* clang-format on */

static char *put_variant(pfy_writer *out, char *at, const sample *given)
{
    const variant *way = given->subject;
    static pfy_escaper escaper; /* a pulled render keeps it */

    escaper.write = way->write;
    if (way->append)
        PFY_CALL(out, &at, out->cursor = way->append(out, out->cursor, given->text, given->len));
    else
        pfy_put_escaped(out, &at, &escaper, given->text, given->len);
    return at;
}

static sample sample_of(const variant *way, const char *text, size_t len)
{
    static char expected[MAX_BYTES];
    pfy_writer out = pfy_buffer(expected, sizeof expected);

    way->reference(&out, text, len);
    return (sample){.name = way->name,
                    .put = put_variant,
                    .subject = way,
                    .text = guarded_before_hole(text, len),
                    .len = len,
                    .expected = expected,
                    .expected_len = pfy_length(&out)};
}

/* With room to spare and with none, and with a hole at each end of the text. */
static void check_text(const variant *way, const char *text, size_t len)
{
    sample given = sample_of(way, text, len);

    check_in_buffer(&given, given.expected_len + 1);
    given.text = guarded_after_hole(text, len);
    check_in_buffer(&given, given.expected_len + 100);
}

static void fill_with_letters(char *text, size_t len)
{
    for (size_t i = 0; i < len; i++)
        text[i] = (char)('a' + i % 23);
}

static void overwrite(char *to, const char *piece)
{
    while (*piece)
        *to++ = *piece++;
}

static void check_every_place(const variant *way)
{
    char text[MAX_LEN + 4];

    for (size_t len = 0; len <= MAX_LEN; len++) {
        for (size_t place = 0; place <= len; place++) {
            const char *piece = place % 2 ? "\"" : awkward[next_random() % COUNT(awkward)];
            fill_with_letters(text, len);
            overwrite(text + place, piece);
            check_text(way, text, len);
        }
    }
}

static void check_every_byte(const variant *way)
{
    static const size_t lengths[] = {1, 3, 5, 12, 20, 40, 70, MAX_LEN};
    char text[MAX_LEN];

    for (unsigned byte = 0; byte < 256; byte++) {
        for (size_t i = 0; i < COUNT(lengths); i++) {
            fill_with_letters(text, lengths[i]);
            text[next_random() % lengths[i]] = (char)byte;
            check_text(way, text, lengths[i]);
        }
    }
}

/* Gives a text of any density, from nothing but awkward pieces to hardly any. */
static size_t make_mixture(char text[MAX_LEN + 4])
{
    size_t len = (size_t)(next_random() % MAX_LEN);
    uint64_t rarity = (uint64_t)1 << next_random() % 7;

    fill_with_letters(text, len);
    for (size_t i = 0; i < len; i++) {
        if (next_random() % rarity == 0) {
            const char *piece = awkward[next_random() % COUNT(awkward)];
            overwrite(text + i, piece);
            i += strlen(piece) - 1;
        }
    }
    return len;
}

static void check_mixtures(const variant *way)
{
    char text[MAX_LEN + 4];

    for (unsigned long i = 0; i < effort * 200; i++) {
        size_t len = make_mixture(text);
        check_text(way, text, len);
        if (i % 100 == 0) {
            sample given = sample_of(way, text, len);
            check_at_every_size(&given);
        }
    }

    /* The most that a text can grow. */
    memset(text, way->reference == reference_html ? '"' : '\0', MAX_LEN);
    sample worst = sample_of(way, text, 70);
    check_at_every_size(&worst);
}

static void check_variants(const variant *ways, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        puts(ways[i].name);
        check_every_place(&ways[i]);
        check_every_byte(&ways[i]);
        check_mixtures(&ways[i]);
    }
}

static void check_known(escape_function *reference, const char *text, const char *expected)
{
    const variant way = {"a small escaper", reference, NULL, reference};
    sample given = sample_of(&way, text, strlen(text));

    given.expected = expected;
    given.expected_len = strlen(expected);
    check_at_every_size(&given);
}

static void check_references(void)
{
    check_known(reference_html, "a&<>\"'\\\n\xFF", "a&amp;&lt;&gt;&quot;&#39;\\\n\xFF");
    check_known(reference_json, "\"\\/\b\t\n\v\f\r\x1F\x7F<'\xE2\x80\xA8",
                "\\\"\\\\/\\b\\t\\n\\u000b\\f\\r\\u001f\x7F<'\xE2\x80\xA8");
    check_known(reference_script, "<>&'\"\xE2\x80\xA7\xE2\x80\xA8\xE2\x80\xA9",
                "\\u003c\\u003e\\u0026\\u0027\\\"\xE2\x80\xA7\\u2028\\u2029");

    /* The first and last characters of each length, and those beside the surrogates. */
    const char *edges = "\xC2\x80\xDF\xBF\xE0\xA0\x80\xED\x9F\xBF\xEE\x80\x80\xEF\xBF\xBF"
                        "\xF0\x90\x80\x80\xF4\x8F\xBF\xBF";
    check_known(reference_json, edges, edges);

    /* A prefix that could have gone on well gives one replacement; any other byte its own. */
    check_known(reference_json, "\xF1\x80\x80-\xE1\x80\xC2", FFFD "-" FFFD FFFD);
    check_known(reference_json, "\xC1\xBF-\xE0\x9F-\xED\xA0",
                FFFD FFFD "-" FFFD FFFD "-" FFFD FFFD);
    check_known(reference_json, "\xF0\x8F-\xF4\x90-\xF5\x80",
                FFFD FFFD "-" FFFD FFFD "-" FFFD FFFD);
}

#define APPENDER(prefix, format, suffix)                                          \
    {                                                                             \
#prefix #format #suffix, reference_##format, prefix##format##suffix, NULL \
    }
#define CHECK_APPENDERS(prefix, suffix)                                 \
    check_variants((const variant[]){APPENDER(prefix, html, suffix),    \
                                     APPENDER(prefix, json, suffix),    \
                                     APPENDER(prefix, script, suffix)}, \
                   3)

static char *put_html(pfy_writer *out, char *at, const char *text, size_t len)
{
    pfy_put_html(out, &at, text, len);
    return PFY_FAST ? at : out->cursor;
}

#define DEFINE_PUT(name, place)                                                      \
    static char *put_##name(pfy_writer *out, char *at, const char *text, size_t len) \
    {                                                                                \
        pfy_put_json(out, &at, place, text, len);                                    \
        return PFY_FAST ? at : out->cursor;                                          \
    }

DEFINE_PUT(json, PFY_JSON_STRING)
DEFINE_PUT(script, PFY_SCRIPT_STRING)
DEFINE_PUT(quoted, PFY_JSON_VALUE)

static void reference_quoted(pfy_writer *out, const char *text, size_t len)
{
    pfy_write(out, "\"", 1);
    reference_json(out, text, len);
    pfy_write(out, "\"", 1);
}

void check_escapers(void)
{
    static const variant ways[] = {
        {"pfy_put_html", reference_html, put_html, NULL},
        {"PFY_JSON_STRING", reference_json, put_json, NULL},
        {"PFY_SCRIPT_STRING", reference_script, put_script, NULL},
        {"PFY_JSON_VALUE", reference_quoted, put_quoted, NULL},
        {"pfy_escape_html_text", reference_html, NULL, pfy_escape_html_text},
        {"pfy_escape_json_text", reference_json, NULL, pfy_escape_json_text},
        {"pfy_escape_script_text", reference_script, NULL, pfy_escape_script_text},
    };

    check_references();
    check_variants(ways, COUNT(ways));

    /* The widest scanners have been through the above. */
#if defined(PFY_SCAN_AVX) && !defined(SMALL_RUNTIME)
    if (pfy_has_avx2())
        CHECK_APPENDERS(pfy_scan_, );
    if (pfy_has_avx512())
        CHECK_APPENDERS(pfy_scan_, _avx2);
#endif
}
