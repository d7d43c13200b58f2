# A script: writes OUTPUT, a C file that holds the flat runtime's FOLDER for pfyc --emit-runtime,
# and the files of the example SKETCH for pfyc --emit-arduino.
set(code "#include \"cli/runtime_files.h\"\n")

function(embed table)
    set(rows "")
    foreach(path IN LISTS ARGN)
        get_filename_component(name "${path}" NAME)
        string(MAKE_C_IDENTIFIER "text_of_${name}" array)
        file(READ "${path}" bytes HEX)
        string(REGEX REPLACE ".." "0x\\0," bytes "${bytes}")
        # A checkout on Windows may have its own line ends.
        string(REGEX REPLACE "(0x0d,)?0x0a," "0x0a,\n" bytes "${bytes}")
        string(APPEND code "\nstatic const unsigned char ${array}[] = {\n${bytes}0};\n")

        set(is_public false)
        if(EXISTS "${CMAKE_CURRENT_LIST_DIR}/../include/${name}")
            set(is_public true)
        endif()
        string(APPEND rows "    {\"${name}\", (const char *)${array}, ${is_public}},\n")
    endforeach()
    set(code "${code}\nconst struct embedded_file ${table}[] = {\n${rows}    {NULL, NULL, false}};\n"
        PARENT_SCOPE)
endfunction()

file(GLOB files "${FOLDER}/*")
embed(runtime_files ${files})
embed(sketch_files ${SKETCH})
file(WRITE "${OUTPUT}" "${code}")
