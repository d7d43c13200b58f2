/* The calls that write text, numbers and strings. */
#include <string.h>

#include "write/emit/emitter.h"

enum {
    LONGEST_TEXT = 4000,  /* in one string literal, with room for its padding */
    LONGEST_REPEATED = 8, /* not worth a name; C compilers merge equal literals anyway */
};

/* A call with a text. It may change later: to use a name if the text comes again, and to take in
 * an integer that follows. */
struct text_use {
    struct line *line;
    const char *call, *argument, *rest;
    bool named;
};

const char *writing_call(struct emitter *emitter, const char *put, const char *ordinary)
{
    emitter->function->operations++;
    if (!emitter->function->inlined)
        return C_TEXT(emitter, "%s(out", ordinary);
    emitter->inlined_operations[emitter->loop_depth > 0]++;
    return C_TEXT(emitter, "%s(out, &at", put);
}

void emit_pause(struct emitter *emitter)
{
    struct function *function = emitter->function;

    if (emitter->code.pausable)
        add_line(&emitter->code, "PFY_YIELD(out, %s, state->step[%zu], %u);",
                 function->inlined ? "at" : "out->cursor", function->level, ++function->steps);
}

void hand_over_cursor(struct emitter *emitter)
{
    if (emitter->function->inlined)
        add_line(&emitter->code, "pfy_store_cursor(out, at);");
}

void take_back_cursor(struct emitter *emitter)
{
    if (emitter->function->inlined)
        add_line(&emitter->code, "at = pfy_load_cursor(out);");
}

void emit_ordinary(struct emitter *emitter, const char *call)
{
    emitter->function->operations++;
    add_line(&emitter->code, emitter->function->inlined ? "PFY_CALL(out, &at, %s);" : "%s;", call);
}

const char *escaper_pointer(struct emitter *emitter, const struct escaper *escaper)
{
    return escaper ? C_TEXT(emitter, "&%s", escaper->c_name) : "NULL";
}

/* A literal of several lines starts on a line of its own. */
static const char *text_literal(struct emitter *emitter, struct slice text)
{
    const char *literal = c_string(emitter->arena, text);

    return C_TEXT(emitter, "PFY_TEXT(%s%s)", strchr(literal, '\n') ? "\n" : "", literal);
}

static void write_use(struct emitter *emitter, const struct text_use *use)
{
    use->line->text = C_TEXT(emitter, "%s, %s%s);", use->call, use->argument, use->rest);
}

static void name_text(struct emitter *emitter, struct text_use *first, struct slice text)
{
    const char *name =
        C_TEXT(emitter, "%s_text_%zu", emitter->options->name, ++emitter->name_count);

    first->named = true;
    first->argument = C_TEXT(emitter, "PFY_NAMED_TEXT(%s)", name);
    write_use(emitter, first);

    struct line definition = {
        C_TEXT(emitter, "PFY_DEFINE_TEXT(%s,\n%s);", name, c_string(emitter->arena, text)), NULL};
    join_lines(&emitter->definitions, &definition);
}

struct text_use *emit_call_with_text(struct emitter *emitter, const char *call, struct slice text)
{
    struct text_use *use = ARENA_NEW(emitter->arena, struct text_use);
    void **first = text.len > LONGEST_REPEATED ? table_slot(&emitter->texts, text) : NULL;
    struct text_use *earlier = first ? *first : NULL;

    if (earlier && !earlier->named)
        name_text(emitter, earlier, text);
    if (first && !earlier)
        *first = use;
    use->line = add_placeholder(&emitter->code);
    use->call = call;
    use->argument = earlier ? earlier->argument : text_literal(emitter, text);
    use->rest = "";
    write_use(emitter, use);
    return use;
}

void emit_key(struct emitter *emitter, const struct escaper *escaper, struct operand found,
              struct slice source)
{
    struct function *function = emitter->function;
    const char *call = found.indexed ? writing_call(emitter, "PFY_PUT_ENTRY", "PFY_PRINT_ENTRY")
                                     : writing_call(emitter, "PFY_PUT_KEY", "PFY_PRINT_KEY");

    if (!function->inlined)
        call = C_TEXT(emitter, "%s, %s", call, escaper_pointer(emitter, escaper));
    function->joined_key_call = found.indexed ? "PFY_PUT_ENTRY_AND" : "PFY_PUT_KEY_AND";
    function->key_arguments =
        C_TEXT(emitter, "%s, %s", found.lookup, c_string(emitter->arena, source));

    struct line *line = add_line(&emitter->code, "%s, %s);", call, function->key_arguments);
    function->last_key = function->inlined ? line : NULL;
    emit_pause(emitter);
}

/* Makes one call of a text and the key just before it. In a pulled render a pause parts them. */
static bool join_key(struct emitter *emitter, struct slice text)
{
    struct line *key = emitter->function->last_key;

    emitter->function->last_key = NULL;
    if (!key || lines_follow(key) || text.len > LONGEST_TEXT || memchr(text.data, '\0', text.len))
        return false;

    const char *call = writing_call(emitter, emitter->function->joined_key_call, NULL);
    struct text_use *use = emit_call_with_text(
        emitter, C_TEXT(emitter, "%s, %s", call, emitter->function->key_arguments), text);
    use->line->text = NULL;
    use->line = key;
    write_use(emitter, use);
    return true;
}

void emit_text(struct emitter *emitter, struct slice text)
{
    struct function *function = emitter->function;

    if (text.len && join_key(emitter, text))
        return;
    for (size_t done = 0; done < text.len; done += LONGEST_TEXT) {
        size_t left = text.len - done;
        struct text_use *use = emit_call_with_text(
            emitter, writing_call(emitter, "pfy_put_text", "pfy_write_text"),
            (struct slice){text.data + done, left < LONGEST_TEXT ? left : LONGEST_TEXT});
        function->last_text = function->inlined && !emitter->code.pausable ? use : NULL;
        emit_pause(emitter);
    }
}

static const char *json_place(const pfy_escaper *escaper)
{
    if (escaper == &pfy_escape_json_string || escaper == &pfy_escape_json_value)
        return escaper->open ? "PFY_JSON_VALUE" : "PFY_JSON_STRING";
    if (escaper == &pfy_escape_script_string || escaper == &pfy_escape_script_value)
        return escaper->open ? "PFY_SCRIPT_VALUE" : "PFY_SCRIPT_STRING";
    return NULL;
}

const char *escaping_call(struct emitter *emitter, const struct escaper *escaper,
                          const char *put_suffix, const char *ordinary)
{
    bool inlined = emitter->function->inlined;
    bool is_html = inlined && escaper->runtime == &pfy_escape_html;
    const char *place = inlined ? json_place(escaper->runtime) : NULL;
    const char *kind = is_html ? "html" : place ? "json" : "escaped";
    const char *call = writing_call(
        emitter, inlined ? C_TEXT(emitter, "pfy_put_%s%s", kind, put_suffix) : NULL, ordinary);

    if (is_html)
        return call;
    return C_TEXT(emitter, "%s, %s", call, place ? place : escaper_pointer(emitter, escaper));
}

static void emit_string(struct emitter *emitter, const char *text, const char *length,
                        const struct escaper *escaper)
{
    const char *call = escaper ? escaping_call(emitter, escaper, "", "pfy_write_escaped")
                               : writing_call(emitter, "pfy_put_string", "pfy_write");

    add_line(&emitter->code, "%s, %s, %s);", call, text, length);
}

/* A put may read an array whole, and so find the text's end while it copies. */
static void emit_chars(struct emitter *emitter, const struct place *place,
                       const struct escaper *escaper)
{
    const char *call = escaper ? escaping_call(emitter, escaper, "_chars", NULL)
                               : writing_call(emitter, "pfy_put_string_chars", NULL);

    add_line(&emitter->code, "%s, %s, %s);", call, place->value, place->array_size);
}

static void emit_integer(struct emitter *emitter, bool is_signed, const char *value,
                         const char *size)
{
    const char *call = is_signed ? writing_call(emitter, "pfy_put_signed", "pfy_write_signed")
                                 : writing_call(emitter, "pfy_put_unsigned", "pfy_write_unsigned");
    struct text_use *text = emitter->function->last_text;

    emitter->function->last_text = NULL;
    if (!text || lines_follow(text->line)) {
        add_line(&emitter->code, "%s, %s, %s);", call, value, size);
        return;
    }
    /* The text moves down, below the tag's comment. */
    text->line->text = NULL;
    text->line = add_placeholder(&emitter->code);
    text->call = C_TEXT(emitter, "PFY_PUT_TEXT_AND(%ssigned, out, &at", is_signed ? "" : "un");
    text->rest = C_TEXT(emitter, ",\n%s, %s", value, size);
    write_use(emitter, text);
}

static void emit_enum(struct emitter *emitter, const struct place *place,
                      const struct escaper *escaper)
{
    struct code *code = &emitter->code;
    const char *name = declare_local(code, "const char *", "name");

    add_line(code, "%s = %s;", name, place_enum_name(emitter->binding, place));
    open_if(code, name);
    emit_string(emitter, name, C_TEXT(emitter, "pfy_strlen(%s)", name), escaper);
    open_else(code);
    emit_integer(emitter, true, C_TEXT(emitter, "PFY_SIGNED(%s)", place->value), place->size);
    close_block(code, "}");
}

/* A field is no list or map, so it need not link the code that prints those. */
static const struct escaper *for_scalars(const struct escaper *escaper, struct escaper *twin)
{
    if (!escaper || !escaper->runtime->write_json || !json_place(escaper->runtime))
        return escaper;
    *twin = *escaper;
    twin->c_name = escaper->runtime == &pfy_escape_json_value ? "pfy_escape_json_scalar"
                                                              : "pfy_escape_script_scalar";
    return twin;
}

void emit_place(struct emitter *emitter, const struct place *place, const struct escaper *escaper)
{
    struct escaper twin;

    escaper = for_scalars(escaper, &twin);
    /* No float or bool has a character that HTML text minds. */
    bool is_html = escaper && escaper->runtime == &pfy_escape_html;
    const char *through = escaper_pointer(emitter, is_html ? NULL : escaper);

    if (place->kind == PLACE_TEXT && place->array_size && emitter->function->inlined)
        emit_chars(emitter, place, escaper);
    else if (place->kind == PLACE_TEXT)
        emit_string(emitter, place->value, place->length, escaper);
    else if (place->kind == PLACE_SIGNED || place->kind == PLACE_UNSIGNED)
        emit_integer(emitter, place->kind == PLACE_SIGNED, place->value, place->size);
    else if (place->kind == PLACE_ENUM)
        emit_enum(emitter, place, escaper);
    else if (place->kind == PLACE_SCALAR)
        emit_ordinary(emitter, C_TEXT(emitter, "PFY_WRITE_SCALAR(out, %s, %s, %s)", through,
                                      place->type_name, place->value));
    else
        emit_ordinary(emitter, C_TEXT(emitter, "pfy_write_%s(out, %s, %s)",
                                      place->kind == PLACE_BOOL    ? "bool"
                                      : place->kind == PLACE_FLOAT ? "float"
                                                                   : "double",
                                      through, place->value));
    emit_pause(emitter);
}
