/* Enters plain.c as it stands, and the further workloads in its style. */
#include "entrant.h"

#include "plain_output.inc"

#include "plain_helpers.inc"

#include "plain_device.h"
#include "plain_json.h"
#include "plain_pages.h"

#define DECLARE(way, name) size_t way##_##name(const struct name *data, char *buf, size_t size);
EACH_BASIC_WORKLOAD(DECLARE, plain)

EACH_WORKLOAD(ENTER_BY_HAND, plain)
