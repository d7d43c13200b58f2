/* Scanners that take 16 bytes at a time, with SSE2 or NEON. */
#include "pfy_scan.h"

#if defined(PFY_SCAN_SSE2) || defined(PFY_SCAN_NEON)

#define SCAN_NAME(name) name
#define SCAN_TARGET
#define BLOCK 16

#ifdef PFY_SCAN_SSE2

#define MARK_BITS 1
typedef uint32_t mask;

#define mask_of pfy_mask_of

#else

#include <arm_neon.h>

#define MARK_BITS 4
typedef uint64_t mask;

/* A narrowing shift leaves half of each byte. */
PFY_INLINE mask mask_of(pfy_bytes16 marks)
{
    uint8x8_t nibbles = vshrn_n_u16((uint16x8_t)marks, 4);

    return vget_lane_u64(vreinterpret_u64_u8(nibbles), 0) & 0x1111111111111111U;
}

#endif

PFY_INLINE mask scan_vector(pfy_bytes16 bytes, pfy_scan_format format)
{
    return mask_of(PFY_IS_SPECIAL(bytes, format));
}

#include "pfy_scan_vector.h"

PFY_INLINE mask scan_block(const char *from, pfy_scan_format format)
{
    pfy_bytes16 bytes = load_16(from);
    mask found = scan_vector(bytes, format);

    if (format != PFY_SCAN_HTML && found)
        found &= ~PFY_WELL_FORMED(bytes, format, mask_of);
    return found;
}

#define copy_block(to, from) pfy_memcpy(to, from, BLOCK)
#define scan_part scan_up_to_16
#define copy_part pfy_copy_short

#include "pfy_scan_loop.h"

/* Names and labels seldom have more than one special byte, and that is an ampersand or apostrophe.
 * Both grow by four bytes, so the cursor need not wait for the byte to be found and looked up. */
char *pfy_append_short_html(pfy_writer *out, char *at, const char *text, size_t len)
{
    if (len - 4 > 12)
        __builtin_unreachable();
#ifdef PFY_SCAN_AVX
    /* Its masks need fewer branches still. */
    if (PFY_LIKELY(pfy_has_avx512()))
        return pfy_scan_html_avx512(out, at, text, len);
#endif
    if (!pfy_has_room(out, at, len + PFY_SCAN_SLACK))
        return pfy_scan_html(out, at, text, len);

    mask found = scan_up_to_16(at, text, len, PFY_SCAN_HTML);
    if (!PFY_LIKELY(found && !(found & (found - 1)) && (text[first_marked(found)] | 1) == '\''))
        return scan_dirty_html(out, at, text, len, found);

    size_t index = first_marked(found);
    pfy_memcpy(at + index, &pfy_entities[(size_t)text[index] % 16], sizeof(pfy_entity));
    pfy_copy_short(at + index + 5, text + index + 1, (len - index - 1) % 16);
    return at + len + 4;
}

#endif
