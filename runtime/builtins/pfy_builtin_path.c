/* AS_PATH, where pfyc cannot leave its work to the tag's escaper. */
#include "pfy_builtin.h"

pfy_value pfy_builtin_as_path(const pfy_call *call)
{
    pfy_text text;

    if (!pfy_can_run(call, 1, 1) || !pfy_read_text(call->out, &call->args[0], &text))
        return pfy_nil();
    pfy_write_escaped(call->out, &pfy_escape_path_start, text.data, text.len);
    return pfy_written();
}
