/* Converts other encodings than Unicode's: with iconv, or else with Windows, or else not at all. */
#ifndef PFYC_DECODE_CODE_PAGE_H
#define PFYC_DECODE_CODE_PAGE_H

#include "support/buffer.h"

bool code_page_is_known(const char *name);

/* Adds `bytes` to `out` as UTF-8. Stops and returns false at what is no character. */
bool convert_code_page(struct buffer *out, const char *name, struct slice bytes);

#endif
