/* Runs an escaper on any bytes. The first byte chooses it, and the second where the text is cut. */
#include <stdio.h>
#include <stdlib.h>

#include "escaping/promises.h"
#include "template.h"

/* The bytes that would let data out of the escaper's place. */
static const char *forbidden_bytes(enum escaping escaping)
{
    switch (escaping) {
    case ESCAPE_SCRIPT_STRING:
    case ESCAPE_SCRIPT_VALUE:
    case ESCAPE_SCRIPT_CODE:
    case ESCAPE_XHTML_SCRIPT_STRING:
    case ESCAPE_XHTML_SCRIPT_VALUE:
    case ESCAPE_XHTML_SCRIPT_CODE:
        return "<>&'\r\n";
    case ESCAPE_JSON_STRING:
    case ESCAPE_JSON_VALUE:
    case ESCAPE_YAML_STRING:
    case ESCAPE_YAML_EDGE:
    case ESCAPE_YAML_VALUE:
    case ESCAPE_HEADER:
        return "\r\n";
    case ESCAPE_PROMETHEUS_LABEL:
    case ESCAPE_PROMETHEUS_HELP:
        return "\n";
    case ESCAPE_C:
        return "\r\n?";
    case ESCAPE_HTML_RAW:
        return "<";
    case ESCAPE_CSS_STRING:
    case ESCAPE_XHTML_CSS_STRING:
        return "<>\"'&\r\n\f";
    case ESCAPE_CSS_URL:
    case ESCAPE_CSS_IMAGE:
    case ESCAPE_XHTML_CSS_URL:
    case ESCAPE_XHTML_CSS_IMAGE:
        return "<>\"'&\r\n\f()";
    case ESCAPE_URL_HOST:
    case ESCAPE_URL_NAME:
    case ESCAPE_URL_IPV6:
        return "<>\"'&/\\@?# ";
    case ESCAPE_PATH_QUOTED:
        return "<>'&\\:?# ";
    case ESCAPE_CSS:
    case ESCAPE_XHTML_CSS:
        return "<>\"'&\\;:{}*";
    case ESCAPE_JSON_NUMBER: /* these two only ever get a number */
    case ESCAPE_YAML_NUMBER:
    case ESCAPE_XML_CDATA:
    case ESCAPE_HTML_CDATA:
    case ESCAPE_XHTML_CDATA:
    case ESCAPE_CSV_FIELD:
    case ESCAPE_CSV_FIELD_NUMBER:
    case ESCAPE_CSV_SEMICOLON:
    case ESCAPE_CSV_SEMICOLON_NUMBER:
    case ESCAPE_CSV_TAB:
    case ESCAPE_CSV_TAB_NUMBER:
    case ESCAPE_CSV_BAR:
    case ESCAPE_CSV_BAR_NUMBER:
    case ESCAPE_CSV_START:
    case ESCAPE_CSV_INSIDE:
    case ESCAPE_SHELL_WORD:
    case ESCAPE_SHELL_SINGLE:
    case ESCAPE_SHELL_DOUBLE:
        return "";
    default:
        return "<>\"'";
    }
}

static bool holds_any(struct slice text, const char *bytes)
{
    while (*bytes && !memchr(text.data, *bytes, text.len))
        bytes++;
    return *bytes != '\0';
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    if (size < 2)
        return 0;

    struct arena arena = {0};
    enum escaping escaping = (enum escaping)(1 + data[0] % (ESCAPING_COUNT - 1));
    const struct escaper *escaper = escaper_for(escaping);
    struct slice text = {(const char *)data + 2, size - 2};
    const char *promise = broken_promise(&arena, escaper, text, data[1] % (text.len + 1));

    if (holds_any(escaped(&arena, escaper->runtime, text, 64, true), forbidden_bytes(escaping)))
        promise = "data stays in its place";
    if (promise) {
        fprintf(stderr, "%s breaks \"%s\"\n", escaper->c_name, promise);
        abort();
    }
    arena_free(&arena);
    return 0;
}
