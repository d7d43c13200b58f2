/* Views of bytes, and text that grows in an arena. */
#ifndef PFYC_SUPPORT_BUFFER_H
#define PFYC_SUPPORT_BUFFER_H

#include <stdbool.h>
#include <stdint.h>

#include "support/arena.h"

/* Bytes that live elsewhere. They may hold NUL, and need no terminator. */
struct slice {
    const char *data;
    size_t len;
};

struct slice slice_of(const char *text);
bool slice_equal(struct slice left, struct slice right);

/* Start one as `{.arena = arena}`. Once anything is added, `data` is terminated. */
struct buffer {
    struct arena *arena;
    char *data;
    size_t len, capacity;
};

/* Makes room for `len` more bytes and a terminator. */
void buffer_reserve(struct buffer *buffer, size_t len);

void buffer_add(struct buffer *buffer, const char *bytes, size_t len);
void buffer_add_text(struct buffer *buffer, const char *text);
void buffer_add_char(struct buffer *buffer, char byte);
void buffer_add_utf8(struct buffer *buffer, uint32_t code);
void buffer_format(struct buffer *buffer, const char *pattern, ...) PRINTF_LIKE(2, 3);
void buffer_vformat(struct buffer *buffer, const char *pattern, va_list args) PRINTF_LIKE(2, 0);

/* A pfy_sink whose user pointer is a buffer. */
bool buffer_sink(void *buffer, const char *data, size_t len);

/* These are never NULL, and are valid until more is added. */
const char *buffer_text(const struct buffer *buffer);
struct slice buffer_slice(const struct buffer *buffer);

#endif
