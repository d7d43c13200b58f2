#define SAMPLE_TYPE struct device
#define SAMPLE_COUNT 2

static void fill_numbers(struct device *device)
{
    static unsigned long pointed = 77;

    device->i8 = INT8_MIN;
    device->byte = UINT8_MAX;
    device->i16 = INT16_MIN;
    device->u16 = UINT16_MAX;
    device->i32 = INT32_MIN;
    device->u32 = UINT32_MAX;
    device->i64 = INT64_MIN;
    device->u64 = UINT64_MAX;
    device->words = 12;
    device->pointed = &pointed;
    device->tiny = -7;
    device->ticks = 99;
    device->on = device->bit = device->ready = device->has_limit = true;
    device->ratio = 0.1F;
    device->precise = -1.7976931348623157e308;
    device->wide = 2.5;
    device->three = 7;
    device->one = 1;
    device->negative = -8;
    device->state = STATE_WORKING;
    device->previous = (state_t)2;
    device->CamelCase = 3;
    device->drift = -300;
    device->serial = UINT64_MAX;
    device->gain = 0.3F;
}

static void fill(struct device *device, int sample)
{
    device->limit = 40;
    if (sample == 0)
        return;
    fill_numbers(device);
    device->grade = '<';
    device->owner = "Jo's";
    device->note.ptr = "a&b and more";
    device->note.len = 3;
    device->person.name = "Ada";
    device->person.age = 36;
    memcpy(device->model, "ab\0def", 6);
    memcpy(device->ssid, "home<5G>", 8);
    device->ssid_len = 200;
    device->body = "counted text";
    device->bodyLen = 7;
    device->error = "timeout";
    device->error_count = 2;
    device->status[0] = 'u';
    device->status[1] = 'p';
    memcpy(device->name, "exactly full", 12);
}
