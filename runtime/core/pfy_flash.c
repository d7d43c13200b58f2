/* A template's text on AVR, where flash is an address space of its own. */
#include "pfy_internal.h"

#ifdef __AVR__

static char read_flash(const char *address)
{
    char byte;

    __asm__("lpm %0, Z" : "=r"(byte) : "z"(address));
    return byte;
}

void pfy_write_text(pfy_writer *out, const char *text, size_t len)
{
    pfy_pull *pull = pfy_pulling(out);

    for (; len; text++, len--) {
        if (pull && out->cursor == out->end) {
            pull->escaper = NULL;
            pull->text = text;
            pull->text_len = len;
            pull->text_in_flash = true;
            out->limit = NULL;
            return;
        }
        char byte = read_flash(text);
        pfy_write(out, &byte, 1);
    }
}

#endif
