/* generate SEED COUNT OUTPUT: compiles random templates into one C file. After COUNT that read
 * either a context or a struct come half as many that need the struct. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "grammars.h"
#include "pipeline.h"
#include "reals/seeded.h"
#include "subject.h"
#include "support/c_syntax.h"
#include "write/emit/emit.h"

struct generator {
    struct arena arena;
    uint64_t seed;
    struct buffer code, table;
};

/* Every third is a common one, and the others take turns. The shift varies their dialects. */
static enum format format_for(size_t number)
{
    static const enum format common[] = {FORMAT_HTML, FORMAT_NONE, FORMAT_HTML, FORMAT_JSON};
    size_t turn = number - number / 3;
    size_t count = FORMAT_C + 1;

    if (number % 3 == 2)
        return common[number / 3 % COUNT_OF(common)];
    return (enum format)((turn + turn / count) % count);
}

/* These formats refuse nearly every tag in random text, unless that is in quotes. */
static const char *in_a_safe_place(struct arena *arena, enum format format, const char *text)
{
    if (format == FORMAT_YAML)
        return arena_format(arena, "a: \"%s\"", text);
    return format == FORMAT_PROMETHEUS ? arena_format(arena, "a{b=\"%s\"} 1", text) : text;
}

static struct options random_options(uint64_t *seed, size_t number)
{
    static const enum dialect dialects[] = {
        DIALECT_PERSONIFY, DIALECT_BRACES,    DIALECT_PERSONIFY, DIALECT_TEMPLESSER,
        DIALECT_PERSONIFY, DIALECT_HUMANIZED, DIALECT_PERSONIFY};
    static const enum missing missing[] = {MISSING_KEEP, MISSING_KEEP, MISSING_EMPTY, MISSING_EMPTY,
                                           MISSING_ERROR};
    struct options options = {.dialect = dialects[number % COUNT_OF(dialects)],
                              .format = format_for(number),
                              .compression = number % 5 % 2 ? COMPRESS_ALWAYS : COMPRESS_NEVER,
                              .pull = true};

    options.missing = missing[next_below(seed, COUNT_OF(missing))];
    options.and_gives_left = next_below(seed, 4) == 0;
    return options;
}

/* Gives false if the output format refuses the template. Any later error is a fault. */
static bool compile(struct generator *generator, const char *text, const struct options *options)
{
    struct arena *arena = &generator->arena;
    struct diagnostics diagnostics = {.text = {.arena = arena}};
    struct compilation compilation = {
        .arena = arena, .diagnostics = &diagnostics, .options = options};
    struct tree *tree = analyse_template(&compilation, source_new(arena, "random", slice_of(text)));

    if (diagnostics.errors)
        return false;
    prepare_for_c(&compilation, tree);
    if (diagnostics.errors) {
        buffer_add_text(&generator->code, "#error \"a random template does not bind\"\n");
        fprintf(stderr, "%s\n%s", text, buffer_text(&diagnostics.text));
        return true;
    }

    struct generated generated = emit_c(&compilation, tree);
    buffer_add(&generator->code, generated.header.data, generated.header.len);
    buffer_add(&generator->code, generated.source.data, generated.source.len);
    buffer_format(&generator->code, "DEFINE_COMPILED(%s);\n\n", options->name);
    return true;
}

static void add_subject(struct generator *generator, size_t number, bool needs_struct)
{
    struct arena *arena = &generator->arena;
    struct options options = random_options(&generator->seed, number);
    const char *text;

    /* Header and source share one file here, so the source's #include needs no header of its own.
     */
    options.header_name = "subject.h";
    options.name = arena_format(arena, "%s_%zu", needs_struct ? "bound" : "dynamic", number);
    if (needs_struct)
        bind_to_model(arena, &options);
    do {
        text = in_a_safe_place(arena, options.format,
                               random_template(arena, &generator->seed, &options));
        /* A script tells an absent key from null, and an item past a struct's count is null. */
        if (!needs_struct && (options.format == FORMAT_JS || strstr(text, "<script>")))
            options.missing = MISSING_EMPTY;
    } while (strlen(text) > 2000 || !compile(generator, text, &options));

    if (!needs_struct) {
        options.name = arena_format(arena, "bound_%zu", number);
        bind_to_model(arena, &options);
        compile(generator, text, &options);
    }

    buffer_format(&generator->code,
                  "#ifndef BOUND_%zu_MAX_SIZE\n#define BOUND_%zu_MAX_SIZE 0\n#endif\n", number,
                  number);
    buffer_format(&generator->table,
                  "{%s,\n{.dialect = %d, .format = %d, .missing = %d, .and_gives_left = %d},\n"
                  "%s, &bound_%zu, BOUND_%zu_MAX_SIZE},\n",
                  c_string(arena, slice_of(text)), (int)options.dialect, (int)options.format,
                  (int)options.missing, options.and_gives_left,
                  needs_struct ? "NULL" : arena_format(arena, "&dynamic_%zu", number), number,
                  number);
}

int main(int argc, char **argv)
{
    struct generator generator = {.code = {.arena = &generator.arena},
                                  .table = {.arena = &generator.arena}};

    if (argc != 4) {
        fputs("usage: generate SEED COUNT OUTPUT\n", stderr);
        return 2;
    }
    generator.seed = strtoull(argv[1], NULL, 10);
    size_t count = strtoul(argv[2], NULL, 10);
    size_t with_contexts = count;
    count += count / 2;
    for (size_t number = 0; number < count; number++)
        add_subject(&generator, number, number >= with_contexts);

    FILE *file = fopen(argv[3], "wb");
    if (file)
        fprintf(file,
                "%sconst struct subject subjects[] = {\n%s};\nconst size_t subject_count = %zu;\n",
                buffer_text(&generator.code), buffer_text(&generator.table), count);
    arena_free(&generator.arena);
    if (!file || fclose(file) != 0) {
        perror(argv[3]);
        return 1;
    }
    return 0;
}
