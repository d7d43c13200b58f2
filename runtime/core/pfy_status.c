/* Says what went wrong, and where. */
#include "pfy_internal.h"

const char *pfy_status_message(pfy_status status)
{
    /* In the order of the statuses. Unlike literals, which avr-gcc pools and puts in RAM, an array
     * is dropped if it is not used. */
    static const char messages[] = "no error\0"
                                   "there is more to read\0"
                                   "the buffer is too small\0"
                                   "the sink refused the output\0"
                                   "there is too little scratch memory\0"
                                   "a key or function is missing\0"
                                   "a value is of the wrong kind\0"
                                   "a function cannot use its arguments\0"
                                   "the data is nested too deeply, or contains itself\0"
                                   "a function or source failed\0"
                                   "unknown status";
    const char *message = messages;

    for (unsigned i = 0; i < (unsigned)status && i <= PFY_ERR_CALLBACK; i++)
        message += pfy_cstring_length(message) + 1;
    return message;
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
