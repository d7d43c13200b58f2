/* The workloads with one snprintf for each line or item. The buffer is known to be large enough. */
#include "printing.h"

#define ESCAPE(text) (len = (size_t)(escape_html(buf + len, text) - buf))
#define TEXT(text) (int)(text).len, (text).data

RENDERER snprintf_table(const struct table *data, char *buf, size_t size)
{
    size_t len = 0;

    PRINT("<table>");
    for (size_t i = 0; i < data->rows_count; i++) {
        PRINT("<tr>");
        for (size_t j = 0; j < data->rows[i].cells_count; j++)
            PRINT("<td>%u</td>", data->rows[i].cells[j]);
        PRINT("</tr>");
    }
    return PRINT("</table>");
}

RENDERER snprintf_league(const struct league *data, char *buf, size_t size)
{
    size_t len = 0;

    PRINT("<!doctype html>\n<html>\n  <head><title>League %d</title></head>\n  <body>\n"
          "    <h1>Final standings %d</h1>\n    <ol>",
          data->year, data->year);
    for (size_t i = 0; i < data->teams_count; i++) {
        PRINT("\n      <li class=\"%s\"><b>", i == 0 ? "winner" : "");
        ESCAPE(data->teams[i].name);
        PRINT("</b>: %d</li>", data->teams[i].points);
    }
    return PRINT("\n    </ol>\n  </body>\n</html>\n");
}

RENDERER snprintf_letter(const struct letter *data, char *buf, size_t size)
{
    struct text title = data->title.data ? data->title : (struct text){"customer", 8};
    struct text carrier =
        data->carrier.data ? data->carrier : (struct text){"the regular post", 16};
    size_t len = 0;

    PRINT("%.*s\n%.*s, %.*s\n\nDear %.*s %.*s,\n\n"
          "Thank you for order %u, which left our warehouse this morning. It holds\n"
          "%u items and travels with %.*s. You can follow it with the\n"
          "tracking code %.*s. Parcels to %.*s usually arrive within %u working days.\n",
          TEXT(data->sender.name), TEXT(data->sender.street), TEXT(data->sender.city), TEXT(title),
          TEXT(data->surname), data->order_id, data->item_count, TEXT(carrier),
          TEXT(data->tracking), TEXT(data->city), data->days);
    if (data->member)
        PRINT("\nAs a member you earned %u points with this order. They never expire, and you can\n"
              "spend them on anything in the shop.\n",
              data->points);
    return PRINT(
        "\nIf something is missing or damaged, answer this letter within thirty days and we"
        " will\nsend a replacement at our cost. Please keep the packaging until you have"
        " checked\neverything, because the carrier may ask to see it.\n\n"
        "Kind regards,\n%.*s\n",
        TEXT(data->sender.name));
}

RENDERER snprintf_comments(const struct comments *data, char *buf, size_t size)
{
    size_t len = 0;

    PRINT("<section>\n<h2>");
    ESCAPE(data->title);
    PRINT("</h2>");
    for (size_t i = 0; i < data->comments_count; i++) {
        PRINT("\n<article id=\"c%u\"><h3>", data->comments[i].id);
        ESCAPE(data->comments[i].author);
        PRINT("</h3><p>");
        ESCAPE(data->comments[i].body);
        PRINT("</p></article>");
    }
    return PRINT("\n</section>\n");
}

RENDERER snprintf_fortunes(const struct fortunes *data, char *buf, size_t size)
{
    size_t len = 0;

    PRINT("<!doctype html>\n<html>\n<head><title>Fortunes</title></head>\n<body>\n<table>\n"
          "<tr><th>id</th><th>message</th></tr>");
    for (size_t i = 0; i < data->fortunes_count; i++) {
        PRINT("\n<tr><td>%u</td><td>", data->fortunes[i].id);
        ESCAPE(data->fortunes[i].message);
        PRINT("</td></tr>");
    }
    return PRINT("\n</table>\n</body>\n</html>\n");
}

RENDERER snprintf_ledger(const struct ledger *data, char *buf, size_t size)
{
    size_t len = 0;

    PRINT("<h1>Account %010u</h1>\n<p>On %s the balance was %s.</p>\n<table>", data->account,
          DATE(data->issued, "%A, %-d %B %Y"), GROUPED("%.2f", data->balance));
    for (size_t i = 0; i < data->postings_count; i++) {
        const struct posting *posting = &data->postings[i];
        PRINT("\n<tr><td>%5u<td>%s<td>%08X<td>%s<td>%s<td>%+.3f<td>%5.1f%%", posting->number,
              DATE(posting->time, "%d %b %y, %I:%M %p"), posting->reference,
              GROUPED("%u", posting->units), GROUPED("%.2f", posting->amount), posting->change,
              posting->share);
    }
    return PRINT("\n</table>\n");
}

EACH_BASIC_WORKLOAD(ENTER_BY_HAND, snprintf)
ENTER_BY_HAND(snprintf, fortunes)
ENTER_BY_HAND(snprintf, ledger)
