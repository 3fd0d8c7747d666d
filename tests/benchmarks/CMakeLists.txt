set(CMAKE_RUNTIME_OUTPUT_DIRECTORY "${CMAKE_CURRENT_BINARY_DIR}")

add_executable(bare_window EXCLUDE_FROM_ALL bare_window.cpp)
target_link_libraries(bare_window PRIVATE Qt6::Widgets)

add_library(probe MODULE EXCLUDE_FROM_ALL probe.cpp)
set_target_properties(probe PROPERTIES AUTOMOC ON LIBRARY_OUTPUT_DIRECTORY generic)
target_link_libraries(probe PRIVATE Qt6::Widgets)

add_executable(frames EXCLUDE_FROM_ALL frames.cpp)
target_link_libraries(frames PRIVATE scaliger_ui)
add_executable(dense_sidereal EXCLUDE_FROM_ALL dense_sidereal.cpp)
target_link_libraries(dense_sidereal PRIVATE Scaliger::core)
add_executable(searches EXCLUDE_FROM_ALL searches.cpp)
target_link_libraries(searches PRIVATE Scaliger::io)
add_executable(many_events EXCLUDE_FROM_ALL many_events.cpp)
target_link_libraries(many_events PRIVATE Scaliger::io)
add_custom_target(benchmarks DEPENDS bare_window probe frames dense_sidereal searches many_events)
