/* UPPER, LOWER and CAPITALIZE. */
#include "pfy_builtin_grammar.h"

typedef size_t case_kernel(pfy_writer *out, const pfy_escaper *escaper, const char *text,
                           size_t len, size_t done);

static void write_in_case(pfy_writer *out, const pfy_value *value, case_kernel *write)
{
    pfy_text text;

    if (pfy_read_text(out, value, &text))
        write(out, NULL, text.data, text.len, 0);
}

static void change_item(pfy_writer *out, pfy_value *item, const void *write)
{
    unsigned char form = pfy_is_inflected(item) ? item->grammar : 0;
    pfy_capture capture;

    pfy_capture_begin(out, &capture);
    write_in_case(out, item, *(case_kernel *const *)write);
    pfy_capture_end(out, &capture, PFY_MARK_DATA, item);
    item->grammar = form;
}

/* `by_item` says that a list's text, changed as a whole, would come out differently. */
static pfy_value change_case(const pfy_call *call, case_kernel *write, bool by_item)
{
    if (!pfy_can_run(call, 1, 1))
        return pfy_nil();
    if (!pfy_is_list(&call->args[0]) || !(by_item || call->user)) {
        write_in_case(call->out, &call->args[0], write);
        return pfy_written();
    }

    pfy_value list = pfy_change_nouns(call->out, &call->args[0], change_item, (const void *)&write);
    if (call->user)
        return list;
    pfy_write_value(call->out, &list);
    return pfy_written();
}

pfy_value pfy_builtin_upper(const pfy_call *call)
{
    return change_case(call, pfy_write_upper, false);
}

pfy_value pfy_builtin_lower(const pfy_call *call)
{
    return change_case(call, pfy_write_lower, false);
}

pfy_value pfy_builtin_capitalize(const pfy_call *call)
{
    return change_case(call, pfy_write_capitalized, true);
}
