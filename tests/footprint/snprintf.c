/* The letter as firmware writes it without a template. */
#include <inttypes.h>
#include <stdio.h>

#include "data.h"
#include "probe.h"

#define TEXT(text) (int)(text).len, (text).data
#define TEXT_OR(text, other) \
    (int)((text).data ? (text).len : sizeof(other) - 1), (text).data ? (text).data : (other)

static char output[768];

#define APPEND(len, ...)       \
    if ((len) < sizeof output) \
    (len) += (size_t)snprintf(output + (len), sizeof output - (len), __VA_ARGS__)

bool render(const void *data, pfy_sink sink)
{
    const struct letter *letter = data;
    size_t len = 0;

    APPEND(len, "%.*s\n%.*s, %.*s\n\nDear %.*s %.*s,\n\n", TEXT(letter->sender.name),
           TEXT(letter->sender.street), TEXT(letter->sender.city),
           TEXT_OR(letter->title, "customer"), TEXT(letter->surname));
    APPEND(len,
           "Thank you for order %" PRIu32 ", which left our warehouse this morning. It holds\n"
           "%" PRIu32 " items and travels with %.*s. You can follow it with the\n"
           "tracking code %.*s. Parcels to %.*s usually arrive within %" PRIu32 " working days.\n",
           letter->order_id, letter->item_count, TEXT_OR(letter->carrier, "the regular post"),
           TEXT(letter->tracking), TEXT(letter->city), letter->days);
    if (letter->member) {
        APPEND(len,
               "\nAs a member you earned %" PRIu32 " points with this order. They never expire, "
               "and you can\nspend them on anything in the shop.\n",
               letter->points);
    }
    APPEND(len,
           "\nIf something is missing or damaged, answer this letter within thirty days and we "
           "will\nsend a replacement at our cost. Please keep the packaging until you have checked"
           "\neverything, because the carrier may ask to see it.\n\nKind regards,\n%.*s\n",
           TEXT(letter->sender.name));
    return len < sizeof output && sink(NULL, output, len);
}
