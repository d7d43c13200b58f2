/* Prints what exact.py's template gives for each sample: with structs, pulled, and with a context.
 */
#include <stdio.h>

#include "bound.h"
#include "dynamic.h"
#include "samples.h"

static char text[1 << 20];

static int print_pulled(const struct numbers *sample)
{
    bound_state state;
    pfy_status status;
    size_t len;

    bound_start(&state, sample);
    do {
        status = bound_read(&state, text, 3, &len);
        fwrite(text, 1, len, stdout);
    } while (status == PFY_MORE);
    return status != PFY_OK;
}

int main(void)
{
    int failures = 0;

    for (size_t i = 0; i < sizeof samples / sizeof *samples; i++) {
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
