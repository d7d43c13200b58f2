/* Writes every locale whole to the file that is named, with an array of them in the same order. */
#include <stdio.h>

#include "analyse/locale/locale.h"

int main(int argc, char **argv)
{
    struct arena arena = {0};
    struct buffer code = {.arena = &arena};
    FILE *file = argc == 2 ? fopen(argv[1], "wb") : NULL;
    size_t count = 0;

    if (!file)
        return 1;
    for (; locale_name_at(count); count++)
        locale_emit(&code, locale_find(&arena, locale_name_at(count)), ~0U,
                    arena_format(&arena, "emitted_%zu", count));
    buffer_add_text(&code, "static const pfy_locale *const emitted[] = {\n");
    for (size_t i = 0; i < count; i++)
        buffer_format(&code, "    &emitted_%zu,\n", i);
    buffer_add_text(&code, "};\n");

    bool written = fwrite(code.data, 1, code.len, file) == code.len;
    arena_free(&arena);
    return fclose(file) == 0 && written ? 0 : 1;
}
