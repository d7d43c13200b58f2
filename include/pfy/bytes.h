/* For generated code: bytes as addresses, in base 64, and as a list of numbers. */
#ifndef PFY_GEN_BYTES_H
#define PFY_GEN_BYTES_H

#include "pfy/put.h"

PFY_BEGIN_C

/* "ffff:" eight times, less a colon. */
#define PFY_LONGEST_ADDRESS 39

void pfy_write_ip4(pfy_writer *out, const char *bytes);
void pfy_write_ip6(pfy_writer *out, const char *bytes);

/* A length that is constant links only one of the two. */
PFY_INLINE void pfy_write_ip(pfy_writer *out, const char *bytes, size_t len)
{
    if (len == 4)
        pfy_write_ip4(out, bytes);
    else if (len == 16)
        pfy_write_ip6(out, bytes);
    else
        pfy_fail(out, PFY_ERR_ARGUMENT);
}

/* An address by its bytes in memory, which must fit in 32 bits, with or without a sign. */
PFY_INLINE void pfy_write_ip_number(pfy_writer *out, bool negative, uint64_t magnitude)
{
    uint32_t bits = negative ? 0 - (uint32_t)magnitude : (uint32_t)magnitude;

    if (magnitude <= (negative ? (uint64_t)INT32_MAX + 1 : UINT32_MAX))
        pfy_write_ip4(out, (const char *)&bits);
    else
        pfy_fail(out, PFY_ERR_ARGUMENT);
}

/* Goes on from `done`, as pfy_write_upper does. */
size_t pfy_write_base64(pfy_writer *out, const pfy_escaper *escaper, const char *bytes, size_t len,
                        size_t done);

/* A lazy list of numbers, which takes two words of scratch memory. */
pfy_value pfy_byte_list(pfy_writer *out, const char *bytes, size_t len);

PFY_END_C

#endif
