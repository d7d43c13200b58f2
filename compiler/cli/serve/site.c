#include "cli/serve/site.h"

#include <stdio.h>
#include <string.h>

#include "cli/file_names.h"
#include "cli/render.h"
#include "cli/serve/markup.h"
#include "cli/system.h"
#include "read/decode/files.h"

/* Else requests for ever new names would fill the memory. */
enum {
    MOST_WATCHED = 10000
};

static const char out_of_memory_message[] = "pfyc: error: out of memory\n";

static void will_read(void *watch, const char *path)
{
    watch_file(watch, path);
}

static const char *without_colour(struct arena *arena, struct slice rest)
{
    struct buffer plain = {.arena = arena};

    while (rest.len) {
        struct slice part = take_until(&rest, "\033[");
        buffer_add(&plain, part.data, part.len);
        take_until_any(&rest, "m");
        advance(&rest, 1);
    }
    return buffer_text(&plain);
}

static void render(struct site *site, struct arena *arena)
{
    const struct arguments *arguments = site->arguments;
    struct diagnostics diagnostics = {.text = {.arena = arena},
                                      .colour = site->colour,
                                      .warnings_are_errors =
                                          arguments->werror || arguments->options.strict,
                                      .notes_are_errors = arguments->options.strict};
    struct compilation compilation = {.arena = arena,
                                      .diagnostics = &diagnostics,
                                      .options = &arguments->options,
                                      .watcher = {will_read, &site->watch}};

    struct slice output = preview_template(&compilation, arguments);
    fputs(buffer_text(&diagnostics.text), stderr);
    if (diagnostics.errors) {
        site->fault = without_colour(&site->arena, buffer_slice(&diagnostics.text));
        return;
    }

    struct arena kept = {.out_of_memory = arena->out_of_memory};
    site->output = (struct slice){arena_copy(&kept, output.data, output.len), output.len};
    arena_free(&site->output_arena);
    site->output_arena = kept;
}

/* A function of its own, because longjmp leaves the locals beside a setjmp undefined. */
static void render_guarded(struct site *site, struct arena *arena)
{
    jmp_buf out_of_memory;
    jmp_buf *outer = site->arena.out_of_memory;

    if (setjmp(out_of_memory)) {
        fputs(out_of_memory_message, stderr);
        site->fault = out_of_memory_message;
    } else {
        arena->out_of_memory = site->arena.out_of_memory = &out_of_memory;
        render(site, arena);
    }
    arena->out_of_memory = site->output_arena.out_of_memory = NULL;
    site->arena.out_of_memory = outer;
}

void site_render(struct site *site)
{
    const char *path = site->arguments->template_path;
    struct arena arena = {0};

    arena_free(&site->arena);
    site->watch = (struct watch){.paths = {.arena = &site->arena}};
    site->links = (struct links){site->folder, &site->watch, {.arena = &site->arena}};
    site->has_links = site->is_stale = false;
    site->fault = NULL;
    snprintf(site->version, sizeof site->version, "%s-%lu", site->run_name, ++site->renders);

    fprintf(stderr, "pfyc: rendering %s\n", path);
    render_guarded(site, &arena);
    arena_free(&arena);
    fprintf(stderr, "pfyc: watching; the page %s\n", site->fault ? "has a fault" : "is ready");
}

/* page.html, for page.html.pfy or page.html.braces. */
static const char *page_name_for(struct arena *arena, const char *path)
{
    const char *name = path_basename(path);
    const char *dot = strrchr(name, '.');

    if (dot && (same_word(dot, ".pfy") || same_word(dot, ".personify") ||
                dialect_for_file(name) != DIALECT_PERSONIFY))
        return arena_copy(arena, name, (size_t)(dot - name));
    return name;
}

void site_open(struct site *site, const struct arguments *arguments,
               const struct diagnostics *diagnostics)
{
    struct arena *arena = diagnostics->text.arena;

    *site = (struct site){.arguments = arguments,
                          .colour = diagnostics->colour,
                          .folder = path_folder(arena, arguments->template_path),
                          .page_name = page_name_for(arena, arguments->template_path),
                          .run_name = unique_word(arena),
                          .output = slice_of("")};
    site_render(site);
}

void site_close(struct site *site)
{
    arena_free(&site->arena);
    arena_free(&site->output_arena);
}

bool site_is_stale(struct site *site)
{
    site->is_stale = site->is_stale || watch_sees_change(&site->watch);
    return site->is_stale;
}

bool site_is_html(const struct site *site)
{
    enum format format = site->arguments->options.format;

    return format == FORMAT_HTML || format == FORMAT_XHTML;
}

bool site_admits(struct site *site, struct arena *arena, const char *name, bool page_asks)
{
    if (!site->has_links && site_is_html(site))
        links_gather(&site->links, site->output);
    site->has_links = true;

    if (!links_lead_to(&site->links, name, page_asks))
        return false;
    if (site->watch.paths.count < MOST_WATCHED)
        watch_file(&site->watch, path_join(arena, site->folder, name));
    return true;
}
