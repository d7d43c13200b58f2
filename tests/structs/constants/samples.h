#define SAMPLE_TYPE struct device
#define SAMPLE_COUNT 2

const char *const labels[3] = {"Off", "<Station>", "Mesh"};
const char *languages[] = {"en", "de", NULL};
const char hostname[] = "attic";
const uint16_t primes[] = {2, 3, 5}, steps[] = {10, 20};
const struct pin pins[] = {{"sda", 4}, {"scl", 5}};
const size_t pins_count = 2;
struct pin led = {"led", 13};
const struct pin *button;
volatile uint32_t ticks = 99;
int slot[2] = {6, 7};

static void fill(struct device *device, int sample)
{
    device->flags = sample ? 0x8A : 0;
    device->percent = sample ? 100 : 50;
    device->mode = sample ? MODE_MESH : MODE_STATION;
    device->major = 9;
    button = sample ? &led : NULL;
}
