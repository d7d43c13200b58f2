#define SAMPLE_TYPE farm_Report
#define SAMPLE_COUNT 3

static void fill(farm_Report *report, int sample)
{
    report->battery = 80;
    report->token.size = 3;
    memcpy(report->token.bytes, "k3y!", 4);
    if (sample == 0)
        return;
    memcpy(report->station, "north", 6);
    report->has_battery = report->online = report->has_token = report->has_peak = true;
    report->readings_count = 2;
    report->readings[0].value = 21.5F;
    report->readings[1].kind = farm_Reading_Kind_HUMIDITY;
    report->readings[1].has_drift = true;
    report->readings[1].drift = -2;
    report->tags_count = report->levels_count = 2;
    memcpy(report->tags[0], "barn", 5);
    memcpy(report->tags[1], "roof", 5);
    report->levels[1] = -7;
    report->peak.value = 30;
    report->which_event = sample == 1 ? farm_Report_alarm_tag : farm_Report_code_tag;
    report->which_source = sample == 1 ? farm_Report_host_tag : farm_Report_port_tag;
    if (sample == 1) {
        memcpy(report->event.alarm, "fire", 5);
        memcpy(report->host, "gate", 5);
    } else {
        report->event.code = 404;
        report->port = 8080;
    }
}
