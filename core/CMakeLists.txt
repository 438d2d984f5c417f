file(GLOB_RECURSE core_sources CONFIGURE_DEPENDS *.cpp)
add_library(sawplan_core STATIC ${core_sources})
target_include_directories(sawplan_core PUBLIC "${PROJECT_SOURCE_DIR}")
target_link_libraries(sawplan_core PUBLIC glpk)

if(EMSCRIPTEN)
  # The page waits for the download, so only the inner loops are built for speed.
  set(cold_sources ${core_sources})
  list(FILTER cold_sources EXCLUDE REGEX "/(cut_tree|empty_space|free_(sheet|refutation|pricer)|knapsack|stage_table|sheet_filler|repacker|master|proximal_master|pattern|solution)\\.cpp$")
  set_source_files_properties(${cold_sources} PROPERTIES COMPILE_OPTIONS -Os)
  # WebKit stops a worker to compile each function that holds SIMD, at times for seconds. So it goes only where it pays.
  if(SAWPLAN_SIMD)
    set_source_files_properties(patterns/empty_space.cpp patterns/knapsack.cpp patterns/sheet_filler.cpp
      patterns/stage_table.cpp solver/repacker.cpp PROPERTIES COMPILE_OPTIONS -msimd128)
  endif()
endif()
