/* Prints what exact.py's template gives for each sample: with structs, pulled, and with a context.
 */
#include <stdio.h>

#include "subject.h"

static char text[1 << 20];

static int print_pulled(const struct numbers *sample)
{
    pfy_status status;
    size_t len;

    start_pulling(sample);
    do {
        status = pull(text, 3, &len);
        fwrite(text, 1, len, stdout);
    } while (status == PFY_MORE);
    return status != PFY_OK;
}

int main(void)
{
    int failures = 0;

    for (size_t i = 0; i < sample_count; i++) {
        pfy_writer out = pfy_buffer(text, sizeof text);
        failures += bound_render(&out, &samples[i]) != PFY_OK;
        fputs(text, stdout);
        failures += print_pulled(&samples[i]);
        out = pfy_buffer(text, sizeof text);
        failures += dynamic_render(&out, &contexts[i]) != PFY_OK;
        fputs(text, stdout);
    }
    return failures;
}
