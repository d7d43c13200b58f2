/* Whole blocks of 32 bytes. Before including this, define SCAN_NAME and SCAN_TARGET. */

/* The runtime as a single file holds the steps of three instruction sets, so each needs its name.
 */
#define mask SCAN_NAME(mask)
#define bytes32 SCAN_NAME(bytes32)
#define plain32 SCAN_NAME(plain32)
#define unaligned32 SCAN_NAME(unaligned32)
#define mask_of_32 SCAN_NAME(mask_of_32)
#define scan_32 SCAN_NAME(scan_32)
#define scan_block SCAN_NAME(scan_block)
#define copy_block SCAN_NAME(copy_block)
#define scan_part SCAN_NAME(scan_part)
#define scan_vector SCAN_NAME(scan_vector)
#define load_16 SCAN_NAME(load_16)
#define join_pieces SCAN_NAME(join_pieces)
#define scan_up_to_16 SCAN_NAME(scan_up_to_16)
#define first_marked SCAN_NAME(first_marked)
#define pass_block SCAN_NAME(pass_block)
#define scan_end SCAN_NAME(scan_end)
#define insert_entity SCAN_NAME(insert_entity)
#define scan_dirty_html SCAN_NAME(scan_dirty_html)
#define store_character SCAN_NAME(store_character)
#define scan_string SCAN_NAME(scan_string)

#define BLOCK 32
#define MARK_BITS 1

typedef uint32_t mask;
typedef signed char bytes32 __attribute__((vector_size(BLOCK)));
typedef char plain32 __attribute__((vector_size(BLOCK)));

/* gcc would split a memcpy of this size in two. */
typedef signed char unaligned32 __attribute__((vector_size(BLOCK), aligned(1), may_alias));

SCAN_TARGET PFY_INLINE mask mask_of_32(bytes32 marks)
{
    return (mask)__builtin_ia32_pmovmskb256((plain32)marks);
}

/* Looks only at the bytes that `inside` marks. The others must be zero. */
SCAN_TARGET PFY_INLINE mask scan_32(bytes32 bytes, mask inside, pfy_scan_format format)
{
    const plain32 specials = {PFY_HTML_SPECIALS, PFY_HTML_SPECIALS};
    bytes32 html = (bytes32)__builtin_ia32_pshufb256(specials, (plain32)bytes) == bytes;
    bytes32 marks = format == PFY_SCAN_HTML   ? html
                    : format == PFY_SCAN_JSON ? PFY_IS_JSON_SPECIAL(bytes)
                                              : PFY_IS_JSON_SPECIAL(bytes) | html;

    /* A zero is special in JSON alone. */
    mask found = mask_of_32(marks) & (format == PFY_SCAN_HTML ? UINT32_MAX : inside);
    if (format != PFY_SCAN_HTML && found)
        found &= ~PFY_WELL_FORMED(bytes, format, mask_of_32);
    return found;
}

SCAN_TARGET PFY_INLINE mask scan_block(const char *from, pfy_scan_format format)
{
    return scan_32(*(const unaligned32 *)from, UINT32_MAX, format);
}

SCAN_TARGET PFY_INLINE void copy_block(char *to, const char *from)
{
    *(unaligned32 *)to = *(const unaligned32 *)from;
}
