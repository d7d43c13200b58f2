/* Scanners with AVX-512's masked loads and stores, which take the end of a text without a branch
 * and touch no byte outside it. Blocks stay 32 bytes wide: at 64, most stores cross a cache line.
 */
#include "pfy_scan.h"

#ifdef PFY_SCAN_AVX

#include <immintrin.h>

#define SCAN_NAME(name) name##_avx512
#define SCAN_TARGET __attribute__((target("avx512bw,avx512vl,bmi,bmi2")))
#define PARTS_ARE_CHEAP 1

#include "pfy_scan_32.h"

/* Gives the bytes too, with zeros after them. */
SCAN_TARGET PFY_INLINE __m256i copy_part(char *to, const char *from, size_t len)
{
    mask inside = _bzhi_u32(UINT32_MAX, (unsigned)len);
    __m256i bytes = _mm256_maskz_loadu_epi8(inside, from);

    _mm256_mask_storeu_epi8(to, inside, bytes);
    return bytes;
}

SCAN_TARGET PFY_INLINE mask scan_part(char *to, const char *from, size_t len,
                                      pfy_scan_format format)
{
    return scan_32((bytes32)copy_part(to, from, len), _bzhi_u32(UINT32_MAX, (unsigned)len), format);
}

#include "pfy_scan_loop.h"

#endif
