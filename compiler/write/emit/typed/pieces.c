/* The calls that typed built-ins are made of. */
#include <string.h>

#include "analyse/locale/locale.h"
#include "write/emit/typed/typed.h"

struct replay begin_replay(struct emitter *emitter, size_t most)
{
    struct code *code = &emitter->code;
    struct replay replay = {.done = declare(code, "size_t", "done", "0")};

    open_block(code, "do");
    replay.layer = declare_local(code, "pfy_replay", "replay");
    replay.suspension = suspend(emitter);
    add_line(code, "pfy_replay_begin(out, &%s, %s, %s);", replay.layer, replay.done,
             C_TEXT(emitter, most > INT16_MAX ? "PFY_SIZE(%zuul)" : "%zu", most));
    return replay;
}

void end_replay(struct emitter *emitter, struct replay replay)
{
    add_line(&emitter->code, "%s = pfy_replay_end(out, &%s);", replay.done, replay.layer);
    resume(emitter, replay.suspension);
    take_back_cursor(emitter);
    emit_pause(emitter);
    close_block(&emitter->code, C_TEXT(emitter, "} while (%s);", replay.done));
}

void emit_piece(struct emitter *emitter, const char *put, const char *ordinary,
                const char *arguments, size_t most)
{
    if (emitter->code.pausable && most > PFY_PULL_SPILL) {
        struct replay replay = begin_replay(emitter, most);
        emit_piece(emitter, put, ordinary, arguments, most);
        end_replay(emitter, replay);
        return;
    }
    if (put)
        add_line(&emitter->code, "%s, %s);", writing_call(emitter, put, ordinary), arguments);
    else
        emit_ordinary(emitter, C_TEXT(emitter, "%s(out, %s)", ordinary, arguments));
    emit_pause(emitter);
}

void emit_fixed(struct emitter *emitter, bool is_float, const char *arguments, size_t most)
{
    if (emitter->code.pausable && most > PFY_PULL_SPILL) {
        struct replay replay = begin_replay(emitter, most);
        emit_fixed(emitter, is_float, arguments, most);
        end_replay(emitter, replay);
        return;
    }
    emit_joined(emitter, is_float ? "fixed_float" : "fixed_double", arguments);
    emit_pause(emitter);
}

void emit_repeated(struct emitter *emitter, char byte, const char *count, size_t most)
{
    emit_piece(emitter, "pfy_put_repeated", "pfy_write_repeated",
               C_TEXT(emitter, "'%c', %s", byte, count), most);
}

void emit_unsigned(struct emitter *emitter, const char *number, const char *size)
{
    emit_place(emitter, &(struct place){.kind = PLACE_UNSIGNED, .value = number, .size = size},
               NULL);
}

void emit_resumable(struct emitter *emitter, const char *kernel, const struct place *text,
                    const struct escaper *escaper)
{
    struct code *code = &emitter->code;
    const char *call = C_TEXT(emitter, "%s(out, %s, %s, %s", kernel,
                              escaper_pointer(emitter, escaper), text->value, text->length);

    if (!code->pausable) {
        emit_ordinary(emitter, C_TEXT(emitter, "%s, 0)", call));
        return;
    }
    const char *done = declare(code, "size_t", "done", "0");
    open_block(code, C_TEXT(emitter, "while (%s < %s)", done, text->length));
    emit_ordinary(emitter, C_TEXT(emitter, "%s = %s, %s)", done, call, done));
    emit_pause(emitter);
    close_block(code, "}");
}

void emit_own(struct emitter *emitter, struct slice text, const struct escaper *escaper)
{
    emit_text(emitter, escaped_text(emitter->arena, escaper, text));
}

struct slice locale_word(const struct emitter *emitter, pfy_words list, size_t index)
{
    const char *word = emitter->tree->locale->runtime.words[list];

    for (; index && strchr(word, '|'); index--)
        word = strchr(word, '|') + 1;
    return (struct slice){word, strcspn(word, "|")};
}

void emit_word(struct emitter *emitter, pfy_words list, size_t count, const char *index,
               const struct escaper *escaper)
{
    struct buffer labels = {.arena = emitter->arena};
    struct buffer names = {.arena = emitter->arena};

    for (size_t i = 0; i < count; i++) {
        struct slice word = escaped_text(emitter->arena, escaper, locale_word(emitter, list, i));
        if (i)
            buffer_add_char(&labels, '\0');
        buffer_add(&labels, word.data, word.len);
        buffer_format(&names, ",\n%s", c_name_constant(emitter->arena, "PFY_NAME", word));
    }

    /* A name is a constant, so a pulled render can come back to one of any length. */
    const char *table = names_constant(
        emitter, C_TEXT(emitter, "%s%s", c_string(emitter->arena, buffer_slice(&labels)),
                        buffer_text(&names)));
    emit_piece(emitter, "pfy_put_flash_name", "pfy_write_flash_name",
               C_TEXT(emitter, "PFY_NAME_AT(%s, %s)", table, index), 0);
}

const char *locale_pointer(struct emitter *emitter, unsigned parts)
{
    emitter->locale_parts |= parts;
    return C_TEXT(emitter, "&%s_locale", emitter->options->name);
}

struct aside begin_aside(struct emitter *emitter, size_t most)
{
    struct code *code = &emitter->code;
    struct aside aside = {.is_brief = most && most < sizeof((pfy_long_text){0}).data};
    const char *type = !aside.is_brief                           ? "pfy_value"
                       : most < sizeof((pfy_short_text){0}).data ? "pfy_short_text"
                                                                 : "pfy_long_text";

    /* A value may point to the text, and be used after the branch that made it. */
    aside.text =
        declare_outside(code, type, "text", emitter->statement->depth, emitter->statement->start);
    aside.layer =
        aside.is_brief ? declare_local(code, "pfy_brief", "brief") : begin_capture(emitter);
    if (aside.is_brief)
        add_line(code, "pfy_brief_begin(out, &%s, %s.data, sizeof %s.data);", aside.layer,
                 aside.text, aside.text);
    aside.suspension = suspend(emitter);
    return aside;
}

struct place *end_aside(struct emitter *emitter, struct aside aside)
{
    resume(emitter, aside.suspension);
    if (aside.is_brief)
        add_line(&emitter->code, "%s.len = pfy_brief_end(out, &%s);", aside.text, aside.layer);
    else
        end_capture(emitter, aside.layer, "PFY_MARK_DATA", aside.text);

    struct place *text = place_of_slice(
        emitter, aside.is_brief ? aside.text : C_TEXT(emitter, "%s.as.string", aside.text));
    text->capacity = C_TEXT(emitter, "%s + 1", text->length); /* it has its terminator */
    return text;
}
