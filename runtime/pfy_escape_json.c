/* Data in JSON. */
#include "pfy_internal.h"

const pfy_escaper pfy_escape_json_string = {.write = pfy_escape_json_text};
const pfy_escaper pfy_escape_json_value = {pfy_escape_json_text, "\"", "\"", NULL, pfy_write_json};
