#include "template.h"

#include <stdlib.h>
#include <string.h>

#include "pipeline.h"
#include "write/emit/emit.h"
#include "write/pack/text_set.h"
#include "write/preview/preview.h"

enum {
    OPTION_BYTES = 2,
    MOST_OUTPUT = 1 << 16,
    MOST_TURNS = 2000 /* in one render, as a range or nested loops could else take years */
};

struct render {
    struct buffer output;
    size_t turns;
    pfy_status status;
};

static size_t turns;

/* The linker's --wrap sends the preview's calls of pfy_walk_next through here. */
const pfy_value *real_walk_next(pfy_writer *out, pfy_walk *walk) __asm__("__real_pfy_walk_next");
const pfy_value *counted_walk_next(pfy_writer *out, pfy_walk *walk) __asm__("__wrap_pfy_walk_next");

const pfy_value *counted_walk_next(pfy_writer *out, pfy_walk *walk)
{
    return ++turns > MOST_TURNS ? NULL : real_walk_next(out, walk);
}

static struct options options_from(enum dialect dialect, const uint8_t *data)
{
    static const char *const delimiters[][2] = {{NULL, NULL}, {"{{", "}}"}, {"<%", "%>"},
                                                {"*|", "|*"}, {"__", "__"}, {"(", ")"},
                                                {"\"", "#"},  {"A", "1"}};
    unsigned first = data[0] ^ (unsigned)'0';
    unsigned second = data[1] ^ (unsigned)'0';
    bool has_delimiters = dialect == DIALECT_PERSONIFY || dialect == DIALECT_BRACES;
    const char *const *chosen = delimiters[has_delimiters && (second & 0x80) ? second >> 4 & 7 : 0];

    return (struct options){
        .dialect = dialect,
        .format = (enum format)((first & 0xF) % (FORMAT_C + 1)),
        .missing = (enum missing)(first >> 4 & 3),
        .compression = (enum compression)(first >> 6),
        .and_gives_left = second & 1,
        .trim_blocks = second & 2,
        .pull = second & 4,
        .locale = second & 8 ? "de" : NULL,
        .open_delimiter = chosen[0],
        .close_delimiter = chosen[1],
        .name = "fuzzed",
        .header_name = "fuzzed.h",
    };
}

/* An INCLUDE or EMBED must not reach out of the folder that the fuzzer runs in. */
static bool may_name_another_folder(struct slice text, const char *word)
{
    for (size_t i = 0; i + strlen(word) <= text.len; i++) {
        if (!memcmp(text.data + i, word, strlen(word)))
            return memchr(text.data + i, '/', text.len - i) ||
                   memchr(text.data + i, '-', text.len - i);
    }
    return false;
}

static pfy_value last_argument(const pfy_call *call)
{
    return call->count ? call->args[call->count - 1] : pfy_nil();
}

static pfy_value joined_arguments(const pfy_call *call)
{
    for (size_t i = 0; i < call->count; i++)
        pfy_write_value(call->out, &call->args[i]);
    return pfy_written();
}

static const pfy_entry user[] = {PFY_ENTRY("k", PFY_STRING("Oslo"))};

static bool next_item(void *unused, size_t index, pfy_value *item)
{
    static const pfy_value items[] = {PFY_INT(7), PFY_STRING("<x>"), PFY_NIL, PFY_MAP(user)};

    (void)unused;
    if (index >= COUNT_OF(items))
        return false;
    *item = items[index];
    return true;
}

static bool collect(void *output, const char *data, size_t len)
{
    return buffer_sink(output, data, len) && ((struct buffer *)output)->len < MOST_OUTPUT;
}

/* The keys are the ones that the conformance cases, and so the corpus, use most. */
static struct render preview(struct arena *arena, const struct tree *tree)
{
    static const pfy_list_source source = {next_item, NULL};
    static const pfy_value one[] = {PFY_DOUBLE(0.1)};
    struct render render = {.output = {.arena = arena}};
    const pfy_entry entries[] = {
        PFY_ENTRY("name", PFY_STRING("Kim")),
        PFY_ENTRY("s", PFY_STRING("javascript:'\"<&>\0\xC3\xA9\xFF\n")),
        PFY_ENTRY("n", PFY_INT(2)),
        PFY_ENTRY("v", PFY_DOUBLE(-2.675)),
        PFY_ENTRY("big", PFY_UINT(UINT64_MAX)),
        PFY_ENTRY("zero", PFY_INT(0)),
        PFY_ENTRY("yes", PFY_BOOL(true)),
        PFY_ENTRY("no", PFY_BOOL(false)),
        PFY_ENTRY("nil", PFY_NIL),
        PFY_ENTRY("user", PFY_MAP(user)),
        PFY_ENTRY("rows", PFY_LIST(one)),
        PFY_ENTRY("xs", PFY_LAZY_LIST(&source, NULL)),
        PFY_ENTRY("last", PFY_FUNCTION(last_argument, NULL)),
        PFY_ENTRY("j", PFY_FUNCTION(joined_arguments, NULL)),
    };
    pfy_context context = PFY_MAP(entries);
    char window[61], scratch[4096];
    pfy_writer out = pfy_stream(window, sizeof window, collect, &render.output);
    struct failure failure;

    pfy_scratch(&out, scratch, sizeof scratch);
    turns = 0;
    render.status = preview_render(arena, tree, &out, &context, &failure);
    render.turns = turns;
    return render;
}

static bool is_whole(const struct render *render)
{
    return render->status == PFY_OK && render->turns <= MOST_TURNS;
}

/* --pack must accept whatever --compress=shared writes, and the hash shows that it read it right.
 */
static void read_back(struct arena *arena, struct slice code)
{
    struct diagnostics diagnostics = {.text = {.arena = arena}};
    struct text_set set;

    read_listing(&diagnostics, source_new(arena, "fuzzed.c", code), &set);
    if (diagnostics.errors)
        abort();
}

static void compile(struct compilation *compilation, const struct source *source)
{
    struct tree *tree = analyse_template(compilation, source);

    if (compilation->diagnostics->errors)
        return;
    struct render plain = preview(compilation->arena, tree);

    prepare_for_c(compilation, tree);
    if (compilation->diagnostics->errors)
        return;
    struct render optimised = preview(compilation->arena, tree);

    if (is_whole(&plain) && is_whole(&optimised) &&
        !slice_equal(buffer_slice(&plain.output), buffer_slice(&optimised.output)))
        abort();

    struct slice code = emit_c(compilation, tree).source;
    if (compilation->options->compression == COMPRESS_SHARED)
        read_back(compilation->arena, code);
}

int fuzz_template(enum dialect dialect, const uint8_t *data, size_t size)
{
    if (size < OPTION_BYTES)
        return 0;

    struct slice given = {(const char *)data + OPTION_BYTES, size - OPTION_BYTES};
    if (may_name_another_folder(given, "INCLUDE") || may_name_another_folder(given, "EMBED"))
        return 0;

    /* Not in the arena, so that the sanitiser sees a read past either end. */
    char *text = calloc(given.len + 1, 1);
    if (!text)
        return 0;
    memcpy(text, given.data, given.len);

    struct arena arena = {0};
    struct options options = options_from(dialect, data);
    struct diagnostics diagnostics = {.text = {.arena = &arena}};
    struct compilation compilation = {
        .arena = &arena, .diagnostics = &diagnostics, .options = &options};

    compile(&compilation, source_new(&arena, "fuzzed", (struct slice){text, given.len}));
    arena_free(&arena);
    free(text);
    return 0;
}
