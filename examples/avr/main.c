/* Prints a handbook that is five times the size of the ATmega328P's RAM: once pushed through a
 * stream, and once pulled. Its text stays in flash. */
#include "board.h"
#include "handbook.h"

static const struct greenhouse greenhouse = {
    .name = "South house",
    .serial = 4100273,
    .celsius = 23.4F,
    .humidity = 71,
    .heat_below = -2,
    .vent_above = 26,
    .beds = {{"Tomatoes", 44, 35, false}, {"Cucumbers", 38, 45, true}, {"Basil", 52, 30, false}},
    .beds_count = 3,
};

static void push_handbook(void)
{
    char buf[64];
    pfy_writer out = pfy_stream(buf, sizeof buf, uart_send, NULL);

    handbook_render(&out, &greenhouse);
}

static void pull_handbook(void)
{
    handbook_state state;
    pfy_status status;

    handbook_start(&state, &greenhouse);
    do {
        char packet[32];
        size_t len;
        status = handbook_read(&state, packet, sizeof packet, &len);
        uart_send(NULL, packet, len);
    } while (status == PFY_MORE);
}

int main(void)
{
    board_start();
    push_handbook();
    pull_handbook();
    board_stop();
    return 0;
}
