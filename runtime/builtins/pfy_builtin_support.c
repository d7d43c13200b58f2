/* Reads the arguments of built-in functions. */
#include "pfy_builtin.h"

bool pfy_can_run(const pfy_call *call, size_t least, size_t most)
{
    if (call->count < least || call->count > most)
        return pfy_refuse(call->out, PFY_ERR_ARGUMENT);
    return !pfy_is_nil(&call->args[0]);
}

bool pfy_is_word(const pfy_value *value, const char *word)
{
    size_t at = 0;

    if (value->kind != PFY_KIND_STRING)
        return false;
    while (at < value->as.string.len && pfy_flash_byte(word + at) &&
           pfy_flash_byte(word + at) == value->as.string.data[at])
        at++;
    return at == value->as.string.len && !pfy_flash_byte(word + at);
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
