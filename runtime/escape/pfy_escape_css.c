/* Lets only a number, a word or a colour into CSS. None of them needs escaping in HTML. */
#include "pfy_escape_bytes.h"

static bool is_word_byte(unsigned char byte)
{
    return pfy_is_letter_byte(byte) || pfy_is_digit_byte(byte) || byte >= 0x80 || byte == '-' ||
           byte == '_' || byte == '.' || byte == '+' || byte == '#' || byte == '%';
}

static bool starts_with_letters(const char *text, const char *letters)
{
    while (pfy_flash_byte(letters) && (*text++ | 0x20) == pfy_flash_byte(letters))
        letters++;
    return !pfy_flash_byte(letters);
}

/* rgb(...), rgba(...), hsl(...) or hsla(...), with no more parentheses. */
static bool is_colour_function(const char *text, size_t len)
{
    if (len < sizeof "rgb()" || text[len - 1] != ')' ||
        !(starts_with_letters(text, PFY_FLASH("rgb")) ||
          starts_with_letters(text, PFY_FLASH("hsl"))))
        return false;

    size_t i = (text[3] | 0x20) == 'a' ? 4 : 3;
    if (text[i++] != '(')
        return false;
    while (is_word_byte((unsigned char)text[i]) || text[i] == ' ' || text[i] == ',' ||
           text[i] == '/')
        i++;
    return i == len - 1;
}

static void inspect_value(pfy_frame *frame)
{
    size_t i = 0;

    while (i < frame->len && is_word_byte((unsigned char)frame->text[i]))
        i++;
    if (i < frame->len && !is_colour_function(frame->text, frame->len)) {
        frame->open = PFY_FLASH("unsafe");
        frame->len = 0;
    }
}

PFY_CONST_ESCAPER pfy_escape_css = PFY_INSPECTOR(pfy_write, inspect_value);
