/* pfyc is never told of this folder, so it meets these macros without their definitions. */
#ifdef __cplusplus
#define BEGIN_DECLS extern "C" {
#define END_DECLS }
#else
#define BEGIN_DECLS
#define END_DECLS
#endif
#define API
#define PACKED __attribute__((packed))
#define ALIGNED(n) __attribute__((aligned(n)))
#define NOTHROW
#define NONNULL(...)
#define OBJECT_HEAD int references;
#define LIST_ENTRY(type) struct { struct type *next; }
#define DECLARE_HANDLE(name) typedef struct name##_handle *name;
#define PLATFORM_HAS_CLOCK 1
typedef unsigned short WORD;
