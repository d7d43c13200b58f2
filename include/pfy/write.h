/* For generated code: the template's own text, and the ordinary calls that write numbers. */
#ifndef PFY_GEN_WRITE_H
#define PFY_GEN_WRITE_H

#include "pfy/flash.h"
#include "pfy/values.h"

PFY_BEGIN_C

/* ---- The template's own text: PFY_TEXT("…") or PFY_NAMED_TEXT(name) gives two arguments. ---- */

#if PFY_FAST
/* Lets a put read a short text as one block of 4, 8 or 16 bytes. */
#define PFY_PADDING "\0\0\0\0\0\0\0\0\0"
#else
#define PFY_PADDING ""
#endif

#define PFY_DEFINE_TEXT(name, text) static const char name[] PFY_IN_FLASH = text PFY_PADDING
#define PFY_NAMED_TEXT(name) name, sizeof(name) - sizeof(PFY_PADDING)

#if PFY_FLASH_APART
#define PFY_TEXT(text) PFY_FLASH(text), sizeof(text) - 1

/* pfy_write, for text in flash. */
void pfy_write_text(pfy_writer *out, const char *text, size_t len);
#else
#define PFY_TEXT(text) text PFY_PADDING, sizeof(text) - 1
#define pfy_write_text pfy_write
#endif

PFY_INLINE const char *pfy_without_length(const char *text, size_t len)
{
    (void)len;
    return text;
}

/* Labels are texts in flash with a NUL after each, such as those that one use gives to a macro.
 * This gives them from one onwards. */
const char *pfy_label(const char *labels, unsigned index);
void pfy_write_label(pfy_writer *out, const char *labels, unsigned index);

/* ---- Ordinary calls ---- */

void pfy_write_u32(pfy_writer *out, uint32_t number);
void pfy_write_i32(pfy_writer *out, int32_t number);
void pfy_write_u64(pfy_writer *out, uint64_t number);
void pfy_write_i64(pfy_writer *out, int64_t number);

/* In these three, `escaper` may be NULL. */
void pfy_write_bool(pfy_writer *out, const pfy_escaper *escaper, bool truth);
void pfy_write_double(pfy_writer *out, const pfy_escaper *escaper, double number);
void pfy_write_float(pfy_writer *out, const pfy_escaper *escaper, float number);

/* `size` is the constant size of the number's own type, so narrow types link no 64-bit code. */
PFY_INLINE void pfy_write_unsigned(pfy_writer *out, uint64_t number, size_t size)
{
    if (size <= 4)
        pfy_write_u32(out, (uint32_t)number);
    else
        pfy_write_u64(out, number);
}

PFY_INLINE void pfy_write_signed(pfy_writer *out, int64_t number, size_t size)
{
    if (size <= 4)
        pfy_write_i32(out, (int32_t)number);
    else
        pfy_write_i64(out, number);
}

PFY_END_C

#endif
