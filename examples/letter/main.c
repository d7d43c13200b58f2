/* Prints a letter, to Ada or to whoever the first argument names. */
#include <stdio.h>

#include "letter.h"

/* Data that never changes can be constant, and then stays in flash on a microcontroller. */
static const pfy_entry notebook[] = {
    PFY_ENTRY("count", PFY_INT(2)),
    PFY_ENTRY("title", PFY_STRING("Notebook")),
};
static const pfy_entry pen[] = {
    PFY_ENTRY("count", PFY_INT(1)),
    PFY_ENTRY("title", PFY_STRING("Fountain pen")),
};
static const pfy_value items[] = {PFY_MAP(notebook), PFY_MAP(pen)};
static const pfy_entry order[] = {
    PFY_ENTRY("number", PFY_INT(1042)),
    PFY_ENTRY("city", PFY_STRING("Oslo")),
    PFY_ENTRY("paid", PFY_BOOL(true)),
    PFY_ENTRY("items", PFY_LIST(items)),
};

static bool write_to_file(void *file, const char *data, size_t len)
{
    return fwrite(data, 1, len, (FILE *)file) == len;
}

int main(int argc, char **argv)
{
    const pfy_entry entries[] = {
        PFY_ENTRY("name", pfy_string(argc > 1 ? argv[1] : "Ada")),
        PFY_ENTRY("shop", PFY_STRING("The Corner Shop")),
        PFY_ENTRY("order", PFY_MAP(order)),
    };
    const pfy_context context = PFY_MAP(entries);
    char buf[256];
    pfy_writer out = pfy_stream(buf, sizeof buf, write_to_file, stdout);

    pfy_status status = letter_render(&out, &context);
    if (status != PFY_OK)
        fprintf(stderr, "letter: %s\n", pfy_status_message(status));
    return status != PFY_OK;
}
