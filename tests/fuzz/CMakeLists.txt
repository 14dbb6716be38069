# The targets that `run` fuzzes, here only replayed on their seeds, which any compiler can do.
foreach(reader matrix polynomial)
  add_executable(replay_${reader} ${reader}.cpp replay.cpp)
  target_link_libraries(replay_${reader} PRIVATE residua)
  target_include_directories(replay_${reader} PRIVATE "${PROJECT_SOURCE_DIR}")
  add_test(NAME fuzz.${reader}
           COMMAND replay_${reader} "${CMAKE_CURRENT_SOURCE_DIR}/seeds/${reader}")
endforeach()
