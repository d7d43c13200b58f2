#include "probe.h"
#include "settings_data.h"

static const struct settings settings = {
    .hostname = "cistern", .location = "Shed <north>", .port = 1883, .boots = 412, .dhcp = true};

const void *const probe_data = &settings;
