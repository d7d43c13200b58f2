/* Arguments, characters and words, for the built-in functions. */
#include "pfy_builtin.h"

bool pfy_can_run(const pfy_call *call, size_t least, size_t most)
{
    if (call->count < least || call->count > most)
        return pfy_refuse(call->out, PFY_ERR_ARGUMENT);
    return !pfy_is_nil(&call->args[0]);
}

void pfy_write_char(pfy_writer *out, char byte)
{
    if (pfy_has_room(out, out->cursor, 1))
        *out->cursor++ = byte;
    else
        pfy_write(out, &byte, 1);
}

void pfy_write_repeated(pfy_writer *out, char byte, int32_t count)
{
    for (; count > 0; count--)
        pfy_write_char(out, byte);
}

void pfy_write_code_point(pfy_writer *out, uint32_t code)
{
    char bytes[4];
    size_t len = 1U + (code >= 0x80) + (code >= 0x800) + (code >= 0x10000);

    for (size_t i = len - 1; i; i--, code >>= 6)
        bytes[i] = (char)(0x80 | (code & 0x3F));
    bytes[0] = (char)(len == 1 ? code : code | 0xFF00U >> len);
    pfy_write(out, bytes, len);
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

    for (; *end && (*end != '|' || index--); end++) {
        if (*end == '|')
            words = end + 1;
    }
    *len = (size_t)(end - words);
    return words;
}

void pfy_write_word(pfy_writer *out, const char *words, unsigned index)
{
    size_t len;
    const char *word = pfy_find_word(words, index, &len);

    pfy_write(out, word, len);
}

bool pfy_is_among(char byte, const char *bytes)
{
    while (*bytes && *bytes != byte)
        bytes++;
    return *bytes != '\0';
}

bool pfy_read_text(pfy_writer *out, const pfy_value *value, pfy_text *text)
{
    pfy_value slot;

    if (pfy_is_collection(value))
        value = pfy_keep(pfy_to_text(out, value, false), &slot);
    if (value->kind == PFY_KIND_STRING) {
        text->len = value->as.string.len;
        text->data = text->len ? value->as.string.data : "";
        return pfy_running(out);
    }

    pfy_writer aside = pfy_buffer(text->held, sizeof text->held);
    aside.style = out->style;
    pfy_write_unframed(&aside, NULL, value);
    pfy_check(out, (pfy_status)aside.status);
    text->data = text->held;
    text->len = pfy_length(&aside);
    return pfy_running(out);
}

bool pfy_next_item(pfy_writer *out, pfy_iterator *iterator, pfy_value *item)
{
    pfy_entry entry;

    if (!pfy_advance(out, iterator, &entry))
        return false;
    *item = *pfy_resolve(out, &entry.value, &entry.value);
    return pfy_running(out);
}
