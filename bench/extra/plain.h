/* The baselines. Each gives the length of its output. */
#ifndef BENCH_PLAIN_H
#define BENCH_PLAIN_H

#include "extra.h"

size_t plain_table(const struct table *data, char *buf, size_t size);
size_t plain_league(const struct league *data, char *buf, size_t size);
size_t plain_letter(const struct letter *data, char *buf, size_t size);
size_t plain_comments(const struct comments *data, char *buf, size_t size);

size_t plain_status(const struct status *data, char *buf, size_t size);
size_t plain_feed(const struct comments *data, char *buf, size_t size);

size_t plain_terminated_league(const struct terminated_league *data, char *buf, size_t size);
size_t plain_terminated_letter(const struct terminated_letter *data, char *buf, size_t size);
size_t plain_terminated_comments(const struct terminated_comments *data, char *buf, size_t size);

/* These send each full buffer to the outlet, and give the length of what is left in it. */
size_t plain_stream_table(const struct table *data, char *buf, size_t size);
size_t plain_stream_league(const struct league *data, char *buf, size_t size);
size_t plain_stream_letter(const struct letter *data, char *buf, size_t size);
size_t plain_stream_comments(const struct comments *data, char *buf, size_t size);

#endif
