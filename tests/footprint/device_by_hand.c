/* The device page as firmware writes it without a template. */
#include "probe.h"
#include "workload.h"

const char *const mode_names[] = {"WIFI_OFF", "WIFI_STATION", "WIFI_ACCESS_POINT", NULL};
const char *const link_names[] = {"LINK_DOWN", "LINK_CONNECTING", "LINK_UP", NULL};
const char *const level_names[] = {"INFO", "WARNING", "FAULT", NULL};

static char output[5120];

bool render(const void *data, pfy_sink sink)
{
    size_t len = snprintf_device(data, output, sizeof output);

    return len < sizeof output && sink(NULL, output, len);
}
