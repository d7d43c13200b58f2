#define SAMPLE_TYPE Farm__Report
#define SAMPLE_COUNT 3

static void fill_readings(Farm__Report *report)
{
    static Farm__Reading readings[3];
    static Farm__Reading *pointers[] = {&readings[0], &readings[1]};

    readings[0].value = 21.5F;
    readings[1].kind = FARM__READING__KIND__HUMIDITY;
    readings[1].has_drift = 1;
    readings[1].drift = -2;
    readings[2].value = 30;
    report->n_readings = 2;
    report->readings = pointers;
    report->peak = &readings[2];
}

static void fill(Farm__Report *report, int sample)
{
    static char words[][6] = {"north", "barn", "roof", "fire", "gate", "k3y!"};
    static char *tags[] = {words[1], words[2]};
    static int32_t levels[] = {0, -7};

    report->station = words[0];
    report->battery = 80;
    if (sample == 0)
        return;
    fill_readings(report);
    report->has_battery = report->online = report->has_token = 1;
    report->token.data = (uint8_t *)words[5];
    report->token.len = 3;
    report->n_tags = report->n_levels = 2;
    report->tags = tags;
    report->levels = levels;
    report->event_case = sample == 1 ? FARM__REPORT__EVENT_ALARM : FARM__REPORT__EVENT_CODE;
    report->source_case = sample == 1 ? FARM__REPORT__SOURCE_HOST : FARM__REPORT__SOURCE_PORT;
    if (sample == 1) {
        report->alarm = words[3];
        report->host = words[4];
    } else {
        report->code = 404;
        report->port = 8080;
    }
}
