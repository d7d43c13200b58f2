/* Calls that write, and the template's text in them. */
#include <string.h>

#include "analyse/optimise/optimise.h"
#include "write/emit/emitter.h"

enum {
    LONGEST_REPEATED = 8, /* not worth a name; C compilers merge equal literals anyway */
    LONGEST_COPIED = 3,   /* into a literal that holds two texts, as it is shorter than a pointer */
};

/* A call with a text. It may change later: to take in more text or a field that follows, and to
 * use a name if the text comes again. */
struct text_use {
    struct line *line;
    const struct line *pause; /* that follows it, if one does */
    const char *call, *rest;
    struct slice text;
    struct span origin;
    const struct function *function;
    bool is_guarded;
    bool may_pack;           /* the call writes the text, and nothing else */
    bool is_put;             /* the cursor is in `at` */
    bool may_join;           /* it has no NUL, and no pause follows it */
    bool is_fallback;        /* for the field that its call writes */
    struct text_use *before; /* a write that may move into a fallback's call */
    struct repeats *repeats;
    struct text_use *next;
};

static void count_write(struct emitter *emitter)
{
    emitter->function->operations++;
    if (emitter->function->inlined)
        emitter->inlined_operations[emitter->loop_depth > 0]++;
}

const char *writing_call(struct emitter *emitter, const char *put, const char *ordinary)
{
    count_write(emitter);
    if (emitter->function->inlined)
        return C_TEXT(emitter, "%s(out, &at", put);
    return C_TEXT(emitter, "%s(out", ordinary);
}

void emit_pause(struct emitter *emitter)
{
    struct function *function = emitter->function;

    if (emitter->code.pausable)
        add_line(&emitter->code, "PFY_YIELD(out, %s, %s, %u);",
                 function->inlined ? "at" : "out->cursor", function->step, ++function->steps);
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

struct suspension suspend(struct emitter *emitter)
{
    struct suspension suspension = {emitter->code.pausable, emitter->function->inlined};

    hand_over_cursor(emitter);
    /* C++ lets no resuming switch jump past the variables that are declared meanwhile. */
    if (suspension.pausable)
        open_block(&emitter->code, "");
    emitter->code.pausable = emitter->function->inlined = false;
    emitter->captures_open++;
    return suspension;
}

void resume(struct emitter *emitter, struct suspension suspension)
{
    if (suspension.pausable)
        close_block(&emitter->code, "}");
    emitter->captures_open--;
    emitter->code.pausable = suspension.pausable;
    emitter->function->inlined = suspension.inlined;
}

const char *escaper_pointer(struct emitter *emitter, const struct escaper *escaper)
{
    return escaper ? C_TEXT(emitter, "&%s", escaper->c_name) : "NULL";
}

/* A literal of several lines starts on a line of its own. */
static const char *literal_argument(struct emitter *emitter, struct slice text)
{
    const char *literal = c_string(emitter->arena, text);

    return strchr(literal, '\n') ? C_TEXT(emitter, "\n%s", literal) : literal;
}

static bool has_nul(struct slice text)
{
    return text.len && memchr(text.data, '\0', text.len);
}

/* Until its text is filled in, a line holds all else that the call reads. */
static void place_use(struct text_use *use, struct line *line, const char *call)
{
    use->line = line;
    use->call = line->text = call;
}

struct text_use *emit_call_with_text(struct emitter *emitter, const char *call, struct slice text)
{
    struct text_use *use = ARENA_NEW(emitter->arena, struct text_use);

    *use = (struct text_use){.rest = "",
                             .text = text,
                             .function = emitter->function,
                             .is_guarded = emitter->guard != NULL};
    place_use(use, add_placeholder(&emitter->code), call);
    *emitter->next_text = use;
    emitter->next_text = &use->next;
    return use;
}

void add_texts_of(const struct text_use *first, const struct function *function, struct buffer *out)
{
    for (const struct text_use *use = first; use; use = use->next) {
        if (use->function != function)
            continue;
        buffer_format(out, "%zu:", use->text.len);
        buffer_add(out, use->text.data, use->text.len);
    }
}

/* All uses of one text. */
struct repeats {
    size_t count;
    bool is_sure;     /* one of them is under no #if */
    bool is_fallback; /* one of them is, and so needs an empty text before it */
    const char *name;
};

static bool is_repeated(const struct text_use *use)
{
    return use->repeats && use->repeats->count > 1;
}

static const char *name_of(struct emitter *emitter, const struct text_use *use)
{
    struct repeats *repeats = use->repeats;

    if (!repeats->name) {
        repeats->name =
            C_TEXT(emitter, "%s_text_%zu", emitter->options->name, ++emitter->name_count);
        struct line definition = {C_TEXT(emitter, "%sPFY_DEFINE_TEXT(%s,\n%s%s);",
                                         repeats->is_sure ? "" : "PFY_MAYBE_UNUSED ", repeats->name,
                                         repeats->is_fallback ? "\"\\0\" " : "",
                                         c_string(emitter->arena, use->text)),
                                  NULL};
        join_lines(&emitter->definitions, &definition);
    }
    return repeats->name;
}

static const char *text_argument(struct emitter *emitter, const struct text_use *use)
{
    if (is_repeated(use) && use->repeats->is_fallback)
        return C_TEXT(emitter, "PFY_TEXT_AFTER_NUL(%s)", name_of(emitter, use));
    if (is_repeated(use) && use->text.len > LONGEST_REPEATED)
        return C_TEXT(emitter, "PFY_NAMED_TEXT(%s)", name_of(emitter, use));
    return C_TEXT(emitter, "PFY_TEXT(%s)", literal_argument(emitter, use->text));
}

/* A fallback shares one literal with the text before its tag, unless that would store one twice. */
static const char *fallback_argument(struct emitter *emitter, const struct text_use *use)
{
    const struct text_use *before = use->before;

    if (is_repeated(use))
        return C_TEXT(emitter, "PFY_NAMED_FALLBACK(%s)", name_of(emitter, use));
    if (!before || is_repeated(before) || before->text.len + use->text.len > LONGEST_TEXT)
        return C_TEXT(emitter, "PFY_TEXTS(\"\", %s)", c_string(emitter->arena, use->text));
    before->line->text = NULL;
    return C_TEXT(emitter, "PFY_TEXTS(%s, %s)", literal_argument(emitter, before->text),
                  c_string(emitter->arena, use->text));
}

static bool gets_packed(const struct emitter *emitter, const struct text_use *use)
{
    return use->may_pack && is_packed(emitter, use->text);
}

static void finish_packed(struct emitter *emitter, const struct text_use *use)
{
    struct line *line = ARENA_NEW(emitter->arena, struct line);
    const char *call = packed_call(emitter, use->text, use->origin, &use->line->text);

    *line = (struct line){C_TEXT(emitter, use->is_put ? "PFY_CALL(out, &at, %s);" : "%s;", call),
                          use->line->next};
    use->line->next = line;
}

void finish_texts(struct emitter *emitter)
{
    struct table by_text = {.arena = emitter->arena};

    for (struct text_use *use = emitter->texts; use; use = use->next) {
        if (use->text.len <= LONGEST_COPIED || gets_packed(emitter, use))
            continue;
        void **slot = table_slot(&by_text, use->text);
        use->repeats = *slot = *slot ? *slot : ARENA_NEW(emitter->arena, struct repeats);
        use->repeats->count++;
        use->repeats->is_sure |= !use->is_guarded;
        use->repeats->is_fallback |= use->is_fallback;
    }
    for (const struct text_use *use = emitter->texts; use; use = use->next) {
        if (gets_packed(emitter, use)) {
            finish_packed(emitter, use);
            continue;
        }
        const char *argument =
            use->is_fallback ? fallback_argument(emitter, use) : text_argument(emitter, use);
        use->line->text = C_TEXT(emitter, "%s, %s%s);", use->call, argument, use->rest);
    }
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
    if (!key || lines_follow(key) || text.len > LONGEST_TEXT || has_nul(text) ||
        is_packed(emitter, text))
        return false;

    const char *call = writing_call(emitter, emitter->function->joined_key_call, NULL);
    struct text_use *use = emit_call_with_text(
        emitter, C_TEXT(emitter, "%s, %s", call, emitter->function->key_arguments), text);
    use->line->text = NULL;
    place_use(use, key, use->call);
    return true;
}

static bool join_text(struct emitter *emitter, struct slice text)
{
    struct text_use *last = emitter->function->last_text;
    struct buffer both = {.arena = emitter->arena};

    if (!last || lines_follow(last->pause ? last->pause : last->line) ||
        last->text.len + text.len > LONGEST_TEXT || (last->may_join && has_nul(text)))
        return false;
    /* A long text stays as it is, so that it is packed once however often it is included. */
    if (emitter->packing && last->text.len + text.len >= SHORTEST_SHARED_TEXT)
        return false;
    buffer_add(&both, last->text.data, last->text.len);
    buffer_add(&both, text.data, text.len);
    last->text = buffer_slice(&both);
    return true;
}

void emit_text(struct emitter *emitter, struct slice text)
{
    emit_text_from(emitter, text, emitter->statement ? emitter->statement->span : NO_SPAN);
}

void emit_text_from(struct emitter *emitter, struct slice text, struct span origin)
{
    size_t longest = is_packed(emitter, text) ? text.len : LONGEST_TEXT;

    if (!text.len || join_key(emitter, text) || join_text(emitter, text))
        return;
    for (size_t done = 0; done < text.len; done += longest) {
        size_t left = text.len - done;
        struct slice piece = {text.data + done, left < longest ? left : longest};
        bool may_join = !emitter->code.pausable && !has_nul(piece);
        const char *call = may_join ? writing_call(emitter, "PFY_PUT_TEXT", "PFY_WRITE_TEXT")
                                    : writing_call(emitter, "pfy_put_text", "pfy_write_text");
        struct text_use *use = emit_call_with_text(emitter, call, piece);
        use->may_join = may_join;
        use->may_pack = true;
        use->is_put = emitter->function->inlined;
        use->origin = origin;
        emit_pause(emitter);
        use->pause = emitter->code.pausable ? emitter->code.last : NULL;
        emitter->function->last_text = use;
    }
}

/* The text that was just written, if one call can write it and then a field. Arguments that read
 * the writer may fail the render, and so must be evaluated after the text is out. */
static struct text_use *take_text_before(struct emitter *emitter, const char *arguments)
{
    struct text_use *text = emitter->function->last_text;

    emitter->function->last_text = NULL;
    if (!text || !text->may_join || lines_follow(text->line) || c_reads(arguments, "out") ||
        gets_packed(emitter, text))
        return NULL;
    return text;
}

/* As writing_call, for a statement of pfy/joined.h. */
static const char *joined_call(struct emitter *emitter, const char *put, const char *ordinary,
                               const char *field)
{
    count_write(emitter);
    if (emitter->function->inlined)
        return C_TEXT(emitter, "%s(%s, out, &at", put, field);
    return C_TEXT(emitter, "%s(%s, out", ordinary, field);
}

static void set_rest(struct emitter *emitter, struct text_use *use, const char *rest)
{
    use->rest = rest;
    use->line->text = C_TEXT(emitter, "%s%s", use->call, rest);
}

void emit_joined(struct emitter *emitter, const char *field, const char *arguments)
{
    struct text_use *text = take_text_before(emitter, arguments);
    bool is_integer = strcmp(field, "signed") == 0 || strcmp(field, "unsigned") == 0;

    if (!text) {
        add_line(&emitter->code, "%s, %s);",
                 writing_call(emitter, C_TEXT(emitter, "pfy_put_%s", field),
                              C_TEXT(emitter, "pfy_write_%s", field)),
                 arguments);
        return;
    }

    /* The text moves down, below the tag's comment. */
    text->line->text = NULL;
    place_use(text, add_placeholder(&emitter->code),
              joined_call(emitter, is_integer ? "PFY_PUT_JOINED_INTEGER" : "PFY_PUT_JOINED",
                          "PFY_WRITE_JOINED", field));
    set_rest(emitter, text, C_TEXT(emitter, ",\n%s", arguments));
}

void emit_joined_or(struct emitter *emitter, const char *field, const char *arguments,
                    const char *present, struct slice fallback)
{
    struct text_use *before = take_text_before(emitter, arguments);
    struct text_use *use = emit_call_with_text(
        emitter, joined_call(emitter, "PFY_PUT_OR", "PFY_WRITE_OR", field), fallback);

    if (fallback.len)
        count_write(emitter);
    use->is_fallback = true;
    use->before = before;
    set_rest(emitter, use, C_TEXT(emitter, ",\n%s, %s", present, arguments));
}
