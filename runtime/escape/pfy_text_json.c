/* The inside of a JSON string, a character at a time: what small builds use, and what fast ones
 * are tested against. */
#include "pfy_text_json.h"

#if !PFY_FAST

static void escape_string(pfy_writer *out, const char *text, size_t len, bool in_script)
{
    size_t start = 0;
    size_t taken = 0;

    if (!len)
        return;
    for (size_t i = 0; i < len; i += taken) {
        char escape[PFY_LONGEST_ESCAPE];
        size_t size =
            pfy_json_replace(escape, (const unsigned char *)text + i, len - i, &taken, in_script);
        if (size) {
            pfy_write(out, text + start, i - start);
            pfy_write(out, escape, size);
            start = i + taken;
        }
    }
    pfy_write(out, text + start, len - start);
}

void pfy_escape_json_text(pfy_writer *out, const char *text, size_t len)
{
    escape_string(out, text, len, false);
}

void pfy_escape_script_text(pfy_writer *out, const char *text, size_t len)
{
    escape_string(out, text, len, true);
}

#endif
