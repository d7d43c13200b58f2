#include <new>

#define SAMPLE_TYPE app::Status
#define SAMPLE_COUNT 2

static void fill(app::Status *status, int sample)
{
    static app::Range range = {2, 9};

    new (status) app::Status(range);
    status->id = 77;
    memcpy(status->nets[0].ssid, "home", 5);
    memcpy(status->nets[1].ssid, "shed", 5);
    status->nets[1].rssi = -80;
    if (sample == 0)
        return;
    status->mode = app::Mode::OFF;
    status->led = units::Led::OFF;
    status->best = &status->nets[1];
    status->nets[1].range = &range;
}
