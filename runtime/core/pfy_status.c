/* Says what went wrong, and where. */
#include "pfy_internal.h"

const char *pfy_status_message(pfy_status status)
{
    switch (status) {
    case PFY_OK:
        return "no error";
    case PFY_MORE:
        return "there is more to read";
    case PFY_ERR_FULL:
        return "the buffer is too small";
    case PFY_ERR_SINK:
        return "the sink refused the output";
    case PFY_ERR_SCRATCH:
        return "there is too little scratch memory";
    case PFY_ERR_MISSING:
        return "a key or function is missing";
    case PFY_ERR_TYPE:
        return "a value is of the wrong kind";
    case PFY_ERR_ARGUMENT:
        return "a function cannot use its arguments";
    case PFY_ERR_DEPTH:
        return "the data is nested too deeply, or contains itself";
    case PFY_ERR_CALLBACK:
        return "a function or source failed";
    }
    return "unknown status";
}

const char *pfy_error_site(const pfy_writer *out)
{
    return out->error_site ? out->error_site : "";
}

void pfy_fail_at(pfy_writer *out, pfy_status status, const char *site)
{
    out->site = site;
    pfy_fail(out, status);
}
