file(GLOB_RECURSE core_sources CONFIGURE_DEPENDS *.cpp)
add_library(sawplan_core STATIC ${core_sources})
target_include_directories(sawplan_core PUBLIC "${PROJECT_SOURCE_DIR}")
target_link_libraries(sawplan_core PUBLIC glpk)

if(EMSCRIPTEN)
  # The page waits for the download, so only the inner loops are built for speed.
  list(FILTER core_sources EXCLUDE REGEX "/(cut_tree|empty_space|free_sheet|free_refutation|free_pricer|knapsack|stage_table|sheet_filler|repacker|master|proximal_master|pattern|solution)\\.cpp$")
  set_source_files_properties(${core_sources} PROPERTIES COMPILE_OPTIONS -Os)
endif()
