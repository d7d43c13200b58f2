/* Prometheus's text format. */
#ifndef PFYC_ESCAPE_PROMETHEUS_H
#define PFYC_ESCAPE_PROMETHEUS_H

#include "analyse/escape/rules.h"

extern const struct format_rules prometheus_rules;

/* Makes the tags that are samples' values give a number also for an enum and for nil. */
void prometheus_want_numbers(struct compilation *compilation, struct node **body);

#endif
