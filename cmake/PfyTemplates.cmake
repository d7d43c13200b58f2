# pfy_add_templates(TARGET FILE... [LANGUAGE C|CXX] [PFYC_OPTION]...)
#
# Compiles each template into TARGET, links pfy::runtime, and lets TARGET include the generated
# headers: page.html.pfy gives page.h. Relative paths start at the calling CMakeLists.txt.
include_guard(GLOBAL)
cmake_policy(VERSION 3.21)
foreach(_pfy_part IN ITEMS Arguments Fit Headers Runtime SharedText)
    include("${CMAKE_CURRENT_LIST_DIR}/Pfy${_pfy_part}.cmake")
endforeach()

# Refuses a template whose files or functions would have the names of an earlier one's.
function(_pfy_claim_name target stem template)
    string(REGEX REPLACE "[^A-Za-z0-9]" "_" key "${stem}")
    string(TOLOWER "${key}" key)
    get_property(earlier TARGET ${target} PROPERTY _pfy_template_${key})
    if(earlier)
        message(FATAL_ERROR
            "pfy_add_templates: two templates of '${target}' have the same name, '${stem}':\n"
            "  ${earlier}\n  ${template}\n"
            "Rename one, or add it in a call of its own with --name=OTHER_NAME.")
    endif()
    set_property(TARGET ${target} PROPERTY _pfy_template_${key} "${template}")
endfunction()

# Adds to a property and to its INTERFACE_ twin. target_link_libraries would not do, as it cannot
# be used both with and without keywords on one target, and we do not know which the caller chose.
function(_pfy_add_usage target property value)
    get_property(type TARGET ${target} PROPERTY TYPE)
    if(NOT type STREQUAL "INTERFACE_LIBRARY")
        set_property(TARGET ${target} APPEND PROPERTY ${property} "${value}")
    endif()
    set_property(TARGET ${target} APPEND PROPERTY INTERFACE_${property} "${value}")
endfunction()

# Adds the static library that holds an INTERFACE library's templates. As INTERFACE_SOURCES, they
# would be defined again by every target that links it.
function(_pfy_add_template_library library interface)
    add_library(${library} STATIC EXCLUDE_FROM_ALL)
    foreach(property IN ITEMS COMPILE_OPTIONS COMPILE_DEFINITIONS COMPILE_FEATURES
            INCLUDE_DIRECTORIES)
        set_property(TARGET ${library} APPEND PROPERTY ${property}
            "$<TARGET_PROPERTY:${interface},INTERFACE_${property}>")
    endforeach()
    set_property(TARGET ${library} APPEND PROPERTY INTERFACE_LINK_LIBRARIES
        "$<LINK_ONLY:${interface}>")
    _pfy_add_usage(${interface} LINK_LIBRARIES ${library})

    # ESP-IDF sets flags on each component's folder, and none on the program that links them all.
    if(ESP_PLATFORM)
        _pfy_link_runtime(${library})
    else()
        _pfy_add_usage(${interface} LINK_LIBRARIES pfy::runtime)
        set_property(TARGET ${library} PROPERTY _pfy_is_ours ON)
        set_property(GLOBAL APPEND PROPERTY _pfy_template_libraries ${library})
    endif()
endfunction()

function(_pfy_link_runtime target)
    _pfy_add_usage(${target} LINK_LIBRARIES pfy::runtime)
    get_property(may_copy GLOBAL PROPERTY _pfy_runtime_sources SET)
    get_property(target_folder TARGET ${target} PROPERTY BINARY_DIR)
    if(may_copy AND target_folder STREQUAL CMAKE_CURRENT_BINARY_DIR)
        _pfy_reserve_copy(${target}_pfy_runtime)
    endif()
endfunction()

# Adds the command that compiles one template. It reads the variables of pfy_add_templates.
function(_pfy_generate template condition source header)
    cmake_path(GET template FILENAME file_name)
    cmake_path(GET source STEM LAST_ONLY stem)
    cmake_path(REPLACE_EXTENSION source LAST_ONLY .d OUTPUT_VARIABLE depfile)
    set(files "${source}" "${header}")
    set_property(TARGET ${builder} APPEND PROPERTY _pfy_generated ${files})
    if(NOT condition STREQUAL "1")
        list(TRANSFORM files REPLACE ".+" "$<${condition}:\\0>")
    endif()
    target_sources(${builder} PRIVATE ${files})

    # A command runs only for a target of its own folder.
    set(owner ${builder})
    get_target_property(target_folder ${builder} BINARY_DIR)
    if(NOT target_folder STREQUAL CMAKE_CURRENT_BINARY_DIR OR NOT builder STREQUAL target)
        string(MAKE_C_IDENTIFIER "${target}_template_${stem}" owner)
        add_custom_target(${owner} DEPENDS ${files})
        add_dependencies(${target} ${owner})
        add_dependencies(${builder} ${owner})
        set_source_files_properties("${source}" "${header}" TARGET_DIRECTORY ${builder}
            PROPERTIES GENERATED ON)
    endif()

    # For Make, CMake adds each depfile to what it remembers of the earlier ones. An include that
    # was dropped and deleted would then regenerate the template in every build.
    set(forget_old_includes "")
    if(CMAKE_GENERATOR MATCHES "Makefiles")
        set(forget_old_includes COMMAND "${CMAKE_COMMAND}" -E rm -f
            "${CMAKE_CURRENT_BINARY_DIR}/CMakeFiles/${owner}.dir/compiler_depend.internal")
    endif()

    add_custom_command(OUTPUT "${source}" "${header}"
        COMMAND pfy::pfyc "${template}" ${options}
            "--output=${source}" "--output-header=${header}" "--depfile=${depfile}"
        ${forget_old_includes}
        DEPENDS pfy::pfyc "${template}" ${header_dependencies}
        DEPFILE "${depfile}"
        COMMENT "Compiling template ${file_name}"
        COMMAND_EXPAND_LISTS VERBATIM)

    # This finds the option in a generator expression too, and in every spelling that pfyc takes.
    string(TOLOWER "${options}" words)
    if(words MATCHES "--com[^;]*shared")
        _pfy_share_text(${builder} ${owner} "${condition}" "${source}")
    endif()
endfunction()

# Adds the bound headers to the options and header_dependencies of pfy_add_templates, and leaves
# for the end of the project what depends on the target's include folders.
function(_pfy_bind_headers call)
    set(header_dependencies "$<TARGET_PROPERTY:${target},${call}_made>")
    set(plain_folders "${search_folders}")
    list(FILTER plain_folders EXCLUDE REGEX "\\$<")
    set(include_folders "")
    foreach(header IN LISTS headers)
        _pfy_locate_header(path "${header}" "${CMAKE_CURRENT_SOURCE_DIR}" ${plain_folders})
        if(NOT path STREQUAL "")
            set(header "${path}")
        endif()
        set(option "--header=${header}")
        if(IS_ABSOLUTE "${header}" OR header MATCHES "^\\$<.*>/[^<>]*$")
            cmake_path(GET header PARENT_PATH header_folder)
            list(APPEND include_folders "${header_folder}")
            list(APPEND header_dependencies "${header}")
        elseif(header MATCHES "^\\$<")
            _pfy_option_for_each(option --header "${header}")
            list(APPEND include_folders "${CMAKE_CURRENT_SOURCE_DIR}")
        endif()
        list(APPEND options "${option}")
        list(APPEND include_folders ${search_folders})
        set_property(GLOBAL APPEND PROPERTY ${call}_headers "${header}")
    endforeach()
    foreach(include_folder IN LISTS include_folders)
        _pfy_add_usage(${target} INCLUDE_DIRECTORIES "$<BUILD_INTERFACE:${include_folder}>")
    endforeach()

    # Reading generated headers would make templates depend on each other.
    set(folders "$<TARGET_PROPERTY:${builder},INCLUDE_DIRECTORIES>")
    _pfy_option_for_each(option --include-dir
        "$<REMOVE_DUPLICATES:$<FILTER:${folders},EXCLUDE,_templates$>>")
    set(options ${options} "${option}" PARENT_SCOPE)
    set(header_dependencies "${header_dependencies}" PARENT_SCOPE)

    set_property(GLOBAL APPEND PROPERTY _pfy_calls ${call})
    set_property(GLOBAL PROPERTY ${call}_target ${target})
    set_property(GLOBAL PROPERTY ${call}_builder ${builder})
    set_property(GLOBAL PROPERTY ${call}_caller "${CMAKE_CURRENT_SOURCE_DIR}")
    set_property(GLOBAL PROPERTY ${call}_caller_build "${CMAKE_CURRENT_BINARY_DIR}")
endfunction()

function(pfy_add_templates target)
    if(NOT TARGET ${target})
        message(FATAL_ERROR "pfy_add_templates: there is no target named '${target}'")
    endif()
    _pfy_read_arguments(${ARGN})

    get_property(type TARGET ${target} PROPERTY TYPE)
    set(builder ${target})
    if(NOT type STREQUAL "INTERFACE_LIBRARY")
        _pfy_link_runtime(${target})
    else()
        string(APPEND builder _templates)
        if(NOT TARGET ${builder})
            _pfy_add_template_library(${builder} ${target})
        endif()
    endif()

    _pfy_variable_of(has_c ${builder} CMAKE_C_COMPILER_LOADED)
    if(language STREQUAL "" AND (NOT has_c OR headers MATCHES "\\.(hpp|hh|hxx)([;>$]|$)"
            OR options MATCHES "--struct=[^;$]*::"))
        set(language CXX)
    endif()
    set(extension c)
    if(language MATCHES "^CXX$")
        set(extension cpp)
    endif()

    get_target_property(folder ${target} BINARY_DIR)
    string(APPEND folder "/${target}_templates")
    _pfy_add_usage(${target} INCLUDE_DIRECTORIES "$<BUILD_INTERFACE:${folder}>")
    string(MD5 call "${target};${name};${templates}")
    string(PREPEND call _pfy_call_)
    set(header_dependencies "")
    if(NOT headers STREQUAL "")
        _pfy_bind_headers(${call})
    endif()

    foreach(template condition IN ZIP_LISTS templates conditions)
        cmake_path(GET template STEM stem)
        if(NOT name STREQUAL "")
            set(stem "${name}")
        endif()
        _pfy_claim_name(${target} "${stem}" "${template}")

        set(source "${folder}/${stem}.${extension}")
        set(header "${stem}.h")
        if(NOT header_file STREQUAL "")
            set(header "${header_file}")
        endif()
        cmake_path(ABSOLUTE_PATH header BASE_DIRECTORY "${folder}")
        cmake_path(GET header PARENT_PATH header_folder)
        file(MAKE_DIRECTORY "${folder}" "${header_folder}")

        _pfy_generate("${template}" "${condition}" "${source}" "${header}")
        if(language STREQUAL "")
            set_property(GLOBAL APPEND PROPERTY ${call}_undecided "${source}")
        endif()
    endforeach()
endfunction()

function(_pfy_finish)
    get_property(calls GLOBAL PROPERTY _pfy_calls)
    foreach(call IN LISTS calls)
        _pfy_settle_call(${call})
    endforeach()
    _pfy_add_shared_sources()
    _pfy_fit_libraries()
endfunction()

# Deferred twice, so that it follows the calls that the project defers itself.
cmake_language(DEFER DIRECTORY "${CMAKE_SOURCE_DIR}" CALL cmake_language DEFER CALL _pfy_finish)
