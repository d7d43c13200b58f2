/* Characters, white space and lists of words. */
#include "pfy_kernel.h"

size_t pfy_store_code_point(char *to, uint32_t code)
{
    size_t len = 1U + (code >= 0x80) + (code >= 0x800) + (code >= 0x10000);

    for (size_t i = len - 1; i; i--, code >>= 6)
        to[i] = (char)(0x80 | (code & 0x3F));
    to[0] = (char)(len == 1 ? code : code | 0xFF00U >> len);
    return len;
}

void pfy_write_character(pfy_writer *out, uint64_t code)
{
    char bytes[4];

    if (code > 0x10FFFF || code >> 11 == 0xD800 >> 11)
        pfy_fail(out, PFY_ERR_ARGUMENT);
    else
        pfy_write(out, bytes, pfy_store_code_point(bytes, (uint32_t)code));
}

size_t pfy_read_code_point(const char *text, size_t len, uint16_t *code)
{
    unsigned lead = (unsigned char)text[0];
    size_t needed = lead >= 0xE0 ? 3 : 2;
    unsigned value = lead & 0x1F;

    *code = (uint16_t)(lead < 0x80 ? lead : PFY_NO_CODE);
    if (lead < 0xC2 || lead >= 0xF0 || len < needed)
        return 1;
    for (size_t i = 1; i < needed; i++) {
        if ((text[i] & 0xC0) != 0x80)
            return 1;
        value = value << 6 | ((unsigned char)text[i] & 0x3FU);
    }
    if (needed == 3 && value < 0x800)
        return 1;
    *code = (uint16_t)value;
    return needed;
}

size_t pfy_read_last_code_point(const char *text, size_t len, uint16_t *code)
{
    size_t back = 1;

    while (back < 3 && back < len && (text[len - back] & 0xC0) == 0x80)
        back++;
    if (pfy_read_code_point(text + len - back, back, code) == back)
        return back;
    *code = PFY_NO_CODE;
    return 1;
}

size_t pfy_utf8_prefix(const char *text, size_t len, size_t count)
{
    size_t end = 0;

    if (!count)
        return 0;
    while (end < len && ((text[end] & 0xC0) == 0x80 || count--))
        end++;
    return end;
}

const char *pfy_find_word(const char *words, unsigned index, size_t *len)
{
    const char *end = words;

    for (; pfy_mapped_byte(end) && (pfy_mapped_byte(end) != '|' || index--); end++) {
        if (pfy_mapped_byte(end) == '|')
            words = end + 1;
    }
    *len = (size_t)(end - words);
    return words;
}

void pfy_write_word(pfy_writer *out, const char *words, unsigned index)
{
    size_t len;
    const char *word = pfy_find_word(words, index, &len);

    pfy_write_mapped(out, word, len);
}

bool pfy_is_among(char byte, const char *bytes)
{
    while (pfy_flash_byte(bytes) && pfy_flash_byte(bytes) != byte)
        bytes++;
    return pfy_flash_byte(bytes) != '\0';
}

/* Unicode's White_Space. */
static bool is_space(uint16_t code)
{
    if (code < 0x2000)
        return code == ' ' || pfy_within(code, '\t', '\r') || code == 0x85 || code == 0xA0 ||
               code == 0x1680;
    return code <= 0x200A || code == 0x2028 || code == 0x2029 || code == 0x202F || code == 0x205F ||
           code == 0x3000;
}

void pfy_trim(pfy_slice *text)
{
    uint16_t code;

    while (text->len) {
        size_t first = pfy_read_code_point(text->data, text->len, &code);
        if (!is_space(code))
            break;
        text->data += first;
        text->len -= first;
    }
    while (text->len) {
        size_t last = pfy_read_last_code_point(text->data, text->len, &code);
        if (!is_space(code))
            break;
        text->len -= last;
    }
}
