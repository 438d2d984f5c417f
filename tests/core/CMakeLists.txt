find_package(GTest REQUIRED)
file(GLOB test_sources CONFIGURE_DEPENDS *.cpp)
list(FILTER test_sources EXCLUDE REGEX "/fuzz\\.cpp$")
add_executable(core_tests ${test_sources})
target_link_libraries(core_tests PRIVATE sawplan_core GTest::gtest_main)
# GoogleTest's macros take long to optimise, and gain nothing from it.
set_source_files_properties(${test_sources} PROPERTIES COMPILE_OPTIONS -O0)
add_test(NAME core COMMAND core_tests)

add_executable(core_fuzz EXCLUDE_FROM_ALL fuzz.cpp random_problem.cpp brute_force.cpp)
target_link_libraries(core_fuzz PRIVATE sawplan_core)
