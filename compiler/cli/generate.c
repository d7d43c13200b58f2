#include "cli/generate.h"

#include <string.h>

#include "cli/depfile.h"
#include "cli/file_names.h"
#include "read/decode/decode.h"
#include "write/emit/emit.h"

static const char *choose_header_name(struct arena *arena, const struct arguments *arguments)
{
    if (!arguments->header_path)
        return arena_format(arena, "%s.h", arguments->options.name);
    if (is_standard_stream(arguments->output_path))
        return path_basename(arguments->header_path);
    return relative_path(arena, arguments->output_path, arguments->header_path);
}

static const char *find_namesake(struct compilation *compilation, const char *header_path)
{
    const struct names *headers = &compilation->options->headers;

    for (size_t i = 0; i < headers->count; i++) {
        const char *path = find_file(compilation, headers->items[i], NULL);
        if (path && strcmp(path_basename(path), path_basename(header_path)) == 0)
            return relative_path(compilation->arena, header_path, path);
    }
    return NULL;
}

/* The source with the header's text in place of the line that includes it. */
static struct slice as_one_file(struct arena *arena, struct generated code, const char *header_name)
{
    const char *line = arena_format(arena, "#include \"%s\"\n", header_name);
    const char *source = arena_copy(arena, code.source.data, code.source.len);
    const char *header = arena_copy(arena, code.header.data, code.header.len);
    const char *found = strstr(source, line);
    struct buffer file = {.arena = arena};

    buffer_add(&file, source, (size_t)(found - source));
    buffer_add_text(&file, strchr(header, '\n') + 1); /* without a second banner */
    buffer_add_text(&file, found + strlen(line));
    return buffer_slice(&file);
}

void add_generated_files(struct compilation *compilation, struct arguments *arguments,
                         const struct tree *tree, struct outputs *outputs)
{
    struct arena *arena = compilation->arena;
    const char *header_name = choose_header_name(arena, arguments);

    if (strpbrk(header_name, "\"\\\r\n")) {
        report_error(compilation->diagnostics, NO_SPAN, "choose another with --output-header",
                     "C cannot include a header named '%s'", header_name);
        return;
    }
    arguments->options.header_name = header_name;
    if (arguments->header_path)
        arguments->options.namesake_path = find_namesake(compilation, arguments->header_path);

    struct generated code = emit_c(compilation, tree);
    if (!arguments->header_path) {
        add_output(outputs, OUTPUT_CODE, "-", as_one_file(arena, code, header_name));
        return;
    }
    add_output(outputs, OUTPUT_CODE, arguments->output_path, code.source);
    add_output(outputs, OUTPUT_CODE, arguments->header_path, code.header);
    if (arguments->depfile_path)
        add_output(outputs, OUTPUT_DEPFILE, arguments->depfile_path,
                   depfile_text(compilation, arguments->output_path, arguments->header_path));
}
