#include "cli/serve/routes.h"

#include <string.h>
#include <unistd.h>

#include "cli/serve/folder.h"
#include "cli/serve/markup.h"
#include "cli/serve/pages.h"
#include "read/decode/files.h"

enum {
    IDLE_SECONDS = 60
};

struct request {
    struct server *server;
    struct MHD_Connection *connection;
    const char *method, *path;
    struct arena arena;
};

struct reply {
    unsigned status;
    struct MHD_Response *response; /* NULL if there was no memory for it */
};

/* "" if the request has none. */
static const char *header(const struct request *request, const char *name)
{
    const char *value = MHD_lookup_connection_value(request->connection, MHD_HEADER_KIND, name);

    return value ? value : "";
}

static bool is_navigation(const struct request *request)
{
    return same_word(header(request, "Sec-Fetch-Mode"), "navigate");
}

static struct reply with_header(struct reply reply, const char *name, const char *value)
{
    if (reply.response)
        MHD_add_response_header(reply.response, name, value);
    return reply;
}

static struct reply with_type(struct reply reply, const char *content_type)
{
    with_header(reply, "Cache-Control", "no-store");
    with_header(reply, "X-Content-Type-Options", "nosniff");
    return with_header(reply, "Content-Type", content_type);
}

static struct reply reply_page(unsigned status, struct page page)
{
    struct MHD_Response *response = MHD_create_response_from_buffer(
        page.text.len, (void *)page.text.data, MHD_RESPMEM_MUST_COPY);

    return with_type((struct reply){status, response}, page.content_type);
}

static struct reply reply_line(struct request *request, unsigned status, const char *line)
{
    const char *text = arena_format(&request->arena, "pfyc: %s\n", line);

    return reply_page(status, (struct page){slice_of(text), "text/plain; charset=utf-8"});
}

/* ---- Who may ask ---- */

/* Any port will do, because a tunnel changes it. */
static bool is_loopback(const char *host)
{
    static const char *const names[] = {"localhost", "127.0.0.1", "[::1]"};

    for (size_t i = 0; i < COUNT_OF(names); i++) {
        if (starts_with(slice_of(host), names[i])) {
            const char *port = host + strlen(names[i]);
            return !*port || (*port == ':' && !port[1 + strspn(port + 1, "0123456789")]);
        }
    }
    return false;
}

static enum MHD_Result count_host(void *count, enum MHD_ValueKind kind, const char *name,
                                  const char *value)
{
    (void)kind, (void)value;
    *(size_t *)count += same_word(name, "Host");
    return MHD_YES;
}

/* Another site can point its own name at this machine, and its scripts could then read all. */
static bool is_for_this_machine(const struct request *request)
{
    size_t hosts = 0;

    MHD_get_connection_values(request->connection, MHD_HEADER_KIND, count_host, &hosts);
    return hosts == 1 && is_loopback(header(request, "Host")) && request->path[0] == '/';
}

/* ---- Routes ---- */

static struct reply reply_socket(struct request *request)
{
    const char *origin = strstr(header(request, "Origin"), "://");
    const char *key = header(request, "Sec-WebSocket-Key");

    if (!origin || !is_loopback(origin + strlen("://")) || !*key)
        return reply_line(request, MHD_HTTP_FORBIDDEN, "this is a socket for the page's script");
    return (struct reply){MHD_HTTP_SWITCHING_PROTOCOLS,
                          tabs_welcome(&request->server->tabs, &request->arena, key)};
}

/* This alone is cached, so that a page gets it even if the server stops just then. */
static struct reply reply_worker(void)
{
    struct reply reply = reply_page(MHD_HTTP_OK, worker_script());

    if (reply.response)
        MHD_del_response_header(reply.response, "Cache-Control", "no-store");
    return with_header(reply, "Cache-Control", "max-age=3600");
}

static struct reply reply_template(struct request *request)
{
    const struct site *site = &request->server->site;
    const char *title = path_basename(site->arguments->template_path);
    struct arena *arena = &request->arena;
    bool is_xhtml = site->arguments->options.format == FORMAT_XHTML;

    if (site->fault)
        return reply_page(MHD_HTTP_INTERNAL_SERVER_ERROR,
                          fault_page(arena, site->version, title, site->fault));
    return reply_page(MHD_HTTP_OK, site_is_html(site)
                                       ? markup_page(arena, site->version, site->output, is_xhtml)
                                       : text_page(arena, site->version, title, site->output));
}

static struct reply reply_file(struct request *request, const char *name)
{
    struct site *site = &request->server->site;
    struct arena *arena = &request->arena;
    const struct file_type *type = file_type_of(name);
    bool page_asks = same_word(header(request, "Sec-Fetch-Site"), "same-origin");

    if (name_refusal(name))
        return reply_line(request, MHD_HTTP_NOT_FOUND, name_refusal(name));
    if (!site_admits(site, arena, name, page_asks))
        return reply_line(request, MHD_HTTP_NOT_FOUND,
                          "the page does not link to this, so it is not served");

    /* A page that the user has gone on to reloads too. */
    if (type->role == ROLE_MARKUP && is_navigation(request)) {
        struct slice text = read_inside(arena, site->folder, name);
        bool is_xhtml = strcmp(type->endings, "xhtml") == 0;
        if (text.len)
            return reply_page(MHD_HTTP_OK, markup_page(arena, site->version, text, is_xhtml));
    }

    struct opened file = open_inside(arena, site->folder, name);
    if (file.refusal)
        return reply_line(request, MHD_HTTP_NOT_FOUND, file.refusal);

    struct reply reply = {MHD_HTTP_OK, MHD_create_response_from_fd64(file.size, file.descriptor)};
    if (!reply.response)
        close(file.descriptor);
    /* Else any site could run a script from here, or show a picture. */
    with_header(reply, "Cross-Origin-Resource-Policy", "same-origin");
    return with_type(reply, type->content_type);
}

static bool names_template(struct request *request, const char *name)
{
    const struct site *site = &request->server->site;

    return !*name || strcmp(name, site->page_name) == 0 ||
           (strcmp(name, "index.html") == 0 &&
            file_kind_of(path_join(&request->arena, site->folder, name)) == FILE_ABSENT);
}

static struct reply reply_to_change(struct request *request, const char *name)
{
    const char *why = "this is a preview, so nothing was saved";

    if (strcmp(request->method, "POST") == 0 &&
        (names_template(request, name) || is_navigation(request)))
        return with_header(reply_line(request, MHD_HTTP_SEE_OTHER, why), "Location", "/");
    return with_header(reply_line(request, MHD_HTTP_METHOD_NOT_ALLOWED, why), "Allow", "GET, HEAD");
}

static struct reply route(struct request *request)
{
    struct site *site = &request->server->site;

    if (!is_for_this_machine(request))
        return reply_line(request, MHD_HTTP_FORBIDDEN,
                          "the host must be localhost, 127.0.0.1 or [::1]");

    const char *name = percent_decode(&request->arena, slice_of(request->path + 1));
    if (!name)
        return reply_line(request, MHD_HTTP_NOT_FOUND, "a path may not have a NUL");
    if (strcmp(request->method, "GET") != 0 && strcmp(request->method, "HEAD") != 0)
        return reply_to_change(request, name);
    if (strcmp(request->path, SOCKET_PATH) == 0)
        return reply_socket(request);
    if (strcmp(request->path, WORKER_PATH) == 0)
        return reply_worker();

    if (site_is_stale(site))
        site_render(site);
    return names_template(request, name) ? reply_template(request) : reply_file(request, name);
}

static struct reply route_guarded(struct request *request)
{
    struct site *site = &request->server->site;
    jmp_buf out_of_memory;

    if (setjmp(out_of_memory)) {
        request->arena.out_of_memory = site->arena.out_of_memory = NULL;
        return reply_page(MHD_HTTP_SERVICE_UNAVAILABLE,
                          (struct page){slice_of("pfyc: out of memory\n"), "text/plain"});
    }
    request->arena.out_of_memory = site->arena.out_of_memory = &out_of_memory;
    struct reply reply = route(request);
    request->arena.out_of_memory = site->arena.out_of_memory = NULL;
    return reply;
}

static enum MHD_Result answer(void *server, struct MHD_Connection *connection, const char *path,
                              const char *method, const char *protocol, const char *body,
                              size_t *body_len, void **started)
{
    (void)protocol, (void)body;
    /* The calls before the last bring the headers, and then a body that is of no use here. */
    if (!*started || *body_len) {
        *started = server;
        *body_len = 0;
        return MHD_YES;
    }

    struct request request = {server, connection, method, path, {0}};
    struct reply reply = route_guarded(&request);
    arena_free(&request.arena);
    if (!reply.response)
        return MHD_NO;

    enum MHD_Result result = MHD_queue_response(connection, reply.status, reply.response);
    MHD_destroy_response(reply.response);
    return result;
}

/* The library's own decoding would let %00 end the path unseen. */
static size_t keep_escapes(void *user, struct MHD_Connection *connection, char *text)
{
    (void)user, (void)connection;
    return strlen(text);
}

struct MHD_Daemon *start_answering(struct server *server, int listener)
{
    return MHD_start_daemon(MHD_USE_AUTO | MHD_ALLOW_UPGRADE, 0, NULL, NULL, answer, server,
                            MHD_OPTION_LISTEN_SOCKET, listener, MHD_OPTION_UNESCAPE_CALLBACK,
                            keep_escapes, NULL, MHD_OPTION_CONNECTION_TIMEOUT,
                            (unsigned)IDLE_SECONDS, MHD_OPTION_END);
}
