cmake_minimum_required(VERSION 3.21)

# Firmware needs a build folder of its own, so pfy's build for this machine passes over it.
if(TARGET pfy::runtime)
    return()
endif()

set(CMAKE_TOOLCHAIN_FILE ${CMAKE_CURRENT_SOURCE_DIR}/toolchain.cmake CACHE FILEPATH "The board's")
set(CMAKE_BUILD_TYPE MinSizeRel CACHE STRING "The kind of build")
project(node LANGUAGES C)

# The runtime is compiled for the board. pfyc is found on the PATH, or else built for this machine.
add_subdirectory(../.. pfy)

add_executable(node main.c board.c)
pfy_add_templates(node report.pfy --struct=node --header=node.h --trim-blocks)
pfy_add_templates(node status.json.pfy --struct=node --header=node.h --pull)

set(memory_map ${CMAKE_CURRENT_SOURCE_DIR}/microbit.ld)
target_link_options(node PRIVATE -nostartfiles -T${memory_map})
set_target_properties(node PROPERTIES SUFFIX .elf LINK_DEPENDS ${memory_map})
