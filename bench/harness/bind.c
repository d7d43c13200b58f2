/* Turns JSON into the workloads' structs, before any timing. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "more_data.h"
#include "workload.h"

static int enumerator(json_t *name, const char *const *names)
{
    for (int i = 0; names[i]; i++) {
        if (strcmp(names[i], json_string_value(name)) == 0)
            return i;
    }
    abort();
}

/* Inside these macros `tree` is the object that fields are read from. */
#define FIELD(name) json_object_get(tree, #name)
#define NUMBER(type, name) .name = (type)json_integer_value(FIELD(name))
#define REAL(type, name) .name = (type)json_number_value(FIELD(name))
#define FLAG(name) .name = json_is_true(FIELD(name))
#define ENUM(name, names) .name = enumerator(FIELD(name), names)
#define COUNTED(name) .name = {copy_string(FIELD(name)), json_string_length(FIELD(name))}
#define TERMINATED(name) .name = copy_string(FIELD(name))
#define LIST(name, reader) \
    .name = reader##s(FIELD(name)), .name##_count = json_array_size(FIELD(name))

/* Defines NAME, which reads one item, and NAMEs, which reads an array of them. */
#define DEFINE_ITEM(name, type, ...)                                  \
    static type name(json_t *tree)                                    \
    {                                                                 \
        return (type){__VA_ARGS__};                                   \
    }                                                                 \
                                                                      \
    static const type *name##s(json_t *array)                         \
    {                                                                 \
        void *items = allocate(json_array_size(array), sizeof(type)); \
        for (size_t i = 0; i < json_array_size(array); i++)           \
            ((type *)items)[i] = name(json_array_get(array, i));      \
        return items;                                                 \
    }

#define DEFINE_BINDER(name, ...)                       \
    const void *bind_##name(json_t *tree)              \
    {                                                  \
        struct name *data = allocate(1, sizeof *data); \
        *data = (struct name){__VA_ARGS__};            \
        return data;                                   \
    }

DEFINE_ITEM(read_cell, uint32_t, (uint32_t)json_integer_value(tree))
DEFINE_ITEM(read_row, struct row, LIST(cells, read_cell))
DEFINE_BINDER(table, LIST(rows, read_row))

DEFINE_ITEM(read_fortune, struct fortune, NUMBER(uint32_t, id), COUNTED(message))
DEFINE_BINDER(fortunes, LIST(fortunes, read_fortune))

DEFINE_ITEM(read_posting, struct posting, NUMBER(int64_t, time), NUMBER(uint32_t, number),
            NUMBER(uint32_t, reference), NUMBER(uint32_t, units), REAL(double, amount),
            REAL(double, change), REAL(float, share))
DEFINE_BINDER(ledger, NUMBER(int64_t, issued), NUMBER(uint32_t, account), REAL(double, balance),
              LIST(postings, read_posting))

DEFINE_ITEM(read_profile, struct profile, COUNTED(name), COUNTED(city), COUNTED(motto),
            COUNTED(about))
DEFINE_BINDER(strings, LIST(items, read_profile))

DEFINE_ITEM(read_counter, struct counter, NUMBER(uint32_t, id), NUMBER(int32_t, delta),
            NUMBER(uint16_t, port), NUMBER(uint8_t, level), NUMBER(uint64_t, bytes))
DEFINE_BINDER(integers, LIST(items, read_counter))

DEFINE_ITEM(read_point, struct point, REAL(double, x), REAL(double, y), REAL(double, z))
DEFINE_BINDER(doubles, LIST(items, read_point))

DEFINE_ITEM(read_reading, struct reading, REAL(float, value), REAL(float, low), REAL(float, high))
DEFINE_BINDER(floats, LIST(items, read_reading))

/* The workloads with strings, for either kind of string. */
#define DEFINE_BINDERS(kind, TEXT)                                                              \
    DEFINE_ITEM(read_##kind##team, struct kind##team, TEXT(name), NUMBER(uint8_t, points))      \
    DEFINE_BINDER(kind##league, NUMBER(uint16_t, year), LIST(teams, read_##kind##team))         \
                                                                                                \
    DEFINE_ITEM(read_##kind##comment, struct kind##comment, NUMBER(uint32_t, id), TEXT(author), \
                TEXT(body))                                                                     \
    DEFINE_BINDER(kind##comments, TEXT(title), LIST(comments, read_##kind##comment))            \
                                                                                                \
    static struct kind##address read_##kind##address(json_t *tree)                              \
    {                                                                                           \
        return (struct kind##address){TEXT(name), TEXT(street), TEXT(city)};                    \
    }                                                                                           \
    DEFINE_BINDER(kind##letter, .sender = read_##kind##address(FIELD(sender)), TEXT(title),     \
                  TEXT(surname), TEXT(carrier), TEXT(tracking), TEXT(city),                     \
                  NUMBER(uint32_t, order_id), NUMBER(uint32_t, item_count),                     \
                  NUMBER(uint32_t, days), NUMBER(uint32_t, points), FLAG(member))

DEFINE_BINDERS(, COUNTED)
DEFINE_BINDERS(terminated_, TERMINATED)

/* ---- The device and its settings, whose text and lists lie inside their structs ---- */

#define FILL_TEXT(to, name) \
    snprintf((to)->name, sizeof(to)->name, "%s", json_string_value(FIELD(name)))
#define FILL_LIST(to, name, reader)                           \
    for (size_t i = 0; i < json_array_size(FIELD(name)); i++) \
    (to)->name[i] = reader(json_array_get(FIELD(name), i))
#define COUNT_OF(name) .name##_count = (uint8_t)json_array_size(FIELD(name))

static struct sensor read_sensor(json_t *tree)
{
    struct sensor sensor = {NUMBER(uint8_t, address), REAL(float, value), REAL(float, min),
                            REAL(float, max), FLAG(ok)};

    FILL_TEXT(&sensor, name);
    FILL_TEXT(&sensor, unit);
    return sensor;
}

static struct event read_event(json_t *tree)
{
    struct event event = {NUMBER(int64_t, time), ENUM(level, level_names)};

    FILL_TEXT(&event, message);
    return event;
}

const void *bind_device(json_t *tree)
{
    struct device *device = allocate(1, sizeof *device);

    *device = (struct device){ENUM(mode, mode_names),
                              ENUM(link, link_names),
                              ENUM(mqtt, link_names),
                              NUMBER(int8_t, rssi),
                              NUMBER(uint8_t, channel),
                              NUMBER(uint8_t, battery),
                              NUMBER(uint16_t, port),
                              NUMBER(uint16_t, interval),
                              NUMBER(uint32_t, uptime),
                              NUMBER(uint32_t, heap_free),
                              NUMBER(uint32_t, heap_total),
                              NUMBER(uint32_t, rx_bytes),
                              NUMBER(uint32_t, tx_bytes),
                              NUMBER(uint32_t, resets),
                              FLAG(dhcp),
                              FLAG(led),
                              FLAG(relay),
                              FLAG(charging),
                              FLAG(update_ready),
                              REAL(float, cpu_temp),
                              REAL(float, load),
                              REAL(float, volts),
                              REAL(float, setpoint),
                              NUMBER(int64_t, now),
                              NUMBER(int64_t, last_sync),
                              COUNT_OF(sensors),
                              COUNT_OF(events)};
    FILL_TEXT(device, hostname);
    FILL_TEXT(device, model);
    FILL_TEXT(device, firmware);
    FILL_TEXT(device, serial);
    FILL_TEXT(device, location);
    FILL_TEXT(device, ssid);
    FILL_TEXT(device, broker);
    FILL_TEXT(device, topic);
    FILL_TEXT(device, docs_url);
    FILL_LIST(device, mac, (uint8_t)read_cell);
    FILL_LIST(device, ip, (uint8_t)read_cell);
    FILL_LIST(device, gateway, (uint8_t)read_cell);
    FILL_LIST(device, sensors, read_sensor);
    FILL_LIST(device, events, read_event);
    return device;
}

const void *bind_settings(json_t *tree)
{
    struct settings *settings = allocate(1, sizeof *settings);

    *settings = (struct settings){NUMBER(uint16_t, port),
                                  NUMBER(uint16_t, interval),
                                  NUMBER(uint16_t, keep_alive),
                                  NUMBER(uint16_t, low_limit),
                                  NUMBER(uint16_t, high_limit),
                                  NUMBER(uint16_t, run_on),
                                  NUMBER(uint8_t, channel),
                                  NUMBER(uint8_t, power),
                                  NUMBER(uint8_t, brightness),
                                  NUMBER(uint8_t, hysteresis),
                                  NUMBER(uint8_t, retries),
                                  NUMBER(uint32_t, heap_free),
                                  NUMBER(uint32_t, flash_free),
                                  NUMBER(uint32_t, boots),
                                  FLAG(dhcp),
                                  FLAG(tls),
                                  FLAG(retain),
                                  FLAG(unsaved)};
    FILL_TEXT(settings, hostname);
    FILL_TEXT(settings, location);
    FILL_TEXT(settings, firmware);
    FILL_TEXT(settings, token);
    FILL_TEXT(settings, ssid);
    FILL_TEXT(settings, address);
    FILL_TEXT(settings, netmask);
    FILL_TEXT(settings, gateway);
    FILL_TEXT(settings, dns);
    FILL_TEXT(settings, broker);
    FILL_TEXT(settings, user);
    FILL_TEXT(settings, topic);
    FILL_TEXT(settings, ntp_server);
    FILL_TEXT(settings, zone);
    return settings;
}
