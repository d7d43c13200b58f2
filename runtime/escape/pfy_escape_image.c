/* The start of a URL that can only load an image, where a raster's data: URL is harmless. */
#include "pfy_escape_bytes.h"

/* Gives the length of the word, which ends at a space, if the text has it at `at`; or else 0. */
static size_t match_word(const pfy_frame *frame, size_t at, const char *word)
{
    size_t len = 0;

    for (; pfy_flash_byte(word + len) != ' '; len++) {
        unsigned char byte = at + len < frame->len ? (unsigned char)frame->text[at + len] : 0;
        if ((pfy_is_letter_byte(byte) ? byte | 0x20 : byte) != pfy_flash_byte(word + len))
            return 0;
    }
    return len;
}

static bool is_raster(const pfy_frame *frame)
{
    const char *type = PFY_FLASH("png jpeg jpg gif webp avif apng bmp x-icon vnd.microsoft.icon ");
    size_t start = match_word(frame, 0, PFY_FLASH("data:image/ "));

    while (start && pfy_flash_byte(type)) {
        size_t end = start + match_word(frame, start, type);
        if (end > start && end < frame->len && (frame->text[end] == ';' || frame->text[end] == ','))
            return true;
        while (pfy_flash_byte(type) != ' ')
            type++;
        type++;
    }
    return false;
}

static void inspect_image_url(pfy_frame *frame)
{
    if (!is_raster(frame))
        pfy_escape_url_start.inspect(frame);
}

PFY_CONST_ESCAPER pfy_escape_url_image = PFY_INSPECTOR(pfy_escape_html_text, inspect_image_url);
