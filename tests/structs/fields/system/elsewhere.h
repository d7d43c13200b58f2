/* pfyc is never told of this folder, so these types are left to the C compiler. */
typedef short hidden_int;
typedef unsigned long long hidden_unsigned;
typedef float hidden_float;
typedef bool hidden_bool;
typedef struct {
    int depth;
} hidden_struct;
