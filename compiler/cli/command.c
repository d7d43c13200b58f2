#include "cli/command.h"

#include <stdio.h>

#include "c_types/structs/review.h"
#include "cli/arguments.h"
#include "cli/console.h"
#include "cli/file_names.h"
#include "cli/generate.h"
#include "cli/keys.h"
#include "cli/output.h"
#include "cli/pack.h"
#include "cli/render.h"
#include "cli/runtime_files.h"
#include "cli/serve.h"
#include "cli/unescaped.h"
#include "pipeline.h"
#include "read/decode/decode.h"

/* Beside code on standard output, and beside errors, it goes with the messages. */
static void add_explanation(struct compilation *compilation, const struct arguments *arguments,
                            struct slice text, struct outputs *outputs)
{
    if (compilation->diagnostics->errors ||
        (arguments->action == ACTION_COMPILE && is_standard_stream(arguments->output_path)))
        buffer_add(&compilation->diagnostics->text, text.data, text.len);
    else
        add_output(outputs, OUTPUT_TEXT, "-", text);
}

static void process_template(struct compilation *compilation, struct arguments *arguments,
                             struct outputs *outputs)
{
    const struct source *source =
        load_source(compilation, arguments->template_path, INPUT_TEMPLATE, NO_SPAN);
    if (!source)
        return;

    struct tree *tree = analyse_template(compilation, source);
    if (compilation->diagnostics->errors)
        return;

    if (arguments->action == ACTION_LIST_KEYS) {
        add_output(outputs, OUTPUT_TEXT, arguments->output_path,
                   list_keys(compilation->arena, tree));
    } else {
        prepare_for_c(compilation, tree);
        note_unescaped_text(compilation, tree, arguments->template_path);
        if (arguments->options.explain && tree->binding)
            add_explanation(compilation, arguments, binding_explanation(tree->binding), outputs);
        if (arguments->action == ACTION_COMPILE && !compilation->diagnostics->errors)
            add_generated_files(compilation, arguments, tree, outputs);
    }
}

static enum exit_code run(struct arena *arena, struct diagnostics *diagnostics, int argc,
                          char **argv)
{
    struct arguments arguments;
    if (!parse_arguments(diagnostics, argc, argv, &arguments))
        return EXIT_USAGE;
    diagnostics->warnings_are_errors = arguments.werror || arguments.options.strict;
    diagnostics->notes_are_errors = arguments.options.strict;

    struct compilation compilation = {
        .arena = arena, .diagnostics = diagnostics, .options = &arguments.options};
    struct outputs outputs = {.compilation = &compilation};
    struct names next_run = {NULL, 0};
    if (arguments.action == ACTION_HELP) {
        add_output(&outputs, OUTPUT_TEXT, "-", help_text(arena));
    } else if (arguments.action == ACTION_VERSION) {
        add_output(&outputs, OUTPUT_TEXT, "-", slice_of("pfyc " PFY_VERSION "\n"));
    } else if (arguments.action == ACTION_PACK) {
        add_output(&outputs, OUTPUT_CODE, arguments.output_path,
                   pack_sources(&compilation, arguments.inputs));
    } else if (arguments.action == ACTION_RENDER || arguments.action == ACTION_SAMPLE) {
        add_output(&outputs, OUTPUT_TEXT, arguments.output_path,
                   preview_template(&compilation, &arguments));
    } else if (arguments.action == ACTION_SERVE) {
        serve(diagnostics, &arguments);
    } else if (arguments.arduino_folder) {
        next_run = add_arduino_library(&outputs, arguments.arduino_folder);
    } else {
        if (arguments.runtime_folder)
            add_runtime_files(&outputs, arguments.runtime_folder, arguments.single_file);
        if (arguments.template_path)
            process_template(&compilation, &arguments, &outputs);
    }

    if (!diagnostics->errors)
        write_outputs(&outputs);
    if (!diagnostics->errors && next_run.count)
        return run(arena, diagnostics, (int)next_run.count, (char **)next_run.items);
    return diagnostics->errors ? EXIT_FAULT : EXIT_DONE;
}

/* A function of its own, because longjmp leaves the locals beside a setjmp undefined. */
static enum exit_code run_guarded(struct arena *arena, struct diagnostics *diagnostics, int argc,
                                  char **argv)
{
    jmp_buf out_of_memory;

    if (setjmp(out_of_memory)) {
        arena->out_of_memory = NULL;
        fputs("pfyc: error: out of memory\n", stderr);
        return EXIT_FAULT;
    }
    arena->out_of_memory = &out_of_memory;
    enum exit_code code = run(arena, diagnostics, argc, argv);
    arena->out_of_memory = NULL;
    return code;
}

int run_command(int argc, char **argv)
{
    struct arena arena = {0};
    struct diagnostics diagnostics = {.text = {.arena = &arena}, .colour = console_takes_colour()};

    console_prepare();
    enum exit_code code = run_guarded(&arena, &diagnostics, argc, argv);
    fwrite(buffer_text(&diagnostics.text), 1, diagnostics.text.len, stderr);
    arena_free(&arena);
    return (int)code;
}
