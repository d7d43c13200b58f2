/* For generated code that reads the user's own structs. */
#ifndef PFY_GEN_STRUCT_H
#define PFY_GEN_STRUCT_H

#include "pfy_gen_put.h"

/* Properties of an arithmetic type that only the C compiler knows. All are constant. */
#define PFY_IS_BOOL(type) ((int)(type)2 == 1)
#define PFY_IS_REAL(type) ((int)((type)0.5 * 2) == 1)
#define PFY_IS_SIGNED(type) ((type)-1 < (type)1)

#endif
