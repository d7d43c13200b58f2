#include "awkward.h"

#define PIECE(text, kind)              \
    {                                  \
        {text, sizeof(text) - 1}, kind \
    }
#define PLAIN(text) PIECE(text, 0)

/* clang-format off */
static const struct {
    struct slice text;
    unsigned kind;
} pieces[] = {
    PLAIN(""), PLAIN("\""), PLAIN("'"), PLAIN("\\"), PLAIN("`"), PLAIN("<"), PLAIN(">"), PLAIN("&"),
    PLAIN(" "), PLAIN("\t"), PLAIN("\n"), PLAIN(","), PLAIN(";"), PLAIN(":"), PLAIN("="), PLAIN("+"),
    PLAIN("-"), PLAIN("@"), PLAIN("!"), PLAIN("#"), PLAIN("%"), PLAIN("*"), PLAIN("/"), PLAIN("~"),
    PLAIN("?"), PLAIN("?\?/"), PLAIN("]"), PLAIN("]]>"), PLAIN("--"), PLAIN("-->"), PLAIN("--!>"),
    PLAIN("7"), PLAIN("word"), PLAIN("\\u0022"), PLAIN("\\\n"), PLAIN("%27"), PLAIN("%0a"),
    PLAIN("&quot;"), PLAIN("&#39;"), PLAIN("quot;"), PLAIN("#39;);injected();//"),
    PLAIN("$HOME"), PLAIN("$(echo injected)"), PLAIN("`echo injected`"), PLAIN("${injected()}"),
    PLAIN("');injected();//"), PLAIN("\");injected();//"), PLAIN("*/injected();/*"),
    PLAIN("</script>"), PLAIN("/script "), PLAIN("<!--<script>"), PLAIN("</textarea>"),
    PLAIN("</title>"), PLAIN("</style>"), PLAIN("<script>injected()</script>"),
    PLAIN("<b onclick=injected()>"), PLAIN("\" onclick=\"injected()"), PLAIN("' onclick='injected()"),
    PLAIN("javascript:injected()"), PLAIN(" JAVA\tscript:injected()"), PLAIN("javascript"),
    PLAIN("script:injected()"), PLAIN("https:"), PLAIN("red"), PLAIN("red;order:1"),
    PLAIN("red}p{order:1"), PLAIN("\xC3\xA9"), PLAIN("\xE2\x80\xA8"), PLAIN("\xE2\x80\xA9"),
    PLAIN("\xE2\x80\xAE\xE2\x80\xAC"), PLAIN("\xF0\x9F\x93\xA1"),
    PLAIN("a run of letters that is long enough to fill a vector of any width there is"),
    PIECE("\r", WITH_RETURNS), PIECE("\r\n", WITH_RETURNS),
    PIECE("\x01", WITH_CONTROLS), PIECE("\x1B", WITH_CONTROLS), PIECE("\b\f\x7F", WITH_CONTROLS),
    PIECE("\xEF\xBF\xBF", WITH_CONTROLS), PIECE("\0", WITH_NUL),
    PIECE("\x80", WITH_BAD_UTF8), PIECE("\xC3", WITH_BAD_UTF8), PIECE("\xE2\x80", WITH_BAD_UTF8),
    PIECE("\xC0\xA2", WITH_BAD_UTF8), PIECE("\xED\xA0\x80", WITH_BAD_UTF8),
    PIECE("\xFF", WITH_BAD_UTF8),
};
/* clang-format on */

size_t awkward_below(struct awkward *awkward, size_t limit)
{
    awkward->state = awkward->state * 6364136223846793005U + 1442695040888963407U;
    return (size_t)(awkward->state >> 33) % limit;
}

static void add_piece(const struct awkward *awkward, struct buffer *text, size_t index)
{
    if ((pieces[index].kind & ~awkward->kinds) == 0)
        buffer_add(text, pieces[index].text.data, pieces[index].text.len);
}

struct slice awkward_next(struct awkward *awkward)
{
    struct buffer text = {.arena = awkward->arena};

    if (awkward->given < COUNT_OF(pieces)) {
        add_piece(awkward, &text, awkward->given++);
        return buffer_slice(&text);
    }
    for (size_t count = 2 + awkward_below(awkward, 6); count > 0; count--)
        add_piece(awkward, &text, awkward_below(awkward, COUNT_OF(pieces)));
    return buffer_slice(&text);
}
