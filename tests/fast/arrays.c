/* Text in arrays of characters, and in URLs, against the small escapers. */
#include <stdio.h>
#include <string.h>

#include "checks.h"

/* The smallest and largest array for each way of reading it. */
#define SIZES(X) \
    X(1) X(3) X(4) X(7) X(8) X(15) X(16) X(17) X(32) X(33) X(48) X(49) X(64) X(65) X(150)

typedef enum place {
    VERBATIM,
    HTML,
    JSON_VALUE,
    SCRIPT_STRING,
    URL,
    PLACES
} place;

#define DEFINE_PUT(size)                                                          \
    static char *put_chars_##size(pfy_writer *out, char *at, const sample *given) \
    {                                                                             \
        if (given->number == VERBATIM)                                            \
            pfy_put_string_chars(out, &at, given->text, size);                    \
        else if (given->number == HTML)                                           \
            pfy_put_html_chars(out, &at, given->text, size);                      \
        else if (given->number == JSON_VALUE)                                     \
            pfy_put_json_chars(out, &at, PFY_JSON_VALUE, given->text, size);      \
        else if (given->number == SCRIPT_STRING)                                  \
            pfy_put_json_chars(out, &at, PFY_SCRIPT_STRING, given->text, size);   \
        else                                                                      \
            pfy_put_escaped_chars(out, &at, &pfy_escape_url, given->text, size);  \
        return at;                                                                \
    }
SIZES(DEFINE_PUT)

static void reference_url(pfy_writer *out, const char *text, size_t len)
{
    for (size_t i = 0; i < len; i++) {
        char code[4];
        (void)snprintf(code, sizeof code, "%%%02X", (unsigned char)text[i]);
        if (strchr("ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-._~", text[i]))
            pfy_write(out, text + i, 1);
        else
            pfy_write(out, code, 3);
    }
}

static void check_array(sample given, const char *array, size_t len, bool at_every_size)
{
    static void (*const references[PLACES])(pfy_writer *, const char *, size_t) = {
        pfy_write, reference_html, reference_json, reference_script, reference_url};
    char expected[MAX_BYTES];
    pfy_writer out = pfy_buffer(expected, sizeof expected);

    pfy_write(&out, "\"", given.number == JSON_VALUE);
    references[given.number](&out, array, len);
    pfy_write(&out, "\"", given.number == JSON_VALUE);
    given.expected = expected;
    given.expected_len = pfy_length(&out);

    given.text = guarded_after_hole(array, given.len);
    check_in_buffer(&given, given.expected_len + 1);
    given.text = guarded_before_hole(array, given.len);
    check_in_buffer(&given, 1000);
    if (at_every_size)
        check_at_every_size(&given);
}

/* After the text's end stand any bytes at all, which must not count. */
static void check_every_length(sample given)
{
    char array[150];

    for (size_t len = 0; len <= given.len; len++) {
        for (unsigned round = 0; round < 8; round++) {
            for (size_t i = 0; i < given.len; i++)
                array[i] = (char)(i < len ? 'a' + i % 23 : i == len ? 0 : next_random());
            if (len && round)
                array[next_random() % len] =
                    (char)(round < 4 ? (uint64_t) "\"&#"[round - 1] : 1 + next_random() % 255);
            check_array(given, array, len, round < 2 && (len == 2 || len + 1 == given.len));
        }
    }
}

static char *put_url_start(pfy_writer *out, char *at, const sample *given)
{
    pfy_put_escaped(out, &at, &pfy_escape_url_start, given->text, given->len);
    return at;
}

static void check_url_starts(void)
{
    static const char *const cases[][2] = {{"", ""},
                                           {"/", "/"},
                                           {"http:", "http:"},
                                           {"https://a/?b&c", "https://a/?b&amp;c"},
                                           {"/a:'", "/a:&#39;"},
                                           {"httpx://a", "#unsafe"},
                                           {"httpsx:a", "#unsafe"},
                                           {"javascript:a", "#unsafe"}};

    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        size_t len = strlen(cases[i][0]);
        sample given = {.name = "the start of a URL",
                        .put = put_url_start,
                        .text = guarded_before_hole(cases[i][0], len),
                        .len = len,
                        .expected = cases[i][1],
                        .expected_len = strlen(cases[i][1])};
        check_at_every_size(&given);
    }
}

void check_arrays(void)
{
#define SAMPLE(size) {.name = "char[" #size "]", .put = put_chars_##size, .len = (size)},
    static const sample arrays[] = {SIZES(SAMPLE)};

    for (size_t i = 0; i < sizeof arrays / sizeof *arrays; i++) {
        sample given = arrays[i];
        for (given.number = 0; given.number < PLACES; given.number++)
            check_every_length(given);
    }
    for (unsigned byte = 1; byte < 256; byte++) {
        sample given = arrays[0];
        given.number = URL;
        check_array(given, &(char){(char)byte}, 1, false);
    }
    check_url_starts();
}
