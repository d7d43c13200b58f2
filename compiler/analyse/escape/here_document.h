/* Follows a shell's here-document from its << to the line that ends it. */
#ifndef PFYC_ESCAPE_HERE_DOCUMENT_H
#define PFYC_ESCAPE_HERE_DOCUMENT_H

#include <stdbool.h>

#define SHELL_WORD_ENDS " \t\n;&|<>()"

enum document_state {
    DOCUMENT_NONE,
    DOCUMENT_OPERATOR, /* just after << */
    DOCUMENT_DELIMITER,
    DOCUMENT_AWAITED, /* the command's line goes on */
    DOCUMENT_BODY,
    DOCUMENT_LOST /* there are two on one line, or the delimiter is too long */
};

enum {
    MAX_DELIMITER = 48
};

struct here_document {
    unsigned char state, strips_tabs, len;
    unsigned char matched; /* bytes of the delimiter on this line; more than it has if it differs */
    char quote;
    char delimiter[MAX_DELIMITER];
};

void here_document_begin(struct here_document *document);

/* For the end of a line of commands. */
void here_document_end_line(struct here_document *document);

/* Returns whether the byte belongs to the document, and not to the commands. */
bool here_document_read(struct here_document *document, char byte);

static inline bool here_document_is_open(const struct here_document *document)
{
    return document->state != DOCUMENT_NONE && document->state != DOCUMENT_AWAITED;
}

#endif
