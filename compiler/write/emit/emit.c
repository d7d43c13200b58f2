/* The two generated files around the functions. */
#include "write/emit/emit.h"

#include <ctype.h>
#include <string.h>

#include "analyse/locale/locale.h"
#include "c_types/structs/max_size.h"
#include "tree/visit.h"
#include "write/emit/emitter.h"

static void note_uses(const struct visitor *visitor, struct expr *expr)
{
    struct emitter *emitter = visitor->user;
    struct emitted_variable *variables = emitter->variables;

    emitter->expression_count++;
    if (expr->kind == EXPR_PATH && expr->path.variable)
        variables[expr->path.variable->id].is_read = true;
    for (const struct expr *operand = expr->operands; operand; operand = operand->next) {
        if (operand->kind == EXPR_PATH && operand->path.variable &&
            (expr->kind == EXPR_RANGE ||
             (expr->kind == EXPR_ARITHMETIC && expr->operation.how != PFY_BIT_AND)))
            variables[operand->path.variable->id].is_computed_with = true;
    }
    if (expr->kind == EXPR_LOOP) {
        struct emitted_variable *item = &variables[expr->loop.item->id];
        item->needs_index |= expr->loop.property != LOOP_LENGTH;
        item->needs_count |= expr->loop.property == LOOP_LAST || expr->loop.property == LOOP_LENGTH;
    }
    visit_expr_children(visitor, expr);
}

static void add_banner(struct emitter *emitter, struct buffer *out)
{
    const char *comment =
        c_comment(emitter->arena, C_TEXT(emitter, "from %s. Edit that file, not this one.",
                                         emitter->tree->source->name));

    buffer_format(out, "%s %s\n", GENERATED_MARK, comment + sizeof "/*");
}

static void add_max_size(struct emitter *emitter, struct buffer *out, const char *max_size)
{
    char *macro = C_TEXT(emitter, "%s_MAX_SIZE", emitter->options->name);

    for (char *at = macro; *at; at++)
        *at = (char)toupper((unsigned char)*at);
    buffer_format(out,
                  "/* A buffer of this size holds any output, and its terminator. */\n"
                  "#define %s %s\n\n",
                  macro, max_size);
}

/* Names such as sensor_read and wifi_state are often taken. */
static void check_pull_names(struct compilation *compilation, const struct binding *binding)
{
    static const char *const endings[] = {"state", "start", "read", "writer"};

    for (size_t i = 0; i < COUNT_OF(endings); i++) {
        const char *name =
            arena_format(compilation->arena, "%s_%s", compilation->options->name, endings[i]);
        const struct span *span = binding_declaration(binding, name);
        /* The user's header may include the one that an earlier run wrote. */
        if (span && strncmp(span->source->text, GENERATED_MARK, strlen(GENERATED_MARK)) != 0)
            report_error(compilation->diagnostics, *span, "choose another prefix with --name",
                         "--pull would declare '%s' too", name);
    }
}

/* It is also the prefix of the functions that start and resume it. */
static const char *pull_type(const struct emitter *emitter)
{
    return emitter->packing ? "pfy_packed_pull" : "pfy_pull";
}

static void add_pull_declarations(struct emitter *emitter, struct buffer *out)
{
    const char *name = emitter->options->name;

    buffer_format(
        out,
        "\n/* A render that gives its output in pieces. The fields are private. Once "
        "started, it must not be\n * moved or copied, and may be abandoned at any time. */\n"
        "typedef struct pfy_%s_state {\n    %s pull;\n    %sdata;\n    unsigned "
        "step[%zu];\n%s",
        name, pull_type(emitter), data_type(emitter), emitter->step_levels,
        buffer_text(&emitter->code.state_members));
    if (emitter->mark_count)
        buffer_format(out, "    char *marks[%zu];\n", emitter->mark_count);
    if (emitter->needs_tree)
        buffer_add_text(out, "    pfy_pull_tree tree;\n");
    if (emitter->needs_scratch)
        buffer_add_text(out, "    char scratch[PFY_PULL_SCRATCH];\n");
    buffer_format(out, "} %s_state;\n\n", name);

    buffer_format(out,
                  "/* The %s, and all that it points to, must stay alive until the last read. */\n"
                  "void %s_start(%s_state *state, %s%s);\n\n",
                  data_parameter(emitter), name, name, data_type(emitter), data_parameter(emitter));
    buffer_format(
        out,
        "/* Stores the next `*len` bytes, without a terminator. Gives PFY_MORE with a full "
        "buffer, PFY_OK\n * with the last bytes, or an error. */\n"
        "pfy_status %s_read(%s_state *state, char *buf, size_t size, size_t *len);\n\n",
        name, name);
    buffer_format(
        out,
        "/* A started state's writer, for pfy_scratch, pfy_length and pfy_error_site. */\n"
        "pfy_writer *%s_writer(%s_state *state);\n",
        name, name);
}

static void add_pull_definitions(struct emitter *emitter, struct buffer *out)
{
    const char *name = emitter->options->name;
    const char *pull = pull_member(emitter);

    buffer_format(out, "\nvoid %s_start(%s_state *state, %s%s)\n{\n    %s_start(&state->pull);\n",
                  name, name, data_type(emitter), data_parameter(emitter), pull_type(emitter));
    if (emitter->needs_tree)
        buffer_format(out, "    pfy_pull_add_tree(&%s, &state->tree);\n", pull);
    if (emitter->needs_scratch)
        buffer_format(out, "    pfy_scratch(&%s.out, state->scratch, sizeof state->scratch);\n",
                      pull);
    buffer_format(out, "    state->data = %s;\n    state->step[0] = 0;\n%s}\n",
                  emitter->binding ? "data" : "pfy_root(context)",
                  buffer_text(&emitter->first_steps));
    buffer_format(out,
                  "\npfy_status %s_read(%s_state *state, char *buf, size_t size, size_t *len)\n{\n"
                  "    if (%s_resume(&state->pull, buf, size))\n        %s_resume(state);\n"
                  "    return pfy_pull_result(&%s, len);\n}\n",
                  name, name, pull_type(emitter), name, pull);
    buffer_format(out, "\npfy_writer *%s_writer(%s_state *state)\n{\n    return &%s.out;\n}\n",
                  name, name, pull);
}

void add_level_check(struct buffer *out)
{
    buffer_format(out,
                  "#if PFY_RUNTIME_LEVEL < %d\n#error \"this file needs the runtime of the pfyc "
                  "that wrote it, or a later one\"\n#endif\n\n",
                  PFY_RUNTIME_LEVEL);
}

static struct slice header_file(struct emitter *emitter, const char *max_size)
{
    struct buffer out = {.arena = emitter->arena};
    const char *name = emitter->options->name;

    add_banner(emitter, &out);
    buffer_format(&out, "#ifndef PFY_TEMPLATE_%s_H\n#define PFY_TEMPLATE_%s_H\n\n", name, name);
    buffer_add_text(&out, "#include \"pfy.h\"\n\n");
    add_level_check(&out);
    if (emitter->options->pull)
        buffer_add_text(&out, "#include \"pfy_generated.h\"\n\n");
    if (emitter->binding) {
        binding_emit_declarations(emitter->binding, &out);
        buffer_add_char(&out, '\n');
    }
    if (max_size)
        add_max_size(emitter, &out, max_size);

    buffer_add_text(&out, "#ifdef __cplusplus\nextern \"C\" {\n#endif\n\n");
    buffer_format(&out, "/* Renders the template into `out`. %s */\n",
                  emitter->binding ? "`data` must not be NULL."
                                   : "A NULL context is an empty one.");
    buffer_format(&out, "pfy_status %s_render(pfy_writer *out, %s%s);\n", name, data_type(emitter),
                  data_parameter(emitter));
    if (emitter->options->pull) {
        bool is_local = emitter->binding && binding_has_local_types(emitter->binding);
        const char *for_gcc = "#if __GNUC__ >= 6 && !defined(__clang__)\n#pragma GCC diagnostic";
        if (is_local)
            buffer_format(
                &out, "\n%s push\n#pragma GCC diagnostic ignored \"-Wsubobject-linkage\"\n#endif\n",
                for_gcc);
        add_pull_declarations(emitter, &out);
        if (is_local)
            buffer_format(&out, "\n%s pop\n#endif\n", for_gcc);
    }
    buffer_add_text(&out, "\n#ifdef __cplusplus\n}\n#endif\n\n#endif\n");
    return buffer_slice(&out);
}

static void add_section(struct buffer *out, const struct buffer *section)
{
    if (section->len) {
        buffer_add_char(out, '\n');
        buffer_add(out, section->data, section->len);
    }
}

static struct slice source_file(struct emitter *emitter)
{
    struct buffer out = {.arena = emitter->arena};
    struct buffer support = {.arena = emitter->arena};
    const struct options *options = emitter->options;

    add_banner(emitter, &out);
    /* In this order, so that no macro in the user's headers can disturb the runtime's. */
    buffer_format(&out, "#include \"pfy_generated.h\"\n\n#include \"%s\"\n",
                  options->header_name ? options->header_name
                                       : C_TEXT(emitter, "%s.h", options->name));
    if (emitter->binding)
        binding_emit_support(emitter->binding, &support);
    if (emitter->locale_parts)
        locale_emit(&support, emitter->tree->locale, emitter->locale_parts,
                    C_TEXT(emitter, "%s_locale", options->name));
    add_section(&out, &support);
    add_section(&out, &emitter->definitions);
    if (emitter->key_tables.len)
        buffer_format(&out, "\n#if PFY_FAST\n%s#endif\n", emitter->key_tables.data);

    if (emitter->reads_unnamed_fields)
        buffer_add_text(&out, "\nPFY_ALLOW_DEPRECATED\n");
    for (const struct c_part *part = emitter->parts; part; part = part->next) {
        buffer_add_char(&out, '\n');
        join_lines(&out, part->first);
    }
    if (emitter->reads_unnamed_fields)
        buffer_add_text(&out, "\nPFY_END_DEPRECATED\n");
    if (options->pull)
        add_pull_definitions(emitter, &out);
    if (emitter->packing)
        buffer_add(&out, emitter->packing->listing.data, emitter->packing->listing.len);
    return buffer_slice(&out);
}

static void emit_functions(struct emitter *emitter, struct compilation *compilation,
                           const struct tree *tree, struct packing *packing)
{
    struct arena *arena = compilation->arena;
    struct visitor uses = {visit_list, note_uses, emitter};
    struct node *body = tree->body;

    *emitter = (struct emitter){
        .arena = arena,
        .options = compilation->options,
        .tree = tree,
        .binding = tree->binding,
        .code = {.arena = arena,
                 .state_members = {.arena = arena},
                 .pools = {.arena = arena},
                 .name_counts = {.arena = arena}},
        .variables = arena_alloc(arena, (tree->variable_count + 1) * sizeof *emitter->variables),
        .next_text = &emitter->texts,
        .packing = packing,
        .constants = {.arena = arena},
        .macros = {.arena = arena},
        .first_steps = {.arena = arena},
        .definitions = {.arena = arena},
        .key_tables = {.arena = arena},
        .next_part = &emitter->parts};
    visit_list(&uses, &body);
    find_shared_texts(emitter);
    emit_render_function(emitter);
    if (emitter->options->pull)
        emit_resume_function(emitter);
    finish_texts(emitter);
    finish_shared_texts(emitter);
}

struct generated emit_c(struct compilation *compilation, const struct tree *tree)
{
    const struct options *options = compilation->options;
    bool packs = options->compression != COMPRESS_NEVER;
    struct emitter emitter;

    if (tree->binding && options->pull)
        check_pull_names(compilation, tree->binding);
    /* Packed text takes other calls, and only the finished code shows whether it pays. */
    if (packs)
        emit_functions(&emitter, compilation, tree, new_packing(compilation->arena, options));
    if (!packs || !finish_packing(&emitter))
        emit_functions(&emitter, compilation, tree, NULL);

    const char *max_size = tree->binding ? max_size_expression(compilation, tree) : NULL;
    return (struct generated){source_file(&emitter), header_file(&emitter, max_size)};
}
