# Makes bash's completion from the compiler's tables. It reads them as text, because a pfyc that is
# built for another machine cannot be run.

# The strings in a macro's definition, with spaces between them.
function(_pfy_words_of_macro result text macro)
    string(REGEX MATCH "#define ${macro}[ (][^\n]*" definition "${text}")
    string(REGEX MATCHALL "\"[^\"]+\"" words "${definition}")
    list(JOIN words " " words)
    string(REPLACE "\"" "" words "${words}")
    set(${result} "${words}" PARENT_SCOPE)
endfunction()

function(_pfy_write_completion compiler_folder output)
    set(tables "${compiler_folder}/cli/flags.h" "${compiler_folder}/compilation.h")
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${tables})
    set(text "")
    foreach(table IN LISTS tables)
        file(READ "${table}" part)
        string(APPEND text "${part}")
    endforeach()
    string(REGEX REPLACE "\\\\\r?\n" "" text "${text}")
    string(REPLACE ";" "," text "${text}") # which would part CMake's lists

    set(macro_for_DIALECT DIALECTS)
    set(macro_for_ESCAPE FORMATS)
    set(row "X\\(([A-Z0-9_]+), +\"([^\"]+)\", +(0|'(.)'), +\"([^\"]*)\", +\"([^\"]*)\"")
    string(REGEX MATCHALL "${row}" flags "${text}")
    set(rows "")
    foreach(flag IN LISTS flags)
        string(REGEX MATCH "${row}" flag "${flag}")
        set(constant ${CMAKE_MATCH_1})
        set(spellings "--${CMAKE_MATCH_2}:${CMAKE_MATCH_4}")
        set(value "${CMAKE_MATCH_5}")
        set(description "${CMAKE_MATCH_6}")

        if(DEFINED macro_for_${constant})
            _pfy_words_of_macro(words "${text}" ${macro_for_${constant}})
        elseif(value MATCHES "^\\[=([a-z]+)\\]$")
            set(words ${CMAKE_MATCH_1})
        elseif(value MATCHES "=KIND$") # its description is the list of kinds
            string(REGEX REPLACE ",( |\\\\n)| or " " " words "${description}")
        else()
            _pfy_words_of_macro(words "${text}" ${constant}_WORDS)
        endif()
        string(APPEND rows "\n    \"${spellings}:${value}:${words}\"")
    endforeach()
    configure_file("${CMAKE_CURRENT_FUNCTION_LIST_DIR}/completion.bash.in" "${output}" @ONLY)
endfunction()
