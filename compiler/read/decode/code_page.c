#include "read/decode/code_page.h"

#ifdef PFYC_HAVE_ICONV

#include <errno.h>
#include <iconv.h>

#define NO_CONVERTER ((iconv_t)-1)
#define STOPPED ((size_t)-1)

bool code_page_is_known(const char *name)
{
    /* The empty name means the locale's encoding, which differs from one machine to the next. */
    iconv_t converter = *name ? iconv_open("UTF-8", name) : NO_CONVERTER;

    if (converter == NO_CONVERTER)
        return false;
    iconv_close(converter);
    return true;
}

/* With NULL for `in`, gives up a last character that was held back for an accent to follow. */
static bool drain(iconv_t converter, struct buffer *out, char **in, size_t *in_left)
{
    int problem = E2BIG;

    while (problem == E2BIG) {
        char chunk[4096];
        char *end = chunk;
        size_t room = sizeof chunk;
        /* Through void *, as some systems declare the input const and others do not. */
        problem = iconv(converter, (void *)in, in_left, &end, &room) == STOPPED ? errno : 0;
        buffer_add(out, chunk, sizeof chunk - room);
    }
    return problem == 0;
}

bool convert_code_page(struct buffer *out, const char *name, struct slice bytes)
{
    iconv_t converter = iconv_open("UTF-8", name);
    if (converter == NO_CONVERTER)
        return false;

    char *in = (char *)bytes.data;
    bool converted = drain(converter, out, &in, &bytes.len) && drain(converter, out, NULL, NULL);
    iconv_close(converter);
    return converted;
}

#elif defined(_WIN32)

#include <stdlib.h>
#include <string.h>
#include <windows.h>

#include "read/decode/files.h"
#include "read/decode/unicode.h"

/* Windows knows its code pages by number. Gives 0 for a name that stands for none. */
static UINT code_page_number(const char *name)
{
    static const struct {
        const char *prefix;
        UINT first;
    } families[] = {{"cp", 0}, {"windows-", 0}, {"iso-8859-", 28590}};

    if (same_word(name, "latin1"))
        name = "iso-8859-1";
    for (size_t i = 0; i < COUNT_OF(families); i++) {
        size_t len = strlen(families[i].prefix);
        if (_strnicmp(name, families[i].prefix, len) != 0)
            continue;

        char *end = NULL;
        UINT number = families[i].first + (UINT)strtoul(name + len, &end, 10);
        return !*end && IsValidCodePage(number) ? number : 0;
    }
    return 0;
}

bool code_page_is_known(const char *name)
{
    return code_page_number(name) != 0;
}

/* A line at a time, as Windows does not say where a conversion failed. */
bool convert_code_page(struct buffer *out, const char *name, struct slice bytes)
{
    const struct unicode_form *utf16 = form_by_mark(slice_of("\xFF\xFE"));
    UINT number = code_page_number(name);
    WCHAR *wide = arena_alloc(out->arena, bytes.len * sizeof *wide);

    while (bytes.len > 0) {
        const char *line_end = memchr(bytes.data, '\n', bytes.len);
        size_t len = line_end ? (size_t)(line_end - bytes.data) + 1 : bytes.len;
        size_t units = (size_t)MultiByteToWideChar(number, MB_ERR_INVALID_CHARS, bytes.data,
                                                   (int)len, wide, (int)len);
        if (!units || !convert_wide(out, utf16, (struct slice){(char *)wide, units * sizeof *wide}))
            return false;
        bytes.data += len;
        bytes.len -= len;
    }
    return true;
}

#else

bool code_page_is_known(const char *name)
{
    (void)name;
    return false;
}

bool convert_code_page(struct buffer *out, const char *name, struct slice bytes)
{
    (void)out;
    (void)name;
    (void)bytes;
    return false;
}

#endif
