#include "analyse/escape/here_document.h"

#include "analyse/escape/word.h"

void here_document_begin(struct here_document *document)
{
    document->state = document->state == DOCUMENT_NONE ? DOCUMENT_OPERATOR : DOCUMENT_LOST;
}

void here_document_end_line(struct here_document *document)
{
    if (document->state == DOCUMENT_AWAITED)
        document->state = DOCUMENT_BODY;
}

static bool read_delimiter(struct here_document *document, char byte)
{
    if (document->quote ? byte == document->quote : byte == '\'' || byte == '"') {
        document->quote = (char)(document->quote ? '\0' : byte);
    } else if (!document->quote && byte_is_any(byte, SHELL_WORD_ENDS)) {
        if (document->len == 0 && (byte == ' ' || byte == '\t'))
            return true;
        document->state = DOCUMENT_AWAITED;
        return false;
    } else if (document->len == MAX_DELIMITER) {
        document->state = DOCUMENT_LOST;
    } else if (document->quote || byte != '\\') {
        document->delimiter[document->len++] = byte;
    }
    return true;
}

static void read_body(struct here_document *document, char byte)
{
    if (byte == '\n' && document->matched == document->len)
        *document = (struct here_document){.state = DOCUMENT_NONE};
    else if (byte == '\n')
        document->matched = 0;
    else if (document->matched < document->len && byte == document->delimiter[document->matched])
        document->matched++;
    else if (document->matched || byte != '\t' || !document->strips_tabs)
        document->matched = MAX_DELIMITER + 1;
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
