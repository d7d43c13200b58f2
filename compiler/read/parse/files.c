#include "read/parse/files.h"

#include "read/decode/decode.h"
#include "support/limits.h"

struct reader {
    struct compilation *compilation;
    const struct front_end *front_end;
    struct table files, texts; /* by identity; the second are embedded */
    size_t bytes_read;
    bool gave_up;
    struct tag_count count; /* of each file once */
};

static void read_file(struct reader *reader, struct file *file, size_t depth);

static void refuse_size(struct reader *reader, struct span span)
{
    report_error(reader->compilation->diagnostics, span,
                 "a file counts each time it is included; split the template, or use a loop",
                 "the template is larger than %d MiB, with its includes expanded",
                 MAX_TEMPLATE_BYTES / (1024 * 1024));
    reader->gave_up = true;
}

static void refuse_depth(struct reader *reader, struct span span)
{
    report_error(reader->compilation->diagnostics, span, NULL,
                 "includes are nested more than %d deep", MAX_INCLUDE_DEPTH);
    reader->gave_up = true;
}

static struct file *new_file(struct reader *reader, const struct source *source)
{
    struct file *file = ARENA_NEW(reader->compilation->arena, struct file);

    file->source = source;
    file->included.arena = file->embedded.arena = reader->compilation->arena;
    return file;
}

static void **slot_of(struct reader *reader, const char *path, bool embeds)
{
    return table_slot(embeds ? &reader->texts : &reader->files,
                      slice_of(file_identity(reader->compilation->arena, path)));
}

static struct file *load_file(struct reader *reader, const char *path, const struct node *include,
                              size_t depth)
{
    struct span tag = include->span;
    const struct source *source = load_source(reader->compilation, path, INPUT_TEMPLATE, tag);
    struct file *file = new_file(reader, source);

    *slot_of(reader, path, include->include.embeds) = file;
    if (!source)
        return file;

    /* Text and INCLUDE tags each have the limit, so this much is too much however it divides. */
    reader->bytes_read += source->len;
    if (source->len > MAX_TEMPLATE_BYTES || reader->bytes_read > 2 * (size_t)MAX_TEMPLATE_BYTES)
        refuse_size(reader, tag);
    else if (depth > MAX_INCLUDE_DEPTH)
        refuse_depth(reader, tag);
    else if (include->include.embeds)
        file->text_bytes = source->len;
    else
        read_file(reader, file, depth);
    return file;
}

static struct file *resolve(struct reader *reader, const struct node *include, size_t depth)
{
    struct diagnostics *diagnostics = reader->compilation->diagnostics;
    const char *name = include->include.path;
    const char *path = find_file(reader->compilation, name, include->span.source);

    if (!path) {
        report_error(diagnostics, include->span,
                     "it is looked for beside this file, and then in each folder given with -I",
                     "cannot find the %s file \"%.200s\"",
                     include->include.embeds ? "embedded" : "included", name);
        return new_file(reader, NULL);
    }

    struct file *file = *slot_of(reader, path, include->include.embeds);
    if (file && file->measuring) {
        report_error(diagnostics, include->span,
                     "includes are expanded at compile time, so no test can end the cycle",
                     "include cycle: \"%s\" includes itself", name);
        return new_file(reader, NULL);
    }
    return file ? file : load_file(reader, path, include, depth);
}

static void add_include(struct reader *reader, struct file *file, const struct node *include,
                        size_t depth)
{
    struct slice name = slice_of(include->include.path);
    struct table *known = include->include.embeds ? &file->embedded : &file->included;
    struct file *inner = table_get(known, name);

    if (!inner) {
        inner = resolve(reader, include, depth + 1);
        *table_slot(known, name) = inner;
    }
    if (reader->gave_up)
        return;

    file->tag_bytes += inner->tag_bytes;
    file->text_bytes += inner->text_bytes;
    file->count.tags += inner->count.tags;
    file->count.parts += inner->count.parts;
    if (inner->source && inner->height >= file->height)
        file->height = inner->height + 1;

    if (depth + file->height > MAX_INCLUDE_DEPTH)
        refuse_depth(reader, include->span);
    else if (file->text_bytes > MAX_TEMPLATE_BYTES || file->tag_bytes > MAX_TEMPLATE_BYTES)
        refuse_size(reader, include->span);
    else if (!check_tag_count(reader->compilation->diagnostics, file->count, include->span))
        reader->gave_up = true;
}

static void read_file(struct reader *reader, struct file *file, size_t depth)
{
    struct parser parser = parser_new(reader->compilation, reader->front_end, file->source);

    parser.count = reader->count;
    parser.lookalikes = &reader->compilation->lookalikes;
    file->body = reader->front_end->parse(&parser);
    file->count.tags = parser.count.tags - reader->count.tags - parser.include_count;
    file->count.parts = parser.count.parts - reader->count.parts;
    reader->count = parser.count;
    reader->gave_up = parser.gave_up;

    for (size_t i = 0; i < parser.include_count; i++)
        file->tag_bytes += span_text(parser.includes[i]->span).len;
    file->text_bytes = file->source->len - file->tag_bytes;

    if (depth == 0 && parser.include_count)
        *slot_of(reader, file->source->path, false) = file;
    file->measuring = true;
    for (size_t i = 0; i < parser.include_count && !reader->gave_up; i++)
        add_include(reader, file, parser.includes[i], depth);
    file->measuring = false;
}

struct file *read_files(struct compilation *compilation, const struct front_end *front_end,
                        const struct source *source)
{
    struct reader reader = {compilation,
                            front_end,
                            {.arena = compilation->arena},
                            {.arena = compilation->arena},
                            .bytes_read = source->len};
    struct file *file = new_file(&reader, source);

    if (source->len > MAX_TEMPLATE_BYTES)
        refuse_size(&reader, (struct span){source, 0, 0});
    else
        read_file(&reader, file, 0);
    return reader.gave_up ? NULL : file;
}
