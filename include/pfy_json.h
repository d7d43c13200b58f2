/* Presents a Jansson tree to templates. Link with pfy::json, or with -lpfy_json -lpfy -ljansson. */
#ifndef PFY_JSON_H
#define PFY_JSON_H

#include <jansson.h>

#include "pfy.h"

#ifdef __cplusplus
extern "C" {
#endif

/* A value, or a context, that reads `json` on demand. Objects keep their order, and NULL gives
 * nil. Nothing is copied and no reference is taken, so the tree must stay alive and unchanged for
 * as long as a render uses it. */
pfy_value pfy_json(const json_t *json);

#ifdef __cplusplus
}
#endif

#endif
