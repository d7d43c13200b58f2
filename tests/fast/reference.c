/* The runtime's small escapers, whatever the options of this build. */
#include "core/pfy_internal.h"

#include "checks.h"

#undef PFY_FAST
#define PFY_FAST 0

#define pfy_escape_html reference_html_escaper
#define pfy_escape_html_text reference_html
#define pfy_escape_json_text reference_json
#define pfy_escape_script_text reference_script

#include "escape/pfy_text_html.c" /* NOLINT(bugprone-suspicious-include) */
#include "escape/pfy_text_json.c" /* NOLINT(bugprone-suspicious-include) */
