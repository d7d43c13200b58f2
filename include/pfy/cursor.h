/* For generated code: a render's own copy of the cursor, and the calls that move it. */
#ifndef PFY_GEN_CURSOR_H
#define PFY_GEN_CURSOR_H

#include "pfy/base.h"

PFY_BEGIN_C

PFY_INLINE char *pfy_load_cursor(const pfy_writer *out)
{
    return PFY_FAST ? out->cursor : NULL;
}

PFY_INLINE void pfy_store_cursor(pfy_writer *out, char *at)
{
    if (PFY_FAST)
        out->cursor = at;
}

/* Makes an ordinary call from among puts. */
#define PFY_CALL(out, at, call) \
    (pfy_store_cursor(out, *(at)), (call), (void)(*(at) = pfy_load_cursor(out)))

/* Whether `len` bytes may be stored directly. A writer with no buffer has room for 0. */
PFY_INLINE bool pfy_has_room(const pfy_writer *out, const char *at, size_t len)
{
    return PFY_FAST && PFY_LIKELY((uintptr_t)at + len <= (uintptr_t)out->limit);
}

PFY_INLINE pfy_status pfy_end(pfy_writer *out, char *at)
{
    if (pfy_has_room(out, at, 0) && PFY_LIKELY(out->mode == PFY_MODE_BUFFER)) {
        pfy_status status = (pfy_status)out->status;
        out->cursor = at;
        *at = '\0';
        return status;
    }
    pfy_store_cursor(out, at);
    return pfy_flush(out);
}

/* ---- What puts call. Each takes the cursor, and gives it back moved. ---- */

char *pfy_append(pfy_writer *out, char *at, const char *text, size_t len);
char *pfy_append_html(pfy_writer *out, char *at, const char *text, size_t len);
char *pfy_append_short_html(pfy_writer *out, char *at, const char *text, size_t len); /* 4 to 16 */
char *pfy_append_u32(pfy_writer *out, char *at, uint32_t number);
char *pfy_append_u64(pfy_writer *out, char *at, uint64_t number);
char *pfy_append_i64(pfy_writer *out, char *at, int64_t number);
char *pfy_append_integer(pfy_writer *out, char *at, const pfy_value *value);

/* These two write the inside of a string, without quotes. */
char *pfy_append_json(pfy_writer *out, char *at, const char *text, size_t len);
char *pfy_append_script(pfy_writer *out, char *at, const char *text, size_t len);

PFY_END_C

#endif
