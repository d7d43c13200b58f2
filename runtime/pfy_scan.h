/* Escaping by copying whole blocks while looking for the bytes that must change.
 *
 * pfy_scan_loop.h holds the method. Each pfy_scan_X.c supplies its steps for one instruction set,
 * and pfy_scan.c chooses among them. */
#ifndef PFY_SCAN_H
#define PFY_SCAN_H

#include "pfy_internal.h"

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

/* VBMI2 implies the rest, and leaves out the early processors that slow down for AVX-512. */
PFY_INLINE bool pfy_has_avx512(void)
{
    return __builtin_cpu_supports("avx512vbmi2");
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

#endif
#endif
