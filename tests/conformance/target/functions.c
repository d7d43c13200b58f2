/* The functions that cases call, in compiled code and in the preview alike. */
#include "harness.h"

enum {
    DEFAULT_COUNT = 5
};

static pfy_value argument(const pfy_call *call, size_t index)
{
    return index < call->count ? call->args[index] : pfy_nil();
}

static void write_text_of(pfy_writer *out, pfy_value value)
{
    if (value.kind != PFY_KIND_NIL)
        pfy_write_value(out, &value);
}

static int64_t count_in(pfy_value value)
{
    if (value.kind == PFY_KIND_INT || value.kind == PFY_KIND_UINT)
        return value.as.integer;
    if (value.kind != PFY_KIND_STRING || value.as.string.len == 0)
        return DEFAULT_COUNT;

    int64_t count = 0;
    for (size_t i = 0; i < value.as.string.len; i++) {
        char digit = value.as.string.data[i];
        if (digit < '0' || digit > '9' || count > INT32_MAX)
            return DEFAULT_COUNT;
        count = 10 * count + (digit - '0');
    }
    return count;
}

static pfy_value repeated(const pfy_call *call, pfy_value text, pfy_value count)
{
    for (int64_t left = count_in(count); left > 0; left--)
        write_text_of(call->out, text);
    return pfy_written();
}

pfy_value function_join(const pfy_call *call)
{
    for (size_t i = 0; i < call->count; i++) {
        if (i > 0)
            pfy_write(call->out, " & ", 3);
        write_text_of(call->out, call->args[i]);
    }
    return pfy_written();
}

pfy_value function_last(const pfy_call *call)
{
    return call->count ? call->args[call->count - 1] : pfy_nil();
}

pfy_value function_when(const pfy_call *call)
{
    pfy_value test = argument(call, 0);

    if (test.kind == PFY_KIND_NIL || (test.kind == PFY_KIND_BOOL && !test.as.boolean))
        return pfy_nil();
    return argument(call, 1);
}

pfy_value function_const(const pfy_call *call)
{
    return *(const pfy_value *)call->user;
}

pfy_value function_o(const pfy_call *call)
{
    return repeated(call, pfy_string("o"), argument(call, 0));
}

pfy_value function_repeat(const pfy_call *call)
{
    return repeated(call, argument(call, 0), argument(call, 1));
}

pfy_value function_type(const pfy_call *call)
{
    switch (argument(call, 0).kind) {
    case PFY_KIND_NIL:
        return pfy_string("nil");
    case PFY_KIND_BOOL:
        return pfy_string("bool");
    case PFY_KIND_INT:
    case PFY_KIND_UINT:
        return pfy_string("int");
    case PFY_KIND_DOUBLE:
    case PFY_KIND_FLOAT:
        return pfy_string("float");
    case PFY_KIND_STRING:
        return pfy_string("string");
    case PFY_KIND_LIST:
    case PFY_KIND_LAZY_LIST:
        return pfy_string("list");
    case PFY_KIND_MAP:
    case PFY_KIND_LAZY_MAP:
        return pfy_string("map");
    default:
        return pfy_failure();
    }
}
