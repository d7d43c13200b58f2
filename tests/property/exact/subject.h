/* What exact.py generates for the driver. */
#ifndef SUBJECT_H
#define SUBJECT_H

#include "numbers.h"
#include "pfy.h"

extern const struct numbers samples[];
extern const pfy_context contexts[];
extern const size_t sample_count;

pfy_status bound_render(pfy_writer *out, const struct numbers *data);
pfy_status dynamic_render(pfy_writer *out, const pfy_context *context);

void start_pulling(const struct numbers *data);
pfy_status pull(char *buf, size_t size, size_t *len);

#endif
