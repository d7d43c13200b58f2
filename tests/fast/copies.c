/* Strings and the template's own text, at every length that is stored in a way of its own. */
#include "checks.h"

#define TEN "0123456789"
#define FIFTY "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWX"
#define THREE_HUNDRED FIFTY TEN FIFTY TEN FIFTY TEN FIFTY TEN FIFTY TEN

#define TEXTS(X)                          \
    X(0, "")                              \
    X(1, "a")                             \
    X(2, "ab")                            \
    X(3, "abc")                           \
    X(4, "abcd")                          \
    X(5, "abcde")                         \
    X(8, "abcdefgh")                      \
    X(9, "abcdefghi")                     \
    X(15, TEN "abcde")                    \
    X(16, TEN "abcdef")                   \
    X(17, TEN "abcdefg")                  \
    X(31, TEN "a" TEN TEN)                \
    X(33, TEN "abc" TEN TEN)              \
    X(50, FIFTY)                          \
    X(130, FIFTY TEN FIFTY TEN TEN)       \
    X(250, FIFTY FIFTY FIFTY FIFTY FIFTY) \
    X(300, THREE_HUNDRED)

#define DEFINE_PUT(len, text)                                                   \
    static char *put_text_##len(pfy_writer *out, char *at, const sample *given) \
    {                                                                           \
        (void)given;                                                            \
        pfy_put_text(out, &at, PFY_TEXT(text));                                 \
        return at;                                                              \
    }
TEXTS(DEFINE_PUT)

static char *put_string(pfy_writer *out, char *at, const sample *given)
{
    pfy_put_string(out, &at, given->text, given->len);
    return at;
}

void check_copies(void)
{
#define SAMPLE(len, text) \
    {.name = "text", .put = put_text_##len, .expected = (text), .expected_len = (len)},
    static const sample texts[] = {TEXTS(SAMPLE)};

    for (size_t i = 0; i < sizeof texts / sizeof *texts; i++)
        check_at_every_size(&texts[i]);

    sample string = {.name = "string", .put = put_string, .expected = THREE_HUNDRED};
    check_at_every_size(&string);
    for (size_t len = 0; len <= 140; len++) {
        string.len = string.expected_len = len;
        string.text = guarded_before_hole(string.expected, len);
        check_at_every_size(&string);
        string.text = guarded_after_hole(string.expected, len);
        check_in_buffer(&string, MAX_BYTES);
    }
}
