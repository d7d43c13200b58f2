# Imitates how Zephyr treats a module: flags on one INTERFACE library, no headers but the
# compiler's, and libraries that are linked whole before the application has added its sources.
add_library(zephyr_interface INTERFACE)
execute_process(COMMAND ${CMAKE_C_COMPILER} -print-file-name=include
    OUTPUT_VARIABLE compiler_headers OUTPUT_STRIP_TRAILING_WHITESPACE)
target_compile_options(zephyr_interface INTERFACE -mcpu=cortex-m4 -mthumb -Os -ffreestanding
    -nostdinc -isystem${compiler_headers} -ffunction-sections -Wall -Werror)

macro(zephyr_library_named name)
    set(ZEPHYR_CURRENT_LIBRARY ${name})
    add_library(${name} STATIC)
    target_link_libraries(${name} PUBLIC zephyr_interface)
    set_property(GLOBAL APPEND PROPERTY ZEPHYR_LIBS ${name})
endmacro()

function(zephyr_library_sources)
    target_sources(${ZEPHYR_CURRENT_LIBRARY} PRIVATE ${ARGN})
endfunction()

function(zephyr_include_directories)
    target_include_directories(zephyr_interface INTERFACE ${ARGN})
endfunction()

function(zephyr_compile_definitions)
    target_compile_definitions(zephyr_interface INTERFACE ${ARGN})
endfunction()

file(READ ${module}/zephyr/module.yml manifest)
string(REGEX MATCH "kconfig: ([^\n]+)" line "${manifest}")
file(READ ${module}/${CMAKE_MATCH_1} kconfig)
foreach(symbol IN LISTS enabled)
    if(kconfig MATCHES "config ${symbol}\n")
        set(CONFIG_${symbol} y)
    endif()
endforeach()

zephyr_library_named(app)
string(REGEX MATCH "cmake: ([^\n]+)" line "${manifest}")
add_subdirectory(${module}/${CMAKE_MATCH_1} modules/pfy)

get_property(libraries GLOBAL PROPERTY ZEPHYR_LIBS)
file(TOUCH ${CMAKE_BINARY_DIR}/empty.c)
add_executable(firmware ${CMAKE_BINARY_DIR}/empty.c)
target_link_libraries(firmware -mcpu=cortex-m4 -mthumb --specs=nosys.specs -Wl,--gc-sections
    -Wl,--whole-archive ${libraries} -Wl,--no-whole-archive)
