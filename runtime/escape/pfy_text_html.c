/* HTML text, a byte at a time: what small builds use, and what fast ones are tested against. */
#include "../core/pfy_internal.h"

#if !PFY_FAST

static const char *entity_for(char byte)
{
    switch (byte) {
    case '&':
        return "&amp;";
    case '<':
        return "&lt;";
    case '>':
        return "&gt;";
    case '"':
        return "&quot;";
    case '\'':
        return "&#39;";
    default:
        return NULL;
    }
}

void pfy_escape_html_text(pfy_writer *out, const char *text, size_t len)
{
    size_t start = 0;

    if (!len)
        return;
    for (size_t i = 0; i < len; i++) {
        const char *entity = entity_for(text[i]);
        if (entity) {
            pfy_write(out, text + start, i - start);
            pfy_write(out, entity, entity[3] == ';' ? 4 : entity[4] == ';' ? 5 : 6);
            start = i + 1;
        }
    }
    pfy_write(out, text + start, len - start);
}

#endif

const pfy_escaper pfy_escape_html = {pfy_escape_html_text, NULL, NULL, NULL, NULL, NULL};
