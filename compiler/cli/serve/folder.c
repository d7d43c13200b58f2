#include "cli/serve/folder.h"

#include <ctype.h>
#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <sys/stat.h>
#include <unistd.h>

#include "read/decode/files.h"
#include "support/limits.h"
#include "support/source.h"

#define UTF8 "; charset=utf-8"

static const struct file_type types[] = {
    {"html htm shtml", "text/html" UTF8, ROLE_MARKUP},
    {"xhtml", "application/xhtml+xml" UTF8, ROLE_MARKUP},
    {"css", "text/css" UTF8, ROLE_CODE},
    {"js mjs cjs", "text/javascript" UTF8, ROLE_CODE},
    {"webmanifest", "application/manifest+json", ROLE_CODE},
    {"svg", "image/svg+xml", ROLE_MEDIA},
    {"png", "image/png", ROLE_MEDIA},
    {"jpg jpeg", "image/jpeg", ROLE_MEDIA},
    {"gif", "image/gif", ROLE_MEDIA},
    {"webp", "image/webp", ROLE_MEDIA},
    {"avif", "image/avif", ROLE_MEDIA},
    {"bmp", "image/bmp", ROLE_MEDIA},
    {"ico", "image/x-icon", ROLE_MEDIA},
    {"woff", "font/woff", ROLE_MEDIA},
    {"woff2", "font/woff2", ROLE_MEDIA},
    {"ttf", "font/ttf", ROLE_MEDIA},
    {"otf", "font/otf", ROLE_MEDIA},
    {"mp3", "audio/mpeg", ROLE_MEDIA},
    {"wav", "audio/wav", ROLE_MEDIA},
    {"ogg", "audio/ogg", ROLE_MEDIA},
    {"mp4", "video/mp4", ROLE_MEDIA},
    {"webm", "video/webm", ROLE_MEDIA},
    {"vtt", "text/vtt" UTF8, ROLE_MEDIA},
    {"wasm", "application/wasm", ROLE_MEDIA},
    {"json map", "application/json", ROLE_DATA},
    {"xml", "application/xml", ROLE_DATA},
    {"csv", "text/csv" UTF8, ROLE_DATA},
    {"txt md log", "text/plain" UTF8, ROLE_DOCUMENT},
    {"pdf", "application/pdf", ROLE_DOCUMENT},
    {"c h cc hh cpp hpp cxx hxx inc ino s ld py sh cmake mk makefile pfy personify templesser "
     "humanized braces sdkconfig defaults conf ini env pem key",
     "text/plain" UTF8, ROLE_SOURCE},
};

const struct file_type *file_type_of(const char *name)
{
    static const struct file_type unknown = {"", "application/octet-stream", ROLE_UNKNOWN};
    const char *dot = strrchr(path_basename(name), '.');
    const char *ending = dot ? dot + 1 : path_basename(name);

    for (size_t i = 0; i < COUNT_OF(types); i++) {
        if (!dot && types[i].role != ROLE_SOURCE)
            continue;
        for (const char *word = types[i].endings; *word;) {
            size_t len = strcspn(word, " ");
            if (strncasecmp(word, ending, len) == 0 && !ending[len])
                return &types[i];
            word += len + (word[len] == ' ');
        }
    }
    return &unknown;
}

char *percent_decode(struct arena *arena, struct slice path)
{
    char *decoded = arena_alloc(arena, path.len + 1);
    size_t len = 0;

    for (size_t i = 0; i < path.len; i++) {
        char byte = path.data[i];
        if (byte == '%' && i + 2 < path.len && isxdigit((unsigned char)path.data[i + 1]) &&
            isxdigit((unsigned char)path.data[i + 2])) {
            byte = (char)strtol((char[]){path.data[i + 1], path.data[i + 2], 0}, NULL, 16);
            i += 2;
        }
        if (!byte)
            return NULL;
        decoded[len++] = byte;
    }
    return decoded;
}

static bool is_hidden(const char *name)
{
    return name[0] == '.' || strstr(name, "/.");
}

const char *name_refusal(const char *name)
{
    if (name[0] == '/' || strstr(name, "//") || strchr(name, '\\'))
        return "a path may have neither a backslash nor two slashes together";
    return is_hidden(name) ? "hidden files, and those outside the template's folder, are not served"
                           : NULL;
}

static struct opened refused(const char *why)
{
    return (struct opened){-1, 0, why};
}

struct opened open_inside(struct arena *arena, const char *folder, const char *name)
{
    if (name_refusal(name))
        return refused(name_refusal(name));

    const char *root = path_resolve(arena, *folder ? folder : ".");
    const char *path = root ? path_resolve(arena, path_join(arena, root, name)) : NULL;
    if (!path)
        return refused("there is no such file in the template's folder");
    if (file_kind_of(path) != FILE_REGULAR)
        return refused("folders, pipes and devices are not served");

    root = path_join(arena, root, "");
    if (strncmp(path, root, strlen(root)) != 0 || is_hidden(path + strlen(root)))
        return refused("it is a link to a hidden file, or out of the template's folder");

    /* The file may have been replaced since it was looked at. */
    struct stat status;
    int file = open(path, O_RDONLY | O_NONBLOCK | O_NOFOLLOW | O_NOCTTY);
    if (file < 0)
        return refused(strerror(errno));
    if (fstat(file, &status) != 0 || !S_ISREG(status.st_mode) || fcntl(file, F_SETFL, 0) != 0) {
        close(file);
        return refused("it is not a regular file");
    }
    return (struct opened){file, (uint64_t)status.st_size, NULL};
}

struct slice read_inside(struct arena *arena, const char *folder, const char *name)
{
    struct opened file = open_inside(arena, folder, name);
    struct slice text = slice_of("");
    FILE *stream = file.refusal ? NULL : fdopen(file.descriptor, "rb");

    if (stream) {
        if (file.size <= MAX_TEMPLATE_BYTES)
            read_stream(arena, stream, MAX_TEMPLATE_BYTES, &text);
        fclose(stream);
    } else if (!file.refusal) {
        close(file.descriptor);
    }
    return text;
}
