/* pfyc is never told of this folder, so these types are left to the C compiler. */
typedef long hidden_int;
typedef float hidden_float;
typedef struct hidden_opaque hidden_opaque;
typedef struct {
    int depth;
} hidden_struct;
