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
#include "metrics.h"
#include "overview.h"
#include "settings.h"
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
    pfy_status (*render)(pfy_writer *out, const struct device *device);
    const char *excerpt;
} pages[] = {
    {"GET /", overview_render, "Jo&#39;s &lt;5G&gt; · -58 dBm"},
    {"GET /history", history_render, "aria-current=\"page\">History"},
    {"GET /settings", settings_render, "name=\"ssid\" value=\"Jo&#39;s &lt;5G&gt;\""},
    {"GET /status.json", status_render, "\"Jo's <5G>\", \"ip\": \"192.168.1.42\", \"dbm\": -58}"},
    {"GET /metrics", metrics_render, "\ngateway_battery_ratio 0.87\n"},
};

#define PAGE_COUNT (sizeof pages / sizeof *pages)

static struct settings factory;
static pid_t server;
static uint16_t port;
static time_t started;
static char whole_log[8 * 1024 * 1024];

static int start_server(void **state)
{
    int ends[2];
    char address[64] = "";
    pfy_writer out = pfy_buffer(whole_log, sizeof whole_log);
    struct device device;

    (void)state;
    started = time(NULL);
    factory = device_start();
    device_read(&device, &factory, 0);
    if (logbook_render(&out, &device) != PFY_OK || pipe(ends) != 0)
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
        device_read(&device, &factory, (uint32_t)uptime);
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
    expect_answer("POST /history", "HTTP/1.1 405");
}

static void expect_text(struct client client, const char *status_line, const char *excerpt)
{
    client_finish(&client);
    assert_memory_equal(client.received, status_line, strlen(status_line));
    if (!strstr(client.received, excerpt) && !strstr(client.body, excerpt))
        fail_msg("'%s' is not in:\n%s%s", excerpt, client.received, client.body);
    client_close(&client);
}

static void expect_in(const char *request, const char *excerpt)
{
    expect_text(client_open(port, request), "HTTP/1.1 200", excerpt);
}

static struct client post(const char *body)
{
    return client_send(port, "POST /settings", "", body);
}

/* The pages take differences of the meters; this adds up the minutes. */
static void the_pages_work_out_the_energy_of_a_day(void **state)
{
    struct device device;
    unsigned watt_minutes = 0;
    char figure[64];

    (void)state;
    device_read(&device, &factory, 0);
    for (const struct sample *at = &device.samples[LOG_ROWS - 1]; at->time % 86400; at--)
        watt_minutes += at->solar_w;
    snprintf(figure, sizeof figure, ">%u.%u kWh", watt_minutes / 60000, watt_minutes / 6000 % 10);
    expect_in("GET /", figure);
    expect_in("GET /history", figure);
}

static void a_bad_form_changes_nothing(void **state)
{
    static const char *const forms[][2] = {
        {"name=&ssid=Kept", "value=\"Kept\""},
        {"name=123456789012345678901234", "The name takes 1 to 23 bytes"},
        {"name=a%00b", "maxlength=\"23\" required aria-invalid"},
        {"name=New&ssid=a%0Ab", "The network takes 1 to 32 bytes"},
        {"name=New&reserve=81", "from 0 to 80"},
        {"reserve=-0", "from 0 to 80"},
        {"reserve=2x", "from 0 to 80"},
        {"reserve", "from 0 to 80"},
        {"mode=3", "one of the choices"},
        {"flag=8", "one of the choices"},
        {"colour=red", "one of the choices"},
        {"", "one of the choices"}};
    char too_long[2000] = "name=New";

    (void)state;
    for (size_t i = 0; i < sizeof forms / sizeof *forms; i++)
        expect_text(post(forms[i][0]), "HTTP/1.1 400", forms[i][1]);
    memset(too_long + strlen(too_long), '&', 1500);
    expect_text(post(too_long), "HTTP/1.1 400", "Content-Length: 0");
    expect_text(client_send(port, "POST /settings", "Sec-Fetch-Site: cross-site\r\n", "name=New"),
                "HTTP/1.1 403", "Content-Length: 0");

    struct client client = client_open(port, pages[2].request);
    expect_page(&client, &pages[2]);
}

static void a_good_form_is_applied(void **state)
{
    (void)state;
    expect_text(post("name=Caf%C3%A9+%22A%5CB%22&ssid=a%2Bb&mode=2&reserve=80&flag=2&flag=4"),
                "HTTP/1.1 303", "Location: /settings?saved=1");
    expect_in("GET /settings?saved=1", "The settings are saved.");
    expect_in("GET /settings", "value=\"Café &quot;A\\B&quot;\"");
    expect_in("GET /settings", "value=\"a+b\"");
    expect_in("GET /settings", "<option value=\"2\" selected>");
    expect_in("GET /settings", "name=\"reserve\" value=\"80\"");
    expect_in("GET /settings", "name=\"flag\" value=\"1\">");
    expect_in("GET /settings", "name=\"flag\" value=\"4\" checked>");
    expect_in("GET /", "Export is off");
}

/* After the good form, whose name needs escaping in a label. */
static void prometheus_reads_the_metrics(void **state)
{
    (void)state;
    /* NOLINTBEGIN(cert-env33-c): the commands are fixed */
    if (system("/usr/bin/python3 -c 'import prometheus_client' 2>/dev/null") != 0) {
        print_message("Without python3-prometheus-client, no parser checks the metrics\n");
        skip();
    }

    struct client client = client_open(port, "GET /metrics");
    client_finish(&client);
    FILE *judge = popen("/usr/bin/python3 '" METRICS_JUDGE "'", "w");
    /* NOLINTEND(cert-env33-c) */
    assert_non_null(judge);
    fputs(client.body, judge);
    assert_int_equal(pclose(judge), 0);
    client_close(&client);
}

static void many_clients_get_their_own_pages(void **state)
{
    struct client clients[CLIENTS];

    (void)state;
    for (size_t i = 0; i < CLIENTS; i++)
        clients[i] = client_open(port, pages[i % PAGE_COUNT].request);
    for (size_t i = CLIENTS; i--;)
        expect_page(&clients[i], &pages[i % PAGE_COUNT]);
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
        cmocka_unit_test(the_pages_work_out_the_energy_of_a_day),
        cmocka_unit_test(a_bad_form_changes_nothing),
        cmocka_unit_test(a_good_form_is_applied),
        cmocka_unit_test(prometheus_reads_the_metrics),
        cmocka_unit_test(the_server_stops_cleanly),
    };

    return cmocka_run_group_tests(tests, start_server, NULL);
}
