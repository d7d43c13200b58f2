/* measure_packing FILE: prints the file's size, its pieces, its packed size, the milliseconds that
 * packing took, and the MB/s of unpacking. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include "pfy_generated.h"
#include "write/pack/pack.h"

/* Device pages have a tag for about every 180 bytes. */
enum {
    USUAL_PIECE = 160,
    ROUNDS = 5,
    BYTES_A_ROUND = 200000
};

static struct slice read_whole(struct arena *arena, const char *path)
{
    FILE *file = fopen(path, "rb");
    long size = file && fseek(file, 0, SEEK_END) == 0 ? ftell(file) : 0;
    char *text = arena_alloc(arena, size > 0 ? (size_t)size : 0);

    if (size <= 0 || fseek(file, 0, SEEK_SET) != 0 || fread(text, (size_t)size, 1, file) != 1) {
        (void)fprintf(stderr, "%s is empty or cannot be read\n", path);
        exit(1);
    }
    (void)fclose(file);
    return (struct slice){text, (size_t)size};
}

/* Cuts after a tag, a quote or an equals sign, into pieces of uneven length. */
static size_t cut(struct slice page, struct slice *pieces)
{
    size_t count = 0;

    for (size_t start = 0, end = 1; end <= page.len; end++) {
        char last = page.data[end - 1];
        bool is_due = end - start > count * 97 % (2 * (size_t)USUAL_PIECE);
        if (end == page.len || (is_due && (last == '>' || last == '"' || last == '='))) {
            pieces[count++] = (struct slice){page.data + start, end - start};
            start = end;
        }
    }
    return count;
}

static double seconds_since(clock_t start)
{
    return (double)(clock() - start) / CLOCKS_PER_SEC;
}

int main(int argc, char **argv)
{
    struct arena arena = {0};
    struct slice page = read_whole(&arena, argc == 2 ? argv[1] : "");
    struct slice *pieces = arena_alloc(&arena, (page.len / 16 + 2) * sizeof *pieces);
    size_t count = cut(page, pieces);

    clock_t start = clock();
    struct packed packed = pack_texts(&arena, pieces, count);
    double packing = seconds_since(start);

    char *output = arena_alloc(&arena, page.len + 1);
    double fastest = 0;
    for (int round = 0; round < ROUNDS; round++) {
        size_t unpacked = 0;
        for (start = clock(); unpacked < BYTES_A_ROUND; unpacked += page.len) {
            pfy_writer out = pfy_buffer(output, page.len + 1);
            for (size_t i = 0; i < count; i++)
                pfy_write_packed(&out, packed.bytes, i);
        }
        double speed = (double)unpacked / 1e6 / seconds_since(start);
        fastest = speed > fastest ? speed : fastest;
    }
    printf("%zu %zu %zu %.0f %.0f\n", page.len, count, packed.size, packing * 1e3, fastest);

    bool is_same = memcmp(output, page.data, page.len) == 0;
    if (!is_same)
        (void)fprintf(stderr, "%s unpacks wrongly\n", argv[1]);
    arena_free(&arena);
    return !is_same;
}
