/* The device page in the style of plain.c. */
#include "plain_formats.h"

static inline void put_head_part(struct output *out, const struct device *data)
{
    LITERAL(out, "<!doctype html>\n"
                 "<html lang=\"en\">\n"
                 "<head>\n"
                 "<meta charset=\"utf-8\">\n"
                 "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
                 "<title>");
    put_html(out, text_of(data->hostname));
    LITERAL(out, " - status</title>\n"
                 "<link rel=\"stylesheet\" href=\"/style.css?v=");
    put_query(out, data->firmware);
    LITERAL(out,
            "\">\n"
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
    put_html(out, text_of(data->serial));
    LITERAL(out, "\">\n"
                 "<header>\n"
                 "  <h1>");
    put_html(out, text_of(data->hostname));
    LITERAL(out, " <small>");
    put_html(out, text_of(data->model));
    LITERAL(out, "</small></h1>\n"
                 "  <nav><a href=\"/\">Status</a> <a href=\"/wifi?ssid=");
    put_query(out, data->ssid);
    LITERAL(out, "\">Wi-Fi</a> <a href=\"/log\">Log</a> <a href=\"");
    put_html(out, text_of(safe_link(data->docs_url)));
    LITERAL(out, "\">Manual</a></nav>\n"
                 "  ");
    if (data->update_ready) {
        LITERAL(out, "<p class=\"notice\">An update is ready. <a href=\"/update?from=");
        put_query(out, data->firmware);
        LITERAL(out, "\">Install it</a></p>");
    }
    LITERAL(out, "\n"
                 "</header>\n");
}

static inline void put_system_part(struct output *out, const struct device *data)
{
    LITERAL(out, "<section id=\"system\">\n"
                 "  <h2>System</h2>\n"
                 "  <dl>\n"
                 "    <dt>Location</dt><dd title=\"");
    put_html(out, text_of(data->location));
    LITERAL(out, "\">");
    put_html(out, text_of(data->location));
    LITERAL(out, "</dd>\n"
                 "    <dt>Firmware</dt><dd>");
    put_html(out, text_of(data->firmware));
    LITERAL(out, " (serial ");
    put_html(out, text_of(data->serial));
    LITERAL(out, ")</dd>\n"
                 "    <dt>Time</dt><dd>");
    put_date(out, data->now, "%Y-%m-%d %H:%M:%S");
    LITERAL(out, " UTC, synced ");
    put_date(out, data->last_sync, "%H:%M");
    LITERAL(out, "</dd>\n"
                 "    <dt>Uptime</dt><dd>");
    put_number(out, data->uptime);
    LITERAL(out, " s, ");
    put_number(out, data->resets);
    LITERAL(out, " resets</dd>\n"
                 "    <dt>Memory</dt><dd><meter value=\"");
    put_number(out, data->heap_free);
    LITERAL(out, "\" max=\"");
    put_number(out, data->heap_total);
    LITERAL(out, "\"></meter> ");
    put_number(out, data->heap_free);
    LITERAL(out, " bytes free</dd>\n"
                 "    <dt>Processor</dt><dd>");
    put_printed(out, "%.1f", data->cpu_temp);
    LITERAL(out, " °C, load ");
    put_printed(out, "%.1f", data->load);
    LITERAL(out, " %</dd>\n"
                 "    <dt>Battery</dt><dd>");
    put_number(out, data->battery);
    LITERAL(out, " % (");
    put_printed(out, "%.2f", data->volts);
    LITERAL(out, " V)");
    if (data->charging)
        LITERAL(out, ", charging");
    LITERAL(out, "</dd>\n"
                 "  </dl>\n"
                 "</section>\n");
}

static inline void put_network_part(struct output *out, const struct device *data)
{
    LITERAL(out, "<section id=\"network\">\n"
                 "  <h2>Network</h2>\n"
                 "  <dl>\n"
                 "    <dt>Wi-Fi</dt><dd class=\"");
    put_text(out, text_of(link_names[data->link]));
    LITERAL(out, "\">");
    put_html(out, text_of(data->ssid));
    LITERAL(out, " (");
    put_text(out, text_of(mode_names[data->mode]));
    LITERAL(out, ", channel ");
    put_number(out, data->channel);
    LITERAL(out, ", ");
    put_signed(out, data->rssi);
    LITERAL(out, " dBm)</dd>\n"
                 "    <dt>MAC</dt><dd>");
    for (size_t i = 0; i < 6; i++) {
        put_printed(out, "%02x", data->mac[i]);
        if (i < 5)
            LITERAL(out, ":");
    }
    LITERAL(out, "</dd>\n"
                 "    <dt>Address</dt><dd>");
    put_number(out, data->ip[0]);
    LITERAL(out, ".");
    put_number(out, data->ip[1]);
    LITERAL(out, ".");
    put_number(out, data->ip[2]);
    LITERAL(out, ".");
    put_number(out, data->ip[3]);
    LITERAL(out, " (");
    if (data->dhcp)
        LITERAL(out, "DHCP");
    else
        LITERAL(out, "static");
    LITERAL(out, ")</dd>\n"
                 "    <dt>Gateway</dt><dd>");
    put_number(out, data->gateway[0]);
    LITERAL(out, ".");
    put_number(out, data->gateway[1]);
    LITERAL(out, ".");
    put_number(out, data->gateway[2]);
    LITERAL(out, ".");
    put_number(out, data->gateway[3]);
    LITERAL(out, "</dd>\n"
                 "    <dt>Traffic</dt><dd>");
    put_number(out, data->rx_bytes);
    LITERAL(out, " bytes in, ");
    put_number(out, data->tx_bytes);
    LITERAL(out, " bytes out</dd>\n"
                 "    <dt>MQTT</dt><dd class=\"");
    put_text(out, text_of(link_names[data->mqtt]));
    LITERAL(out, "\">");
    put_html(out, text_of(data->broker));
    LITERAL(out, ":");
    put_number(out, data->port);
    LITERAL(out, " <a href=\"/mqtt?topic=");
    put_query(out, data->topic);
    LITERAL(out, "\">");
    put_html(out, text_of(data->topic));
    LITERAL(out, "</a></dd>\n"
                 "  </dl>\n"
                 "</section>\n");
}

static inline void put_sensors_part(struct output *out, const struct device *data)
{
    LITERAL(out,
            "<section id=\"sensors\">\n"
            "  <h2>Sensors</h2>\n"
            "  <table>\n"
            "    <tr><th>Bus</th><th>Name</th><th>Now</th><th>Lowest</th><th>Highest</th></tr>");
    for (size_t i = 0; i < data->sensors_count; i++) {
        const struct sensor *sensor = &data->sensors[i];
        LITERAL(out, "\n"
                     "    <tr class=\"");
        if (sensor->ok)
            LITERAL(out, "ok");
        else
            LITERAL(out, "failed");
        LITERAL(out, "\"><td>0x");
        put_printed(out, "%02x", sensor->address);
        LITERAL(out, "</td><td><a href=\"/sensor?name=");
        put_query(out, sensor->name);
        LITERAL(out, "\">");
        put_html(out, text_of(sensor->name));
        LITERAL(out, "</a></td><td>");
        put_printed(out, "%.1f", sensor->value);
        LITERAL(out, " ");
        put_html(out, text_of(sensor->unit));
        LITERAL(out, "</td><td>");
        put_printed(out, "%.1f", sensor->min);
        LITERAL(out, "</td><td>");
        put_printed(out, "%.1f", sensor->max);
        LITERAL(out, "</td></tr>");
    }
    LITERAL(out, "\n"
                 "  </table>\n"
                 "</section>\n");
}

static inline void put_settings_part(struct output *out, const struct device *data)
{
    LITERAL(out, "<section id=\"settings\">\n"
                 "  <h2>Settings</h2>\n"
                 "  <form method=\"post\" action=\"/settings\">\n"
                 "    <label>Name <input name=\"hostname\" maxlength=\"31\" value=\"");
    put_html(out, text_of(data->hostname));
    LITERAL(out, "\"></label>\n"
                 "    <label>Location <input name=\"location\" maxlength=\"47\" value=\"");
    put_html(out, text_of(data->location));
    LITERAL(out, "\"></label>\n"
                 "    <label>Broker <input name=\"broker\" maxlength=\"47\" value=\"");
    put_html(out, text_of(data->broker));
    LITERAL(out,
            "\"></label>\n"
            "    <label>Set point <input name=\"setpoint\" type=\"number\" step=\"0.1\" value=\"");
    put_printed(out, "%.1f", data->setpoint);
    LITERAL(out,
            "\"></label>\n"
            "    <label>Report every <input name=\"interval\" type=\"number\" min=\"1\" value=\"");
    put_number(out, data->interval);
    LITERAL(out, "\"> s</label>\n"
                 "    <label><input name=\"led\" type=\"checkbox\"");
    if (data->led)
        LITERAL(out, " checked");
    LITERAL(out, "> Status light</label>\n"
                 "    <label><input name=\"relay\" type=\"checkbox\"");
    if (data->relay)
        LITERAL(out, " checked");
    LITERAL(out, "> Relay</label>\n"
                 "    <button>Save</button>\n"
                 "  </form>\n"
                 "</section>\n");
}

static inline void put_events_part(struct output *out, const struct device *data)
{
    LITERAL(out, "<section id=\"events\">\n"
                 "  <h2>Recent events</h2>\n"
                 "  <ul>");
    for (size_t i = 0; i < data->events_count; i++) {
        const struct event *event = &data->events[i];
        LITERAL(out, "\n"
                     "    <li class=\"");
        put_text(out, text_of(level_names[event->level]));
        LITERAL(out, "\"><time>");
        put_date(out, event->time, "%Y-%m-%d %H:%M:%S");
        LITERAL(out, "</time> ");
        put_html(out, text_of(event->message));
        LITERAL(out, "</li>");
    }
    LITERAL(out, "\n"
                 "  </ul>\n"
                 "</section>\n");
}

static inline void put_script_part(struct output *out, const struct device *data)
{
    LITERAL(out, "<script>\n"
                 "const device = {name: \"");
    put_script(out, data->hostname);
    LITERAL(out, "\", ssid: \"");
    put_script(out, data->ssid);
    LITERAL(out, "\", place: \"");
    put_script(out, data->location);
    LITERAL(out, "\", relay: ");
    if (data->relay)
        LITERAL(out, "true");
    else
        LITERAL(out, "false");
    LITERAL(out, ", led: ");
    if (data->led)
        LITERAL(out, "true");
    else
        LITERAL(out, "false");
    LITERAL(out, ", interval: ");
    put_number(out, data->interval);
    LITERAL(out, ", rssi: ");
    put_signed(out, data->rssi);
    LITERAL(out, "};\n"
                 "async function refresh() {\n"
                 "  const reply = await fetch(\"/api/status\");\n"
                 "  if (reply.ok) show(device, await reply.json());\n"
                 "}\n"
                 "setInterval(refresh, device.interval * 1000);\n"
                 "</script>\n"
                 "<footer>");
    put_html(out, text_of(data->model));
    LITERAL(out, ", firmware ");
    put_html(out, text_of(data->firmware));
    LITERAL(out, "</footer>\n"
                 "</body>\n"
                 "</html>\n");
}

RENDERER plain_device(const struct device *data, char *buf, size_t size)
{
    struct output out = {buf, size, 0};

    put_head_part(&out, data);
    put_system_part(&out, data);
    put_network_part(&out, data);
    put_sensors_part(&out, data);
    put_settings_part(&out, data);
    put_events_part(&out, data);
    put_script_part(&out, data);
    return out.len;
}
