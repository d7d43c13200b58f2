/* Data that must stay on its line, as in a mail or HTTP header. */
#include "pfy_escape_bytes.h"

static const char *replace_line_end(unsigned char byte, char *spelling)
{
    (void)spelling;
    return byte == '\r' || byte == '\n' || byte == '\0' ? PFY_FLASH(" ") : NULL;
}

static void write_on_one_line(pfy_writer *out, const char *text, size_t len)
{
    pfy_escape_bytes(out, text, len, replace_line_end, pfy_write);
}

PFY_CONST_ESCAPER pfy_escape_header = PFY_ESCAPER(write_on_one_line);
