/* A program written against version 0.2.0. It prints what expected.txt holds. */
#include <stdio.h>

#include "config.h"
#include "handbook.h"
#include "metrics.h"
#include "overview.h"
#include "script.h"
#include "settings.h"
#include "status.h"
#include "summary.h"

bool show_scan(void);

const char *const mode_labels[3] = {"Off", "Client", "Access <point>"};

static const struct client phone = {"phone", -61, NULL}, laptop = {"R&D", -48, &phone};
static const struct station station = {
    .ssid = "Jo's <5G>",
    .mode = MODE_AP,
    .flags = FLAG_DHCP | 8,
    .mac = {0x24, 0x6F, 0x28, 0, 0x0A, 0xFF},
    .key = {0xC0, 0xFF, 0xEE, 1},
    .ip = {192, 168, 4, 1},
    .used = 300,
    .total = 900,
    .since = 1800000000,
    .readings = {{"inside", 21.55F, 12345.678}, {"\"roof\"", -7.25F, 0.1}, {"unused", 0, 0}},
    .readings_count = 2,
    .clients = &laptop};

static const pfy_entry first[] = {PFY_ENTRY("id", PFY_INT(1))};
static const pfy_entry second[] = {PFY_ENTRY("id", PFY_INT(5))};
static const pfy_value rows[] = {PFY_MAP(first), PFY_MAP(second)};
static const pfy_entry entries[] = {PFY_ENTRY("rows", PFY_LIST(rows)), PFY_ENTRY("N", PFY_INT(2)),
                                    PFY_ENTRY("ratio", PFY_DOUBLE(0.126)),
                                    PFY_ENTRY("name", PFY_STRING("a\"<b"))};
static const pfy_context context = PFY_MAP(entries);

static bool to_file(void *file, const char *data, size_t len)
{
    return fwrite(data, 1, len, (FILE *)file) == len;
}

static bool push_all(void)
{
    char buf[32];
    char scratch[256];
    pfy_writer out = pfy_stream(buf, sizeof buf, to_file, stdout);

    pfy_scratch(&out, scratch, sizeof scratch);
    overview_render(&out, &station);
    settings_render(&out, &station);
    handbook_render(&out, &station);
    status_render(&out, &station);
    metrics_render(&out, &station);
    config_render(&out, &context);
    script_render(&out, &context);
    return summary_render(&out, &context) == PFY_OK;
}

static bool pull_all(void)
{
    char buf[5];
    overview_state overview;
    handbook_state handbook;
    pfy_status status;
    size_t len;

    overview_start(&overview, &station);
    while ((status = overview_read(&overview, buf, sizeof buf, &len)) == PFY_MORE)
        to_file(stdout, buf, len);
    if (status != PFY_OK || !to_file(stdout, buf, len))
        return false;

    handbook_start(&handbook, &station);
    while ((status = handbook_read(&handbook, buf, sizeof buf, &len)) == PFY_MORE)
        to_file(stdout, buf, len);
    return status == PFY_OK && to_file(stdout, buf, len);
}

static bool fits_its_bound(void)
{
    static char text[SETTINGS_MAX_SIZE];
    pfy_writer out = pfy_buffer(text, sizeof text);

    return settings_render(&out, &station) == PFY_OK;
}

int main(void)
{
    return !(push_all() && pull_all() && fits_its_bound() && show_scan());
}
