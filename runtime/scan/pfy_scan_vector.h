/* Scanning up to 16 bytes in one vector. Before including this, define `mask`, MARK_BITS, and
 * scan_vector(bytes, format), which gives the mask of a pfy_bytes16. */

PFY_INLINE pfy_bytes16 load_16(const char *from)
{
    pfy_bytes16 bytes;

    pfy_memcpy(&bytes, from, sizeof bytes);
    return bytes;
}

/* Turns the mask of a text's first and last `size` bytes, side by side, into the text's. */
PFY_INLINE mask join_ends(mask found, size_t len, unsigned size)
{
    mask one_end = ((mask)1 << size * MARK_BITS) - 1;

    if (PFY_LIKELY(!found))
        return 0;
    return (found & one_end) | (found >> size * MARK_BITS & one_end) << (len - size) * MARK_BITS;
}

SCAN_TARGET PFY_INLINE mask scan_up_to_16(char *to, const char *from, size_t len,
                                          pfy_scan_format format)
{
    if (len - 8 <= 8)
        return join_ends(scan_vector(pfy_copy_and_gather(to, from, len), format), len, 8);
    if (len >= 4)
        return join_ends(scan_vector(pfy_copy_and_gather(to, from, len), format), len, 4);

    uint32_t three = (unsigned char)from[0] | (uint32_t)(unsigned char)from[len / 2] << 8 |
                     (uint32_t)(unsigned char)from[len - 1] << 16;
    pfy_copy_short(to, from, len);
    return scan_vector((pfy_bytes16)(pfy_quarters){three}, format) &
           (((mask)1 << len * MARK_BITS) - 1);
}
