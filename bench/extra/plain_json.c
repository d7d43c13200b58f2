/* The JSON workloads in the style of plain.c. Unlike pfy, this does not check UTF-8. */
#include <stdio.h>

#include "plain.h"

#include "plain_output.inc"

#include "plain_helpers.inc"

static void put_json(struct output *out, struct text text)
{
    /* The letter after the backslash. */
    static const char escapes[256] = "uuuuuuuubtnufruuuuuuuuuuuuuuuuuu\0\0\""
                                     "\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0"
                                     "\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\\";
    size_t start = 0;

    for (size_t i = 0; i < text.len; i++) {
        unsigned byte = (unsigned char)text.data[i];
        if (escapes[byte]) {
            char escape[] = {'\\', escapes[byte],           '0',
                             '0',  (char)('0' + byte / 16), "0123456789abcdef"[byte % 16]};
            put(out, text.data + start, i - start);
            put(out, escape, escapes[byte] == 'u' ? 6 : 2);
            start = i + 1;
        }
    }
    put(out, text.data + start, text.len - start);
}

/* The readings have few digits and are never whole, so this is their shortest form too. */
static void put_real(struct output *out, double value)
{
    char digits[32];

    put(out, digits, (size_t)snprintf(digits, sizeof digits, "%.15g", value));
}

static void put_sensor(struct output *out, const struct sensor *sensor)
{
    LITERAL(out, "\n{\"id\":");
    put_number(out, sensor->id);
    LITERAL(out, ",\"name\":\"");
    put_json(out, sensor->name);
    LITERAL(out, "\",\"value\":");
    put_real(out, sensor->value);
    LITERAL(out, ",\"low\":");
    put_real(out, sensor->low);
    LITERAL(out, ",\"high\":");
    put_real(out, sensor->high);
    LITERAL(out, ",\"mean\":");
    put_real(out, sensor->mean);
    LITERAL(out, "}");
}

size_t plain_status(const struct status *data, char *buf, size_t size)
{
    struct output out = {buf, size, 0};

    LITERAL(&out, "{\"device\":\"");
    put_json(&out, data->device);
    LITERAL(&out, "\",\"uptime\":");
    put_number(&out, data->uptime);
    LITERAL(&out, ",\"voltage\":");
    put_real(&out, data->voltage);
    LITERAL(&out, ",\"load\":");
    put_real(&out, data->load);
    LITERAL(&out, ",\"sensors\":[");
    for (size_t i = 0; i < data->sensors_count; i++) {
        put_sensor(&out, &data->sensors[i]);
        if (i + 1 < data->sensors_count)
            LITERAL(&out, ",");
    }
    LITERAL(&out, "\n]}\n");
    return out.len;
}

size_t plain_feed(const struct comments *data, char *buf, size_t size)
{
    struct output out = {buf, size, 0};

    LITERAL(&out, "{\"title\":\"");
    put_json(&out, data->title);
    LITERAL(&out, "\",\"comments\":[");
    for (size_t i = 0; i < data->comments_count; i++) {
        const struct comment *comment = &data->comments[i];
        LITERAL(&out, "\n{\"id\":");
        put_number(&out, comment->id);
        LITERAL(&out, ",\"author\":\"");
        put_json(&out, comment->author);
        LITERAL(&out, "\",\"body\":\"");
        put_json(&out, comment->body);
        LITERAL(&out, "\"}");
        if (i + 1 < data->comments_count)
            LITERAL(&out, ",");
    }
    LITERAL(&out, "\n]}\n");
    return out.len;
}
