/* Escaping by copying whole blocks while looking for the bytes that must change.
 *
 * pfy_scan_loop.h holds the method. Each pfy_scan_X.c supplies its steps for one instruction set,
 * and pfy_scan.c chooses among them. */
#ifndef PFY_SCAN_H
#define PFY_SCAN_H

#include "../core/pfy_internal.h"

#if PFY_FAST

#if defined(__SSE2__)
#define PFY_SCAN_SSE2 1
/* gcc for Windows cannot align the stack for wider registers. */
#if defined(__x86_64__) && __STDC_HOSTED__ && !defined(_WIN32)
#define PFY_SCAN_AVX 1
#endif
#elif defined(__ARM_NEON) && !defined(__ARM_BIG_ENDIAN)
#define PFY_SCAN_NEON 1
#else
#define PFY_SCAN_WORD 1
#endif

/* The room that one character needs beyond the bytes that it replaces. */
#define PFY_SCAN_SLACK 8

/* Appends escaped text, and gives the moved cursor. */
typedef char *pfy_scanner(pfy_writer *out, char *at, const char *text, size_t len);

/* With the instructions that every processor of the target has. */
pfy_scanner pfy_scan_html, pfy_scan_json, pfy_scan_script;

#ifdef PFY_SCAN_AVX
pfy_scanner pfy_scan_html_avx2, pfy_scan_json_avx2, pfy_scan_script_avx2;
pfy_scanner pfy_scan_html_avx512, pfy_scan_json_avx512, pfy_scan_script_avx512;

PFY_INLINE bool pfy_has_avx2(void)
{
    return __builtin_cpu_supports("avx2");
}

/* The scanners keep to 32-byte vectors, for which no processor slows down. Every one that has BW
 * has VL and BMI2 too. */
PFY_INLINE bool pfy_has_avx512(void)
{
    return __builtin_cpu_supports("avx512bw");
}
#endif

/* A scanner hands these the rest of a text once it may not fit. */
pfy_scanner pfy_overflow_html, pfy_overflow_json, pfy_overflow_script;

typedef struct pfy_entity {
    char text[7];
    unsigned char growth; /* its length less one */
} pfy_entity;

/* By the low four bits of the byte, in which the five differ. */
extern const pfy_entity pfy_entities[16];

/* Each special byte stands at its low four bits, so a shuffle by the text brings back only those
 * unchanged. The first is not 0, which would match a NUL. */
#define PFY_HTML_SPECIALS 1, 0, '"', 0, 0, 0, '&', '\'', 0, 0, 0, 0, '<', 0, '>', 0

/* The parts of the UTF-8 characters that need no closer look: those of two bytes, and those of
 * three but for E0 and ED, which limit their second byte, and in scripts E2, for U+2028. */
#define PFY_IN_RANGE(bytes, low, high) (((bytes) > (low)-257) & ((bytes) < (high)-255))
#define PFY_IS_CONTINUATION(bytes) ((bytes) < 0xC0 - 256)
#define PFY_LEADS_TWO(bytes) PFY_IN_RANGE(bytes, 0xC2, 0xDF)
#define PFY_LEADS_THREE(bytes, format)                           \
    (PFY_IN_RANGE(bytes, 0xE1, 0xEF) & ((bytes) != 0xED - 256) & \
     ((format) == PFY_SCAN_SCRIPT ? (bytes) != 0xE2 - 256 : (bytes) != 0xED - 256))

/* From the masks of those parts, the mask of the characters that lie whole within the block. */
PFY_INLINE uint64_t pfy_whole_characters(uint64_t continuations, uint64_t twos, uint64_t threes,
                                         unsigned mark_bits)
{
    threes &= continuations >> 2 * mark_bits & continuations >> mark_bits;

    uint64_t leads = (twos & continuations >> mark_bits) | threes;
    return leads | leads << mark_bits | threes << 2 * mark_bits;
}

/* `mask_of` gives a vector's marks as bits. */
#define PFY_WELL_FORMED(bytes, format, mask_of)                                                  \
    (mask)                                                                                       \
        pfy_whole_characters(mask_of(PFY_IS_CONTINUATION(bytes)), mask_of(PFY_LEADS_TWO(bytes)), \
                             mask_of(PFY_LEADS_THREE(bytes, format)), MARK_BITS)

#endif
#endif
