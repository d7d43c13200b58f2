/* The table, league, letter, comments and fortunes, tuned by hand. */
#include "tuned.h"

/* Short text is copied in overlapping words, which saves a call. */
INLINE char *write_text(char *to, struct text text)
{
    if (text.len > 16) {
        memcpy(to, text.data, text.len);
    } else if (text.len >= 8) {
        memcpy(to, text.data, 8);
        memcpy(to + text.len - 8, text.data + text.len - 8, 8);
    } else if (text.len >= 4) {
        memcpy(to, text.data, 4);
        memcpy(to + text.len - 4, text.data + text.len - 4, 4);
    } else if (text.len) {
        to[0] = text.data[0];
        to[text.len / 2] = text.data[text.len / 2];
        to[text.len - 1] = text.data[text.len - 1];
    }
    return to + text.len;
}

RENDERER tuned_table(const struct table *data, char *buf, size_t size)
{
    char *to = buf;

    NEED(16);
    LITERAL("<table>");
    for (size_t i = 0; i < data->rows_count; i++) {
        const struct row *row = &data->rows[i];
        const uint32_t *end = row->cells + row->cells_count;
        NEED(20 + 19 * row->cells_count);
        LITERAL("<tr>");
        for (const uint32_t *cell = row->cells; cell < end; cell++) {
            LITERAL("<td>");
            to = write_number(to, *cell);
            LITERAL("</td>");
        }
        LITERAL("</tr>");
    }
    LITERAL("</table>");
    return (size_t)(to - buf);
}

RENDERER tuned_league(const struct league *data, char *buf, size_t size)
{
    char *to = buf;

    NEED(160);
    LITERAL("<!doctype html>\n<html>\n  <head><title>League ");
    to = write_number(to, data->year);
    LITERAL("</title></head>\n  <body>\n    <h1>Final standings ");
    to = write_number(to, data->year);
    LITERAL("</h1>\n    <ol>");
    for (size_t i = 0; i < data->teams_count; i++) {
        NEED(80 + 6 * data->teams[i].name.len);
        LITERAL("\n      <li class=\"");
        if (i == 0)
            LITERAL("winner");
        LITERAL("\"><b>");
        to = write_html(to, data->teams[i].name);
        LITERAL("</b>: ");
        to = write_number(to, data->teams[i].points);
        LITERAL("</li>");
    }
    LITERAL("\n    </ol>\n  </body>\n</html>\n");
    return (size_t)(to - buf);
}

RENDERER tuned_letter(const struct letter *data, char *buf, size_t size)
{
    char *to = buf;

    NEED(1024 + 2 * data->sender.name.len + data->sender.street.len + data->sender.city.len +
         data->title.len + data->surname.len + data->carrier.len + data->tracking.len +
         data->city.len);
    to = write_text(to, data->sender.name);
    LITERAL("\n");
    to = write_text(to, data->sender.street);
    LITERAL(", ");
    to = write_text(to, data->sender.city);
    LITERAL("\n"
            "\n"
            "Dear ");
    if (data->title.data)
        to = write_text(to, data->title);
    else
        LITERAL("customer");
    LITERAL(" ");
    to = write_text(to, data->surname);
    LITERAL(",\n"
            "\n"
            "Thank you for order ");
    to = write_number(to, data->order_id);
    LITERAL(", which left our warehouse this morning. It holds\n");
    to = write_number(to, data->item_count);
    LITERAL(" items and travels with ");
    if (data->carrier.data)
        to = write_text(to, data->carrier);
    else
        LITERAL("the regular post");
    LITERAL(". You can follow it with the\n"
            "tracking code ");
    to = write_text(to, data->tracking);
    LITERAL(". Parcels to ");
    to = write_text(to, data->city);
    LITERAL(" usually arrive within ");
    to = write_number(to, data->days);
    LITERAL(" working days.\n");
    if (data->member) {
        LITERAL("\n"
                "As a member you earned ");
        to = write_number(to, data->points);
        LITERAL(" points with this order. They never expire, and you can\n"
                "spend them on anything in the shop.\n");
    }
    LITERAL(
        "\n"
        "If something is missing or damaged, answer this letter within thirty days and we will\n"
        "send a replacement at our cost. Please keep the packaging until you have checked\n"
        "everything, because the carrier may ask to see it.\n"
        "\n"
        "Kind regards,\n");
    to = write_text(to, data->sender.name);
    LITERAL("\n");
    return (size_t)(to - buf);
}

RENDERER tuned_comments(const struct comments *data, char *buf, size_t size)
{
    char *to = buf;

    NEED(32 + 6 * data->title.len);
    LITERAL("<section>\n<h2>");
    to = write_html(to, data->title);
    LITERAL("</h2>");
    for (size_t i = 0; i < data->comments_count; i++) {
        const struct comment *comment = &data->comments[i];
        NEED(80 + 6 * (comment->author.len + comment->body.len));
        LITERAL("\n<article id=\"c");
        to = write_number(to, comment->id);
        LITERAL("\"><h3>");
        to = write_html(to, comment->author);
        LITERAL("</h3><p>");
        to = write_html(to, comment->body);
        LITERAL("</p></article>");
    }
    LITERAL("\n</section>\n");
    return (size_t)(to - buf);
}

RENDERER tuned_fortunes(const struct fortunes *data, char *buf, size_t size)
{
    char *to = buf;

    NEED(160);
    LITERAL("<!doctype html>\n<html>\n<head><title>Fortunes</title></head>\n<body>\n<table>\n"
            "<tr><th>id</th><th>message</th></tr>");
    for (size_t i = 0; i < data->fortunes_count; i++) {
        NEED(80 + 6 * data->fortunes[i].message.len);
        LITERAL("\n<tr><td>");
        to = write_number(to, data->fortunes[i].id);
        LITERAL("</td><td>");
        to = write_html(to, data->fortunes[i].message);
        LITERAL("</td></tr>");
    }
    LITERAL("\n</table>\n</body>\n</html>\n");
    return (size_t)(to - buf);
}

EACH_BASIC_WORKLOAD(ENTER_BY_HAND, tuned)
ENTER_BY_HAND(tuned, fortunes)
