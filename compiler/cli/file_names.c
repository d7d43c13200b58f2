#include "cli/file_names.h"

#include <string.h>

#include "read/decode/files.h"

/* No extension may be added: a file that has it would change its format, and so its output. */
static const struct {
    const char *extension;
    enum format format;
} format_extensions[] = {
    {"none", FORMAT_NONE},     {"txt", FORMAT_NONE},   {"html", FORMAT_HTML},
    {"htm", FORMAT_HTML},      {"shtml", FORMAT_HTML}, {"xhtml", FORMAT_XHTML},
    {"xml", FORMAT_XML},       {"svg", FORMAT_XML},    {"rss", FORMAT_XML},
    {"atom", FORMAT_XML},      {"json", FORMAT_JSON},  {"jsonl", FORMAT_JSON},
    {"geojson", FORMAT_JSON},  {"url", FORMAT_URL},    {"csv", FORMAT_CSV},
    {"shell", FORMAT_SHELL},   {"sh", FORMAT_SHELL},   {"bash", FORMAT_SHELL},
    {"header", FORMAT_HEADER}, {"c", FORMAT_C},        {"h", FORMAT_C},
};

static const struct likely_format likely_formats[] = {
    {"js", "--escape=js"},
    {"mjs", "--escape=js"},
    {"cjs", "--escape=js"},
    {"ts", "--escape=js"},
    {"css", "--escape=css"},
    {"scss", "--escape=css"},
    {"less", "--escape=css"},
    {"yaml", "--escape=yaml"},
    {"yml", "--escape=yaml"},
    {"prom", "--escape=prometheus"},
    {"prometheus", "--escape=prometheus"},
    {"tsv", "--escape=csv --separator=tab"},
    {"ndjson", "--escape=json"},
    {"webmanifest", "--escape=json"},
    {"json5", "--escape=json"},
    {"jsonc", "--escape=json"},
    {"topojson", "--escape=json"},
    {"har", "--escape=json"},
    {"toml", "--escape=json"},
    {"gpx", "--escape=xml"},
    {"kml", "--escape=xml"},
    {"tcx", "--escape=xml"},
    {"plist", "--escape=xml"},
    {"xsl", "--escape=xml"},
    {"xslt", "--escape=xml"},
    {"xsd", "--escape=xml"},
    {"wsdl", "--escape=xml"},
    {"opml", "--escape=xml"},
    {"rdf", "--escape=xml"},
    {"xaml", "--escape=xml"},
    {"ini", "--escape=header"},
    {"conf", "--escape=header"},
    {"cfg", "--escape=header"},
    {"properties", "--escape=header"},
    {"eml", "--escape=header"},
    {"http", "--escape=header"},
    {"env", "--escape=shell"},
    {"zsh", "--escape=shell"},
    {"ksh", "--escape=shell"},
    {"cc", "--escape=c"},
    {"cpp", "--escape=c"},
    {"hpp", "--escape=c"},
    {"ino", "--escape=c"},
    {"shtm", "--escape=html"},
    {"ssi", "--escape=html"},
    {"sql", NULL},
    {"py", NULL},
    {"lua", NULL},
    {"php", NULL},
    {"ps1", NULL},
    {"bat", NULL},
    {"tex", NULL},
};

bool is_standard_stream(const char *path)
{
    return path && strcmp(path, "-") == 0;
}

static bool is_digit(char byte)
{
    return byte >= '0' && byte <= '9';
}

static bool fits_identifier(char byte)
{
    return is_digit(byte) || byte == '_' || ((byte | 0x20) >= 'a' && (byte | 0x20) <= 'z');
}

bool is_identifier(const char *text)
{
    const char *end = text;

    while (fits_identifier(*end))
        end++;
    return end > text && !*end && !is_digit(*text);
}

enum dialect dialect_for_file(const char *path)
{
    const char *dot = strrchr(path_basename(path), '.');

#define X(name, word)                    \
    if (dot && same_word(dot + 1, word)) \
        return DIALECT_##name;
    DIALECTS(X)
#undef X
    return DIALECT_PERSONIFY;
}

/* The last of a name's extensions that chooses a format, or NULL. */
static const enum format *chosen_format(struct arena *arena, const char *path)
{
    char *name = arena_format(arena, "%s", path_basename(path));

    for (char *dot = strrchr(name, '.'); dot; dot = strrchr(name, '.')) {
        for (size_t i = 0; i < COUNT_OF(format_extensions); i++) {
            if (same_word(dot + 1, format_extensions[i].extension))
                return &format_extensions[i].format;
        }
        *dot = '\0';
    }
    return NULL;
}

enum format format_for_file(struct arena *arena, const char *path)
{
    const enum format *chosen = chosen_format(arena, path);

    return chosen ? *chosen : FORMAT_NONE;
}

const struct likely_format *likely_format_for_file(struct arena *arena, const char *path)
{
    char *name = arena_format(arena, "%s", chosen_format(arena, path) ? "" : path_basename(path));

    for (char *dot = strrchr(name, '.'); dot; dot = strrchr(name, '.')) {
        for (size_t i = 0; i < COUNT_OF(likely_formats); i++) {
            if (same_word(dot + 1, likely_formats[i].extension))
                return &likely_formats[i];
        }
        *dot = '\0';
    }
    return NULL;
}

const char *name_for_file(struct arena *arena, const char *path)
{
    const char *file = is_standard_stream(path) ? "" : path_basename(path);
    struct buffer name = {.arena = arena};

    if (is_digit(*file))
        buffer_add_text(&name, "template_");
    for (const char *at = file; *at && *at != '.'; at++) {
        if (fits_identifier(*at))
            buffer_add_char(&name, *at);
        else if ((*at & 0xC0) != 0x80)
            buffer_add_char(&name, '_');
    }
    return name.len ? buffer_text(&name) : "template";
}

const char *header_for_source(struct arena *arena, const char *path)
{
    const char *dot = strrchr(path_basename(path), '.');

    return arena_format(arena, "%.*s.h", (int)(dot ? (size_t)(dot - path) : strlen(path)), path);
}

/* The absolute path of a file's folder, with a slash at its end. Of a folder that is yet to be
 * made, the part that exists is resolved. */
static const char *resolve_folder(struct arena *arena, const char *path)
{
    const char *folder = path_folder(arena, path);
    const char *resolved = path_resolve(arena, *folder ? folder : ".");

    if (resolved)
        return path_join(arena, resolved, "");
    if (!*folder)
        return "";

    const char *unmade = arena_copy(arena, folder, strlen(folder) - 1);
    const char *name = path_basename(unmade);
    const char *parent = resolve_folder(arena, unmade);
    return *name && strcmp(name, ".") != 0 ? arena_format(arena, "%s%s/", parent, name) : parent;
}

const char *relative_path(struct arena *arena, const char *from, const char *to)
{
    const char *start = resolve_folder(arena, from);
    const char *goal = resolve_folder(arena, to);
    struct buffer path = {.arena = arena};
    size_t shared = 0;

    for (size_t i = 0; start[i] && start[i] == goal[i]; i++) {
        if (start[i] == '/')
            shared = i + 1;
    }
    /* Nothing is shared between two drives, and then only the whole path will do. */
    for (size_t i = shared; shared > 0 && start[i]; i++) {
        if (start[i] == '/')
            buffer_add_text(&path, "../");
    }
    buffer_format(&path, "%s%s", goal + shared, path_basename(to));
    return buffer_text(&path);
}
