/* A text of the template and the escaped field after it. */
#include "../core/pfy_internal.h"

pfy_writer *pfy_text_and_escaped(pfy_writer *out, const char *text, const pfy_escaper *escaper,
                                 const char *data, size_t len)
{
    pfy_write_escaped(pfy_text_alone(out, text), escaper, data, len);
    return out;
}

pfy_writer *pfy_text_and_escaped_or(pfy_writer *out, const char *text, const pfy_escaper *escaper,
                                    const char *data, size_t len)
{
    pfy_text_alone(out, text);
    if (!data)
        return pfy_text_alone(out, pfy_next_text(text));
    pfy_write_escaped(out, escaper, data, pfy_measured(data, len));
    return out;
}

pfy_writer *pfy_text_and_escaped_chars(pfy_writer *out, const char *text,
                                       const pfy_escaper *escaper, const char *data, size_t size)
{
    pfy_text_alone(out, text);
    pfy_write_escaped(out, escaper, data, pfy_scan_text(data, size));
    return out;
}

pfy_writer *pfy_text_and_html(pfy_writer *out, const char *text, const char *data, size_t len)
{
    return pfy_text_and_escaped(out, text, &pfy_escape_html, data, len);
}

pfy_writer *pfy_text_and_html_or(pfy_writer *out, const char *text, const char *data, size_t len)
{
    return pfy_text_and_escaped_or(out, text, &pfy_escape_html, data, len);
}

pfy_writer *pfy_text_and_html_chars(pfy_writer *out, const char *text, const char *data,
                                    size_t size)
{
    return pfy_text_and_escaped_chars(out, text, &pfy_escape_html, data, size);
}
