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
    DOCUMENT_LOST /* there are two on one line, or shells disagree on where it ends */
};

enum {
    MAX_DELIMITER = 48
};

struct here_document {
    unsigned char state, strips_tabs, len;
    unsigned char is_literal; /* its delimiter has quotes, so its body has no expansions */
    unsigned char level;      /* the substitutions around its operator */
    unsigned char after_backslash,
        is_joined;         /* the second if a backslash has continued this line */
    unsigned char matched; /* bytes of the delimiter on this line; more than it has if it differs */
    char quote;
    char delimiter[MAX_DELIMITER];
};

void here_document_begin(struct here_document *document, unsigned level);

/* For the end of a line of commands, while a body is awaited. */
void here_document_end_line(struct here_document *document, unsigned level);

/* Returns whether the byte belongs to the document, and not to the commands. */
bool here_document_read(struct here_document *document, char byte);

static inline bool here_document_is_open(const struct here_document *document)
{
    return document->state != DOCUMENT_NONE && document->state != DOCUMENT_AWAITED;
}

#endif
