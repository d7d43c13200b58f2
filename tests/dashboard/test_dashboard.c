/* Starts the dashboard on a free loopback port, and compares what clients get from it with the same
 * templates rendered into a buffer. */
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

#include "client.h"
#include "history.h"
#include "logbook.h"
#include "overview.h"
#include "status.h"
#include "support/cmocka_all.h"

enum {
    CLIENTS = 48,
    ROUNDS = 8,
    KB_FOR_A_CLIENT = 128, /* the log is over 3,000 */
    KB_OF_NOISE = 1024
};

static const struct page_case {
    const char *request;
    enum page page;
    pfy_status (*render)(pfy_writer *out, const struct device *device);
    const char *excerpt;
} pages[] = {
    {"GET /", PAGE_OVERVIEW, overview_render, "Jo&#39;s &lt;5G&gt; · -58 dBm"},
    {"GET /history", PAGE_HISTORY, history_render, "aria-current=\"page\">History"},
    {"GET /status.json", PAGE_OVERVIEW, status_render, "{\"ssid\":\"Jo's <5G>\",\"dbm\":-58}"},
};

static pid_t server;
static uint16_t port;
static time_t started;
static char whole_log[8 * 1024 * 1024];

static int start_server(void **state)
{
    int ends[2];
    char address[64] = "";
    pfy_writer out = pfy_buffer(whole_log, sizeof whole_log);

    (void)state;
    started = time(NULL);
    if (logbook_render(&out, device_start()) != PFY_OK || pipe(ends) != 0)
        return -1;
    server = fork();
    if (server == 0) {
        prctl(PR_SET_PDEATHSIG, SIGTERM);
        dup2(ends[1], STDOUT_FILENO);
        /* AddressSanitizer would hold freed memory back, which looks like growth. */
        setenv("ASAN_OPTIONS", "quarantine_size_mb=0", 1);
        execl(SERVER, SERVER, "0", NULL);
        _exit(127);
    }
    close(ends[1]);
    if (server < 0 || read(ends[0], address, sizeof address - 1) <= 0)
        return -1;
    port = (uint16_t)strtoul(address + strlen("http://127.0.0.1:"), NULL, 10);
    return close(ends[0]);
}

static long resident_kb(void)
{
    char text[128];
    char *second_field;

    snprintf(text, sizeof text, "/proc/%d/statm", (int)server);
    FILE *file = fopen(text, "r");
    assert_non_null(file);
    assert_non_null(fgets(text, sizeof text, file));
    fclose(file);
    strtol(text, &second_field, 10);
    return strtol(second_field, NULL, 10) * (sysconf(_SC_PAGESIZE) / 1024);
}

/* The server took its snapshot at one of the seconds since it started. */
static bool is_rendering_of(const struct page_case *page, const char *body)
{
    for (time_t uptime = time(NULL) - started; uptime >= 0; uptime--) {
        static char text[64 * 1024];
        struct device device;
        pfy_writer out = pfy_buffer(text, sizeof text);
        device_read(&device, page->page, (uint32_t)uptime);
        if (page->render(&out, &device) == PFY_OK && strcmp(text, body) == 0)
            return true;
    }
    return false;
}

static void expect_page(struct client *client, const struct page_case *page)
{
    char header[64];

    client_finish(client);
    snprintf(header, sizeof header, "Content-Length: %zu\r\n", client->body_len);
    assert_non_null(strstr(client->received, header));
    assert_non_null(strstr(client->body, page->excerpt));
    assert_true(is_rendering_of(page, client->body));
    client_close(client);
}

static void expect_log(struct client *client)
{
    client_finish(client);
    assert_int_equal(client->body_len, strlen(whole_log));
    assert_true(strcmp(client->body, whole_log) == 0);
    client_close(client);
}

static void expect_answer(const char *request, const char *status_line)
{
    struct client client = client_open(port, request);

    client_finish(&client);
    assert_memory_equal(client.received, status_line, strlen(status_line));
    assert_int_equal(client.body_len, 0);
    client_close(&client);
}

static void start_downloads(struct client clients[CLIENTS])
{
    for (size_t i = 0; i < CLIENTS; i++)
        clients[i] = client_open(port, "GET /log.csv");
    for (size_t i = 0; i < CLIENTS; i++)
        assert_true(client_read(&clients[i], 1 + i * 997));
}

static void the_log_has_every_row(void **state)
{
    struct client client = client_open(port, "GET /log.csv");
    size_t lines = 0;

    (void)state;
    expect_log(&client);
    for (const char *byte = whole_log; *byte; byte++)
        lines += *byte == '\n';
    assert_int_equal(lines, 1 + 100000);
    assert_non_null(strstr(whole_log, "note\n2026-04-09T00:01:00Z,0,"));
    assert_non_null(strstr(whole_log, "\n2026-06-17T10:40:00Z,"));
    assert_non_null(strstr(whole_log, ",\"Inverter in \"\"night\"\" mode\"\n"));
}

static void other_requests_get_no_body(void **state)
{
    (void)state;
    expect_answer("HEAD /", "HTTP/1.1 200");
    expect_answer("GET /absent", "HTTP/1.1 404");
    expect_answer("DELETE /", "HTTP/1.1 405");
}

static void many_clients_get_their_own_pages(void **state)
{
    struct client clients[CLIENTS];

    (void)state;
    for (size_t i = 0; i < CLIENTS; i++)
        clients[i] = client_open(port, pages[i % 3].request);
    for (size_t i = CLIENTS; i--;)
        expect_page(&clients[i], &pages[i % 3]);
}

static void slow_readers_hold_up_nobody_and_cost_little(void **state)
{
    struct client clients[CLIENTS];
    long before = resident_kb();

    (void)state;
    start_downloads(clients);
    for (int turn = 0; turn < 20; turn++) {
        struct client quick = client_open(port, pages[0].request);
        expect_page(&quick, &pages[0]);
        for (size_t i = 0; i < CLIENTS; i++)
            assert_true(client_read(&clients[i], 1 + i * 61));
        usleep(5000);
    }

    long growth = resident_kb() - before;
    print_message("%d downloads at once added %ld KB\n", CLIENTS, growth);
    assert_true(growth < CLIENTS * KB_FOR_A_CLIENT);
    for (size_t i = 0; i < CLIENTS; i++)
        (i % 12 ? client_close : expect_log)(&clients[i]);
}

static void abandon_downloads(int rounds)
{
    struct client clients[CLIENTS];

    while (rounds--) {
        start_downloads(clients);
        for (size_t i = 0; i < CLIENTS; i++)
            client_close(&clients[i]);
    }
}

static void disconnects_leave_nothing_behind(void **state)
{
    (void)state;
    abandon_downloads(3);
    expect_answer("HEAD /", "HTTP/1.1 200");
    long before = resident_kb();

    abandon_downloads(ROUNDS);
    struct client last = client_open(port, "GET /log.csv");
    expect_log(&last);
    long growth = resident_kb() - before;
    print_message("%d abandoned downloads added %ld KB\n", ROUNDS * CLIENTS, growth);
    assert_true(growth < KB_OF_NOISE);
}

/* Under AddressSanitizer, a leak would change the exit code. */
static void the_server_stops_cleanly(void **state)
{
    struct client waiting = client_open(port, "GET /log.csv");
    int status;

    (void)state;
    assert_true(client_read(&waiting, 1));
    assert_int_equal(kill(server, SIGTERM), 0);
    assert_int_equal(waitpid(server, &status, 0), server);
    assert_int_equal(status, 0);
    client_close(&waiting);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_log_has_every_row),
        cmocka_unit_test(other_requests_get_no_body),
        cmocka_unit_test(many_clients_get_their_own_pages),
        cmocka_unit_test(slow_readers_hold_up_nobody_and_cost_little),
        cmocka_unit_test(disconnects_leave_nothing_behind),
        cmocka_unit_test(the_server_stops_cleanly),
    };

    return cmocka_run_group_tests(tests, start_server, NULL);
}
