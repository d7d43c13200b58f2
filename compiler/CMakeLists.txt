find_package(BISON 3.6 REQUIRED)
find_program(RE2C_EXECUTABLE re2c REQUIRED)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.c)
list(FILTER sources EXCLUDE REGEX "/main\\.c$")

# FOLDER/NAME.re becomes FOLDER/NAME.c, and FOLDER/NAME.y becomes FOLDER/NAME.c and FOLDER/NAME.h.
file(GLOB_RECURSE grammars CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} *.re *.y)
foreach(grammar IN LISTS grammars)
    set(input ${CMAKE_CURRENT_SOURCE_DIR}/${grammar})
    cmake_path(REMOVE_EXTENSION grammar OUTPUT_VARIABLE stem)
    set(stem ${CMAKE_CURRENT_BINARY_DIR}/${stem})
    cmake_path(GET stem PARENT_PATH folder)
    file(MAKE_DIRECTORY ${folder})
    if(grammar MATCHES "\\.re$")
        add_custom_command(OUTPUT ${stem}.c DEPENDS ${input} VERBATIM
            COMMAND ${RE2C_EXECUTABLE} -W --no-generation-date -o ${stem}.c ${input})
    else()
        add_custom_command(OUTPUT ${stem}.c ${stem}.h DEPENDS ${input} VERBATIM
            COMMAND ${BISON_EXECUTABLE} -Wall -Werror --defines=${stem}.h -o ${stem}.c ${input})
    endif()
    list(APPEND sources ${stem}.c)
endforeach()

add_library(pfyc_core STATIC ${sources})
set_target_properties(pfyc_core PROPERTIES C_STANDARD 11)
target_include_directories(pfyc_core PUBLIC ${CMAKE_CURRENT_SOURCE_DIR} ${CMAKE_CURRENT_BINARY_DIR})
target_link_libraries(pfyc_core PUBLIC pfy::runtime)
pfy_strict_warnings(pfyc_core)

find_package(Iconv QUIET)
if(Iconv_FOUND)
    target_compile_definitions(pfyc_core PRIVATE PFYC_HAVE_ICONV)
    target_link_libraries(pfyc_core PRIVATE Iconv::Iconv)
endif()
if(TARGET pfy::json)
    target_compile_definitions(pfyc_core PRIVATE PFYC_HAVE_JANSSON)
    target_link_libraries(pfyc_core PUBLIC pfy::json)
endif()

file(GLOB runtime_files CONFIGURE_DEPENDS
    ${PROJECT_SOURCE_DIR}/include/*.h ${PROJECT_SOURCE_DIR}/runtime/*.[ch])
list(FILTER runtime_files EXCLUDE REGEX "/pfy_json\\.h$")
set(embedded ${CMAKE_CURRENT_BINARY_DIR}/embedded_runtime.c)
set(embed_script ${PROJECT_SOURCE_DIR}/cmake/EmbedRuntime.cmake)
add_custom_command(OUTPUT ${embedded} DEPENDS ${runtime_files} ${embed_script} VERBATIM
    COMMAND ${CMAKE_COMMAND} "-DFILES=${runtime_files}" -DOUTPUT=${embedded} -P ${embed_script})

add_executable(pfyc main.c ${embedded})
add_executable(pfy::pfyc ALIAS pfyc)
set_target_properties(pfyc PROPERTIES C_STANDARD 11 RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
target_link_libraries(pfyc PRIVATE pfyc_core)
pfy_strict_warnings(pfyc)

# Until every stage has landed, pfyc is built only when it is asked for.
foreach(stage IN ITEMS "struct tree .parse_template" "struct generated emit_c" "void bind_fields")
    set(found "")
    foreach(source IN LISTS sources)
        if(NOT found AND EXISTS ${source})
            file(STRINGS ${source} found REGEX "^${stage}")
        endif()
    endforeach()
    if(NOT found)
        set_target_properties(pfyc PROPERTIES EXCLUDE_FROM_ALL ON)
    endif()
endforeach()
