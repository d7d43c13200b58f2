/* Data in XML 1.0. */
#include "pfy_escape_bytes.h"
#include "pfy_text_json.h"

#define REPLACEMENT_CHARACTER PFY_FLASH("\xEF\xBF\xBD")

void pfy_escape_xml_characters(pfy_writer *out, const char *text, size_t len,
                               pfy_text_writer write_rest)
{
    const unsigned char *bytes = (const unsigned char *)text;
    size_t start = 0;

    for (size_t i = 0; i < len;) {
        int length = bytes[i] < 0x80 ? 1 : pfy_sequence_length(bytes + i, len - i);
        size_t next = i + (size_t)(length < 0 ? -length : length);
        if (length < 0 || (bytes[i] == 0xEF && bytes[i + 1] == 0xBF && bytes[i + 2] >= 0xBE)) {
            write_rest(out, text + start, i - start);
            pfy_write_text(out, REPLACEMENT_CHARACTER, 3);
            start = next;
        }
        i = next;
    }
    write_rest(out, text + start, len - start);
}

/* In a single file, gcc would merge this with an equal function of XHTML's and not inline it. */
#if __GNUC__ >= 5 && !defined(__clang__)
static void write_characters(pfy_writer *out, const char *text, size_t len) __attribute__((no_icf));
#endif

static void write_characters(pfy_writer *out, const char *text, size_t len)
{
    pfy_escape_xml_characters(out, text, len, pfy_write);
}

static const char *replace_in_text(unsigned char byte, char *spelling)
{
    (void)spelling;
    switch (byte) {
    case '&':
        return PFY_FLASH("&amp;");
    case '<':
        return PFY_FLASH("&lt;");
    case '>':
        return PFY_FLASH("&gt;");
    case '"':
        return PFY_FLASH("&quot;");
    case '\'':
        return PFY_FLASH("&apos;");
    case '\r':
        return PFY_FLASH("&#13;"); /* a parser would read a plain one as a line feed */
    case '\t':
    case '\n':
        return NULL;
    default:
        return byte < ' ' ? REPLACEMENT_CHARACTER : NULL;
    }
}

static void write_text(pfy_writer *out, const char *text, size_t len)
{
    pfy_escape_bytes(out, text, len, replace_in_text, write_characters);
}

PFY_CONST_ESCAPER pfy_escape_xml = PFY_ESCAPER(write_text);

/* Nothing can be escaped inside a CDATA section, so the data stands between two. */
PFY_CONST_ESCAPER pfy_escape_xml_cdata = {
    write_text, pfy_frame_cdata_end, pfy_frame_cdata_start, NULL, NULL, NULL};

/* Text that needs no reference stays inside the section. */
static void inspect_cdata(pfy_frame *frame)
{
    for (size_t i = 0; i < frame->len; i++) {
        const char *replacement = replace_in_text((unsigned char)frame->text[i], NULL);
        if ((replacement && pfy_flash_byte(replacement) == '&') ||
            (i + 1 == frame->len && frame->text[i] == ']')) {
            frame->open = pfy_escape_xml_cdata.open;
            frame->close = pfy_escape_xml_cdata.close;
            return;
        }
    }
}

PFY_CONST_ESCAPER pfy_escape_html_cdata = PFY_INSPECTOR(pfy_escape_html_text, inspect_cdata);

/* In an attribute a parser would read these as spaces. */
static const char *replace_white_space(unsigned char byte, char *spelling)
{
    (void)spelling;
    return byte == '\t' ? PFY_FLASH("&#9;") : byte == '\n' ? PFY_FLASH("&#10;") : NULL;
}

static void write_attribute(pfy_writer *out, const char *text, size_t len)
{
    pfy_escape_bytes(out, text, len, replace_white_space, write_text);
}

PFY_CONST_ESCAPER pfy_escape_xml_attribute = PFY_ESCAPER(write_attribute);

/* A comment may not hold two dashes in a row, and the other may be the template's. */
static const char *replace_dash(unsigned char byte, char *spelling)
{
    (void)spelling;
    return byte == '-' ? PFY_FLASH("&#45;") : NULL;
}

static void write_comment(pfy_writer *out, const char *text, size_t len)
{
    pfy_escape_bytes(out, text, len, replace_dash, write_text);
}

PFY_CONST_ESCAPER pfy_escape_xml_comment = PFY_ESCAPER(write_comment);
