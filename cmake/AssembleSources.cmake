# A script for CPack: copies the sources into the archive's folder, and generates the lexers and
# parsers there, so that the archive builds without re2c and bison.
cmake_policy(VERSION 3.21)
if(NOT CPACK_PACKAGE_FILE_NAME STREQUAL CPACK_SOURCE_PACKAGE_FILE_NAME)
    return()
endif()

cmake_path(GET CMAKE_CURRENT_LIST_DIR PARENT_PATH root)
set(archive ${CMAKE_CURRENT_BINARY_DIR})

file(GLOB contents ${root}/*.md ${root}/LICENSE* ${root}/NOTICE*)
foreach(entry IN ITEMS .clang-format .clang-tidy CMakeLists.txt bench cmake compiler docs editors
        examples generated idf_component.yml include library.json project_include.cmake runtime
        scripts tests zephyr)
    if(EXISTS ${root}/${entry})
        list(APPEND contents ${root}/${entry})
    endif()
endforeach()
file(COPY ${contents} DESTINATION ${archive} PATTERN __pycache__ EXCLUDE PATTERN build EXCLUDE)
if(EXISTS ${archive}/generated)
    return()
endif()

include(${CMAKE_CURRENT_LIST_DIR}/Grammars.cmake)
set(RE2C_EXECUTABLE ${CPACK_PFY_RE2C})
set(BISON_EXECUTABLE ${CPACK_PFY_BISON})
file(GLOB_RECURSE grammars RELATIVE ${archive}/compiler
    ${archive}/compiler/*.re ${archive}/compiler/*.y)
foreach(grammar IN LISTS grammars)
    cmake_path(REMOVE_EXTENSION grammar OUTPUT_VARIABLE stem)
    cmake_path(GET stem PARENT_PATH folder)
    file(MAKE_DIRECTORY ${archive}/generated/${folder})
    # Relative paths keep the packager's folders out of the #line marks.
    pfy_grammar_command(compiler/${grammar} generated/${stem} command outputs)
    execute_process(COMMAND ${command} WORKING_DIRECTORY ${archive} COMMAND_ERROR_IS_FATAL ANY)
endforeach()
