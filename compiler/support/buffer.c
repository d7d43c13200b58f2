#include "support/buffer.h"

#include <string.h>

#include "support/format.h"

struct slice slice_of(const char *text)
{
    return (struct slice){text, strlen(text)};
}

bool slice_equal(struct slice left, struct slice right)
{
    return left.len == right.len && (left.len == 0 || memcmp(left.data, right.data, left.len) == 0);
}

void buffer_reserve(struct buffer *buffer, size_t len)
{
    if (len < buffer->capacity - buffer->len)
        return;

    size_t capacity = 2 * buffer->capacity + len + 32;
    char *larger = arena_alloc(buffer->arena, capacity);
    if (buffer->len)
        memcpy(larger, buffer->data, buffer->len);
    buffer->data = larger;
    buffer->capacity = capacity;
}

void buffer_add(struct buffer *buffer, const char *bytes, size_t len)
{
    buffer_reserve(buffer, len);
    if (len)
        memcpy(buffer->data + buffer->len, bytes, len);
    buffer->len += len;
    buffer->data[buffer->len] = '\0';
}

void buffer_add_text(struct buffer *buffer, const char *text)
{
    buffer_add(buffer, text, strlen(text));
}

void buffer_add_char(struct buffer *buffer, char byte)
{
    buffer_add(buffer, &byte, 1);
}

void buffer_add_utf8(struct buffer *buffer, uint32_t code)
{
    static const unsigned char leads[] = {0, 0xC0, 0xE0, 0xF0};
    char bytes[4];
    size_t more = (size_t)(code > 0x7F) + (code > 0x7FF) + (code > 0xFFFF);

    for (size_t i = more; i > 0; i--, code >>= 6)
        bytes[i] = (char)(0x80 | (code & 0x3F));
    bytes[0] = (char)(leads[more] | code);
    buffer_add(buffer, bytes, more + 1);
}

void buffer_vformat(struct buffer *buffer, const char *pattern, va_list args)
{
    va_list again;

    buffer_reserve(buffer, 0);
    va_copy(again, args);
    size_t room = buffer->capacity - buffer->len;
    size_t len = format_into(buffer->data + buffer->len, room, pattern, args);
    if (len >= room) {
        buffer_reserve(buffer, len);
        format_into(buffer->data + buffer->len, len + 1, pattern, again);
    }
    va_end(again);
    buffer->len += len;
}

void buffer_format(struct buffer *buffer, const char *pattern, ...)
{
    va_list args;

    va_start(args, pattern);
    buffer_vformat(buffer, pattern, args);
    va_end(args);
}

bool buffer_sink(void *buffer, const char *data, size_t len)
{
    buffer_add(buffer, data, len);
    return true;
}

const char *buffer_text(const struct buffer *buffer)
{
    return buffer->data ? buffer->data : "";
}

struct slice buffer_slice(const struct buffer *buffer)
{
    return (struct slice){buffer_text(buffer), buffer->len};
}
