/* Data in a POSIX shell script. No word can hold a NUL, so that is dropped. */
#include "pfy_escape_bytes.h"

static const char *replace_in_single(unsigned char byte, char *spelling)
{
    (void)spelling;
    return byte == '\'' ? PFY_FLASH("'\\''") : byte == '\0' ? PFY_FLASH("") : NULL;
}

static void write_in_single(pfy_writer *out, const char *text, size_t len)
{
    pfy_escape_bytes(out, text, len, replace_in_single, pfy_write);
}

PFY_CONST_ESCAPER pfy_escape_shell_word = {
    write_in_single, pfy_frame_apostrophe, pfy_frame_apostrophe, NULL, NULL, NULL};
PFY_CONST_ESCAPER pfy_escape_shell_single = PFY_ESCAPER(write_in_single);

static const char *replace_in_double(unsigned char byte, char *spelling)
{
    if (byte != '"' && byte != '$' && byte != '`' && byte != '\\')
        return byte == '\0' ? PFY_FLASH("") : NULL;
    spelling[0] = '\\';
    spelling[1] = (char)byte;
    spelling[2] = '\0';
    return spelling;
}

static void write_in_double(pfy_writer *out, const char *text, size_t len)
{
    pfy_escape_bytes(out, text, len, replace_in_double, pfy_write);
}

PFY_CONST_ESCAPER pfy_escape_shell_double = PFY_ESCAPER(write_in_double);
