/* The steps of unpacking. They are inlined, which makes the unpacker smaller where no
 * pulled render needs to keep its place. The format is in docs/architecture.md. */
#ifndef PFY_UNPACK_H
#define PFY_UNPACK_H

#include "pfy_internal.h"

PFY_INLINE unsigned pfy_packed_byte(const unsigned char *address)
{
    return (unsigned char)pfy_flash_byte((const char *)address);
}

PFY_INLINE void pfy_unpack_start(pfy_unpacker *text, const unsigned char *packed, size_t index)
{
    size_t width = pfy_packed_byte(packed + 2);
    const unsigned char *entry = packed + 2 * width * index;
    size_t offset = 0, len = 0;

    do {
        offset = offset << 8 | pfy_packed_byte(entry + 3);
        len = len << 8 | pfy_packed_byte(entry + 4);
        entry += 2;
    } while (--width);
    text->packed = packed;
    text->next = packed + offset;
    text->left = len;
}

#if PFY_VECTORS

/* What may be stored beyond the end of the unpacked bytes. */
#define PFY_UNPACK_SLACK 8

/* Stores literals up to `end` or the next other token, and gives their number. Testing them
 * together saves a branch that cannot be predicted. */
PFY_INLINE size_t pfy_unpack_literals(char *to, const char *end, const unsigned char *at,
                                      unsigned first_lead, unsigned leads)
{
    typedef unsigned char codes16 __attribute__((vector_size(16)));
    size_t room = (size_t)(end - to), done = 0, found;

    do {
        uint64_t word;
        pfy_memcpy(&word, at + done, sizeof word);
        pfy_halves halves = {word, 0};
        codes16 codes = (codes16)halves, bytes = codes + (unsigned char)first_lead;
        uint64_t stops = ((pfy_halves)(codes < (unsigned char)leads))[0];
        pfy_memcpy(to + done, &bytes, PFY_UNPACK_SLACK);
        found = (size_t)__builtin_ctzll(stops | (uint64_t)1 << 63) / 8;
        done += found;
    } while (found == 7 && done < room);
    return done < room ? done : room;
}

#else

#define PFY_UNPACK_SLACK 0

#endif

/* Stores as many whole tokens as fit, and gives their length. `room` must hold any token. */
PFY_INLINE size_t pfy_unpack_tokens(pfy_unpacker *text, char *start, size_t room)
{
    struct {
        const unsigned char *at;
        char *end;
    } outer[PFY_PACKED_DEPTH], *top = outer;
    const unsigned char *at = text->next;
    unsigned first_lead = pfy_packed_byte(text->packed), leads = pfy_packed_byte(text->packed + 1);
    char *to = start, *end = start + (room < text->left ? room : text->left);

    for (;;) {
#if PFY_VECTORS
        size_t literals = pfy_unpack_literals(to, end, at, first_lead, leads);
        to += literals;
        at += literals;
#endif
        if (to == end) {
            if (top == outer)
                break;
            top--;
            at = top->at;
            end = top->end;
            continue;
        }

        size_t lead = pfy_packed_byte(at);
        if (!PFY_VECTORS && lead >= leads) {
            *to++ = (char)(lead + first_lead);
            at++;
            continue;
        }

        const unsigned char *token = at;
        size_t len = pfy_packed_byte(at + 1);
        at += 2;
        size_t distance = lead << 4 | len >> 4;
        len = (len & 15) + 3;
        if (PFY_VECTORS) {
            /* The same as below without a branch, which could not be predicted. */
            size_t is_long = (len + 1) >> 4, third = pfy_packed_byte(at);
            at += is_long;
            distance = (distance << 8 | third) >> (8 - 4 * is_long);
            len += (0 - is_long) & ((len - 15) * 16 + (third & 15) + 1 - len);
        } else if (len >= 15) {
            unsigned third = pfy_packed_byte(at++);
            distance = distance << 4 | third >> 4;
            len = (len - 15) * 16 + (third & 15) + 1;
        }
        char *stop = end;
        if (len <= (size_t)(end - to)) {
            stop = to + len;
        } else if (top == outer && to != start) {
            /* A first token is too long only where the text ends inside it. */
            at = token;
            break;
        }

        if (distance) {
            top->at = at;
            top->end = end;
            top++;
            end = stop;
            at = token - distance;
        } else {
            while (to != stop)
                *to++ = (char)pfy_packed_byte(at++);
        }
    }
    text->next = at;
    return (size_t)(to - start);
}

/* Writes a byte or more of a text that is not at its end. */
PFY_INLINE void pfy_unpack_some(pfy_writer *out, pfy_unpacker *text)
{
    char piece[PFY_PACKED_LONGEST + PFY_UNPACK_SLACK];
    size_t room = (size_t)(out->end - out->cursor), len = text->left;
    bool is_direct =
        PFY_FAST && out->limit && (room >= sizeof piece || room >= len + PFY_UNPACK_SLACK);

    /* pfy_write does not read what it only counts. */
    if (room || out->mode > PFY_MODE_MEASURE || out->layer)
        len = pfy_unpack_tokens(text, is_direct ? out->cursor : piece,
                                (is_direct ? room : sizeof piece) - PFY_UNPACK_SLACK);
    text->left -= len;
    if (is_direct)
        out->cursor += len;
    else
        pfy_write(out, piece, len);
}

#endif
