cmake_minimum_required(VERSION 3.25)
project(Scaliger VERSION 1.2.0 DESCRIPTION "Planetarium clock: Julian day and sidereal time" LANGUAGES CXX)

option(BUILD_TESTING "Build the tests and the benchmarks" ON)
option(SCALIGER_DBUS "Keep the screen on through D-Bus, if Qt has it" ON)
option(SCALIGER_PRECOMPILE "Precompile Qt's headers" ON)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/bin")
if(NOT MSVC)
    # Aggregates here give their members defaults, so leaving the last ones out is deliberate.
    add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -Wno-missing-field-initializers)
endif()
if(CMAKE_CXX_COMPILER_ID STREQUAL GNU)
    # Without this, position-independent code keeps GCC from inlining any function that has a public name.
    add_compile_options(-fno-semantic-interposition)
endif()

find_package(PkgConfig REQUIRED)
pkg_check_modules(ERFA REQUIRED IMPORTED_TARGET erfa>=2.0)
pkg_check_modules(CCTZ REQUIRED IMPORTED_TARGET absl_time_zone)
pkg_check_modules(YAML REQUIRED IMPORTED_TARGET yaml-0.1)
find_package(Qt6 6.4 REQUIRED COMPONENTS Core Widgets Network PrintSupport)
include(cmake/HostTools.cmake)

# The sources and headers of the given folders.
function(scaliger_sources variable)
    set(patterns)
    foreach(folder IN LISTS ARGN)
        list(APPEND patterns "${folder}/*.cpp" "${folder}/*.h")
    endforeach()
    file(GLOB_RECURSE found CONFIGURE_DEPENDS ${patterns})
    set(${variable} ${found} PARENT_SCOPE)
endfunction()

function(scaliger_precompile target)
    if(SCALIGER_PRECOMPILE)
        target_precompile_headers(${target} PRIVATE ${ARGN})
    endif()
endfunction()

set(nutation_table "${PROJECT_BINARY_DIR}/nutation_table.cpp")
add_custom_command(OUTPUT "${nutation_table}" COMMAND "${SCALIGER_WRITE_NUTATION}" "${nutation_table}"
                   DEPENDS "${SCALIGER_WRITE_NUTATION}" VERBATIM)
set_source_files_properties("${nutation_table}" PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

scaliger_sources(sources core/calendar core/time core/sky core/formulas)
add_library(scaliger_core STATIC ${sources} "${nutation_table}")
add_library(Scaliger::core ALIAS scaliger_core)
set_target_properties(scaliger_core PROPERTIES EXPORT_NAME core UNITY_BUILD_BATCH_SIZE 0)
target_compile_features(scaliger_core PUBLIC cxx_std_20)
target_include_directories(scaliger_core PUBLIC "$<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/core>"
                           PRIVATE resources)
target_link_libraries(scaliger_core PUBLIC PkgConfig::ERFA)

scaliger_sources(sources core/text core/notation core/tables core/system core/observer core/planning core/quantities core/teaching
                 core/catalogue core/almanac core/worksheets core/log_reading core/log_convert core/file_formats core/target_lists core/log_detection core/fits
                 core/store core/updates)
add_library(scaliger_io STATIC ${sources})
add_library(Scaliger::io ALIAS scaliger_io)
target_include_directories(scaliger_io PUBLIC "${PROJECT_SOURCE_DIR}")
target_compile_definitions(scaliger_io PUBLIC SCALIGER_VERSION="${PROJECT_VERSION}"
                           SCALIGER_MODULE_SUFFIX="${CMAKE_SHARED_MODULE_SUFFIX}")
target_link_libraries(scaliger_io PUBLIC Scaliger::core Qt6::Core PRIVATE PkgConfig::CCTZ PkgConfig::YAML)
# windows.h defines macros such as `near`, which must not reach other files.
set_source_files_properties(core/system/platform_windows.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
# The bundled tables are not compressed, so they are read in place, and cost nothing until then.
foreach(folder earth lessons objects sites sky towns zones)
    file(GLOB tables CONFIGURE_DEPENDS resources/${folder}/*.tsv resources/${folder}/*.txt resources/${folder}/*.pgm
         resources/${folder}/*.bin)
    if(tables)
        qt_add_resources(scaliger_io ${folder} PREFIX / BASE resources OPTIONS --no-compress FILES ${tables})
    endif()
endforeach()
qt_add_resources(scaliger_io web PREFIX / BASE resources OPTIONS --no-compress
                 FILES resources/web/page.html resources/web/page.css resources/web/page.js)
include(cmake/Translations.cmake)

scaliger_sources(sources core/net)
add_library(scaliger-net MODULE ${sources})
set_target_properties(scaliger-net PROPERTIES PREFIX "" LIBRARY_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/lib/scaliger")
target_include_directories(scaliger-net PRIVATE core)
target_link_libraries(scaliger-net PRIVATE Qt6::Network)
add_dependencies(scaliger_io scaliger-net)

scaliger_sources(sources app/common)
add_library(scaliger_options STATIC ${sources})
target_link_libraries(scaliger_options PUBLIC Scaliger::io)

scaliger_sources(sources app/cli)
add_executable(scaliger-cli ${sources})
target_link_libraries(scaliger-cli PRIVATE scaliger_options)

scaliger_sources(sources ui)
add_library(scaliger_ui STATIC ${sources})
set_target_properties(scaliger_ui PROPERTIES AUTOMOC ON)
target_link_libraries(scaliger_ui PUBLIC Scaliger::io Qt6::Widgets PRIVATE Qt6::PrintSupport)
if(SCALIGER_DBUS AND NOT WIN32 AND NOT APPLE)
    find_package(Qt6 QUIET OPTIONAL_COMPONENTS DBus)
    target_link_libraries(scaliger_ui PRIVATE $<TARGET_NAME_IF_EXISTS:Qt6::DBus>)
endif()
file(GLOB icons CONFIGURE_DEPENDS resources/icons/*.svg)
qt_add_resources(scaliger_ui icons PREFIX / BASE resources OPTIONS --no-compress FILES ${icons})
scaliger_precompile(scaliger_ui <QtWidgets> <chrono>)

scaliger_sources(sources app/desktop)
add_executable(scaliger WIN32 MACOSX_BUNDLE ${sources})
target_link_libraries(scaliger PRIVATE scaliger_options scaliger_ui)
qt_add_resources(scaliger icon PREFIX / BASE resources/desktop FILES resources/desktop/scaliger.png)

if(WIN32)
    include(cmake/windows/Windows.cmake)
else()
    include(cmake/Install.cmake)
endif()

if(BUILD_TESTING)
    enable_testing()
    add_subdirectory(tests)
endif()
