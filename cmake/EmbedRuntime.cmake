# A script: writes OUTPUT, a C file that holds the flat runtime's FOLDER for pfyc --emit-runtime.
set(arrays "")
set(table "")
set(count 0)
file(GLOB files "${FOLDER}/*")
foreach(path IN LISTS files)
    file(READ "${path}" bytes HEX)
    string(REGEX REPLACE ".." "0x\\0," bytes "${bytes}")
    string(REPLACE "0x0a," "0x0a,\n" bytes "${bytes}")
    get_filename_component(name "${path}" NAME)
    string(APPEND arrays "static const unsigned char file_${count}[] = {\n${bytes}};\n\n")
    string(APPEND table "    {\"${name}\", file_${count}, sizeof file_${count}},\n")
    math(EXPR count "${count} + 1")
endforeach()

file(WRITE "${OUTPUT}" "#include \"cli/runtime_files.h\"\n\n${arrays}"
    "const struct runtime_file runtime_files[] = {\n${table}    {NULL, NULL, 0}};\n")
