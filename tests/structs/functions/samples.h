#define SAMPLE_TYPE struct meter
#define SAMPLE_COUNT 2

unsigned long uptime(void)
{
    return 86400;
}

double scale(double factor, float value)
{
    return factor * (double)value;
}

bool is_odd(int number)
{
    return number % 2 != 0;
}

enum unit other_unit(enum unit unit)
{
    return unit == VOLT ? AMPERE : VOLT;
}

const char *or_unknown(const char *text)
{
    return text ? text : "<unknown>";
}

size_t count_bytes(const char *text, size_t len)
{
    return text ? len : 0;
}

struct text tail(struct text text)
{
    if (text.len) {
        text.data++;
        text.len--;
    }
    return text;
}

int width(struct range range)
{
    return range.high - range.low;
}

int widen(struct range *range)
{
    return range ? width(*range) + 1 : -1;
}

size_t note_size(const struct text *text)
{
    return text ? text->len : 0;
}

struct range bounds(const int *samples, size_t count)
{
    struct range range = {count ? samples[0] : 0, count ? samples[count - 1] : 0};
    return range;
}

const struct range *find_range(const struct meter *meter, int index)
{
    return index == 0 ? &meter->range : NULL;
}

struct tag default_tag(void)
{
    struct tag tag = {"abc", {4, 2}};
    return tag;
}

unsigned byte_sum(const uint8_t *bytes, size_t len)
{
    return len ? bytes[0] + byte_sum(bytes + 1, len - 1) : 0;
}

char first_letter(const char *text)
{
    return text[0];
}

pfy_value same(pfy_value value)
{
    return value;
}

void write_mac(pfy_writer *out, const uint8_t mac[3])
{
    char text[16];
    int len = snprintf(text, sizeof text, "%02x:%02x:%02x", mac[0], mac[1], mac[2]);

    pfy_write(out, text, (size_t)len);
}

void repeat(pfy_writer *out, const char *text, size_t n)
{
    while (n--)
        pfy_write(out, text, strlen(text));
}

void bold(pfy_writer *out, const char *body, size_t body_len)
{
    pfy_write(out, "*", 1);
    pfy_write(out, body, body_len);
    pfy_write(out, "*", 1);
}

pfy_status checked(pfy_writer *out, int number)
{
    pfy_write(out, "checked", 7);
    return number == 0 ? PFY_ERR_ARGUMENT : PFY_OK;
}

static void fill(struct meter *meter, int sample)
{
    static struct range spare = {1, 3};
    static const pfy_entry entries[] = {PFY_ENTRY("key", PFY_STRING("a<b"))};

    if (sample == 1)
        return;
    meter->reading = 21;
    meter->unit = AMPERE;
    memcpy(meter->label, "a&bc", 4);
    meter->owner = "Jo";
    meter->note.data = "note and more";
    meter->note.len = 4;
    meter->range.high = 10;
    meter->spare = &spare;
    meter->mac[1] = 0xAB;
    meter->samples[0] = 2;
    meter->samples[2] = 9;
    meter->samples_count = 3;
    meter->extra = pfy_map(entries, 1);
}
