#include "write/sample/sample.h"
struct slice sample_json(struct compilation *c, struct tree *t)
{
    (void)c;
    (void)t;
    return slice_of("{}\n");
}
