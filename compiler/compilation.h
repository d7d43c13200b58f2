/* What every stage of one run is given. */
#ifndef PFYC_COMPILATION_H
#define PFYC_COMPILATION_H

#include "support/diagnostics.h"

#define DIALECTS(X)             \
    X(PERSONIFY, "personify")   \
    X(TEMPLESSER, "templesser") \
    X(HUMANIZED, "humanized")   \
    X(BRACES, "braces")

#define FORMATS(X)              \
    X(NONE, "none")             \
    X(HTML, "html")             \
    X(XHTML, "xhtml")           \
    X(CSS, "css")               \
    X(XML, "xml")               \
    X(JSON, "json")             \
    X(JS, "js")                 \
    X(URL, "url")               \
    X(CSV, "csv")               \
    X(SHELL, "shell")           \
    X(YAML, "yaml")             \
    X(PROMETHEUS, "prometheus") \
    X(HEADER, "header")         \
    X(C, "c")

enum dialect {
#define X(name, word) DIALECT_##name,
    DIALECTS(X)
#undef X
};

enum format {
#define X(name, word) FORMAT_##name,
    FORMATS(X)
#undef X
};

enum missing {
    MISSING_UNSTATED, /* the dialect's own rule, and an error for a key that no struct has */
    MISSING_KEEP,
    MISSING_EMPTY,
    MISSING_ERROR
};

enum compression {
    COMPRESS_NEVER,
    COMPRESS_IF_SMALLER,
    COMPRESS_SHARED, /* the texts are left for --pack */
    COMPRESS_ALWAYS  /* for tests, whose texts are short */
};

struct names {
    const char **items;
    size_t count;
};

/* All zeros is the default of each. */
struct options {
    enum dialect dialect;
    enum format format;
    enum missing missing;
    enum compression compression;
    bool format_is_stated; /* by --escape, and not by the file's name */
    bool and_gives_left, trim_blocks, pull;
    bool strict;    /* a key that can never resolve is an error, whatever `missing` says */
    bool bom;       /* the output starts with a byte-order mark */
    char separator; /* between the fields of CSV; 0 leaves it to the template */
    struct names raw_keys;
    const char *open_delimiter, *close_delimiter;
    const char *encoding;
    const char *locale;
    struct names include_dirs;

    const char *struct_name;
    struct names headers;
    struct names counts; /* each is [STRUCT.]LIST=COUNT */
    struct names fields; /* each is [STRUCT.]NAME=KIND */
    bool explain;

    const char *name;        /* the prefix of generated names: a C identifier */
    const char *header_name; /* how the generated source includes its header */
    /* From the generated header to a bound one of the same name, which that name would not reach.
     * NULL if there is none. */
    const char *namesake_path;
};

/* Learns of each path before it is read or looked for, whether there is such a file or not. */
struct watcher {
    void (*will_read)(void *user, const char *path); /* may be NULL */
    void *user;
};

struct compilation {
    struct arena *arena;
    struct diagnostics *diagnostics;
    const struct options *options;
    struct names files_read; /* for the depfile */
    struct watcher watcher;
    struct lookalike *lookalikes;
};

static inline void names_add(struct arena *arena, struct names *names, const char *name)
{
    names->items = arena_extend(arena, names->items, names->count, sizeof *names->items);
    names->items[names->count++] = name;
}

#endif
