/* For generated code that reads the user's own structs. */
#ifndef PFY_GEN_STRUCT_H
#define PFY_GEN_STRUCT_H

#include "pfy/joined.h"
#include "pfy_gen_types.h"

#if defined(__GNUC__) || defined(__clang__)
#define PFY_MAYBE_UNUSED __attribute__((unused))
#define PFY_UNALIGNED __attribute__((aligned(1)))
#define PFY_ALLOW_DEPRECATED \
    _Pragma("GCC diagnostic push") _Pragma("GCC diagnostic ignored \"-Wdeprecated-declarations\"")
#define PFY_END_DEPRECATED _Pragma("GCC diagnostic pop")
#else
#define PFY_MAYBE_UNUSED
#define PFY_UNALIGNED
#define PFY_ALLOW_DEPRECATED
#define PFY_END_DEPRECATED
#endif

PFY_BEGIN_C

/* ---- Lengths ---- */

PFY_INLINE size_t pfy_clamp_unsigned(uint64_t count, size_t limit)
{
    return count < limit ? (size_t)count : limit;
}

PFY_INLINE size_t pfy_clamp_signed(int64_t count, size_t limit)
{
    return count > 0 ? pfy_clamp_unsigned((uint64_t)count, limit) : 0;
}

#define PFY_CLAMP(type, count, limit)                                \
    (PFY_IS_SIGNED(type) ? pfy_clamp_signed((int64_t)(count), limit) \
                         : pfy_clamp_unsigned((uint64_t)(count), limit))

/* The text of an array, which ends at a NUL or else fills it. */
size_t pfy_scan_text(const char *text, size_t size);

PFY_INLINE size_t pfy_text_length(const char *text, size_t size)
{
    size_t len = 0;

    if (!PFY_FAST)
        return pfy_clamp_unsigned(pfy_scan_text(text, size), size);
#if PFY_ARRAY_MASKS
    for (size_t span = pfy_clamp_unsigned(size, PFY_ARRAY_SPAN); size >= 4;) {
        uint64_t zeros = pfy_stops_in(NULL, text + len, span, PFY_SCAN_VERBATIM, false);
        if (PFY_LIKELY(zeros))
            return pfy_clamp_unsigned(len + (unsigned)__builtin_ctzll(zeros), size);
        if (len + span == size)
            return size;
        len = pfy_clamp_unsigned(len + span, size - span);
    }
#elif defined(__GNUC__) && __BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__ && __SIZEOF_POINTER__ == 8
    for (; len + 8 <= size; len += 8) {
        uint64_t word;
        pfy_memcpy(&word, text + len, 8);
        uint64_t zeros = (word - 0x0101010101010101U) & ~word & 0x8080808080808080U;
        if (zeros)
            return pfy_clamp_unsigned(len + (unsigned)__builtin_ctzll(zeros) / 8, size);
    }
#endif
    while (len < size && text[len])
        len++;
    return len;
}

/* ---- The text of an array, whose constant size these take in place of a length ---- */

#if PFY_FAST
#define pfy_write_string_chars(out, text, size) pfy_write(out, text, pfy_text_length(text, size))
#define pfy_write_html_chars(out, text, size) pfy_write_html(out, text, pfy_text_length(text, size))
#define pfy_write_escaped_chars(out, escaper, text, size) \
    pfy_write_escaped(out, escaper, text, pfy_text_length(text, size))
#else
#define pfy_write_string_chars(out, ...) \
    (void)pfy_text_and_string_chars(out, pfy_no_text, __VA_ARGS__)
#define pfy_write_html_chars(out, ...) (void)pfy_text_and_html_chars(out, pfy_no_text, __VA_ARGS__)
#define pfy_write_escaped_chars(out, ...) \
    (void)pfy_text_and_escaped_chars(out, pfy_no_text, __VA_ARGS__)
#endif

/* Finds the end, looks for special bytes and copies, all in one step. */
PFY_INLINE bool pfy_put_if_clean_chars(pfy_writer *out, char **at, const char *text, size_t size,
                                       pfy_scan_format format)
{
#if PFY_ARRAY_MASKS
    size_t span = pfy_clamp_unsigned(size, PFY_ARRAY_SPAN);

    if (size >= 4 && pfy_has_room(out, *at, span)) {
        uint64_t stops = pfy_stops_in(*at, text, span, format, true);
        if (!PFY_LIKELY(stops))
            return false;

        size_t len = (unsigned)__builtin_ctzll(stops);
        if (format == PFY_SCAN_VERBATIM || PFY_LIKELY(!text[len])) {
            *at += len;
            return true;
        }
    }
#else
    (void)out, (void)at, (void)text, (void)size, (void)format;
#endif
    return false;
}

PFY_INLINE void pfy_put_string_chars(pfy_writer *out, char **at, const char *text, size_t size)
{
    if (!PFY_FAST)
        pfy_write_string_chars(out, text, size);
    else if (!PFY_ARRAY_MASKS || size < 4)
        pfy_put_string(out, at, text, pfy_text_length(text, size));
    else if (!pfy_put_if_clean_chars(out, at, text, size, PFY_SCAN_VERBATIM))
        *at = pfy_append(out, *at, text, pfy_text_length(text, size));
}

PFY_INLINE void pfy_put_escaped_chars(pfy_writer *out, char **at, const pfy_escaper *escaper,
                                      const char *text, size_t size)
{
    if (!PFY_FAST)
        pfy_write_escaped_chars(out, escaper, text, size);
    else
        pfy_put_escaped(out, at, escaper, text, pfy_text_length(text, size));
}

PFY_INLINE void pfy_put_html_chars(pfy_writer *out, char **at, const char *text, size_t size)
{
    if (!PFY_FAST)
        pfy_write_html_chars(out, text, size);
    else if (!PFY_ARRAY_MASKS)
        pfy_put_html(out, at, text, pfy_text_length(text, size));
    else if (!pfy_put_if_clean_chars(out, at, text, size, PFY_SCAN_HTML))
        *at = pfy_append_html(out, *at, text, pfy_text_length(text, size));
}

PFY_INLINE void pfy_put_json_chars(pfy_writer *out, char **at, pfy_json_place place,
                                   const char *text, size_t size)
{
    bool in_script = place > PFY_JSON_VALUE;
    bool quoted = place == PFY_JSON_VALUE || place >= PFY_SCRIPT_VALUE;

    if (!PFY_FAST) {
        pfy_write_escaped_chars(out, pfy_json_text_escaper(place), text, size);
        return;
    }
    if (!PFY_ARRAY_MASKS) {
        pfy_put_json(out, at, place, text, pfy_text_length(text, size));
        return;
    }
    if (pfy_has_room(out, *at, pfy_clamp_unsigned(size, PFY_ARRAY_SPAN) + 2)) {
        char *end = *at + quoted;
        if (pfy_put_if_clean_chars(out, &end, text, size,
                                   in_script ? PFY_SCAN_SCRIPT : PFY_SCAN_JSON)) {
            if (quoted)
                **at = *end++ = '"';
            *at = end;
            return;
        }
    }
    pfy_put_json_as(out, at, place, text, pfy_text_length(text, size), false);
}

/* ---- Boxes: the user's data as values ---- */

#define PFY_BOX_NUMBER(type, x)                                                              \
    (PFY_IS_BOOL(type) ? pfy_bool((int)(x) != 0)                                             \
     : PFY_IS_REAL(type)                                                                     \
         ? (sizeof(type) <= sizeof(float) ? pfy_float((float)(x)) : pfy_double((double)(x))) \
     : PFY_IS_SIGNED(type) ? pfy_int((int64_t)(x))                                           \
                           : pfy_uint((uint64_t)(x)))

/* The enumerator's name, or the number if `name_of` gives NULL. */
pfy_value pfy_box_enum(const char *(*name_of)(long number), long number);

/* Gives the name of a record's field, or NULL if this build has none at that index. Stores the
 * field's value too, unless `value` is NULL. */
typedef const char *(*pfy_field_reader)(void *record, size_t index, pfy_value *value);

/* The two callbacks of a map source, over the first `count` fields. */
bool pfy_find_field(pfy_field_reader read, size_t count, void *record, const char *key, size_t len,
                    pfy_value *value);
bool pfy_next_field(pfy_field_reader read, size_t count, void *record, uintptr_t *position,
                    pfy_entry *entry);

PFY_END_C

/* The user pointer of a box. Nothing is written through it. */
#define PFY_ANCHOR(pointer) ((void *)(uintptr_t)(const volatile void *)(pointer))

/* These declare a box's source, its callbacks, and the type that they read through. */
#define PFY_LIST_BOX(name, anchor)                        \
    typedef anchor name##_anchor PFY_UNALIGNED;           \
    static bool name##_item(void *, size_t, pfy_value *); \
    static size_t name##_count(void *);                   \
    PFY_MAYBE_UNUSED static const pfy_list_source name = {name##_item, name##_count}

#define PFY_RECORD_BOX(name, anchor)                                    \
    typedef anchor name##_anchor PFY_UNALIGNED;                         \
    static bool name##_find(void *, const char *, size_t, pfy_value *); \
    static bool name##_next(void *, uintptr_t *, pfy_entry *);          \
    PFY_MAYBE_UNUSED static const pfy_map_source name = {name##_find, name##_next}

#define PFY_FORM_BOX(name, anchor)              \
    typedef anchor name##_anchor PFY_UNALIGNED; \
    PFY_MAYBE_UNUSED static pfy_value name(const pfy_call *)

/* A field whose typedef may turn out to be no number. It is never evaluated in that case, but must
 * still compile, as an int. */
#if defined(__cplusplus)
/* clang-format off */
extern "C++" {
template <class T, bool = pfy_is_number<T>(0)> struct pfy_if_number {
    typedef int type;
    static int read(const void *) { return 0; }
};
template <class T> struct pfy_if_number<T, true> {
    typedef T type;
    static T read(const void *field)
    {
        T number;
        pfy_memcpy(&number, field, sizeof number);
        return number;
    }
};
}
/* clang-format on */
#define PFY_NUMBER_OR_ZERO(x) (pfy_if_number<PFY_TYPE_OF(x)>::read(PFY_ANCHOR(&(x))))
#define PFY_NUMBER_TYPE(x) pfy_if_number<PFY_TYPE_OF(x)>::type
#else
#if defined(__GNUC__) || defined(__clang__)
#define PFY_NUMBER_OR_ZERO(x) __builtin_choose_expr(PFY_IS_NUMBER(x), (x), 0)
#else
#define PFY_NUMBER_OR_ZERO(x) (x)
#endif
#define PFY_NUMBER_TYPE(x) PFY_TYPE_OF(PFY_NUMBER_OR_ZERO(x))
#endif

#define PFY_BOX_IF_NUMBER(x) PFY_BOX_NUMBER(PFY_NUMBER_TYPE(x), PFY_NUMBER_OR_ZERO(x))

#endif
