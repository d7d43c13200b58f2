#include "data.h"
#include "probe.h"

/* clang-format off */
#define TEXT(text) {text, sizeof(text) - 1}
/* clang-format on */

static const struct letter letter = {
    .sender = {TEXT("Example Supplies"), TEXT("12 Sample Road"), TEXT("Testham")},
    .title = TEXT("Dr"),
    .surname = TEXT("Placeholder"),
    .order_id = 4820173,
    .item_count = 3,
    .tracking = TEXT("XQ-4410-2291-07"),
    .city = TEXT("Mocksville"),
    .days = 2,
    .member = true,
    .points = 1250,
};

const void *const probe_data = &letter;
