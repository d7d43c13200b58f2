/* Makes the varied data sets from a seed. Lengths, counts and branches all change between them. */
#include <stdio.h>

#include "workload.h"

/* One statement for each field, because C leaves the order of arguments open. */
#define SET(key, value) json_object_set_new(object, key, value)
#define ONE_OF(...) one_of((const char *const[]){__VA_ARGS__, NULL})

const char *const mode_names[] = {"WIFI_OFF", "WIFI_STATION", "WIFI_ACCESS_POINT", NULL};
const char *const link_names[] = {"LINK_DOWN", "LINK_CONNECTING", "LINK_UP", NULL};
const char *const level_names[] = {"INFO", "WARNING", "FAULT", NULL};

uint32_t random_below(size_t bound)
{
    static uint64_t state = 1;

    state = state * 6364136223846793005U + 1442695040888963407U;
    return (uint32_t)((state >> 32) % bound);
}

static json_t *between(json_int_t low, json_int_t high)
{
    return json_integer(low + random_below((size_t)(high - low + 1)));
}

/* Each number of digits is as likely as any other. */
static json_int_t up_to_digits(size_t most)
{
    json_int_t number = 1 + random_below(9);

    for (uint32_t more = random_below(most); more; more--)
        number = number * 10 + random_below(10);
    return number;
}

static json_t *digits(size_t most)
{
    return json_integer(up_to_digits(most));
}

/* Is negative one time in four. */
static json_int_t signed_digits(size_t most)
{
    json_int_t number = up_to_digits(most);

    return random_below(4) ? number : -number;
}

/* Uses all of a double's digits. */
static json_t *real(double low, double high)
{
    return json_real(low + (high - low) * random_below(4294967291U) / 4294967291.0);
}

static json_t *flag(void)
{
    return json_boolean(random_below(2));
}

static json_t *moment(void)
{
    return between(1500000000, 2000000000);
}

static json_t *one_of(const char *const *texts)
{
    size_t count = 1;

    while (texts[count])
        count++;
    return json_string(texts[random_below(count)]);
}

static json_t *numbered(const char *format, size_t most_digits)
{
    return json_sprintf(format, (long long)up_to_digits(most_digits));
}

static json_t *repeat(size_t count, json_t *(*make)(void))
{
    json_t *items = json_array();

    while (count--)
        json_array_append_new(items, make());
    return items;
}

static json_t *several(size_t least, size_t most, json_t *(*make)(void))
{
    return repeat(least + random_below(most - least + 1), make);
}

/* One word in 12 is outside ASCII, and one in 16 needs escaping. */
static json_t *random_words(size_t most)
{
    static const char *const plain[] = {"a",     "at",     "it",      "the",     "and",
                                        "was",   "with",   "load",    "after",   "shelf",
                                        "moved", "sensor", "voltage", "updated", "firmware"};
    static const char *const foreign[] = {"café", "über", "naïve", "温度"};
    static const char *const special[] = {"R&D", "<b>", "it's", "\"quoted\"", "a<b"};
    char text[512];
    size_t len = 0;

    for (size_t count = 1 + random_below(most); count; count--) {
        uint32_t kind = random_below(48);
        const char *word = kind < 4   ? foreign[random_below(COUNT(foreign))]
                           : kind < 7 ? special[random_below(COUNT(special))]
                                      : plain[random_below(COUNT(plain))];
        len += (size_t)snprintf(text + len, sizeof text - len, "%s ", word);
    }
    return json_stringn(text, len - 1);
}

static json_t *person(void)
{
    return ONE_OF("Li", "Sample", "Placeholder", "O'Example", "Müstermann", "Doe", "van der Test",
                  "Nobody-Atall");
}

static json_t *town(void)
{
    return ONE_OF("Northbridge", "Port Ellen", "Hill & Dale", "Eastmoor", "Ay", "Testham",
                  "Mocksville", "St Anne's", "Upper Marsh United", "Südfeld", "Oakby",
                  "Westwater Rovers");
}

/* ---- Table, league, letter and comments ---- */

static json_t *cell(void)
{
    return digits(6);
}

static json_t *row(void)
{
    return json_pack("{so}", "cells", repeat(100, cell));
}

json_t *make_table(void)
{
    return json_pack("{so}", "rows", several(3, 9, row));
}

json_t *make_long_table(void)
{
    json_t *cells = json_array();
    json_t *rows = json_array();

    for (int i = 0; i < 100; i++)
        json_array_append_new(cells, json_integer(i));
    for (int i = 0; i < 1000; i++)
        json_array_append_new(rows, json_pack("{sO}", "cells", cells));
    return json_pack("{so}", "rows", rows);
}

static json_t *team(void)
{
    json_t *object = json_object();

    SET("name", town());
    SET("points", between(0, 114));
    return object;
}

json_t *make_league(void)
{
    json_t *object = json_object();

    SET("year", between(1950, 2050));
    SET("teams", several(2, 6, team));
    return object;
}

static json_t *sender(void)
{
    json_t *object = json_object();

    SET("name", ONE_OF("Example Supplies", "Mock & Sons", "The Placeholder Trading Company"));
    SET("street", numbered("%lld Sample Road", 4));
    SET("city", town());
    return object;
}

json_t *make_letter(void)
{
    json_t *object = json_object();

    SET("sender", sender());
    SET("title", random_below(3) ? ONE_OF("Dr", "Ms", "Mr", "Professor") : json_null());
    SET("surname", person());
    SET("order_id", digits(8));
    SET("item_count", digits(2));
    SET("carrier", random_below(2) ? ONE_OF("Parcelway", "Overnight Freight", "ZIP") : json_null());
    SET("tracking", numbered("XQ-%lld-07", 12));
    SET("city", town());
    SET("days", between(1, 14));
    SET("member", flag());
    SET("points", digits(5));
    return object;
}

static json_t *comment(void)
{
    json_t *object = json_object();

    SET("id", digits(6));
    SET("author", random_words(3));
    SET("body", random_words(40));
    return object;
}

json_t *make_comments(void)
{
    json_t *object = json_object();

    SET("title", random_words(6));
    SET("comments", repeat(20, comment));
    return object;
}

/* ---- Device, fortunes and ledger ---- */

static json_t *byte(void)
{
    return between(0, 255);
}

static json_t *sensor(void)
{
    static const double ranges[] = {10, 40, 100, 1500};
    double range = ranges[random_below(COUNT(ranges))];
    json_t *object = json_object();

    SET("address", between(8, 119));
    SET("name", ONE_OF("Supply air", "Outside", "Humidity", "CO2", "Cellar & stairs", "Küche",
                       "Boiler return", "Tank 2", "Roof (east)", "Pressure"));
    SET("unit", ONE_OF("°C", "%", "ppm", "hPa", "V"));
    SET("value", real(-range / 4, range));
    SET("min", real(-range / 4, range / 2));
    SET("max", real(range / 2, range));
    SET("ok", json_boolean(random_below(5)));
    return object;
}

static json_t *event(void)
{
    json_t *object = json_object();

    SET("time", moment());
    SET("level", one_of(level_names));
    SET("message",
        ONE_OF("Joined the network", "Signal < -80 dBm for 5 minutes",
               "Sensor \"Cellar & stairs\" does not answer", "Updated to 2.14.3",
               "Set point changed", "Restarted", "The broker's certificate expires in 12 days",
               "Clock set", "Relay switched off by the schedule"));
    return object;
}

json_t *make_device(void)
{
    json_t *object = json_object();

    SET("hostname", numbered(random_below(2) ? "plant-node-%lld" : "gw%lld", 4));
    SET("model", ONE_OF("TH-200 Pro", "TH-90", "AirWatch Mini", "R4"));
    SET("firmware", numbered("2.%lld.3", 3));
    SET("serial", numbered("SN40%lld", 10));
    SET("location",
        ONE_OF("R&D lab \"north\"", "Hall 3", "Greenhouse, second row", "Büro", "Roof"));
    SET("ssid", ONE_OF("Jo's <5G>", "plant-floor", "Guest WLAN", "iot", "Café & Bar 2.4"));
    SET("broker", ONE_OF("mqtt.example.com", "10.0.0.2", "broker.plant.example.org"));
    SET("topic", numbered("site/north/node-%lld", 6));
    SET("docs_url", numbered("https://example.com/docs/th-%lld", 4));
    SET("mac", repeat(6, byte));
    SET("ip", repeat(4, byte));
    SET("gateway", repeat(4, byte));
    SET("mode", one_of(mode_names));
    SET("link", one_of(link_names));
    SET("mqtt", one_of(link_names));
    SET("rssi", between(-105, -30));
    SET("channel", between(1, 13));
    SET("battery", between(0, 100));
    SET("port", between(80, 20000));
    SET("interval", digits(4));
    SET("uptime", digits(8));
    SET("heap_free", digits(6));
    SET("heap_total", between(65536, 524288));
    SET("rx_bytes", digits(9));
    SET("tx_bytes", digits(9));
    SET("resets", digits(3));
    SET("dhcp", flag());
    SET("led", flag());
    SET("relay", flag());
    SET("charging", flag());
    SET("update_ready", flag());
    SET("cpu_temp", real(20, 110));
    SET("load", real(0, 100));
    SET("volts", real(3, 4.2));
    SET("setpoint", real(5, 30));
    SET("now", moment());
    SET("last_sync", moment());
    SET("sensors", several(4, 8, sensor));
    SET("events", several(2, 8, event));
    return object;
}

static json_t *fortune(void)
{
    json_t *object = json_object();

    SET("id", digits(4));
    SET("message",
        ONE_OF(
            "A watched build never finishes.", "The cache you forgot is the one that's warm.",
            "You will soon meet a tall, dark stack trace.", "Measure twice & deploy once.",
            "<script>alert(\"Your luck is escaped.\");</script>",
            "Every clock in the rack is right, and no two agree.",
            "明日のバグは今日のコードから生まれる", "Good news: 0 < 1.",
            "A backup is only a rumour until somebody has restored it on a wet Monday morning.",
            "Patience.", "The comment said \"temporary\", and it has outlived three databases.",
            "Fortune favours the bounded buffer — and the terminated one.",
            "Somewhere a cron job is thinking of you.", "He who logs everything reads nothing.",
            "An off-by-one error will bring you 11 of your 10 wishes.",
            "Ein Zeiger ins Nichts führt überall hin.", "Your next idea will fit in one packet.",
            "Do not argue with the linker; it has seen all your objects and remembers each name.",
            "It's never the compiler, except on Thursdays.",
            "Sleep is the best garbage collector."));
    return object;
}

json_t *make_fortunes(void)
{
    return json_pack("{so}", "fortunes", several(10, 16, fortune));
}

static json_t *money(void)
{
    return json_real((double)signed_digits(9) / 100);
}

static json_t *posting(void)
{
    json_t *object = json_object();

    SET("number", digits(5));
    SET("time", moment());
    SET("reference", between(0, UINT32_MAX));
    SET("units", digits(7));
    SET("amount", money());
    SET("change", real(-20, 20));
    SET("share", json_real(random_below(6401) / 64.0));
    return object;
}

json_t *make_ledger(void)
{
    json_t *object = json_object();

    SET("account", digits(9));
    SET("issued", moment());
    SET("balance", money());
    SET("postings", several(8, 16, posting));
    return object;
}

/* ---- JSON ---- */

static json_t *profile(void)
{
    json_t *object = json_object();

    SET("name", person());
    SET("city", town());
    SET("motto", random_words(6));
    SET("about", random_words(30));
    return object;
}

json_t *make_strings(void)
{
    return json_pack("{so}", "items", several(10, 30, profile));
}

static json_t *counter(void)
{
    json_t *object = json_object();

    SET("id", digits(7));
    SET("delta", json_integer(signed_digits(5)));
    SET("port", between(0, 65535));
    SET("level", byte());
    SET("bytes", digits(13));
    return object;
}

json_t *make_integers(void)
{
    return json_pack("{so}", "items", several(20, 60, counter));
}

/* Half are short decimals, as if typed in, and half use every digit, as if computed. */
static json_t *measurement(void)
{
    static const double scales[] = {10, 100, 1000};
    double scale = scales[random_below(COUNT(scales))];

    return random_below(2) ? json_real((double)signed_digits(6) / scale) : real(-scale, scale);
}

static json_t *point(void)
{
    json_t *object = json_object();

    SET("x", measurement());
    SET("y", measurement());
    SET("z", measurement());
    return object;
}

json_t *make_doubles(void)
{
    return json_pack("{so}", "items", several(10, 30, point));
}

static json_t *reading(void)
{
    json_t *object = json_object();

    SET("value", measurement());
    SET("low", measurement());
    SET("high", measurement());
    return object;
}

json_t *make_floats(void)
{
    return json_pack("{so}", "items", several(10, 30, reading));
}
