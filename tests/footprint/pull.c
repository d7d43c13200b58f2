/* Pulls a template 64 bytes at a time. */
#include "page.h"
#include "probe.h"

/* Nothing refers to this, so it reaches no image. The script reads its size. */
const page_state state_sample;

bool render(const void *data, pfy_sink sink)
{
    page_state state;
    pfy_status status;

    page_start(&state, data);
    do {
        char buf[64];
        size_t len;
        status = page_read(&state, buf, sizeof buf, &len);
        sink(NULL, buf, len);
    } while (status == PFY_MORE);
    return status == PFY_OK;
}
