/* AS_PATH encodes by giving its argument an escaper of its own, so nothing is encoded twice. */
#ifndef PFYC_ESCAPE_PATH_H
#define PFYC_ESCAPE_PATH_H

#include "tree/tree.h"

/* For a tag that prints a call of AS_PATH. `places` are those of enum path_place. */
void choose_for_path_in_url(struct compilation *compilation, struct node *tag, unsigned places,
                            struct slice following);

/* For the calls that are left once every tag has its escaper. */
void choose_for_other_paths(struct compilation *compilation, struct tree *tree);

#endif
