/* Scanning up to 16 bytes in one vector. Before including this, define `mask`, MARK_BITS, and
 * scan_vector(bytes, format), which gives the mask of a pfy_bytes16. */

PFY_INLINE pfy_bytes16 load_16(const char *from)
{
    pfy_bytes16 bytes;

    pfy_memcpy(&bytes, from, sizeof bytes);
    return bytes;
}

/* Turns the mask of what pfy_copy_and_gather gives into the text's. */
PFY_INLINE mask join_pieces(mask found, size_t len)
{
    const mask piece = ((mask)1 << 4 * MARK_BITS) - 1;
    size_t inner = pfy_inner_piece(len);

    if (PFY_LIKELY(!found))
        return 0;
    return (found & piece) | (found >> 4 * MARK_BITS & piece) << inner * MARK_BITS |
           (found >> 8 * MARK_BITS & piece) << (len - 4 - inner) * MARK_BITS |
           found >> 12 * MARK_BITS << (len - 4) * MARK_BITS;
}

SCAN_TARGET PFY_INLINE mask scan_up_to_16(char *to, const char *from, size_t len,
                                          pfy_scan_format format)
{
    if (len >= 4)
        return join_pieces(scan_vector(pfy_copy_and_gather(to, from, len), format), len);

    uint32_t three = (unsigned char)from[0] | (uint32_t)(unsigned char)from[len / 2] << 8 |
                     (uint32_t)(unsigned char)from[len - 1] << 16;
    pfy_quarters quarters = {three};
    pfy_copy_short(to, from, len);
    return scan_vector((pfy_bytes16)quarters, format) & (((mask)1 << len * MARK_BITS) - 1);
}
