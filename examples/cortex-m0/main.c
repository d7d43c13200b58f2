/* Prints a report for people, and then the same node as JSON, with no heap and no printf. */
#include "board.h"
#include "report.h"
#include "status.h"

static const struct node node = {
    .name = "Jo's \"north\" bed",
    .link = LINK_UP,
    .bytes_sent = 5021874113,
    .battery_mv = 2310,
    .readings = {{1, 250, 21.5F, -61}, {2, 70250, -3.25F, -88}, {7, 12, 0.1F, -47}},
    .readings_count = 3,
};

/* The render pushes its text to the UART, whenever 64 bytes are ready. */
static bool print_report(void)
{
    char buf[64];
    pfy_writer out = pfy_stream(buf, sizeof buf, uart_send, NULL);

    return report_render(&out, &node) == PFY_OK;
}

/* The firmware asks for one radio packet at a time, and could do other work between them. */
static bool send_status(void)
{
    status_state state;
    pfy_status result;

    status_start(&state, &node);
    do {
        char packet[20];
        size_t len;
        result = status_read(&state, packet, sizeof packet, &len);
        uart_send(NULL, packet, len);
    } while (result == PFY_MORE);
    return result == PFY_OK;
}

int main(void)
{
    return print_report() && send_status() ? 0 : 1;
}
