#include "cli/runtime_files.h"

#include "read/decode/files.h"
#include "write/emit/emit.h"

void add_runtime_files(struct outputs *outputs, const char *folder)
{
    struct arena *arena = outputs->compilation->arena;

    outputs->folder_to_make = folder;
    for (const struct runtime_file *file = runtime_files; file->name; file++) {
        struct buffer text = {.arena = arena};

        buffer_add_text(&text, GENERATED_MARK " " PFY_VERSION " --emit-runtime. Do not edit. */\n");
        buffer_add(&text, (const char *)file->bytes, file->len);
        add_output(outputs, OUTPUT_CODE, path_join(arena, folder, file->name), buffer_slice(&text));
    }
}
