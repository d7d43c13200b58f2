enable_language(CXX)
find_package(fmt REQUIRED)
find_package(Threads REQUIRED)
pkg_check_modules(CTEMPLATE REQUIRED IMPORTED_TARGET libctemplate)
find_path(RAPIDJSON rapidjson/writer.h REQUIRED)
find_path(MUSTACHE kainjow/mustache.hpp REQUIRED)
find_program(GO go REQUIRED)
set(GO_PACKAGES /usr/share/gocode CACHE PATH "The GOPATH that holds quicktemplate's source")

# Without modules, Go takes packages from that folder and downloads nothing.
set(go ${CMAKE_COMMAND} -E env GO111MODULE=off GOPATH=${GO_PACKAGES}
    GOCACHE=${PROJECT_BINARY_DIR}/go-cache ${GO})
set(go_sources peers/quicktemplate/main.go peers/quicktemplate/workloads.qtpl)
list(TRANSFORM go_sources PREPEND ${PROJECT_SOURCE_DIR}/)
set(go_folder ${PROJECT_BINARY_DIR}/quicktemplate)
file(MAKE_DIRECTORY ${go_folder})

add_custom_command(OUTPUT ${go_folder}/workloads.a
    COMMAND ${CMAKE_COMMAND} -E copy ${go_sources} .
    COMMAND ${go} build -o qtc github.com/valyala/quicktemplate/qtc
    COMMAND ./qtc -file=workloads.qtpl
    COMMAND ${go} build -buildmode=c-archive -o workloads.a main.go workloads.qtpl.go
    DEPENDS ${go_sources} WORKING_DIRECTORY ${go_folder} VERBATIM)

add_library(page_peers OBJECT
    peers/fmt.cpp peers/ctemplate.cpp peers/mustache.cpp peers/quicktemplate.c ${go_folder}/workloads.a)
target_include_directories(page_peers SYSTEM PRIVATE ${MUSTACHE})
target_compile_features(page_peers PRIVATE cxx_std_17)
target_link_libraries(page_peers PUBLIC PkgConfig::JANSSON
    fmt::fmt-header-only PkgConfig::CTEMPLATE ${go_folder}/workloads.a Threads::Threads)

add_library(json_peers OBJECT peers/rapidjson.cpp)
target_include_directories(json_peers SYSTEM PRIVATE ${RAPIDJSON})
target_link_libraries(json_peers PUBLIC PkgConfig::JANSSON)
