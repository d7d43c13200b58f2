/* The generated functions. A C compiler's time grows faster than a function's length, so a large
 * template is split into parts, and only so much of it is inlined. */
#include "write/emit/emitter.h"

enum {
    OPERATIONS_IN_A_FUNCTION = 128,
    DEEPEST_BLOCK = 24,
    MOST_EXPRESSIONS_TO_INLINE = 1000,
    MOST_INLINED_OPERATIONS = 256 /* outside loops, and as many again inside them */
};

bool function_is_full(const struct emitter *emitter)
{
    return !emitter->sharing &&
           (emitter->function->operations >= OPERATIONS_IN_A_FUNCTION ||
            emitter->code.depth - emitter->function->base_depth >= DEEPEST_BLOCK);
}

bool may_inline(const struct emitter *emitter)
{
    bool in_loop = emitter->loop_depth > 0;
    size_t most = MOST_INLINED_OPERATIONS;

    /* So small a share of a huge template would gain it nothing, unless that is in a loop. */
    if (emitter->expression_count > MOST_EXPRESSIONS_TO_INLINE)
        most = in_loop ? most / 2 : 0;
    return !emitter->captures_open && emitter->inlined_operations[in_loop] < most;
}

const char *data_type(struct emitter *emitter)
{
    return C_TEXT(emitter, "const %s *",
                  emitter->binding ? binding_type_name(emitter->binding) : "pfy_context");
}

const char *data_parameter(const struct emitter *emitter)
{
    return emitter->binding ? "data" : "context";
}

const char *pull_member(const struct emitter *emitter)
{
    return emitter->packing ? "state->pull.pull" : "state->pull";
}

void emit_begin(struct emitter *emitter, const char *context)
{
    static const char *const names[] = {"ANY_CASE", "COMMA", "SPACE", "PYTHON", "BARE_WHOLE"};

    add_line(&emitter->code, "pfy_begin(out, %s, %s);", context,
             c_flags(emitter->arena, "PFY_STYLE_", names, emitter->tree->style));
}

/* A function whose body is being written. What stands before the body depends on what it uses. */
struct draft {
    struct function function;
    struct function *caller;
    struct line *callers_line;
    struct early_local *callers_locals;
    struct line *signature, *writer, *data, *slot, *cursor, *gap, *resumption;
};

static void begin_function(struct emitter *emitter, struct draft *draft)
{
    struct code *code = &emitter->code;

    draft->caller = emitter->function;
    draft->callers_line = code->last;
    draft->function = (struct function){.base_depth = code->depth, .inlined = may_inline(emitter)};
    if (draft->caller)
        draft->function.level = draft->caller->level + 1;
    emitter->function = &draft->function;

    draft->callers_locals = code->early_locals;
    code->early_locals = NULL;
    code->last = NULL;
    draft->signature = add_placeholder(code);
    open_block(code, "");
    draft->writer = add_placeholder(code);
    draft->data = add_placeholder(code);
    draft->slot = add_placeholder(code);
    draft->cursor = add_placeholder(code);
    draft->gap = add_placeholder(code);
    if (code->pausable) {
        if (draft->function.level >= emitter->step_levels && !emitter->sharing)
            emitter->step_levels = draft->function.level + 1;
        draft->function.step = C_TEXT(emitter, "state->step[%zu]", draft->function.level);
        open_block(code, C_TEXT(emitter, "switch (%s)", draft->function.step));
        draft->resumption = code->last;
        add_line(code, "case 0:;");
    }
}

static void end_function(struct emitter *emitter, struct draft *draft, const char *signature)
{
    struct c_part *part = ARENA_NEW(emitter->arena, struct c_part);

    close_block(&emitter->code, "}");
    draft->signature->text = signature;
    if (lines_read(draft->gap, "slot"))
        draft->slot->text = "pfy_value slot;";
    if (lines_read(draft->gap, "at"))
        draft->cursor->text = "char *at = pfy_load_cursor(out);";
    declare_early_locals(&emitter->code, draft->slot);
    declare_indexes(emitter, draft->cursor);
    if (draft->writer->text || draft->data->text || draft->slot->text || draft->cursor->text)
        draft->gap->text = "";

    part->first = draft->signature;
    for (const struct guard *guard = emitter->guard; guard; guard = guard->outer) {
        struct line *opening = ARENA_NEW(emitter->arena, struct line);
        *opening = (struct line){guard->line, part->first};
        part->first = opening;
        add_line(&emitter->code, "#endif");
    }
    *emitter->next_part = part;
    emitter->next_part = &part->next;
    emitter->function = draft->caller;
    emitter->code.last = draft->callers_line;
    emitter->code.early_locals = draft->callers_locals;
}

/* Ends a function that takes the state, and finds the writer and the data there. */
static void end_resumable(struct emitter *emitter, struct draft *draft, const char *head,
                          const char *parameters)
{
    const char *data = data_parameter(emitter);

    close_block(&emitter->code, "}");
    if (draft->function.macro)
        add_line(&emitter->code, "%s = 0;", draft->function.step);
    hand_over_cursor(emitter);
    if (lines_read(draft->gap, "out"))
        draft->writer->text = C_TEXT(emitter, "pfy_writer *out = &%s.out;", pull_member(emitter));
    if (lines_read(draft->gap, data))
        draft->data->text = C_TEXT(emitter, "%s%s = state->data;", data_type(emitter), data);
    end_function(
        emitter, draft,
        C_TEXT(emitter, "%s(%s_state *state%s)", head, emitter->options->name, parameters));
}

static void pass_if_read(struct emitter *emitter, const struct draft *draft, const char *type,
                         const char *name, struct buffer *parameters, struct buffer *arguments)
{
    if (lines_read(draft->gap, name)) {
        buffer_format(parameters, ", %s", declaration_of(emitter->arena, type, name));
        buffer_format(arguments, ", %s", name);
    }
}

/* Ends a part that runs in one go. It is given copies of the variables that it reads. */
static const char *end_plain_part(struct emitter *emitter, struct draft *draft, const char *head,
                                  const char *last_parameters)
{
    struct buffer parameters = {.arena = emitter->arena};
    struct buffer arguments = {.arena = emitter->arena};

    hand_over_cursor(emitter);
    if (!lines_read(draft->gap, "out"))
        add_line(&emitter->code, "(void)out;");
    pass_if_read(emitter, draft, data_type(emitter), data_parameter(emitter), &parameters,
                 &arguments);
    pass_if_read(emitter, draft, C_TEXT(emitter, "%s_state *", emitter->options->name), "state",
                 &parameters, &arguments);
    for (const struct c_variable *variable = emitter->code.live; variable;
         variable = variable->below) {
        if (variable->declaration && variable->depth <= draft->function.base_depth)
            pass_if_read(emitter, draft, lent_type(emitter->arena, variable), variable->name,
                         &parameters, &arguments);
    }
    end_function(emitter, draft,
                 C_TEXT(emitter, "%s(pfy_writer *out%s%s)", head, buffer_text(&parameters),
                        last_parameters));
    return buffer_text(&arguments);
}

void call_part(struct emitter *emitter, const char *call)
{
    struct code *code = &emitter->code;

    if (!code->pausable) {
        emit_ordinary(emitter, call);
        return;
    }
    open_block(code, "for (;;)");
    emit_ordinary(emitter, call);
    add_line(code, "if (!pfy_paused(out))\nbreak;");
    emit_pause(emitter);
    close_block(code, "}");
}

struct draft *begin_part(struct emitter *emitter)
{
    struct draft *draft = ARENA_NEW(emitter->arena, struct draft);

    begin_function(emitter, draft);
    return draft;
}

void end_part(struct emitter *emitter, struct draft *draft)
{
    const char *name =
        C_TEXT(emitter, "%s_part_%zu", emitter->options->name, ++emitter->name_count);
    const char *head = C_TEXT(emitter, "PFY_NOINLINE static void %s", name);

    if (emitter->code.pausable) {
        end_resumable(emitter, draft, head, "");
        add_line(&emitter->code, "%s = 0;", draft->function.step);
        call_part(emitter, C_TEXT(emitter, "%s(state)", name));
    } else {
        const char *arguments = end_plain_part(emitter, draft, head, "");
        call_part(emitter, C_TEXT(emitter, "%s(out%s)", name, arguments));
    }
}

void use_own_step(struct emitter *emitter, struct draft *draft, const char *step)
{
    draft->function.step = step;
    draft->resumption->text = C_TEXT(emitter, "switch (%s) {", step);
}

const struct line *function_lines(const struct draft *draft)
{
    return draft->gap;
}

struct ended_function end_shared_function(struct emitter *emitter, struct draft *draft,
                                          const char *parameters)
{
    struct ended_function ended = {&draft->function, draft->signature, "state"};

    if (emitter->code.pausable)
        end_resumable(emitter, draft, "", parameters);
    else
        ended.arguments = C_TEXT(emitter, "out%s", end_plain_part(emitter, draft, "", parameters));
    return ended;
}

const struct node *emit_part(struct emitter *emitter, const struct node *list)
{
    struct draft *draft = begin_part(emitter);

    do {
        emit_statement(emitter, list);
        list = list->next;
    } while (list && !function_is_full(emitter));
    end_part(emitter, draft);
    return list;
}

static void begin_entry_point(struct emitter *emitter, struct draft *draft)
{
    emitter->inlined_operations[0] = emitter->inlined_operations[1] = emitter->spelled_out = 0;
    emitter->variables[0].operand =
        emitter->binding ? (struct operand){.place = place_root(emitter->binding, "data")}
                         : (struct operand){.value = "context", .held = true, .unresolved = true};
    begin_function(emitter, draft);
}

static void emit_template(struct emitter *emitter)
{
    const struct node *body = emitter->tree->body;

    if (body && body->kind == NODE_TEXT && body->span.source && !is_packed(emitter, body->text))
        add_line(&emitter->code, "%s",
                 c_comment(emitter->arena, C_TEXT(emitter, "%s:%zu", body->span.source->name,
                                                  span_line(body->span))));
    emit_list(emitter, body);
}

void emit_render_function(struct emitter *emitter)
{
    const char *data = data_parameter(emitter);
    struct draft draft;

    begin_entry_point(emitter, &draft);
    if (!emitter->binding)
        add_line(&emitter->code, "context = pfy_root(context);");
    emit_begin(emitter, emitter->binding ? "NULL" : "context");
    emit_template(emitter);
    if (!lines_read(draft.gap, data))
        add_line(&emitter->code, "(void)%s;", data);
    add_line(&emitter->code,
             draft.function.inlined ? "return pfy_end(out, at);" : "return pfy_flush(out);");
    end_function(emitter, &draft,
                 C_TEXT(emitter, "pfy_status %s_render(pfy_writer *out, %s%s)",
                        emitter->options->name, data_type(emitter), data));
}

void emit_resume_function(struct emitter *emitter)
{
    struct draft draft;

    emitter->code.pausable = true;
    begin_entry_point(emitter, &draft);
    emit_begin(emitter, emitter->binding ? "NULL" : "context");
    emit_template(emitter);
    end_resumable(emitter, &draft, C_TEXT(emitter, "static void %s_resume", emitter->options->name),
                  "");
    emitter->code.pausable = false;
}
