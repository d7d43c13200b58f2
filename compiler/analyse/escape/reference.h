/* Decodes HTML's character references for the languages that live inside attributes. */
#ifndef PFYC_ESCAPE_REFERENCE_H
#define PFYC_ESCAPE_REFERENCE_H

#include "analyse/escape/word.h"

/* The reference that is being read, from its &. All zeros is none. */
struct reference {
    struct word text;
};

/* Only ASCII matters to those languages, so any other character is one byte above it. */
struct decoded {
    size_t len;
    char bytes[MAX_WORD + 2];
};

/* Gives the bytes that are certain once this one is read. */
struct decoded reference_read(struct reference *reference, char byte);

/* Ends the reference, if there is one. */
struct decoded reference_end(struct reference *reference);

static inline bool reference_is_open(const struct reference *reference)
{
    return reference->text.len > 0;
}

static inline bool reference_is_numeric(const struct reference *reference)
{
    return reference->text.text[1] == '#';
}

#endif
