/* Lets the AVR example run on a board whose own start-up code does this work. */
#include "../../examples/avr/board.h"

void board_start(void)
{
}

void board_stop(void)
{
}
