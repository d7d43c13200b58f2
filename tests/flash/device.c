/* Prints the device page through a `render` from tests/footprint. */
#include "../../bench/workloads/device_data.h"
#include "../../examples/avr/board.h"
#include "../footprint/probe.h"

static const struct device data = {
    .hostname = "shed <\"1\">\n",
    .ssid = "Jo's & co",
    .docs_url = "javascript:go()",
    .mac = {0xA4, 0xCF, 0x12, 0, 1, 2},
    .mode = WIFI_ACCESS_POINT,
    .link = LINK_CONNECTING,
    .mqtt = (enum link_state)3,
    .rssi = -67,
    .led = true,
    .volts = 3.25F,
    .now = 4102444799,
    .sensors = {{0x76, "air", "°C", -21.5F, -__builtin_inff(), __builtin_nanf(""), true}},
    .sensors_count = 1,
    .events = {{86400, FAULT, "a < b"}},
    .events_count = 1,
};

int main(void)
{
    return !render(&data, uart_send);
}
