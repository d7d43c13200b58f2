#include "analyse/escape/here_document.h"

#include "analyse/escape/word.h"

void here_document_begin(struct here_document *document, unsigned level)
{
    document->state = document->state == DOCUMENT_NONE ? DOCUMENT_OPERATOR : DOCUMENT_LOST;
    document->level = (unsigned char)level;
}

void here_document_end_line(struct here_document *document, unsigned level)
{
    if (level <= document->level)
        document->state = level == document->level ? DOCUMENT_BODY : DOCUMENT_LOST;
}

static void add_to_delimiter(struct here_document *document, char byte)
{
    if (document->len == MAX_DELIMITER)
        document->state = DOCUMENT_LOST;
    else
        document->delimiter[document->len++] = byte;
}

static void read_escaped_in_delimiter(struct here_document *document, char byte)
{
    document->after_backslash = false;
    if (byte == '\n') {
        if (!document->len) /* the operator may go on, as <<- or <<< */
            document->state = DOCUMENT_LOST;
        return;
    }
    if (document->quote && !byte_is_any(byte, "\"\\$`"))
        add_to_delimiter(document, '\\');
    add_to_delimiter(document, byte);
    document->is_literal = true;
}

/* Shells read $'E', $(E) and the like differently there. */
static bool starts_expansion(const struct here_document *document, char byte)
{
    bool after_dollar = document->len && document->delimiter[document->len - 1] == '$';

    return !document->quote && (byte == '`' || (after_dollar && byte_is_any(byte, "'\"({")));
}

static bool read_delimiter(struct here_document *document, char byte)
{
    if (document->after_backslash) {
        read_escaped_in_delimiter(document, byte);
    } else if (byte == '\\' && document->quote != '\'') {
        document->after_backslash = true;
    } else if (starts_expansion(document, byte)) {
        document->state = DOCUMENT_LOST;
    } else if (document->quote ? byte == document->quote : byte == '\'' || byte == '"') {
        document->quote = (char)(document->quote ? '\0' : byte);
        document->is_literal = true;
    } else if (document->quote || !byte_is_any(byte, SHELL_WORD_ENDS)) {
        add_to_delimiter(document, byte);
    } else if (document->len || document->is_literal || !byte_is_any(byte, " \t")) {
        document->state = DOCUMENT_AWAITED;
        return false;
    }
    return true;
}

static void read_body(struct here_document *document, char byte)
{
    bool is_delimiter = document->matched == document->len;

    if (document->after_backslash) {
        document->after_backslash = false;
        if (byte == '\n')
            document->is_joined = true;
        else
            document->matched = MAX_DELIMITER + 1;
    } else if (byte == '\\' && !document->is_literal) {
        document->after_backslash = true;
    } else if (is_delimiter &&
               (byte == '\n' ? document->is_joined : byte == ')' && document->level)) {
        document->state = DOCUMENT_LOST; /* it ends here in bash, but not in dash */
    } else if (byte == '\n' && is_delimiter) {
        *document = (struct here_document){.state = DOCUMENT_NONE};
    } else if (byte == '\n') {
        document->matched = document->is_joined = 0;
    } else if (document->matched < document->len &&
               byte == document->delimiter[document->matched]) {
        document->matched++;
    } else if (document->matched || byte != '\t' || !document->strips_tabs) {
        document->matched = MAX_DELIMITER + 1;
    }
}

bool here_document_read(struct here_document *document, char byte)
{
    switch (document->state) {
    case DOCUMENT_OPERATOR:
        /* <<< is followed by an ordinary word. */
        document->state = byte == '<' ? DOCUMENT_NONE : DOCUMENT_DELIMITER;
        document->strips_tabs = byte == '-';
        return byte == '<' || byte == '-' || read_delimiter(document, byte);
    case DOCUMENT_DELIMITER:
        return read_delimiter(document, byte);
    case DOCUMENT_BODY:
        read_body(document, byte);
        return true;
    default:
        return false;
    }
}
