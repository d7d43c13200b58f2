#include "write/sample/names.h"

#include <ctype.h>
#include <limits.h>
#include <string.h>

/* A word may have a row for each sort, of which the first is preferred. */
static const struct suggested table[] = {
    {" enabled active on ok online connected paid valid ready done admin visible open secure dhcp "
     "locked selected checked charging alarm running ",
     "true"},
    {" ssid network net wifi ap ", "HomeNet|Workshop|Guest Wi-Fi"},
    {" hostname host server broker domain ", "sensor.example.org|hub.example.org|nas.example.org"},
    {" ip ipv4 ip4 addr ipaddress peer ", "192.168.1.42|192.168.1.57|192.168.1.103"},
    {" gateway gw router dns ", "192.168.1.1|192.168.1.2|192.168.1.3"},
    {" netmask mask subnet ", "255.255.255.0"},
    {" ipv6 ip6 ", "2001:db8::42|2001:db8::57|2001:db8::103"},
    {" mac bssid macaddress ", "24:6f:28:1a:3c:5e|24:6f:28:47:0b:12|24:6f:28:63:7d:09"},
    {" url link href uri website ",
     "https://example.org/|https://example.org/docs|https://example.org/news"},
    {" image img logo icon avatar src photo ", "/logo.png|/photo.jpg|/chart.svg"},
    {" scheme protocol ", "https"},
    {" path file filename ", "readings.csv|config.json|notes.txt"},
    {" email mail ", "info@example.org|sales@example.org|help@example.org"},
    {" phone tel ", "555-0100|555-0142|555-0175"},
    {" person firstname nick nickname user username author customer owner player recipient sender "
     "member people friend ",
     "Ada|Jo|Al"},
    {" surname lastname ", "Example|Sample|Demo"},
    {" salutation honorific ", "Dr|Ms|Mr"},
    {" company shop vendor brand team carrier ", "Example Works|Sample Supplies|Demo Depot"},
    {" city town ", "Oslo|Lisbon|Graz"},
    {" country ", "Norway|Portugal|Austria"},
    {" address street ", "12 Example Street|7 Sample Road|3 Demo Lane"},
    {" title subject heading ", "Weather station|Garden lights|Spare parts"},
    {" product article item ", "Desk lamp|Notebook|USB cable"},
    {" message msg text body note comment description summary ",
     "All is well.|The filter was changed.|An update is ready."},
    {" version firmware fw ", "1.4.2|1.5.0|2.0.1"},
    {" serial model sku code tracking ", "SN-20417|SN-20588|SN-21034"},
    {" token uuid hash ", "9f3a61c2|47be08d5|c05d7e19"},
    {" topic ", "home/kitchen|home/garage|home/garden"},
    {" status state ", "online|idle|offline"},
    {" mode ", "auto|manual|eco"},
    {" unit ", "°C|%|hPa"},
    {" color colour background ", "teal|orange|navy"},
    {" lang language locale ", "en|de|fr"},
    {" currency ", "EUR|USD|GBP"},
    {" date day ", "2025-06-16|2025-06-17|2025-06-20"},
    {" time ", "09:30|12:05|17:45"},
    {" genus gender ", "female|male|neutral"},
    {" singular nominativ genitiv dativ akkusativ ", "lamp|sensor|cable"},
    {" plural ", "lamps|sensors|cables"},
    {" name label room location sensor device zone ", "Kitchen|Garage|Garden"},
    {" time timestamp date epoch created updated ", "1750066200|1750070100|1750074000"},
    {" port ", "8080|443|1883"},
    {" rssi dbm signal ", "-52|-67|-78"},
    {" channel pin gpio ", "6|11|1"},
    {" temp temperature celsius ", "21.5|18.2|23.8"},
    {" humidity rh ", "48.5|61.2|39.8"},
    {" pressure hpa ", "1013.2|1008.7|1021.4"},
    {" volt voltage vcc decivolt ", "3.3|4.9|12.1"},
    {" mv millivolt ", "3300|3712|4150"},
    {" amp current ", "0.4|1.2|2.5"},
    {" watt w power ppm co2 lux ", "412|655|980"},
    {" wh energy rpm ", "1450|2210|2875"},
    {" percent pct battery level load progress brightness duty ", "72|45|88"},
    {" uptime second ", "93784|7260|431100"},
    {" ms milli interval timeout delay ", "250|1000|500"},
    {" heap memory ram flash disk free used byte size ", "48128|20480|31744"},
    {" memorysize ", "163840|262144|524288"},
    {" total capacity max limit rated ", "1200|1500|2000"},
    {" price cost balance ", "19.95|4.5|129.99"},
    {" count n num qty quantity days min len length ", "3|12|7"},
    {" id number no ", "1042|1043|1044"},
    {" year ", "2025|2024|2023"},
    {" month hour rank index version ", "6|9|11"},
    {" lat latitude ", "59.91|38.72|47.07"},
    {" lon lng longitude ", "10.75|-9.14|15.44"},
    {" amount value age score point minute width height x y ", "42|17|28"},
};

/* In lower case, with a space before each word and at the end. */
static char *words_of(struct arena *arena, const char *key)
{
    struct buffer words = {.arena = arena};

    buffer_add_char(&words, ' ');
    for (const unsigned char *at = (const unsigned char *)key; *at; at++) {
        bool is_mark = *at <= SCHAR_MAX && !isalnum(*at);
        bool starts_word = at != (const unsigned char *)key && isupper(*at) && islower(at[-1]);
        if ((is_mark || starts_word) && words.data[words.len - 1] != ' ')
            buffer_add_char(&words, ' ');
        if (!is_mark)
            buffer_add_char(&words, (char)tolower(*at));
    }
    if (words.data[words.len - 1] != ' ')
        buffer_add_char(&words, ' ');
    return words.data;
}

static bool has_word(const char *words, struct slice word)
{
    for (const char *at = words + 1; *at; at += strcspn(at, " ") + 1) {
        if (strncmp(at, word.data, word.len) == 0 && at[word.len] == ' ')
            return true;
    }
    return false;
}

/* Takes it off the words. It is empty if there is none. */
static struct slice last_word(const char *words, size_t *len)
{
    size_t end = *len - 1;

    for (*len = end ? end : 1; words[*len - 1] != ' ';)
        --*len;
    return (struct slice){words + *len, end ? end - *len : 0};
}

enum sort sort_of_suggested(const struct suggested *suggested)
{
    const char *first = suggested->values;
    size_t len = strcspn(first, "|");
    size_t dots = 0;

    for (size_t i = 0; i < len; i++)
        dots += first[i] == '.';
    if (strspn(first + 1, "0123456789.") + 1 < len || !strchr("-0123456789", *first))
        return suggested == table ? SORT_OF_FLAG : SORT_OF_TEXT;
    return dots < 2 ? SORT_OF_NUMBER : dots == 2 ? SORT_OF_TEXT : SORT_OF_ADDRESS;
}

static const struct suggested *row_of(struct slice word, unsigned sorts)
{
    for (const struct suggested *row = table; row < table + COUNT_OF(table); row++) {
        if (has_word(row->words, word) && (sort_of_suggested(row) & sorts))
            return row;
    }

    /* As in "sensors" and "temp2". */
    bool has_ending = word.len > 2 && strchr("s0123456789", word.data[word.len - 1]);
    return has_ending ? row_of((struct slice){word.data, word.len - 1}, sorts) : NULL;
}

/* The last word says most, unless it is a vague one. */
static const struct suggested *row_of_key(struct arena *arena, const char *key, unsigned sorts,
                                          bool takes_vague)
{
    const char *words = words_of(arena, key);
    struct buffer joined = {.arena = arena};

    for (const char *at = words; *at; at++)
        buffer_add(&joined, at, *at != ' ');

    /* As in "first_name". */
    const struct suggested *row =
        joined.len + 2 < strlen(words) ? row_of(buffer_slice(&joined), sorts) : NULL;
    if ((sorts & SORT_OF_FLAG) &&
        has_word(" is has can show use ", (struct slice){words + 1, strcspn(words + 1, " ")}))
        return table;
    for (size_t len = strlen(words); !row && len > 1;) {
        struct slice word = last_word(words, &len);
        if (takes_vague || !has_word(" name names value values address item items ", word))
            row = row_of(word, sorts);
    }
    return row;
}

static bool has_address_beside(struct arena *arena, const struct usage *usage)
{
    enum {
        MOST_ASKED = 64
    };

    for (size_t i = 0; usage->parent && i < usage->parent->key_count && i < MOST_ASKED; i++) {
        if (row_of_key(arena, usage->parent->keys[i]->key, SORT_OF_ADDRESS, false))
            return true;
    }
    return false;
}

/* Some words mean another thing in some company. */
static const char *meaning_of(struct arena *arena, const struct usage *usage)
{
    const char *words = words_of(arena, usage->key);

    if (strcmp(words, " address ") == 0 && has_address_beside(arena, usage))
        return "ip";
    if (strcmp(words, " title ") == 0 && usage->hint && strcmp(usage->hint, "person") == 0)
        return "salutation";
    if (strstr(words, " total ") &&
        ((usage->uses & USE_DIVISOR) || strstr(words, " heap ") || strstr(words, " bytes ")))
        return "memorysize";
    return usage->key;
}

const struct suggested *suggested_for(struct arena *arena, const struct usage *usage,
                                      unsigned sorts)
{
    const struct suggested *hinted = usage->hint ? row_of(slice_of(usage->hint), sorts) : NULL;
    const struct suggested *vague = row_of_key(arena, usage->key, sorts, true);
    const struct suggested *row = row_of_key(arena, meaning_of(arena, usage), sorts, false);

    if (row && (!hinted || sort_of_suggested(hinted) != SORT_OF_NUMBER ||
                sort_of_suggested(row) != SORT_OF_FLAG))
        return row;
    if (vague && !hinted && usage->parent && usage->parent->item != usage)
        row = row_of_key(arena, usage->parent->key, sort_of_suggested(vague), false);
    if (vague && hinted && sort_of_suggested(hinted) == SORT_OF_NUMBER)
        return vague;
    return hinted ? hinted : row ? row : vague;
}

const char *suggested_value(struct arena *arena, const struct suggested *suggested, size_t turn)
{
    const char *value = suggested->values;

    for (turn %= USUAL_ITEMS; turn && strchr(value, '|'); turn--)
        value = strchr(value, '|') + 1;
    return arena_copy(arena, value, strcspn(value, "|"));
}

bool is_named_as_flag(struct arena *arena, const char *key)
{
    return row_of_key(arena, key, SORT_OF_FLAG, true) != NULL;
}

bool is_named_as_count(const char *key)
{
    size_t len = strlen(key);

    return len > 2 && key[len - 1] == 's' && !strchr("aisu", key[len - 2]);
}

bool is_named_as_sentinel(struct arena *arena, const char *name)
{
    const char *words = words_of(arena, name);
    size_t len = strlen(words);

    return has_word(" none off down disabled count max num last end size unknown invalid "
                    "unspecified unset null ",
                    last_word(words, &len));
}

const char *key_as_text(struct arena *arena, const char *key)
{
    char *words = words_of(arena, key);

    if (!words[1])
        return "Text";
    words[strlen(words) - 1] = '\0';
    words[1] = (char)toupper((unsigned char)words[1]);
    return words + 1;
}
