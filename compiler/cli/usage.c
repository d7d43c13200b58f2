/* Which flags go together, and the defaults of those that were left out. */
#include <string.h>

#include "cli/arguments.h"
#include "cli/file_names.h"
#include "read/decode/files.h"

static void refuse(struct diagnostics *diagnostics, const char *hint, const char *message)
{
    report_error(diagnostics, NO_SPAN, hint, "%s", message);
}

static void apply_defaults(struct arena *arena, struct arguments *arguments)
{
    struct options *options = &arguments->options;
    const char *path = arguments->template_path;

    if (!arguments->dialect_is_stated)
        options->dialect = dialect_for_file(path);
    if (!options->format_is_stated)
        options->format = format_for_file(arena, path);
    if (arguments->action != ACTION_COMPILE && !arguments->output_path)
        arguments->output_path = "-";
    if (!arguments->output_path)
        return;

    if (!options->name)
        options->name =
            name_for_file(arena, is_standard_stream(path) ? arguments->output_path : path);
    if (!arguments->header_path && !is_standard_stream(arguments->output_path))
        arguments->header_path = header_for_source(arena, arguments->output_path);
}

static void check_options(struct diagnostics *diagnostics, const struct options *options)
{
    if (options->struct_name && !options->headers.count)
        refuse(diagnostics, "add --header=FILE",
               "--struct needs the header that declares the struct");
    if (!options->struct_name && (options->headers.count || options->counts.count))
        refuse(diagnostics, "add --struct=NAME; to name the generated header, use --output-header",
               "--header and --count need --struct");
    if (!options->struct_name && (options->fields.count || options->explain))
        refuse(diagnostics, "add --struct=NAME and --header=FILE",
               "--field and --explain need --struct");
    if (options->open_delimiter && options->dialect != DIALECT_PERSONIFY &&
        options->dialect != DIALECT_BRACES)
        refuse(diagnostics, NULL, "--delimiters is for the personify and braces dialects");
}

static void check_files(struct diagnostics *diagnostics, const struct arguments *arguments)
{
    if (is_standard_stream(arguments->template_path) && is_standard_stream(arguments->data_path))
        refuse(diagnostics, NULL, "the template and the data cannot both be standard input");
    if (arguments->action != ACTION_COMPILE) {
        if (arguments->runtime_folder)
            refuse(diagnostics, NULL,
                   "--emit-runtime cannot go with a preview, a sample or a check");
    } else if (!arguments->output_path) {
        refuse(diagnostics, "add -o FILE.c, or one of --serve, --render DATA.json and --check",
               "no output file");
    } else if (is_standard_stream(arguments->header_path) ||
               is_standard_stream(arguments->depfile_path)) {
        refuse(diagnostics, "-o - alone prints the source with its header inside it",
               "--output-header and --depfile need a file");
    } else if (arguments->depfile_path && is_standard_stream(arguments->output_path)) {
        refuse(diagnostics, NULL, "--depfile needs -o to name a file");
    } else if (arguments->header_path &&
               strcmp(arguments->header_path, arguments->output_path) == 0) {
        refuse(diagnostics,
               "-o names the source, as in -o letter.c; --output-header names the header",
               "the source and its header would be the same file");
    }
}

static void check_packing(struct diagnostics *diagnostics, const struct arguments *arguments)
{
    if (!arguments->inputs.count || !arguments->output_path)
        refuse(diagnostics, "write pfyc --pack page.c other.c -o texts.c",
               "--pack needs generated sources, and an output");
    else if (arguments->header_path || arguments->depfile_path || arguments->runtime_folder)
        refuse(diagnostics, NULL, "--pack writes only the file that -o names");
}

static void check_serving(struct diagnostics *diagnostics, const struct arguments *arguments)
{
    if (is_standard_stream(arguments->template_path) || is_standard_stream(arguments->data_path))
        refuse(diagnostics, "name a file, which it can watch",
               "--serve cannot read standard input");
    else if (arguments->output_path)
        refuse(diagnostics, "leave out -o", "--serve writes no file");
}

/* An optional value that follows a space is taken for a file. */
static const char *hint_for_second(const struct arguments *arguments, const char *path)
{
    if (arguments->options.compression && same_word(path, "shared"))
        return "write --compress=shared";
    if (arguments->action == ACTION_SERVE && !path[strspn(path, "0123456789")])
        return "write the port after an equals sign, as in --serve=8080";
    return "run pfyc once for each template";
}

static void take_template(struct diagnostics *diagnostics, struct arguments *arguments)
{
    const char **paths = arguments->inputs.items;

    if (arguments->inputs.count > 1) {
        report_error(diagnostics, NO_SPAN, hint_for_second(arguments, paths[1]),
                     "more than one template: '%s' and '%s'", paths[0], paths[1]);
        return;
    }
    arguments->template_path = paths[0];
    if (arguments->action == ACTION_SERVE)
        check_serving(diagnostics, arguments);
    apply_defaults(diagnostics->text.arena, arguments);
    check_options(diagnostics, &arguments->options);
    check_files(diagnostics, arguments);
}

void settle_arguments(struct diagnostics *diagnostics, struct arguments *arguments)
{
    if (arguments->arduino_folder) {
        if (arguments->inputs.count || arguments->runtime_folder || arguments->output_path ||
            arguments->action != ACTION_COMPILE)
            refuse(diagnostics, "compile templates in a run of their own",
                   "--emit-arduino cannot go with a template or another output");
    } else if (arguments->single_file && !arguments->runtime_folder) {
        refuse(diagnostics, "add --emit-runtime DIR", "--single-file needs --emit-runtime");
    } else if (arguments->action == ACTION_PACK) {
        check_packing(diagnostics, arguments);
    } else if (arguments->inputs.count) {
        take_template(diagnostics, arguments);
    } else if (!arguments->runtime_folder || arguments->output_path ||
               arguments->action != ACTION_COMPILE) {
        refuse(diagnostics, "try pfyc letter.pfy -o letter.c, or pfyc --help", "no template");
    }
}
