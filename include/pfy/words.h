/* For generated code: names, the text functions, and the choice of a word by a count. */
#ifndef PFY_GEN_WORDS_H
#define PFY_GEN_WORDS_H

#include "pfy/builtins.h"
#include "pfy/put.h"

PFY_BEGIN_C

/* ---- Names: terminated constants that need no escaping, with their length in a byte before ----
 */

#if PFY_FAST
#define PFY_NAME_BLOCK 32 /* bytes that can be read from any name, and so are copied at once */
#define PFY_NAME(len, text) (&(len text PFY_PADDING PFY_PADDING PFY_PADDING PFY_PADDING)[1])
#else
#define PFY_NAME(len, text) (&(len text)[1])
#endif

PFY_INLINE size_t pfy_name_length(const char *name)
{
    return (unsigned char)name[-1];
}

/* `?:`, in a form that fast builds do not turn into a branch which varied data would mispredict. */
PFY_INLINE const char *pfy_pick(bool condition, const char *if_true, const char *if_false)
{
    if (!PFY_FAST)
        return condition ? if_true : if_false;

    uintptr_t mask = 0 - (uintptr_t)condition;
    return pfy_opaque((const char *)(((uintptr_t)if_true & mask) | ((uintptr_t)if_false & ~mask)));
}

PFY_INLINE void pfy_write_name(pfy_writer *out, const char *name)
{
    pfy_write(out, name, pfy_name_length(name));
}

PFY_INLINE void pfy_put_name(pfy_writer *out, char **at, const char *name)
{
#if PFY_FAST
    size_t len = pfy_name_length(name);

    if (pfy_has_room(out, *at, PFY_NAME_BLOCK) && PFY_LIKELY(len <= PFY_NAME_BLOCK)) {
        pfy_memcpy(*at, name, PFY_NAME_BLOCK);
        *at += len;
    } else {
        *at = pfy_append(out, *at, name, len);
    }
#else
    (void)at;
    pfy_write_name(out, name);
#endif
}

/* The same for names in flash, which nothing else may read. PFY_FLASH_NAME stands in a function.
 * PFY_DEFINE_NAMES is given a table twice: as labels, and as PFY_NAMEs. */
#if PFY_FLASH_APART
#define PFY_FLASH_NAME(len, text) PFY_FLASH(text)
#define PFY_DEFINE_NAMES(table, labels, ...) PFY_DEFINE_TEXT(table, labels)
#define PFY_NAME_AT(table, index) pfy_label(table, (unsigned)(index))
#define pfy_write_flash_name(out, name) pfy_write_label(out, name, 0)
#define pfy_put_flash_name(out, at, name) ((void)(at), pfy_write_flash_name(out, name))
#else
#define PFY_FLASH_NAME PFY_NAME
#define PFY_DEFINE_NAMES(table, labels, ...) static const char *const table[] = {__VA_ARGS__}
#define PFY_NAME_AT(table, index) (table)[index]
#define pfy_write_flash_name pfy_write_name
#define pfy_put_flash_name pfy_put_name
#endif

/* `name` is in flash, or NULL for a number that has none. */
PFY_INLINE void pfy_write_enum(pfy_writer *out, const char *name, long number)
{
    if (name)
        pfy_write_flash_name(out, name);
    else
        pfy_write_signed(out, number, sizeof number);
}

PFY_INLINE void pfy_put_enum(pfy_writer *out, char **at, const char *name, long number)
{
    if (name)
        pfy_put_flash_name(out, at, name);
    else
        pfy_put_signed(out, at, number, sizeof number);
}

/* For the languages that write true and false. */
PFY_INLINE void pfy_put_bool(pfy_writer *out, char **at, bool truth)
{
    if (pfy_has_room(out, *at, 8)) {
        pfy_memcpy(*at, &"false\0\0\0true\0\0\0"[8 * (size_t)truth], 8);
        *at += 5 - truth;
    } else {
        PFY_CALL(out, at, pfy_write_bool(out, NULL, truth));
    }
}

/* ---- Text ---- */

typedef struct pfy_slice {
    const char *data;
    size_t len;
} pfy_slice;

/* Drops white space from both ends. */
void pfy_trim(pfy_slice *text);

/* The bytes in the first `count` characters. */
size_t pfy_utf8_prefix(const char *text, size_t len, size_t count);

/* How many spaces make a text `width` characters wide. */
PFY_INLINE int32_t pfy_spaces_around(const char *text, size_t len, int32_t width)
{
    size_t characters = pfy_utf8_length(text, len);

    return characters < (uint32_t)width ? width - (int32_t)characters : 0;
}

/* These go on from the offset `done`, and write through the `write` of an escaper that may be
 * NULL. They give the offset that they reach, which is `len` unless a pulled render pauses. */
size_t pfy_write_upper(pfy_writer *out, const pfy_escaper *escaper, const char *text, size_t len,
                       size_t done);
size_t pfy_write_lower(pfy_writer *out, const pfy_escaper *escaper, const char *text, size_t len,
                       size_t done);
size_t pfy_write_capitalized(pfy_writer *out, const pfy_escaper *escaper, const char *text,
                             size_t len, size_t done);

/* Fails the render for a number that is no character's. */
void pfy_write_character(pfy_writer *out, uint64_t code);

/* ---- A count's place among a locale's plural categories; past them all for inf and nan ---- */

/* As pfy_operands holds a whole part of a million or more. */
uint32_t pfy_large_operand(uint64_t count);

PFY_INLINE unsigned pfy_whole_category(uint64_t count, const pfy_locale *locale)
{
    pfy_operands n;

    n.i = count < 1000000 ? (uint32_t)count : pfy_large_operand(count);
    n.v = n.f = 0;
    return locale->plural ? locale->plural(&n) : 0;
}

unsigned pfy_float_category(float count, const pfy_locale *locale);
unsigned pfy_double_category(double count, const pfy_locale *locale);

/* Text that is no number fails the render. */
unsigned pfy_text_category(pfy_writer *out, const char *text, size_t len, const pfy_locale *locale);

/* For what NUMBER wrote in this locale. */
unsigned pfy_local_category(const char *text, size_t len, const pfy_locale *locale);

/* ---- AND and OR ---- */

/* The places in PFY_WORDS_AND and PFY_WORDS_OR. */
enum {
    PFY_AFTER_FIRST,
    PFY_IN_MIDDLE,
    PFY_BEFORE_LAST,
    PFY_AFTER_LAST,
    PFY_BEFORE_SECOND_OF_TWO,
    PFY_AFTER_SECOND_OF_TWO
};

/* Which of them stands before the item at `index`, from 1, of two or more. `count` is the end. */
PFY_INLINE unsigned pfy_joint(size_t index, size_t count)
{
    if (count == 2)
        return index == 1 ? PFY_BEFORE_SECOND_OF_TWO : PFY_AFTER_SECOND_OF_TWO;
    if (index + 1 >= count)
        return index == count ? PFY_AFTER_LAST : PFY_BEFORE_LAST;
    return index == 1 ? PFY_AFTER_FIRST : PFY_IN_MIDDLE;
}

PFY_END_C

#endif
