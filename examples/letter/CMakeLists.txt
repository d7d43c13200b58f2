cmake_minimum_required(VERSION 3.21)
project(letter LANGUAGES C)

# Inside pfy's own build, the runtime is there already.
if(NOT TARGET pfy::runtime)
    find_package(pfy REQUIRED)
endif()

add_executable(letter main.c)
pfy_add_templates(letter letter.pfy --trim-blocks)
