/* Stands in for the benchmark's harness, so that its snprintf_device.c builds for a board. */
#ifndef FOOTPRINT_WORKLOAD_H
#define FOOTPRINT_WORKLOAD_H

#include <stddef.h>

#include "device_data.h"

#define COUNT(array) (sizeof(array) / sizeof *(array))
#define RENDERER size_t
#define ENTER_BY_HAND(entrant, workload)

extern const char *const mode_names[], *const link_names[], *const level_names[];

size_t snprintf_device(const struct device *data, char *buf, size_t size);

#endif
