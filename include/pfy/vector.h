/* For the fast paths: looking at up to 16 bytes at once for any that must be escaped. */
#ifndef PFY_GEN_VECTOR_H
#define PFY_GEN_VECTOR_H

#include "pfy/base.h"

PFY_BEGIN_C

typedef enum pfy_scan_format {
    PFY_SCAN_HTML,
    PFY_SCAN_JSON,
    PFY_SCAN_SCRIPT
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

PFY_INLINE bool pfy_none_set(pfy_bytes16 marks)
{
#ifdef __SSE2__
    /* The built-in stands for _mm_movemask_epi8, whose header needs a C library. */
    typedef char plain_bytes __attribute__((vector_size(16)));
    return !__builtin_ia32_pmovmskb128((plain_bytes)marks);
#else
    return !(((pfy_halves)marks)[0] | ((pfy_halves)marks)[1]);
#endif
}

/* Copies 4 to 16 bytes, and gives a vector that holds each of them and no others. */
PFY_INLINE pfy_bytes16 pfy_copy_and_gather(char *to, const char *from, size_t len)
{
    if (PFY_USUALLY(len - 8 <= 8)) {
        uint64_t head = 0;
        uint64_t tail = 0;
        pfy_memcpy(&head, from, 8);
        pfy_memcpy(&tail, from + len - 8, 8);
        pfy_halves ends = {head, tail};
        pfy_memcpy(to, &head, 8);
        pfy_memcpy(to + len - 8, &tail, 8);
        return (pfy_bytes16)ends;
    }

    uint32_t head = 0;
    uint32_t tail = 0;
    pfy_memcpy(&head, from, 4);
    pfy_memcpy(&tail, from + len - 4, 4);
    pfy_quarters ends = {head, tail, head, tail};
    pfy_memcpy(to, &head, 4);
    pfy_memcpy(to + len - 4, &tail, 4);
    return (pfy_bytes16)ends;
}

#else
#define PFY_VECTORS 0
#endif

PFY_END_C

#endif
