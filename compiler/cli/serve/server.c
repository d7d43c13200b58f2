/* The server's port, and its one loop. */
#include <arpa/inet.h>
#include <errno.h>
#include <netinet/in.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <sys/socket.h>
#include <time.h>
#include <unistd.h>

#include "cli/serve.h"
#include "cli/serve/routes.h"

enum {
    USUAL_PORT = 8000,
    PORTS_TRIED = 100,
    TICK_MS = 50,
    SAVE_MS = 25, /* that a change waits, for the editor to finish */
    SECONDS_TO_STOP = 5
};

/* A signal's handler can reach nothing but a static. */
static volatile sig_atomic_t must_stop;

static void ask_to_stop(int number)
{
    (void)number;
    /* This ends a render that would go on and on. */
    if (!must_stop)
        alarm(SECONDS_TO_STOP);
    must_stop = 1;
}

static void catch_interrupts(void)
{
    struct sigaction action = {.sa_handler = ask_to_stop, .sa_flags = SA_RESTART};

    sigemptyset(&action.sa_mask);
    sigaction(SIGINT, &action, NULL);
    sigaction(SIGTERM, &action, NULL);
}

/* Gives a socket and sets the port that it has, or gives -1 and sets errno. */
static int listen_on(long *port)
{
    struct sockaddr_in address = {.sin_family = AF_INET,
                                  .sin_port = htons((uint16_t)*port),
                                  .sin_addr = {htonl(INADDR_LOOPBACK)}};
    socklen_t size = sizeof address;
    int listener = socket(AF_INET, SOCK_STREAM, 0);

    if (listener < 0)
        return -1;
    /* Else the last run's connections would keep the port for a minute. */
    setsockopt(listener, SOL_SOCKET, SO_REUSEADDR, &(int){1}, sizeof(int));
    if (bind(listener, (struct sockaddr *)&address, size) != 0 ||
        listen(listener, SOMAXCONN) != 0 ||
        getsockname(listener, (struct sockaddr *)&address, &size) != 0) {
        int problem = errno;
        close(listener);
        errno = problem;
        return -1;
    }
    *port = ntohs(address.sin_port);
    return listener;
}

static int open_port(struct diagnostics *diagnostics, long wanted, long *port)
{
    long last = wanted == PORT_UNSTATED ? USUAL_PORT + PORTS_TRIED - 1 : wanted;

    for (*port = wanted == PORT_UNSTATED ? USUAL_PORT : wanted;; ++*port) {
        int listener = listen_on(port);
        if (listener >= 0)
            return listener;
        if (errno != EADDRINUSE || *port == last)
            break;
    }
    report_error(diagnostics, NO_SPAN, "give another port, or --serve=0 for any free one",
                 "cannot listen on port %ld: %s", *port, strerror(errno));
    return -1;
}

static int64_t now_ms(void)
{
    struct timespec now;

    clock_gettime(CLOCK_MONOTONIC, &now);
    return (int64_t)now.tv_sec * 1000 + now.tv_nsec / 1000000;
}

/* False if the library fails. */
static bool run(struct server *server, struct MHD_Daemon *daemon)
{
    struct site *site = &server->site;

    for (int64_t next_tick = 0; !must_stop;) {
        if (now_ms() >= next_tick) {
            if (site->is_stale)
                site_render(site);
            next_tick = now_ms() + (site_is_stale(site) ? SAVE_MS : TICK_MS);
        }
        tabs_tell(&server->tabs, site->renders, site->version);

        int64_t wait = next_tick - now_ms();
        if (MHD_run_wait(daemon, wait > 0 ? (int32_t)wait : 0) != MHD_YES)
            return must_stop;
    }
    return true;
}

void serve(struct diagnostics *diagnostics, const struct arguments *arguments)
{
    struct server *server = ARENA_NEW(diagnostics->text.arena, struct server);
    long port = 0;
    int listener = open_port(diagnostics, arguments->port, &port);
    if (listener < 0)
        return;

    struct MHD_Daemon *daemon = start_answering(server, listener);
    if (!daemon) {
        report_error(diagnostics, NO_SPAN, NULL, "libmicrohttpd cannot start a server");
        return;
    }

    catch_interrupts();
    printf("http://127.0.0.1:%ld/\n", port);
    fflush(stdout);
    site_open(&server->site, arguments, diagnostics);
    if (!run(server, daemon))
        report_error(diagnostics, NO_SPAN, NULL, "the server has failed: %s", strerror(errno));

    alarm(0);
    tabs_close(&server->tabs);
    MHD_stop_daemon(daemon);
    site_close(&server->site);
}
