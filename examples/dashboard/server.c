/* Serves the dashboard on 127.0.0.1. One thread answers every client: libmicrohttpd asks for the
 * next piece of a reply when its socket has room, and no reply is ever held whole. */
#include <arpa/inet.h>
#include <microhttpd.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include "history.h"
#include "logbook.h"
#include "overview.h"
#include "status.h"

enum {
    DEFAULT_PORT = 8080,
    PIECE_SIZE = 4096,
    SOCKET_BUFFER_SIZE = 16 * 1024,
    IDLE_SECONDS = 60
};

struct server {
    const struct logbook *logbook;
    time_t started;
};

enum route {
    OVERVIEW,
    HISTORY,
    STATUS,
    LOGBOOK,
    NO_ROUTE
};

static const struct {
    const char *path, *content_type;
} routes[] = {
    [OVERVIEW] = {"/", "text/html; charset=utf-8"},
    [HISTORY] = {"/history", "text/html; charset=utf-8"},
    [STATUS] = {"/status.json", "application/json"},
    [LOGBOOK] = {"/log.csv", "text/csv; charset=utf-8"},
};

/* All that one reply needs. With a snapshot of its own, its measured length stays true. */
struct reply {
    enum route route;
    struct device device;
    union {
        overview_state overview;
        history_state history;
        status_state status;
        logbook_state logbook;
    } state;
};

/* Gives the Content-Length. The log goes out in chunks: measuring it would hold up the thread. */
static uint64_t start_reply(struct reply *reply, const struct server *server)
{
    pfy_writer measure = pfy_buffer(NULL, 0);

    device_read(&reply->device, reply->route == HISTORY ? PAGE_HISTORY : PAGE_OVERVIEW,
                (uint32_t)(time(NULL) - server->started));
    switch (reply->route) {
    case OVERVIEW:
        overview_render(&measure, &reply->device);
        overview_start(&reply->state.overview, &reply->device);
        return pfy_length(&measure);
    case HISTORY:
        history_render(&measure, &reply->device);
        history_start(&reply->state.history, &reply->device);
        return pfy_length(&measure);
    case STATUS:
        status_render(&measure, &reply->device);
        status_start(&reply->state.status, &reply->device);
        return pfy_length(&measure);
    default:
        logbook_start(&reply->state.logbook, server->logbook);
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
    case STATUS:
        return status_read(&reply->state.status, buf, size, len);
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
    MHD_add_response_header(response, header, value);

    enum MHD_Result result = MHD_queue_response(connection, code, response);
    MHD_destroy_response(response);
    return result;
}

static enum MHD_Result refuse(struct MHD_Connection *connection, unsigned code)
{
    return send_response(connection, code,
                         MHD_create_response_from_buffer(0, NULL, MHD_RESPMEM_PERSISTENT),
                         MHD_HTTP_HEADER_ALLOW, "GET, HEAD");
}

static enum MHD_Result send_route(struct MHD_Connection *connection, const struct server *server,
                                  enum route route)
{
    struct reply *reply = malloc(sizeof *reply);

    if (!reply)
        return MHD_NO;
    reply->route = route;

    /* A state can be abandoned at any point, so `free` is all that a lost client needs. */
    struct MHD_Response *response = MHD_create_response_from_callback(
        start_reply(reply, server), PIECE_SIZE, give_piece, reply, free);
    if (!response)
        free(reply);
    return send_response(connection, MHD_HTTP_OK, response, MHD_HTTP_HEADER_CONTENT_TYPE,
                         routes[route].content_type);
}

static enum MHD_Result answer(void *server, struct MHD_Connection *connection, const char *path,
                              const char *method, const char *version, const char *upload,
                              size_t *upload_size, void **request)
{
    enum route route = OVERVIEW;

    (void)version;
    (void)upload;
    (void)upload_size;
    if (strcmp(method, MHD_HTTP_METHOD_GET) != 0 && strcmp(method, MHD_HTTP_METHOD_HEAD) != 0)
        return refuse(connection, MHD_HTTP_METHOD_NOT_ALLOWED);

    /* A reply to the first call for a request would close the connection. */
    if (!*request) {
        *request = connection;
        return MHD_YES;
    }
    while (route != NO_ROUTE && strcmp(path, routes[route].path) != 0)
        route++;
    return route == NO_ROUTE ? refuse(connection, MHD_HTTP_NOT_FOUND)
                             : send_route(connection, server, route);
}

static struct MHD_Daemon *listen_on_loopback(uint16_t port, struct server *server)
{
    struct sockaddr_in address = {
        .sin_family = AF_INET, .sin_port = htons(port), .sin_addr = {htonl(INADDR_LOOPBACK)}};

    struct MHD_Daemon *daemon = MHD_start_daemon(
        MHD_USE_AUTO_INTERNAL_THREAD, port, NULL, NULL, answer, server, MHD_OPTION_SOCK_ADDR,
        &address, MHD_OPTION_CONNECTION_TIMEOUT, (unsigned)IDLE_SECONDS, MHD_OPTION_END);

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
