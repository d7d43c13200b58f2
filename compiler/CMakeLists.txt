file(GLOB_RECURSE sources ${watch_for_new_files} *.c)
list(FILTER sources EXCLUDE REGEX "/main\\.c$")

# The source archive brings its lexers and parsers along, so that it needs neither re2c nor bison.
set(generated ${PROJECT_SOURCE_DIR}/generated)
if(EXISTS ${generated})
    file(GLOB_RECURSE parsers ${generated}/*.c)
    list(APPEND sources ${parsers})
else()
    find_package(BISON 3.6 REQUIRED)
    find_program(RE2C_EXECUTABLE re2c REQUIRED)
    include(${PROJECT_SOURCE_DIR}/cmake/Grammars.cmake)

    set(generated ${CMAKE_CURRENT_BINARY_DIR})
    file(GLOB_RECURSE grammars ${watch_for_new_files} RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} *.re *.y)
    foreach(grammar IN LISTS grammars)
        set(input ${CMAKE_CURRENT_SOURCE_DIR}/${grammar})
        cmake_path(REMOVE_EXTENSION grammar OUTPUT_VARIABLE stem)
        cmake_path(GET stem PARENT_PATH folder)
        file(MAKE_DIRECTORY ${generated}/${folder})
        pfy_grammar_command(${input} ${generated}/${stem} command outputs)
        add_custom_command(OUTPUT ${outputs} COMMAND ${command} DEPENDS ${input} VERBATIM)
        list(APPEND sources ${generated}/${stem}.c)
    endforeach()
endif()

add_library(pfyc_core STATIC ${sources})
target_include_directories(pfyc_core BEFORE PUBLIC ${CMAKE_CURRENT_SOURCE_DIR} ${generated})
target_link_libraries(pfyc_core PUBLIC pfy_whole_runtime)

find_package(Iconv QUIET)
if(Iconv_FOUND)
    target_compile_definitions(pfyc_core PRIVATE PFYC_HAVE_ICONV)
    target_link_libraries(pfyc_core PRIVATE Iconv::Iconv)
endif()
if(TARGET pfy::jansson)
    # The source and not pfy::json, which may bring a runtime without floats.
    target_sources(pfyc_core PRIVATE ${PROJECT_SOURCE_DIR}/runtime/json/pfy_json.c)
    target_compile_definitions(pfyc_core PRIVATE PFYC_HAVE_JANSSON)
    target_link_libraries(pfyc_core PUBLIC pfy::jansson)
elseif(PROJECT_IS_TOP_LEVEL)
    message(STATUS "Jansson 2.14 was not found, so there will be no pfyc --render and no pfy_json")
endif()

set(embedded ${CMAKE_CURRENT_BINARY_DIR}/embedded_runtime.c)
set(embed_script ${PROJECT_SOURCE_DIR}/cmake/EmbedRuntime.cmake)
set(sketch StatusPage.ino page.html.pfy status.h)
list(TRANSFORM sketch PREPEND ${PROJECT_SOURCE_DIR}/examples/arduino/StatusPage/)
add_custom_command(OUTPUT ${embedded} VERBATIM
    DEPENDS pfy_flat_runtime ${flat_runtime}/pfy.h ${sketch} ${embed_script}
    COMMAND ${CMAKE_COMMAND} -DFOLDER=${flat_runtime} "-DSKETCH=${sketch}" -DOUTPUT=${embedded}
        -P ${embed_script})

add_executable(pfyc main.c ${embedded})
target_link_libraries(pfyc PRIVATE pfyc_core)
# The generator expression keeps a folder for each configuration out of the path.
set_target_properties(pfyc PROPERTIES RUNTIME_OUTPUT_DIRECTORY "$<1:${PROJECT_BINARY_DIR}>")
if(NOT TARGET pfy::pfyc)
    add_executable(pfy::pfyc ALIAS pfyc)
endif()

foreach(target IN ITEMS pfyc_core pfyc)
    set_target_properties(${target} PROPERTIES C_STANDARD 11 C_EXTENSIONS ON UNITY_BUILD OFF)
    pfy_strict_warnings(${target})
endforeach()
