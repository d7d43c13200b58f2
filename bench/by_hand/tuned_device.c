/* The device page, tuned by hand. Every field is bounded, so one check covers the page. */
#include "escape.h"
#include "tuned.h"

#define LONGEST_PAGE 24000

static const struct name modes[] = {NAME("WIFI_OFF"), NAME("WIFI_STATION"),
                                    NAME("WIFI_ACCESS_POINT")};
static const struct name links[] = {NAME("LINK_DOWN"), NAME("LINK_CONNECTING"), NAME("LINK_UP")};
static const struct name levels[] = {NAME("INFO"), NAME("WARNING"), NAME("FAULT")};

static inline char *write_hex_byte(char *to, uint8_t byte)
{
    to[0] = "0123456789abcdef"[byte / 16];
    to[1] = "0123456789abcdef"[byte % 16];
    return to + 2;
}

static inline char *write_clock(char *to, int64_t seconds)
{
    uint32_t minute = minute_of_day(seconds);

    to = write_pair(to, minute / 60);
    LITERAL(":");
    return write_pair(to, minute % 60);
}

static inline char *write_timestamp(char *to, int64_t seconds)
{
    struct date date = date_of(seconds);

    to = write_four(to, date.year);
    LITERAL("-");
    to = write_pair(to, date.month);
    LITERAL("-");
    to = write_pair(to, date.day);
    LITERAL(" ");
    to = write_clock(to, seconds);
    LITERAL(":");
    return write_pair(to, (uint64_t)seconds % 60);
}

static inline const char *checked_link(const char *url)
{
    static const char unsafe[8] = "#unsafe";

    return memcmp(url, "https:", 6) == 0 || safe_link(url) == url ? url : unsafe;
}

static char *write_head(char *to, const struct device *data)
{
    LITERAL("<!doctype html>\n"
            "<html lang=\"en\">\n"
            "<head>\n"
            "<meta charset=\"utf-8\">\n"
            "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
            "<title>");
    to = write_html_field(to, data->hostname);
    LITERAL(" - status</title>\n"
            "<link rel=\"stylesheet\" href=\"/style.css?v=");
    to = write_field(to, data->firmware, &query_escapes);
    LITERAL("\">\n"
            "<style>\n"
            "body { font: 15px/1.4 system-ui, sans-serif; max-width: 52rem; margin: 0 auto; "
            "padding: 1rem; color: #222; }\n"
            "header { display: flex; flex-wrap: wrap; justify-content: space-between; "
            "border-bottom: 1px solid #ccc; }\n"
            "nav a { margin-left: 1rem; color: #06c; text-decoration: none; }\n"
            "dl { display: grid; grid-template-columns: 8rem 1fr; gap: .25rem 1rem; }\n"
            "dt { color: #666; }\n"
            "table { width: 100%; border-collapse: collapse; }\n"
            "th, td { padding: .25rem .5rem; border-bottom: 1px solid #eee; text-align: left; }\n"
            "label { display: block; margin: .5rem 0; }\n"
            ".notice { width: 100%; padding: .5rem; background: #ffd; }\n"
            ".failed, .FAULT, .LINK_DOWN { color: #c00; }\n"
            ".WARNING, .LINK_CONNECTING { color: #a60; }\n"
            "footer { margin-top: 2rem; font-size: 80%; color: #888; }\n"
            "</style>\n"
            "</head>\n"
            "<body data-serial=\"");
    to = write_html_field(to, data->serial);
    LITERAL("\">\n"
            "<header>\n"
            "  <h1>");
    to = write_html_field(to, data->hostname);
    LITERAL(" <small>");
    to = write_html_field(to, data->model);
    LITERAL("</small></h1>\n"
            "  <nav><a href=\"/\">Status</a> <a href=\"/wifi?ssid=");
    to = write_field(to, data->ssid, &query_escapes);
    LITERAL("\">Wi-Fi</a> <a href=\"/log\">Log</a> <a href=\"");
    to = write_html_field(to, checked_link(data->docs_url));
    LITERAL("\">Manual</a></nav>\n"
            "  ");
    if (data->update_ready) {
        LITERAL("<p class=\"notice\">An update is ready. <a href=\"/update?from=");
        to = write_field(to, data->firmware, &query_escapes);
        LITERAL("\">Install it</a></p>");
    }
    LITERAL("\n"
            "</header>\n");
    return to;
}

static char *write_system(char *to, const struct device *data)
{
    LITERAL("<section id=\"system\">\n"
            "  <h2>System</h2>\n"
            "  <dl>\n"
            "    <dt>Location</dt><dd title=\"");
    to = write_html_field(to, data->location);
    LITERAL("\">");
    to = write_html_field(to, data->location);
    LITERAL("</dd>\n"
            "    <dt>Firmware</dt><dd>");
    to = write_html_field(to, data->firmware);
    LITERAL(" (serial ");
    to = write_html_field(to, data->serial);
    LITERAL(")</dd>\n"
            "    <dt>Time</dt><dd>");
    to = write_timestamp(to, data->now);
    LITERAL(" UTC, synced ");
    to = write_clock(to, data->last_sync);
    LITERAL("</dd>\n"
            "    <dt>Uptime</dt><dd>");
    to = write_number(to, data->uptime);
    LITERAL(" s, ");
    to = write_number(to, data->resets);
    LITERAL(" resets</dd>\n"
            "    <dt>Memory</dt><dd><meter value=\"");
    to = write_number(to, data->heap_free);
    LITERAL("\" max=\"");
    to = write_number(to, data->heap_total);
    LITERAL("\"></meter> ");
    to = write_number(to, data->heap_free);
    LITERAL(" bytes free</dd>\n"
            "    <dt>Processor</dt><dd>");
    to = write_fixed_float(to, data->cpu_temp, 1);
    LITERAL(" °C, load ");
    to = write_fixed_float(to, data->load, 1);
    LITERAL(" %</dd>\n"
            "    <dt>Battery</dt><dd>");
    to = write_number(to, data->battery);
    LITERAL(" % (");
    to = write_fixed_float(to, data->volts, 2);
    LITERAL(" V)");
    if (data->charging)
        LITERAL(", charging");
    LITERAL("</dd>\n"
            "  </dl>\n"
            "</section>\n");
    return to;
}

static char *write_network(char *to, const struct device *data)
{
    LITERAL("<section id=\"network\">\n"
            "  <h2>Network</h2>\n"
            "  <dl>\n"
            "    <dt>Wi-Fi</dt><dd class=\"");
    to = write_name(to, &links[data->link]);
    LITERAL("\">");
    to = write_html_field(to, data->ssid);
    LITERAL(" (");
    to = write_name(to, &modes[data->mode]);
    LITERAL(", channel ");
    to = write_number(to, data->channel);
    LITERAL(", ");
    to = write_signed(to, data->rssi);
    LITERAL(" dBm)</dd>\n"
            "    <dt>MAC</dt><dd>");
    for (size_t i = 0; i < 6; i++) {
        to = write_hex_byte(to, data->mac[i]);
        if (i < 5)
            LITERAL(":");
    }
    LITERAL("</dd>\n"
            "    <dt>Address</dt><dd>");
    to = write_number(to, data->ip[0]);
    LITERAL(".");
    to = write_number(to, data->ip[1]);
    LITERAL(".");
    to = write_number(to, data->ip[2]);
    LITERAL(".");
    to = write_number(to, data->ip[3]);
    LITERAL(" (");
    if (data->dhcp)
        LITERAL("DHCP");
    else
        LITERAL("static");
    LITERAL(")</dd>\n"
            "    <dt>Gateway</dt><dd>");
    to = write_number(to, data->gateway[0]);
    LITERAL(".");
    to = write_number(to, data->gateway[1]);
    LITERAL(".");
    to = write_number(to, data->gateway[2]);
    LITERAL(".");
    to = write_number(to, data->gateway[3]);
    LITERAL("</dd>\n"
            "    <dt>Traffic</dt><dd>");
    to = write_number(to, data->rx_bytes);
    LITERAL(" bytes in, ");
    to = write_number(to, data->tx_bytes);
    LITERAL(" bytes out</dd>\n"
            "    <dt>MQTT</dt><dd class=\"");
    to = write_name(to, &links[data->mqtt]);
    LITERAL("\">");
    to = write_html_field(to, data->broker);
    LITERAL(":");
    to = write_number(to, data->port);
    LITERAL(" <a href=\"/mqtt?topic=");
    to = write_field(to, data->topic, &query_escapes);
    LITERAL("\">");
    to = write_html_field(to, data->topic);
    LITERAL("</a></dd>\n"
            "  </dl>\n"
            "</section>\n");
    return to;
}

static char *write_sensors(char *to, const struct device *data)
{
    LITERAL("<section id=\"sensors\">\n"
            "  <h2>Sensors</h2>\n"
            "  <table>\n"
            "    <tr><th>Bus</th><th>Name</th><th>Now</th><th>Lowest</th><th>Highest</th></tr>");
    for (size_t i = 0; i < data->sensors_count; i++) {
        const struct sensor *sensor = &data->sensors[i];
        LITERAL("\n"
                "    <tr class=\"");
        if (sensor->ok)
            LITERAL("ok");
        else
            LITERAL("failed");
        LITERAL("\"><td>0x");
        to = write_hex_byte(to, sensor->address);
        LITERAL("</td><td><a href=\"/sensor?name=");
        to = write_field(to, sensor->name, &query_escapes);
        LITERAL("\">");
        to = write_html_field(to, sensor->name);
        LITERAL("</a></td><td>");
        to = write_fixed_float(to, sensor->value, 1);
        LITERAL(" ");
        to = write_html_field(to, sensor->unit);
        LITERAL("</td><td>");
        to = write_fixed_float(to, sensor->min, 1);
        LITERAL("</td><td>");
        to = write_fixed_float(to, sensor->max, 1);
        LITERAL("</td></tr>");
    }
    LITERAL("\n"
            "  </table>\n"
            "</section>\n");
    return to;
}

static char *write_settings(char *to, const struct device *data)
{
    LITERAL("<section id=\"settings\">\n"
            "  <h2>Settings</h2>\n"
            "  <form method=\"post\" action=\"/settings\">\n"
            "    <label>Name <input name=\"hostname\" maxlength=\"31\" value=\"");
    to = write_html_field(to, data->hostname);
    LITERAL("\"></label>\n"
            "    <label>Location <input name=\"location\" maxlength=\"47\" value=\"");
    to = write_html_field(to, data->location);
    LITERAL("\"></label>\n"
            "    <label>Broker <input name=\"broker\" maxlength=\"47\" value=\"");
    to = write_html_field(to, data->broker);
    LITERAL("\"></label>\n"
            "    <label>Set point <input name=\"setpoint\" type=\"number\" step=\"0.1\" value=\"");
    to = write_fixed_float(to, data->setpoint, 1);
    LITERAL("\"></label>\n"
            "    <label>Report every <input name=\"interval\" type=\"number\" min=\"1\" value=\"");
    to = write_number(to, data->interval);
    LITERAL("\"> s</label>\n"
            "    <label><input name=\"led\" type=\"checkbox\"");
    if (data->led)
        LITERAL(" checked");
    LITERAL("> Status light</label>\n"
            "    <label><input name=\"relay\" type=\"checkbox\"");
    if (data->relay)
        LITERAL(" checked");
    LITERAL("> Relay</label>\n"
            "    <button>Save</button>\n"
            "  </form>\n"
            "</section>\n");
    return to;
}

static char *write_events(char *to, const struct device *data)
{
    LITERAL("<section id=\"events\">\n"
            "  <h2>Recent events</h2>\n"
            "  <ul>");
    for (size_t i = 0; i < data->events_count; i++) {
        const struct event *event = &data->events[i];
        LITERAL("\n"
                "    <li class=\"");
        to = write_name(to, &levels[event->level]);
        LITERAL("\"><time>");
        to = write_timestamp(to, event->time);
        LITERAL("</time> ");
        to = write_html_field(to, event->message);
        LITERAL("</li>");
    }
    LITERAL("\n"
            "  </ul>\n"
            "</section>\n");
    return to;
}

static char *write_script(char *to, const struct device *data)
{
    LITERAL("<script>\n"
            "const device = {name: \"");
    to = write_field(to, data->hostname, &script_escapes);
    LITERAL("\", ssid: \"");
    to = write_field(to, data->ssid, &script_escapes);
    LITERAL("\", place: \"");
    to = write_field(to, data->location, &script_escapes);
    LITERAL("\", relay: ");
    if (data->relay)
        LITERAL("true");
    else
        LITERAL("false");
    LITERAL(", led: ");
    if (data->led)
        LITERAL("true");
    else
        LITERAL("false");
    LITERAL(", interval: ");
    to = write_number(to, data->interval);
    LITERAL(", rssi: ");
    to = write_signed(to, data->rssi);
    LITERAL("};\n"
            "async function refresh() {\n"
            "  const reply = await fetch(\"/api/status\");\n"
            "  if (reply.ok) show(device, await reply.json());\n"
            "}\n"
            "setInterval(refresh, device.interval * 1000);\n"
            "</script>\n"
            "<footer>");
    to = write_html_field(to, data->model);
    LITERAL(", firmware ");
    to = write_html_field(to, data->firmware);
    LITERAL("</footer>\n"
            "</body>\n"
            "</html>\n");
    return to;
}

RENDERER tuned_device(const struct device *data, char *buf, size_t size)
{
    char *to = buf;

    NEED(LONGEST_PAGE);
    to = write_head(to, data);
    to = write_system(to, data);
    to = write_network(to, data);
    to = write_sensors(to, data);
    to = write_settings(to, data);
    to = write_events(to, data);
    to = write_script(to, data);
    return (size_t)(to - buf);
}

ENTER_BY_HAND(tuned, device)
