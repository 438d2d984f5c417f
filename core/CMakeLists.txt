file(GLOB_RECURSE core_sources CONFIGURE_DEPENDS *.cpp)
add_library(sawplan_core STATIC ${core_sources})
target_include_directories(sawplan_core PUBLIC "${PROJECT_SOURCE_DIR}")
target_link_libraries(sawplan_core PUBLIC glpk)
