/* What the built-in functions share. */
#ifndef PFY_BUILTIN_H
#define PFY_BUILTIN_H

#include "../core/pfy_internal.h"

#define PFY_ANY_NUMBER ((size_t)-1)

/* Fails the render, and gives false. */
static inline bool pfy_refuse(pfy_writer *out, pfy_status status)
{
    pfy_fail(out, status);
    return false;
}

/* False if the result is nil: as the first argument is, or as a wrong count fails the render. */
bool pfy_can_run(const pfy_call *call, size_t least, size_t most);

void pfy_write_char(pfy_writer *out, char byte);

/* Writes nothing if `count` is not positive. */
void pfy_write_repeated(pfy_writer *out, char byte, int32_t count);

void pfy_write_code_point(pfy_writer *out, uint32_t code);

/* Reads the character at the start of a text that is not empty, and gives its bytes. Unless it is
 * valid and below U+10000, that is a single byte and the code is PFY_NO_CODE. */
size_t pfy_read_code_point(const char *text, size_t len, uint16_t *code);

#define PFY_NO_CODE 0xFFFFU

/* The bytes in the first `count` characters. */
size_t pfy_utf8_prefix(const char *text, size_t len, size_t count);

/* One of several words with | between them, or the last if there are too few. */
const char *pfy_find_word(const char *words, unsigned index, size_t *len);
void pfy_write_word(pfy_writer *out, const char *words, unsigned index);

/* A value's text. `data` may point into `held`. */
typedef struct pfy_text {
    const char *data;
    size_t len;
    char held[PFY_REAL_SIZE];
} pfy_text;

/* Only a list needs scratch memory. False if the render has failed. */
bool pfy_read_text(pfy_writer *out, const pfy_value *value, pfy_text *text);

/* Stores the next item of a list, resolved. False at the end and after an error. */
bool pfy_next_item(pfy_writer *out, pfy_iterator *iterator, pfy_value *item);

static inline char pfy_ascii_lower(char letter)
{
    return (char)(letter >= 'A' && letter <= 'Z' ? letter - 'A' + 'a' : letter);
}

static inline char pfy_ascii_upper(char letter)
{
    return (char)(letter >= 'a' && letter <= 'z' ? letter - 'a' + 'A' : letter);
}

static inline bool pfy_is_digit(char byte)
{
    return byte >= '0' && byte <= '9';
}

/* Whether a byte is one of those in a terminated string. */
bool pfy_is_among(char byte, const char *bytes);

#endif
