/* Writes text that is kept in flash. */
#include "pfy_internal.h"

const char pfy_frame_nothing[] PFY_IN_FLASH = "";
const char pfy_frame_quote[] PFY_IN_FLASH = "\"";
const char pfy_frame_apostrophe[] PFY_IN_FLASH = "'";
const char pfy_frame_quote_entity[] PFY_IN_FLASH = "&quot;";
const char pfy_frame_cdata_end[] PFY_IN_FLASH = "]]>";
const char pfy_frame_cdata_start[] PFY_IN_FLASH = "<![CDATA[";

#if PFY_FLASH_APART

/* What is copied to the stack at a time. It must fit in a pulled render's spill. */
#define FLASH_PIECE (PFY_FLASH_WORDS ? 32 : 1)

void pfy_copy_flash(char *to, const char *from, size_t size)
{
    while (size--)
        *to++ = pfy_flash_byte(from++);
}

void pfy_write_text(pfy_writer *out, const char *text, size_t len)
{
    pfy_pull *pull = pfy_pulling(out);

    while (len) {
        /* As with any write, a short rest goes to the spill, so that more may follow it. */
        if (pull && out->cursor == out->end && len > sizeof pull->spill - pull->spill_end) {
            pull->escaper = NULL;
            pull->text = text;
            pull->text_len = len;
            pull->text_in_flash = true;
            out->limit = NULL;
            return;
        }

        char piece[FLASH_PIECE];
        size_t taken = 0;
        do
            piece[taken++] = pfy_flash_byte(text++);
        while (--len && taken < sizeof piece);
        pfy_write(out, piece, taken);
    }
}

void pfy_write_flash_string(pfy_writer *out, const char *text)
{
    if (text)
        pfy_write_text(out, text, (size_t)(pfy_next_text(text) - text) - 1);
}

#endif

const char *pfy_label(const char *labels, unsigned index)
{
    while (index)
        index -= !pfy_flash_byte(labels++);
    return labels;
}

void pfy_write_label(pfy_writer *out, const char *labels, unsigned index)
{
    const char *label = pfy_label(labels, index);

    pfy_write_text(out, label, (size_t)(pfy_label(label, 1) - label) - 1);
}
