/* Writes strings, numbers, bools and enums whose C types are known. */
#include <ctype.h>
#include <string.h>

#include "analyse/escape/escapers.h"
#include "tree/fold.h"
#include "write/emit/emitter.h"

enum {
    LONGEST_NAME = 255 /* that a PFY_NAME can measure */
};

static const char *json_place(const pfy_escaper *escaper)
{
    if (escaper == &pfy_escape_json_string || escaper == &pfy_escape_json_value)
        return escaper->open ? "PFY_JSON_VALUE" : "PFY_JSON_STRING";
    if (escaper == &pfy_escape_script_string || escaper == &pfy_escape_script_value)
        return escaper->open ? "PFY_SCRIPT_VALUE" : "PFY_SCRIPT_STRING";
    return escaper == &pfy_escape_script_code ? "PFY_SCRIPT_CODE" : NULL;
}

/* The X of the pfy_put_X for text, and the argument that names its escaper, if it needs one. */
struct text_field {
    const char *name, *escaper;
};

static struct text_field text_field(struct emitter *emitter, const struct escaper *escaper)
{
    if (!escaper || escaper->runtime == &pfy_escape_html)
        return (struct text_field){escaper ? "html" : "string", NULL};
    if (emitter->function->inlined && json_place(escaper->runtime))
        return (struct text_field){"json", json_place(escaper->runtime)};
    return (struct text_field){"escaped", escaper_pointer(emitter, escaper)};
}

static const char *text_arguments(struct emitter *emitter, struct text_field field,
                                  const char *text, const char *length)
{
    return field.escaper ? C_TEXT(emitter, "%s, %s, %s", field.escaper, text, length)
                         : C_TEXT(emitter, "%s, %s", text, length);
}

const char *escaping_call(struct emitter *emitter, const struct escaper *escaper)
{
    struct text_field field = text_field(emitter, escaper);
    const char *call =
        writing_call(emitter, C_TEXT(emitter, "pfy_put_%s_value", field.name), "pfy_print_escaped");

    if (!emitter->function->inlined)
        field.escaper = escaper_pointer(emitter, escaper);
    return field.escaper ? C_TEXT(emitter, "%s, %s", call, field.escaper) : call;
}

static void emit_string(struct emitter *emitter, const char *text, const char *length,
                        const struct escaper *escaper)
{
    struct text_field field = text_field(emitter, escaper);

    emit_joined(emitter, field.name, text_arguments(emitter, field, text, length));
}

/* A put may read an array whole, and so find the text's end while it copies. */
static void emit_chars(struct emitter *emitter, const struct place *place,
                       const struct escaper *escaper)
{
    struct text_field field = text_field(emitter, escaper);

    emit_joined(emitter, C_TEXT(emitter, "%s_chars", field.name),
                text_arguments(emitter, field, place->value, place->array_size));
}

static void emit_integer(struct emitter *emitter, bool is_signed, const char *value,
                         const char *size)
{
    emit_joined(emitter, is_signed ? "signed" : "unsigned", C_TEXT(emitter, "%s, %s", value, size));
}

/* Whether all its names are measured, and go out as they are. */
static bool has_plain_names(struct emitter *emitter, const struct place *an_enum,
                            const struct escaper *escaper)
{
    struct slice names = place_all_names(emitter->arena, an_enum);

    return place_longest_name(an_enum) <= LONGEST_NAME &&
           (!escaper || (!escaper->runtime->open && !escaper->runtime->inspect &&
                         slice_equal(names, escaped_text(emitter->arena, escaper, names))));
}

static void emit_enum(struct emitter *emitter, const struct place *place,
                      const struct escaper *escaper)
{
    struct code *code = &emitter->code;
    bool is_plain = has_plain_names(emitter, place, escaper);
    bool in_flash = is_plain && !place->own_name;
    bool is_measured = place_longest_name(place) <= LONGEST_NAME;
    const char *lookup = place_enum_name(emitter->binding, place, in_flash);

    if (in_flash) {
        emit_joined(emitter, "enum", C_TEXT(emitter, "%s, %s", lookup, place->value));
        return;
    }

    const char *name = declare_local(code, "const char *", "name");
    add_line(code, "%s = %s;", name, lookup);
    open_if(code, name);
    if (is_plain)
        add_line(code, "%s, %s);", writing_call(emitter, "pfy_put_name", "pfy_write_name"), name);
    else
        emit_string(emitter, name,
                    C_TEXT(emitter, is_measured ? "pfy_name_length(%s)" : "pfy_strlen(%s)", name),
                    escaper);
    open_else(code);
    emit_integer(emitter, true, C_TEXT(emitter, "PFY_SIGNED(%s)", place->value), place->size);
    close_block(code, "}");
}

const struct escaper *escaper_for_scalars(struct emitter *emitter, const struct escaper *escaper)
{
    if (!escaper || !escaper->runtime->write_json || !json_place(escaper->runtime))
        return escaper;

    struct escaper *twin = ARENA_NEW(emitter->arena, struct escaper);
    *twin = *escaper;
    twin->c_name = escaper->runtime == &pfy_escape_json_value ? "pfy_escape_json_scalar"
                                                              : "pfy_escape_script_scalar";
    return twin;
}

static const char *scalar_call(struct emitter *emitter, const struct place *place,
                               const char *through)
{
    return C_TEXT(emitter, "PFY_WRITE_SCALAR(out, %s, %s, %s)", through, place->type_name,
                  place->value);
}

/* One call for all that it may be, as a pause in a branch would keep C from dropping that. */
static void emit_open(struct emitter *emitter, const struct place *place,
                      const struct escaper *escaper, const char *through)
{
    open_block(&emitter->code, "");
    emit_ordinary(emitter, c_choice(emitter->arena, place->holds_text,
                                    write_text_within(emitter, place, escaper),
                                    scalar_call(emitter, place, through)));
    emit_pause(emitter);
    close_block(&emitter->code, "}");
}

void emit_place(struct emitter *emitter, const struct place *place, const struct escaper *escaper)
{
    if (place->kind == PLACE_EITHER) {
        open_if(&emitter->code, place->when);
        emit_place(emitter, place->first, escaper);
        open_else(&emitter->code);
        emit_place(emitter, place->second, escaper);
        close_block(&emitter->code, "}");
        return;
    }
    escaper = escaper_for_scalars(emitter, escaper);
    /* No float or bool has a character that HTML text minds. */
    bool is_html = escaper && escaper->runtime == &pfy_escape_html;
    const char *through = escaper_pointer(emitter, is_html ? NULL : escaper);

    if (place->holds_text) {
        emit_open(emitter, place, escaper, through);
        return;
    }
    if (place->writes == PFY_WRITES_NUMERAL)
        emit_ordinary(emitter, C_TEXT(emitter, "pfy_write_numeral(out, %s, %s, %s)", through,
                                      place->value, place->length));
    else if (place->kind == PLACE_TEXT && place->array_size)
        emit_chars(emitter, place, escaper);
    else if (place->kind == PLACE_TEXT)
        emit_string(emitter, place->value, place->length, escaper);
    else if (place->kind == PLACE_SIGNED || place->kind == PLACE_UNSIGNED)
        emit_integer(emitter, place->kind == PLACE_SIGNED, place->value, place->size);
    else if (place->kind == PLACE_ENUM)
        emit_enum(emitter, place, escaper);
    else if (place->kind == PLACE_BOOL && emitter->function->inlined &&
             !(emitter->tree->style & PFY_STYLE_PYTHON) &&
             !(escaper && escaper->runtime->write_scalar))
        add_line(&emitter->code, "%s, %s);", writing_call(emitter, "pfy_put_bool", NULL),
                 place->value);
    else if (place->kind == PLACE_SCALAR)
        emit_ordinary(emitter, scalar_call(emitter, place, through));
    else if (place->kind == PLACE_BOOL)
        emit_ordinary(emitter,
                      C_TEXT(emitter, "pfy_write_bool(out, %s, %s)", through, place->value));
    else
        emit_joined(emitter, place->kind == PLACE_FLOAT ? "float" : "double",
                    C_TEXT(emitter, "%s, %s", through, place->value));
    emit_pause(emitter);
}

/* Whether an expression stands in another, and not only as the start of a longer name. */
static bool mentions(const char *whole, const char *part)
{
    for (const char *at = whole; (at = strstr(at, part)) != NULL; at++) {
        char next = at[strlen(part)];
        if (!isalnum((unsigned char)next) && next != '_')
            return true;
    }
    return false;
}

bool emit_string_or(struct emitter *emitter, const struct place *place,
                    const struct escaper *escaper, const char *present, struct slice fallback)
{
    static const char cast[] = "(const char *)";

    if (emitter->code.pausable || place->kind != PLACE_TEXT || place->form || place->holds_text ||
        place->writes == PFY_WRITES_NUMERAL)
        return false;

    const char *pointer =
        place->value + (strncmp(place->value, cast, strlen(cast)) ? 0 : strlen(cast));
    bool is_terminated =
        strcmp(place->length, C_TEXT(emitter, "pfy_strlen(%s)", place->value)) == 0;
    if (strcmp(present, C_TEXT(emitter, "%s != NULL", pointer)) != 0 ||
        (!is_terminated && (mentions(place->length, pointer) || c_reads(place->length, "out"))))
        return false;

    struct text_field field = text_field(emitter, escaper_for_scalars(emitter, escaper));
    const char *length =
        is_terminated ? C_TEXT(emitter, "PFY_LENGTH_OF(%s)", place->value) : place->length;
    emit_joined_or(emitter, field.name, text_arguments(emitter, field, place->value, length),
                   present, fallback);
    return true;
}
