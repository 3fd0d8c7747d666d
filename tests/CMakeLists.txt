find_package(Qt6 REQUIRED COMPONENTS Test)

# One program holds the tests of several folders; each *_test.cpp in them is a test of its own for ctest.
function(scaliger_tests target)
    scaliger_sources(sources ${ARGN})
    if(WIN32)
        # These need a POSIX shell, `fork` or Qt's translation tools.
        list(FILTER sources EXCLUDE REGEX "/(docs|durability|translations)_test")
    endif()
    add_executable(${target} ${sources} support/main.cpp)
    set_target_properties(${target} PROPERTIES AUTOMOC ON RUNTIME_OUTPUT_DIRECTORY "${CMAKE_CURRENT_BINARY_DIR}")
    target_link_libraries(${target} PRIVATE Scaliger::io Qt6::Test Qt6::Network)
    target_compile_definitions(${target} PRIVATE SOURCE_DIR="${PROJECT_SOURCE_DIR}"
        PROGRAM_DIR="${PROJECT_BINARY_DIR}/bin" DESKTOP_PROGRAM="$<TARGET_FILE:scaliger>" LUPDATE="${lupdate}")
    add_dependencies(${target} scaliger scaliger-cli)
    if(NOT MSVC)
        # The tests spend their time in the libraries, and optimising their own code would double the build.
        target_compile_options(${target} PRIVATE -O0)
    endif()
    scaliger_precompile(${target} <QtTest> <random>)
    list(FILTER sources INCLUDE REGEX "_test\\.cpp$")
    foreach(source IN LISTS sources)
        get_filename_component(name "${source}" NAME_WE)
        add_test(NAME ${name} COMMAND ${target} ${name})
        # ctest shows a test as skipped only if told so; a failure in the same test must still win.
        set_tests_properties(${name} PROPERTIES SKIP_REGULAR_EXPRESSION " 0 failed, [1-9][0-9]* skipped")
    endforeach()
endfunction()

scaliger_tests(core_tests core app project)
scaliger_tests(ui_tests ui)
target_link_libraries(ui_tests PRIVATE scaliger_ui)

# Built here for the linter; tests/install/check builds it against an installed copy.
file(CREATE_LINK "${PROJECT_SOURCE_DIR}/core" "${CMAKE_CURRENT_BINARY_DIR}/scaliger" SYMBOLIC COPY_ON_ERROR)
add_executable(example EXCLUDE_FROM_ALL ../docs/example/main.cpp)
target_include_directories(example PRIVATE "${CMAKE_CURRENT_BINARY_DIR}")
target_link_libraries(example PRIVATE Scaliger::core)

if(WIN32)
    return()
endif()
add_executable(write_samples EXCLUDE_FROM_ALL web/write_samples.cpp)
set_target_properties(write_samples PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${CMAKE_CURRENT_BINARY_DIR}")
target_link_libraries(write_samples PRIVATE Scaliger::io)
add_subdirectory(benchmarks)
add_subdirectory(fuzz)

# What clang-tidy needs on disk before it can read the sources.
add_custom_target(generated COMMAND "${CMAKE_COMMAND}" -E true)
foreach(target scaliger_ui core_tests ui_tests probe)
    set_target_properties(${target} PROPERTIES AUTOGEN_ORIGIN_DEPENDS OFF)
    add_dependencies(generated ${target}_autogen)
endforeach()
