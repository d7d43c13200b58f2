#include "cli/runtime_files.h"

#include <string.h>

#include "cli/single_file.h"
#include "read/decode/files.h"
#include "write/emit/emit.h"

#define SINGLE_SOURCE "pfy.c"
#define RUNTIME_MARK " --emit-runtime. Do not edit. */\n"

static const char library_properties[] = PROPERTIES_MARK
    " " PFY_VERSION " --emit-arduino. Do not edit.\n"
    "name=pfy\n"
    "version=" PFY_VERSION "\n"
    "author=The pfy maintainers\n"
    "maintainer=The pfy maintainers\n"
    "sentence=Renders templates that pfyc has compiled.\n"
    "paragraph=Pages, JSON and text from your own structs, escaped and without the heap.\n"
    "category=Data Processing\n"
    "url=\n"
    "architectures=*\n"
    "includes=pfy.hpp\n";

bool is_runtime_source(const struct embedded_file *file)
{
    return strcmp(strrchr(file->name, '.'), ".c") == 0;
}

static bool holds_runtime_file(struct arena *arena, const char *folder, const char *name)
{
    enum {
        LONGEST_MARK = 128
    };
    const char *path = path_join(arena, folder, name);
    struct slice start;

    return file_kind_of(path) == FILE_REGULAR &&
           read_file(arena, path, LONGEST_MARK, &start) == 0 &&
           strncmp(start.data, GENERATED_MARK, strlen(GENERATED_MARK)) == 0 &&
           strstr(start.data, RUNTIME_MARK);
}

/* Both forms in one folder would define everything twice. A build may list the old files by name,
 * so removing them is left to the user. */
static void refuse_other_form(struct compilation *compilation, const char *folder,
                              bool as_single_file)
{
    if (!as_single_file && holds_runtime_file(compilation->arena, folder, SINGLE_SOURCE))
        report_error(compilation->diagnostics, NO_SPAN,
                     "add --single-file, or delete " SINGLE_SOURCE " to get separate files",
                     "'%s' holds the runtime as a single file", folder);

    for (const struct embedded_file *file = runtime_files; as_single_file && file->name; file++) {
        if (is_runtime_source(file) && holds_runtime_file(compilation->arena, folder, file->name)) {
            report_error(compilation->diagnostics, NO_SPAN,
                         "choose another folder, or first delete the pfy_* files that pfyc wrote",
                         "'%s' holds the runtime as separate files, such as %s", folder,
                         file->name);
            return;
        }
    }
}

static void add_marked(struct outputs *outputs, const char *folder, const char *name,
                       struct slice body)
{
    struct buffer text = {.arena = outputs->compilation->arena};

    buffer_add_text(&text, GENERATED_MARK " " PFY_VERSION RUNTIME_MARK);
    buffer_add(&text, body.data, body.len);
    add_output(outputs, OUTPUT_CODE, path_join(text.arena, folder, name), buffer_slice(&text));
}

void add_runtime_files(struct outputs *outputs, const char *folder, bool as_single_file)
{
    struct arena *arena = outputs->compilation->arena;

    refuse_other_form(outputs->compilation, folder, as_single_file);
    add_folder(outputs, folder);
    if (as_single_file)
        add_marked(outputs, folder, SINGLE_SOURCE, fold_sources(arena));
    for (const struct embedded_file *file = runtime_files; file->name; file++) {
        if (!as_single_file)
            add_marked(outputs, folder, file->name, slice_of(file->text));
        else if (file->is_public)
            add_marked(outputs, folder, file->name, fold_header(arena, file));
    }
}

struct names add_arduino_library(struct outputs *outputs, const char *folder)
{
    struct arena *arena = outputs->compilation->arena;
    const char *sketch = path_join(arena, folder, "examples/StatusPage");
    struct names command = {NULL, 0};

    add_runtime_files(outputs, path_join(arena, folder, "src"), true);
    add_output(outputs, OUTPUT_PROPERTIES, path_join(arena, folder, "library.properties"),
               slice_of(library_properties));
    /* An example is there to be changed, and its generated code suits every later runtime. */
    if (file_kind_of(sketch) != FILE_ABSENT)
        return command;

    add_folder(outputs, sketch);
    for (const struct embedded_file *file = sketch_files; file->name; file++)
        add_output(outputs, OUTPUT_TEXT, path_join(arena, sketch, file->name),
                   slice_of(file->text));

    const char *words[] = {"pfyc",
                           "--struct=Status",
                           "--trim-blocks",
                           "--header",
                           path_join(arena, sketch, "status.h"),
                           "-o",
                           path_join(arena, sketch, "page.cpp"),
                           "--",
                           path_join(arena, sketch, "page.html.pfy")};
    for (size_t i = 0; i < COUNT_OF(words); i++)
        names_add(arena, &command, words[i]);
    return command;
}
