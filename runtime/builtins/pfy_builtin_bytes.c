/* AS_HEX, AS_MAC, AS_IP, AS_BASE64, AS_TEXT and AS_LIST, on a string or a list of numbers. */
#include "pfy_builtin_digits.h"

typedef struct reader {
    pfy_writer *out;
    pfy_iterator iterator;
} reader;

static bool start_reading(reader *bytes, const pfy_call *call, size_t most)
{
    if (!pfy_can_run(call, 1, most))
        return false;
    bytes->out = call->out;
    pfy_iterate(&bytes->iterator, call->args);
    return call->args->kind == PFY_KIND_STRING || pfy_is_list(call->args) ||
           pfy_refuse(call->out, PFY_ERR_TYPE);
}

static bool read_byte(reader *bytes, char *byte)
{
    pfy_iterator *iterator = &bytes->iterator;
    pfy_value item;

    if (iterator->collection.kind == PFY_KIND_STRING) {
        if (iterator->index == iterator->collection.as.string.len)
            return false;
        *byte = iterator->collection.as.string.data[iterator->index++];
        return true;
    }
    if (!pfy_next_item(bytes->out, iterator, &item))
        return false;
    if (!pfy_is_integer(&item))
        return pfy_refuse(bytes->out, PFY_ERR_TYPE);
    *byte = (char)(unsigned char)item.as.natural;
    return item.as.natural <= 255 || pfy_refuse(bytes->out, PFY_ERR_ARGUMENT);
}

static size_t read_bytes(reader *bytes, char *to, size_t most)
{
    size_t count = 0;

    while (count < most && read_byte(bytes, to + count))
        count++;
    return count;
}

static pfy_value write_hex(reader *bytes, const char *separator, size_t len)
{
    char byte;

    while (read_byte(bytes, &byte)) {
        pfy_write(bytes->out, separator, bytes->iterator.index > 1 ? len : 0);
        pfy_write_bits32(bytes->out, (unsigned char)byte, 2, 'x');
    }
    return pfy_written();
}

pfy_value pfy_builtin_as_hex(const pfy_call *call)
{
    pfy_text separator;
    reader bytes;

    if (!start_reading(&bytes, call, 2))
        return pfy_nil();
    if (call->count == 1)
        return write_hex(&bytes, NULL, 0);
    if (!pfy_read_text(call->out, &call->args[1], &separator))
        return pfy_nil();
    return write_hex(&bytes, separator.data, separator.len);
}

pfy_value pfy_builtin_as_mac(const pfy_call *call)
{
    reader bytes;
    PFY_LOCAL_TEXT(colon, ":");

    return start_reading(&bytes, call, 1) ? write_hex(&bytes, colon, 1) : pfy_nil();
}

pfy_value pfy_builtin_as_ip(const pfy_call *call)
{
    char address[17];
    pfy_whole number;
    reader bytes;

    if (call->count == 1 && pfy_is_integer(call->args)) {
        pfy_get_whole(call->args, &number);
        pfy_write_ip_number(call->out, number.negative, number.magnitude);
    } else if (start_reading(&bytes, call, 1)) {
        pfy_write_ip(call->out, address, read_bytes(&bytes, address, sizeof address));
    } else {
        return pfy_nil();
    }
    return pfy_written();
}

pfy_value pfy_builtin_as_base64(const pfy_call *call)
{
    char groups[48];
    size_t len = sizeof groups;
    reader bytes;

    if (!start_reading(&bytes, call, 1))
        return pfy_nil();
    while (len == sizeof groups) {
        len = read_bytes(&bytes, groups, sizeof groups);
        pfy_write_base64(call->out, NULL, groups, len, 0);
    }
    return pfy_written();
}

pfy_value pfy_builtin_as_text(const pfy_call *call)
{
    reader bytes;
    char byte;

    if (!start_reading(&bytes, call, 1))
        return pfy_nil();
    if (call->args->kind == PFY_KIND_STRING) {
        pfy_value text = *call->args;
        text.as.string.len = pfy_scan_text(text.as.string.data, text.as.string.len);
        return text;
    }
    while (read_byte(&bytes, &byte) && byte)
        pfy_write_char(call->out, byte);
    return pfy_written();
}

static size_t count_bytes(void *user)
{
    return ((const pfy_slice *)user)->len;
}

static bool fetch_byte(void *user, size_t index, pfy_value *item)
{
    if (index >= count_bytes(user))
        return false;
    *item = pfy_uint((unsigned char)((const pfy_slice *)user)->data[index]);
    return true;
}

pfy_value pfy_byte_list(pfy_writer *out, const char *bytes, size_t len)
{
    static const pfy_list_source source = {fetch_byte, count_bytes};
    pfy_slice *slice = (pfy_slice *)pfy_scratch_take(out, sizeof *slice);

    if (!slice)
        return pfy_nil();
    slice->data = bytes;
    slice->len = len;
    return pfy_lazy_list(&source, slice);
}

pfy_value pfy_builtin_as_list(const pfy_call *call)
{
    const pfy_value *given = call->args;
    reader bytes;
    char byte;

    if (!start_reading(&bytes, call, 1))
        return pfy_nil();
    if (given->kind == PFY_KIND_STRING)
        return pfy_byte_list(call->out, given->as.string.data, given->as.string.len);
    /* A lazy list may not bear being read twice. */
    while (given->kind == PFY_KIND_LIST && read_byte(&bytes, &byte))
        continue;
    return *given;
}
