/* HTML text, a byte at a time: what small builds use, and what fast ones are tested against. */
#include "../core/pfy_internal.h"

#if !PFY_FAST

static const char *entity_for(char byte)
{
    switch (byte) {
    case '&':
        return PFY_FLASH("&amp;");
    case '<':
        return PFY_FLASH("&lt;");
    case '>':
        return PFY_FLASH("&gt;");
    case '"':
        return PFY_FLASH("&quot;");
    case '\'':
        return PFY_FLASH("&#39;");
    default:
        return NULL;
    }
}

static size_t entity_length(const char *entity)
{
    return pfy_flash_byte(entity + 3) == ';' ? 4 : pfy_flash_byte(entity + 4) == ';' ? 5 : 6;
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
            pfy_write_text(out, entity, entity_length(entity));
            start = i + 1;
        }
    }
    pfy_write(out, text + start, len - start);
}

#endif

PFY_CONST_ESCAPER pfy_escape_html = {pfy_escape_html_text, NULL, NULL, NULL, NULL, NULL};
