/* The host of a URL, which keeps its colons and brackets if it is well formed. */
#include "pfy_escape_bytes.h"

#define IPV6_GROUPS 8

struct address_reader {
    const char *at, *end;
};

static bool take(struct address_reader *reader, char byte)
{
    bool is_next = reader->at < reader->end && *reader->at == byte;

    reader->at += is_next;
    return is_next;
}

static bool take_number(struct address_reader *reader, uint32_t most)
{
    const char *start = reader->at;
    uint32_t number = 0;

    while (reader->at < reader->end && pfy_is_digit_byte((unsigned char)*reader->at) &&
           number <= most)
        number = number * 10 + (uint32_t)(*reader->at++ - '0');
    return reader->at > start && number <= most;
}

static bool take_ipv4(struct address_reader *reader)
{
    struct address_reader ahead = *reader;

    for (int i = 0; i < 4; i++) {
        if ((i && !take(&ahead, '.')) || !take_number(&ahead, 255))
            return false;
    }
    *reader = ahead;
    return true;
}

static bool take_group(struct address_reader *reader)
{
    const char *start = reader->at;

    for (; reader->at < reader->end && reader->at - start < 4; reader->at++) {
        unsigned char byte = (unsigned char)*reader->at;
        if (!pfy_is_digit_byte(byte) && !(pfy_is_letter_byte(byte) && (byte | 0x20) <= 'f'))
            break;
    }
    return reader->at > start;
}

/* Takes the address and its closing bracket. */
static bool take_ipv6(struct address_reader *reader)
{
    bool has_gap = take(reader, ':');
    bool after_gap = has_gap;
    int groups = 0;

    if (has_gap && !take(reader, ':'))
        return false;
    while (groups < IPV6_GROUPS) {
        if (take_ipv4(reader)) {
            groups += 2;
            break;
        }
        if (!take_group(reader))
            return after_gap && take(reader, ']');
        if (++groups == IPV6_GROUPS || !take(reader, ':'))
            break;
        after_gap = !has_gap && take(reader, ':');
        has_gap = has_gap || after_gap;
    }
    return (has_gap ? groups < IPV6_GROUPS : groups == IPV6_GROUPS) && take(reader, ']');
}

/* Bytes beyond ASCII are a name's too: a browser decodes them again. */
static bool take_name(struct address_reader *reader)
{
    const char *start = reader->at;

    for (; reader->at < reader->end; reader->at++) {
        unsigned char byte = (unsigned char)*reader->at;
        if (!pfy_is_letter_byte(byte) && !pfy_is_digit_byte(byte) && byte < 0x80 && byte != '-' &&
            byte != '.' && byte != '_')
            break;
    }
    return reader->at > start;
}

static void write_encoded_host(pfy_writer *out, const char *text, size_t len)
{
    pfy_escape_url.write(out, text, len);
}

static const char *keep_colon(unsigned char byte, char *spelling)
{
    (void)spelling;
    return byte == ':' ? PFY_FLASH(":") : NULL;
}

static void write_address(pfy_writer *out, const char *text, size_t len)
{
    pfy_escape_bytes(out, text, len, keep_colon, write_encoded_host);
}

PFY_CONST_ESCAPER pfy_escape_url_ipv6 = PFY_ESCAPER(write_address);

static const char *keep_bracket(unsigned char byte, char *spelling)
{
    (void)spelling;
    return byte == '[' ? PFY_FLASH("[") : byte == ']' ? PFY_FLASH("]") : NULL;
}

static void write_well_formed(pfy_writer *out, const char *text, size_t len)
{
    pfy_escape_bytes(out, text, len, keep_bracket, write_address);
}

static PFY_CONST_ESCAPER well_formed = PFY_ESCAPER(write_well_formed);

static void check_host(pfy_frame *frame, bool may_have_port)
{
    struct address_reader reader = {frame->text, frame->text + frame->len};

    if (!(take(&reader, '[') ? take_ipv6(&reader) : take_name(&reader)))
        return;
    if (may_have_port && take(&reader, ':') && !take_number(&reader, 65535))
        return;
    if (reader.at == reader.end)
        frame->through = &well_formed;
}

static void inspect_host(pfy_frame *frame)
{
    check_host(frame, true);
}

static void inspect_name(pfy_frame *frame)
{
    check_host(frame, false);
}

PFY_CONST_ESCAPER pfy_escape_url_host = PFY_INSPECTOR(write_encoded_host, inspect_host);
PFY_CONST_ESCAPER pfy_escape_url_name = PFY_INSPECTOR(write_encoded_host, inspect_name);
