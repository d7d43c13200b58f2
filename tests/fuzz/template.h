/* What the fuzz targets of the four dialects share. */
#ifndef TESTS_FUZZ_TEMPLATE_H
#define TESTS_FUZZ_TEMPLATE_H

#include "compilation.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

/* Compiles and previews an input: two bytes that choose the options, and then a template. The
 * bytes "00" choose the defaults. Aborts if optimising changes the output. */
int fuzz_template(enum dialect dialect, const uint8_t *data, size_t size);

#endif
