/* Scanners that take 32 bytes at a time, with AVX2. */
#include "pfy_scan.h"

#ifdef PFY_SCAN_AVX

#define SCAN_NAME(name) name##_avx2
#define SCAN_TARGET __attribute__((target("avx2")))

#include "pfy_scan_32.h"

typedef char plain16 __attribute__((vector_size(16)));

SCAN_TARGET PFY_INLINE mask scan_vector(pfy_bytes16 bytes, pfy_scan_format format)
{
    const plain16 specials = {PFY_HTML_SPECIALS};
    plain16 marks = (plain16)PFY_IS_SPECIAL(bytes, format);

    if (format == PFY_SCAN_HTML)
        marks = (plain16)(__builtin_ia32_pshufb128(specials, (plain16)bytes) == (plain16)bytes);
    return (mask)__builtin_ia32_pmovmskb128(marks);
}

#include "pfy_scan_vector.h"

SCAN_TARGET PFY_INLINE mask scan_part(char *to, const char *from, size_t len,
                                      pfy_scan_format format)
{
    if (len <= 16)
        return scan_up_to_16(to, from, len, format);

    mask found = scan_vector(load_16(from), format) | scan_vector(load_16(from + len - 16), format)
                                                          << (len - 16);
    pfy_copy_ends(to, from, len, 16);
    return found;
}

#define copy_part pfy_copy_short

#include "pfy_scan_loop.h"

#endif
