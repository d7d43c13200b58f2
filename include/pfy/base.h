/* For generated code: compiler support, and the start, failure and redirection of a render. */
#ifndef PFY_GEN_BASE_H
#define PFY_GEN_BASE_H

#include "pfy.h"

/* Whether this is an ESP8266, by what its Arduino core, NONOS SDK and RTOS SDK give the compiler.
 * The ESP32's SDKs share some of those macros, but it has register windows. */
#ifndef PFY_FLASH_WORDS
#if defined(__XTENSA__) && !defined(__XTENSA_WINDOWED_ABI__) && !defined(ESP32) && \
    (defined(ESP8266) || defined(ARDUINO_ARCH_ESP8266) || defined(__ets__) ||      \
     defined(ICACHE_FLASH) || defined(__ESP_FILE__))
#define PFY_FLASH_WORDS 1
#else
#define PFY_FLASH_WORDS 0
#endif
#endif

/* Whether flash needs reads of its own, so that ordinary constants take RAM. */
#if PFY_FLASH_WORDS || defined(__AVR__)
#define PFY_FLASH_APART 1
#else
#define PFY_FLASH_APART 0
#endif

/* Whether to inline the fast paths. Without them every operation is one small call. */
#if defined(__OPTIMIZE__) && !defined(__OPTIMIZE_SIZE__) && !PFY_FLASH_APART
#define PFY_FAST 1
#else
#define PFY_FAST 0
#endif

#ifdef __GNUC__
#define PFY_INLINE static inline __attribute__((always_inline))
#define PFY_NOINLINE __attribute__((noinline))
#define PFY_LIKELY(condition) __builtin_expect(!!(condition), 1)
/* A freestanding toolchain need not have string.h. */
#define pfy_memcpy __builtin_memcpy
#define pfy_memmove __builtin_memmove
#define pfy_memset __builtin_memset
#define pfy_memcmp __builtin_memcmp
#define pfy_strlen __builtin_strlen
#else
#include <string.h>
#define PFY_INLINE static inline
#define PFY_NOINLINE
#define PFY_LIKELY(condition) (condition)
#define pfy_memcpy memcpy
#define pfy_memmove memmove
#define pfy_memset memset
#define pfy_memcmp memcmp
#define pfy_strlen strlen
#endif

/* For a branch that is the more common one, where the other is not rare. Small builds get no hint.
 */
#if PFY_FAST && (__GNUC__ >= 9 || (defined(__clang__) && __clang_major__ >= 13))
#define PFY_USUALLY(condition) __builtin_expect_with_probability(!!(condition), 1, 0.7)
#else
#define PFY_USUALLY(condition) (condition)
#endif

#ifdef __cplusplus
#define PFY_BEGIN_C extern "C" {
#define PFY_END_C }
#else
#define PFY_BEGIN_C
#define PFY_END_C
#endif

PFY_BEGIN_C

/* How a template's language finds and prints values. */
enum {
    PFY_STYLE_ANY_CASE = 1,   /* failing the exact key, one that differs in ASCII case is found */
    PFY_STYLE_COMMA = 2,      /* a comma between list items */
    PFY_STYLE_SPACE = 4,      /* a space after that comma */
    PFY_STYLE_PYTHON = 8,     /* True, False and None */
    PFY_STYLE_BARE_WHOLE = 16 /* 1 for 1.0 */
};

PFY_INLINE void pfy_begin(pfy_writer *out, const pfy_context *context, unsigned style)
{
    out->context = context;
    out->style = (unsigned char)style;
}

PFY_INLINE bool pfy_running(const pfy_writer *out)
{
    return out->status <= PFY_ERR_FULL;
}

/* Stops the render, unless it has stopped already. */
void pfy_fail(pfy_writer *out, pfy_status status);

/* The same, with a site that every build keeps. */
void pfy_fail_at(pfy_writer *out, pfy_status status, const char *site);

/* Names the tag that is to blame for any error from here on. */
PFY_INLINE void pfy_site(pfy_writer *out, const char *site)
{
#if defined(__OPTIMIZE_SIZE__) || PFY_FLASH_APART
    (void)out;
    (void)site;
#else
    out->site = site;
#endif
}

/* While a layer is on a writer it receives all that is written, and finds itself in `layer`. */
typedef struct pfy_layer {
    void (*write)(pfy_writer *out, const char *data, size_t len);
    struct pfy_layer *below;
} pfy_layer;

/* Scratch memory fills from both ends: open captures grow from the bottom, and finished text
 * moves to the top, where it stays until the mark from before it is released. So finished text
 * can be written into a capture that is still open. */
typedef struct pfy_capture {
    pfy_layer layer;
    char *start;
    /* Kept because a function may render another template into the capture. */
    const pfy_context *context;
    unsigned char style;
} pfy_capture;

void pfy_capture_begin(pfy_writer *out, pfy_capture *capture);

/* Stores the captured text, which is terminated, as a string with the given mark. */
const pfy_value *pfy_capture_end(pfy_writer *out, pfy_capture *capture, unsigned mark,
                                 pfy_value *slot);

/* A capture into an array, for text that is sure to fit with its terminator. */
typedef struct pfy_brief {
    pfy_layer layer;
    char *start, *next, *last;
} pfy_brief;

/* Such arrays: for most numbers and dates, and for any double in any locale. */
typedef struct pfy_short_text {
    size_t len;
    char data[64];
} pfy_short_text;

typedef struct pfy_long_text {
    size_t len;
    char data[832];
} pfy_long_text;

void pfy_brief_begin(pfy_writer *out, pfy_brief *brief, char *array, size_t size);

/* Terminates the text, and gives its length. */
size_t pfy_brief_end(pfy_writer *out, pfy_brief *brief);

PFY_INLINE char *pfy_scratch_mark(const pfy_writer *out)
{
    return out->scratch_end;
}

PFY_INLINE void pfy_scratch_release(pfy_writer *out, char *mark)
{
    out->scratch_end = mark;
}

PFY_END_C

#endif
