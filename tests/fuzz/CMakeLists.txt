# Only the fuzz preset can link it, but the linter reads it in any build.
add_executable(fuzzer EXCLUDE_FROM_ALL fuzzer.cpp)
target_link_libraries(fuzzer PRIVATE Scaliger::io)
target_link_options(fuzzer PRIVATE -fsanitize=fuzzer)
