/* Serves the dashboard on 127.0.0.1. One thread answers every client: libmicrohttpd asks for the
 * next piece of a reply when its socket has room, and no reply is ever held whole. */
#include <arpa/inet.h>
#include <microhttpd.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include "form.h"
#include "history.h"
#include "logbook.h"
#include "metrics.h"
#include "overview.h"
#include "settings.h"
#include "status.h"

enum {
    DEFAULT_PORT = 8080,
    PIECE_SIZE = 4096,
    LONGEST_UPLOAD = 1024,
    SOCKET_BUFFER_SIZE = 16 * 1024,
    IDLE_SECONDS = 60
};

struct server {
    struct settings settings; /* only the server's thread touches them */
    time_t started;
};

enum route {
    OVERVIEW,
    HISTORY,
    SETTINGS,
    STATUS,
    METRICS,
    LOGBOOK,
    NO_ROUTE
};

static const struct {
    const char *path, *content_type;
} routes[] = {
    [OVERVIEW] = {"/", "text/html; charset=utf-8"},
    [HISTORY] = {"/history", "text/html; charset=utf-8"},
    [SETTINGS] = {"/settings", "text/html; charset=utf-8"},
    [STATUS] = {"/status.json", "application/json"},
    [METRICS] = {"/metrics", "text/plain; version=0.0.4; charset=utf-8"},
    [LOGBOOK] = {"/log.csv", "text/csv; charset=utf-8"},
};

/* All that one reply needs. With a snapshot of its own, its measured length stays true. */
struct reply {
    enum route route;
    struct device device;
    union {
        overview_state overview;
        history_state history;
        settings_state settings;
        status_state status;
        metrics_state metrics;
        logbook_state logbook;
    } state;
};

/* The body of a request. */
struct upload {
    char text[LONGEST_UPLOAD + 1];
    size_t len;
    bool is_too_long;
};

/* Gives the Content-Length. The log goes out in chunks: measuring it would hold up the thread. */
static uint64_t start_reply(struct reply *reply)
{
    pfy_writer measure = pfy_buffer(NULL, 0);

    switch (reply->route) {
    case OVERVIEW:
        overview_render(&measure, &reply->device);
        overview_start(&reply->state.overview, &reply->device);
        return pfy_length(&measure);
    case HISTORY:
        history_render(&measure, &reply->device);
        history_start(&reply->state.history, &reply->device);
        return pfy_length(&measure);
    case SETTINGS:
        settings_render(&measure, &reply->device);
        settings_start(&reply->state.settings, &reply->device);
        return pfy_length(&measure);
    case STATUS:
        status_render(&measure, &reply->device);
        status_start(&reply->state.status, &reply->device);
        return pfy_length(&measure);
    case METRICS:
        metrics_render(&measure, &reply->device);
        metrics_start(&reply->state.metrics, &reply->device);
        return pfy_length(&measure);
    default:
        logbook_start(&reply->state.logbook, &reply->device);
        return MHD_SIZE_UNKNOWN;
    }
}

static pfy_status read_reply(struct reply *reply, char *buf, size_t size, size_t *len)
{
    switch (reply->route) {
    case OVERVIEW:
        return overview_read(&reply->state.overview, buf, size, len);
    case HISTORY:
        return history_read(&reply->state.history, buf, size, len);
    case SETTINGS:
        return settings_read(&reply->state.settings, buf, size, len);
    case STATUS:
        return status_read(&reply->state.status, buf, size, len);
    case METRICS:
        return metrics_read(&reply->state.metrics, buf, size, len);
    default:
        return logbook_read(&reply->state.logbook, buf, size, len);
    }
}

static ssize_t give_piece(void *reply, uint64_t position, char *buf, size_t size)
{
    size_t len;
    pfy_status status = read_reply(reply, buf, size, &len);

    (void)position;
    if (status != PFY_OK && status != PFY_MORE)
        return MHD_CONTENT_READER_END_WITH_ERROR;
    return status == PFY_OK && len == 0 ? MHD_CONTENT_READER_END_OF_STREAM : (ssize_t)len;
}

static enum MHD_Result send_response(struct MHD_Connection *connection, unsigned code,
                                     struct MHD_Response *response, const char *header,
                                     const char *value)
{
    if (!response)
        return MHD_NO;
    if (header)
        MHD_add_response_header(response, header, value);

    enum MHD_Result result = MHD_queue_response(connection, code, response);
    MHD_destroy_response(response);
    return result;
}

static enum MHD_Result send_empty(struct MHD_Connection *connection, unsigned code,
                                  const char *header, const char *value)
{
    return send_response(connection, code,
                         MHD_create_response_from_buffer(0, NULL, MHD_RESPMEM_PERSISTENT), header,
                         value);
}

static enum MHD_Result send_route(struct MHD_Connection *connection, const struct server *server,
                                  enum route route, unsigned code, struct form form)
{
    struct reply *reply = malloc(sizeof *reply);

    if (!reply)
        return MHD_NO;
    reply->route = route;
    device_read(&reply->device, &server->settings, (uint32_t)(time(NULL) - server->started));
    reply->device.form = form;

    /* A state can be abandoned at any point, so `free` is all that a lost client needs. */
    struct MHD_Response *response =
        MHD_create_response_from_callback(start_reply(reply), PIECE_SIZE, give_piece, reply, free);
    if (!response)
        free(reply);
    return send_response(connection, code, response, MHD_HTTP_HEADER_CONTENT_TYPE,
                         routes[route].content_type);
}

/* Nothing changes unless the whole form is valid. */
static enum MHD_Result save_settings(struct MHD_Connection *connection, struct server *server,
                                     struct upload *upload)
{
    /* A browser says so if another site's page sends the form. */
    const char *site = MHD_lookup_connection_value(connection, MHD_HEADER_KIND, "Sec-Fetch-Site");

    if (site && strcmp(site, "same-origin") != 0)
        return send_empty(connection, MHD_HTTP_FORBIDDEN, NULL, NULL);
    if (upload->is_too_long)
        return send_empty(connection, MHD_HTTP_BAD_REQUEST, NULL, NULL);

    struct form form = form_read(upload->text, &server->settings);
    if (form.verdict != VERDICT_SAVED)
        return send_route(connection, server, SETTINGS, MHD_HTTP_BAD_REQUEST, form);
    server->settings = form.values;
    return send_empty(connection, MHD_HTTP_SEE_OTHER, MHD_HTTP_HEADER_LOCATION,
                      "/settings?saved=1");
}

static enum MHD_Result dispatch(struct MHD_Connection *connection, struct server *server,
                                const char *method, const char *path, struct upload *upload)
{
    enum route route = OVERVIEW;

    while (route != NO_ROUTE && strcmp(path, routes[route].path) != 0)
        route++;
    if (route == NO_ROUTE)
        return send_empty(connection, MHD_HTTP_NOT_FOUND, NULL, NULL);
    if (route == SETTINGS && strcmp(method, MHD_HTTP_METHOD_POST) == 0)
        return save_settings(connection, server, upload);
    if (strcmp(method, MHD_HTTP_METHOD_GET) != 0 && strcmp(method, MHD_HTTP_METHOD_HEAD) != 0) {
        return send_empty(connection, MHD_HTTP_METHOD_NOT_ALLOWED, MHD_HTTP_HEADER_ALLOW,
                          route == SETTINGS ? "GET, HEAD, POST" : "GET, HEAD");
    }

    bool is_saved = MHD_lookup_connection_value(connection, MHD_GET_ARGUMENT_KIND, "saved");
    return send_route(connection, server, route, MHD_HTTP_OK,
                      (struct form){server->settings, is_saved ? VERDICT_SAVED : VERDICT_NONE});
}

/* Called for a request's head, then for each piece of its body, and once more for the reply. */
static enum MHD_Result answer(void *server, struct MHD_Connection *connection, const char *path,
                              const char *method, const char *version, const char *piece,
                              size_t *piece_size, void **request)
{
    struct upload *upload = *request;

    (void)version;
    if (!upload) {
        *request = calloc(1, sizeof *upload);
        return *request ? MHD_YES : MHD_NO;
    }
    if (!*piece_size)
        return dispatch(connection, server, method, path, upload);

    upload->is_too_long |= *piece_size > LONGEST_UPLOAD - upload->len;
    if (!upload->is_too_long) {
        memcpy(upload->text + upload->len, piece, *piece_size);
        upload->len += *piece_size;
    }
    *piece_size = 0;
    return MHD_YES;
}

static void forget_request(void *unused, struct MHD_Connection *connection, void **request,
                           enum MHD_RequestTerminationCode why)
{
    (void)unused;
    (void)connection;
    (void)why;
    free(*request);
}

static struct MHD_Daemon *listen_on_loopback(uint16_t port, struct server *server)
{
    struct sockaddr_in address = {
        .sin_family = AF_INET, .sin_port = htons(port), .sin_addr = {htonl(INADDR_LOOPBACK)}};

    struct MHD_Daemon *daemon = MHD_start_daemon(
        MHD_USE_AUTO_INTERNAL_THREAD, port, NULL, NULL, answer, server, MHD_OPTION_SOCK_ADDR,
        &address, MHD_OPTION_CONNECTION_TIMEOUT, (unsigned)IDLE_SECONDS,
        MHD_OPTION_NOTIFY_COMPLETED, forget_request, NULL, MHD_OPTION_END);

    /* Left alone, the kernel would take in megabytes for each slow reader. */
    int size = SOCKET_BUFFER_SIZE;
    if (daemon) {
        setsockopt(MHD_get_daemon_info(daemon, MHD_DAEMON_INFO_LISTEN_FD)->listen_fd, SOL_SOCKET,
                   SO_SNDBUF, &size, sizeof size);
    }
    return daemon;
}

int main(int argc, char **argv)
{
    char *rest = "";
    unsigned long port = argc > 1 ? strtoul(argv[1], &rest, 10) : DEFAULT_PORT;

    if (argc > 2 || *rest || port > UINT16_MAX) {
        fputs("Usage: dashboard [PORT]\nPort 0 takes any that is free.\n", stderr);
        return 2;
    }

    /* Blocked before the server's thread starts, so that they reach sigwait alone. */
    sigset_t endings;
    sigemptyset(&endings);
    sigaddset(&endings, SIGINT);
    sigaddset(&endings, SIGTERM);
    sigprocmask(SIG_BLOCK, &endings, NULL);

    struct server server = {device_start(), time(NULL)};
    struct MHD_Daemon *daemon = listen_on_loopback((uint16_t)port, &server);
    if (!daemon) {
        fprintf(stderr, "dashboard: cannot listen on 127.0.0.1:%lu\n", port);
        return 1;
    }
    printf("http://127.0.0.1:%u/\n", MHD_get_daemon_info(daemon, MHD_DAEMON_INFO_BIND_PORT)->port);
    fflush(stdout);

    int ending;
    sigwait(&endings, &ending);
    MHD_stop_daemon(daemon);
    return 0;
}
