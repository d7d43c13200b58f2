#ifndef FORM_H
#define FORM_H

#include "device.h"

/* Checks the body of a POST from settings.html.pfy, and decodes it in place. A field that is absent
 * or refused keeps its `current` value, but for checkboxes: a browser sends only the ticked ones.
 */
struct form form_read(char *body, const struct settings *current);

#endif
