/* Data in JSON. */
#include "../core/pfy_internal.h"

PFY_CONST_ESCAPER pfy_escape_json_string = PFY_ESCAPER(pfy_escape_json_text);
PFY_CONST_ESCAPER pfy_escape_json_value = {
    pfy_escape_json_text, pfy_frame_quote, pfy_frame_quote, NULL, pfy_write_json, NULL};
PFY_CONST_ESCAPER pfy_escape_json_scalar = {
    pfy_escape_json_text, pfy_frame_quote, pfy_frame_quote, NULL, pfy_refuse_json, NULL};

void pfy_refuse_json(pfy_writer *out, const pfy_escaper *escaper, const pfy_value *value)
{
    (void)escaper;
    (void)value;
    pfy_fail(out, PFY_ERR_TYPE);
}
