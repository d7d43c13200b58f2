#include "probe.h"

static const pfy_entry sender[] = {
    PFY_ENTRY("name", PFY_STRING("Example Supplies")),
    PFY_ENTRY("street", PFY_STRING("12 Sample Road")),
    PFY_ENTRY("city", PFY_STRING("Testham")),
};

static const pfy_entry entries[] = {
    PFY_ENTRY("sender", PFY_MAP(sender)),
    PFY_ENTRY("title", PFY_STRING("Dr")),
    PFY_ENTRY("surname", PFY_STRING("Placeholder")),
    PFY_ENTRY("order_id", PFY_INT(4820173)),
    PFY_ENTRY("item_count", PFY_INT(3)),
    PFY_ENTRY("carrier", PFY_NIL),
    PFY_ENTRY("tracking", PFY_STRING("XQ-4410-2291-07")),
    PFY_ENTRY("city", PFY_STRING("Mocksville")),
    PFY_ENTRY("days", PFY_INT(2)),
    PFY_ENTRY("member", PFY_BOOL(true)),
    PFY_ENTRY("points", PFY_INT(1250)),
};

static const pfy_context letter = PFY_MAP(entries);

const void *const probe_data = &letter;
