#include "form.h"

#include <ctype.h>
#include <microhttpd.h>
#include <stdbool.h>
#include <stdlib.h>
#include <string.h>

#define ALL_FLAGS (FLAG_EXPORT | FLAG_NIGHT_SLEEP | FLAG_STATUS_LED)

/* Gives false if the text holds a control character, NUL included. */
static bool decode(char *text)
{
    for (char *plus = strchr(text, '+'); plus; plus = strchr(plus, '+'))
        *plus = ' ';

    size_t len = MHD_http_unescape(text);
    for (size_t i = 0; i < len; i++) {
        if (iscntrl((unsigned char)text[i]))
            return false;
    }
    return true;
}

static bool read_text(char *value, char *field, size_t longest)
{
    if (!decode(value) || !*value || strlen(value) > longest)
        return false;
    memcpy(field, value, strlen(value) + 1);
    return true;
}

static bool read_number(const char *value, uint8_t *field, unsigned most)
{
    char *rest;
    unsigned long number = strtoul(value, &rest, 10);

    if (!isdigit((unsigned char)*value) || *rest || number > most)
        return false;
    *field = (uint8_t)number;
    return true;
}

static enum verdict read_field(struct settings *settings, const char *key, char *value)
{
    uint8_t number;

    if (strcmp(key, "name") == 0)
        return read_text(value, settings->name, LONGEST_NAME) ? VERDICT_SAVED : VERDICT_BAD_NAME;
    if (strcmp(key, "ssid") == 0)
        return read_text(value, settings->ssid, LONGEST_SSID) ? VERDICT_SAVED : VERDICT_BAD_SSID;
    if (strcmp(key, "reserve") == 0) {
        return read_number(value, &settings->reserve_percent, MOST_RESERVE) ? VERDICT_SAVED
                                                                            : VERDICT_BAD_RESERVE;
    }
    if (strcmp(key, "mode") == 0 && read_number(value, &number, MODE_BACKUP)) {
        settings->mode = (enum battery_mode)number;
        return VERDICT_SAVED;
    }
    if (strcmp(key, "flag") == 0 && read_number(value, &number, ALL_FLAGS)) {
        settings->flags |= number;
        return VERDICT_SAVED;
    }
    return VERDICT_BAD_CHOICE;
}

struct form form_read(char *body, const struct settings *current)
{
    struct form form = {*current, *body ? VERDICT_SAVED : VERDICT_BAD_CHOICE};
    char *rest;

    form.values.flags = 0;
    for (char *key = strtok_r(body, "&", &rest); key; key = strtok_r(NULL, "&", &rest)) {
        char *value = key + strcspn(key, "=");
        if (*value)
            *value++ = '\0';

        enum verdict verdict = read_field(&form.values, key, value);
        if (form.verdict == VERDICT_SAVED)
            form.verdict = verdict;
    }
    return form;
}
