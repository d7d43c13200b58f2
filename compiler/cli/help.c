#include <string.h>

#include "cli/arguments.h"
#include "cli/flags.h"

enum {
    DESCRIPTION_COLUMN = 28
};

static void describe_flag(struct buffer *out, const char *name, char letter, const char *value,
                          const char *description)
{
    size_t start = out->len;

    if (letter)
        buffer_format(out, "  -%c, ", letter);
    else
        buffer_add_text(out, "      ");
    buffer_format(out, "--%s%s%s", name, *value && !strstr(value, "[=") ? "=" : "", value);

    size_t column = out->len - start;
    if (column + 2 > DESCRIPTION_COLUMN) {
        buffer_add_char(out, '\n');
        column = 0;
    }
    for (; *description; column = 0) {
        size_t len = strcspn(description, "\n");
        buffer_format(out, "%*s%.*s\n", (int)(DESCRIPTION_COLUMN - column), "", (int)len,
                      description);
        description += len + (description[len] != '\0');
    }
}

struct slice help_text(struct arena *arena)
{
    struct buffer out = {.arena = arena};

    buffer_add_text(&out,
                    "Usage: pfyc TEMPLATE -o FILE.c [OPTION]...\n"
                    "       pfyc TEMPLATE --render DATA.json [OPTION]...\n"
                    "       pfyc TEMPLATE --serve[=PORT] [--render DATA.json] [OPTION]...\n"
                    "       pfyc TEMPLATE --sample|--check|--list-keys [OPTION]...\n"
                    "       pfyc --pack SOURCE.c... -o FILE.c\n"
                    "       pfyc --emit-runtime DIR [--single-file]\n"
                    "       pfyc --emit-arduino DIR\n"
                    "Compiles a template to C. A file named - is standard input or output.\n");
#define X(constant, ...) describe_flag(&out, __VA_ARGS__);
    buffer_add_text(&out, "\nWhat to write:\n");
    OUTPUT_FLAGS(X)
    buffer_add_text(&out, "\nHow to read the template (a name such as page.html.pfy sets the first "
                          "two):\n");
    TEMPLATE_FLAGS(X)
    buffer_add_text(&out, "\nYour own structs:\n");
    STRUCT_FLAGS(X)
    buffer_add_text(&out, "\nGeneral:\n");
    GENERAL_FLAGS(X)
#undef X
    buffer_add_text(&out,
                    "\nExits with 0, with 1 for a fault in a file, or with 2 for wrong usage.\n");
    return buffer_slice(&out);
}
