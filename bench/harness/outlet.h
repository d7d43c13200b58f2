/* Where streamed and pulled output goes. */
#ifndef BENCH_OUTLET_H
#define BENCH_OUTLET_H

#include <stdbool.h>
#include <stddef.h>

/* The payload of one TCP segment. */
#define CHUNK_SIZE 1460

/* Starts counting afresh. Output is kept only if `keep` is not NULL, so that timing leaves the
 * copy out. */
void outlet_open(char *keep, size_t size);

/* A pfy_sink. */
bool outlet_send(void *user, const char *data, size_t len);

size_t outlet_length(void);

#endif
