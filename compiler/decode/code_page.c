#include "decode/code_page.h"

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
