/* Scanners that take 64 bytes at a time, with AVX-512. Its masked loads and stores handle a text
 * of any length without a branch, and touch no byte outside it. */
#include "pfy_scan.h"

#ifdef PFY_SCAN_AVX

#include <immintrin.h>

#define SCAN_NAME(name) name##_avx512
#define SCAN_TARGET __attribute__((target("avx512bw,avx512vl,bmi,bmi2")))
#define BLOCK 64
#define MARK_BITS 1
#define PARTS_ARE_CHEAP 1

typedef uint64_t mask;
typedef signed char bytes64 __attribute__((vector_size(64)));

SCAN_TARGET PFY_INLINE mask scan_vector(__m512i bytes, pfy_scan_format format)
{
    const bytes64 specials = {PFY_HTML_SPECIALS, PFY_HTML_SPECIALS, PFY_HTML_SPECIALS,
                              PFY_HTML_SPECIALS};
    mask found = 0;

    if (format != PFY_SCAN_JSON)
        found = _mm512_cmpeq_epi8_mask(_mm512_shuffle_epi8((__m512i)specials, bytes), bytes);
    if (format != PFY_SCAN_HTML)
        found |= _mm512_movepi8_mask((__m512i)PFY_IS_JSON_SPECIAL((bytes64)bytes));
    return found;
}

SCAN_TARGET PFY_INLINE mask scan_block(const char *from, pfy_scan_format format)
{
    return scan_vector(_mm512_loadu_si512(from), format);
}

SCAN_TARGET PFY_INLINE void copy_block(char *to, const char *from)
{
    _mm512_storeu_si512(to, _mm512_loadu_si512(from));
}

SCAN_TARGET PFY_INLINE mask scan_part(char *to, const char *from, size_t len,
                                      pfy_scan_format format)
{
    mask inside = _bzhi_u64(UINT64_MAX, (unsigned)len);
    __m512i bytes = _mm512_maskz_loadu_epi8(inside, from);

    _mm512_mask_storeu_epi8(to, inside, bytes);
    /* The zeros beyond the text are special in JSON alone. */
    return scan_vector(bytes, format) & (format == PFY_SCAN_HTML ? UINT64_MAX : inside);
}

SCAN_TARGET PFY_INLINE void copy_part(char *to, const char *from, size_t len)
{
    mask inside = _bzhi_u64(UINT64_MAX, (unsigned)len);

    _mm512_mask_storeu_epi8(to, inside, _mm512_maskz_loadu_epi8(inside, from));
}

#include "pfy_scan_loop.h"

#endif
