/* The device page with one snprintf for each section or row. */
#include "printing.h"

/* Fields that the page shows more than once are escaped once. */
struct repeated {
    const char *hostname, *model, *firmware, *serial, *location, *broker;
};

static size_t print_head(const struct device *data, const struct repeated *html, char *buf,
                         size_t size, size_t len)
{
    PRINT("<!doctype html>\n"
          "<html lang=\"en\">\n"
          "<head>\n"
          "<meta charset=\"utf-8\">\n"
          "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
          "<title>%s - status</title>\n"
          "<link rel=\"stylesheet\" href=\"/style.css?v=%s\">\n"
          "<style>\n"
          "body { font: 15px/1.4 system-ui, sans-serif; max-width: 52rem; margin: 0 auto; padding: "
          "1rem; color: #222; }\n"
          "header { display: flex; flex-wrap: wrap; justify-content: space-between; border-bottom: "
          "1px solid #ccc; }\n"
          "nav a { margin-left: 1rem; color: #06c; text-decoration: none; }\n"
          "dl { display: grid; grid-template-columns: 8rem 1fr; gap: .25rem 1rem; }\n"
          "dt { color: #666; }\n"
          "table { width: 100%%; border-collapse: collapse; }\n"
          "th, td { padding: .25rem .5rem; border-bottom: 1px solid #eee; text-align: left; }\n"
          "label { display: block; margin: .5rem 0; }\n"
          ".notice { width: 100%%; padding: .5rem; background: #ffd; }\n"
          ".failed, .FAULT, .LINK_DOWN { color: #c00; }\n"
          ".WARNING, .LINK_CONNECTING { color: #a60; }\n"
          "footer { margin-top: 2rem; font-size: 80%%; color: #888; }\n"
          "</style>\n"
          "</head>\n"
          "<body data-serial=\"%s\">\n"
          "<header>\n"
          "  <h1>%s <small>%s</small></h1>\n"
          "  <nav><a href=\"/\">Status</a> <a href=\"/wifi?ssid=%s\">Wi-Fi</a> <a "
          "href=\"/log\">Log</a> <a href=\"%s\">Manual</a></nav>\n"
          "  ",
          html->hostname, ESCAPED(query, data->firmware), html->serial, html->hostname, html->model,
          ESCAPED(query, data->ssid), ESCAPED(html, safe_link(data->docs_url)));
    if (data->update_ready)
        PRINT("<p class=\"notice\">An update is ready. <a href=\"/update?from=%s\">Install "
              "it</a></p>",
              ESCAPED(query, data->firmware));
    PRINT("\n"
          "</header>\n");
    return len;
}

static size_t print_system(const struct device *data, const struct repeated *html, char *buf,
                           size_t size, size_t len)
{
    PRINT("<section id=\"system\">\n"
          "  <h2>System</h2>\n"
          "  <dl>\n"
          "    <dt>Location</dt><dd title=\"%s\">%s</dd>\n"
          "    <dt>Firmware</dt><dd>%s (serial %s)</dd>\n"
          "    <dt>Time</dt><dd>%s UTC, synced %s</dd>\n"
          "    <dt>Uptime</dt><dd>%u s, %u resets</dd>\n"
          "    <dt>Memory</dt><dd><meter value=\"%u\" max=\"%u\"></meter> %u bytes free</dd>\n"
          "    <dt>Processor</dt><dd>%.1f °C, load %.1f %%</dd>\n"
          "    <dt>Battery</dt><dd>%u %% (%.2f V)%s</dd>\n"
          "  </dl>\n"
          "</section>\n",
          html->location, html->location, html->firmware, html->serial,
          DATE(data->now, "%Y-%m-%d %H:%M:%S"), DATE(data->last_sync, "%H:%M"), data->uptime,
          data->resets, data->heap_free, data->heap_total, data->heap_free, data->cpu_temp,
          data->load, data->battery, data->volts, data->charging ? ", charging" : "");
    return len;
}

static size_t print_network(const struct device *data, const struct repeated *html, char *buf,
                            size_t size, size_t len)
{
    PRINT("<section id=\"network\">\n"
          "  <h2>Network</h2>\n"
          "  <dl>\n"
          "    <dt>Wi-Fi</dt><dd class=\"%s\">%s (%s, channel %u, %d dBm)</dd>\n"
          "    <dt>MAC</dt><dd>%02x:%02x:%02x:%02x:%02x:%02x</dd>\n"
          "    <dt>Address</dt><dd>%u.%u.%u.%u (%s)</dd>\n"
          "    <dt>Gateway</dt><dd>%u.%u.%u.%u</dd>\n"
          "    <dt>Traffic</dt><dd>%u bytes in, %u bytes out</dd>\n"
          "    <dt>MQTT</dt><dd class=\"%s\">%s:%u <a href=\"/mqtt?topic=%s\">%s</a></dd>\n"
          "  </dl>\n"
          "</section>\n",
          link_names[data->link], ESCAPED(html, data->ssid), mode_names[data->mode], data->channel,
          data->rssi, data->mac[0], data->mac[1], data->mac[2], data->mac[3], data->mac[4],
          data->mac[5], data->ip[0], data->ip[1], data->ip[2], data->ip[3],
          data->dhcp ? "DHCP" : "static", data->gateway[0], data->gateway[1], data->gateway[2],
          data->gateway[3], data->rx_bytes, data->tx_bytes, link_names[data->mqtt], html->broker,
          data->port, ESCAPED(query, data->topic), ESCAPED(html, data->topic));
    return len;
}

static size_t print_sensors(const struct device *data, char *buf, size_t size, size_t len)
{
    PRINT("<section id=\"sensors\">\n"
          "  <h2>Sensors</h2>\n"
          "  <table>\n"
          "    <tr><th>Bus</th><th>Name</th><th>Now</th><th>Lowest</th><th>Highest</th></tr>");
    for (size_t i = 0; i < data->sensors_count; i++) {
        const struct sensor *sensor = &data->sensors[i];
        PRINT("\n"
              "    <tr class=\"%s\"><td>0x%02x</td><td><a "
              "href=\"/sensor?name=%s\">%s</a></td><td>%.1f %s</td><td>%.1f</td><td>%.1f</td></tr>",
              sensor->ok ? "ok" : "failed", sensor->address, ESCAPED(query, sensor->name),
              ESCAPED(html, sensor->name), sensor->value, ESCAPED(html, sensor->unit), sensor->min,
              sensor->max);
    }
    PRINT("\n"
          "  </table>\n"
          "</section>\n");
    return len;
}

static size_t print_settings(const struct device *data, const struct repeated *html, char *buf,
                             size_t size, size_t len)
{
    PRINT("<section id=\"settings\">\n"
          "  <h2>Settings</h2>\n"
          "  <form method=\"post\" action=\"/settings\">\n"
          "    <label>Name <input name=\"hostname\" maxlength=\"31\" value=\"%s\"></label>\n"
          "    <label>Location <input name=\"location\" maxlength=\"47\" value=\"%s\"></label>\n"
          "    <label>Broker <input name=\"broker\" maxlength=\"47\" value=\"%s\"></label>\n"
          "    <label>Set point <input name=\"setpoint\" type=\"number\" step=\"0.1\" "
          "value=\"%.1f\"></label>\n"
          "    <label>Report every <input name=\"interval\" type=\"number\" min=\"1\" "
          "value=\"%u\"> s</label>\n"
          "    <label><input name=\"led\" type=\"checkbox\"%s> Status light</label>\n"
          "    <label><input name=\"relay\" type=\"checkbox\"%s> Relay</label>\n"
          "    <button>Save</button>\n"
          "  </form>\n"
          "</section>\n",
          html->hostname, html->location, html->broker, data->setpoint, data->interval,
          data->led ? " checked" : "", data->relay ? " checked" : "");
    return len;
}

static size_t print_events(const struct device *data, char *buf, size_t size, size_t len)
{
    PRINT("<section id=\"events\">\n"
          "  <h2>Recent events</h2>\n"
          "  <ul>");
    for (size_t i = 0; i < data->events_count; i++) {
        const struct event *event = &data->events[i];
        PRINT("\n"
              "    <li class=\"%s\"><time>%s</time> %s</li>",
              level_names[event->level], DATE(event->time, "%Y-%m-%d %H:%M:%S"),
              ESCAPED(html, event->message));
    }
    PRINT("\n"
          "  </ul>\n"
          "</section>\n");
    return len;
}

static size_t print_script(const struct device *data, const struct repeated *html, char *buf,
                           size_t size, size_t len)
{
    PRINT("<script>\n"
          "const device = {name: \"%s\", ssid: \"%s\", place: \"%s\", relay: %s, led: %s, "
          "interval: %u, rssi: %d};\n"
          "async function refresh() {\n"
          "  const reply = await fetch(\"/api/status\");\n"
          "  if (reply.ok) show(device, await reply.json());\n"
          "}\n"
          "setInterval(refresh, device.interval * 1000);\n"
          "</script>\n"
          "<footer>%s, firmware %s</footer>\n"
          "</body>\n"
          "</html>\n",
          ESCAPED(script, data->hostname), ESCAPED(script, data->ssid),
          ESCAPED(script, data->location), data->relay ? "true" : "false",
          data->led ? "true" : "false", data->interval, data->rssi, html->model, html->firmware);
    return len;
}

RENDERER snprintf_device(const struct device *data, char *buf, size_t size)
{
    const struct repeated html = {ESCAPED(html, data->hostname), ESCAPED(html, data->model),
                                  ESCAPED(html, data->firmware), ESCAPED(html, data->serial),
                                  ESCAPED(html, data->location), ESCAPED(html, data->broker)};
    size_t len = 0;

    len = print_head(data, &html, buf, size, len);
    len = print_system(data, &html, buf, size, len);
    len = print_network(data, &html, buf, size, len);
    len = print_sensors(data, buf, size, len);
    len = print_settings(data, &html, buf, size, len);
    len = print_events(data, buf, size, len);
    len = print_script(data, &html, buf, size, len);
    return len;
}

ENTER_BY_HAND(snprintf, device)
