/* Reads bytes as AS_IP, AS_MAC and AS_HEX write them. */
#include <stdlib.h>
#include <string.h>

#include "write/preview/datum.h"

#define DECIMAL_DIGITS "0123456789"
#define HEX_DIGITS DECIMAL_DIGITS "abcdefABCDEF"

enum {
    IP4_SIZE = 4,
    IP6_SIZE = 16
};

static bool read_ip4(const char *at, struct buffer *bytes)
{
    for (int part = 1; part <= IP4_SIZE; part++) {
        size_t len = strspn(at, DECIMAL_DIGITS);
        long number = strtol(at, NULL, 10);
        if (!len || number > UINT8_MAX || at[len] != (part < IP4_SIZE ? '.' : '\0'))
            return false;
        buffer_add_char(bytes, (char)number);
        at += len + 1;
    }
    return true;
}

/* Groups with colons between them, of which the last may be an IPv4 address. */
static bool read_groups(const char *at, struct buffer *bytes)
{
    while (*at) {
        size_t len = strspn(at, HEX_DIGITS);
        if (at[len] == '.')
            return read_ip4(at, bytes);
        if (!len || len > 4 || (at[len] && (at[len] != ':' || !at[len + 1])))
            return false;

        long group = strtol(at, NULL, 16);
        buffer_add_char(bytes, (char)(group >> 8));
        buffer_add_char(bytes, (char)group);
        at += len + (at[len] != '\0');
    }
    return true;
}

static bool read_ip6(char *text, struct buffer *bytes)
{
    struct buffer tail = {.arena = bytes->arena};
    char *gap = strstr(text, "::");

    if (gap)
        *gap = '\0';
    if (!read_groups(text, bytes) || (gap && !read_groups(gap + 2, &tail)))
        return false;
    while (gap && bytes->len + tail.len < IP6_SIZE)
        buffer_add_char(bytes, '\0');
    buffer_add(bytes, buffer_text(&tail), tail.len);
    return bytes->len == IP6_SIZE;
}

bool read_address(struct arena *arena, struct slice text, struct slice *bytes)
{
    struct buffer read = {.arena = arena};
    char *copy = arena_copy(arena, text.data, text.len);
    bool is_read = strlen(copy) == text.len &&
                   (strchr(copy, ':') ? read_ip6(copy, &read) : read_ip4(copy, &read));

    *bytes = buffer_slice(&read);
    return is_read;
}

bool read_hex_pairs(struct arena *arena, struct slice text, struct slice *bytes)
{
    struct buffer read = {.arena = arena};
    const char *at = arena_copy(arena, text.data, text.len);
    const char *end = at + text.len;

    while (at < end) {
        at += read.len && (*at == ':' || *at == '-' || *at == ' ');
        char pair[] = {at[0], (char)(at[0] ? at[1] : '\0'), '\0'};
        if (strspn(pair, HEX_DIGITS) != 2)
            return false;
        buffer_add_char(&read, (char)strtol(pair, NULL, 16));
        at += 2;
    }
    *bytes = buffer_slice(&read);
    return true;
}
