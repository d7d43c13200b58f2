/* Renders a template through a 64-byte stream. */
#include "page.h"
#include "probe.h"

bool render(const void *data, pfy_sink sink)
{
    char buf[64];
    pfy_writer out = pfy_stream(buf, sizeof buf, sink, NULL);

    return page_render(&out, data) == PFY_OK;
}
