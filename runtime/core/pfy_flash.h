/* How the runtime keeps its own constants in flash. See pfy/flash.h. */
#ifndef PFY_FLASH_H
#define PFY_FLASH_H

#include "pfy_generated.h"

/* Jump tables would be in RAM. Before gcc 12, this pragma upsets other options. */
#if PFY_FLASH_WORDS && __GNUC__ >= 12 && !defined(__clang__)
#pragma GCC optimize("no-jump-tables")
#endif

#if PFY_FLASH_APART

/* Writes a terminated string from flash. NULL writes nothing. */
void pfy_write_flash_string(pfy_writer *out, const char *text);

void pfy_copy_flash(char *to, const char *from, size_t size);

/* Declares `name` as text from flash that any code may read, until the block ends. */
#define PFY_FETCH(name, text, size) \
    char name[size];                \
    pfy_copy_flash(name, text, size)

#else

#define pfy_write_flash_string pfy_write_cstring
#define PFY_FETCH(name, text, size) const char *const name = text

#endif

#define PFY_LOCAL_TEXT(name, text) PFY_FETCH(name, PFY_FLASH(text), sizeof(text))

/* The texts of frames, for initialisers, where PFY_FLASH cannot stand. */
extern const char pfy_frame_nothing[], pfy_frame_quote[], pfy_frame_apostrophe[],
    pfy_frame_quote_entity[], pfy_frame_cdata_end[], pfy_frame_cdata_start[];

/* These read RAM, and what is PFY_IN_MAPPED_FLASH. */
#if PFY_FLASH_WORDS
#define pfy_mapped_byte pfy_flash_byte
#define pfy_write_mapped pfy_write_text
#else
#define pfy_mapped_byte(address) (*(address))
#define pfy_write_mapped pfy_write
#endif

/* Starts an escaper's definition. It has nothing but pointers, which plain C reads as words. */
#ifndef PFY_CONST_ESCAPER
#define PFY_CONST_ESCAPER PFY_IN_MAPPED_FLASH const pfy_escaper
#endif

#endif
