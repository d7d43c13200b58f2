#include "cli/serve/links.h"

#include <string.h>

#include "cli/serve/folder.h"
#include "cli/serve/markup.h"
#include "cli/serve/urls.h"
#include "compilation.h"
#include "read/decode/files.h"

/* A file that is yet to be searched. */
struct document {
    struct document *next;
    const char *name;
    const char *base;      /* the folder that its URLs start from; NULL if that is another site's */
    const char *page_base; /* where a script's may start from instead */
};

struct search {
    struct links *links;
    struct document *current, *waiting;
};

static bool is_elsewhere(struct slice url)
{
    if (starts_with(url, "//"))
        return true;
    take_until_any(&url, ":/");
    return starts_with(url, ":");
}

/* The name that a browser would ask for, or NULL. */
static const char *resolve(struct arena *arena, const char *base, struct slice url)
{
    skip_any(&url, BLANKS);
    url = take_until_any(&url, "?#");
    while (url.len && strchr(BLANKS, url.data[url.len - 1]))
        url.len--;

    const char *path = base && !is_elsewhere(url) ? percent_decode(arena, url) : NULL;
    if (!path)
        return NULL;

    char *name = arena_format(arena, "%s%s", *path == '/' ? "" : base, path + (*path == '/'));
    size_t len = 0;
    for (struct slice rest = slice_of(name); rest.len;) {
        struct slice step = take_until_any(&rest, "/");
        size_t slash = rest.len > 0;
        advance(&rest, slash);
        if (is_named(step, "..")) {
            for (len -= len > 0; len > 0 && name[len - 1] != '/';)
                len--;
        } else if (!is_named(step, ".")) {
            memmove(name + len, step.data, step.len + slash);
            len += step.len + slash;
        }
    }
    name[len] = '\0';
    return name;
}

static bool is_markup(const struct file_type *type)
{
    return type->role == ROLE_MARKUP || strcmp(type->endings, "svg") == 0;
}

static void add_name(struct search *search, const char *name, enum url_place place)
{
    struct table *names = &search->links->names;

    if (!name || !*name || name_refusal(name) || table_get(names, slice_of(name)))
        return;

    const struct file_type *type = file_type_of(name);
    if ((place != URL_LINK && type->role == ROLE_SOURCE) ||
        (place == URL_WORD && type->role == ROLE_UNKNOWN && !strchr(name, '/')))
        return;
    *table_slot(names, slice_of(name)) = names;
    if (!is_markup(type) && type->role != ROLE_CODE)
        return;

    struct document *document = ARENA_NEW(names->arena, struct document);
    const struct document *from = search->current;
    *document = (struct document){search->waiting, name, path_folder(names->arena, name), NULL};
    if (type->role == ROLE_CODE)
        document->page_base = from->page_base ? from->page_base : from->base;
    search->waiting = document;
}

static void add_url(void *user, struct slice url, enum url_place place)
{
    struct search *search = user;
    struct document *from = search->current;
    struct arena *arena = search->links->names.arena;

    /* Of `lang/${code}.json`, the folder is known. */
    if (place == URL_STRING)
        url = take_until(&url, "${");

    const char *name = resolve(arena, from->base, url);
    if (place == URL_BASE) {
        from->base = name ? path_folder(arena, name) : NULL;
        return;
    }
    add_name(search, name, place);
    if (from->page_base && from->base && strcmp(from->page_base, from->base) != 0)
        add_name(search, resolve(arena, from->page_base, url), place);
}

void links_gather(struct links *links, struct slice page)
{
    struct arena *arena = links->names.arena;
    struct document first = {.base = ""};
    struct search search = {links, &first, NULL};
    struct url_finder finder = {arena, add_url, &search};

    find_urls_in_markup(&finder, page);
    while (search.waiting) {
        const char *name = search.waiting->name;
        search.current = search.waiting;
        search.waiting = search.waiting->next;

        watch_file(links->watch, path_join(arena, links->folder, name));
        struct slice text = read_inside(arena, links->folder, name);
        if (is_markup(file_type_of(name)))
            find_urls_in_markup(&finder, text);
        else
            find_urls_in_code(&finder, text);
    }
}

bool links_lead_to(const struct links *links, const char *name, bool page_asks)
{
    enum role role = file_type_of(name)->role;
    struct slice folder = {name, (size_t)(path_basename(name) - name)};

    if (table_get(&links->names, slice_of(name)))
        return true;
    return page_asks && (role == ROLE_CODE || role == ROLE_MEDIA ||
                         (role == ROLE_DATA && table_get(&links->names, folder)));
}
