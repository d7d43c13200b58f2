/* A template's text where it must be read, as on AVR flash is an address space of its own. */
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

#else

static char read_flash(const char *address)
{
    return *address;
}

#endif

const char *pfy_label(const char *labels, unsigned index)
{
    while (index)
        index -= !read_flash(labels++);
    return labels;
}

void pfy_write_label(pfy_writer *out, const char *labels, unsigned index)
{
    const char *label = pfy_label(labels, index);

    pfy_write_text(out, label, (size_t)(pfy_label(label, 1) - label) - 1);
}
