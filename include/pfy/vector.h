/* For the fast paths: looking at up to 16 bytes at once for any that must be escaped. */
#ifndef PFY_GEN_VECTOR_H
#define PFY_GEN_VECTOR_H

#include "pfy/store.h"

PFY_BEGIN_C

typedef enum pfy_scan_format {
    PFY_SCAN_HTML,
    PFY_SCAN_JSON,
    PFY_SCAN_SCRIPT,
    PFY_SCAN_VERBATIM /* only for arrays, where a NUL is looked for */
} pfy_scan_format;

#if PFY_FAST && (defined(__SSE2__) || (defined(__ARM_NEON) && !defined(__ARM_BIG_ENDIAN)))
#define PFY_VECTORS 1

typedef signed char pfy_bytes16 __attribute__((vector_size(16)));
typedef uint32_t pfy_quarters __attribute__((vector_size(16)));
typedef uint64_t pfy_halves __attribute__((vector_size(16)));

/* Tests on vectors of bytes. The masks make one comparison serve two characters. */
#define PFY_IS_MARKUP(bytes) ((((bytes) | 1) == '\'') | (((bytes) | 2) == '>'))
#define PFY_IS_HTML_SPECIAL(bytes) (PFY_IS_MARKUP(bytes) | ((bytes) == '"'))

/* One comparison fewer, at the price of marking # too. */
#define PFY_MAY_BE_HTML_SPECIAL(bytes) ((((bytes) | 5) == '\'') | (((bytes) | 2) == '>'))

/* The bytes are signed, so those outside ASCII count as less than a space. */
#define PFY_IS_JSON_SPECIAL(bytes) ((((bytes) ^ 2) < 0x21) | ((bytes) == '\\'))
#define PFY_IS_SPECIAL(bytes, format)                         \
    ((format) == PFY_SCAN_HTML   ? PFY_IS_HTML_SPECIAL(bytes) \
     : (format) == PFY_SCAN_JSON ? PFY_IS_JSON_SPECIAL(bytes) \
                                 : PFY_IS_JSON_SPECIAL(bytes) | PFY_IS_MARKUP(bytes))

#ifdef __SSE2__
/* A bit for each byte. The built-in stands for _mm_movemask_epi8, whose header needs a C library.
 */
PFY_INLINE uint32_t pfy_mask_of(pfy_bytes16 marks)
{
    typedef char plain_bytes __attribute__((vector_size(16)));

    return (uint32_t)__builtin_ia32_pmovmskb128((plain_bytes)marks);
}
#endif

PFY_INLINE bool pfy_none_set(pfy_bytes16 marks)
{
#ifdef __SSE2__
    return !pfy_mask_of(marks);
#else
    return !(((pfy_halves)marks)[0] | ((pfy_halves)marks)[1]);
#endif
}

PFY_INLINE uint32_t pfy_copy_piece(char *to, const char *from, size_t offset)
{
    uint32_t piece = 0;

    pfy_memcpy(&piece, from + offset, 4);
    pfy_memcpy(to + offset, &piece, 4);
    return piece;
}

/* Copies 4 to 16 bytes, and gives a vector that holds each of them and no others. */
PFY_INLINE pfy_bytes16 pfy_copy_and_gather(char *to, const char *from, size_t len)
{
    size_t inner = pfy_inner_piece(len);
    pfy_quarters pieces = {pfy_copy_piece(to, from, 0), pfy_copy_piece(to, from, inner),
                           pfy_copy_piece(to, from, len - 4 - inner),
                           pfy_copy_piece(to, from, len - 4)};

    return (pfy_bytes16)pieces;
}

#else
#define PFY_VECTORS 0
#endif

/* ---- Arrays of characters, which may be read whole wherever their text ends ---- */

/* The most bytes that one mask covers. */
#define PFY_ARRAY_SPAN 64

#if PFY_VECTORS && defined(__SSE2__)
#define PFY_ARRAY_MASKS 1

PFY_INLINE uint64_t pfy_stops_in_block(char *to, const char *from, size_t offset, size_t size,
                                       pfy_scan_format format, bool copies)
{
    uint64_t word = 0;
    pfy_bytes16 bytes;

    if (size == 16) {
        pfy_memcpy(&bytes, from + offset, 16);
        if (copies)
            pfy_memcpy(to + offset, &bytes, 16);
    } else {
        pfy_memcpy(&word, from + offset, size);
        if (copies)
            pfy_memcpy(to + offset, &word, size);
        pfy_halves halves = {word, 0};
        bytes = (pfy_bytes16)halves;
    }

    uint32_t stops =
        pfy_mask_of(format == PFY_SCAN_VERBATIM ? bytes == 0
                    : format == PFY_SCAN_HTML   ? PFY_MAY_BE_HTML_SPECIAL(bytes) | (bytes == 0)
                                                : PFY_IS_SPECIAL(bytes, format));
    return (uint64_t)(size == 16 ? stops : stops & ((1U << size) - 1)) << offset;
}

/* Marks the NULs, and what may be special, in a constant number of bytes from 4 to PFY_ARRAY_SPAN.
 */
PFY_INLINE uint64_t pfy_stops_in(char *to, const char *from, size_t size, pfy_scan_format format,
                                 bool copies)
{
    size_t block = size >= 16 ? 16 : size >= 8 ? 8 : 4;
    uint64_t stops = pfy_stops_in_block(to, from, size - block, block, format, copies);

    if (size > block)
        stops |= pfy_stops_in_block(to, from, 0, block, format, copies);
    if (size > 32)
        stops |= pfy_stops_in_block(to, from, 16, 16, format, copies);
    if (size > 48)
        stops |= pfy_stops_in_block(to, from, 32, 16, format, copies);
    return stops;
}

#else
#define PFY_ARRAY_MASKS 0
#endif

PFY_END_C

#endif
