#include "read/decode/decode.h"

#include <string.h>

#include "read/decode/code_page.h"
#include "read/decode/files.h"
#include "read/decode/unicode.h"
#include "support/limits.h"

enum {
    MEBIBYTE = 1024 * 1024,
    MAX_DATA_BYTES = 256 * MEBIBYTE,
    SHOWN_AFTER_BAD_BYTE = 200
};

struct input {
    struct compilation *compilation;
    const char *path; /* as messages show it */
    enum input_kind kind;
    struct span named_at;
};

static bool means_bytes(const char *encoding)
{
    return encoding && same_word(encoding, "bytes");
}

static bool means_utf8(const char *encoding)
{
    return same_word(encoding, "utf-8") || same_word(encoding, "utf8");
}

bool encoding_is_known(const char *name)
{
    return means_bytes(name) || means_utf8(name) || code_page_is_known(name);
}

static size_t size_limit(const struct input *input)
{
    return input->kind == INPUT_DATA ? MAX_DATA_BYTES : MAX_TEMPLATE_BYTES;
}

static void report_too_large(const struct input *input)
{
    report_error(input->compilation->diagnostics, input->named_at, NULL,
                 "'%s' is too large: the limit is %zu MiB", input->path,
                 size_limit(input) / MEBIBYTE);
}

static const struct source *accept_text(const struct input *input, struct slice text)
{
    if (text.len > size_limit(input)) {
        report_too_large(input);
        return NULL;
    }
    return source_new(input->compilation->arena, input->path, text);
}

/* A span for a bad byte, in a source that can be shown: the good text, and then what follows it
 * with a question mark for each byte that is not ASCII. */
static struct span span_after(const struct input *input, struct slice good, struct slice rest)
{
    struct buffer shown = {.arena = input->compilation->arena};

    buffer_add(&shown, good.data, good.len);
    for (size_t i = 0; i < rest.len && i < SHOWN_AFTER_BAD_BYTE; i++)
        buffer_add(&shown, rest.data[i] & 0x80 ? "?" : &rest.data[i], 1);
    return (struct span){source_new(shown.arena, input->path, buffer_slice(&shown)),
                         (uint32_t)good.len, (uint32_t)good.len + 1};
}

static const struct source *accept_utf8(const struct input *input, struct slice bytes, bool marked)
{
    size_t valid = utf8_valid_length(bytes);
    if (valid == bytes.len || input->kind == INPUT_HEADER || bytes.len > size_limit(input))
        return accept_text(input, bytes);

    const char *hint = "save it as UTF-8, or name its encoding, as in --encoding=cp1252; "
                       "--encoding=bytes passes every byte through";
    if (marked)
        hint = "its byte-order mark says UTF-8, so it may be damaged; save it as UTF-8 again";
    else if (input->kind == INPUT_DATA)
        hint = "save it as UTF-8, or name its encoding, as in --encoding=cp1252";

    struct slice rest = {bytes.data + valid, bytes.len - valid};
    report_error(input->compilation->diagnostics,
                 span_after(input, (struct slice){bytes.data, valid}, rest), hint,
                 "invalid UTF-8 (byte 0x%02X)", (unsigned char)*rest.data);
    return NULL;
}

static const struct source *refuse_conversion(const struct input *input, struct slice good,
                                              const char *encoding, const char *hint)
{
    report_error(input->compilation->diagnostics, span_after(input, good, slice_of("?")), hint,
                 "invalid %s", encoding);
    return NULL;
}

static const struct source *decode_unicode(const struct input *input, struct slice bytes,
                                           const struct unicode_form *form)
{
    struct buffer text = {.arena = input->compilation->arena};

    if (form->unit_size == 1)
        return accept_utf8(input, bytes, true);
    if (convert_wide(&text, form, bytes))
        return accept_text(input, buffer_slice(&text));
    return refuse_conversion(input, buffer_slice(&text), form->name,
                             "it may be cut short or damaged; save it as UTF-8");
}

static const struct source *decode_named(const struct input *input, struct slice bytes,
                                         const char *encoding)
{
    struct buffer text = {.arena = input->compilation->arena};

    if (convert_code_page(&text, encoding, bytes))
        return accept_text(input, buffer_slice(&text));
    return refuse_conversion(input, buffer_slice(&text), encoding,
                             "check that --encoding names the encoding that it was saved in");
}

/* --encoding is about templates. It reaches JSON only if that cannot be read as UTF-8. */
static const char *stated_encoding(const struct input *input, struct slice bytes)
{
    const char *encoding = input->compilation->options->encoding;

    if (input->kind == INPUT_TEMPLATE || !encoding)
        return encoding;
    if (input->kind == INPUT_HEADER || means_bytes(encoding) || form_by_content(bytes, false))
        return NULL;
    return utf8_valid_length(bytes) < bytes.len ? encoding : NULL;
}

static const struct source *note_mark(const struct input *input, const struct source *source)
{
    if (!source)
        return NULL;

    struct source *marked = ARENA_NEW(input->compilation->arena, struct source);
    *marked = *source;
    marked->had_mark = true;
    return marked;
}

static const struct source *decode(const struct input *input, struct slice bytes)
{
    const char *encoding = stated_encoding(input, bytes);
    if (means_bytes(encoding))
        return accept_text(input, bytes);

    const struct unicode_form *form = form_by_mark(bytes);
    if (form) {
        struct slice rest = {bytes.data + form->mark.len, bytes.len - form->mark.len};
        return note_mark(input, decode_unicode(input, rest, form));
    }
    if (encoding && !means_utf8(encoding))
        return decode_named(input, bytes, encoding);
    form = encoding ? NULL : form_by_content(bytes, input->kind == INPUT_TEMPLATE);
    return form ? decode_unicode(input, bytes, form) : accept_utf8(input, bytes, false);
}

/* Why a file cannot be read, or NULL once it has been. */
static const char *read_input(const struct input *input, const char *path, size_t limit,
                              struct slice *bytes)
{
    struct compilation *compilation = input->compilation;
    int problem = 0;

    if (strcmp(path, "-") == 0) {
        problem = read_stream(compilation->arena, stdin, limit, bytes);
    } else {
        enum file_kind kind = look_for_input(compilation, path);
        if (kind == FILE_FOLDER)
            return "it is a folder";
        /* A pipe could keep pfyc waiting for ever, so only the command line may name one, and
         * only to be read once. */
        if (kind == FILE_SPECIAL && (input->named_at.source || compilation->watcher.will_read))
            return "it is not a regular file";
        problem = read_file(compilation->arena, path, limit, bytes);
        if (kind == FILE_REGULAR)
            names_add(compilation->arena, &compilation->files_read, path);
    }
    return problem ? strerror(problem) : NULL;
}

const struct source *load_source(struct compilation *compilation, const char *path,
                                 enum input_kind kind, struct span named_at)
{
    struct input input = {compilation, strcmp(path, "-") == 0 ? "<stdin>" : path, kind, named_at};
    /* In UTF-16, a template that is within the limit takes up to twice the bytes, and a mark. */
    size_t limit = kind == INPUT_DATA ? MAX_DATA_BYTES : 2 * (MAX_TEMPLATE_BYTES + 1);
    struct slice bytes;

    const char *problem = read_input(&input, path, limit, &bytes);
    if (problem) {
        report_error(compilation->diagnostics, named_at, NULL, "cannot read '%s': %s", input.path,
                     problem);
        return NULL;
    }
    if (bytes.len > limit) {
        report_too_large(&input);
        return NULL;
    }
    return decode(&input, bytes);
}
