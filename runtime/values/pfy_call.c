/* Calls functions, and looks after what they return. */
#include "../core/pfy_internal.h"

const pfy_value pfy_absent = PFY_NIL;

void pfy_copy_members(pfy_value *to, const pfy_value *from)
{
    to->kind = from->kind;
    to->mark = from->mark;
    to->grammar = from->grammar;
    to->as = from->as;
}

const pfy_value *pfy_accept(pfy_writer *out, pfy_value *fetched)
{
    /* Only the template decides what is trusted, whatever a callback has copied. */
    fetched->mark = PFY_MARK_DATA;
    if (fetched->kind == PFY_KIND_FAILURE) {
        pfy_fail(out, PFY_ERR_CALLBACK);
        fetched->kind = PFY_KIND_NIL;
    }
    return fetched;
}

void pfy_run(pfy_writer *out, const pfy_value *function, const pfy_value *args, size_t count,
             pfy_value *result)
{
    if (function->mark != PFY_MARK_BUILTIN)
        pfy_note_callback(out);
    if (pfy_running(out)) {
        pfy_call call = {args, count, function->as.function.user, pfy_root(out->context), out};
        pfy_value returned = function->as.function.run(&call);
        pfy_copy_value(result, &returned);
        if (pfy_is_function(pfy_accept(out, result)))
            pfy_fail(out, PFY_ERR_TYPE);
    }
    if (!pfy_running(out))
        result->kind = PFY_KIND_NIL;
}

static pfy_value *run_captured(pfy_writer *out, const pfy_value *function, const pfy_value *args,
                               size_t count, pfy_value *slot)
{
    pfy_capture capture;
    pfy_value unwanted;

    pfy_capture_begin(out, &capture);
    pfy_run(out, function, args, count, slot);
    pfy_capture_end(out, &capture, PFY_MARK_DATA,
                    slot->kind == PFY_KIND_WRITTEN ? slot : &unwanted);
    return slot;
}

const pfy_value *pfy_evaluate(pfy_writer *out, const pfy_value *value, pfy_value *slot)
{
    return pfy_is_function(value) ? run_captured(out, value, NULL, 0, slot) : value;
}

static void inherit_trust(pfy_value *result, const pfy_value *args, size_t count, bool of_copies)
{
    for (const pfy_value *arg = args; count && result->kind == PFY_KIND_STRING; arg++, count--) {
        if (arg->kind != PFY_KIND_STRING || arg->mark == PFY_MARK_DATA ||
            arg->as.string.len != result->as.string.len)
            continue;
        if (arg->as.string.data == result->as.string.data ||
            (of_copies && arg->mark == PFY_MARK_BLOCK &&
             pfy_memcmp(arg->as.string.data, result->as.string.data, arg->as.string.len) == 0)) {
            result->mark = arg->mark;
            result->as = arg->as;
            return;
        }
    }
}

void pfy_inherit_trust(pfy_value *result, const pfy_value *args, size_t count)
{
    inherit_trust(result, args, count, true);
}

const pfy_value *pfy_invoke(pfy_writer *out, const pfy_value *function, const pfy_value *args,
                            size_t count, pfy_value *slot)
{
    /* What a built-in writes is data even if it equals a block, as it is when it is streamed. */
    bool of_copies = function->mark != PFY_MARK_BUILTIN;
    unsigned writes = function->grammar;

    if (!pfy_is_function(function))
        return pfy_keep(*function, slot);
    inherit_trust(run_captured(out, function, args, count, slot), args, count, of_copies);
    if (writes && slot->kind == PFY_KIND_STRING)
        *slot = pfy_as_written(*slot, writes);
    return slot;
}

bool pfy_print_call(pfy_writer *out, const pfy_escaper *escaper, const pfy_value *function,
                    const pfy_value *args, size_t count, pfy_pass pass)
{
    char *mark = pfy_scratch_mark(out);
    pfy_value result;
    bool printed = true;

    if (function->mark == PFY_MARK_BUILTIN) {
        pfy_filter filter;
        pfy_filter_begin(out, &filter, escaper);
        filter.is_numeral = function->grammar == PFY_WRITES_NUMERAL;
        pfy_run(out, function, args, count, &result);
        if (result.kind == PFY_KIND_WRITTEN)
            pfy_filter_end(out, &filter);
        else
            pfy_filter_cancel(out, &filter);
        inherit_trust(&result, args, count, false);
    } else {
        pfy_invoke(out, function, args, count, &result);
    }

    if (result.kind != PFY_KIND_WRITTEN)
        printed = pfy_print_escaped(out, escaper, &result, pass);
    pfy_scratch_release(out, mark);
    return printed;
}
