/* An image is one file that defines `render`, and what that needs. To run it, main.c and a file
 * that defines `probe_data` are linked in too. */
#ifndef FOOTPRINT_PROBE_H
#define FOOTPRINT_PROBE_H

#include "pfy.h"

extern const void *const probe_data;

/* Returns false if the render fails. */
bool render(const void *data, pfy_sink sink);

#endif
