/* The fast escapers: choosing a scanner, and going on where the buffer ends. */
#include "pfy_scan.h"
#include "../escape/pfy_text_json.h"

#if PFY_FAST

/* The most input that is escaped on the stack at a time. */
#define PIECE_SIZE 64

/* A mispredicted branch throws away the loads after it, so a scanner would wait for each line of
 * cold text in turn. */
PFY_INLINE void fetch_ahead(const char *text)
{
    pfy_prefetch(text, 64);
    pfy_prefetch(text, 128);
    pfy_prefetch(text, 192);
    pfy_prefetch(text, 256);
}

#ifdef PFY_SCAN_AVX
#define SCAN(name, ...)                                        \
    (PFY_LIKELY(pfy_has_avx512()) ? name##_avx512(__VA_ARGS__) \
     : PFY_LIKELY(pfy_has_avx2()) ? name##_avx2(__VA_ARGS__)   \
                                  : name(__VA_ARGS__))
#else
#define SCAN(name, ...) name(__VA_ARGS__)
#endif

const pfy_entity pfy_entities[16] = {
    {"", 0}, {"", 0}, {"&quot;", 5}, {"", 0}, {"", 0},     {"", 0}, {"&amp;", 4}, {"&#39;", 4},
    {"", 0}, {"", 0}, {"", 0},       {"", 0}, {"&lt;", 3}, {"", 0}, {"&gt;", 3},  {"", 0},
};

char *pfy_append_html(pfy_writer *out, char *at, const char *text, size_t len)
{
    fetch_ahead(text);
    return SCAN(pfy_scan_html, out, at, text, len);
}

char *pfy_append_json(pfy_writer *out, char *at, const char *text, size_t len)
{
    fetch_ahead(text);
    return SCAN(pfy_scan_json, out, at, text, len);
}

char *pfy_append_script(pfy_writer *out, char *at, const char *text, size_t len)
{
    return SCAN(pfy_scan_script, out, at, text, len);
}

/* Serves any writer, as the escaped text goes through pfy_write. */
static void write_in_pieces(pfy_writer *out, pfy_scanner *scan, const char *text, size_t len)
{
    char escaped[PIECE_SIZE * PFY_LONGEST_ESCAPE + PFY_SCAN_SLACK];
    pfy_writer roomy;

    /* This is all that a scanner reads of a writer that does not overflow. */
    roomy.limit = escaped + sizeof escaped;
    while (len && pfy_running(out)) {
        size_t piece = len <= PIECE_SIZE ? len : pfy_utf8_whole(text, PIECE_SIZE);
        size_t size = (size_t)(scan(&roomy, escaped, text, piece) - escaped);
        out->cursor = pfy_append(out, out->cursor, escaped, size);
        text += piece;
        len -= piece;
    }
}

/* A pulled render can keep the text for later only if it is handed over with its escaper. */
static char *overflow(pfy_writer *out, const pfy_escaper *escaper, pfy_scanner *scan,
                      const char *text, size_t len)
{
    if (pfy_pulling(out))
        pfy_write_escaped(out, escaper, text, len);
    else
        write_in_pieces(out, scan, text, len);
    return out->cursor;
}

/* An escaper's `write` is what a pulled render calls in turn, so it must not overflow that way. */
PFY_INLINE void write_scanned(pfy_writer *out, pfy_scanner *scan, const char *text, size_t len)
{
    size_t room = out->limit ? (size_t)(out->limit - out->cursor) : 0;

    if (pfy_pulling(out) && len + 2 > room / PFY_LONGEST_ESCAPE)
        write_in_pieces(out, scan, text, len);
    else
        out->cursor = scan(out, out->cursor, text, len);
}

char *pfy_overflow_html(pfy_writer *out, char *at, const char *text, size_t len)
{
    out->cursor = at;
    return overflow(out, &pfy_escape_html, pfy_append_html, text, len);
}

char *pfy_overflow_json(pfy_writer *out, char *at, const char *text, size_t len)
{
    out->cursor = at;
    return overflow(out, &pfy_escape_json_string, pfy_append_json, text, len);
}

char *pfy_overflow_script(pfy_writer *out, char *at, const char *text, size_t len)
{
    out->cursor = at;
    return overflow(out, &pfy_escape_script_string, pfy_append_script, text, len);
}

void pfy_escape_html_text(pfy_writer *out, const char *text, size_t len)
{
    write_scanned(out, pfy_append_html, text, len);
}

void pfy_escape_json_text(pfy_writer *out, const char *text, size_t len)
{
    write_scanned(out, pfy_append_json, text, len);
}

void pfy_escape_script_text(pfy_writer *out, const char *text, size_t len)
{
    write_scanned(out, pfy_append_script, text, len);
}

#endif
