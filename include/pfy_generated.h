/* What generated code calls. Programs use pfy.h instead.
 *
 * Users keep generated files, so whatever pfyc has once emitted must go on compiling against
 * these headers. Layouts and function bodies are free to change. */
#ifndef PFY_GENERATED_H
#define PFY_GENERATED_H

#include "pfy/arithmetic.h"
#include "pfy/builtins.h"
#include "pfy/bytes.h"
#include "pfy/calendar.h"
#include "pfy/calls.h"
#include "pfy/decimals.h"
#include "pfy/escape.h"
#include "pfy/escapers.h"
#include "pfy/joined.h"
#include "pfy/keys.h"
#include "pfy/numbers.h"
#include "pfy/objects.h"
#include "pfy/packed.h"
#include "pfy/pull.h"
#include "pfy/put.h"
#include "pfy/run.h"
#include "pfy/struct.h"
#include "pfy/values.h"
#include "pfy/words.h"

#endif
